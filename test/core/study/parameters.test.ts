import { expect, test } from 'vitest';
import { setParameters } from '../../../src/core/study/parameters/parameters.js';
import { run } from '../../../src/index.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';
import { refusalOf } from '../../support/small-study.js';

const study = (more = {}, local = calls('local', 'A 6:00, B 6:07-6:08, C 6:15')) =>
  scenarioOf({
    points: line({ A: 0, B: 6, C: 12 }),
    timetable: [...local, ...calls('fast', 'A 6:12, C 6:25', { category: 'R' })],
    ...more,
  });
const fixed = (columns) => ({ probability: 1, distribution: 'fixed', mean_min: 2, ...columns });
const column = async (name, scenario, set) =>
  (await run(scenario, { set, replications: 20 })).train_delays.map((row) => row[name]);

test.each([[{}], [{ category: 'Os' }], [{ train: 'local' }], [{ point: 'A' }]])(
  "a category's mean acts on the row %o of delays.csv, and on no other category",
  async (row) => {
    const scenario = study({ delays: [fixed(row), fixed({ category: 'R', mean_min: 2 })] });
    expect(await column('entry_delay_min', scenario, { 'Os.delay_mean_min': 5 })).toEqual([5, 2]);
  },
);

test('a shared row stays as it was for the other categories', async () => {
  const scenario = study({ delays: [fixed({ kind: 'running', point: 'A' })] });
  expect(await column('primary_min', scenario, { 'R.running_delay_mean_min': 3 })).toEqual([2, 3]);
});

test('the scale multiplies the same draws, after the means and with the caps', async () => {
  const [plain, doubled] = await Promise.all(
    [1, 2].map((delay_scale) => column('entry_delay_min', study(), { delay_scale })),
  );
  expect(plain[0]).toBeGreaterThan(0);
  expect(doubled[0]).toBeCloseTo(2 * plain[0], 3);
  const capped = study({ delays: [fixed({ cap_min: 4 })] });
  const set = { delay_scale: 3, 'R.delay_mean_min': 9, delay_mean_min: 1 };
  expect(await column('entry_delay_min', capped, set)).toEqual([3, 12]);
});

test('a start and a dwell give what the edited tables give, and a hash of their own', async () => {
  const series = (until) => ({ trains: [{ train: 'local', category: 'Os', every_min: 30, until }] });
  const late = (train) => ({ delays: [fixed({ train })] });
  const original = study({ ...series('6:30'), ...late('local@06:30') });
  const edited = study(
    { ...series('6:33'), ...late('local@06:33') },
    calls('local', 'A 6:03, B 6:10-6:11, C 6:18').map((row) => (row.point === 'B' ? { ...row, min_dwell_s: 55 } : row)),
  );
  const expected = await run(edited, { replications: 20 });
  for (const move of [{ 'local.start': '06:03' }, { 'local.shift_min': 3 }]) {
    const set = { ...move, 'Os.min_dwell_s': 55 };
    const result = await run(original, { replications: 20, set });
    expect(result.train_delays).toEqual(expected.train_delays);
    expect(result.set).toEqual(set);
    expect(result.input_hash).not.toBe(original.hash);
  }
});

test('a priority weighs the knock-on', async () => {
  const { totals } = await run(study(), { replications: 20, set: { priority: 3 } });
  expect(totals.weighted_knock_on_min.mean).toBeCloseTo(3 * totals.knock_on_min.mean, 3);
});

test('every bad parameter is reported at once', () => {
  const set = { delay_scal: 1, 'locl.start': '6:00', delay_probability: 2, shift_min: 1, dwell_delay_mean_min: 1 };
  const { faults, message } = refusalOf(() => setParameters(study(), set));
  expect(faults).toHaveLength(5);
  for (const part of ['mean "delay_scale"?', 'mean "local"?', 'from 0 to 1.', 'local.shift_min', 'no dwell row'])
    expect(message).toContain(part);
});

test('a running margin and a share of the dwell give the time that a late train makes up', async () => {
  // Two legs of 10 min and a stop of 2, entered 10 min late.
  const timetable = calls('slow', 'A 6:00, B 6:10-6:12, C 6:22', { vehicle: undefined });
  const scenario = scenarioOf({ points: line({ A: 0, B: 6, C: 12 }), timetable });
  const after = (set) => run(scenario, { set, random: false, delays: { slow: 10 }, crossChecks: false });
  expect((await after({ running_margin_pct: 0, min_dwell_pct: 100 })).train_delays[0].exit_delay_min).toBeCloseTo(
    10,
    2,
  );
  const { train_delays, assumptions } = await after({ running_margin_pct: 10, min_dwell_pct: 25 });
  expect(train_delays[0].exit_delay_min).toBeCloseTo(10 - 2 - 1.5, 2);
  expect(assumptions.join()).toContain('10 %');
  expect(assumptions.join()).not.toMatch(/ 5 %|cuts its stop/);
  expect(refusalOf(() => setParameters(study(), { running_margin_pct: 3 })).message).toContain(
    'every train has a vehicle',
  );
  const learnt = (...legs) =>
    scenarioOf({
      points: line({ A: 0, B: 6, C: 12 }),
      timetable,
      'least-times': legs.map(([from, to]) => ({ from, to, running_min: 9 })),
    });
  expect(setParameters(learnt('AB'), { running_margin_pct: 3 }).scenario.assumptions.at(-1).params).toEqual({
    given: 1,
    all: 2,
  });
  expect(refusalOf(() => setParameters(learnt('AB', 'BC'), { running_margin_pct: 3 })).message).toContain(
    'least times',
  );
  expect(refusalOf(() => setParameters(scenario, { 'Os.running_margin_pct': 3 })).message).toContain('whole scenario');
});
