import { AsyncLocalStorage } from 'node:async_hooks';
import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Checkpoint, type Standing, type Terms } from '../../../node/checkpoint/checkpoint.js';
import type { QueueClient } from '../../../node/queue/client.js';
import { BatchSupply, threadBatches, threadsThatFit } from '../../../node/threads/executor.js';
import { type JobRunner, type JobTally, mergeJobTally } from './job.js';
import { type Arrangements, checkArrangements, type RunOptions } from './options.js';

/** Threads must load, compile and warm up, so they are not started for less work than this, in milliseconds. */
const WORTH_THREADS = 3000;
/** The first batches run before the JavaScript engine has optimised anything, and say little about the rest. */
const WARM_UP = 500;

type Control = Pick<RunOptions, 'workers' | 'signal' | 'onProgress'>;

const arrangements = new AsyncLocalStorage<{ checkpoint?: Checkpoint; queue?: QueueClient }>();

/**
 * Gives all the jobs of `work` one queue and one checkpoint, if the options ask for them. The checkpoint is removed
 * only once `work` has succeeded, so let that write the results too.
 */
export async function arranged<Result>(
  options: (Arrangements & Control) | undefined,
  work: () => Promise<Result>,
): Promise<Result> {
  if (!options) return work();
  checkArrangements(options);
  const checkpoint = options.checkpoint === undefined ? undefined : new Checkpoint(options.checkpoint, options);
  const queue =
    options.redis === undefined
      ? undefined
      : await (await import('../../../node/queue/client.js')).QueueClient.open(options.redis, options);
  try {
    const result = await arrangements.run({ checkpoint, queue }, work);
    checkpoint?.remove();
    return result;
  } catch (error) {
    checkpoint?.keep();
    throw error;
  } finally {
    await queue?.close();
  }
}

/** The tallies of a job's batches, in their order, wherever they were made. `first` must start a batch. */
export async function* jobBatches(
  runner: JobRunner,
  replications: number,
  { workers, signal }: Control,
  first = 1,
): AsyncGenerator<JobTally> {
  const supply = new BatchSupply(runner.batchSize, replications, first);
  const queue = arrangements.getStore()?.queue;
  if (queue && supply.left > 0) return yield* queue.batches(runner.job, supply);

  const most = Math.min(workers ?? availableParallelism(), Math.ceil(supply.left / runner.batchSize));
  const started = performance.now();
  let threads = workers === undefined ? 1 : most;
  while (supply.left > 0 && threads === 1) {
    signal?.throwIfAborted();
    const before = performance.now();
    const batch = supply.take();
    const tally = runner.tally(batch);
    const now = performance.now();
    yield tally;
    if (most > 1 && now - started > WARM_UP && ((now - before) / batch.count) * supply.left > WORTH_THREADS)
      threads = Math.min(most, 1 + threadsThatFit());
    // Lets Ctrl-C be heard.
    await nextTurn();
  }
  signal?.throwIfAborted();
  if (supply.left > 0) yield* threadBatches(runner, supply, { threads, atOnce: workers !== undefined, signal });
}

/** Where a job starts: at nothing, or where it was saved. `terms` are the options that decide where it ends. */
export function standingOf<Note>(runner: JobRunner, terms: Terms): Standing<Note> {
  const saved = arrangements.getStore()?.checkpoint?.begin(runner, terms);
  return (saved as Standing<Note>) ?? { total: runner.emptyTally(), notes: [] };
}

/** Merges the remaining batches into the total, and yields its replications after each. A saved total comes first. */
export async function* advance(
  runner: JobRunner,
  total: JobTally,
  replications: number,
  control: Control,
): AsyncGenerator<number> {
  const { moments } = total.tallies[0];
  if (moments.count > 0) yield moments.count;
  for await (const part of jobBatches(runner, replications, control, moments.count + 1)) {
    mergeJobTally(total, part);
    yield moments.count;
    arrangements.getStore()?.checkpoint?.saveIfDue();
  }
}

export async function tallyJob(runner: JobRunner, replications: number, control: Control): Promise<JobTally> {
  const { total } = standingOf(runner, { replications });
  for await (const done of advance(runner, total, replications, control)) control.onProgress?.(done, replications);
  return total;
}
