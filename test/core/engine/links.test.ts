import { describe, expect, test } from 'vitest';
import { run } from '../../../src/core/study/run/run.js';
import { at, calls, line, scenarioOf, simulate, tracks } from '../../support/scenarios.js';

// Every run takes exactly its 9 min, so no delay is recovered on the way, but for a train's length after turning.

describe('a turnaround on a 120-minute series', () => {
  const data = {
    points: line({ A: 0, B: 10 }, { line_tracks: 1 }),
    trains: ['out', 'back'].map((train) => ({
      train,
      category: 'Os',
      vehicle: 'unit',
      every_min: 120,
      until: '11:00',
    })),
    timetable: [...calls('out', 'A 6:00, B 6:09'), ...calls('back', 'B 6:19, A 6:28')],
    links: [{ from_train: 'out', to_train: 'back', point: 'B', kind: 'turnaround', min_s: 240 }],
  };

  test('passes on what its 6 min of slack do not absorb, to that run alone', () => {
    const { losses, event } = simulate(data, { delays: { 'out@08:00': 10 } });
    expect(losses).toEqual([
      { train: 'back@08:19', cause: 'out@08:00', kind: 'turnaround', amount: expect.closeTo(240, 3) },
    ]);
    expect(event('back@08:19', 'B').departure).toBeCloseTo(at('8:23'), 3);
  });

  test('keeps its platform', () => {
    const { event, trace } = simulate(data);
    const { track } = event('out@06:00', 'B');
    expect(event('back@06:19', 'B').track).toBe(track);
    const [arriving, departing] = trace.occupations.filter(({ resource }) => resource === `B track ${track}`);
    expect([arriving.train, departing.train, departing.from]).toEqual(['out@06:00', 'back@06:19', arriving.to]);
  });

  test('waits for its own vehicle, however late', () => {
    const { event } = simulate(data, { delays: { 'out@06:00': 125 } });
    expect(event('back@06:19', 'B').departure).toBeGreaterThanOrEqual(event('out@06:00', 'B').arrival + 240);
  });
});

describe('a connection', () => {
  const data = {
    points: line({ A: 0, B: 10, C: 20 }),
    tracks: tracks('B', 300, 300, 300),
    timetable: [...calls('feeder', 'A 6:00, B 6:09'), ...calls('onward', 'B 6:14, C 6:23')],
    links: [{ from_train: 'feeder', to_train: 'onward', point: 'B', kind: 'connection', min_s: 180, max_wait_s: 300 }],
  };
  const withDelay = (minutes) => run(scenarioOf(data), { random: false, delays: { feeder: minutes } });

  test('is waited for within its longest wait', async () => {
    const { causes, connections } = await withDelay(6);
    expect(causes).toEqual([
      { cause_train: 'feeder', affected_train: 'onward', from: 'B', to: 'C', kind: 'connection', knock_on_min: 4 },
    ]);
    expect(connections).toMatchObject([{ connections: 1, kept_pct: 100 }]);
  });

  test('that cannot be kept is given up at once', async () => {
    const { causes, totals } = await withDelay(8);
    expect(causes).toEqual([]);
    expect(totals.connections_kept_pct.mean).toBe(0);
  });

  test("is kept as often as the feeder's delay allows", async () => {
    const categories = [
      { category: 'Os', priority: 1, delay_probability: 0, delay_mean_min: 0, limit_min: 1 },
      { category: 'R', priority: 1, delay_probability: 1, delay_mean_min: 7, limit_min: 1 },
    ];
    const timetable = [...calls('feeder', 'A 6:00, B 6:09', { category: 'R' }), ...calls('onward', 'B 6:14, C 6:23')];
    const [{ ci_low_pct, ci_high_pct }] = (
      await run(scenarioOf({ ...data, categories, timetable }), { replications: 4000, workers: 1 })
    ).connections;
    // Kept while the delay is at most 2 + 5 min.
    const expected = 100 * (1 - Math.exp(-1));
    expect([ci_low_pct < expected, expected < ci_high_pct]).toEqual([true, true]);
  });
});

test('links that form a cycle are a clear error', () => {
  const data = {
    points: line({ A: 0, B: 10 }),
    timetable: [...calls('out', 'A 6:00, B 6:09'), ...calls('back', 'B 6:19, A 6:28')],
    links: [
      { from_train: 'out', to_train: 'back', point: 'B', kind: 'turnaround', min_s: 60 },
      { from_train: 'back', to_train: 'out', point: 'A', kind: 'turnaround', min_s: 60 },
    ],
  };
  expect(() => simulate(data)).toThrow(/links, row 3, column to_train: the links form a cycle.*back → out → back/);
});

test('knock-on is followed back through a chain to the delay that started it', async () => {
  const scenario = scenarioOf({
    points: line({ A: 0, B: 10 }),
    timetable: [
      ...calls('one', 'A 6:00, B 6:09'),
      ...calls('two', 'B 6:15, A 6:24'),
      ...calls('three', 'A 6:30, B 6:39'),
    ],
    links: [
      { from_train: 'one', to_train: 'two', point: 'B', kind: 'turnaround', min_s: 240 },
      { from_train: 'two', to_train: 'three', point: 'A', kind: 'turnaround', min_s: 240 },
    ],
  });
  const { causes, root_causes } = await run(scenario, { random: false, delays: { one: 10 } });
  expect(causes.map((row) => [row.cause_train, row.affected_train, row.knock_on_min])).toEqual([
    ['one', 'two', 8],
    // A turned set starts where its tail stood, 100 m on, and makes up 5 s.
    ['two', 'three', 5.916667],
  ]);
  expect(root_causes).toEqual([{ train: 'one', kind: 'entry', from: 'A', to: '', knock_on_min: 13.916667 }]);
});
