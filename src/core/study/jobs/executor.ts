import type { JobRunner, JobTally } from './job.js';
import type { RunOptions } from './options.js';
import type { Batch } from './replicator.js';

/** Milliseconds of work between two turns of the event loop. */
const TURN = 50;

/** A job's batches, to be taken one by one. Replications `next` to `last` are left. */
export class BatchSupply {
  constructor(
    readonly batchSize: number,
    private readonly last: number,
    private next = 1,
  ) {}

  /** Replications that have not been taken. */
  get left(): number {
    return this.last - this.next + 1;
  }

  take(): Batch {
    const batch = { first: this.next, count: Math.min(this.batchSize, this.left) };
    this.next += batch.count;
    return batch;
  }
}

export type Control = Pick<RunOptions, 'workers' | 'signal' | 'onProgress'>;

/** Where batches are worked out. It cannot change a result, as long as it yields their tallies in order. */
export interface Executor {
  batches(runner: JobRunner, supply: BatchSupply, control: Control): AsyncIterable<JobTally>;
}

/** Lets Ctrl-C or a click be heard. A timer would wait at least 1 ms, and a second in a hidden tab. */
const nextTurn = (): Promise<void> =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });

/** Gives a function to await between pieces of work, which throws once the signal has stopped it. */
export function turnTaker(signal: AbortSignal | undefined): () => Promise<void> {
  let turnAt = -Infinity;
  return async () => {
    if (performance.now() - turnAt > TURN) {
      await nextTurn();
      turnAt = performance.now();
    }
    signal?.throwIfAborted();
  };
}

export const thisThread: Executor = {
  async *batches(runner, supply, { signal }) {
    const takeTurn = turnTaker(signal);
    for (;;) {
      await takeTurn();
      if (supply.left <= 0) return;
      yield runner.tally(supply.take());
    }
  },
};
