import { availableParallelism, freemem, totalmem } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { serialize } from 'node:v8';
import { type BatchSupply, type Executor, thisThread } from '../../core/study/jobs/executor.js';
import type { JobRunner, JobTally } from '../../core/study/jobs/job.js';
import type { Batch } from '../../core/study/jobs/replicator.js';
import { BATCHES_IN_HAND, type Pool, startPool } from './pool.js';

/** Threads must load, compile and warm up, so they are not started for less work than this, in milliseconds. */
export const WORTH_THREADS = 3000;
/** The first batches run before the JavaScript engine has optimised anything, and say little about the rest. */
const WARM_UP = 500;
/** How far, for each thread, work may run ahead of the merging, so that memory does not grow with the run. */
const BATCHES_AHEAD = 8;
/** The share of the free memory that new threads may take. */
const MEMORY_SHARE = 0.7;

/** Only Linux counts as free the memory that it would reclaim from its caches. */
const freeMemory = (): number =>
  process.platform === 'linux' ? Math.min(freemem(), process.availableMemory?.() ?? Infinity) : totalmem() / 2;

/** How many more threads fit. Each compiles a copy of its own, so is taken to grow as large as a process with one. */
export const threadsThatFit = (size = process.memoryUsage.rss(), free = freeMemory()): number =>
  Math.floor((MEMORY_SHARE * free) / size);

/**
 * Tallies in the order of their batches. The main thread is one of the `threads`, since it has a compiled copy already.
 * Unless `atOnce`, it carries on alone until another has compiled its own.
 */
async function* threadBatches(
  runner: JobRunner,
  supply: BatchSupply,
  run: (batch: Batch) => Promise<JobTally>,
  { threads, atOnce, signal }: { threads: number; atOnce: boolean; signal?: AbortSignal },
): AsyncGenerator<JobTally> {
  const slots: { tally?: JobTally; task?: Promise<JobTally> }[] = [];
  const hasRoom = (): boolean => supply.left > 0 && slots.length < threads * BATCHES_AHEAD;
  let inHand = 0;
  let isReady = atOnce;
  const becomeReady = (): void => {
    isReady = true;
  };
  if (!atOnce) run({ first: 1, count: 0 }).then(becomeReady, becomeReady);
  // Towards the end the threads hold less, so that all finish together.
  const depth = (): number => Math.min(BATCHES_IN_HAND, Math.ceil(supply.left / supply.batchSize / threads));
  while (supply.left > 0 || slots.length > 0) {
    signal?.throwIfAborted();
    while (isReady && hasRoom() && inHand < (threads - 1) * depth()) {
      const slot: (typeof slots)[number] = { task: run(supply.take()) };
      inHand++;
      slots.push(slot);
      slot.task?.then(
        (tally) => {
          slot.tally = tally;
          inHand--;
        },
        // Tasks that are dropped with the pool reject; a real failure is thrown where its task is awaited.
        () => undefined,
      );
    }
    if (slots[0]?.tally || !hasRoom()) {
      const [{ tally, task }] = slots.splice(0, 1);
      yield tally ?? (await (task as Promise<JobTally>));
    } else {
      slots.push({ tally: runner.tally(supply.take()) });
      // Lets the threads' tallies in, and Ctrl-C be heard.
      await nextTurn();
    }
  }
}

/** This machine's threads. Unless told how many, it works alone until the job proves long enough to pay for them. */
export const threadExecutor: Executor = {
  async *batches(runner, supply, { workers, signal }) {
    const most = Math.min(workers ?? availableParallelism(), Math.ceil(supply.left / supply.batchSize));
    let threads = workers === undefined ? 1 : most;
    if (threads === 1) {
      const started = performance.now();
      let before = started;
      for await (const tally of thisThread.batches(runner, supply, { signal })) {
        const now = performance.now();
        yield tally;
        if (most > 1 && now - started > WARM_UP && ((now - before) / supply.batchSize) * supply.left > WORTH_THREADS)
          threads = Math.min(most, 1 + threadsThatFit());
        if (threads > 1) break;
        before = performance.now();
      }
    }
    signal?.throwIfAborted();
    if (supply.left <= 0) return;
    const pool = await startPool(serialize(runner.job), threads - 1);
    try {
      yield* threadBatches(runner, supply, (batch) => pool.run(batch), {
        threads,
        atOnce: workers !== undefined,
        signal,
      });
    } finally {
      await pool.destroy();
    }
  },
};

/**
 * For a study of many short jobs, none of which would pay for threads of its own: they are started once, when the study
 * has proved long enough, and kept to its end.
 */
export async function withKeptThreads<Result>(study: (executor: Executor) => Promise<Result>): Promise<Result> {
  const started = performance.now();
  let kept: { pool: Pool; threads: number } | undefined;
  let jobs = 0;
  const executor: Executor = {
    async *batches(runner, supply, { workers, signal }) {
      if (!kept && (workers !== undefined || performance.now() - started > WORTH_THREADS)) {
        const threads = workers ?? Math.min(availableParallelism(), 1 + threadsThatFit());
        if (threads > 1) kept = { pool: await startPool(undefined, threads - 1), threads };
      }
      if (!kept) return yield* threadExecutor.batches(runner, supply, { workers, signal });
      const { pool, threads } = kept;
      const serialised = serialize(runner.job);
      // Shared, so that no task copies it.
      const job = { number: ++jobs, bytes: new Uint8Array(new SharedArrayBuffer(serialised.length)) };
      job.bytes.set(serialised);
      yield* threadBatches(runner, supply, (batch) => pool.run({ ...batch, job }), {
        threads,
        atOnce: workers !== undefined,
        signal,
      });
    },
  };
  try {
    return await study(executor);
  } finally {
    await kept?.pool.destroy();
  }
}
