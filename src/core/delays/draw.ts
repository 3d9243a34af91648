import type { DelayLaw } from '../model/scenario.js';
import { quantileOf } from './distributions.js';
import { type Key, type ReplicationKey, uniform } from './streams.js';

/** One chance of a primary delay: a train's at one place. */
export interface Chance {
  law: DelayLaw;
  stream: Key;
}

/** With the law's probability a delay from its distribution, and else none. The day's `level` does not make a train earlier. */
export function drawDelay({ law, stream }: Chance, replication: ReplicationKey, level = 1): number {
  // One number decides both, so that its strata are those of the delay.
  const share = uniform(replication, stream);
  if (share >= law.probability) return 0;
  const { distribution } = law;
  const luck = 1 - share / law.probability;
  if (level === 1) return quantileOf(distribution, luck);
  const usual = quantileOf(distribution.cap === undefined ? distribution : { ...distribution, cap: undefined }, luck);
  return usual < 0 ? usual : Math.min(distribution.cap ?? Infinity, level * usual);
}
