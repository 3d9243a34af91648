import type { ReasonRow } from '../../analysis/balance/reasons.js';
import { cellKeyOf } from '../../analysis/balance/rows.js';
import type { Conflict } from '../../analysis/timetable/conflicts.js';
import { pointNamesOf } from '../../analysis/timetable/places.js';
import { parseClock } from '../../model/clock.js';
import { getOrCreate, groupBy, last, leastBy } from '../../model/collections.js';
import type { Line } from '../../model/scenario.js';
import { clamp, HOUR, KILOMETRE, MINUTE, round } from '../../model/units.js';
import { feedersOf, type Model, plannedAt, plannedEnd, type TrainRun } from '../../plan/model.js';
import { countedSpan } from '../../plan/services.js';
import type { Piece } from '../../railway/geometry.js';
import { extentOf } from '../../railway/halts.js';
import type { Path } from '../../signalling/path.js';
import type { Replicator } from '../jobs/replicator.js';
import { Replay } from '../run/holds.js';
import { plannedConflictsOf, plannedRunsOf } from '../run/planned-conflicts.js';
import { type Course, lossTime, meetingTime, stepTime } from './conflict-times.js';

// The train graph as plain data for a page: whole seconds and kilometres, as they are shown.

export type Showing = 'planned' | 'typical' | 'bad';
type ByShowing<Value> = { planned: Value } & Partial<Record<Showing, Value>>;

/** An unbroken run along one line: the km of the timings from `first` on. */
export interface GraphLeg {
  line: number;
  first: number;
  km: number[];
}

/** What the runs of one train share. */
export interface GraphPattern {
  /** By timing. */
  points: string[];
  legs: GraphLeg[];
  /** By step: the line, and the km of its signal and of the next. */
  blocks: [number, number, number][];
}

export interface GraphTrain {
  name: string;
  series: string;
  category: number;
  pattern: number;
  /** An arrival and a departure for each timing. */
  times: ByShowing<number[]>;
  /** The start and the end of each step's blocking time. */
  blocking?: ByShowing<number[]>;
}

export interface GraphConflict {
  train: string;
  other: string;
  line: number;
  km: number;
  time: number;
  lost: string;
  isHeadOn?: boolean;
}

/** The planned place and time of the main reason for a spot. Spots count from 1, the worst first. */
export interface GraphReason {
  spot: number;
  line: number;
  km: number;
  time: number;
  text?: string;
}

export interface TrainGraph {
  lines: { name: string; points: { name: string; km: number; kmText: string; isHalt: boolean }[] }[];
  categories: string[];
  patterns: GraphPattern[];
  trains: GraphTrain[];
  conflicts: ByShowing<GraphConflict[]>;
  reasons?: GraphReason[];
  /** The time that is in sight at first. */
  span: [number, number];
}

/** Who holds a station track, and when. */
export interface TrackUse {
  resource: number;
  train: number;
  from: number;
  to: number;
}

/** Beyond this many blocking times, they would make the page too large. */
const MOST_BLOCKINGS = 60_000;
const LONGEST_SPAN = 3 * HOUR;
const MOST_REASONS = 9;
/** How much is kept in sight on either side of the worst spot's reason. */
const ABOUT_REASON = 15 * MINUTE;
/** Smaller conflicts are not marked, in seconds. */
export const LEAST_MARKED = 10;

const km = (position: number): number => round(position / KILOMETRE, 3);
const minutesAndSeconds = (time: number): string =>
  `${Math.floor(Math.round(time) / 60)}:${String(Math.round(time) % 60).padStart(2, '0')}`;

/** An arrival and a departure for each timing. */
function timesOf({ path }: TrainRun, timeAt: (timing: number, departs: boolean) => number): number[] {
  const times: number[] = [];
  for (let timing = 0; timing < path.timings.length; timing++)
    times.push(Math.round(timeAt(timing, false)), Math.round(timeAt(timing, true)));
  return times;
}

function patternOf(
  { route, visits, timings, steps, geometry }: Path,
  lineIndex: Map<Line, number>,
  names: Map<string, string>,
  hasBlocks: boolean,
): GraphPattern {
  const kmOn = ({ origin, sign }: Piece, distance: number): number => km(origin + sign * distance);
  const legs: GraphLeg[] = [];
  visits.forEach(({ outbound, timing: first }, visit) => {
    if (!outbound) return;
    const line = lineIndex.get(outbound.section.line) as number;
    const end = visits[visit + 1].timing;
    // A stop is drawn on its station's line, and a pass where it is timed.
    const kilometres = timings.slice(first, end + 1).map(({ stops, isHalt, arrival }, index) => {
      const station = extentOf(route, visit)[Math.min(index, 1)].position;
      return stops && !isHalt ? km(station) : kmOn(geometry.pieces[visit], arrival);
    });
    if (last(legs)?.line === line && last(last(legs).km) === kilometres[0]) last(legs).km.push(...kilometres.slice(1));
    else legs.push({ line, first, km: kilometres });
  });
  const blocks = (hasBlocks ? steps : []).map(({ visit, position }, step): GraphPattern['blocks'][number] => {
    const isEntry = step === visits[visit].entryStep;
    const piece = geometry.pieces[Math.max(0, visit - Number(isEntry))];
    const { home, exit, reverses, spot } = geometry.stations[visit];
    const [from, to] = isEntry ? [home, reverses ? spot.arrival : exit] : [position, steps[step + 1].position];
    return [lineIndex.get(piece.line) as number, kmOn(piece, from), kmOn(piece, to)];
  });
  return { points: timings.map(({ point }) => names.get(point) as string), legs, blocks };
}

