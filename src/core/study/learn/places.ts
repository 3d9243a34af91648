import { median } from 'simple-statistics';
import { getOrCreate, groupBy } from '../../model/collections.js';
import type { DelayKind, Direction, Train } from '../../model/scenario.js';
import { nextTimetabled } from '../../plan/chances.js';
import type { Model, TrainRun } from '../../plan/model.js';
import { endsOf, type Way } from '../../railway/layout.js';

// What is learnt, and where. A run's events are numbered: 2 · timing for an arrival, and one more for a departure.

export const nodeOf = ({ path }: TrainRun, event: number): number =>
  path.timings[event >> 1][event & 1 ? 'departureNode' : 'arrivalNode'];

export type EntryFamily = 'weibull' | 'log-normal';

/** An entry, a stop, a leg or a section in one direction, with its primary delay. Times are in seconds. */
export interface Place {
  kind: DelayKind;
  point: string;
  /** A section has the running delay that shows on several of its legs at once, and no least time. */
  isSection: boolean;
  /** The next timetabled point; for an entry or a section, the next station. */
  to: string;
  line: string;
  direction: Direction;
  cells: Cell[];
  /** The mean over all trains, the mean over the delayed ones, and an entry's family and shape. */
  amount: number;
  size: number;
  family?: EntryFamily;
  shape: number;
  /** About how many delays the amount rests on, with those lent by other places. */
  evidence: number;
}

/** The trains that need the same least time at a place, but for their category. */
export interface Pattern {
  place: Place;
  cells: Cell[];
  /** What the scenario gave them. */
  given: number;
  /** As the timetable's own least dwells are. */
  isFixed: boolean;
  least: number;
  lowest: number;
  /** Where many late trains were seen, the least that they allow for all categories together. */
  proven?: number;
  highest: number;
  error: number;
}

/** The trains of one category in a pattern. */
export interface Cell {
  index: number;
  place: Place;
  pattern: Pattern;
  category: string;
  steps: Step[];
  /** How the category differs: added to the least time, and multiplied with the primary delay. */
  offset: number;
  factor: number;
  /** Whether any record tells of it. */
  isSeen: boolean;
  /** Of a section: whether records tell of its legs, so that the scenario's own running delay must go. */
  isCovered?: boolean;
}

/** A run from one event to another. An entry starts at event 0. */
export interface Step {
  run: TrainRun;
  start: number;
  end: number;
  planned: number;
  cell: Cell;
}

export interface Places {
  places: Place[];
  patterns: Pattern[];
  cells: Cell[];
  /** By run, in running order. */
  steps: Step[][];
  sections: Step[][];
}

/** Least times that differ by more than both are those of other kinds of train, and no matter of rounding. */
const UNLIKE = { seconds: 90, share: 0.25 };

type Draft = Omit<Step, 'cell'> & {
  kind: DelayKind;
  to: string;
  least: number;
  traits: string;
  isFixed: boolean;
  isSection?: boolean;
};

function draftsOf(run: TrainRun): Draft[] {
  const { timings, visits, minimum, planned, vehicle } = run.path;
  const draft = (kind: DelayKind, start: number, end: number, to: string, traits: unknown, isFixed: boolean): Draft => {
    const between = (times: Float64Array): number => times[nodeOf(run, end)] - times[nodeOf(run, start)];
    const [least, time] = kind === 'entry' ? [0, 0] : [between(minimum), between(planned)];
    return { run, kind, start, end, to, least, planned: time, traits: JSON.stringify(traits), isFixed };
  };
  const drafts = [draft('entry', 0, 1, endsOf(visits[0].outbound as Way).to, '', true)];
  timings.slice(0, -1).forEach(({ row, stops, arrival, departure }, timing) => {
    if (row === undefined) return;
    const next = nextTimetabled(run.path, timing);
    const { point: to, stops: stopsNext } = timings[next];
    const isFixed = run.train.calls[row].minimumDwell !== undefined;
    if (stops && timing > 0)
      drafts.push(draft('dwell', 2 * timing, 2 * timing + 1, to, [departure > arrival, isFixed], isFixed));
    drafts.push(draft('running', 2 * timing + 1, 2 * next, to, [stops, stopsNext, vehicle.name], false));
  });
  visits.slice(0, -1).forEach(({ timing, outbound }, visit) => {
    const { to } = endsOf(outbound as Way);
    drafts.push({ ...draft('running', 2 * timing + 1, 2 * visits[visit + 1].timing, to, '', true), isSection: true });
  });
  return drafts;
}

function alike(drafts: Draft[]): Draft[][] {
  return [...groupBy(drafts, ({ traits }) => traits).values()].flatMap((group) => {
    const groups: Draft[][] = [];
    for (const draft of group.sort((a, b) => a.least - b.least)) {
      const first = groups.at(-1)?.[0].least ?? -Infinity;
      if (draft.least > first + Math.max(UNLIKE.seconds, UNLIKE.share * first)) groups.push([]);
      groups[groups.length - 1].push(draft);
    }
    return groups;
  });
}

export function placesOf({ runs }: Model): Places {
  const all: Places = { places: [], patterns: [], cells: [], steps: runs.map(() => []), sections: runs.map(() => []) };
  const pointOf = ({ run, start }: Draft): string => run.path.timings[start >> 1].point;
  // Categories come from different parts of the world, so each has entries of its own.
  const keyOf = (draft: Draft): string =>
    JSON.stringify([
      draft.kind,
      draft.isSection,
      pointOf(draft),
      draft.to,
      draft.kind === 'entry' && draft.run.category.name,
    ]);
  for (const drafts of groupBy(runs.flatMap(draftsOf), keyOf).values()) {
    const [{ kind, to, run, start, isSection = false }] = drafts;
    const { section, direction } = run.path.visits[run.path.timings[start >> 1].visit].outbound as Way;
    const where = { kind, isSection, point: pointOf(drafts[0]), to, line: section.line.name, direction };
    const place: Place = { ...where, cells: [], amount: 0, size: 0, shape: 1, evidence: 0 };
    all.places.push(place);
    for (const group of alike(drafts)) {
      const given = median(group.map(({ least }) => least));
      const bounds = { lowest: 0, highest: Infinity, error: Infinity };
      const pattern: Pattern = { place, cells: [], given, isFixed: group[0].isFixed, least: given, ...bounds };
      all.patterns.push(pattern);
      const cells = new Map<string, Cell>();
      for (const { run, start, end, planned } of group) {
        const category = run.category.name;
        const cell = getOrCreate(cells, category, () => {
          const made = { index: all.cells.length, place, pattern, category, offset: 0, factor: 1, isSeen: false };
          const fresh: Cell = { ...made, steps: [] };
          for (const list of [all.cells, place.cells, pattern.cells]) list.push(fresh);
          return fresh;
        });
        const step = { run, start, end, planned, cell };
        cell.steps.push(step);
        all[isSection ? 'sections' : 'steps'][run.index].push(step);
      }
    }
  }
  for (const steps of all.steps) steps.sort((a, b) => a.start - b.start);
  return all;
}

export const seen = (cells: Cell[]): Cell[] => cells.filter(({ isSeen }) => isSeen);

export const trainsOf = ({ steps }: Cell): Train[] => [...new Set(steps.map(({ run }) => run.train))];
