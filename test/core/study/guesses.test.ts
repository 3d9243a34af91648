import { expect, test } from 'vitest';
import { changedCell } from '../../../src/core/analysis/balance/guesses.js';
import { study } from '../../../src/core/study/run/run.js';
import { guessThreads } from '../../../src/node/threads/guesses.js';
import { SLOW } from '../../support/cli.js';
import { resultOf } from '../../support/results.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';

const marksOf = async (data, options = {}) =>
  (await resultOf(data, options)).balance.flatMap(({ guesses }) => guesses.split(' ').filter(Boolean));

// A train off the branch and one up the main line reach the diamond of a branch on the right together.
const diamond = (branch) => ({
  points: [
    ...line({ A: 0, J: 6, B: 12 }, { speed_kmh: 72, blocks: 3 }, { J: { kind: 'junction' } }),
    ...line({ J: 0, C: 6 }, { line: 'N', speed_kmh: 72, blocks: 3 }, { J: branch }),
  ],
  timetable: [...calls('in', 'C 6:00 pass, A 6:10 pass'), ...calls('up', 'A 6:00 pass, B 6:10 pass')],
});

test('a wait at a diamond rests on the throat and the hand, until those are given', async () => {
  expect(await marksOf(diamond({}))).toEqual(['throats', 'hands']);
  expect(await marksOf(diamond({ hand: 'right' }))).toEqual(['throats']);
  expect(await marksOf(diamond({ hand: 'left' }))).toEqual([]);
});

// The second train follows by 3 min into a section of 5.
const following = (columns) => ({
  points: line({ A: 0, B: 6 }, { speed_kmh: 72, ...columns }),
  timetable: [...calls('one', 'A 6:00 pass, B 6:05 pass'), ...calls('two', 'A 6:03 pass, B 6:08 pass')],
});

test('a single block is a guess only where blocks is blank', async () => {
  expect(await marksOf(following({}))).toEqual(['signals']);
  expect(await marksOf(following({ blocks: 1 }))).toEqual([]);
});

test('without cross-checks no guess is tried, and the result says so', async () => {
  const result = await resultOf(following({}), { crossChecks: false });
  expect([result.guesses, result.section_method, result.balance[0].guesses]).toEqual(Array(3).fill(undefined));
  expect(result.assumptions.at(-1)).toMatch(/^No cross-checks were run/);
});

const cell = { balance_pct: 120, rating: 'risky', limit_min: 1, ci_low_min: 1.1, ci_high_min: 1.3 };
const base = [100, 200, 100, 200];

test.each([
  // The few replications lie 30 above the run's mean, and a trial that halves them lies 15 above its own.
  ['halved', [50, 100, 50, 100], 60],
  ['gone', [0, 0, 0, 0], 0],
  ['raised by 40', [140, 240, 140, 240], 160],
  ['raised within its rating', [120, 220, 120, 220], undefined],
  ['changed by chance', [500, 0, 0, 300], undefined],
])('a balance that a trial has %s', (_, trial, expected) => {
  expect(changedCell(cell, base, trial)?.trial_pct).toBe(expected);
});

test('trials on threads of their own give the same result, and can be stopped', SLOW, async () => {
  const scenario = scenarioOf(diamond({}));
  const options = { replications: 20, workers: 2 };
  const { result } = await study(scenario, options);
  expect(result.guesses.some(({ cells }, index) => index > 0 && cells.length > 0)).toBe(true);
  let onThreads = 0;
  const asIfLong = async (tasks, _, side) => {
    const tried = await guessThreads(tasks, 60_000, side);
    onThreads += tried.length;
    return tried;
  };
  expect((await study(scenario, options, { guessThreads: asIfLong })).result).toEqual(result);
  expect(onThreads).toBe(result.guesses.length - 1);

  const controller = new AbortController();
  const onCrossCheck = (done) => done === 3 && controller.abort(new Error('stopped'));
  const stopped = study(scenario, { ...options, signal: controller.signal, onCrossCheck }, { guessThreads: asIfLong });
  await expect(stopped).rejects.toThrow('stopped');
});
