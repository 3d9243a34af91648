import { ACCOUNT_PARTS, type Account, CAUSE_KINDS, type CauseKind, type Outcome } from '../../engine/outcome.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import type { Model } from '../../plan/model.js';
import { type Measures, measuresOf } from './measures.js';
import { addSample, emptyMoments, type Moments, mergeMoments, type Origin } from './moments.js';
import { addPointDelays, SUMS_PER_POINT } from './points.js';
import { disruptionsEnd, lastEffect } from './recovery.js';
import { RootFinder } from './roots.js';

/** For each counted run: the parts of its account, then how often it was punctual, crawled, and came from a siding. */
export const RUN_SUMS = [...ACCOUNT_PARTS, 'punctual', 'crawled', 'shunted'] as const;

/** What is kept of some replications. Its size does not depend on how many they are. */
export interface Tally {
  moments: Moments;
  runSums: Float64Array;
  pointSums: Float64Array;
  /** Sums of knock-on, by the keys that `causeOf` and `rootOf` read. */
  causes: Map<number, number>;
  roots: Map<number, number>;
  /** Replications in which the disruptions were still felt when the timetable ended. */
  unrecovered: number;
  trainsSimulated: number;
}

export function emptyTally({ count, runs, points }: Measures): Tally {
  return {
    moments: emptyMoments(count),
    runSums: new Float64Array(runs.length * RUN_SUMS.length),
    pointSums: new Float64Array(points.cells.length * SUMS_PER_POINT),
    causes: new Map(),
    roots: new Map(),
    unrecovered: 0,
    trainsSimulated: 0,
  };
}

/** Floating-point sums depend on their order, so parts must be merged in a fixed one. */
export function mergeTally(total: Tally, part: Tally): void {
  mergeMoments(total.moments, part.moments);
  for (const name of ['runSums', 'pointSums'] as const) {
    const [sums, more] = [total[name], part[name]];
    for (let index = 0; index < more.length; index++) sums[index] += more[index];
  }
  for (const name of ['causes', 'roots'] as const) {
    for (const [key, sum] of part[name]) total[name].set(key, (total[name].get(key) ?? 0) + sum);
  }
  total.unrecovered += part.unrecovered;
  total.trainsSimulated += part.trainsSimulated;
}

export function causeOf(
  key: number,
  { runs, railway }: Model,
): { cause: number; affected: number; way: number; kind: CauseKind } {
  const pair = Math.floor(key / CAUSE_KINDS.length / railway.ways.length);
  return {
    cause: pair % runs.length,
    affected: Math.floor(pair / runs.length),
    way: Math.floor(key / CAUSE_KINDS.length) % railway.ways.length,
    kind: CAUSE_KINDS[key % CAUSE_KINDS.length],
  };
}

/** Measures the outcomes of one model. */
export class Tallier {
  readonly measures: Measures;
  /** The measures of the latest outcome. */
  readonly sample: Float64Array;
  /** By way and category, and by run. */
  private readonly cellMeasure: Int32Array;
  private readonly categoryOf: Int32Array;
  /** By counted run. */
  private readonly priorities: Float64Array;
  private readonly categoryMeasures: Measures['categories'];
  private readonly account: Account = {
    entry: 0.5,
    primary: 0.5,
    knockOn: 0.5,
    timetable: 0.5,
    recovered: 0.5,
    exit: 0.5,
  };
  private readonly rootFinder: RootFinder;
  private readonly disruptionsEnd: number;

  constructor(
    private readonly model: Model,
    isolated = false,
  ) {
    const { categories } = model.scenario;
    this.measures = measuresOf(model, isolated);
    this.sample = new Float64Array(this.measures.count);
    this.categoryOf = Int32Array.from(model.runs, (run) => categories.indexOf(run.category));
    this.priorities = Float64Array.from(this.measures.runs, ({ run }) => run.category.priority);
    this.cellMeasure = new Int32Array(model.railway.ways.length * categories.length);
    for (const { way, category, knockOn } of this.measures.ways.flatMap(({ cells }) => cells)) {
      this.cellMeasure[way.index * categories.length + categories.indexOf(category)] = knockOn;
    }
    this.categoryMeasures = this.measures.runs.flatMap(({ run }) =>
      this.measures.categories.filter(({ category }) => category === run.category),
    );
    this.rootFinder = new RootFinder(model);
    this.disruptionsEnd = disruptionsEnd(model);
  }

