import { workerData } from 'piscina';
import { type Job, JobRunner, type JobTally } from './job.js';
import type { Batch } from './replicator.js';

const runner = new JobRunner(workerData as Job);

export default function tallyBatch(batch: Batch): JobTally {
  return runner.tally(batch);
}
