import { message } from '../../messages/message.js';
import { english, worded } from '../../messages/wording.js';
import { optionError } from '../../model/faults.js';
import type { Scenario } from '../../model/scenario.js';
import type { Means } from '../jobs/batches.js';
import type { RunOptions } from '../jobs/options.js';
import { Replicator } from '../jobs/replicator.js';
import { type RunResult, type Study, study } from '../run/run.js';
import { VERSION } from '../version.js';
import { type Parameters, parameterValues, setParameters } from './parameters.js';

export interface Overrides {
  /** Parameters to override, such as `{ 'Os.delay_mean_min': 6 }`. */
  set?: Parameters;
}

/** A run with parameters overridden. Its result says which, if any. */
export async function studyWithParameters(
  original: Scenario,
  options: RunOptions & Overrides = {},
  means: Means = {},
): Promise<Study<RunResult & Overrides>> {
  const { scenario, set } = setParameters(original, options.set);
  const { result, replicator } = await study(scenario, options, means);
  if (scenario === original) return { result, replicator };
  const note = message('parameter.overridden', { values: parameterValues(set) });
  return {
    result: { ...result, ...worded('assumption', [note, ...(result.assumption_messages ?? [])]), set },
    replicator,
  };
}

/** For a page with pictures: the result, with a warning if it is of another version than they are. */
export function besidePictures(result: RunResult): RunResult {
  if (result.version === VERSION) return result;
  const { warnings, warning_messages: messages = [] } = result;
  const warning = message('study.other-version', { stored: result.version, version: VERSION });
  return { ...result, warnings: [english(warning), ...warnings], warning_messages: [warning, ...messages] };
}

/** The replicator that gave a result. Refuses any other scenario than the one that was run. */
export function replicatorFor(original: Scenario, result: RunResult & Overrides): Replicator {
  const { scenario } = setParameters(original, result.set);
  if (scenario.hash !== result.input_hash)
    throw optionError('option scenario', message('study.other-scenario'), message('study.other-scenario.cure'));
  const { method, seed, random, delays_min: delays, dispatch } = result;
  return new Replicator(scenario, { method, seed, random, delays, dispatch });
}
