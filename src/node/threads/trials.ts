import { availableParallelism } from 'node:os';
import { type Trial, type TrialExecutor, trialsOnThisThread } from '../../core/study/improve/trial.js';
import { threadsThatFit, WORTH_THREADS } from './executor.js';
import { startThreads, type TaskThreads, untilStopped } from './tasks.js';

/** A thread compiles for each task, so a trial is cut no finer than this many replications. */
const TASK = 250;

const tasksOf = (trial: Trial): Trial[] =>
  Array.from({ length: Math.ceil(trial.count / TASK) }, (_, index) => ({
    ...trial,
    first: trial.first + index * TASK,
    count: Math.min(TASK, trial.count - index * TASK),
  }));

/** For a study of many short trials, each of another scenario. A sample is of one replication, so threads cannot change it. */
export async function withTrialThreads<Result>(study: (executor: TrialExecutor) => Promise<Result>): Promise<Result> {
  const started = performance.now();
  let pool: TaskThreads<Trial, Float64Array[]> | undefined;
  const executor: TrialExecutor = async (trials, control) => {
    const { workers, signal, onDone } = control;
    if (!pool) {
      const isLong = performance.now() - started > WORTH_THREADS;
      const threads = workers ?? (isLong ? Math.min(availableParallelism(), threadsThatFit()) : 1);
      if (threads <= 1) return trialsOnThisThread(trials, control);
      pool = await startThreads('trial-worker', threads);
    }
    const threads = pool;
    const run = async (task: Trial): Promise<Float64Array[]> => {
      const samples = await threads.run(task);
      onDone(task.count);
      return samples;
    };
    return untilStopped(
      () => Promise.all(trials.map(async (trial) => (await Promise.all(tasksOf(trial).map(run))).flat())),
      signal,
    );
  };
  try {
    return await study(executor);
  } finally {
    await pool?.destroy();
  }
}