  /** `undisrupted`, in a scenario with disruptions: the same replication without them. */
  record(tally: Tally, outcome: Outcome, undisrupted?: Outcome, origin?: Origin): void {
    this.sample.fill(0);
    this.recordLosses(tally, outcome);
    this.recordRuns(tally, outcome);
    this.recordConnections(outcome);
    addPointDelays(tally.pointSums, this.measures.points, outcome, this.model.scenario.punctuality);
    if (undisrupted) {
      const { time, recovered } = lastEffect(this.model, outcome, undisrupted);
      this.sample[this.measures.recovery] = Math.max(0, time - this.disruptionsEnd);
      if (!recovered) tally.unrecovered++;
    }
    this.rootFinder.follow(outcome, tally.roots);
    addSample(tally.moments, this.sample, origin);
    tally.trainsSimulated += outcome.finished;
  }

  private recordLosses({ causes }: Tally, { losses, lossCount }: Outcome): void {
    const { sample, model } = this;
    const [categories, ways] = [model.scenario.categories.length, model.railway.ways.length];
    for (let index = 0; index < lossCount; index++) {
      const { train, cause, kind, way, amount } = losses[index];
      if (!cause || !train.run.counted || amount <= 0) continue;
      if (kind !== 'approach') sample[this.cellMeasure[way * categories + this.categoryOf[train.run.index]]] += amount;
      const pair = train.run.index * model.runs.length + cause.run.index;
      const key = (pair * ways + way) * CAUSE_KINDS.length + CAUSE_KINDS.indexOf(kind);
      causes.set(key, (causes.get(key) ?? 0) + amount);
    }
    for (const { knockOn, cells } of this.measures.ways)
      for (const cell of cells) sample[knockOn] += sample[cell.knockOn];
  }

  private recordRuns({ runSums }: Tally, outcome: Outcome): void {
    const { sample, measures, account } = this;
    const threshold = this.model.scenario.punctuality + TIME_TOLERANCE;
    for (let index = 0; index < measures.runs.length; index++) {
      const { run, knockOn } = measures.runs[index];
      outcome.accountOf(run, account);
      const punctual = account.exit <= threshold ? 1 : 0;
      // In the order of RUN_SUMS.
      const first = index * RUN_SUMS.length;
      runSums[first] += account.entry;
      runSums[first + 1] += account.primary;
      runSums[first + 2] += account.knockOn;
      runSums[first + 3] += account.timetable;
      runSums[first + 4] += account.recovered;
      runSums[first + 5] += account.exit;
      runSums[first + 6] += punctual;
      if (outcome.hasCrawled(run)) runSums[first + 7]++;
      if (outcome.wasShunted?.(run)) runSums[first + 8]++;
      const category = this.categoryMeasures[index];
      sample[knockOn] = account.knockOn;
      sample[category.knockOn] += account.knockOn;
      sample[category.punctual] += punctual;
      sample[category.gained] += account.exit - account.entry;
      sample[measures.knockOn] += account.knockOn;
      sample[measures.punctual] += punctual;
      sample[measures.weightedKnockOn] += account.knockOn * this.priorities[index];
    }
  }

  private recordConnections(outcome: Outcome): void {
    for (const { connections, kept } of this.measures.links) {
      for (const { feeder, feederTiming, receiver, timing, minimum } of connections) {
        const gap = outcome.departureOf(receiver, timing) - outcome.arrivalOf(feeder, feederTiming);
        if (gap < minimum - 10 * TIME_TOLERANCE) continue;
        this.sample[kept]++;
        this.sample[this.measures.connectionsKept]++;
      }
    }
  }
}
