import type { Category } from '../model/scenario.js';
import { type Key, uniform } from './streams.js';

/** With the category's probability an exponential delay with its mean, and else none. */
export function drawEntryDelay(category: Category, replication: Key, stream: Key): number {
  if (uniform(replication, stream, 0) >= category.delayProbability) return 0;
  return -category.delayMean * Math.log(1 - uniform(replication, stream, 1));
}