/** Gathers the planned timetable, and then replications, into one graph. */
export class GraphBuilder {
  readonly graph: TrainGraph;
  readonly trackUses: Partial<Record<Showing, TrackUse[]>> = {};
  private readonly model: Model;
  private readonly shown: Map<TrainRun, GraphTrain>;

  constructor(private readonly replicator: Replicator) {
    const { model } = replicator;
    this.model = model;
    const { scenario, runs } = model;
    const names = pointNamesOf(scenario);
    const halts = new Set(scenario.points.filter(({ kind }) => kind === 'halt').map(({ code }) => code));
    const lineIndex = new Map(scenario.lines.map((line, index) => [line, index]));
    const categories = scenario.categories.filter((category) => runs.some((run) => run.category === category));
    const plannedTimes = (run: TrainRun): number[] =>
      timesOf(run, (timing, departs) => {
        const { arrivalNode, departureNode } = run.path.timings[timing];
        return plannedAt(run, departs ? departureNode : arrivalNode);
      });
    const hasBlocks = runs.reduce((sum, run) => sum + run.path.steps.length, 0) <= MOST_BLOCKINGS;
    const patterns = new Map<Path, number>();
    this.shown = new Map(
      runs.map((run) => [
        run,
        {
          name: run.name,
          series: run.train.name,
          category: categories.indexOf(run.category),
          pattern: getOrCreate(patterns, run.path, () => patterns.size),
          times: { planned: plannedTimes(run) },
          ...(hasBlocks && { blocking: { planned: [] } }),
        },
      ]),
    );
    this.graph = {
      lines: scenario.lines.map(({ name, points }) => ({
        name,
        points: points.map(({ point, position }) => ({
          name: names.get(point) as string,
          km: km(position),
          kmText: km(position).toFixed(1),
          isHalt: halts.has(point),
        })),
      })),
      categories: categories.map(({ name }) => name),
      patterns: [...patterns.keys()].map((path) => patternOf(path, lineIndex, names, hasBlocks)),
      trains: [...this.shown.values()],
      conflicts: { planned: [] },
      span: [0, 0],
    };
    this.addPlan();
    this.graph.span = this.spanAbout(this.graph.trains[runs.length >> 1].times.planned[0]);
  }

  addReplication(showing: Showing, replication: number): void {
    const replay = new Replay(this.replicator, replication);
    const { engine } = this.replicator;
    for (const [run, train] of this.shown)
      train.times[showing] = timesOf(run, (timing, departs) =>
        departs ? engine.departureOf(run, timing) : engine.arrivalOf(run, timing),
      );
    const resources = new Map(this.model.railway.resources.map(({ name }, index) => [name, index]));
    const runs = new Map(this.model.runs.map((run) => [run.name, run]));
    const addBlocking = this.blockingsOf(showing);
    for (const { resource, train, step = 0, from, to } of replay.occupations)
      addBlocking(runs.get(train) as TrainRun, resources.get(resource) as number, step, from, to);

    const losses = replay.losses.filter(({ amount }) => amount >= LEAST_MARKED);
    const conflicts = losses.map((loss) => {
      const course = this.courseOf(loss.train.run, showing);
      const hold = loss.kind === 'conflict' ? replay.holdOf(loss) : undefined;
      const time = hold ? stepTime(course, hold.step) : lossTime(course, loss);
      return this.conflictAt(course, time, loss.cause?.run as TrainRun, loss.amount);
    });
    this.graph.conflicts[showing] = conflicts;
    const worst = leastBy(losses.keys(), (index) => (losses[index].train.run.counted ? -losses[index].amount : 0));
    if (worst !== undefined) this.graph.span = this.spanAbout(conflicts[worst].time);
  }

