import { sum } from 'simple-statistics';
import { groupBy } from '../../model/collections.js';
import { clamp, MINUTE } from '../../model/units.js';
import { type Cell, type EntryFamily, type Place, seen } from './places.js';
import type { Comparison, Statistics } from './statistics.js';

// Each round scales a primary delay by what was recorded over what was simulated. The simulated losses hold the knock-on
// too, so the rounds come to rest where primary delay explains only the remainder.

const DAMPING = 0.7;
const LARGEST_STEP = 8;
/** A second of primary delay shows as no more than so many at its place, with the knock-on that it causes there. */
const LARGEST_EFFECT = 1.5;
const FIRST_AMOUNT = 2;
const SIZES = { least: 20, most: 60 * MINUTE };
const SHAPES = { least: 0.3, most: 3 };
/** About how a shape goes with the logarithm of the mean less the mean of the logarithms. */
const SHAPE_POWERS = { weibull: -0.6, 'log-normal': 0.5 };
/** Seconds a train; less is written as none. */
export const NEGLIGIBLE = 0.06;
/** The size and shape of a place's delays count as much as those of its kind once it has seen so many. */
const LOSSES_FOR_SIZE = 10;
/** Standard errors by which a category must differ from the others to get rows of its own. */
const TELLING = 2;

interface Losses {
  losses: number;
  loss: number;
  tail: number;
  logs: number;
  unexplained: number;
}

/** Recorded, and simulated on as many spans. */
function lossesOf(cells: Cell[], { recorded, simulated }: Comparison): [Losses, Losses] {
  const total = (statistics: Statistics): Losses => {
    const all = { losses: 0, loss: 0, tail: 0, logs: 0, unexplained: 0 };
    for (const { index } of cells) {
      const sums = statistics.cells[index];
      const scale = sums.weight > 0 ? recorded.cells[index].weight / sums.weight : 0;
      for (const key of ['losses', 'loss', 'tail', 'logs', 'unexplained'] as const) all[key] += scale * sums[key];
    }
    return all;
  };
  return [total(recorded), total(simulated)];
}

const stepTo = (value: number, target: number): number =>
  value * clamp(target / value, 1 / LARGEST_STEP, LARGEST_STEP) ** DAMPING;

/** A long leg meets more delay than a short one. */
function extentOf({ kind, cells }: Place): number {
  return kind === 'running' ? Math.max(cells[0].pattern.given, MINUTE / 2) : 1;
}

export function startPrimaryDelays(places: Place[], recorded: Statistics, family: EntryFamily): void {
  for (const place of places) {
    if (place.kind === 'entry') place.family = family;
    const [{ losses, loss }] = lossesOf(place.cells, { recorded, simulated: recorded });
    // Until the least times are known, losses on the way say little, and too many of them would jam the line.
    const spans = sum(place.cells.map(({ index }) => recorded.cells[index].weight));
    place.amount = Math.max(FIRST_AMOUNT, place.kind === 'entry' ? loss / spans / 2 : 0);
    place.size = clamp(place.kind === 'entry' && losses > 0 ? loss / losses : 2 * MINUTE, SIZES.least, SIZES.most);
  }
}

/** Losses counted so that they scatter as a Poisson count does: a sum of exponential ones has twice that variance. */
function countsOf(cells: Cell[], size: number, comparison: Comparison): [number, number] {
  const [recorded, simulated] = lossesOf(cells, comparison);
  const trifle = 1e-3;
  return [recorded.unexplained / (2 * size) + trifle, simulated.unexplained / (2 * size) + trifle];
}

