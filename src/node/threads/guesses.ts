import { availableParallelism } from 'node:os';
import type { GuessTask, GuessThreads, Tried } from '../../core/study/guesses/trials.js';
import { threadsThatFit, WORTH_THREADS } from './executor.js';
import { startThreads, untilStopped } from './tasks.js';

/** A thread takes a whole trial, so that it is compiled only once. A sample is of one replication, so threads cannot change it. */
export const guessThreads: GuessThreads = async (tasks, milliseconds, { workers, signal, onDone }) => {
  const count = Math.min(tasks.length, workers ?? Math.min(availableParallelism(), threadsThatFit()));
  if (count <= 1 || tasks.length * milliseconds < WORTH_THREADS) return undefined;
  const threads = await startThreads<GuessTask, Tried>('guess-worker', count);
  const run = async ({ scenario, conditions, replications }: GuessTask): Promise<Tried> => {
    const tried = await threads.run({ scenario, conditions, replications });
    if (tried) onDone();
    return tried;
  };
  try {
    return await untilStopped(() => Promise.all(tasks.map(run)), signal);
  } finally {
    await threads.destroy();
  }
};
