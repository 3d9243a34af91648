import type { TrainRun } from '../../plan/model.js';
import type { Delays, RecordedDay, Span } from './days.js';
import type { Hindrance } from './hindrance.js';
import { nodeOf } from './places.js';

// Recorded and simulated days go through this same code, so whatever rounding, gaps and knock-on do to a figure, they do
// to both.

/** How much an observation counts towards primary delay if another train may have been in the way. */
const HINDERED_WEIGHT = 0.05;
/** A smaller loss is not told from a longer least time, however fine the records. */
const LEAST_LOSS = 15;

/** Sums over the spans that tell of a cell. Early counts as on time. */
export class Sums {
  count = 0;
  hindered = 0;
  /** Delays at either end of the span, and the square of the change. */
  before = 0;
  after = 0;
  squares = 0;
  /** Spans that a longer least time would have ended later. */
  pressed = 0;
  /** Weighted by hindrance: the spans, those with a loss that rounding cannot explain, that loss, its power 1.5 and its logarithm. */
  weight = 0;
  losses = 0;
  loss = 0;
  tail = 0;
  logs = 0;
  /** The loss, but for a section only as far as it exceeds those on its legs and stops. */
  unexplained = 0;
  /** The weight, times the legs that share each span. */
  reach = 0;
}

/** By run and event: the time that its least times lose to the timetable since the event before. */
export function gainsOf(run: TrainRun): Float64Array {
  const { timings, minimum, planned } = run.path;
  const lack = (event: number): number => minimum[nodeOf(run, event)] - planned[nodeOf(run, event)];
  return Float64Array.from({ length: 2 * timings.length }, (_, event) =>
    event < 2 ? 0 : lack(event) - lack(event - 1),
  );
}

export interface Yardstick {
  cells: number;
  hindrance: Hindrance;
  gains: Float64Array[];
  resolution: number;
}

export class Statistics {
  readonly cells: Sums[];
  /** The mean delay of each day. */
  readonly days: number[] = [];

  constructor(private readonly yardstick: Yardstick) {
    this.cells = Array.from({ length: yardstick.cells }, () => new Sums());
  }

  /** Adds `delays` at the events that `day` has records of. */
  add({ spans, wholes }: RecordedDay, delays: Delays): void {
    const flags = this.yardstick.hindrance.of(delays);
    let total = 0;
    for (const span of spans) {
      this.addSpan(span, delays, flags, 0);
      total += Math.max(0, (delays[span.run.index] as Float64Array)[span.end]);
    }
    for (const whole of wholes) {
      let inParts = 0;
      for (const part of whole.parts) inParts += this.lossOn(part, delays);
      this.addSpan(whole, delays, flags, inParts);
    }
    this.days.push(total / spans.length);
  }

  /** The delay with which the train would end the span if it lost nothing. */
  private expectedAfter({ run, start, end }: Span, delays: Delays): number {
    if (start === 0) return 0;
    const gains = this.yardstick.gains[run.index];
    let expected = Math.max(0, (delays[run.index] as Float64Array)[start]);
    for (let event = start + 1; event <= end; event++) expected = Math.max(0, expected + gains[event]);
    return expected;
  }

  private lossOn(span: Span, delays: Delays): number {
    const blur = span.start === 0 ? 0 : Math.max(this.yardstick.resolution, LEAST_LOSS);
    return Math.max(0, (delays[span.run.index] as Float64Array)[span.end] - this.expectedAfter(span, delays) - blur);
  }

  private addSpan(span: Span, delays: Delays, flags: Uint8Array[], inParts: number): void {
    const { run, start, end, steps, passed } = span;
    const ofRun = delays[run.index] as Float64Array;
    const before = start === 0 ? 0 : Math.max(0, ofRun[start]);
    const after = Math.max(0, ofRun[end]);
    let isHindered = false;
    for (let event = start + 1; start > 0 && event <= end; event++) isHindered ||= flags[run.index][event] === 1;
    const loss = this.lossOn(span, delays);
    const weight = isHindered ? HINDERED_WEIGHT : 1;
    for (const { cell } of passed?.length ? [...steps, ...passed] : steps) {
      const sums = this.cells[cell.index];
      sums.count++;
      sums.hindered += Number(isHindered);
      sums.before += before;
      sums.after += after;
      sums.squares += (after - before) ** 2;
      if (after > 0 || this.expectedAfter(span, delays) > 0) sums.pressed += isHindered ? 0.5 : 1;
      if (start === 0 && cell !== steps[0].cell) continue;
      sums.weight += weight;
      sums.reach += weight * steps.length;
      if (loss === 0) continue;
      sums.losses += weight;
      sums.loss += weight * loss;
      sums.unexplained += weight * Math.max(0, loss - inParts);
      sums.tail += weight * loss * Math.sqrt(loss);
      sums.logs += weight * Math.log(Math.max(loss, LEAST_LOSS));
    }
  }
}

/** What a round has to go by. */
export interface Comparison {
  recorded: Statistics;
  simulated: Statistics;
}
