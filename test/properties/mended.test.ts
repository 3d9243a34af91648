// Faults that generated networks brought to light, each on the smallest line that shows it.
import { expect, test } from 'vitest';
import { compile } from '../../src/core/plan/compile.js';
import { calls, scenarioOf, vehicle } from '../support/scenarios.js';
import { runOnSmallLine, stop } from './small-line.js';

test('a train with slack that a running delay makes late brakes for its signal from the speed that it has', () => {
  const timetable = [
    ...[stop('up', 'A', '', '06:00'), stop('up', 'B', '06:06', '06:40'), stop('up', 'C', '06:46', '')],
    ...[stop('next', 'A', '', '06:15'), stop('next', 'B', '06:24', '')],
  ];
  const points = [0, 6, 12].map((km, index) => ({ line: 'L', point: 'ABC'[index], km, line_tracks: 1, speed_kmh: 80 }));
  const tracks = [{ point: 'B', track: '1', length_m: 700, platform_m: 300 }];
  const delays = [{ kind: 'running', train: 'next', probability: 1, distribution: 'fixed', mean_min: 10 }];
  const { breaches, accounts } = runOnSmallLine(
    timetable,
    { points, tracks, delays },
    { random: true, delays: { up: 0, next: 0 } },
  );
  expect(breaches).toEqual([]);
  expect(accounts.get('next').primary).toBeCloseTo(600, 3);
});

test('a slow route out of a track that another train forced on it is knock-on', () => {
  const timetable = [
    ...[stop('first', 'A', '', '06:00'), stop('first', 'B', '06:06', '06:40', '1'), stop('first', 'C', '06:46', '')],
    ...[stop('next', 'A', '', '06:10'), stop('next', 'B', '06:16', '06:17', '1'), stop('next', 'C', '06:23', '')],
  ];
  const routes = ['1', '2'].flatMap((track) => [
    { point: 'B', route: `in${track}`, from: 'A', to: 'B', to_track: track },
    { point: 'B', route: `out${track}`, from: 'B', from_track: track, to: 'C', speed_kmh: track === '2' ? 30 : '' },
  ]);
  const { accounts, eventOf } = runOnSmallLine(timetable, { routes }, { dispatch: 'first-come' });
  expect(eventOf('next', 'B').track).toBe('2');
  expect(accounts.get('next').primary).toBe(0);
  // The throat and the train's length, 500 m, take 37.5 s longer at 30 km/h than at 80.
  expect(accounts.get('next').knockOn).toBeGreaterThan(37.5);
});

test('a portion that follows another onto a slow track has knock-on', () => {
  const timetable = [
    ...[stop('a', 'A', '', '06:00'), stop('a', 'B', '06:06', '', '1')],
    ...[stop('b', 'C', '', '06:20'), stop('b', 'B', '06:26', '', '1')],
    ...[stop('both', 'B', '', '06:35'), stop('both', 'C', '06:42', '')],
  ];
  const { accounts, eventOf } = runOnSmallLine(timetable, {
    tracks: ['', 30].map((speed_kmh, index) => ({ point: 'B', track: index + 1, length_m: 700, speed_kmh })),
    links: ['a', 'b'].map((from_train) => ({ from_train, to_train: 'both', point: 'B', kind: 'join', min_s: 180 })),
    disruptions: [{ kind: 'closed', point: 'B', track: '1', start: '05:00', end: '06:15' }],
  });
  expect(eventOf('b', 'B').track).toBe('2');
  expect(accounts.get('b').primary).toBe(0);
  expect(accounts.get('b').knockOn).toBeGreaterThan(10);
});

test('the account of a lone train adds up when it passes a request stop and must then gather speed', () => {
  const points = [0, 6, 12, 18].map((km, index) => ({
    line: 'L',
    point: 'ABCD'[index],
    km,
    line_tracks: 2,
    blocks: 2,
    speed_kmh: 120,
  }));
  const timetable = [
    { ...stop('up', 'A', '', '06:00'), stop: 'no' },
    { ...stop('up', 'B', '06:09', '06:14'), stop: 'request', stop_probability: 0.001 },
    { ...stop('up', 'C', '', '06:17:30'), stop: 'no' },
    stop('up', 'D', '06:25', ''),
  ];
  const { breaches, eventOf } = runOnSmallLine(timetable, { points }, { random: true, delays: { up: 0 } });
  expect(eventOf('up', 'B').arrival).toBe(eventOf('up', 'B').departure);
  expect(breaches).toEqual([]);
});

