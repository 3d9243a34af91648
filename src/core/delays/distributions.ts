import jStat from 'jstat';
import { countBelow } from '../dynamics/nodes.js';
import type { Distribution, Family } from '../model/scenario.js';

/** A family at a mean of 1. Every distribution is one of these times its mean, so a change of mean keeps a draw's luck. */
interface Standard {
  quantile(probability: number, distribution: Required<Distribution>): number;
  cumulative(x: number, distribution: Required<Distribution>): number;
}

const weibullScale = (shape: number): number => Math.exp(-jStat.gammaln(1 + 1 / shape));

const STANDARD: Record<Family, Standard> = {
  exponential: {
    quantile: (probability) => -Math.log(1 - probability),
    cumulative: (x) => 1 - Math.exp(-x),
  },
  // The shape is σ, the standard deviation of the logarithm.
  'log-normal': {
    quantile: (probability, { shape }) => Math.exp(jStat.normal.inv(probability, -(shape ** 2) / 2, shape)),
    cumulative: (x, { shape }) => jStat.normal.cdf(Math.log(x), -(shape ** 2) / 2, shape),
  },
  weibull: {
    quantile: (probability, { shape }) => weibullScale(shape) * (-Math.log(1 - probability)) ** (1 / shape),
    cumulative: (x, { shape }) => 1 - Math.exp(-((x / weibullScale(shape)) ** shape)),
  },
  gamma: {
    quantile: (probability, { shape }) => jStat.gammapinv(probability, shape) / shape,
    cumulative: (x, { shape }) => jStat.lowRegGamma(shape, x * shape),
  },
  fixed: { quantile: () => 1, cumulative: (x) => Number(x >= 1) },
  empirical: {
    quantile: (probability, { values }) => values[Math.min(values.length - 1, Math.floor(probability * values.length))],
    cumulative: (x, { values }) => countBelow(values, x * (1 + 1e-12)) / values.length,
  },
};

/** The delay that this share of draws stays under, for 0 < probability < 1. */
export function quantileOf(distribution: Distribution, probability: number): number {
  const { family, mean, cap = Infinity } = distribution;
  return Math.min(cap, mean * STANDARD[family].quantile(probability, distribution as Required<Distribution>));
}

/** The share of draws that are at most `delay`. */
export function cumulativeOf(distribution: Distribution, delay: number): number {
  const { family, mean, cap = Infinity } = distribution;
  if (delay >= cap || (mean === 0 && delay >= 0)) return 1;
  return delay > 0 ? STANDARD[family].cumulative(delay / mean, distribution as Required<Distribution>) : 0;
}

/** The standard deviation over the mean. */
export function variationOf(family: 'log-normal' | 'weibull' | 'gamma', shape: number): number {
  if (family === 'gamma') return 1 / Math.sqrt(shape);
  const logRatio = family === 'weibull' ? jStat.gammaln(1 + 2 / shape) - 2 * jStat.gammaln(1 + 1 / shape) : shape ** 2;
  return Math.sqrt(Math.expm1(logRatio));
}

/** The least that a draw can be. It is negative for a train that may be early. */
export function leastOf({ family, mean, values }: Distribution): number {
  return family === 'fixed' ? mean : mean * (values?.[0] ?? 0);
}
