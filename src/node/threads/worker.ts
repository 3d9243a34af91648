import { deserialize } from 'node:v8';
import { workerData } from 'piscina';
import { type Job, JobRunner, type JobTally } from '../../core/study/jobs/job.js';
import type { Batch } from '../../core/study/jobs/replicator.js';

let runner: JobRunner | undefined;

export default function tallyBatch(batch: Batch): JobTally {
  // Compiled within a task, so that a failure reaches whoever waits for it.
  runner ??= new JobRunner(deserialize(workerData) as Job);
  return runner.tally(batch);
}
