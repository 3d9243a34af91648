import { expect, test } from 'vitest';
import { axesOf } from '../../../src/core/study/sweep/grid.js';
import { run, sweep } from '../../../src/index.js';
import { knockon, readCsv, SLOW, tempFolder } from '../../support/cli.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';
import { refusalOf, smallStudy } from '../../support/small-study.js';

const study = (more = {}) =>
  scenarioOf({
    points: line({ A: 0, B: 6 }),
    timetable: [...calls('one', 'A 6:00, B 6:07'), ...calls('two', 'A 6:08, B 6:15')],
    ...more,
  });

test('each point is the run with those parameters', async () => {
  const { points } = await sweep(study(), {
    vary: { 'two.shift_min': '0:4:1', 'Os.priority': [1, 2] },
    replications: 50,
  });
  expect(points).toHaveLength(10);
  for (const { values, sections, input_hash } of points)
    expect(await run(study(), { set: values, replications: 50 })).toMatchObject({ sections, input_hash });
});

test('the threshold of a case worked by hand', async () => {
  // The second train is planned 8 min behind at a headway of 5, so it loses d − 3 min. Two trains may lose 1.2 min.
  const scenario = study({
    timetable: [
      ...calls('one', 'A 6:00, B 6:07', { headway_type: 'ZZ' }),
      ...calls('two', 'A 6:08, B 6:15', { headway_type: 'ZZ' }),
    ],
    headways: [{ from: 'A', to: 'B', first: 'ZZ', second: 'ZZ', minutes: 5 }],
    delays: [
      { probability: 0, mean_min: 1 },
      { train: 'one', probability: 1, distribution: 'fixed', mean_min: 1 },
    ],
  });
  const thresholdOf = async (vary, set = {}) =>
    (await sweep(scenario, { method: 'section', replications: 2, vary: { delay_scale: vary }, set })).thresholds[0];
  expect((await thresholdOf([7])).level).toBeCloseTo(4.2, 1);
  expect(await thresholdOf('0:4:2')).toMatchObject({ status: 'never', level: null });
  expect(await thresholdOf([1], { 'two.shift_min': -5 })).toMatchObject({ status: 'already', level: 0 });
});

test("a random threshold's interval holds the level of a much longer run", SLOW, async () => {
  // Between two trains the knock-on levels off at about 0.35 min each, so the limit must lie well below that.
  const strict = study({
    categories: [{ category: 'Os', priority: 1, delay_probability: 0, delay_mean_min: 8, limit_min: 0.2 }],
  });
  const [short, long] = await Promise.all(
    [400, 8000].map((replications, seed) =>
      sweep(strict, { vary: { delay_probability: [0.5, 1] }, replications, seed, workers: 1 }),
    ),
  );
  const [{ ci_low, ci_high, status }] = short.thresholds;
  expect(status).toBe('reached');
  expect(long.thresholds[0].level).toBeGreaterThan(ci_low);
  expect(long.thresholds[0].level).toBeLessThan(ci_high);
});

test('ranges and lists', () => {
  const valuesOf = (name, text) => axesOf(study(), { [name]: text }, {})[0].values;
  expect(valuesOf('delay_scale', '0:0.3:0.1')).toEqual([0, 0.1, 0.2, 0.3]);
  expect(valuesOf('delay_scale', '1,5;0,5')).toEqual([0.5, 1.5]);
  expect(valuesOf('one.start', '06:00:06:01:0.5')).toEqual(['06:00', '06:00:30', '06:01']);
  expect(valuesOf('one.start', '6:00,6:05,6:10')).toEqual(['06:00', '06:05', '06:10']);
  for (const text of ['', '0:1', '0:1:0', '2:1:1', '0:200:1', '0:1:0.00001', '0,5,1,5', 'x'])
    expect(refusalOf(() => valuesOf('delay_scale', text)).message).toMatch(/^option vary delay_scale: /);
});

test('the command writes sweep.csv, and warns of a parameter without effect', SLOW, () => {
  const out = tempFolder();
  const flags = ['--no-random', '--vary', 'Os.delay_mean_min=1,2', '--vary', 'fast.shift_min=-9,0', '--out', out];
  expect(knockon(['sweep', smallStudy(), ...flags]).stdout).toMatch(/Os.delay_mean_min made no difference/);
  expect(readCsv(out, 'sweep.csv')[2]).toMatchObject({ 'Os.delay_mean_min': '2', 'fast.shift_min': '-9', trains: '2' });
});
