import { describe, expect, test } from 'vitest';
import { check } from '../../../src/core/analysis/check/check.js';
import { runtime } from '../../../src/core/analysis/timetable/running-times.js';
import { at, calls, later, line, scenarioOf, simulate, vehicle } from '../../support/scenarios.js';

// By default a station's exit signals stand 350 m from its km, and its home signals 650 m.
// An electronic route takes 6 s to release, 6 s and 6 s a switch to set, and 12 s to sight or 18 s to dispatch.

const minimumTimes = (data) => runtime(scenarioOf(data)).running_times.map((row) => row.minimum_s);

test('a 160 km/h train that needs 2.6 km to stop meets a signal at stop on 500 m blocks', () => {
  const speed = 160 / 3.6;
  const { trace, losses } = simulate({
    points: line({ A: 0, H: 8, B: 11.3 }, {}, { A: { blocks: 20 }, H: { kind: 'halt' } }),
    vehicles: [vehicle('unit'), vehicle('fast', { max_speed_kmh: 160, brake_ms2: speed ** 2 / 5200 })],
    timetable: [
      ...calls('local', 'A 6:00, H 6:07:20-6:20, B 6:23:25'),
      ...calls('express', 'A 6:10 pass, B 6:14:14 pass', { vehicle: 'fast' }),
    ],
  });
  // The local stands in the block from km 7.65 to 8.15.
  const movements = trace.movements.get('express');
  const standing = movements.filter((movement) => movement.speed === 0);
  const lastAtSpeed = movements.findLast((movement) => movement.speed > speed - 1e-6 && movement.time < at('6:20'));
  expect(lastAtSpeed.position).toBeCloseTo(7650 - 2600, 3);
  expect(standing[0].position).toBeCloseTo(7650, 3);
  expect(standing[0].time).toBeCloseTo(at('6:10') + (5050 - 350) / speed + 5200 / speed, 1);
  expect(standing.findLast(({ position }) => position < 7651).time).toBeCloseTo(
    at('6:20') + Math.sqrt((2 * 250) / 0.5) + 6 + 6 + 12,
    1,
  );
  expect(new Set(losses.map(({ train, cause }) => `${train} by ${cause}`))).toEqual(new Set(['express by local']));
});

test('a 700 m train leaves a 40 km/h limit only with its tail', () => {
  const slow = 40 / 3.6;
  const accelerating = (20 ** 2 - slow ** 2) / (2 * 0.5);
  const [time] = minimumTimes({
    points: line({ A: 0, B: 6 }),
    speeds: [{ line: 'L', from_km: -2, to_km: 2, speed_kmh: 40 }],
    vehicles: [vehicle('unit', { length_m: 700 })],
    timetable: calls('freight', 'A 6:00 pass, B 6:10 pass'),
  });
  expect(time).toBeCloseTo((2700 - 350) / slow + (20 - slow) / 0.5 + (6350 - 2700 - accelerating) / 20, 0.8);
});

describe('a line that rises by 10 ‰', () => {
  const climb = (permille, columns) => ({
    points: line({ A: 0, B: 10 }, { blocks: 2 }),
    gradients: [{ line: 'L', from_km: -2, to_km: 12, permille }],
    vehicles: [vehicle('unit', { mass_t: 500, max_force_kn: 100, resistance_a: 0, resistance_c: 0, ...columns })],
    timetable: [...calls('up', 'A 6:00, B 6:20'), ...calls('down', 'B 6:00, A 6:20')],
  });

  test('is run both ways', () => {
    const time = (sign) => 500 + 20 / (2 * 0.5) + 10 / ((100_000 - sign * 5000 * 9.80665) / 530_000);
    expect(minimumTimes(climb(10, {}))).toEqual([expect.closeTo(time(1), 0.8), expect.closeTo(time(-1), 0.8)]);
  });

  test('names the train that would stall on it, and the place', () => {
    expect(() => minimumTimes(climb(10, { mass_t: 1100 }))).toThrow(/"up" would stall at km 0\.000 .* 10 ‰/);
  });

  test('names a signal on a climb from which a train could not restart', () => {
    const data = { ...climb(0, {}), gradients: [{ line: 'L', from_km: 4.8, to_km: 5.3, permille: 25 }] };
    expect(runtime(scenarioOf(data)).warnings).toEqual([expect.stringMatching(/"up" could not restart .* km 5\.000/)]);
  });
});

test.for(['0:04', '24:04'])('a train runs across midnight to %s', (arrival) => {
  const { event, account } = simulate(
    { points: line({ A: 0, B: 10 }), timetable: calls('night', `A 23:55, B ${arrival}`) },
    { delays: { night: 2 } },
  );
  expect(event('night', 'B').arrival).toBeCloseTo(at('23:57') + 540, 3);
  expect(account('night').exit).toBeCloseTo(120, 3);
});

