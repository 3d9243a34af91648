import seedrandom from 'seedrandom';
import { mean, shuffle } from 'simple-statistics';
import { MINUTE, round } from '../../model/units.js';
import type { Agreement } from './result.js';
import { type Cell, Sums } from './sums.js';

/** A mean of fewer records is mostly chance, and would drown the others. */
export const LEAST_RECORDS = 20;
const HALVINGS = 20;

export interface TestedDay {
  recorded: Sums;
  simulated: Sums;
}

/** Tested days, and the real days that they are held against. */
export interface Split {
  tested: TestedDay[];
  others: Sums[];
}

/** Where no days were set aside: the days cut into halves in many ways, each half tested against the other. */
export function halvings(days: TestedDay[]): Split[] {
  if (days.length < 2) return [{ tested: days, others: [] }];
  const random = seedrandom.alea('halves');
  return Array.from({ length: HALVINGS }, () => shuffle(days, random)).flatMap((order) => {
    const halves = [order.slice(0, order.length >> 1), order.slice(order.length >> 1)];
    return halves.map((tested, half) => ({ tested, others: halves[1 - half].map(({ recorded }) => recorded) }));
  });
}

/** Those with enough records, or all that have any if none has enough. */
export function ample<Item>(items: Item[], recordsOf: (item: Item) => number): Item[] {
  const least = items.some((item) => recordsOf(item) >= LEAST_RECORDS) ? LEAST_RECORDS : 1;
  return items.filter((item) => recordsOf(item) >= least);
}

/** `profile` is arrival delay less its mean over the cells. Good and bad days hardly move it, so it shows a wrong place. */
type Compared = 'arrival' | 'profile' | 'punctual';

/** The simulation's and the other days' distance from the tested days, over the same cells. */
function distances(
  { tested, others }: Split,
  cells: Cell[],
  compared: Compared,
): Record<'error' | 'yardstick' | 'rows', number>[] {
  const [recorded, simulated] = [tested.map((day) => day.recorded), tested.map((day) => day.simulated)];
  const pooled = cells.map((cell) =>
    [recorded, simulated, others].map((days) => Sums.pooled(days, cell, compared === 'profile' ? 'arrival' : compared)),
  );
  const used = ample(pooled, ([real, , other]) => (others.length > 0 ? Math.min(real.count, other.count) : real.count));
  if (used.length < (compared === 'profile' ? 2 : 1)) return [];
  const [error, yardstick] = [1, 2].map((side) => {
    const gaps = used.map((means) => means[side].mean - means[0].mean);
    const level = compared === 'profile' ? mean(gaps) : 0;
    return mean(gaps.map((gap) => Math.abs(gap - level)));
  });
  return [{ error, yardstick, rows: used.length }];
}

/** Null if nothing of the kind was recorded. */
export function agreementOf(splits: Split[], cells: Cell[], measure: Compared): Agreement | null {
  const scale = measure === 'punctual' ? 100 : 1 / MINUTE;
  const over = (all: Split[]) => all.flatMap((split) => distances(split, cells, measure));
  const paired = over(splits);
  // The two sets of days may have no cell in common.
  const found = paired.length > 0 ? paired : over(splits.map(({ tested }) => ({ tested, others: [] })));
  if (found.length === 0) return null;
  const [error, yardstick, rows] = (['error', 'yardstick', 'rows'] as const).map((key) =>
    mean(found.map((each) => each[key])),
  );
  return {
    error: round(error * scale, 3),
    yardstick: Number.isNaN(yardstick) ? null : round(yardstick * scale, 3),
    ratio: round(yardstick * scale, 3) > 0 ? round(error / yardstick, 2) : null,
    rows: Math.round(rows),
  };
}
