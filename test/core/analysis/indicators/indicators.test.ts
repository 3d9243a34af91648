import { expect, test } from 'vitest';
import { indicators } from '../../../../src/core/analysis/indicators/indicators.js';
import { knockon, readCsv, SLOW, tempFolder } from '../../../support/cli.js';
import { calls, later, line, scenarioOf } from '../../../support/scenarios.js';
import { smallStudy } from '../../../support/small-study.js';

const points = line({ A: 0, H: 8, B: 20 }, {}, { H: { kind: 'halt' } });
const of = (timetable, more = {}) => indicators(scenarioOf({ points, timetable: timetable.flat(), ...more }));
const up = (start, columns = {}) => calls(`up ${start}`, `A ${start}, B ${later(start, 1200)}`, columns);

test('gaps of 10, 20 and 60 min', () => {
  // Mean wait 90 / 6; random wait 4100 / 180; irregularity 4100 − 90² / 3.
  expect(of(['6:00', '6:10', '6:30', '7:30'].map((start) => up(start))).regularity).toEqual([
    {
      point: 'A',
      towards: 'B',
      category: 'Os',
      departures: 4,
      mean_gap_min: 30,
      mean_wait_min: 15,
      random_wait_min: 22.78,
      irregularity_min2: 1400,
      above_mean_min: 30,
      below_mean_min: 20,
    },
  ]);
});

test('gaps go round a period, whatever the window; categories stand alone and together, without freight', () => {
  const trains = [up('6:00'), up('7:15', { category: 'R' }), up('6:40', { category: 'Pn' })];
  expect(of(trains, { period_min: 60, window: '06:00-06:10' }).regularity).toMatchObject([
    { category: 'Os', departures: 1, mean_gap_min: 60, irregularity_min2: 0 },
    { category: 'R', departures: 1, mean_gap_min: 60 },
    { category: undefined, departures: 2, mean_wait_min: 15, irregularity_min2: 15 ** 2 + 45 ** 2 - 60 ** 2 / 2 },
  ]);
});

test('a lone departure has no gap, and a window leaves other runs out', () => {
  expect(of([up('6:00'), up('7:00')], { window: '06:00-06:30' }).regularity).toEqual([
    { point: 'A', towards: 'B', category: 'Os', departures: 1 },
  ]);
});

test('speeds of a group are its distance over its time', () => {
  const { speeds, regularity } = of([calls('slow', 'A 6:00, H 6:10-6:16, B 6:30'), up('7:00')]);
  expect(speeds).toMatchObject([
    {
      train: 'slow',
      train_km: 20,
      running_min: 24,
      dwell_min: 6,
      technical_kmh: 50,
      section_kmh: 40,
      speed_coefficient: 0.8,
    },
    { train: 'up 7:00', technical_kmh: 60, section_kmh: 60, speed_coefficient: 1 },
    { category: 'Os', runs: 2 },
    // 40 km in 44 min, or in 50 with the stop.
    { runs: 2, train_km: 40, technical_kmh: 54.5, section_kmh: 48, speed_coefficient: 0.88 },
  ]);
  expect(regularity.map(({ point, departures }) => `${point} ${departures}`)).toEqual(['A 2', 'H 1']);
});

const turn = (from_train, to_train, point, min_s) => ({ from_train, to_train, point, kind: 'turnaround', min_s });
const shuttle = (min_s, until, backEvery = 30) => ({
  trains: [
    { train: 'out', category: 'Os', every_min: 30, until },
    { train: 'back', category: 'Os', every_min: backEvery, until },
  ],
  links: [turn('out', 'back', 'B', min_s), turn('back', 'out', 'A', min_s)],
  period_min: until ? undefined : 60,
});
const shuttleRows = [calls('out', 'A 6:00, B 6:20'), calls('back', 'B 6:30, A 6:50'), up('6:10')];

// With 10 min to turn, a set is back for the run 60 min later. A second more, and it waits 40 min at each end.
test.each([
  [600, undefined, 2],
  [601, undefined, 4],
  [600, '12:00', 2],
  [601, '12:00', 4],
])('a half-hourly shuttle that turns in %i s, until %s, needs %i sets', (min_s, until, trainsets) => {
  expect(of(shuttleRows, shuttle(min_s, until))).toMatchObject({
    trainsets: [{ trains: 'out, back', trainsets }],
    unlinked_trains: ['up 6:10'],
  });
});

test('no count is given where sets pile up at one end', () => {
  expect(of(shuttleRows, shuttle(600, undefined, 60)).trainsets).toEqual([
    { trains: 'out, back', trainsets: undefined },
  ]);
});

test('the command writes its tables', SLOW, () => {
  const out = tempFolder();
  expect(knockon(['indicators', smallStudy(), '--out', out]).stdout).toMatch(/Not counted.*slow, fast/);
  expect(readCsv(out, 'regularity.csv')[0]).toMatchObject({ point: 'A', mean_gap_min: '10' });
  expect(readCsv(out, 'train-speeds.csv').at(-1)).toMatchObject({ category: '', train_km: '40', section_kmh: '75' });
});
