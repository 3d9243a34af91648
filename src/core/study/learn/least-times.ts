import { mean, quantile, sum } from 'simple-statistics';
import { getOrCreate } from '../../model/collections.js';
import { clamp, MINUTE } from '../../model/units.js';
import type { RecordedDay } from './days.js';
import type { Hindrance } from './hindrance.js';
import { type Cell, type Pattern, seen } from './places.js';
import type { Comparison } from './statistics.js';

// Least times are set so that the simulated mean delay follows the recorded one from point to point.

const DAMPING = 0.7;
const LARGEST_STEP = MINUTE;
/** How far, as a standard deviation, a least time is expected to lie from the scenario's. */
const DOUBT = MINUTE;
/** The share of a miss at one point that is left to the places after the next. Without it, small misses would add up. */
const LEFT_OVER = 0.7;
/** A round that leaves more than this share of the miss was too careful. */
const SLOW = 0.7;
const NOTICEABLE = 0.05;
const TELLING = 2;
const ENOUGH_TO_PROVE = 10;
const SHORTEST_RUN = 6;

/**
 * Starts from what late, unhindered trains took. A least time stays within a step of what half of all trains took, and not
 * much shorter than the quickest took.
 */
export function startLeastTimes(
  patterns: Pattern[],
  days: RecordedDay[],
  hindrance: Hindrance,
  resolution: number,
): void {
  const [taken, hurried] = [new Map<Pattern, number[]>(), new Map<Pattern, number[]>()];
  // Only a late train shows that it can do better than the scenario says.
  const tested = new Set<Pattern>();
  for (const { spans, delays } of days) {
    const flags = hindrance.of(delays);
    for (const { run, start, end, steps, passed = [] } of spans) {
      const startsLate = start > 0 && (delays[run.index] as Float64Array)[start] > 0;
      for (const { cell } of startsLate ? steps : passed) tested.add(cell.pattern);
      const [{ cell, planned, ...step }] = steps;
      if (start === 0 || step.start !== start || step.end !== end) continue;
      const [before, after] = [start, end].map((event) => (delays[run.index] as Float64Array)[event]);
      getOrCreate(taken, cell.pattern, () => []).push(planned + after - before);
      if (before > Math.max(resolution, MINUTE) && !flags[run.index][end])
        getOrCreate(hurried, cell.pattern, () => []).push(planned + after - before);
    }
  }
  for (const pattern of patterns) {
    const { given, place, cells } = pattern;
    const times = taken.get(pattern);
    const [lowest, highest] = times
      ? [quantile(times, 0.02) - Math.max(resolution, SHORTEST_RUN), quantile(times, 0.5) + resolution]
      : [given / 2, 2 * given];
    const isRun = place.kind === 'running';
    const hasVehicle = isRun && !cells[0].steps[0].run.path.vehicle.isGeneric;
    pattern.lowest = hasVehicle ? 0 : Math.max(isRun ? SHORTEST_RUN : 0, Math.min(given, lowest));
    if (!tested.has(pattern) && !hasVehicle)
      pattern.lowest = Math.max(pattern.lowest, Math.min(given, cells[0].steps[0].planned));
    pattern.highest = Math.max(given, highest, pattern.lowest);
    const quick = hurried.get(pattern);
    if (!quick || pattern.isFixed) continue;
    if (quick.length >= ENOUGH_TO_PROVE)
      pattern.proven = Math.min(pattern.highest, quantile(quick, 0.25) - Math.max(resolution, MINUTE / 2));
    const long = quantile(quick, 0.8);
    pattern.least = clamp(mean([given, ...quick.map((time) => Math.min(time, long))]), pattern.lowest, pattern.highest);
  }
}

/** How the cells follow each other: by cell, how many of its spans come from each other one. */
function predecessorsOf(days: RecordedDay[]): Map<Cell, Map<Cell, number>> {
  const predecessors = new Map<Cell, Map<Cell, number>>();
  for (const { steps, follows } of days.flatMap(({ spans }) => spans))
    for (const { cell } of follows ? steps : []) {
      const counts = getOrCreate(predecessors, cell, () => new Map<Cell, number>());
      counts.set(follows as Cell, (counts.get(follows as Cell) ?? 0) + 1);
    }
  return predecessors;
}

/** How many legs share the spans of each cell, on average. */
function sharersOf(days: RecordedDay[]): Map<Cell, number> {
  const lengths = new Map<Cell, number[]>();
  for (const { steps, passed = [] } of days.flatMap(({ spans }) => spans))
    for (const sharing of [steps, passed])
      for (const { cell } of sharing) getOrCreate(lengths, cell, () => []).push(sharing.length);
  return new Map([...lengths].map(([cell, all]) => [cell, mean(all)]));
}

