import { formatClock } from '../../model/clock.js';
import { groupBy, listUpTo } from '../../model/collections.js';
import { describeFault } from '../../model/faults.js';
import { firstDeparture } from '../../model/scenario.js';
import { DAY } from '../../model/units.js';
import { type Model, plannedArrival, plannedDeparture, type TimeSpan, type TrainRun } from '../../plan/model.js';
import { isDaily } from '../capacity/windows.js';

// To the simulation 00:10 and 24:10 are a day apart, though a planner may mean the same moment by both.

const MOST_NAMED = 3;
const CURE = 'Write times after midnight as 24:10, or set period_min: 1440 if the timetable runs every day.';

const spanOf = (run: TrainRun): TimeSpan => ({
  start: firstDeparture(run.train) + run.offset,
  end: plannedArrival(run, run.path.visits.length - 1),
});
const overlap = (a: TimeSpan, b: TimeSpan, shift = 0): boolean => a.start + shift < b.end && b.start < a.end + shift;

function namesOf(runs: TrainRun[]): string {
  return listUpTo(
    MOST_NAMED,
    runs.map(({ name }) => name),
  );
}

function uncountedWarnings({ scenario: { window }, runs }: Model): string[] {
  if (!window) return [];
  const isWithin = (time: number): boolean => time >= window.start && time < window.end;
  const missed = runs.filter((run) => !run.counted && [DAY, -DAY].some((day) => isWithin(spanOf(run).start + day)));
  if (missed.length === 0) return [];
  return [`Not counted, as they start at the window's time of day but on another day: ${namesOf(missed)}. ${CURE}`];
}

/** Runs that would be in one section at once if the day repeated. */
function unmetWarnings({ runs }: Model): string[] {
  const passages = runs.flatMap((run) =>
    run.path.visits.slice(0, -1).map(({ outbound }, visit) => ({
      run,
      section: outbound?.section,
      start: plannedDeparture(run, visit),
      end: plannedArrival(run, visit + 1),
    })),
  );
  const dayEnd = DAY + passages.reduce((earliest, { start }) => Math.min(earliest, start), Infinity);
  const bySection = groupBy(passages, ({ section }) => section);
  for (const late of passages.filter(({ end }) => end > dayEnd)) {
    const early = bySection
      .get(late.section)
      ?.find((own) => overlap(own, late, DAY) && (own.run.counted || late.run.counted));
    if (early)
      return [
        `"${late.run.name}" at ${formatClock(late.start)} and "${early.run.name}" at ${formatClock(early.start)} share a section, but count as a day apart and never meet. ${CURE}`,
      ];
  }
  return [];
}

function idleDisruptionWarnings({ scenario, runs }: Model): string[] {
  const spans = runs.filter(({ counted }) => counted).map(spanOf);
  const start = spans.reduce((earliest, own) => Math.min(earliest, own.start), Infinity);
  const end = spans.reduce((latest, own) => Math.max(latest, own.end), -Infinity);
  return scenario.disruptions
    .filter((own) => own.kind !== 'hold' && !overlap(own, { start, end }))
    .map(({ source }) =>
      describeFault({
        ...source,
        column: 'start',
        problem: `the disruption lies outside the times of the counted trains, ${formatClock(start)}-${formatClock(end)}`,
        cure: 'Check its times, and write those after midnight as 24:10',
      }),
    );
}

/** Where times that may be meant to coincide do not. */
export function clockWarnings(model: Model): string[] {
  return [
    ...(isDaily(model) ? [...uncountedWarnings(model), ...unmetWarnings(model)] : []),
    ...idleDisruptionWarnings(model),
  ];
}

/** The same for a train that is not in the timetable, and runs during `span`. */
export function otherDayWarnings(model: Model, span: TimeSpan): string[] {
  if (!isDaily(model)) return [];
  const unseen = model.runs.filter((run) => [DAY, -DAY].some((day) => overlap(spanOf(run), span, day)));
  if (unseen.length === 0) return [];
  return [`The path takes no account of trains at its time of day on another day: ${namesOf(unseen)}. ${CURE}`];
}
