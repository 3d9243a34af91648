import { groupBy } from '../../model/collections.js';
import type { Model, TrainRun } from '../../plan/model.js';
import type { MatchedRecords } from '../records/match.js';
import type { Cell, Places, Step } from './places.js';

/** A run from one recorded event to its next, or from outside to its first. */
export interface Span {
  run: TrainRun;
  /** Events of the run; an entry starts at 0. */
  start: number;
  end: number;
  /** The steps that it tells of. Across a gap in the records those are the legs, and not the stops between them. */
  steps: Step[];
  /** The last cell of the span before it. */
  follows: Cell | undefined;
}

/** The delays of one day, by run and event; NaN where there is no record. */
export type Delays = (Float64Array | undefined)[];

export interface RecordedDay {
  name: string;
  delays: Delays;
  spans: Span[];
}

function spansOf(run: TrainRun, delays: Float64Array, steps: Step[]): Span[] {
  const spans: Span[] = [];
  let start = 0;
  for (const end of new Set(steps.flatMap((step) => [step.start, step.end]))) {
    if (end === 0 || Number.isNaN(delays[end])) continue;
    const within = steps.filter((step) => step.start >= start && step.end <= end);
    const told =
      start === 0 ? [steps[0]] : within.filter(({ cell }) => within.length === 1 || cell.place.kind === 'running');
    if (told.length > 0) spans.push({ run, start, end, steps: told, follows: spans.at(-1)?.steps.at(-1)?.cell });
    start = end;
  }
  return spans;
}

/** Whether the first record is no further than the train's second point, so that it is mostly entry delay. */
export const isNearEntry = ({ run, end }: Span, { steps }: Places): boolean => end <= steps[run.index][1].end + 1;

/** Marks the cells that are seen. A first record far from the entry counts only where there is no nearer one. */
export function recordedDays(model: Model, places: Places, records: MatchedRecords): RecordedDay[] {
  const byName = new Map(model.runs.map((run) => [run.name, run]));
  const days = [...groupBy(records.runs, ({ day }) => day)].map(([name, recorded]): RecordedDay => {
    const day: RecordedDay = { name, delays: model.runs.map(() => undefined), spans: [] };
    for (const { run: matched, arrival, departure } of recorded) {
      const run = byName.get(matched.name) as TrainRun;
      const delays = Float64Array.from(
        run.path.timings.flatMap(({ stops }, timing) => {
          const [comes, goes] = [arrival[timing], departure[timing]];
          // A passing train has one time, under either name.
          return stops ? [comes ?? NaN, goes ?? NaN] : [comes ?? goes ?? NaN, goes ?? comes ?? NaN];
        }),
      );
      day.delays[run.index] = delays;
      if (run.counted) day.spans.push(...spansOf(run, delays, places.steps[run.index]));
    }
    return day;
  });
  const entries = days.flatMap(({ spans }) => spans.filter(({ start }) => start === 0));
  const hasNear = new Set(entries.filter((span) => isNearEntry(span, places)).map(({ steps }) => steps[0].cell));
  for (const day of days) {
    day.spans = day.spans.filter(
      (span) => span.start > 0 || isNearEntry(span, places) || !hasNear.has(span.steps[0].cell),
    );
    for (const { steps } of day.spans) for (const { cell } of steps) cell.isSeen = true;
  }
  return days.filter(({ spans }) => spans.length > 0);
}
