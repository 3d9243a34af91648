import { quantileOf } from './distributions.js';
import { type ReplicationKey, streamKey, uniform } from './streams.js';

// Good and bad days: all primary delays of a replication are multiplied by one level, whose mean is 1.

const DAY_STREAM = streamKey('', 'level of the day');

/** The level that this share of days stays under. `spread` is its standard deviation. */
export function dayLevelAt(spread: number, share: number): number {
  if (spread === 0) return 1;
  return quantileOf({ family: 'gamma', mean: 1, shape: spread ** -2 }, share);
}

export const drawDayLevel = (spread: number, replication: ReplicationKey): number =>
  dayLevelAt(spread, uniform(replication, DAY_STREAM));
