import { expect, test } from 'vitest';
import { run } from '../../../src/core/study/run/run.js';
import { generate } from '../../properties/generate.js';
import { examine } from '../../properties/harness.js';
import { at, calls, line, scenarioOf, simulate, tracks, vehicle } from '../../support/scenarios.js';

// Every run takes exactly its 9 min; the stop at B can be cut from 120 s to 30 s.
const base = {
  points: line({ A: 0, B: 10, C: 20 }, { blocks: 3 }),
  timetable: calls('up', 'A 6:00, B 6:09-6:11, C 6:20'),
};
const fixed = (mean_min, columns = {}) => ({ probability: 1, distribution: 'fixed', mean_min, ...columns });
const withDelays = (delays, data = base, options = {}) =>
  simulate({ ...data, delays: [{ probability: 0, mean_min: 0 }, ...delays] }, { random: true, ...options });
const near = (value) => expect.closeTo(value, 3);

test('a dwell delay lengthens the least dwell, so the stop absorbs some of it', () => {
  const { event, account } = withDelays([fixed(4, { kind: 'dwell' })]);
  expect(event('up', 'B')).toMatchObject({ arrival: near(at('6:09')), departure: near(at('6:13:30')) });
  expect(account('up')).toMatchObject({ primary: near(240), recovered: near(90), knockOn: 0, exit: near(150) });
});

test('a running delay is for the section after its point', () => {
  const { event, account } = withDelays([fixed(3, { kind: 'running', point: 'B' })]);
  expect(event('up', 'B').departure).toBeCloseTo(at('6:11'), 3);
  expect(account('up')).toMatchObject({ primary: near(180), exit: near(180) });
});

test('a train meets all of a running delay, even if it clears its last blocks only after its end', () => {
  const { account } = withDelays([fixed(3, { kind: 'running', point: 'A' })], {
    points: line({ A: 0, B: 5 }, { blocks: 20 }),
    tracks: tracks('B', 200, 200),
    vehicles: [vehicle('unit', { length_m: 1500 })],
    timetable: calls('up', 'A 6:00 pass, B 6:04:10 pass'),
  });
  expect(account('up').primary).toBeCloseTo(180, 3);
});

test('the most specific row holds', () => {
  const data = { ...base, trains: [{ train: 'up', category: 'Os', vehicle: 'unit', every_min: 360, until: '24:00' }] };
  const rows = [
    fixed(1, { train: 'up@12:00' }),
    fixed(2, { start: '23:00', end: '6:30' }),
    fixed(3, { category: 'Os' }),
  ];
  const { model, account } = withDelays(rows, data);
  expect(model.runs.map(({ name }) => account(name).entry / 60)).toEqual([2, 1, 3, 2]);
});

test('the dispatcher does not know how long a dwell delay will last', () => {
  const data = {
    points: line({ A: 0, B: 10, C: 20, D: 30 }, { line_tracks: 1 }),
    timetable: [
      ...calls('up', 'A 6:00, B 6:09-6:09:30, C 6:18:30-6:19, D 6:28'),
      ...calls('down', 'D 6:04, C 6:13-6:19, B 6:28'),
    ],
  };
  const routesUntil = (time, minutes) =>
    withDelays([fixed(minutes, { kind: 'dwell', train: 'up', point: 'B' })], data)
      .trace.occupations.filter(({ from }) => from < time)
      .map(({ resource, train, from }) => [resource, train, from]);
  expect(routesUntil(at('6:19'), 10)).toEqual(routesUntil(at('6:19'), 60));
});

test('the section method draws entry rows at the start of every section, and says what it leaves out', async () => {
  const delays = [fixed(2), fixed(7, { point: 'B' }), fixed(1, { kind: 'dwell' })];
  const result = await run(scenarioOf({ ...base, delays }), { method: 'section', replications: 2 });
  expect(result.train_delays).toMatchObject([{ entry_delay_min: 2, exit_delay_min: 7 }]);
  expect(result.assumptions).toContainEqual(expect.stringContaining('dwell and running delays'));
});

test('a series that is moved keeps its luck', () => {
  const trains = [{ train: 'up', category: 'R', vehicle: 'unit', every_min: 30, until: '9:15' }];
  const entries = (text) => {
    const { model, account } = simulate(
      { ...base, trains, timetable: calls('up', text, { category: 'R' }) },
      { random: true },
    );
    return model.runs.map(({ name }) => account(name).entry);
  };
  expect(entries('A 6:07, B 6:16')).toEqual(entries('A 6:00, B 6:09'));
  expect(new Set(entries('A 6:00, B 6:09')).size).toBeGreaterThan(2);
});

test('bad rows are all told, and a row that delays no train is a warning', async () => {
  const delays = [
    { probability: 1, distribution: 'gamma', mean_min: 2 },
    { probability: 1, kind: 'dwell', category: 'Oss' },
    { probability: 1, kind: 'running', distribution: 'empirical', start: '6:00' },
  ];
  expect(() => scenarioOf({ ...base, delays })).toThrow(
    /row 2, column shape.*\n.*row 3, column category.*"Os".*\n.*row 3, column mean_min.*\n.*row 4, column end.*\n.*row 4, column values_min/,
  );
  const { warnings } = await run(scenarioOf({ ...base, delays: [fixed(1, { kind: 'dwell', point: 'C' })] }), {
    replications: 1,
  });
  expect(warnings).toEqual([expect.stringMatching(/row 2: .*delays no train/)]);
});

test('generated networks with dwell and running delays keep the rules of the checker', () => {
  const delays = ['dwell', 'running'].map((kind) => ({ kind, probability: 0.4, mean_min: 3 }));
  const failures = Array.from(
    { length: 60 },
    (_, index) => examine({ ...generate(500 + index), delays }, 500 + index).failures,
  );
  expect(failures.flat()).toEqual([]);
});
