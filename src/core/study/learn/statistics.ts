import type { TrainRun } from '../../plan/model.js';
import type { Delays, RecordedDay } from './days.js';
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
  punctual = 0;
  /** Spans that a longer least time would have ended later. */
  pressed = 0;
  /** Weighted by hindrance: the spans, those with a loss that rounding cannot explain, that loss, and its power 1.5. */
  weight = 0;
  losses = 0;
  loss = 0;
  tail = 0;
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
  punctuality: number;
}

export class Statistics {
  readonly cells: Sums[];
  /** The mean delay of each day. */
  readonly days: number[] = [];

  constructor(private readonly yardstick: Yardstick) {
    this.cells = Array.from({ length: yardstick.cells }, () => new Sums());
  }

  /** Adds `delays` at the events that `day` has records of. */
  add({ spans }: RecordedDay, delays: Delays): void {
    const { hindrance, gains, resolution, punctuality } = this.yardstick;
    const flags = hindrance.of(delays);
    let total = 0;
    for (const { run, start, end, steps } of spans) {
      const ofRun = delays[run.index] as Float64Array;
      const [before, after] = [start === 0 ? 0 : Math.max(0, ofRun[start]), Math.max(0, ofRun[end])];
      let [expected, isHindered] = [before, false];
      for (let event = start + 1; start > 0 && event <= end; event++) {
        expected = Math.max(0, expected + gains[run.index][event]);
        isHindered ||= flags[run.index][event] === 1;
      }
      const loss = start === 0 ? after : after - expected - Math.max(resolution, LEAST_LOSS);
      const weight = isHindered ? HINDERED_WEIGHT : 1;
      total += after;
      for (const { cell } of steps) {
        const sums = this.cells[cell.index];
        sums.count++;
        sums.hindered += Number(isHindered);
        sums.before += before;
        sums.after += after;
        sums.squares += (after - before) ** 2;
        sums.punctual += Number(after <= punctuality);
        if (after > 0 || expected > 0) sums.pressed += isHindered ? 0.5 : 1;
        sums.weight += weight;
        if (loss <= 0) continue;
        sums.losses += weight;
        sums.loss += weight * loss;
        sums.tail += weight * loss * Math.sqrt(loss);
      }
    }
    this.days.push(total / spans.length);
  }
}

/** What a round has to go by. */
export interface Comparison {
  recorded: Statistics;
  simulated: Statistics;
}
