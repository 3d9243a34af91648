import jStat from 'jstat';
import { cumulativeOf, quantileOf } from '../distributions.js';
import { type Estimate, type Fitted, sharesOf } from './likelihood.js';
import type { Sample } from './sample.js';

const MOST_CELLS = 20;
const LEAST_EXPECTED = 5;

/** The distribution function among the trains that would be recorded as late. */
function lateCumulative({ threshold }: Sample, distribution: Fitted, delay: number): number {
  const hidden = cumulativeOf(distribution, threshold);
  return Math.max(0, cumulativeOf(distribution, delay) - hidden) / (1 - hidden);
}

export function lateQuantile({ threshold }: Sample, distribution: Fitted, share: number): number {
  const hidden = cumulativeOf(distribution, threshold);
  return quantileOf(distribution, hidden + share * (1 - hidden));
}

/** Kolmogorov's distance, taken only at the edges of classes, where the observed function is known. */
export function distanceOf(sample: Sample, distribution: Fitted): number {
  let [seen, largest] = [0, 0];
  const gapAt = (edge: number): number =>
    Math.abs(seen / sample.late.length - lateCumulative(sample, distribution, edge));
  for (const { from, to, count } of sample.classes) {
    largest = Math.max(largest, gapAt(from));
    seen += count;
    largest = Math.max(largest, gapAt(to));
  }
  return largest;
}

/** Pearson's test on whole classes, joined into cells of about equal chance. Null if no degree of freedom is left. */
export function pValueOf(sample: Sample, { distribution, probability }: Estimate): number | null {
  const shares = sharesOf(sample, distribution, probability);
  const expectedLate = shares.late * sample.count;
  const least = Math.max(LEAST_EXPECTED / expectedLate, 1 / MOST_CELLS);
  const cells: { to: number; share: number }[] = [];
  let reached = 0;
  for (let step = 1; step < 10 * MOST_CELLS; step++) {
    const to = sample.edgeBelow(lateQuantile(sample, distribution, step / (10 * MOST_CELLS)));
    const below = lateCumulative(sample, distribution, to);
    if (!(below - reached >= least && (1 - below) * expectedLate >= LEAST_EXPECTED)) continue;
    cells.push({ to, share: below - reached });
    reached = below;
  }
  cells.push({ to: Infinity, share: 1 - reached });
  const term = (observed: number, expected: number): number =>
    expected > 1e-6 ? (observed - expected) ** 2 / expected : 0;
  let statistic = term(sample.zero, shares.zero * sample.count);
  // The zeros fit exactly, unless the probability is at its bound: then it was not free, and they are evidence.
  const freedom = cells.length - (distribution.shape === undefined ? 2 : 3) + Number(statistic > 1e-6);
  let next = 0;
  for (const { to, share } of cells) {
    let observed = 0;
    while (next < sample.classes.length && sample.classes[next].from < to) observed += sample.classes[next++].count;
    statistic += term(observed, share * expectedLate);
  }
  return freedom < 1 ? null : Math.max(0, 1 - jStat.lowRegGamma(freedom / 2, statistic / 2));
}
