import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { calibrate } from '../../../src/core/study/calibrate/calibrate.js';
import { compare } from '../../../src/core/study/compare/compare.js';
import { run } from '../../../src/core/study/run/run.js';
import { sweep } from '../../../src/core/study/sweep/sweep.js';
import { VERSION } from '../../../src/core/study/version.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';

const scenario = scenarioOf({
  points: line({ A: 0, B: 6 }),
  timetable: [...calls('one', 'A 6:00, B 6:07'), ...calls('two', 'A 6:07, B 6:14')],
});
const targets = { Os: { punctual_pct: 80, mean_delay_min: 3 } };
const STUDIES = {
  run: (options, means?) => run(scenario, { replications: 250, ...options }, means),
  compare: (options, means?) => compare([scenario, scenario], { replications: 250, ...options }, means),
  sweep: (options, means?) => sweep(scenario, { replications: 250, vary: { priority: [1, 2] }, ...options }, means),
  calibrate: (options, means?) => calibrate(scenario, undefined, { replications: 30, targets, ...options }, means),
};

test.each(Object.keys(STUDIES))('%s gives all its work to the executor that it is handed', async (name) => {
  let replications = 0;
  const backwards = {
    async *batches(runner, supply) {
      replications += supply.left;
      const batches = [];
      while (supply.left > 0) batches.unshift(supply.take());
      yield* batches.map((batch) => runner.tally(batch)).reverse();
    },
  };
  const result = await STUDIES[name]({}, { executor: backwards });
  expect(result).toEqual(await STUDIES[name]({}));
  expect(replications).toBe(result.replications * (result.trials ?? 1));
});

test.each(Object.keys(STUDIES))('on this thread, %s lets an event stop it', async (name) => {
  const controller = new AbortController();
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => controller.abort(new Error('stopped'));
  port2.postMessage(null);
  await expect(STUDIES[name]({ signal: controller.signal, replications: 100_000 })).rejects.toThrow('stopped');
  port1.close();
});

test('the version in results is that of the package', () => {
  expect(VERSION).toBe(JSON.parse(readFileSync('package.json', 'utf8')).version);
});
