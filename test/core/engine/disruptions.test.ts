import { expect, test } from 'vitest';
import { run } from '../../../src/core/study/run/run.js';
import { at, calls, line, scenarioOf, simulate } from '../../support/scenarios.js';

// Every run takes exactly its 9 min, so no delay is recovered on the way.
const points = line({ A: 0, B: 10, C: 20 });
const up = calls('up', 'A 6:00, B 6:09-6:09:30, C 6:18:30');

test('a closed section holds a train until it reopens and the route is set', () => {
  const disruptions = [{ kind: 'closed', from: 'B', to: 'C', start: '6:05', end: '6:30' }];
  const { event, account } = simulate({ points, timetable: up, disruptions });
  expect(event('up', 'B').departure).toBeCloseTo(at('6:30') + 6 + 18, 3);
  expect(account('up')).toMatchObject({ primary: expect.closeTo(20.5 * 60 + 24, 3), knockOn: 0 });
});

test('with one of two tracks closed, trains take turns on the other', () => {
  const disruptions = [{ kind: 'closed', from: 'B', to: 'C', track: 2, start: '6:00', end: '8:00' }];
  const timetable = [...up, ...calls('down', 'C 6:12, B 6:21')];
  const { event, losses } = simulate({ points, timetable, disruptions }, { dispatch: 'first-come' });
  expect(event('up', 'C').arrival).toBeLessThan(at('6:19'));
  expect(event('down', 'C').departure).toBeGreaterThan(event('up', 'C').arrival - 60);
  expect(losses).toContainEqual(expect.objectContaining({ train: 'down', cause: 'up' }));
});

test('a closed station track sends a train to another', () => {
  const { track } = simulate({ points, timetable: up }).event('up', 'B');
  const disruptions = [{ kind: 'closed', point: 'B', track, start: '6:00', end: '8:00' }];
  const diverted = simulate({ points, timetable: up, disruptions }).event('up', 'B');
  expect(diverted.track).not.toBe(track);
  expect(diverted.arrival).toBeLessThan(at('6:10'));
});

test('a temporary speed limit costs braking, slow running and regaining speed, while it lasts', () => {
  const limit = { kind: 'speed', from: 'A', to: 'B', from_km: 4, to_km: 5, speed_kmh: 36, start: '5:00' };
  const primary = (end) => simulate({ points, timetable: up, disruptions: [{ ...limit, end }] }).account('up').primary;
  // 1100 m at 10 instead of 20 m/s, and 5 s each to brake and to accelerate.
  expect(primary('7:00')).toBeCloseTo(55 + 5 + 5, 1);
  expect(primary('5:30')).toBe(0);
});

test('a held train is primary delay, and recovery lasts until the last late arrival', async () => {
  const scenario = scenarioOf({
    points,
    timetable: [...up, ...calls('later', 'A 8:00, B 8:09')],
    disruptions: [{ kind: 'hold', train: 'up', point: 'B', minutes: 10 }],
  });
  const { train_delays, recovery } = await run(scenario, { random: false });
  expect(train_delays[0]).toMatchObject({ primary_min: 10, exit_delay_min: 10 });
  expect(recovery).toMatchObject({ recovery_min: { mean: 9 }, unrecovered_pct: 0 });
});
