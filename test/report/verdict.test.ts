import { parseHTML } from 'linkedom';
import { expect, test } from 'vitest';
import { run } from '../../src/index.js';
import { withInterval } from '../../src/report/figures.js';
import { runPage } from '../../src/report/html/run/page.js';
import { wordsOf } from '../../src/report/language.js';
import { formatRun } from '../../src/report/terminal/run.js';
import { SLOW } from '../support/cli.js';
import { calls, line, scenarioOf } from '../support/scenarios.js';

const pair = (rest = {}) =>
  scenarioOf({
    points: line({ A: 0, B: 6 }),
    timetable: [...calls('one', 'A 6:00, B 6:07'), ...calls('two', 'A 6:15, B 6:22')],
    ...rest,
  });
const verdictOf = (result) =>
  parseHTML(runPage(result, undefined, wordsOf()).toHtml('')).document.querySelector('#verdict');

test('the page says that a precision was not reached', SLOW, async () => {
  const result = await run(pair(), { precision: 1, replications: 50, maxReplications: 100 });
  expect(verdictOf(result).textContent).toContain('Precision of 1 % not reached');
});

test('a stable verdict is green only if no interval reaches over its limit', SLOW, async () => {
  const [few, many] = [await run(pair(), { replications: 3 }), await run(pair(), { replications: 1000 })];
  expect([few, many].map(({ verdict }) => verdict.text.split(':')[0])).toEqual(['Stable', 'Stable']);
  expect([few, many].map((result) => verdictOf(result).className)).toEqual(['verdict doubtful', 'verdict good']);
});

test('a disruption that outlasts the timetable gives no time of recovery', SLOW, async () => {
  const disruptions = [{ kind: 'speed', from: 'A', to: 'B', start: '6:00', end: '7:00', speed_kmh: 30 }];
  const result = await run(pair({ disruptions }), { random: false });
  for (const text of [verdictOf(result).textContent, formatRun(result, { colour: false, width: 200 }, wordsOf())]) {
    expect(text).toContain('The time to recover from the disruptions is not known.');
    expect(text).not.toContain('recovers');
  }
});

test('a figure that rounds to zero has no sign', () => {
  expect(withInterval(wordsOf(), { mean: -0.01, ci_low: -0.04, ci_high: 0.2 }, 1)).toBe('0.0 (0.0 to 0.2)');
});
