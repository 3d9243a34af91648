import { mean, standardDeviation } from 'simple-statistics';
import { expect, test } from 'vitest';
import { resolveOptions } from '../../../src/core/study/jobs/options.js';
import { Replicator } from '../../../src/core/study/jobs/replicator.js';
import { at, calls, line, scenarioOf, simulate } from '../../support/scenarios.js';

// The vehicle needs 190 s for each 3 km, and the timetable gives 240 s and a minute at the halt.
const data = (more = {}, columns = {}) => ({
  points: line({ A: 0, h: 3, B: 6 }, {}, { h: { kind: 'halt' } }),
  timetable: [
    ...calls('up', 'A 6:00, h 6:04-6:05, B 6:09', columns),
    ...calls('down', 'B 7:00, h 7:04-7:05, A 7:09', columns),
  ],
  ...more,
});
const NO_ENTRY = { probability: 0, mean_min: 1 };
const sure = (row, mean_min) => ({ probability: 1, distribution: 'fixed', mean_min, ...row });
const delays = (tables, options = {}) => {
  const { event } = simulate(tables, options);
  return [
    event('up', 'h').arrival - at('6:04'),
    event('up', 'h').departure - at('6:05'),
    event('up', 'B').arrival - at('6:09'),
    event('down', 'A').arrival - at('7:09'),
  ].map((delay) => Math.round(delay) + 0);
};

test.each([[{}], [{ vehicle: undefined }]])('a least time beyond the timetable delays one direction: %o', (columns) => {
  const times = [
    { from: 'A', to: 'h', running_min: 5 },
    { from: 'h', to: 'B', running_min: 3.5, dwell_min: 0.75 },
  ];
  expect(delays(data({ 'least-times': times }, columns))).toEqual([60, 45, 15, 0]);
});

test('a short least time lets a train without a vehicle catch up, but no vehicle outrun itself', () => {
  const tables = { 'least-times': [{ from: 'A', to: 'h', running_min: 2.5 }] };
  expect(delays(data(tables, { vehicle: undefined }), { delays: { up: 5 } })[0]).toBe(300 - 90);
  expect(delays(data(tables), { delays: { up: 5 } })[0]).toBe(300 - 50);
});

test('each time comes from the most specific row, and the timetable’s least dwell goes first', () => {
  const times = [
    { from: 'h', to: 'B', train: 'up', running_min: 4.5 },
    { from: 'h', to: 'B', category: 'Os', running_min: 6, dwell_min: 2 },
    { from: 'h', to: 'B', running_min: 7, dwell_min: 3 },
  ];
  expect(delays(data({ 'least-times': times }))).toEqual([0, 60, 90, 0]);
  expect(delays(data({ 'least-times': times }, { min_dwell_s: 20 }))).toEqual([0, 0, 30, 0]);
});

test('rows without a time or a train are told', () => {
  expect(() => scenarioOf(data({ 'least-times': [{ from: 'A', to: 'h' }] }))).toThrow(/gives no time/);
  const { model } = simulate(data({ 'least-times': [{ from: 'A', to: 'B', running_min: 9 }] }));
  expect(model.doubts.map(({ problem }) => problem)).toEqual([expect.stringContaining('"B" straight after "A"')]);
});

test('towards chooses the direction, and may not name a halt', () => {
  const rows = [NO_ENTRY, sure({ kind: 'dwell', point: 'h', towards: 'A' }, 3)];
  // 30 s of the stop and 50 s of the leg are slack.
  expect(delays(data({ delays: rows }), { random: true })).toEqual([0, 0, 0, 100]);
  expect(() => scenarioOf(data({ delays: [sure({ towards: 'h' }, 1)] }))).toThrow(/is a halt/);
});

test('a running delay with to falls on its leg alone, on top of the section’s', () => {
  const leg = sure({ kind: 'running', point: 'h', to: 'B' }, 2);
  expect(delays(data({ delays: [NO_ENTRY, leg] }), { random: true })).toEqual([0, 0, 70, 0]);
  const section = sure({ kind: 'running', point: 'A' }, 3);
  expect(delays(data({ delays: [NO_ENTRY, leg, section] }), { random: true, delays: { up: 10 } })).toEqual([
    730, 700, 770, 0,
  ]);
});

test('all delays of a day share one level, with a mean of 1 and the given spread, under their caps', () => {
  const rows = [sure({ train: 'up' }, 1), sure({ train: 'down', cap_min: 3 }, 2)];
  const replicator = new Replicator(
    scenarioOf(data({ delays: rows, day_spread_pct: 60 })),
    resolveOptions({}).conditions,
  );
  const levels = Array.from({ length: 2000 }, (_, index) => {
    const outcome = replicator.outcomeOf(index + 1);
    const [up, down] = replicator.model.runs.map((run) => outcome.entryDelayOf(run));
    expect(down).toBeCloseTo(Math.min(180, 2 * up), 6);
    return up / 60;
  });
  // Their standard errors are about 0.014.
  expect(mean(levels)).toBeCloseTo(1, 1);
  expect(standardDeviation(levels)).toBeCloseTo(0.6, 1);
});
