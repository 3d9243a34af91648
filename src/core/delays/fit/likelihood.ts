import jStat from 'jstat';
import { mean as meanOf } from 'simple-statistics';
import type { Distribution } from '../../model/scenario.js';
import { clamp, DAY } from '../../model/units.js';
import { cumulativeOf } from '../distributions.js';
import type { FittedFamily } from './result.js';
import type { Sample } from './sample.js';
import { maximise } from './simplex.js';

export type Fitted = Distribution & { family: FittedFamily };

export interface Estimate {
  distribution: Fitted;
  probability: number;
  logLikelihood: number;
}

/** Beyond these, nearly all of a distribution lies below the records' step or past their largest value. */
export const SHAPE_RANGE: Record<Exclude<FittedFamily, 'exponential'>, [number, number]> = {
  'log-normal': [0.06, 3],
  weibull: [0.2, 50],
  gamma: [0.1, 500],
};
const MEAN_RANGE: [number, number] = [0.1, DAY];
/** Half of chi-squared's 95 % point at one degree of freedom. */
const LIKELIHOOD_DROP = 1.9207;
/** A smaller difference of two distribution functions is mostly rounding error. */
const LEAST_SHARE = 1e-9;

export function logDensityOf({ family, mean, shape = 1 }: Fitted, delay: number): number {
  if (family === 'log-normal') {
    const deviations = (Math.log(delay / mean) + shape ** 2 / 2) / shape;
    return -(deviations ** 2) / 2 - Math.log(delay * shape * Math.sqrt(2 * Math.PI));
  }
  if (family === 'weibull') {
    const logPower = shape * (Math.log(delay / mean) + jStat.gammaln(1 + 1 / shape));
    return Math.log(shape / delay) + logPower - Math.exp(logPower);
  }
  const scaled = (delay * shape) / mean;
  return shape * Math.log(scaled) - scaled - Math.log(delay) - jStat.gammaln(shape);
}

/** The likeliest probability for these sizes of delay. An early train was not delayed, which bounds it. */
function probabilityFor({ count, early, late, threshold }: Sample, distribution: Fitted): number {
  return Math.min(late.length / (1 - cumulativeOf(distribution, threshold)), count - early) / count;
}

/** The shares of trains recorded as early, 0 and late. Undelayed trains divide freely between the first two. */
export function sharesOf(sample: Sample, distribution: Fitted, probability: number) {
  const late = probability * (1 - cumulativeOf(distribution, sample.threshold));
  const early = sample.early && Math.min(1 - probability, ((1 - late) * sample.early) / (sample.early + sample.zero));
  return { early, zero: Math.max(0, 1 - early - late), late };
}

function logLikelihoodOf(sample: Sample, distribution: Fitted, probability: number): number {
  const term = (count: number, share: number): number => count && count * Math.log(Math.max(share, 1e-300));
  const { early, zero } = sharesOf(sample, distribution, probability);
  let sum = term(sample.early, early) + term(sample.zero, zero) + term(sample.late.length, probability);
  let [edge, below] = [0, 0];
  for (const { from, to, count } of sample.classes) {
    const start = from === edge ? below : cumulativeOf(distribution, from);
    [edge, below] = [to, cumulativeOf(distribution, to)];
    const share = below - start;
    sum +=
      count *
      (share > LEAST_SHARE ? Math.log(share) : logDensityOf(distribution, (from + to) / 2) + Math.log(to - from));
  }
  return Number.isFinite(sum) ? sum : -Number.MAX_VALUE;
}

/** Climbs from `start` in the logarithms of mean and shape, with the mean or the probability held if given. */
function climb(sample: Sample, start: Fitted, held?: { mean?: number; probability?: number }): Estimate {
  const { family } = start;
  const free: ['mean' | 'shape', [number, number]][] = [];
  if (held?.mean === undefined) free.push(['mean', MEAN_RANGE]);
  if (family !== 'exponential') free.push(['shape', SHAPE_RANGE[family]]);
  const estimateAt = (at: number[]): Estimate & { outside: number } => {
    const distribution = { ...start, mean: held?.mean ?? start.mean };
    let outside = 0;
    free.forEach(([name, range], axis) => {
      const value = clamp(Math.exp(at[axis]), ...range);
      distribution[name] = value;
      outside += Math.abs(at[axis] - Math.log(value));
    });
    const probability = held?.probability ?? probabilityFor(sample, distribution);
    return { distribution, probability, logLikelihood: logLikelihoodOf(sample, distribution, probability), outside };
  };
  // The slope outside the ranges keeps the simplex from settling on the flat there.
  const height = (at: number[]): number => {
    const { logLikelihood, outside } = estimateAt(at);
    return logLikelihood - outside;
  };
  const from = free.map(([name]) => Math.log(start[name] as number));
  return estimateAt(maximise(height, from, held && 1e-3).at);
}

/** Maximum likelihood of the probability, mean and shape together. The sample needs a late train. */
export function estimate(sample: Sample, family: FittedFamily): Estimate {
  const first = climb(sample, { family, mean: meanOf(sample.late), shape: family === 'exponential' ? undefined : 1 });
  // A simplex can collapse short of the top; a fresh one goes on.
  return climb(sample, first.distribution);
}

/** The 95 % profile-likelihood interval. */
export function intervalOf(sample: Sample, best: Estimate, name: 'probability' | 'mean'): [number, number] {
  const centre = name === 'mean' ? best.distribution.mean : best.probability;
  const isPlausible = (value: number): boolean =>
    climb(sample, best.distribution, { [name]: value }).logLikelihood > best.logLikelihood - LIKELIHOOD_DROP;
  const endTowards = (limit: number): number => {
    let [inside, outside] = [centre, limit];
    while (Math.abs(Math.log(outside / inside)) > 1e-3) {
      const middle = Math.sqrt(inside * outside);
      if (isPlausible(middle)) inside = middle;
      else outside = middle;
    }
    return outside === limit ? limit : Math.sqrt(inside * outside);
  };
  const [least, most] = name === 'mean' ? MEAN_RANGE : [centre / 100, 1];
  return [endTowards(least), endTowards(most)];
}
