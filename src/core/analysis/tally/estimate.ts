import { ROUND } from '../../delays/streams.js';
import type { Moments } from './moments.js';

export interface Estimate {
  mean: number;
  /** The 95 % interval; absent from a single random replication. */
  low?: number;
  high?: number;
}

/** With fewer whole rounds, their spread is too uncertain to make an interval any narrower. */
const FEWEST_ROUNDS = 8;
/** Rounds may agree by luck. So they are never credited with more than this cut in the variance of a mean. */
const GREATEST_GAIN = 4;

/** The degrees of freedom of `standardError`. */
export const degreesOf = ({ count, rounds }: Moments): number =>
  (rounds.count < FEWEST_ROUNDS ? count : rounds.count) - 1;

/**
 * The standard error of a measure's mean. Rounds are independent of each other, so it comes from the spread of their means.
 * Until there are enough, replications count as if they had been drawn freely, which errs on the safe side.
 */
export function standardError(moments: Moments, measure: number): number {
  const { count, rounds } = moments;
  const free = (inflationOf(moments, measure) * Math.max(0, moments.variance[measure])) / (count - 1);
  if (rounds.count < FEWEST_ROUNDS) return Math.sqrt(free);
  const share = (rounds.count * ROUND) / count;
  const ofRounds = (share * share * rounds.variance[measure]) / (rounds.count - 1);
  return Math.sqrt(Math.max(ofRounds, (share * free) / GREATEST_GAIN) + (1 - share) * free);
}

/**
 * By how much the variance of a mean grows, as windows of one chain are correlated. They are taken as an autoregression of
 * the first order, whose coefficient comes from von Neumann's ratio. A negative one is taken for chance.
 */
function inflationOf({ count, variance, followers, steps }: Moments, measure: number): number {
  if (followers === 0 || variance[measure] <= 0) return 1;
  const correlation = Math.max(0, 1 - (steps[measure] * (count - 1)) / (2 * followers * variance[measure] * count));
  const length = count / (count - followers);
  let inflation = 1;
  for (let lag = 1; lag < length; lag++) inflation += 2 * (1 - lag / length) * correlation ** lag;
  return inflation;
}

export const NORMAL_975 = 1.959963985;
/** A spread below this share of the mean is the arithmetic's own. */
const ROUNDING = 1e-9;
/** Fewer replications than this say too little of the skewness to shorten either side of an interval. */
const FEW = 30;

/** The 97.5 % point of Student's t: exact for 1 and 2 degrees of freedom, then Abramowitz and Stegun 26.7.5. */
export function student975(degrees: number): number {
  if (degrees === 1) return Math.tan(0.475 * Math.PI);
  if (degrees === 2) return 0.95 * Math.sqrt(2 / (1 - 0.95 ** 2));
  const z = NORMAL_975;
  const terms = [
    (z ** 3 + z) / 4,
    (5 * z ** 5 + 16 * z ** 3 + 3 * z) / 96,
    (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / 384,
    (79 * z ** 9 + 776 * z ** 7 + 1482 * z ** 5 - 1920 * z ** 3 - 945 * z) / 92_160,
  ];
  return terms.reduce((sum, term, power) => sum + term / degrees ** (power + 1), z);
}

/**
 * Undoes the cubic that takes the skewness out of a studentised mean: P. Hall, "On the removal of skewness by
 * transformation", JRSS B 54 (1992). `lean` is the sample's skewness over 3√n; at 0 nothing changes.
 */
function skewed(quantile: number, lean: number): number {
  const shifted = quantile - lean / 2;
  const root = Math.cbrt(1 + 3 * lean * shifted);
  // (root − 1) / lean, in a form that holds at 0.
  return (3 * shifted) / (root * root + root + 1);
}

/** The greatest chance, at 97.5 %, of something that happened in none of `count` trials (Clopper and Pearson). */
export const unseenChance = (count: number): number => 1 - 0.025 ** (1 / count);

/**
 * A measure's mean with Student's interval over replications, corrected for skewness: most of a mean knock-on comes from
 * a few bad replications, so a sample that lacks them has both too low a mean and too little spread. Without randomness
 * the mean is exact. `unseen` is how far a measure that never varied might yet range.
 */
export function estimateOf(moments: Moments, measure: number, random: boolean, unseen?: [number, number]): Estimate {
  const { count } = moments;
  const [mean, variance] = [moments.mean[measure], moments.variance[measure]];
  if (!random) return { mean, low: mean, high: mean };
  if (count < 2) return { mean };
  if (!(variance > (ROUNDING * mean) ** 2)) {
    const [low, high] = (unseen ?? [mean, mean]).map((end) => mean + (end - mean) * unseenChance(count));
    return { mean, low, high };
  }
  const error = standardError(moments, measure);
  const lean = moments.third[measure] / variance ** 1.5 / (3 * Math.sqrt(count));
  const quantile = student975(degreesOf(moments));
  // The cubic flattens far out, so the long side is never let fall short of Student's.
  const reach = (side: number): number => {
    const corrected = Math.abs(skewed(side * quantile, lean));
    return error * (side * lean < 0 || count < FEW ? Math.max(quantile, corrected) : corrected);
  };
  return { mean, low: mean - reach(1), high: mean + reach(-1) };
}
