import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import type { Tally } from '../analysis/tally.js';
import { type Job, JobRunner, type JobTally, mergeJobTally } from './job.js';
import type { Conditions, RunOptions } from './options.js';
import type { Batch, Replicator } from './replicator.js';

/** Threads must load, compile and warm up, so they are not started for less work than this, in milliseconds. */
const WORTH_THREADS = 3000;
/** The first batches run before the JavaScript engine has optimised anything, and say little about the rest. */
const WARM_UP = 500;
/** Enough batches in hand that no thread idles, and few enough that memory does not grow with the run. */
const BATCHES_PER_WORKER = 4;

async function startPool(job: Job, workers: number): Promise<Piscina<Batch, JobTally>> {
  const { Piscina } = await import('piscina');
  // By way of the package's root, so that it is found from the source too.
  const filename = new URL('../../dist/experiment/worker.js', import.meta.url).href;
  return new Piscina({
    filename,
    minThreads: workers,
    maxThreads: workers,
    workerData: job,
  });
}

type Control = Pick<RunOptions, 'workers' | 'signal' | 'onProgress'>;

/** The tallies of a job's batches, in their order, whichever thread made them. `first` must start a batch. */
export async function* jobBatches(
  runner: JobRunner,
  replications: number,
  { workers, signal }: Control,
  first = 1,
): AsyncGenerator<JobTally> {
  let next = first;
  const takeBatch = (): Batch => {
    const batch = { first: next, count: Math.min(runner.batchSize, replications - next + 1) };
    next += batch.count;
    return batch;
  };
  const threads = Math.min(workers ?? availableParallelism(), Math.ceil(replications / runner.batchSize));
  const started = performance.now();
  let wantsThreads = threads > 1 && workers !== undefined;
  while (next <= replications && !wantsThreads) {
    signal?.throwIfAborted();
    const before = performance.now();
    const batch = takeBatch();
    yield runner.tally(batch);
    const now = performance.now();
    wantsThreads =
      threads > 1 && now - started > WARM_UP && ((now - before) / batch.count) * (replications - next) > WORTH_THREADS;
    // Lets Ctrl-C be heard.
    await nextTurn();
  }
  signal?.throwIfAborted();
  if (next > replications) return;

  const pool = await startPool(runner.job, threads);
  try {
    const running: Promise<JobTally>[] = [];
    while (next <= replications || running.length > 0) {
      while (next <= replications && running.length < threads * BATCHES_PER_WORKER) {
        const task = pool.run(takeBatch());
        // Tasks that are dropped with the pool reject; a real failure is thrown where its task is awaited.
        task.catch(() => undefined);
        running.push(task);
      }
      yield await (running.shift() as Promise<JobTally>);
      signal?.throwIfAborted();
    }
  } finally {
    await pool.destroy();
  }
}

export async function tallyJob(runner: JobRunner, replications: number, control: Control): Promise<JobTally> {
  const total = runner.emptyTally();
  for await (const part of jobBatches(runner, replications, control)) {
    mergeJobTally(total, part);
    control.onProgress?.(total.tallies[0].moments.count, replications);
  }
  return total;
}

/** The batches of a job with one scenario, which is already compiled. */
export async function* tallyBatches(
  replicator: Replicator,
  conditions: Conditions,
  replications: number,
  control: Control,
): AsyncGenerator<Tally> {
  const runner = new JobRunner({ scenarios: [replicator.model.scenario], conditions }, [replicator]);
  for await (const { tallies } of jobBatches(runner, replications, control)) yield tallies[0];
}
