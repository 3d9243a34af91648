import { expect, test } from 'vitest';
import { check } from '../../../src/core/analysis/check/check.js';
import { runtime, upToHalfMinutes } from '../../../src/core/analysis/timetable/running-times.js';
import { bundled, calls, line, scenarioOf, simulate, vehicle } from '../../support/scenarios.js';
import { refusalOf } from '../../support/small-study.js';

// The train, its load table and the run from km 72.193 to km 68.228 are from a thesis on heritage trains between
// Turnov and Kralupy nad Vltavou.
const heritage = vehicle('unit', { length_m: 66, max_speed_kmh: 35, max_accel_ms2: 0.3, brake_ms2: 0.4 });
const row = (from_permille, to_permille, speed_kmh) => ({ vehicle: 'unit', from_permille, to_permille, speed_kmh });
const study = ([first, second], more = {}) => ({
  points: line({ B: 68.228, A: 72.193 }),
  gradients: [
    { line: 'L', from_km: 70.942, to_km: 71.28, permille: -first },
    { line: 'L', from_km: 68.575, to_km: 68.833, permille: -second },
  ],
  vehicles: [heritage],
  'load-table': [row(7, 8, 31), row(9, 10, 26)],
  timetable: calls('extra', 'A 6:00, B 6:07'),
  ...more,
});
const timeOf = (data) => runtime(scenarioOf(data)).running_times[0];

const top = 35 / 3.6;
const slowing = (drop) => drop ** 2 / (2 * top * 0.4) + drop ** 2 / (2 * top * 0.3);
const level = 3965 / top + slowing(top);
const climb = (metres, kmh) => (metres + 66) * (3.6 / kmh - 1 / top) + slowing(top - kmh / 3.6);

test("the source's run takes 455.3 s by hand, and its 8.0 min when rounded up", () => {
  expect(timeOf(study([7, 10]))).toMatchObject({ minimum_s: 455.3, rounded_min: 8 });
});

test.each([
  ['both ends of a row', [8, 9], climb(338, 31) + climb(258, 26)],
  ['under the table, and between rows', [6.9, 8.5], climb(258, 26)],
  ['descents, however steep', [-7, -30], 0],
])('%s', (_, gradients, loss) => {
  expect(timeOf(study(gradients)).minimum_s).toBeCloseTo(level + loss, 1);
});

test('the simulation keeps to the load table', () => {
  const { event } = simulate(study([7, 10]), { delays: { extra: 5 } });
  const time = event('extra', 'B').arrival - event('extra', 'A').departure;
  expect(time).toBeCloseTo(level + climb(338, 31) + climb(258, 26), 3);
});

test.each([
  [study([7, 12]), 3, 'to_permille', /ends at 10 ‰.*12 ‰: "extra" meets it at km 68.833 of line L/],
  [study([7, 10], { 'load-table': [row(7, 9, 31), row(8, 10, 26)] }), 3, 'from_permille', /overlap with row 2/],
  [study([7, 10], { 'load-table': [row(10, 7, 31)] }), 2, 'to_permille', /less than/],
  [study([7, 10], { 'load-table': [{ ...row(7, 10, 31), vehicle: 'unt' }] }), 2, 'vehicle', /not known/],
  [study([7, 10], { vehicles: [{ ...heritage, mass_t: 99, power_kw: 400 }] }), 2, 'vehicle', /force or power/],
])('fault %#', (data, row, column, words) => {
  expect(refusalOf(() => scenarioOf(data)).faults).toMatchObject([
    { row, column, problem: expect.stringMatching(words) },
  ]);
});

test('a whole half minute is not rounded further', () => {
  expect([0, 450, 450.1, -29, -30].map(upToHalfMinutes)).toEqual([0, 7.5, 8, 0, -0.5]);
});

test('the regular trains of heritage-train still run undisturbed', { timeout: 60_000 }, () => {
  const scenario = bundled('heritage-train');
  expect(check(scenario).passed).toBe(true);
  expect(simulate(scenario).losses).toEqual([]);
});
