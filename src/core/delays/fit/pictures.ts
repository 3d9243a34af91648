import { MINUTE, round } from '../../model/units.js';
import { lateQuantile } from './goodness.js';
import { type Estimate, type Fitted, logDensityOf } from './likelihood.js';
import type { FamilyFit, HistogramBin } from './result.js';
import type { Sample } from './sample.js';

const MOST_BINS = 40;
const CURVE_POINTS = 80;
const QUANTILE_POINTS = 60;
const WIDTHS = [1, 2, 6, 15, 30, 60, 120, 300, 600, 1800, 3600];

export const inMinutes = (seconds: number): number => round(seconds / MINUTE, 4);
export const significant = (value: number): number => Number(value.toPrecision(4));

/** Bins hold whole steps of the records, or some would catch more values than others. The last 1 % may lie beyond. */
export function histogramOf({ late, threshold, count }: Sample, resolution: number): HistogramBin[] {
  if (late.length === 0) return [];
  const span = late[Math.ceil(late.length * 0.99) - 1] - threshold;
  const wanted = span / Math.min(MOST_BINS - 1, Math.max(10, 3 * Math.sqrt(late.length)));
  const plain = WIDTHS.find((width) => width >= wanted) ?? wanted;
  const width = resolution ? Math.ceil(plain / resolution - 1e-9) * resolution : plain;
  const counts = new Array<number>(Math.floor(span / width) + 1).fill(0);
  for (const delay of late) {
    const bin = Math.floor((delay - threshold) / width);
    if (bin < counts.length) counts[bin]++;
  }
  return counts.map((trains, bin) => ({
    from_min: inMinutes(threshold + bin * width),
    to_min: inMinutes(threshold + (bin + 1) * width),
    count: trains,
    density: significant((trains / count / width) * MINUTE),
  }));
}

export function curveOf({ distribution, probability }: Estimate, histogram: HistogramBin[]): FamilyFit['curve'] {
  const to = histogram[histogram.length - 1].to_min;
  // Some densities are infinite at 0.
  const from = histogram[0].from_min || histogram[0].to_min / 4;
  return Array.from({ length: CURVE_POINTS }, (_, index) => {
    const minutes = from + (to - from) * (index / (CURVE_POINTS - 1)) ** 1.5;
    const density = probability * Math.exp(logDensityOf(distribution, minutes * MINUTE)) * MINUTE;
    return { delay_min: round(minutes, 4), density: significant(density) };
  });
}

/** Ranks crowd towards the longest delays, where families differ most. */
export function quantilesOf(sample: Sample, distribution: Fitted): FamilyFit['quantiles'] {
  const { length } = sample.late;
  const ranks = Array.from({ length: Math.min(length, QUANTILE_POINTS) }, (_, index) =>
    length <= QUANTILE_POINTS ? index : Math.round((length - 1) * (1 - (1 - index / (QUANTILE_POINTS - 1)) ** 2)),
  );
  return [...new Set(ranks)].map((rank) => ({
    fitted_min: inMinutes(lateQuantile(sample, distribution, (rank + 0.5) / length)),
    observed_min: inMinutes(sample.late[rank]),
  }));
}
