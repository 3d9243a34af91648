import { run } from '../../src/core/study/run/run.js';
import { scenarioOf } from './scenarios.js';

/** The result of a run in this thread, without random delays unless asked for. */
export const resultOf = (data, options = {}) => run(scenarioOf(data), { random: false, workers: 1, ...options });

/** Categories from `{ name: priority }`, with no random delay and a limit of 1 min. */
export const priorities = (byName, columns = {}) =>
  Object.entries(byName).map(([category, priority]) => ({
    category,
    priority,
    delay_probability: 0,
    delay_mean_min: 0,
    limit_min: 1,
    ...columns,
  }));

/** Some columns of a table, as arrays. */
export const columnsOf = (rows, ...names) => rows.map((row) => names.map((name) => row[name]));

export const link = (kind, from_train, to_train, point, min_s, more = {}) => ({
  kind,
  from_train,
  to_train,
  point,
  min_s,
  ...more,
});
