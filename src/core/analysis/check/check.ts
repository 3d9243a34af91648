import { english } from '../../messages/wording.js';
import { formatClock } from '../../model/clock.js';
import { groupBy, leastBy } from '../../model/collections.js';
import { describeFault, type Fault, optionError } from '../../model/faults.js';
import type { Scenario } from '../../model/scenario.js';
import { MINUTE, round } from '../../model/units.js';
import { compile, unrunnableTrains } from '../../plan/compile.js';
import type { Model } from '../../plan/model.js';
import { type Conflict, plannedConflicts } from '../timetable/conflicts.js';
import { type PlannedRun, planRuns } from '../timetable/planned-moves.js';
import { pathsOf, shortfallsOf } from '../timetable/running-times.js';
import { type SingleTrackPeriod, singleTrackPeriods } from '../timetable/single-track.js';
import { clockWarnings } from './clock-warnings.js';

export interface Finding {
  /** `cannot-run` stops a run too; with the others it goes ahead. */
  kind: 'cannot-run' | 'plan' | 'running-time' | 'section-period' | 'conflict';
  /** A minor finding is within the tolerance, and does not fail the check. */
  severity: 'fault' | 'minor';
  message: string;
  /** How much time is lacking, where that is the matter. */
  lacks_s: number | null;
}

export interface CheckOptions {
  /** Time that may be lacking without failing the check, in seconds. Default 30, the rounding of a timetable. */
  tolerance?: number;
}

export interface CheckResult {
  scenario: string;
  passed: boolean;
  tolerance_s: number;
  findings: Finding[];
  warnings: string[];
}

export const DEFAULT_TOLERANCE = 30;
/** Less than this, in seconds, is below what the model can tell. */
const NEGLIGIBLE = 0.5;

type Lack = Pick<Finding, 'kind' | 'message'> & { lacks: number };

const minutes = (time: number): number => round(time / MINUTE, 1);
const duration = (time: number): string => (time < 2 * MINUTE ? `${Math.round(time)} s` : `${minutes(time)} min`);

function tightTimes(model: Model): Lack[] {
  return pathsOf(model)
    .flatMap(shortfallsOf)
    .map(({ train, from, to, isStop, minimum, scheduled, source }) => {
      const lacks = minimum - scheduled;
      const problem = `"${train}" needs ${Math.round(minimum)} s ${isStop ? `for its stop at "${to}"` : `from "${from}" to "${to}"`}, but has ${Math.round(scheduled)} s`;
      return {
        kind: 'running-time',
        lacks,
        message: describeFault({ ...source, problem, cure: `Allow ${duration(lacks)} more` }),
      };
    });
}

function overfullSections(runs: PlannedRun[]): Lack[] {
  return [...groupBy(singleTrackPeriods(runs), ({ section }) => section).values()].map((periods) => {
    const { passages, runningTimes, crossingIntervals, needed, available } = leastBy(
      periods,
      (own) => own.available - own.needed,
    ) as SingleTrackPeriod;
    const { from, to } = passages[0].way;
    const parts = `running ${runningTimes.map(minutes).join(' + ')}, crossing ${crossingIntervals.map(minutes).join(' + ')}`;
    const message =
      `The service does not fit the single track ${from.station.point.name} – ${to.station.point.name}: a train each way takes ${minutes(needed)} min (${parts}), ` +
      `but "${passages[2].planned.run.name}" follows "${passages[0].planned.run.name}" after ${minutes(available)} min. ${minutes(needed - available)} min are lacking.`;
    return { kind: 'section-period', lacks: needed - available, message };
  });
}

/** A conflict between two series is told once. */
function conflictsBetweenTrains(model: Model, runs: PlannedRun[]): Lack[] {
  const counted = plannedConflicts(model, runs).filter(({ first, second }) => first.counted || second.counted);
  return [
    ...groupBy(counted, ({ first, second, place }) =>
      JSON.stringify([first.train.name, second.train.name, place]),
    ).values(),
  ].map((repeats) => {
    const { first, second, place, over, time, overlap } = leastBy(
      repeats,
      (own) => -round(own.overlap, 1) - Number(own.second.counted) / 100,
    ) as Conflict;
    const again = repeats.length > 1 ? ` The two series meet there ${repeats.length} times.` : '';
    const message = `${formatClock(time)} ${place}: "${second.name}" comes ${duration(overlap)} too soon after "${first.name}" (${over}).${again}`;
    return { kind: 'conflict', lacks: overlap, message };
  });
}

function withoutTrains(scenario: Scenario, names: Set<string>): Scenario {
  return {
    ...scenario,
    trains: scenario.trains.filter(({ name }) => !names.has(name)),
    links: scenario.links.filter(({ fromTrain, toTrain }) => !names.has(fromTrain) && !names.has(toTrain)),
    ...(names.size > 0 ? { window: undefined, disruptions: [] } : {}),
  };
}

/** What is wrong with the timetable before any delay: trains that cannot run, times too short, and conflicts. */
export function check(scenario: Scenario, { tolerance = DEFAULT_TOLERANCE }: CheckOptions = {}): CheckResult {
  if (!(tolerance >= 0))
    throw optionError('option tolerance', `it cannot be ${tolerance}`, 'Give a number of seconds from 0');
  const asFindings = (kind: Finding['kind'], faults: Fault[]): Finding[] =>
    faults.map((fault) => ({ kind, severity: 'fault', message: describeFault(fault), lacks_s: null }));
  const unrunnable = unrunnableTrains(scenario);
  const findings = asFindings('cannot-run', unrunnable.faults);
  // The other trains are still checked, so that everything is seen in one go.
  const rest = withoutTrains(scenario, new Set([...unrunnable.trains].map(({ name }) => name)));
  const warnings = scenario.warnings.map(describeFault);
  if (rest.trains.length > 0) {
    const model = compile(rest);
    const runs = planRuns(model);
    warnings.push(...clockWarnings(model).map(english));
    findings.push(...asFindings('plan', model.doubts));
    for (const { kind, message, lacks } of [
      ...tightTimes(model),
      ...overfullSections(runs),
      ...conflictsBetweenTrains(model, runs),
    ]) {
      if (lacks >= NEGLIGIBLE)
        findings.push({
          kind,
          severity: Math.round(lacks) > tolerance ? 'fault' : 'minor',
          message,
          lacks_s: round(lacks, 1),
        });
    }
  }
  return {
    scenario: scenario.name,
    passed: findings.every(({ severity }) => severity === 'minor'),
    tolerance_s: tolerance,
    findings,
    warnings,
  };
}
