import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { learnDelays } from '../../../src/core/study/learn/learn.js';
import { run } from '../../../src/core/study/run/run.js';
import { loadScenario } from '../../../src/node/files/load.js';
import { variantBase } from '../../../src/node/variant.js';
import { tempFolder } from '../../support/cli.js';
import { knockonHere } from '../../support/in-process.js';
import { LINES, recordsOf, recovery, scenarioWith } from '../../support/planted.js';
import { calls, line } from '../../support/scenarios.js';

test.each(['double', 'single'])(
  'the knock-on of planted delays is found again on %s track',
  { timeout: 120_000 },
  async (name) => {
    const { sections, result } = await recovery(LINES[name], { days: 300, seed: 2, replications: 400, checks: 1500 });
    expect(sections).toHaveLength(6);
    // So few days tell only both directions together; bench/planted.ts has more, and each direction.
    for (const ends of ['A-B', 'B-C', 'C-D']) {
      const both = sections.filter(({ section }) => section.split('-').sort().join('-') === ends);
      const [real, found] = ['real', 'found'].map((key) => both[0][key] + both[1][key]);
      expect(Math.abs(found / real - 1), ends).toBeLessThanOrEqual(0.15);
    }
    expect(result.reached).toBe(true);
  },
);

/** Trains an hour apart, which never meet. Each leg has 4 min, and the stop 1 min. */
const lone = (count = 10) => ({
  points: line({ A: 0, h: 3, B: 6 }, {}, { h: { kind: 'halt' } }),
  timetable: Array.from({ length: count }, (_, index) =>
    calls(`t${index}`, `A ${6 + index}:00, h ${6 + index}:04-${6 + index}:05, B ${6 + index}:09`, {
      vehicle: undefined,
      category: index % 2 ? 'R' : 'Os',
    }),
  ).flat(),
});
const learntFrom = async (truth, days, given = {}, edit = (records) => records) =>
  learnDelays(scenarioWith(lone(), given), edit(recordsOf(scenarioWith(lone(), truth), days, 2)), {
    rounding: 'down',
    replications: 200,
  });
const leastOf = ({ places }, point, category) =>
  places.find((place) => place.kind === 'running' && place.point === point && place.category === category).least_min
    .mean;
const ENTRY = { probability: 0.7, mean_min: 4 };

test('least times on either side of the timetable are learnt, by category only where they differ', async () => {
  const times = [
    { from: 'A', to: 'h', running_min: 4.7 },
    { from: 'h', to: 'B', running_min: 3 },
    { from: 'h', to: 'B', category: 'R', running_min: 3.8 },
  ];
  const { result } = await learntFrom({ 'least-times': times, delays: [ENTRY] }, 50);
  for (const [point, category, truth] of [
    ['A', 'Os', 4.7],
    ['A', 'R', 4.7],
    ['h', 'Os', 3],
    ['h', 'R', 3.8],
  ])
    expect(Math.abs(leastOf(result, point, category) - truth)).toBeLessThan(0.2);
  expect(result.least_times.filter(({ from }) => from === 'A')).toMatchObject([{ category: undefined }]);
  expect(result.day_spread_pct.mean).toBe(0);
});

test('good and bad days are found', async () => {
  const { day_spread_pct } = (await learntFrom({ delays: [ENTRY], day_spread_pct: 70 }, 100)).result;
  expect(Math.abs(day_spread_pct.mean - 70)).toBeLessThan(20);
});

test('an unrecorded origin gives the entry delay from the next point, and says so', async () => {
  const withoutOrigin = (records) => ({ ...records, rows: records.rows.filter(({ point }) => point !== 'A') });
  const { result } = await learntFrom({ delays: [ENTRY] }, 100, {}, withoutOrigin);
  for (const { primary_min } of result.places.filter(({ kind }) => kind === 'entry'))
    expect(Math.abs(primary_min.mean / (0.7 * 4) - 1)).toBeLessThan(0.2);
  expect(result.assumptions.join()).toContain('1000 runs from A the start was not recorded');
});

test('the scenario’s own delays give way to learnt ones, also when it was calibrated before', async () => {
  const given = {
    delays: [
      { kind: 'running', probability: 1, mean_min: 5 },
      { kind: 'dwell', point: 'h', to: 'B', category: 'Os', probability: 1, mean_min: 5 },
    ],
    'least-times': [{ from: 'A', to: 'h', category: 'R', running_min: 5 }],
  };
  const { scenario } = await learntFrom({ delays: [ENTRY] }, 20, given);
  const { train_delays, warnings } = await run(scenario, { replications: 200, crossChecks: false });
  for (const { primary_min, timetable_min } of train_delays) expect(primary_min + timetable_min).toBeLessThan(0.2);
  expect(warnings.join()).not.toContain('delays.csv');
});

test('calibrate writes a variant that runs, with running delays where the entry was punctual', async () => {
  const tables = {
    points: line({ A: 0, B: 10, C: 20 }),
    timetable: calls('1', 'A 6:00, B 6:08-6:09, C 6:17', { vehicle: undefined }),
  };
  const planted = [
    { probability: 0, mean_min: 1 },
    { kind: 'running', probability: 0.5, mean_min: 3 },
  ];
  const { rows } = recordsOf(scenarioWith(tables, { delays: planted }), 400, 2);
  const lines = rows
    .filter(({ point }) => point !== 'B')
    .map(({ day, point, arrivalDelay }) => `${day},${point},${arrivalDelay / 60}`);
  const folder = tempFolder({
    's/points.csv': 'line,point,km\nL,A,0\nL,B,10\nL,C,20\n',
    's/timetable.csv': 'train,point,arrival,departure\n1,A,,06:00\n1,B,06:08,06:09\n1,C,06:17,\n',
    'obs.csv': ['day,point,delay_min', ...lines].join('\n'),
  });
  const [input, records, out] = ['s', 'obs.csv', 'out'].map((name) => join(folder, name));
  const flags = ['--rounding', 'down', '--replications', '400', '--csv', 'excel', '--xlsx', '--out', out];
  expect((await knockonHere(['calibrate', input, records, ...flags])).stderr).toBe('');
  expect(existsSync(join(out, 'calibrate.html'))).toBe(true);
  const variant = join(out, 'scenario');
  expect(readFileSync(join(variant, 'scenario.yaml'), 'utf8')).toContain('extends: ../../s');
  const [train] = (await run(loadScenario(variant), { replications: 2000, crossChecks: false })).train_delays;
  expect(train.entry_delay_min).toBeLessThan(0.02);
  // Two sections with a mean of 1.5 min each.
  expect(Math.abs(train.primary_min + train.timetable_min - 3)).toBeLessThan(0.6);

  expect(() => variantBase(variant, out)).toThrow(/the scenario that it extends/);
  mkdirSync(join(folder, 'scenario'));
  writeFileSync(join(folder, 'scenario', 'delays.csv'), 'mine');
  expect(() => variantBase(input, folder)).toThrow(/did not write/);
});

test('a variant of a bundled example names it by a path that opens', () => {
  const base = variantBase('praha-benesov/variant-1', tempFolder({}));
  const variant = tempFolder({ 'scenario.yaml': `extends: ${base}` });
  expect(loadScenario(variant).hash).toBe(loadScenario('praha-benesov/variant-1').hash);
});
