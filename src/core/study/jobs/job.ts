import { addSample, emptyMoments, type Moments, mergeMoments } from '../../analysis/tally/moments.js';
import { emptyTally, mergeTally, type Tally } from '../../analysis/tally/tally.js';
import type { Scenario } from '../../model/scenario.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import type { Conditions } from './options.js';
import { type Quantity, quantitiesOf } from './quantities.js';
import { type Batch, batchSizeFor, originOf, Replicator } from './replicator.js';

/** Plain data that, with a batch, decides a tally wherever it is worked out. A run is a job with one scenario. */
export interface Job {
  scenarios: Scenario[];
  conditions: Conditions;
  /** Whether to take each scenario's differences from the first, replication by replication. */
  paired?: boolean;
  /** In a job of one scenario: up to which replication to keep the knock-on of each cell. */
  sampled?: number;
  /** In a job of one scenario: to tally nothing, and keep each replication's `delaysOf` as its sample. */
  timed?: boolean;
}

/** It survives structured cloning and `v8.serialize`, but not JSON. */
export interface JobTally {
  /** By scenario. */
  tallies: Tally[];
  /** In a paired job, by scenario after the first; the measures are the runner's `quantities`. */
  differences: Moments[];
  /** By replication, as far as the job samples them: the knock-on of each cell, in the order of the balance. */
  samples: Float64Array[];
}

/** Floating-point sums depend on their order, so parts must be merged in the order of their batches. */
export function mergeJobTally(total: JobTally, part: JobTally): void {
  for (const [index, tally] of part.tallies.entries()) mergeTally(total.tallies[index], tally);
  for (const [index, moments] of part.differences.entries()) mergeMoments(total.differences[index], moments);
  total.samples.push(...part.samples);
}

/** A compiled job, which works out any of its batches on one thread. */
export class JobRunner {
  /** It depends on the job alone. */
  readonly batchSize: number;
  readonly quantities: Quantity[];

  constructor(
    readonly job: Job,
    readonly replicators = job.scenarios.map((scenario) => new Replicator(scenario, job.conditions)),
  ) {
    this.batchSize = batchSizeFor(replicators);
    this.quantities = job.paired ? quantitiesOf(replicators.map(({ tallier }) => tallier.measures)) : [];
  }

  emptyTally(): JobTally {
    return {
      tallies: this.replicators.map(({ tallier }) => emptyTally(tallier.measures)),
      differences: this.job.paired ? this.replicators.slice(1).map(() => emptyMoments(this.quantities.length)) : [],
      samples: [],
    };
  }

  tally(batch: Batch): JobTally {
    const total = this.emptyTally();
    const sample = new Float64Array(this.quantities.length);
    for (let replication = batch.first; replication < batch.first + batch.count; replication++) {
      if (this.job.timed) {
        total.samples.push(this.replicators[0].delaysOf(replication));
        continue;
      }
      for (const [index, replicator] of this.replicators.entries())
        replicator.record(total.tallies[index], replication);
      for (const [index, moments] of total.differences.entries()) {
        this.takeDifferences(index + 1, sample);
        addSample(moments, sample, originOf(this.replicators, replication));
      }
      if (replication <= (this.job.sampled ?? 0)) total.samples.push(this.cellSample());
    }
    return total;
  }

  private cellSample(): Float64Array {
    const { measures, sample } = this.replicators[0].tallier;
    return Float64Array.from(measures.ways.flatMap(({ cells }) => cells.map(({ knockOn }) => sample[knockOn])));
  }

  private takeDifferences(variant: number, differences: Float64Array): void {
    const [before, after] = [0, variant].map((index) => this.replicators[index].tallier.sample);
    this.quantities.forEach(({ readings }, index) => {
      const [base, other] = [readings[0], readings[variant]];
      const difference = base && other ? after[other.measure] * other.scale - before[base.measure] * base.scale : 0;
      // Rounding noise has next to no variance, and would pass any test.
      differences[index] = Math.abs(difference) < TIME_TOLERANCE ? 0 : difference;
    });
  }
}
