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

/** A timetabled point of a path, as a record in a flat list. The times are planned ones, before a run's offset. */
const enum Probe {
  Timing,
  Arrival,
  Departure,
  FirstSum,
  Size,
}

export interface PointMeasures {
  cells: PointCell[];
  runs: { run: TrainRun; end: number; probes: Float64Array }[];
}

interface Points {
  points: { timing: number; cell: PointCell }[];
  probes: Float64Array;
}

export function pointMeasuresOf(model: Model, counted: TrainRun[]): PointMeasures {
  const cells = new Map<string, PointCell>();
  const pointsOf = ({ path, category }: TrainRun): Points => {
    const points = path.timings.flatMap(({ row, arrivalNode, departureNode }, timing) => {
      if (row === undefined) return [];
      const place = placeAt(path, timing);
      const cell = getOrCreate(cells, placeKey(place, category), () => ({
        point: place.point,
        line: place.line,
        direction: place.direction,
        position: place.position,
        category,
        trains: 0,
        arrivals: 0,
        departures: 0,
        firstSum: SUMS_PER_POINT * cells.size,
      }));
      return { timing, cell, probe: [timing, path.planned[arrivalNode], path.planned[departureNode], cell.firstSum] };
    });
    return { points, probes: Float64Array.from(points.flatMap(({ probe }) => probe)) };
  };
  const shared = new Map<Category, Map<Path, Points>>();
  const runs = counted.map((run) => {
    const ofCategory = getOrCreate(shared, run.category, () => new Map<Path, Points>());
    const { points, probes } = getOrCreate(ofCategory, run.path, () => pointsOf(run));
    const end = run.path.timings.length - 1;
    for (const { cell, timing } of points) {
      cell.trains++;
      if (timing > 0) cell.arrivals++;
      if (timing < end) cell.departures++;
    }
    return { run, end, probes };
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
  for (const { run, end, probes } of runs) {
    const { offset } = run;
    for (let at = 0; at < probes.length; at += Probe.Size) {
      const timing = probes[at + Probe.Timing] | 0;
      const firstSum = probes[at + Probe.FirstSum] | 0;
      const arrived = timing > 0 ? outcome.arrivalOf(run, timing) - offset - probes[at + Probe.Arrival] : 0;
      const left = timing < end ? outcome.departureOf(run, timing) - offset - probes[at + Probe.Departure] : 0;
      if (arrived > 0) sums[firstSum] += arrived;
      if (left > 0) sums[firstSum + 1] += left;
      if ((timing > 0 ? arrived : left) <= threshold) sums[firstSum + 2]++;
    }
  }
}
