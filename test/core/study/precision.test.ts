import { expect, test } from 'vitest';
import { run } from '../../../src/index.js';
import { knockon, SLOW } from '../../support/cli.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';
import { smallStudy } from '../../support/small-study.js';

const pair = (second, more = {}) =>
  scenarioOf({
    points: line({ A: 0, B: 5 }),
    timetable: [...calls('one', 'A 6:00, B 6:06'), ...calls('two', second)],
    ...more,
  });
const close = pair('A 6:07, B 6:13');
const apart = pair('A 16:00, B 16:06');

test('a run stops at the first batch that is precise enough, with any number of workers', SLOW, async () => {
  const result = await run(close, { precision: 10, workers: 1 });
  const errorOf = ({ sections: [row] }) => row.ci_high_min / row.total_knock_on_min - 1;
  expect(result.precision).toMatchObject({ reached: true, short: [] });
  expect(errorOf(result)).toBeLessThanOrEqual(0.1);
  expect(errorOf(await run(close, { replications: result.replications - 100 }))).toBeGreaterThan(0.1);
  expect(await run(close, { precision: 10, workers: 2 })).toEqual(result);
});

test('a section without knock-on is measured against its limits', SLOW, async () => {
  // 3.69 / n × 4.5 min must fall to 10 % of a tenth of 2 × 0.6 min: n = 1383.
  expect(await run(apart, { precision: 10 })).toMatchObject({ replications: 1400, precision: { reached: true } });
});

test('a loss that never happened is uncertain after few replications, unless no delay is possible', async () => {
  const few = await run(apart, { replications: 10 });
  expect(few.balance[0]).toMatchObject({ knock_on_min: 0, uncertain: true });
  expect(few.verdict).toMatchObject({ rating: 'premium', uncertain: true });
  expect((await run(apart)).verdict.uncertain).toBe(false);
  const calm = pair('A 16:00, B 16:06', { delays: [{ probability: 0, mean_min: 5 }] });
  expect((await run(calm, { replications: 10 })).balance[0]).toMatchObject({ ci_high_min: 0, uncertain: false });
});

test('the cap is kept, and the sections that fall short are named', SLOW, () => {
  const { status, stdout } = knockon(['run', smallStudy(), '--precision', '1', '--max-replications', '250']);
  expect(status).toBe(0);
  expect(stdout).toMatch(/Precision of 1 % not reached at the cap of 250 replications: .*A–B [\d.]+ %/);
});

test.each([{ precision: 0 }, { maxReplications: 900 }, { precision: 5, replications: 900, maxReplications: 800 }])(
  '%o is refused',
  (options) => expect(run(close, options)).rejects.toThrow(/option (precision|max-replications)/),
);
