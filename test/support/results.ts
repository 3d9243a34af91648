import { run } from '../../src/core/study/run/run.js';
import { scenarioOf } from './scenarios.js';

/** The result of a run in this thread, without random delays unless asked for. */
export const resultOf = (data, options = {}) => run(scenarioOf(data), { random: false, workers: 1, ...options });
