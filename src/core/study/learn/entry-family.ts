import { mean, sum } from 'simple-statistics';
import { cumulativeOf } from '../../delays/distributions.js';
import { groupBy, leastBy } from '../../model/collections.js';
import { MINUTE } from '../../model/units.js';
import type { RecordedDay } from './days.js';
import type { EntryFamily } from './places.js';

const FAMILIES: EntryFamily[] = ['weibull', 'log-normal'];
/** Steps of 15 % for the shape, from 0.3 to 3, and of 10 % for the mean, from a tenth of that of the late trains. */
const SHAPES = Array.from({ length: 17 }, (_, step) => 0.3 * 1.15 ** step);
const SHARES = Array.from({ length: 26 }, (_, step) => 0.1 * 1.1 ** step);

/** The best that a family can do for delays in bins, given that each is in the second bin or beyond. */
function bestLikelihood(family: EntryFamily, bins: number[], edgeOf: (bin: number) => number): number {
  const counts = [...groupBy(bins, (bin) => bin)];
  const typical = edgeOf(mean(bins) + 0.5);
  const likelihoods = SHAPES.flatMap((shape) =>
    SHARES.map((share) => {
      const below = (bin: number): number => cumulativeOf({ family, mean: share * typical, shape }, edgeOf(bin));
      const late = Math.max(1 - below(1), 1e-9);
      return sum(counts.map(([bin, { length }]) => length * Math.log((below(bin + 1) - below(bin)) / late + 1e-12)));
    }),
  );
  return Math.max(...likelihoods);
}

/**
 * Weibull's family holds the exponential one. Real entries often have many slight delays and a few long ones, which the
 * log-normal family fits better. `reach` is how far below a recorded delay the true one may lie, in steps.
 */
export function entryFamilyOf(days: RecordedDay[], resolution: number, reach: number): EntryFamily {
  const step = Math.max(resolution, MINUTE / 2);
  const lowered = resolution === step ? reach : 0;
  const entries = days.flatMap(({ spans, delays }) =>
    spans.flatMap(({ run, start, end, steps }) => {
      const bin = Math.floor((delays[run.index] as Float64Array)[end] / step + 1e-6);
      return start === 0 && bin > 0 ? [{ place: steps[0].cell.place, bin }] : [];
    }),
  );
  const samples = [...groupBy(entries, ({ place }) => place).values()].map((all) => all.map(({ bin }) => bin));
  const edgeOf = (bin: number): number => (bin - lowered) * step;
  return leastBy(
    FAMILIES,
    (family) => -sum(samples.map((bins) => bestLikelihood(family, bins, edgeOf))),
  ) as EntryFamily;
}
