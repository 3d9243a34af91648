import type { Outcome } from '../../engine/outcome.js';
import { getOrCreate } from '../../model/collections.js';
import type { Category } from '../../model/scenario.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import type { Model, TrainRun } from '../../plan/model.js';
import { extentOf, haltOn } from '../../railway/halts.js';
import type { Way } from '../../railway/layout.js';
import type { Path } from '../../signalling/path.js';

/** Where a train is, and which way it runs: as it arrives, or at its first point as it leaves. */
export interface Place {
  point: string;
  line: string;
  direction: Way['direction'];
  /** On that line. */
  position: number;
}

export function placeAt({ timings, visits, route }: Path, timing: number): Place {
  const { point, visit, isHalt } = timings[timing];
  const behind = isHalt || visit === 0 ? visit : visit - 1;
  const { section, direction } = visits[behind].outbound as Way;
  const { position } = (isHalt && haltOn(section, point)) || extentOf(route, behind)[visit - behind];
  return { point, line: section.line.name, direction, position };
}

export const placeKey = ({ point, line, direction }: Place, category: Category): string =>
  JSON.stringify([point, line, direction, category.name]);

/** The order of reports: each line upwards, then downwards. */
export function alongTheLines({ scenario }: Model): (a: Place & { category: Category }, b: typeof a) => number {
  const lines = new Map(scenario.lines.map(({ name }, index) => [name, index]));
  const sign = ({ direction }: Place): number => (direction === 'up' ? 1 : -1);
  return (a, b) =>
    (lines.get(a.line) as number) - (lines.get(b.line) as number) ||
    sign(b) - sign(a) ||
    sign(a) * (a.position - b.position) ||
    scenario.categories.indexOf(a.category) - scenario.categories.indexOf(b.category);
}

/** The counted trains of a category at a timetabled point. None arrives at its first point, or leaves its last. */
export interface PointCell extends Place {
  category: Category;
  trains: number;
  arrivals: number;
  departures: number;
  /** Where its sums begin in a tally: arrival delay, departure delay, punctual trains. */
  firstSum: number;
}

export const SUMS_PER_POINT = 3;

/** A timetabled point of a path. The times are planned ones, before a run's offset. */
interface Probe {
  timing: number;
  arrival: number;
  departure: number;
  cell: PointCell;
}

export interface PointMeasures {
  cells: PointCell[];
  runs: { run: TrainRun; probes: Probe[] }[];
}

export function pointMeasuresOf(model: Model, counted: TrainRun[]): PointMeasures {
  const cells = new Map<string, PointCell>();
  const probesOf = ({ path, category }: TrainRun): Probe[] =>
    path.timings.flatMap(({ row, arrivalNode, departureNode }, timing) => {
      if (row === undefined) return [];
      const place = placeAt(path, timing);
      const cell = getOrCreate(cells, placeKey(place, category), () => ({
        ...place,
        category,
        trains: 0,
        arrivals: 0,
        departures: 0,
        firstSum: SUMS_PER_POINT * cells.size,
      }));
      return { timing, arrival: path.planned[arrivalNode], departure: path.planned[departureNode], cell };
    });
  const shared = new Map<Category, Map<Path, Probe[]>>();
  const runs = counted.map((run) => {
    const ofCategory = getOrCreate(shared, run.category, () => new Map<Path, Probe[]>());
    const probes = getOrCreate(ofCategory, run.path, () => probesOf(run));
    for (const { cell, timing } of probes) {
      cell.trains++;
      if (timing > 0) cell.arrivals++;
      if (timing < run.path.timings.length - 1) cell.departures++;
    }
    return { run, probes };
  });
  return { cells: [...cells.values()].sort(alongTheLines(model)), runs };
}

/** Early counts as on time. */
export function addPointDelays(
  sums: Float64Array,
  { runs }: PointMeasures,
  outcome: Outcome,
  punctuality: number,
): void {
  const threshold = punctuality + TIME_TOLERANCE;
  for (const { run, probes } of runs) {
    const { offset } = run;
    const end = run.path.timings.length - 1;
    for (const { timing, arrival, departure, cell } of probes) {
      const { firstSum } = cell;
      const arrived = timing > 0 ? outcome.arrivalOf(run, timing) - offset - arrival : 0;
      const left = timing < end ? outcome.departureOf(run, timing) - offset - departure : 0;
      if (arrived > 0) sums[firstSum] += arrived;
      if (left > 0) sums[firstSum + 1] += left;
      if ((timing > 0 ? arrived : left) <= threshold) sums[firstSum + 2]++;
    }
  }
}
