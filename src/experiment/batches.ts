import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Piscina } from 'piscina';
import type { Tally } from '../analysis/tally.js';
import type { Conditions } from './options.js';
import type { Batch, Replicator } from './replicator.js';

/** Threads must load, compile and warm up, so they are not started for less work than this, in milliseconds. */
const WORTH_THREADS = 3000;
/** The first batches run before the JavaScript engine has optimised anything, and say little about the rest. */
const WARM_UP = 500;
/** Enough batches in hand that no thread idles, and few enough that memory does not grow with the run. */
const BATCHES_PER_WORKER = 4;

async function startPool(
  { model }: Replicator,
  conditions: Conditions,
  workers: number,
): Promise<Piscina<Batch, Tally>> {
  const { Piscina } = await import('piscina');
  // By way of the package's root, so that it is found from the source too.
  const filename = new URL('../../dist/experiment/worker.js', import.meta.url).href;
  return new Piscina({
    filename,
    minThreads: workers,
    maxThreads: workers,
    workerData: { scenario: model.scenario, conditions },
  });
}

/** The tallies of all batches, in their order, whichever thread made them. */
export async function* tallyBatches(
  replicator: Replicator,
  conditions: Conditions,
  replications: number,
  { workers, signal }: { workers?: number; signal?: AbortSignal },
): AsyncGenerator<Tally> {
  let next = 1;
  const takeBatch = (): Batch => {
    const batch = { first: next, count: Math.min(replicator.batchSize, replications - next + 1) };
    next += batch.count;
    return batch;
  };
  const threads = Math.min(workers ?? availableParallelism(), Math.ceil(replications / replicator.batchSize));
  const started = performance.now();
  let wantsThreads = threads > 1 && workers !== undefined;
  while (next <= replications && !wantsThreads) {
    signal?.throwIfAborted();
    const before = performance.now();
    const batch = takeBatch();
    yield replicator.tally(batch);
    const now = performance.now();
    wantsThreads =
      threads > 1 && now - started > WARM_UP && ((now - before) / batch.count) * (replications - next) > WORTH_THREADS;
    // Lets Ctrl-C be heard.
    await nextTurn();
  }
  signal?.throwIfAborted();
  if (next > replications) return;

  const pool = await startPool(replicator, conditions, threads);
  try {
    const running: Promise<Tally>[] = [];
    while (next <= replications || running.length > 0) {
      while (next <= replications && running.length < threads * BATCHES_PER_WORKER) {
        const task = pool.run(takeBatch());
        // Tasks that are dropped with the pool reject; a real failure is thrown where its task is awaited.
        task.catch(() => undefined);
        running.push(task);
      }
      yield await (running.shift() as Promise<Tally>);
      signal?.throwIfAborted();
    }
  } finally {
    await pool.destroy();
  }
}