export class LeastTimeLearner {
  private readonly predecessors: Map<Cell, Map<Cell, number>>;
  private readonly sharers: Map<Cell, number>;
  /** Each after those that lead to it, as far as a circle allows. */
  private readonly order: Pattern[] = [];
  /** By how much knock-on multiplies a change of all trains' delay, and the last miss in that. */
  private multiplier = 2;
  private lastMiss = NaN;
  private readonly steps = new Map<Pattern | Cell, { pace: number; step: number }>();

  constructor(patterns: Pattern[], days: RecordedDay[]) {
    this.predecessors = predecessorsOf(days);
    this.sharers = sharersOf(days);
    const met = new Set<Pattern>();
    const visit = (pattern: Pattern): void => {
      if (met.has(pattern)) return;
      met.add(pattern);
      for (const cell of pattern.cells)
        for (const before of this.predecessors.get(cell)?.keys() ?? []) visit(before.pattern);
      this.order.push(pattern);
    };
    patterns.forEach(visit);
  }

  /** Rounding makes the mean delay of punctual trains jump, so a step that turns back is halved. */
  private paced(subject: Pattern | Cell, step: number): number {
    const last = this.steps.get(subject) ?? { pace: 1, step };
    const pace = step * last.step < 0 ? last.pace / 2 : Math.min(1, 1.3 * last.pace);
    this.steps.set(subject, { pace, step });
    return pace * step;
  }

  /**
   * One step of Newton's method, in running order, so that each place allows for what the changes before it will do.
   * `added` is what this round has added to a cell's mean primary delay.
   */
  learn({ recorded, simulated }: Comparison, added: (cell: Cell) => number): void {
    const level = mean(simulated.days);
    const common = mean(recorded.days) - level;
    // On a full line a little more delay brings much more knock-on, which shows as a step that overshoots.
    if (common * this.lastMiss < 0 && Math.abs(common) > NOTICEABLE * level)
      this.multiplier *= 1 + Math.min(1, Math.abs(common / this.lastMiss));
    else if (common / this.lastMiss > SLOW) this.multiplier = Math.max(1, this.multiplier * SLOW);
    this.lastMiss = common;
    const byKnockOn = level > 0 ? (1 - 1 / this.multiplier) * Math.min(1, common / level) : 0;
    const foreseen = new Map<Cell, number>();
    for (const pattern of this.order) {
      const rows = seen(pattern.cells).map((cell) => {
        const [real, made] = [recorded.cells[cell.index], simulated.cells[cell.index]];
        const missIn = (key: 'before' | 'after'): number =>
          made.count > 0 ? DAMPING * (real[key] / real.count - ((1 + byKnockOn) * made[key]) / made.count) : 0;
        const from = [...(this.predecessors.get(cell) ?? [])];
        const brought = sum(from.map(([before, count]) => count * (foreseen.get(before) ?? 0))) / real.count;
        const sharers = this.sharers.get(cell) as number;
        const pressed = made.pressed / Math.max(1, made.count);
        const coming = pressed * brought + sharers * added(cell);
        const miss = missIn('after') - coming - LEFT_OVER * pressed * (missIn('before') - brought);
        const variance = Math.max(1, real.squares / real.count - ((real.after - real.before) / real.count) ** 2);
        // One record shows no scatter, so the scenario's doubt stands in for one more.
        const precision = real.count / ((variance * real.count + DOUBT ** 2) / (real.count + 1));
        // More trains are pressed for time than rounded records show, and more will be after a step.
        const [response, bold] = [sharers * pressed, (sharers * (1 + pressed)) / 2];
        return { cell, coming, miss, response, bold, precision, was: pattern.least + cell.offset };
      });
      if (!pattern.isFixed) {
        const pull = (DAMPING * (pattern.given - pattern.least)) / DOUBT ** 2;
        const slope = sum(rows.map(({ precision, response, miss }) => precision * response * miss)) + pull;
        const curvature = sum(rows.map(({ precision, response, bold }) => precision * response * bold)) + DOUBT ** -2;
        const step = clamp(slope / curvature, -LARGEST_STEP, LARGEST_STEP);
        pattern.least = clamp(
          pattern.least + this.paced(pattern, step),
          Math.max(pattern.lowest, pattern.proven ?? 0),
          pattern.highest,
        );
        pattern.error = (sum(rows.map(({ precision, response }) => precision * response ** 2)) + DOUBT ** -2) ** -0.5;
        for (const { cell, miss, bold, response, precision } of rows.length > 1 ? rows : []) {
          const wished = cell.offset + (miss / bold - step) / DAMPING;
          const told = Math.sign(wished) * Math.max(0, Math.abs(wished) - TELLING / (response * Math.sqrt(precision)));
          const change = DAMPING * clamp(told - cell.offset, -LARGEST_STEP, LARGEST_STEP);
          cell.offset =
            clamp(
              pattern.least + (told === 0 ? 0 : cell.offset + this.paced(cell, change)),
              pattern.lowest,
              pattern.highest,
            ) - pattern.least;
        }
      }
      for (const { cell, coming, response, was } of rows)
        foreseen.set(cell, coming + response * (pattern.least + cell.offset - was));
    }
  }
}
