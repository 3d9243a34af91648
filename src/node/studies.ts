// The studies as the library and the commands both run them: on threads or a queue, and with a checkpoint.

import type { Scenario } from '../core/model/scenario.js';
import * as comparisons from '../core/study/compare/compare.js';
import type { CompareResult } from '../core/study/compare/result.js';
import type { Control } from '../core/study/jobs/executor.js';
import type { RunOptions } from '../core/study/jobs/options.js';
import { type Overrides, studyWithParameters } from '../core/study/parameters/run.js';
import type { RunMeans } from '../core/study/run/cross-checks.js';
import type { RunResult, Study } from '../core/study/run/run.js';
import * as sweeps from '../core/study/sweep/sweep.js';
import { type Arrangements, checkArrangements, notify } from './arrangements.js';
import { FileCheckpoint } from './checkpoint/checkpoint.js';
import { threadExecutor } from './threads/executor.js';
import { guessThreads } from './threads/guesses.js';

/** The checkpoint is removed only once `deliver` has succeeded, so let that write the results. */
const arranged =
  <Input, Options extends Control, Result>(
    study: (input: Input, options: Options, means: RunMeans) => Promise<Result>,
  ) =>
  async (input: Input, options: Options & Arrangements, deliver?: (result: Result) => void): Promise<Result> => {
    checkArrangements(options);
    const checkpoint = options.checkpoint === undefined ? undefined : new FileCheckpoint(options.checkpoint, options);
    const queue =
      options.redis === undefined
        ? undefined
        : await (await import('./queue/client.js')).QueueClient.open(options.redis, options);
    try {
      const result = await study(input, options, {
        executor: queue ?? threadExecutor,
        guessThreads: queue ? undefined : guessThreads,
        checkpoint,
        tell: (notice) => notify(options, notice),
      });
      deliver?.(result);
      checkpoint?.remove();
      return result;
    } catch (error) {
      checkpoint?.keep();
      throw error;
    } finally {
      await queue?.close();
    }
  };

export const run = arranged<Scenario, RunOptions & Overrides, Study<RunResult & Overrides>>(studyWithParameters);
export const compare = arranged<Scenario[], comparisons.CompareOptions, CompareResult>(comparisons.compare);
export const sweep = arranged(sweeps.sweep);