/** Empirical Bayes: a place's amount is drawn towards that of its kind, the more so the less places differ. */
function learnAmounts(places: Place[], comparison: Comparison): void {
  const rows = places.map((place) => {
    const [count, simulated] = countsOf(place.cells, place.size, comparison);
    // What the simulation loses beyond all that the amount could cause is knock-on, or comes from other places.
    const reach = sum(place.cells.map(({ index, factor }) => factor * comparison.recorded.cells[index].reach));
    const exposure = Math.min(simulated / place.amount, (LARGEST_EFFECT * reach) / (2 * place.size));
    const rest = count - (simulated - exposure * place.amount);
    return { place, count: Math.max(rest, count / LARGEST_STEP ** 2), exposure, extent: extentOf(place) };
  });
  const rate = sum(rows.map(({ count }) => count)) / sum(rows.map(({ exposure, extent }) => exposure * extent));
  const expected = rows.map(({ exposure, extent }) => rate * exposure * extent);
  const unlikeness =
    sum(rows.map(({ count }, index) => (count - expected[index]) ** 2 - expected[index])) /
    sum(expected.map((count) => count ** 2));
  const lent = 1 / clamp(unlikeness, 0.05, 2);
  for (const { place, count, exposure, extent } of rows) {
    const target = (count + lent) / (exposure + lent / (rate * extent));
    place.amount = Math.max(NEGLIGIBLE / 2, stepTo(place.amount, target));
    place.evidence = count + (places.length > 1 ? lent : 0);
  }
}

/** One factor a category for all places of a kind, which stays 1 unless the records tell otherwise. */
function learnFactors(places: Place[], comparison: Comparison): void {
  const byCategory = groupBy(seen(places.flatMap(({ cells }) => cells)), ({ category }) => category);
  const rows = [...byCategory.values()].map((cells) => {
    const counts = cells.map((cell) => countsOf([cell], cell.place.size, comparison));
    const [count, simulated] = [0, 1].map((side) => sum(counts.map((pair) => pair[side])));
    return { cells, count, plain: simulated / cells[0].factor };
  });
  // What all categories miss together is for the amounts to mend.
  const common = sum(rows.map(({ count }) => count)) / sum(rows.map(({ cells, plain }) => plain * cells[0].factor));
  for (const { cells, count, plain } of rows) {
    const expected = common * plain;
    const told = Math.sign(count - expected) * Math.max(0, Math.abs(count - expected) - TELLING * Math.sqrt(expected));
    const factor = told === 0 ? 1 : stepTo(cells[0].factor, 1 + told / expected);
    for (const cell of cells) cell.factor = factor;
  }
}

/** Moves a figure of each place by how a measure of its losses differs, and draws it towards that of the others. */
function learnPooled(
  places: Place[],
  comparison: Comparison,
  key: 'size' | 'shape',
  measure: (losses: Losses) => number,
  { least, most }: typeof SIZES,
): void {
  const missOf = ([recorded, simulated]: [Losses, Losses]): number =>
    recorded.loss > 0 && simulated.loss > 0 ? Math.log(measure(recorded) / measure(simulated)) : 0;
  const rows = places.map((place) => {
    const losses = lossesOf(place.cells, comparison);
    return { place, count: losses[0].losses, miss: missOf(losses) };
  });
  const counts = sum(rows.map(({ count }) => count));
  if (counts === 0) return;
  const all = lossesOf(
    places.flatMap(({ cells }) => cells),
    comparison,
  );
  const pooled = sum(rows.map(({ place, count }) => count * Math.log(place[key]))) / counts + missOf(all);
  for (const { place, count, miss } of rows) {
    const target = (count * (Math.log(place[key]) + miss) + LOSSES_FOR_SIZE * pooled) / (count + LOSSES_FOR_SIZE);
    place[key] = clamp(stepTo(place[key], Math.exp(target)), least, most);
  }
}

export function learnPrimaryDelays(places: Place[], comparison: Comparison): void {
  for (const ofKind of groupBy(places, ({ kind, isSection }) => `${kind} ${isSection}`).values()) {
    const [{ kind, family }] = ofKind;
    if (kind !== 'entry') learnFactors(ofKind, comparison);
    learnAmounts(ofKind, comparison);
    if (kind === 'entry') {
      // Entry delays are seen whole, so their share and their skew can be matched too.
      learnPooled(ofKind, comparison, 'size', ({ loss, losses }) => loss / losses, SIZES);
      const skew = ({ loss, losses, logs }: Losses): number => Math.max(0.01, Math.log(loss / losses) - logs / losses);
      learnPooled(ofKind, comparison, 'shape', (all) => skew(all) ** SHAPE_POWERS[family as EntryFamily], SHAPES);
    } else learnPooled(ofKind, comparison, 'size', ({ loss, tail }) => (tail / loss) ** 2, SIZES);
    for (const place of ofKind) place.size = Math.max(place.size, place.amount);
  }
}
