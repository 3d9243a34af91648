// The timetable as opened is simulated once. Its replications are kept, and each edit is set against them one by one.
import { degreesOf, standardError, student975 } from '../../core/analysis/tally/estimate.js';
import { addSample, emptyMoments } from '../../core/analysis/tally/moments.js';
import type { Tally } from '../../core/analysis/tally/tally.js';
import { MINUTE, TIME_TOLERANCE } from '../../core/model/units.js';
import { FEWEST_REPLICATIONS, markFindings } from '../../core/study/compare/findings.js';
import { pValueOf } from '../../core/study/compare/tests.js';
import { type Job, JobRunner, type JobTally } from '../../core/study/jobs/job.js';
import { type Compared, quantitiesOf } from '../../core/study/jobs/quantities.js';
import { type Batch, originOf, Replicator } from '../../core/study/jobs/replicator.js';

class Recorder extends Replicator {
  readonly recorded: Float64Array[] = [];

  override record(tally: Tally, replication: number): void {
    super.record(tally, replication);
    this.recorded.push(this.tallier.sample.slice());
  }
}

export interface RecordedTally extends JobTally {
  /** The measures of each replication of the batch. */
  recorded: Float64Array[];
}

/** For a job of one scenario. */
export class RecordingRunner extends JobRunner {
  constructor(job: Job) {
    super(job, [new Recorder(job.scenarios[0], job.conditions)]);
  }

  override tally(batch: Batch): RecordedTally {
    return { ...super.tally(batch), recorded: (this.replicators[0] as Recorder).recorded.splice(0) };
  }
}

export interface Recording {
  replicator: Replicator;
  /** From the first replication on. */
  samples: Float64Array[];
}

/** A quantity of the timetable as opened, and how the edited one differs. */
export interface Difference extends Compared {
  before: number;
  /** For a cell: `before` in per cent of the limit that its category had then. */
  balance?: number;
  trains: number;
  /** Absent if the edited timetable has no such trains. The range is that of 95 %. */
  change?: { mean: number; low: number; high: number };
  /** Only if the change is too large to be luck, given how many are tested. */
  finding?: 'better' | 'worse';
}

/** Over as many replications as `edited` has. */
export function differencesOf(opened: Recording, edited: Recording): Difference[] {
  const replicators = [opened.replicator, edited.replicator];
  const measures = replicators.map(({ tallier }) => tallier.measures);
  const quantities = quantitiesOf(measures).filter(({ readings }) => readings[0]);
  const [befores, changes] = [emptyMoments(quantities.length), emptyMoments(quantities.length)];
  const [before, change] = [new Float64Array(quantities.length), new Float64Array(quantities.length)];
  edited.samples.forEach((sample, replication) => {
    quantities.forEach(({ readings: [base, other] }, index) => {
      before[index] = base ? opened.samples[replication][base.measure] * base.scale : 0;
      const difference = other ? sample[other.measure] * other.scale - before[index] : 0;
      change[index] = Math.abs(difference) < TIME_TOLERANCE ? 0 : difference;
    });
    addSample(befores, before);
    addSample(changes, change, originOf(replicators, replication + 1));
  });
  const degrees = degreesOf(changes);
  const limits = new Map(measures[0].categories.map(({ category }) => [category.name, category.limit / MINUTE]));
  const tests = quantities.map(({ what, readings: [base, other] }, index) => {
    const [mean, error] = [changes.mean[index], standardError(changes, index)];
    const reach = student975(degrees) * error;
    const row: Difference = {
      ...what,
      before: befores.mean[index],
      trains: base?.trains ?? 0,
      ...(what.scope === 'cell' && {
        balance: (100 * befores.mean[index]) / (limits.get(what.category as string) as number),
      }),
      ...(other && { change: { mean, low: mean - reach, high: mean + reach } }),
    };
    return {
      row,
      difference: other ? mean : null,
      p: mean !== 0 && changes.count >= FEWEST_REPLICATIONS ? pValueOf(mean / error, degrees) : 1,
    };
  });
  markFindings(tests);
  return tests.map(({ row }) => row);
}
