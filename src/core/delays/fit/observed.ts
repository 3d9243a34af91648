import { type Message, message } from '../../messages/message.js';
import { getOrCreate, groupBy } from '../../model/collections.js';
import { faultAt, faultMessage, InputError, type Source } from '../../model/faults.js';
import { type LeftOut, LeftOutRows, noneUsable, plainName, type Records } from '../../model/records.js';

/** One category's observed delays. */
export interface ObservedCategory {
  /** Absent where the data has no categories. */
  category?: string;
  /** Where delays are told apart by place: the point, and the next station of the trains that go on. */
  point?: string;
  towards?: string;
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
  assumptions?: Message[];
  warnings: Message[];
}

const STEPS = [60, 30, 15, 10, 6, 1, 0.6];

/** The coarsest usual step, in seconds, of which all the values are multiples; 0 if there is none. */
export const resolutionOf = (values: number[]): number =>
  STEPS.find((step) => values.every((value) => Math.abs(value - step * Math.round(value / step)) < 1e-4)) ?? 0;

/** One train's delay at one place. */
export interface Sighting extends Pick<ObservedCategory, 'category' | 'point' | 'towards'> {
  /** Or why it has none. */
  delay: number | LeftOut['reason'];
  /** The rows that tell it. */
  sources: Source[];
}

/** Sorts sightings by category and place. `resolution` is the step, where the user gives it. */
export function observationsOf(
  { file, total, leftOut: earlier, warnings }: Pick<Records, 'file' | 'total' | 'leftOut' | 'warnings'>,
  sightings: Sighting[],
  resolution?: number,
): Observations {
  const leftOut = new LeftOutRows(earlier);
  const byCategory = new Map<string, Omit<ObservedCategory, 'resolution'>>();
  for (const { delay, sources, ...kind } of sightings) {
    if (typeof delay === 'number' && kind.category !== '')
      getOrCreate(byCategory, JSON.stringify(kind), () => ({ ...kind, delays: [] })).delays.push(delay);
    else for (const source of sources) leftOut.add(typeof delay === 'string' ? delay : 'no-category', source);
  }
  if (byCategory.size === 0) throw new InputError([noneUsable(file, leftOut.all)]);
  const groups = [...byCategory.values()];
  const names = new Set(groups.flatMap(({ category }) => category ?? []));
  // A quiet point has too few different values to show the step.
  const stepOf = (name?: string): number =>
    resolutionOf(groups.flatMap(({ category, delays }) => (category === name ? delays : [])));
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
    categories: groups.map((group) => ({ ...group, resolution: resolution ?? stepOf(group.category) })),
    leftOut: leftOut.all,
    warnings: [...warnings, ...doubts],
  };
}
