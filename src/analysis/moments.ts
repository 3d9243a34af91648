import { combineMeans, combineVariances } from 'simple-statistics';

/** The mean and the population variance of each of several measures, over `count` replications. */
export interface Moments {
  count: number;
  mean: Float64Array;
  variance: Float64Array;
}

export interface Estimate {
  mean: number;
  /** The 95 % interval; absent from a single random replication. */
  low?: number;
  high?: number;
}

export function emptyMoments(measures: number): Moments {
  return { count: 0, mean: new Float64Array(measures), variance: new Float64Array(measures) };
}

/** Adds one replication, by Welford's method. */
export function addSample(moments: Moments, sample: Float64Array): void {
  const { mean, variance } = moments;
  const share = 1 / ++moments.count;
  for (let measure = 0; measure < sample.length; measure++) {
    const deviation = sample[measure] - mean[measure];
    mean[measure] += deviation * share;
    variance[measure] = (1 - share) * (variance[measure] + deviation * deviation * share);
  }
}

export function mergeMoments(total: Moments, part: Moments): void {
  total.mean.forEach((mean, measure) => {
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

const NORMAL_975 = 1.959963985;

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

/** A measure's mean with Student's interval over replications. Without randomness the mean is exact. */
export function estimateOf({ count, mean, variance }: Moments, measure: number, random: boolean): Estimate {
  if (random && count < 2) return { mean: mean[measure] };
  const halfWidth = random ? student975(count - 1) * Math.sqrt(Math.max(0, variance[measure]) / (count - 1)) : 0;
  return { mean: mean[measure], low: mean[measure] - halfWidth, high: mean[measure] + halfWidth };
}
