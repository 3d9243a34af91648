import { type Message, message } from '../../messages/message.js';
import { getOrCreate, groupBy } from '../../model/collections.js';
import { faultAt, faultMessage, InputError } from '../../model/faults.js';
import {
  type LeftOut,
  LeftOutRows,
  noneUsable,
  type PointRecord,
  plainName,
  type Records,
} from '../../model/records.js';

/** One category's observed delays. */
export interface ObservedCategory {
  /** Absent where the data has no categories. */
  category?: string;
  /** Seconds, as recorded; an early train's is negative. */
  delays: number[];
  /** The step in which they were recorded, in seconds; 0 if they are exact. */
  resolution: number;
}

export interface Observations {
  file: string;
  /** Every row under the header: those in `categories` and those left out. */
  rows: number;
  categories: ObservedCategory[];
  leftOut: LeftOut[];
  warnings: Message[];
}

const STEPS = [60, 30, 15, 10, 6, 1, 0.6];

/** The coarsest usual step, in seconds, of which all the values are multiples; 0 if there is none. */
export const resolutionOf = (values: number[]): number =>
  STEPS.find((step) => values.every((value) => Math.abs(value - step * Math.round(value / step)) < 1e-4)) ?? 0;

/** Takes each row as one train, with the delay that `delayOf` finds in it. */
export function observationsOf(
  { file, total, rows, leftOut: earlier, warnings }: Records,
  delayOf: (row: PointRecord) => number | undefined,
  resolution?: number,
): Observations {
  const leftOut = new LeftOutRows(earlier);
  const byCategory = new Map<string | undefined, number[]>();
  for (const row of rows) {
    const delay = delayOf(row);
    if (delay === undefined) leftOut.add('missing', row.source);
    else if (row.category === '') leftOut.add('no-category', row.source);
    else getOrCreate(byCategory, row.category, () => []).push(delay);
  }
  if (byCategory.size === 0) throw new InputError([noneUsable(file, leftOut.all)]);
  const names = [...byCategory.keys()].filter((name) => name !== undefined);
  const doubts = [...groupBy(names, plainName).values()]
    .filter((alike) => alike.length > 1)
    .map((alike) => {
      const names = alike.map((name) => message('observations.quoted', { name }));
      const problem = message('observations.kept-apart', { names });
      return faultMessage(faultAt({ file }, undefined, problem, message('observations.spell-alike')));
    });
  return {
    file,
    rows: total,
    categories: [...byCategory].map(([category, delays]) => ({
      category,
      delays,
      resolution: resolution ?? resolutionOf(delays),
    })),
    leftOut: leftOut.all,
    warnings: [...warnings, ...doubts],
  };
}
