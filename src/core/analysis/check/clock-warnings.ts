import { type Message, message, namesUpTo, type Value } from '../../messages/message.js';
import { formatClock } from '../../model/clock.js';
import { groupBy } from '../../model/collections.js';
import { faultAt, faultMessage } from '../../model/faults.js';
import { firstDeparture } from '../../model/scenario.js';
import { DAY } from '../../model/units.js';
import { type Model, plannedArrival, plannedDeparture, type TimeSpan, type TrainRun } from '../../plan/model.js';
import { isDaily } from '../capacity/windows.js';

// To the simulation 00:10 and 24:10 are a day apart, though a planner may mean the same moment by both.

const MOST_NAMED = 3;

const spanOf = (run: TrainRun): TimeSpan => ({
  start: firstDeparture(run.train) + run.offset,
  end: plannedArrival(run, run.path.visits.length - 1),
});
const overlap = (a: TimeSpan, b: TimeSpan, shift = 0): boolean => a.start + shift < b.end && b.start < a.end + shift;

function namesOf(runs: TrainRun[]): Value {
  return namesUpTo(
    MOST_NAMED,
    runs.map(({ name }) => name),
  );
}

function uncountedWarnings({ scenario: { window }, runs }: Model): Message[] {
  if (!window) return [];
  const isWithin = (time: number): boolean => time >= window.start && time < window.end;
  const missed = runs.filter((run) => !run.counted && [DAY, -DAY].some((day) => isWithin(spanOf(run).start + day)));
  if (missed.length === 0) return [];
  return [message('midnight.not-counted', { trains: namesOf(missed) })];
}

/** Runs that would be in one section at once if the day repeated. */
function unmetWarnings({ runs }: Model): Message[] {
  const sectionRuns = runs.flatMap((run) =>
    run.path.visits.slice(0, -1).map(({ outbound }, visit) => ({
      run,
      section: outbound?.section,
      start: plannedDeparture(run, visit),
      end: plannedArrival(run, visit + 1),
    })),
  );
  const dayEnd = DAY + sectionRuns.reduce((earliest, { start }) => Math.min(earliest, start), Infinity);
  const bySection = groupBy(sectionRuns, ({ section }) => section);
  for (const late of sectionRuns.filter(({ end }) => end > dayEnd)) {
    const early = bySection
      .get(late.section)
      ?.find((other) => overlap(other, late, DAY) && (other.run.counted || late.run.counted));
    if (early)
      return [
        message('midnight.never-meet', {
          late: late.run.name,
          lateTime: formatClock(late.start),
          early: early.run.name,
          earlyTime: formatClock(early.start),
        }),
      ];
  }
  return [];
}

function idleDisruptionWarnings({ scenario, runs }: Model): Message[] {
  const spans = runs.filter(({ counted }) => counted).map(spanOf);
  const start = spans.reduce((earliest, span) => Math.min(earliest, span.start), Infinity);
  const end = spans.reduce((latest, span) => Math.max(latest, span.end), -Infinity);
  const problem = message('midnight.idle-disruption', { start: formatClock(start), end: formatClock(end) });
  return scenario.disruptions
    .filter((disruption) => disruption.kind !== 'hold' && !overlap(disruption, { start, end }))
    .map(({ source }) => faultMessage(faultAt(source, 'start', problem, message('midnight.check-times'))));
}

/** Where times that may be meant to coincide do not. */
export function clockWarnings(model: Model): Message[] {
  return [
    ...(isDaily(model) ? [...uncountedWarnings(model), ...unmetWarnings(model)] : []),
    ...idleDisruptionWarnings(model),
  ];
}

/** The same for a train that is not in the timetable, and runs during `span`. */
export function otherDayWarnings(model: Model, span: TimeSpan): Message[] {
  if (!isDaily(model)) return [];
  const unseen = model.runs.filter((run) => [DAY, -DAY].some((day) => overlap(spanOf(run), span, day)));
  if (unseen.length === 0) return [];
  return [message('midnight.unseen-by-path', { trains: namesOf(unseen) })];
}
