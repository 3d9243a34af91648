import { pathToFileURL } from 'node:url';
import { inPackage } from '../package.js';
import { ThreadFailure } from './pool.js';

/** Threads for tasks that each bring their own scenario. */
export interface TaskThreads<Task, Result> {
  run(task: Task): Promise<Result>;
  destroy(): Promise<void>;
}

/** `worker` is a module of this folder, whose default export does a task. */
export async function startThreads<Task, Result>(worker: string, threads: number): Promise<TaskThreads<Task, Result>> {
  const { Piscina } = await import('piscina');
  const filename = pathToFileURL(inPackage(`dist/node/threads/${worker}.js`)).href;
  const piscina = new Piscina<Task, Result>({ filename, minThreads: threads, maxThreads: threads });
  // An idle thread that fails is replaced, and a busy one fails its task.
  piscina.on('error', () => undefined);
  return {
    run: (task) => piscina.run(task).catch((cause) => Promise.reject(new ThreadFailure(cause))),
    destroy: () => piscina.destroy(),
  };
}

/** Waits for work on other threads, but no longer than until the signal. */
export async function untilStopped<Result>(start: () => Promise<Result>, signal?: AbortSignal): Promise<Result> {
  signal?.throwIfAborted();
  let stop = (): void => undefined;
  const stopped = new Promise<never>((_, reject) => {
    stop = () => reject(signal?.reason);
  });
  signal?.addEventListener('abort', stop);
  try {
    return await Promise.race([start(), stopped]);
  } finally {
    signal?.removeEventListener('abort', stop);
  }
}
