import { expect, test } from 'vitest';
import { calibrate, createScenario, run } from '../../../src/browser.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';

const lone = (settings = {}) =>
  createScenario({
    ...settings,
    points: line({ A: 0, B: 10, C: 20 }),
    timetable: calls('1', 'A 6:00, B 6:08-6:09, C 6:17', { vehicle: undefined }),
  });
const calibrated = (scenario, lines, options = {}) =>
  calibrate(scenario, { files: { 'obs.csv': lines.join('\n') }, observed: 'obs.csv', replications: 100, ...options });
const WRONG_PLACE = /put at entry.*cannot tell where delay arises/;

/** On time at A and B, and 10 min late at C on 30 days of 100. */
const ALL_POINTS = [
  'date,train,point,delay_min',
  ...Array.from({ length: 100 }, (_, day) => [
    `day${day},1,A,0`,
    `day${day},1,B,0`,
    `day${day},1,C,${day < 30 ? 10 : 0}`,
  ]).flat(),
];

test.each([[{}], [{ lastPoint: true }], [{ where: ['point=C'] }]])(
  'rows of three points are 100 trains: %o',
  async (options) => {
    const { categories } = await calibrated(lone(), ALL_POINTS, options);
    expect(categories).toMatchObject([
      { observed_trains: 100, target: { punctual_pct: { mean: 70 }, mean_delay_min: { mean: 3 } } },
    ]);
  },
);

test('seven punctual trains are no exact 100 %, so a target within their intervals is reached', async () => {
  const options = { rounding: 'down', replications: 500 };
  const { reached, categories } = await calibrated(
    lone({ punctuality_min: 3 }),
    ['delay_min', 0, 0, 0, 1, 1, 2, 2],
    options,
  );
  expect(reached).toBe(true);
  // Nor is the mean of 6/7 min given up for that 100 %.
  expect(Math.abs(categories[0].after.mean_delay_min.mean - 6 / 7)).toBeLessThan(0.3);
});

test('figures at the last point cannot tell where delay arises, and the result says so', async () => {
  const targets = { Os: { punctual_pct: 83.2, mean_delay_min: 2.22 } };
  expect((await calibrate(lone(), { targets, replications: 30 })).warnings[0]).toMatch(WRONG_PLACE);
  expect((await calibrated(lone(), ALL_POINTS, { where: ['point=C'], replications: 30 })).warnings[0]).toMatch(
    WRONG_PLACE,
  );
});

test('a timetable that a run would warn of is warned of', async () => {
  // The train needs 290 s.
  const tight = scenarioOf({ points: line({ A: 0, B: 5 }), timetable: calls('t', 'A 6:00, B 6:03') });
  const { warnings } = await calibrate(tight, {
    targets: { Os: { punctual_pct: 90, mean_delay_min: 3 } },
    replications: 30,
  });
  const ofRun = await run(tight, { replications: 30, crossChecks: false });
  expect(ofRun.warnings.length).toBeGreaterThan(0);
  expect(warnings).toEqual(expect.arrayContaining(ofRun.warnings));
});

test('delay that arises on the way is not moved to the entry, if the records show the entry', async () => {
  // No column names the train, of which there is only one.
  const lines = [
    'day,point,delay_min',
    ...Array.from({ length: 60 }, (_, day) => [`${day},A,0`, `${day},C,${(day % 4) * 2.1}`]).flat(),
  ];
  const { learnt, delays, warnings } = await calibrated(lone(), lines);
  expect(learnt.days).toHaveLength(60);
  // Sixty punctual entries rule out a chance above 1 − 0.05^(1/60), which is 4.9 %.
  expect(delays.filter(({ kind }) => kind === 'entry').map(({ probability }) => probability < 0.049)).toEqual([true]);
  expect(delays.some(({ kind, probability }) => kind === 'running' && probability > 0)).toBe(true);
  expect(warnings.join()).not.toMatch(WRONG_PLACE);
});

test.each([
  [ALL_POINTS, { targets: { Os: { punctual_pct: 70, mean_delay_min: 3 } } }, '--target holds there'],
  [ALL_POINTS.map((row) => row.replace(/^\w+,/, '')), {}, 'no column gives the day'],
  [ALL_POINTS.map((row) => row.replace(',1,', ',77,')), {}, 'a train that the scenario lacks: 77'],
])('records that cannot be learnt from still give the last points, and the reason: %#', async (lines, options, why) => {
  const { learnt, warnings, categories } = await calibrated(lone(), lines, { replications: 30, ...options });
  expect(learnt).toBeUndefined();
  expect(categories[0].target.punctual_pct.mean).toBe(70);
  expect(warnings.join()).toContain(why);
});
