import type { Figure } from '../../analysis/balance/rows.js';
import { estimateOf } from '../../analysis/tally/estimate.js';
import { addSample, emptyMoments } from '../../analysis/tally/moments.js';
import { causeOf, emptyTally } from '../../analysis/tally/tally.js';
import { groupBy } from '../../model/collections.js';
import type { Scenario } from '../../model/scenario.js';
import { MINUTE, round, TIME_TOLERANCE } from '../../model/units.js';
import { compile } from '../../plan/compile.js';
import type { Model, TrainRun } from '../../plan/model.js';
import { workOf } from '../../plan/model.js';
import type { Way } from '../../railway/layout.js';
import { type Control, turnTaker } from '../jobs/executor.js';
import type { Conditions } from '../jobs/options.js';
import type { Batch, Replicator } from '../jobs/replicator.js';
import type { Effect, Effects, TrainEffect } from './result.js';
import { isMeasured, runKey, SAMPLE, samplerFor, type TrialExecutor } from './trial.js';

export type Samples = Float64Array[];

/** The final test has the first replications, as `run` has. Those of the search start beyond any run's. */
const FIRST_OF_SEARCH = 2 ** 31;
export const finalDraws = (replications: number): Batch => ({ first: 1, count: 2 * replications });
/** What it costs to compile and check a candidate, in replications. */
export const COMPILING = 25;

/** The mean knock-on that one run takes from another on a way, weighted by its priority. */
export interface Hindrance {
  cause: TrainRun;
  affected: TrainRun;
  way: Way;
  amount: number;
}

const arrivalsOf = ({ path }: TrainRun): number => path.timings.filter((_, timing) => isMeasured(path, timing)).length;

/** Rounding noise has next to no variance, and would pass any test. */
export const gainsOf = (before: Samples, after: Samples, place: number = SAMPLE.arrivalDelay): number[] =>
  after.map((sample, index) => {
    const gain = before[index][place] - sample[place];
    return Math.abs(gain) < 100 * TIME_TOLERANCE ? 0 : gain;
  });

export const meanOf = (samples: Samples, place: number = SAMPLE.arrivalDelay): number =>
  samples.reduce((sum, sample) => sum + sample[place], 0) / samples.length;

/** `scale` leads to the printed unit. `sign` is −1 where more is better. */
function effectOf(before: Samples, after: Samples, place: number, scale: number, sign = 1): Effect {
  const moments = emptyMoments(1);
  for (const gain of gainsOf(before, after, place)) addSample(moments, Float64Array.of(sign * gain));
  const { mean, low, high } = estimateOf(moments, 0, true);
  const figure = (factor: number, decimals: number): Figure => ({
    mean: round(mean * factor, decimals),
    ci_low: low === undefined ? null : round(low * factor, decimals),
    ci_high: high === undefined ? null : round(high * factor, decimals),
  });
  const [was, is] = [meanOf(before, place), meanOf(after, place)];
  return {
    before: round(was * scale, 4),
    after: round(is * scale, 4),
    gain: figure(scale, 6),
    gain_pct: round(was * scale, 4) > 0 ? figure(100 / was, 3) : null,
  };
}

export const isClearGain = ({ arrival_delay_min: { gain } }: Effects): boolean => (gain.ci_low ?? 0) > 0;

/** Simulates candidates beside a given scenario, hands out unused draws, and keeps count of the work. */
export class Testbed {
  readonly scenario: Scenario;
  readonly model: Model;
  readonly takeTurn: () => Promise<void>;
  /** What one replication costs, in train-sections. */
  readonly work: number;
  /** In replications, with the other work reckoned in. No clock has a part in it. */
  spent = 0;
  /** What the study expects to spend, for its progress. */
  expected = 1;
  replications = 0;
  candidates = 0;
  private readonly counted: Set<string>;
  private nextDraw = FIRST_OF_SEARCH;

  constructor(
    scenario: Scenario,
    readonly conditions: Conditions,
    private readonly control: Control,
    private readonly executor: TrialExecutor,
  ) {
    // A copy, as compiled models are remembered by their scenario, and another study may have other conditions.
    this.scenario = { ...scenario };
    this.model = compile(this.scenario);
    this.counted = new Set(this.model.runs.filter((run) => run.counted).map(runKey));
    this.work = workOf(this.model);
    this.takeTurn = turnTaker(control.signal);
    this.adopt(this.model);
  }

  /** Keeps a compiled candidate for its trials, with the given scenario's runs as the counted ones. */
  adopt(model: Model): Replicator {
    const { conditions, counted } = this;
    return samplerFor({ scenario: model.scenario, conditions, counted }, model).replicator;
  }

  spend(replications: number): void {
    this.spent += replications;
    this.control.onProgress?.(Math.min(Math.round(this.spent), this.expected), this.expected);
  }

  /** Replications that nothing has seen yet. */
  freshDraws(count: number): Batch {
    this.nextDraw += count;
    return { first: this.nextDraw - count, count };
  }

  /** By scenario, on the same draws. */
  async sample(scenarios: Scenario[], batch: Batch): Promise<Samples[]> {
    const { conditions, counted, control } = this;
    const trials = scenarios.map((scenario) => ({ scenario, conditions, counted, ...batch }));
    const start = this.spent;
    const samples = await this.executor(trials, { ...control, onDone: (count) => this.spend(count) });
    // Set anew, as a sum of parts would be rounded by the order in which threads end.
    this.spent = start + scenarios.length * batch.count;
    this.replications += scenarios.length * batch.count;
    return samples;
  }

  /** Who hinders whom in the given scenario, the worst first. */
  async hindrances(replications: number): Promise<Hindrance[]> {
    const { model } = this;
    const replicator = this.adopt(model);
    const tally = emptyTally(replicator.tallier.measures);
    const { first } = this.freshDraws(replications);
    for (let index = 0; index < replications; index++) {
      await this.takeTurn();
      replicator.record(tally, first + index);
      this.spend(1);
    }
    this.replications += replications;
    return [...tally.causes]
      .map(([key, sum]) => {
        const { cause, affected, way } = causeOf(key, model);
        const amount = (sum / replications) * model.runs[affected].category.priority;
        return { cause: model.runs[cause], affected: model.runs[affected], way: model.railway.ways[way], amount };
      })
      .sort((a, b) => b.amount - a.amount);
  }

  effects(before: Samples, after: Samples): Effects {
    const runs = this.model.runs.filter((run) => run.counted);
    const weight = runs.reduce((sum, run) => sum + run.category.priority * arrivalsOf(run), 0);
    return {
      arrival_delay_min: effectOf(before, after, SAMPLE.arrivalDelay, 1 / MINUTE / (weight || 1)),
      weighted_knock_on_min: effectOf(before, after, SAMPLE.knockOn, 1 / MINUTE),
      punctual_pct: effectOf(before, after, SAMPLE.punctual, 100 / runs.length, -1),
    };
  }

  trainEffects(before: Samples, after: Samples): TrainEffect[] {
    const counted = groupBy(
      this.model.runs.filter((run) => run.counted),
      (run) => run.train,
    );
    return this.scenario.trains.flatMap((train, index) => {
      const runs = counted.get(train);
      if (!runs) return [];
      const scale = 1 / MINUTE / (runs.length * arrivalsOf(runs[0]));
      const arrival_delay_min = effectOf(before, after, SAMPLE.trains + index, scale);
      return { train: train.name, category: train.category, runs: runs.length, arrival_delay_min };
    });
  }
}
