import { expect, test } from 'vitest';
import { run } from '../../../../src/core/study/run/run.js';
import { runFiles } from '../../../../src/report/files/tables.js';
import { calls, line, scenarioOf } from '../../../support/scenarios.js';

// 3 km take 190 s, so no train can make up time.
const points = line({ A: 0, H: 3, B: 6, C: 9 }, { line_tracks: 2 }, { H: { kind: 'halt' } });
const stops = { min_dwell_s: 30 };
const timetable = [
  ...calls('first', 'A 6:00, H 6:03:10-6:03:40, B 6:06:50-6:07:20, C 6:10:30', stops),
  ...calls('short', 'B 7:00, C 7:03:10', stops),
  ...calls('back', 'B 8:00, A 8:05:40', stops),
];
const rowsOf = async (data, options) =>
  (await run(scenarioOf({ points, ...data }), { crossChecks: false, ...options })).point_delays;

test('a row for each timetabled point: arrivals without the trains that start, punctuality with them', async () => {
  const rows = await rowsOf({ timetable }, { random: false, delays: { first: 8, short: 2, back: 1 } });
  expect(rows.map((row) => Object.values(row))).toEqual([
    ['A', 'up', 'Os', 1, null, 8, 0, 'L'],
    ['H', 'up', 'Os', 1, 8, 8, 0, 'L'],
    ['B', 'up', 'Os', 2, 8, 5, 50, 'L'],
    ['C', 'up', 'Os', 2, 5, null, 50, 'L'],
    ['B', 'down', 'Os', 1, null, 1, 100, 'L'],
    ['A', 'down', 'Os', 1, 1, null, 100, 'L'],
  ]);
});

test('early counts as 0', async () => {
  const rows = await rowsOf(
    {
      timetable: calls('early', 'A 6:00 pass, C 6:09 pass'),
      categories: [
        { category: 'Os', priority: 1, delay_probability: 0, delay_mean_min: 0, limit_min: 1, early_min: 5 },
      ],
    },
    { random: false, delays: { early: -3 } },
  );
  expect(rows).toMatchObject([{ departure_delay_min: 0 }, { arrival_delay_min: 0, punctual_pct: 100 }]);
});

test.each(['network', 'section'])('the %s method agrees with train-delays.csv over several batches', async (method) => {
  const scenario = scenarioOf({ points, timetable: timetable.slice(0, 4) });
  const result = await run(scenario, { method, replications: 250, crossChecks: false });
  const [train] = result.train_delays;
  expect(train.entry_delay_min).toBeGreaterThan(0.5);
  expect(result.point_delays[0].departure_delay_min).toBeCloseTo(train.entry_delay_min, 3);
  expect(result.point_delays[3].arrival_delay_min).toBeCloseTo(train.exit_delay_min, 3);
  expect(result.point_delays[3].punctual_pct).toBe(train.punctual_pct);
  expect(runFiles(result)['point-delays.csv'].columns.join()).toBe(
    'point,direction,category,trains,arrival_delay_min,departure_delay_min,punctual_pct,line',
  );
});
