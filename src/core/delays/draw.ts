import type { DelayLaw } from '../model/scenario.js';
import { quantileOf } from './distributions.js';
import { type Key, uniform } from './streams.js';

/** One chance of a primary delay: a train's at one place. */
export interface Chance {
  law: DelayLaw;
  stream: Key;
}

/** With the law's probability a delay from its distribution, and else none. */
export function drawDelay({ law, stream }: Chance, replication: Key): number {
  if (uniform(replication, stream, 0) >= law.probability) return 0;
  return quantileOf(law.distribution, uniform(replication, stream, 1));
}
