import { groupBy } from '../../model/collections.js';
import type { Model, TrainRun } from '../../plan/model.js';
import type { MatchedRecords } from '../records/match.js';
import { type Cell, type Places, type Step, seen } from './places.js';

/** A run from one recorded event to its next, or from outside to its first. */
export interface Span {
  run: TrainRun;
  /** Events of the run; an entry starts at 0. */
  start: number;
  end: number;
  /** The steps that it tells of. Across a gap in the records those are the legs, and not the stops between them. */
  steps: Step[];
  /** Of an entry that is first recorded further on: the legs up to there, as far as other records tell of them. */
  passed?: Step[];
  /** The last cell of the span before it. */
  follows: Cell | undefined;
}

/** A section whose ends are both recorded, and the spans within it, which tell of two legs or more. */
export interface Whole extends Span {
  parts: Span[];
}

/** The delays of one day, by run and event; NaN where there is no record. */
export type Delays = (Float64Array | undefined)[];

export interface RecordedDay {
  name: string;
  delays: Delays;
  spans: Span[];
  wholes: Whole[];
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

function wholesOf(spans: Span[], sections: Step[]): Whole[] {
  return sections.flatMap((section) => {
    const { run, start, end } = section;
    const parts = spans.filter((span) => span.start >= start && span.end <= end);
    const legs = parts.filter(({ steps }) => steps[0].cell.place.kind === 'running');
    // With one block the engine has the whole delay fall on the first leg, which can hold it by itself.
    const { exitStep, lastBlockStep } = run.path.visits[run.path.timings[start >> 1].visit];
    const isWhole =
      lastBlockStep > exitStep && legs.length > 1 && parts[0].start === start && parts[parts.length - 1].end === end;
    return isWhole ? [{ run, start, end, steps: [section], follows: undefined, parts }] : [];
  });
}

/** Whether the first record is no further than the train's second point, so that it is mostly entry delay. */
export const isNearEntry = ({ run, end }: Span, { steps }: Places): boolean => end <= steps[run.index][1].end + 1;

/** Marks the cells that are seen. A first record far from the entry counts only where most are no nearer. */
export function recordedDays(model: Model, places: Places, records: MatchedRecords): RecordedDay[] {
  const byName = new Map(model.runs.map((run) => [run.name, run]));
  const days = [...groupBy(records.runs, ({ day }) => day)].map(([name, recorded]): RecordedDay => {
    const day: RecordedDay = { name, delays: model.runs.map(() => undefined), spans: [], wholes: [] };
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
      if (!run.counted) continue;
      const spans = spansOf(run, delays, places.steps[run.index]);
      day.spans.push(...spans);
      day.wholes.push(...wholesOf(spans, places.sections[run.index]));
    }
    return day;
  });
  const entries = days.flatMap(({ spans }) => spans.filter(({ start }) => start === 0));
  const hasNear = new Set(
    [...groupBy(entries, ({ steps }) => steps[0].cell)]
      .filter(([, spans]) => 2 * spans.filter((span) => isNearEntry(span, places)).length > spans.length)
      .map(([cell]) => cell),
  );
  for (const day of days) {
    day.spans = day.spans.filter(
      (span) => span.start > 0 || isNearEntry(span, places) || !hasNear.has(span.steps[0].cell),
    );
    for (const { steps } of [...day.spans, ...day.wholes]) for (const { cell } of steps) cell.isSeen = true;
  }
  // Where trains are first seen with less delay than those legs alone would give, no entry delay can mend it.
  for (const span of days.flatMap(({ spans }) => spans.filter(({ start, end }) => start === 0 && end > 1))) {
    span.passed = places.steps[span.run.index].filter(
      ({ end, cell }) => end <= span.end && cell.place.kind === 'running' && seen(cell.pattern.cells).length > 0,
    );
    for (const { cell } of span.passed) cell.isSeen = true;
  }
  for (const { run, start, end, cell } of places.sections.flat())
    cell.isCovered ||= places.steps[run.index].some(
      (step) => step.cell.isSeen && step.cell.place.kind === 'running' && step.start < end && step.end > start,
    );
  return days.filter(({ spans }) => spans.length > 0);
}
