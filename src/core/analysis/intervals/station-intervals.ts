import { formatClock } from '../../model/clock.js';
import { groupBy, leastBy } from '../../model/collections.js';
import { describeFault } from '../../model/faults.js';
import type { IntervalKind, Scenario } from '../../model/scenario.js';
import { compile } from '../../plan/compile.js';
import { DISPATCH_TIME, SIGHTING_TIME } from '../../railway/interlocking-times.js';
import type { SectionEnd } from '../../railway/layout.js';
import { type Blocking, leadOf } from '../../signalling/stairway.js';
import { givenInterval, type Passage, passagesOf, planRuns } from '../timetable/planned-moves.js';
import { breakdownOf, type IntervalBreakdown, inMinutes, type Parts, sumOf } from './interval-parts.js';

export interface IntervalRow extends IntervalBreakdown {
  point: string;
  kind: IntervalKind;
  /** The neighbour that the second train leaves for, or for a successive arrival comes from. */
  towards: string;
  first: string;
  second: string;
  /** From intervals.csv. */
  given_min?: number;
  /** What the simulation keeps to; absent where both trains may enter at once. */
  simulated_min?: number;
  /** The least that the timetable allows among `pairs` pairs of runs, and the second train's time in that pair. */
  planned_min: number;
  at: string;
  pairs: number;
}

export interface IntervalsResult {
  scenario: string;
  intervals: IntervalRow[];
  warnings: string[];
}

/** Two runs, of which the second must keep an interval after the first. Times are in seconds. */
interface Meeting {
  kind: IntervalKind;
  first: Passage;
  second: Passage;
  end: SectionEnd;
  parts: Parts;
  given: number | undefined;
  simulated: number | undefined;
  /** The two moments that the interval lies between. */
  from: number;
  to: number;
}

/** The second train's share: its route of `step` is set, and it gets from its braking point to where it is at `time`. */
function approachOf({ planned }: Passage, step: number, time: number): Pick<Parts, 'p' | 'j2' | 'd'> {
  const { path, tracks, lineTracks } = planned.run;
  const used = { tracks: tracks.map((own) => own[0]), lineTracks: lineTracks.map((own) => own[0]) };
  const d = path.steps[step].standing ? DISPATCH_TIME : SIGHTING_TIME;
  // An entry into a junction holds nothing of its own, and is needed together with the exit.
  const { needed } = planned.stairway.find((blocking) => blocking.step >= step) ?? { needed: time };
  return { p: leadOf(path, used, step) - d, j2: time - needed, d };
}

/** The second train is the next onto the first one's line track, from either end. */
function onLineTrack(first: Passage, second: Passage): Meeting {
  const follows = first.way === second.way;
  const blockingsOf = ({ planned }: Passage, step: number): Blocking[] =>
    planned.stairway.filter((blocking) => blocking.step === step);
  const route = new Set(blockingsOf(second, second.blocking.step).map(({ resource }) => resource));
  const held = follows
    ? blockingsOf(first, first.blocking.step).filter((blocking) => blocking !== first.blocking)
    : [first.blocking, ...blockingsOf(first, first.planned.run.path.visits[first.visit + 1].entryStep)];
  const shared = held.filter(({ resource }) => route.has(resource));
  const decisive = leastBy(shared, ({ to }) => -to) as Blocking;

  const blocks = first.lineTrack.blocks[first.way.direction];
  const firstBlock = follows && blocks.length > 1 ? held.find(({ resource }) => resource === blocks[0]) : undefined;
  const from = firstBlock?.cleared ?? first.arrival;
  const parts = {
    j1: decisive.cleared - from,
    r: decisive.to - decisive.cleared,
    ...approachOf(second, second.blocking.step, second.departure),
  };
  const given = givenInterval(first, second);
  // A given interval stands in for r, p and d, but cannot put two trains in one place.
  const clear = Math.max(...shared.map(({ cleared }) => cleared)) - from + parts.j2;
  const simulated = given === undefined ? sumOf(parts) : Math.max(given, clear);
  const kind = follows ? 'following' : 'crossing';
  return { kind, first, second, end: second.way.from, parts, given, simulated, from, to: second.departure };
}

function lineMeetings(passages: Passage[]): Meeting[] {
  return [...groupBy(passages, ({ lineTrack }) => lineTrack).values()].flatMap((own) =>
    own
      .sort((a, b) => a.departure - b.departure)
      .slice(1)
      .map((second, index) => onLineTrack(own[index], second)),
  );
}

function arrivalMeetings(passages: Passage[]): Meeting[] {
  return [...groupBy(passages, ({ way }) => way.to.station)].flatMap(([station, own]) => {
    const latest: (Passage | undefined)[] = [];
    return own
      .sort((a, b) => a.arrival - b.arrival)
      .flatMap((second): Meeting[] => {
        const end = second.way.to;
        const first = latest[1 - end.side];
        latest[end.side] = second;
        if (!first) return [];
        const { entryStep } = second.planned.run.path.visits[second.visit + 1];
        const parts = { j1: 0, r: station.times.release, ...approachOf(second, entryStep, second.arrival) };
        const given = end.intervals['successive-arrival'];
        const simulated = given ?? (station.point.simultaneousEntry ? undefined : sumOf(parts));
        if (simulated === undefined && second.arrival > first.planned.departure(first.visit + 1)) return [];
        const [from, to] = [first.arrival, second.arrival];
        return [{ kind: 'successive-arrival', first, second, end, parts, given, simulated, from, to }];
      });
  });
}

function rowOf({ kind, first, second, end, parts, given, simulated, from, to }: Meeting): IntervalRow {
  const { low, high } = end.section;
  return {
    point: end.station.point.code,
    kind,
    towards: (end === low ? high : low).station.point.code,
    first: first.planned.run.train.name,
    second: second.planned.run.train.name,
    ...breakdownOf(parts),
    given_min: given === undefined ? undefined : inMinutes(given),
    simulated_min: simulated === undefined ? undefined : inMinutes(simulated),
    planned_min: inMinutes(to - from),
    at: formatClock(to),
    pairs: 1,
  };
}

/** The intervals between the trains that come after each other in the timetable. Like pairs of runs share a row. */
export function stationIntervals(scenario: Scenario): IntervalsResult {
  // The run after a counted one may be a whole period away.
  const model = compile({ ...scenario, disruptions: [] }, scenario.period);
  const passages = planRuns(model).flatMap(passagesOf);
  const rows = [...lineMeetings(passages), ...arrivalMeetings(passages)]
    .filter(({ first, second }) => first.planned !== second.planned)
    .filter(({ first, second }) => first.planned.run.counted || (!scenario.period && second.planned.run.counted))
    .sort((a, b) => a.end.station.index - b.end.station.index || a.kind.localeCompare(b.kind, 'en') || a.to - b.to)
    .map(rowOf);
  const alike = groupBy(rows, ({ planned_min, at, ...rest }) => JSON.stringify(rest));
  return {
    scenario: scenario.name,
    intervals: [...alike.values()].map((own) => ({
      ...(leastBy(own, ({ planned_min }) => planned_min) as IntervalRow),
      pairs: own.length,
    })),
    warnings: [...scenario.warnings, ...model.doubts].map(describeFault),
  };
}
