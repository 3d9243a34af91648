import { describe, expect, test } from 'vitest';
import { check, RULES } from './checker/check.js';
import { runOnSmallLine, stop } from './small-line.js';

// Two trains follow each other up a single line and cross a third at B. The first then forms a fourth.
const { tables, trace, accounts, losses } = runOnSmallLine(
  [
    ...[stop('up', 'A', '', '06:00'), stop('up', 'B', '06:06', '06:10'), stop('up', 'C', '06:16', '')],
    ...[stop('next', 'A', '', '06:02'), stop('next', 'B', '06:08', '')],
    ...[stop('down', 'C', '', '06:00'), stop('down', 'B', '06:06', '06:12'), stop('down', 'A', '06:18', '')],
    ...[stop('back', 'C', '', '06:22'), stop('back', 'B', '06:28', '')],
  ],
  {
    tracks: ['1', '2', '3'].map((track) => ({ point: 'B', track, length_m: 700, platform_m: 300 })),
    links: [
      { from_train: 'up', to_train: 'back', point: 'C', kind: 'turnaround', min_s: 300 },
      { from_train: 'down', to_train: 'up', point: 'B', kind: 'connection', min_s: 120, max_wait_s: 600 },
    ],
  },
);
const sound = { tables, trace, accounts, losses };

const eventOf = ({ trace }, train, point) => trace.events.find((own) => own.train === train && own.point === point);
const cruising = ({ trace }) => trace.movements.get('up').find((move) => move.distance > 2000);

function shift({ trace }, train, by) {
  for (const own of [...trace.movements.get(train), ...trace.authorities.get(train)]) own.time += by;
  for (const event of trace.events.filter((own) => own.train === train))
    Object.assign(event, { arrival: event.arrival + by, departure: event.departure + by });
}

const closure = { kind: 'closed', start: '05:00', end: '07:00' };
const CORRUPTIONS = [
  [
    'arrivals',
    /missing/,
    ({ trace }) => trace.events.splice(0, Infinity, ...trace.events.filter((own) => own.train !== 'next')),
  ],
  ['arrivals', /whole way/, ({ trace }) => trace.movements.get('up').splice(-20)],
  ['resources', /hold/, ({ trace }) => trace.occupations.push({ ...trace.occupations[0], train: 'other' })],
  ['resources', /Infinity/, ({ trace }) => Object.assign(trace.occupations[0], { to: Infinity })],
  ['lineTracks', /meets/, (run) => shift(run, 'down', 420)],
  ['lineTracks', /runs into/, (run) => shift(run, 'next', 21_605 - eventOf(run, 'next', 'A').departure)],
  ['lineTracks', /its block/, ({ trace }) => Object.assign(trace.authorities.get('next')[1], { time: 21_660 })],
  [
    'stationTracks',
    /are on track/,
    (run) => Object.assign(eventOf(run, 'up', 'B'), { track: eventOf(run, 'down', 'B').track }),
  ],
  ['fouling', /does not fit/, ({ tables }) => tables.tracks.map((track) => Object.assign(track, { length_m: 150 }))],
  [
    'fouling',
    /passes the tail/,
    (run) => {
      run.tables.tracks.find(({ track }) => track === eventOf(run, 'up', 'B').track).length_m = 150;
      run.tables.timetable[1].stop = 'no';
      run.tables.links = [];
    },
  ],
  ['speedLimits', /allowed/, (run) => Object.assign(cruising(run), { speed: 22.5 })],
  // The train regains 80 km/h 494 m after its start: beyond this limit's end, but before its tail has left it.
  [
    'speedLimits',
    /allowed/,
    ({ tables }) =>
      Object.assign(tables, { speeds: [{ line: 'L', from_km: 0, to_km: 0.3, speed_kmh: 70, direction: 'up' }] }),
  ],
  ['speedLimits', /allowed/, ({ tables }) => tables.tracks.map((track) => Object.assign(track, { speed_kmh: 40 }))],
  ['vehicleLimits', /accelerates/, ({ tables }) => Object.assign(tables.vehicles[0], { max_accel_ms2: 0.48 })],
  ['vehicleLimits', /brakes/, ({ tables }) => Object.assign(tables.vehicles[0], { brake_ms2: 0.48 })],
  ['vehicleLimits', /covers/, (run) => Object.assign(cruising(run), { time: cruising(run).time - 30 })],
  ['signals', /passes the signal/, ({ trace }) => Object.assign(trace.authorities.get('up')[2], { time: 22_000 })],
  ['signals', /has authority for/, ({ trace }) => trace.authorities.get('up').splice(2, 1)],
  ['stops', /early/, (run) => shift(run, 'up', -10)],
  ['stops', /dwells/, ({ tables }) => Object.assign(tables.timetable[1], { min_dwell_s: 600 })],
  [
    'stops',
    /not held/,
    ({ tables }) => Object.assign(tables, { disruptions: [{ kind: 'hold', train: 'up', point: 'B', minutes: 9 }] }),
  ],
  [
    'closures',
    /closed line/,
    ({ tables }) => Object.assign(tables, { disruptions: [{ ...closure, from: 'A', to: 'B' }] }),
  ],
  [
    'closures',
    /closed track/,
    ({ tables }) => Object.assign(tables, { disruptions: [{ ...closure, point: 'B', track: '2' }] }),
  ],
  ['turnarounds', /too short/, (run) => shift(run, 'back', -120)],
  ['turnarounds', /changes track/, (run) => Object.assign(eventOf(run, 'back', 'C'), { track: '9' })],
  ['connections', /does not wait/, (run) => shift(run, 'down', 180)],
  ['accounts', /its account/, ({ accounts }) => accounts.get('next').recovered++],
  ['accounts', /its account/, (run) => eventOf(run, 'up', 'C').arrival++],
  ['accounts', /but causes/, ({ losses }) => losses.splice(0)],
  ['accounts', /delayed by next/, ({ losses }) => losses.map((loss) => Object.assign(loss, { cause: loss.train }))],
];

describe('the trace checker', () => {
  test('passes a sound replication', () => {
    expect(check(sound.tables, sound)).toEqual([]);
    expect(sound.accounts.get('next').knockOn).toBeGreaterThan(30);
  });

  test.each(CORRUPTIONS)('%s catches %s', (rule, words, corrupt) => {
    const run = structuredClone(sound);
    corrupt(run);
    expect(check(run.tables, run)).toContainEqual({ rule, breach: expect.stringMatching(words) });
  });

  test('has no rule that is not shown to fail', () => {
    expect(new Set(CORRUPTIONS.map(([rule]) => rule))).toEqual(new Set(Object.keys(RULES)));
  });
});