test('a train that starts late from a long stand at a halt brakes for its signal from the speed that it has', () => {
  const points = [0, 3, 6].map((km, index) => ({ line: 'L', point: 'AHB'[index], km, line_tracks: 1, speed_kmh: 80 }));
  Object.assign(points[1], { kind: 'halt' });
  const timetable = [
    ...[stop('first', 'A', '', '05:30'), stop('first', 'B', '05:36', '06:40')],
    ...[{ ...stop('next', 'H', '05:55', '06:15'), min_dwell_s: 30 }, stop('next', 'B', '06:21', '')],
  ];
  const tracks = [{ point: 'B', track: '1', length_m: 700, platform_m: 300 }];
  const { breaches, accounts } = runOnSmallLine(timetable, { points, tracks }, { delays: { next: 5 } });
  expect(accounts.get('next').knockOn).toBeGreaterThan(600);
  expect(breaches).toEqual([]);
});

test('a train that passes a request stop on the track where it would have stopped keeps to the speed of its routes', () => {
  const timetable = [
    ...[stop('first', 'A', '', '05:40'), stop('first', 'B', '05:46', '06:40', '1'), stop('first', 'C', '06:46', '')],
    stop('next', 'A', '', '06:00'),
    { ...stop('next', 'B', '06:06', '06:07', '2'), stop: 'request', stop_probability: 0.001 },
    stop('next', 'C', '06:14', ''),
  ];
  const tracks = ['', 70].map((speed_kmh, index) => ({
    point: 'B',
    track: String(index + 1),
    length_m: 700,
    speed_kmh,
  }));
  const routes = ['1', '2'].flatMap((track) => [
    { point: 'B', route: `in${track}`, from: 'A', to: 'B', to_track: track },
    { point: 'B', route: `out${track}`, from: 'B', from_track: track, to: 'C', speed_kmh: track === '2' ? 30 : '' },
  ]);
  const conditions = { random: true, dispatch: 'first-come', delays: { first: 0, next: 0 } };
  const { breaches, eventOf } = runOnSmallLine(timetable, { tracks, routes }, conditions);
  expect(eventOf('next', 'B')).toMatchObject({ track: '2', arrival: eventOf('next', 'B').departure });
  expect(breaches).toEqual([]);
});

test('a long train that waits on the opposing main track, the only one that holds it, has cleared the throat behind it', () => {
  // The section beyond B is so short that its exit signals stand less than 700 m from the start of its tracks.
  const points = [0, 8, 8.6].map((km, index) => ({ line: 'L', point: 'ABC'[index], km, speed_kmh: 80 }));
  const { runs } = compile(
    scenarioOf({
      points,
      tracks: [
        { point: 'B', track: '1', length_m: 450, main: 1 },
        { point: 'B', track: '2', length_m: 750, main: 2 },
        { point: 'B', track: '3', length_m: 200, platform_m: 200 },
      ],
      vehicles: [vehicle('unit'), vehicle('long', { length_m: 700 })],
      timetable: [
        ...calls('up', 'A 6:00, B, C 6:15', { vehicle: 'long', category: 'Pn' }),
        ...calls('down', 'C 6:30, B, A 6:45', { vehicle: 'long', category: 'Pn' }),
        ...calls('in', 'A 7:00, B 7:10'),
        ...calls('out', 'B 7:20, A 7:30'),
      ],
      links: [{ from_train: 'in', to_train: 'out', point: 'B', kind: 'turnaround', min_s: 300 }],
    }),
  );
  for (const { path, tracks } of runs.filter(({ name }) => ['up', 'down'].includes(name))) {
    const { entryClearNode, exitStep } = path.visits[1];
    expect(tracks[1].map(({ name }) => name)).toContain('2');
    expect(path.position[entryClearNode]).toBeLessThanOrEqual(path.steps[exitStep].position + 1e-3);
  }
});
