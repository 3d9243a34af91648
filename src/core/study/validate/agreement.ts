import seedrandom from 'seedrandom';
import { mean, shuffle } from 'simple-statistics';
import { round } from '../../model/units.js';
import type { Agreement } from './result.js';
import { type Cell, type Measure, Sums } from './sums.js';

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

/** The simulation's and the other days' distance from the tested days, over the same cells. */
function distances(
  { tested, others }: Split,
  cells: Cell[],
  measure: Measure,
): { error: number; yardstick: number; rows: number }[] {
  const [recorded, simulated] = [tested.map((day) => day.recorded), tested.map((day) => day.simulated)];
  const compared = cells.map((cell) => {
    const [real, model, other] = [recorded, simulated, others].map((days) => Sums.pooled(days, cell, measure));
    return {
      records: others.length > 0 ? Math.min(real.count, other.count) : real.count,
      error: Math.abs(model.mean - real.mean),
      yardstick: Math.abs(other.mean - real.mean),
    };
  });
  const least = compared.some(({ records }) => records >= LEAST_RECORDS) ? LEAST_RECORDS : 1;
  const used = compared.filter(({ records }) => records >= least);
  if (used.length === 0) return [];
  return [
    {
      error: mean(used.map(({ error }) => error)),
      yardstick: mean(used.map(({ yardstick }) => yardstick)),
      rows: used.length,
    },
  ];
}

/** `scale` gives the unit of the result. Null if nothing of the kind was recorded. */
export function agreementOf(splits: Split[], cells: Cell[], measure: Measure, scale: number): Agreement | null {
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