  /** Numbers the main reasons of the worst spots, and brings the first into sight. */
  addReasons(reasons: ReasonRow[]): void {
    const { lines } = this.model.scenario;
    const main = [...groupBy(reasons, cellKeyOf).values()].slice(0, MOST_REASONS);
    const marks = main.flatMap(([{ line: name, from, to, point, time: clock }], index): GraphReason[] => {
      const has = (line: Line, code: string): boolean => line.points.some((own) => own.point === code);
      const line = lines.findIndex((own) => own.name === name && [from, to, point].every((code) => has(own, code)));
      const position = lines[line]?.points.find((own) => own.point === point)?.position;
      const time = parseClock(clock);
      return position === undefined || time === undefined ? [] : [{ spot: index + 1, line, km: km(position), time }];
    });
    if (marks.length === 0) return;
    this.graph.reasons = marks;
    const [{ time }] = marks;
    const [from, to] = this.spanAbout(time);
    this.graph.span = [Math.min(from, time - ABOUT_REASON), Math.max(to, time + ABOUT_REASON)];
  }

  private addPlan(): void {
    const addBlocking = this.blockingsOf('planned');
    for (const { run, stairway } of plannedRunsOf(this.replicator))
      for (const { resource, step, from, to } of stairway) addBlocking(run, resource, step, from, to);
    this.graph.conflicts.planned = plannedConflictsOf(this.replicator)
      .filter(({ overlap }) => overlap >= LEAST_MARKED)
      .map((conflict) => this.plannedMark(conflict));
  }

  private plannedMark({ first, second, step, overlap, headOn }: Conflict): GraphConflict {
    const course = this.courseOf(second, 'planned');
    if (!headOn) return this.conflictAt(course, stepTime(course, step), first, overlap);
    const [one, other] = headOn.map(({ run, visit }) => {
      const [from, to] = [visit, visit + 1].map((at) => run.path.visits[at].timing);
      const own = this.courseOf(run, 'planned');
      return {
        start: own.times[2 * from + 1],
        end: own.times[2 * to],
        kmAt: (time: number) => this.placeAt(own, time).km,
      };
    });
    return { ...this.conflictAt(course, meetingTime(one, other), first, overlap), isHeadOn: true };
  }

  private courseOf(run: TrainRun, showing: Showing): Course {
    return { run, times: this.shown.get(run)?.times[showing] as number[] };
  }

  /** Starts a showing's blocking times and track uses, and gives the function that adds one. */
  private blockingsOf(
    showing: Showing,
  ): (run: TrainRun, resource: number, step: number, from: number, to: number) => void {
    const uses: TrackUse[] = [];
    this.trackUses[showing] = uses;
    const blockings = [...this.shown].map(([run, { blocking }]) => {
      if (blocking) blocking[showing] = new Array(2 * run.path.steps.length).fill(0);
      return blocking?.[showing];
    });
    return (run, resource, step, from, to) => {
      const { kind } = this.model.railway.resources[resource];
      if (kind !== 'block' && kind !== 'track') return;
      const times = blockings[run.index];
      if (times) {
        times[2 * step] = Math.round(from);
        times[2 * step + 1] = Math.round(to);
      }
      if (kind !== 'track') return;
      // The stairways leave out the time in which vehicles wait for their next train.
      const since =
        showing === 'planned' && step === 0
          ? Math.min(from, ...feedersOf(run).map(({ arriving }) => plannedEnd(arriving)))
          : from;
      uses.push({ resource, train: run.index, from: Math.round(since), to: Math.round(to) });
    };
  }

  /** Where a train is drawn at a time. */
  private placeAt({ run, times }: Course, time: number): { line: number; km: number } {
    const { legs } = this.graph.patterns[this.graph.trains[run.index].pattern];
    const timing = clamp(times.findLastIndex((passed) => passed <= time) >> 1, 0, times.length / 2 - 2);
    const { line, first, km: kms } = legs.findLast((leg) => leg.first <= timing) as GraphLeg;
    const share = clamp((time - times[2 * timing + 1]) / (times[2 * timing + 2] - times[2 * timing + 1] || 1), 0, 1);
    const [from, to] = kms.slice(timing - first);
    return { line, km: round(from + share * (to - from), 3) };
  }

  private conflictAt(course: Course, time: number, other: TrainRun, amount: number): GraphConflict {
    return {
      train: course.run.name,
      other: other.name,
      ...this.placeAt(course, time),
      time: Math.round(time),
      lost: minutesAndSeconds(amount),
    };
  }

  /** The counted trains, or if that is too long to read, the hours about a time. */
  private spanAbout(time: number): [number, number] {
    const times = [...this.shown].filter(([run]) => run.counted).map(([, train]) => train.times.planned);
    const { start, end } = countedSpan(this.model.scenario);
    const first = Number.isFinite(start)
      ? start
      : times.reduce((earliest, [arrival]) => Math.min(earliest, arrival - 300), Infinity);
    const final = Number.isFinite(end)
      ? Math.max(end, start + HOUR)
      : times.reduce((latest, all) => Math.max(latest, last(all) + 900), -Infinity);
    const from =
      final - first <= LONGEST_SPAN
        ? first
        : clamp(Math.round(time / 1800) * 1800 - LONGEST_SPAN / 2, first, final - LONGEST_SPAN);
    return [from, Math.min(final, from + LONGEST_SPAN)];
  }
}
