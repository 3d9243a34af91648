import { type Worded, worded } from '../../messages/wording.js';
import { formatClock } from '../../model/clock.js';
import { groupBy, leastBy } from '../../model/collections.js';
import { faultMessage } from '../../model/faults.js';
import type { IntervalKind, Scenario } from '../../model/scenario.js';
import { compile } from '../../plan/compile.js';
import type { SectionEnd } from '../../railway/layout.js';
import {
  givenArrivalInterval,
  givenLineInterval,
  lineIntervalKind,
  lineIntervalStart,
  separatesArrivals,
  usableAfter,
} from '../../signalling/separation.js';
import type { Blocking } from '../../signalling/stairway.js';
import { leadOf, plannedTracks } from '../../signalling/steps.js';
import { type PlannedSection, planRuns, sectionsOf } from '../timetable/planned-moves.js';
import {
  type Succession,
  sharedBlockings,
  successiveArrivals,
  successiveDepartures,
} from '../timetable/planned-separation.js';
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

export interface IntervalsResult extends Worded<'warning'> {
  scenario: string;
  intervals: IntervalRow[];
}

/** Two runs, of which the second must keep an interval after the first. Times are in seconds. */
interface Meeting {
  kind: IntervalKind;
  first: PlannedSection;
  second: PlannedSection;
  end: SectionEnd;
  parts: Parts;
  given: number | undefined;
  simulated: number | undefined;
  /** The two moments that the interval lies between. */
  from: number;
  to: number;
}

/** The second train's share: its route of `step` is set, and it gets from its braking point to where it is at `time`. */
function approachOf({ planned }: PlannedSection, step: number, time: number): Pick<Parts, 'p' | 'j2' | 'd'> {
  const { path } = planned.run;
  const d = path.steps[step].reaction;
  // An entry into a junction holds nothing of its pairs, and is needed together with the exit.
  const { needed } = planned.stairway.find((blocking) => blocking.step >= step) ?? { needed: time };
  return { p: leadOf(path, plannedTracks(planned.run), step) - d, j2: time - needed, d };
}

/** The second train is the next onto the first one's line track, from either end. */
function onLineTrack([first, second]: Succession): Meeting {
  const shared = sharedBlockings(first, second);
  const decisive = leastBy(shared, ({ to }) => -to) as Blocking;
  const from = lineIntervalStart(first.way, second.way, first.arrival, first.firstBlockCleared);
  const parts = {
    j1: decisive.cleared - from,
    r: decisive.to - decisive.cleared,
    ...approachOf(second, second.blocking.step, second.departure),
  };
  const given = givenLineInterval(first.way, second.way);
  const clear =
    Math.max(...shared.map(({ cleared, to }) => usableAfter(cleared, to, parts.p + parts.d, true))) - from + parts.j2;
  const simulated = given === undefined ? sumOf(parts) : Math.max(given, clear);
  const kind = lineIntervalKind(first.way, second.way);
  return { kind, first, second, end: second.way.from, parts, given, simulated, from, to: second.departure };
}

function onArrival([first, second]: Succession): Meeting[] {
  const end = second.way.to;
  if (!separatesArrivals(end) && second.arrival > first.planned.departure(first.visit + 1)) return [];
  const { entryStep } = second.planned.run.path.visits[second.visit + 1];
  const parts = { j1: 0, r: end.station.times.release, ...approachOf(second, entryStep, second.arrival) };
  const given = givenArrivalInterval(end);
  const simulated = separatesArrivals(end) ? (given ?? sumOf(parts)) : undefined;
  return [
    {
      kind: 'successive-arrival',
      first,
      second,
      end,
      parts,
      given,
      simulated,
      from: first.arrival,
      to: second.arrival,
    },
  ];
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
  const sections = planRuns(model).flatMap(sectionsOf);
  const rows = [...successiveDepartures(sections).map(onLineTrack), ...successiveArrivals(sections).flatMap(onArrival)]
    .filter(({ first, second }) => first.planned !== second.planned)
    .filter(({ first, second }) => first.planned.run.counted || (!scenario.period && second.planned.run.counted))
    .sort((a, b) => a.end.station.index - b.end.station.index || a.kind.localeCompare(b.kind, 'en') || a.to - b.to)
    .map(rowOf);
  const alike = groupBy(rows, ({ planned_min, at, ...rest }) => JSON.stringify(rest));
  return {
    scenario: scenario.name,
    intervals: [...alike.values()].map((pairs) => ({
      ...(leastBy(pairs, ({ planned_min }) => planned_min) as IntervalRow),
      pairs: pairs.length,
    })),
    ...worded('warning', [...scenario.warnings, ...model.doubts].map(faultMessage)),
  };
}
