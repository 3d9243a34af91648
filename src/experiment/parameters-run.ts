import type { Scenario } from '../model/scenario.js';
import type { RunOptions } from './options.js';
import { describeParameters, type Parameters, setParameters } from './parameters.js';
import { type RunResult, run } from './run.js';

export interface Overrides {
  /** Parameters to override, such as `{ 'Os.delay_mean_min': 6 }`. */
  set?: Parameters;
}

/** A run with parameters overridden. Its result says which, if any. */
export async function runWithParameters(
  original: Scenario,
  options: RunOptions & Overrides = {},
): Promise<RunResult & Overrides> {
  const { scenario, set } = setParameters(original, options.set);
  const result = await run(scenario, options);
  if (scenario === original) return result;
  const note = `In place of the tables' values: ${describeParameters(set)}.`;
  return { ...result, assumptions: [note, ...result.assumptions], set };
}
