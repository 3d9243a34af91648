import { combineMeans, combineVariances } from 'simple-statistics';
import { ROUND, roundOf } from '../../delays/streams.js';
import { getOrCreate } from '../../model/collections.js';

/** The mean and the second and third central moments of each of several measures, over `count` samples. */
interface Spread {
  count: number;
  mean: Float64Array;
  variance: Float64Array;
  third: Float64Array;
}

/** The same over replications, with what it takes to allow for their depending on each other. */
export interface Moments extends Spread {
  /** Of the means of whole rounds; and by round, the sums of those that are not whole yet. */
  rounds: Spread;
  begun: Map<number, { count: number; sums: Float64Array }>;
  /** How many replications went on from the one before, and the sums of the squares of their steps from it. */
  followers: number;
  steps: Float64Array;
  latest: Float64Array;
}

/** The replication that a sample is of, and whether it is the next window of a chain after the one that was added last. */
export interface Origin {
  replication: number;
  follows: boolean;
}

function emptySpread(measures: number): Spread {
  const [mean, variance, third] = [0, 0, 0].map(() => new Float64Array(measures));
  return { count: 0, mean, variance, third };
}

export function emptyMoments(measures: number): Moments {
  const { count, mean, variance, third } = emptySpread(measures);
  const [steps, latest] = [new Float64Array(measures), new Float64Array(measures)];
  return { count, mean, variance, third, rounds: emptySpread(measures), begun: new Map(), followers: 0, steps, latest };
}

/** By Welford's method. */
function addToSpread(spread: Spread, sample: Float64Array): void {
  const { mean, variance, third } = spread;
  const share = 1 / ++spread.count;
  for (let measure = 0; measure < sample.length; measure++) {
    const deviation = sample[measure] - mean[measure];
    mean[measure] += deviation * share;
    third[measure] =
      (1 - share) *
      (third[measure] + share * deviation * (deviation * deviation * (1 - 2 * share) - 3 * variance[measure]));
    variance[measure] = (1 - share) * (variance[measure] + deviation * deviation * share);
  }
}

function addToRound({ rounds, begun }: Moments, round: number, count: number, more: Float64Array): void {
  const own = getOrCreate(begun, round, () => ({ count: 0, sums: new Float64Array(more.length) }));
  const { sums } = own;
  own.count += count;
  for (let measure = 0; measure < more.length; measure++) sums[measure] += more[measure];
  if (own.count < ROUND) return;
  begun.delete(round);
  for (let measure = 0; measure < more.length; measure++) sums[measure] /= ROUND;
  addToSpread(rounds, sums);
}

/** A sample without an origin is taken as independent of all others. */
export function addSample(moments: Moments, sample: Float64Array, origin?: Origin): void {
  const { steps, latest } = moments;
  if (origin?.follows && moments.count > 0) {
    moments.followers++;
    for (let measure = 0; measure < sample.length; measure++) {
      const step = sample[measure] - latest[measure];
      steps[measure] += step * step;
    }
  }
  latest.set(sample);
  addToSpread(moments, sample);
  if (origin) addToRound(moments, roundOf(origin.replication), 1, sample);
}

function mergeSpread(total: Spread, part: Spread): void {
  if (part.count === 0) return;
  const share = part.count / (total.count + part.count);
  total.mean.forEach((mean, measure) => {
    const gap = part.mean[measure] - mean;
    const spread = 3 * (part.variance[measure] - total.variance[measure]);
    total.third[measure] +=
      share * (part.third[measure] - total.third[measure] + (1 - share) * gap * (gap * gap * (1 - 2 * share) + spread));
    total.variance[measure] = combineVariances(
      total.variance[measure],
      mean,
      total.count,
      part.variance[measure],
      part.mean[measure],
      part.count,
    );
    total.mean[measure] = combineMeans(mean, total.count, part.mean[measure], part.count);
  });
  total.count += part.count;
}

export function mergeMoments(total: Moments, part: Moments): void {
  mergeSpread(total, part);
  mergeSpread(total.rounds, part.rounds);
  for (const [round, { count, sums }] of part.begun) addToRound(total, round, count, sums);
  for (let measure = 0; measure < part.steps.length; measure++) total.steps[measure] += part.steps[measure];
  total.followers += part.followers;
}