describe('two signals that share a position', () => {
  const following = (gap, signals) =>
    simulate(
      {
        points: line({ A: 0, B: 10 }),
        signals: signals.map(([km, kind]) => ({ line: 'L', km, kind, direction: 'up' })),
        timetable: [
          ...calls('first', 'A 6:00 pass, B 6:08:20 pass'),
          ...calls('second', `A ${later('6:00', gap)} pass, B ${later('6:08:20', gap)} pass`),
        ],
      },
      { dispatch: 'first-come' },
    ).account('second').knockOn;
  // Braking for t seconds and regaining the speed v loses (0.5 t)² / v · 2 at 0.5 m/s² each way.
  const lossOfBraking = (time) => (0.5 * time) ** 2 / 10;

  test.for([
    ['two block signals', [5, 'block']],
    ['a block and a home signal', [9.35, 'block']],
    ['an exit and a block signal', [0.35, 'block']],
  ])('%s are one', ([, twin]) => {
    // The longer block: its 4650 m, the train's length and the braking distance, then release, setting and sighting.
    const headway = (4650 + 100 + 400) / 20 + 24;
    expect(following(282, [[5, 'block'], twin])).toBe(0);
    expect(following(270, [[5, 'block'], twin])).toBeCloseTo(lossOfBraking(headway - 270), 1);
  });
});

describe('a late local before an express', () => {
  // The local needs 556.5 s from leaving B before the express may pass B, and is planned to have 660 s.
  // If it waits instead, it can leave 263.5 s after the express has passed.
  const run = (minutesLate, priority, dispatch = 'weighted') =>
    simulate(
      {
        points: line({ A: 0, B: 4, C: 14 }, {}, { A: { blocks: 3 } }),
        tracks: [1, 2, undefined].map((main, index) => ({
          point: 'B',
          track: index + 1,
          length_m: 700,
          main,
          platform_m: 200,
        })),
        vehicles: [vehicle('unit'), vehicle('fast', { max_speed_kmh: 144 })],
        categories: [
          { category: 'Os', priority: 1, delay_probability: 0, delay_mean_min: 0, limit_min: 1 },
          { category: 'Ex', priority, delay_probability: 0, delay_mean_min: 0, limit_min: 1 },
        ],
        timetable: [
          ...calls('local', 'A 6:05:40, B 6:09:40-6:10, C 6:19'),
          ...calls('express', 'A 6:19:20 pass, B 6:21 pass, C 6:25:10 pass', { vehicle: 'fast', category: 'Ex' }),
        ],
      },
      { delays: { local: minutesLate }, dispatch },
    );

  test('stays ahead when the express loses little: 2.5 × 76 s against 743 s', () => {
    const { order, account } = run(3, 2.5);
    expect(order('C')).toEqual(['local', 'express']);
    expect(account('local').knockOn).toBe(0);
  });

  test('is overtaken when that pays: 2.5 × 376 s against 443 s', () => {
    const { order, event, account } = run(8, 2.5);
    expect(order('C')).toEqual(['express', 'local']);
    expect(event('local', 'B')).toMatchObject({ track: '3', departure: expect.closeTo(at('6:21') + 263.5, 1) });
    expect(account('local').knockOn).toBeCloseTo(443.5, 1);
    expect(account('express').knockOn).toBe(0);
  });

  test('stays ahead of an express of no greater priority: 376 s against 443 s', () => {
    expect(run(8, 1).order('C')).toEqual(['local', 'express']);
  });

  test('stays ahead under the other two rules', () => {
    expect(run(8, 2.5, 'first-come').order('C')).toEqual(['local', 'express']);
    expect(run(14, 2.5, 'timetable').order('C')).toEqual(['local', 'express']);
    expect(run(14, 2.5, 'first-come').order('C')).toEqual(['express', 'local']);
  });
});

describe('driving', () => {
  // Each run takes 540 s and is given 600 s; the stop may be cut from 120 s to 30 s.
  const run = (minutesLate, end = '6:22') =>
    simulate(
      { points: line({ A: 0, B: 10, C: 20 }), timetable: calls('local', `A 6:00, B 6:10-6:12, C ${end}`) },
      { delays: { local: minutesLate } },
    );
  const close = (account) =>
    Object.fromEntries(Object.entries(account).map(([key, value]) => [key, expect.closeTo(value, 3)]));

  test('a punctual train keeps its timetable', () => {
    const { event, account } = run(0);
    expect(event('local', 'B')).toMatchObject(close({ arrival: at('6:10'), departure: at('6:12') }));
    expect(account('local')).toMatchObject(close({ recovered: 0, exit: 0 }));
  });

  test('a late train recovers its slack and no more', () => {
    expect(run(2).event('local', 'B')).toMatchObject(close({ arrival: at('6:11'), departure: at('6:12') }));
    expect(run(10).account('local')).toMatchObject(close({ entry: 600, recovered: 60 + 90 + 60, exit: 390 }));
  });

  test('time that the timetable lacks is not knock-on', () => {
    expect(run(0, '6:20').account('local')).toMatchObject(close({ timetable: 60, knockOn: 0, exit: 60 }));
  });
});

test('trains that differ only in their time share a path, yet each keeps its own times and rows', () => {
  const data = {
    points: line({ A: 0, B: 10 }),
    timetable: [...calls('early', 'A 6:00, B 6:08'), ...calls('late', 'A 7:00, B 7:08')],
  };
  const { model, event } = simulate(data);
  expect(model.runs[1].path.steps).toBe(model.runs[0].path.steps);
  expect(event('late', 'B').arrival).toBeCloseTo(at('7:09'), 3);
  expect(check(scenarioOf(data)).findings.map(({ message }) => message)).toEqual([
    expect.stringContaining('row 3: "early"'),
    expect.stringContaining('row 5: "late"'),
  ]);
});
