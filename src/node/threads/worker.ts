import { deserialize } from 'node:v8';
import { workerData } from 'piscina';
import { type Job, JobRunner, type JobTally } from '../../core/study/jobs/job.js';
import type { Task } from './pool.js';

let runner: JobRunner | undefined;
let compiled: number | undefined;

export default function tallyBatch({ job, ...batch }: Task): JobTally {
  // Compiled within a task, so that a failure reaches whoever waits for it.
  if (!runner || job?.number !== compiled) runner = new JobRunner(deserialize(job?.bytes ?? workerData) as Job);
  compiled = job?.number;
  return runner.tally(batch);
}
