import { expect, test } from 'vitest';
import { runOnSmallLine, stop } from './small-line.js';

test.each([25, 40, 60])('a train keeps to a temporary limit of %i km/h, and to its brakes', (speed_kmh) => {
  const limit = { kind: 'speed', from: 'A', to: 'B', start: '05:00', end: '08:00', speed_kmh };
  const disruptions = [
    { ...limit, from_km: 0, to_km: 0.513 },
    { ...limit, from_km: 3.333, to_km: 3.5 },
  ];
  const run = runOnSmallLine([stop('up', 'A', '', '06:00'), stop('up', 'B', '06:05', '')], { disruptions });
  expect(run.breaches).toEqual([]);
  const within = run.trace.movements.get('up').filter(({ distance }) => distance >= 3333 && distance <= 3700);
  expect(within.length).toBeGreaterThan(0);
  for (const { speed } of within) expect(speed * 3.6).toBeCloseTo(speed_kmh, 3);
});

test('a temporary limit that begins during a stop holds from the platform', () => {
  const disruptions = [{ kind: 'speed', from: 'B', to: 'C', start: '06:08', end: '08:00', speed_kmh: 20 }];
  const timetable = [stop('up', 'A', '', '06:00'), stop('up', 'B', '06:06', '06:12'), stop('up', 'C', '06:18', '')];
  const after = runOnSmallLine(timetable, { disruptions })
    .trace.movements.get('up')
    .filter(({ distance }) => distance > 6000);
  expect(Math.max(...after.map(({ speed }) => speed)) * 3.6).toBeCloseTo(20, 3);
});

test('a heavy train on a climb accounts for all its time under a limit that it never reaches', () => {
  const { accounts } = runOnSmallLine([stop('up', 'A', '', '06:00'), stop('up', 'B', '06:04', '')], {
    vehicles: [
      {
        vehicle: 'unit',
        length_m: 420,
        max_speed_kmh: 80,
        brake_ms2: 0.3,
        mass_t: 2000,
        power_kw: 4000,
        max_force_kn: 270,
      },
    ],
    gradients: [{ line: 'L', from_km: 0.5, to_km: 4, permille: 12 }],
    disruptions: [
      { kind: 'speed', from: 'A', to: 'B', from_km: 0.777, to_km: 2.345, start: '05:00', end: '08:00', speed_kmh: 79 },
    ],
  });
  const { primary, timetable, exit } = accounts.get('up');
  expect(primary + timetable).toBeCloseTo(exit, 6);
});
