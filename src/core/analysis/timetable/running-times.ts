import { type Worded, worded } from '../../messages/wording.js';
import { faultMessage, type Source } from '../../model/faults.js';
import type { Call, Scenario } from '../../model/scenario.js';
import { MINUTE, round, TIME_TOLERANCE } from '../../model/units.js';
import { compile } from '../../plan/compile.js';
import type { Model } from '../../plan/model.js';
import type { GuessedWay } from '../../railway/layout.js';
import type { Path, Timing } from '../../signalling/path.js';
import type { RunningTimeRow } from '../balance/rows.js';

/** The path of each train of the timetable, by its first counted run if it has one. */
export function pathsOf({ scenario, runs }: Model): Path[] {
  const paths = new Map([...runs, ...runs.filter((run) => run.counted).reverse()].map((run) => [run.train, run.path]));
  return scenario.trains.flatMap((train) => paths.get(train) ?? []);
}

/** Seconds as timetables give them: in minutes, rounded up to halves. */
export const upToHalfMinutes = (time: number): number => Math.ceil((time - TIME_TOLERANCE) / (MINUTE / 2)) / 2 + 0;

/** From the departure of each row of the timetable to the arrival of the next. Blank times are as interpolated. */
function runningTimes(model: Model): RunningTimeRow[] {
  return pathsOf(model).flatMap(({ route, timings, minimum, planned }) => {
    const rows = timings.filter(({ row }) => row !== undefined);
    return rows.slice(1).map((to, index) => {
      const from = rows[index];
      const between = (times: Float64Array): number => round(times[to.arrivalNode] - times[from.departureNode], 1);
      return {
        train: route.train.name,
        from: from.point,
        to: to.point,
        minimum_s: between(minimum),
        scheduled_s: between(planned),
        rounded_min: upToHalfMinutes(between(minimum)),
      };
    });
  });
}

export interface RuntimeResult extends Worded<'warning'> {
  scenario: string;
  running_times: RunningTimeRow[];
}

export function runtime(scenario: Scenario): RuntimeResult {
  // Without its window, a repeating timetable has a run of every train.
  const model = compile({ ...scenario, window: undefined, disruptions: [] });
  return {
    scenario: scenario.name,
    running_times: runningTimes(model),
    ...worded('warning', [...scenario.warnings, ...model.doubts].map(faultMessage)),
  };
}

/** A run or a stop between two given times, for which the timetable allows less than it takes. */
export interface Shortfall {
  train: string;
  from: string;
  to: string;
  isStop: boolean;
  minimum: number;
  scheduled: number;
  source: Source;
  /** The guesses at the train's way between the two. */
  guesses: GuessedWay[];
}

export function shortfallsOf({ route, timings, minimum, planned }: Path): Shortfall[] {
  const callOf = ({ row }: Timing): Call | undefined => (row === undefined ? undefined : route.train.calls[row]);
  const given = timings.flatMap((timing, index): { timing: Timing; node: number }[] => [
    ...(callOf(timing)?.arrival !== undefined && index > 0 ? [{ timing, node: timing.arrivalNode }] : []),
    ...(callOf(timing)?.departure !== undefined && index < timings.length - 1
      ? [{ timing, node: timing.departureNode }]
      : []),
  ]);
  return given
    .slice(1)
    .map((to, index) => {
      const from = given[index];
      return {
        train: route.train.name,
        from: from.timing.point,
        to: to.timing.point,
        isStop: from.timing === to.timing,
        minimum: minimum[to.node] - minimum[from.node],
        scheduled: planned[to.node] - planned[from.node],
        source: callOf(to.timing)?.source as Source,
        guesses: (route.guesses ?? []).filter(({ call }) =>
          route.train.calls.slice(from.timing.row, to.timing.row).includes(call),
        ),
      };
    })
    .filter((leg) => leg.minimum > leg.scheduled);
}
