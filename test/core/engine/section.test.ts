import { describe, expect, test } from 'vitest';
import { compareWithTkSim, medianError, sameRatings, VARIANTS } from '../../../bench/tk-sim.js';
import { run } from '../../../src/core/study/run/run.js';
import { at, bundled, calls, line, scenarioOf } from '../../support/scenarios.js';

const SLOW = { timeout: 60_000 };
const section = (scenario, options = {}) => run(scenario, { method: 'section', workers: 1, ...options });
const knockOn = (result) => Object.fromEntries(result.train_delays.map((row) => [row.train, row.knock_on_min]));
const total = (rows) => rows.reduce((sum, row) => sum + row.knock_on_min, 0);
const category = (name, priority, delay_probability = 0) => ({
  category: name,
  priority,
  delay_probability,
  delay_mean_min: 4,
  limit_min: 1,
});

/** Slow leaves 5 min before Fast. Fast needs 4 min behind Slow, and Slow 2 min behind Fast. */
const twoTrains = (probability) =>
  scenarioOf({
    points: line({ A: 0, B: 6 }),
    categories: [category('Os', 1, probability), category('Ex', 3)],
    timetable: [
      ...calls('Slow', 'A 6:00, B 6:08', { headway_type: 'S' }),
      ...calls('Fast', 'A 6:05, B 6:11', { headway_type: 'F', category: 'Ex' }),
    ],
    headways: [
      { from: 'A', to: 'B', first: 'S', second: 'F', minutes: 4 },
      { from: 'A', to: 'B', first: 'F', second: 'S', minutes: 2 },
    ],
  });

describe('two trains', () => {
  test.each([
    ['weighted', 2, { Slow: 0, Fast: 1 }],
    ['weighted', 3, { Slow: 4, Fast: 0 }],
    ['first-come', 3, { Slow: 0, Fast: 2 }],
    ['first-come', 6, { Slow: 1, Fast: 0 }],
    ['timetable', 6, { Slow: 0, Fast: 5 }],
  ])('%s, with the first %i min late', async (dispatch, Slow, expected) => {
    expect(knockOn(await section(twoTrains(0), { random: false, dispatch, delays: { Slow } }))).toEqual(expected);
  });

  test('have their closed-form mean', SLOW, async () => {
    // With Slow d min late, Fast waits d − 1 or Slow waits 7 − d. They change places at 3 (d − 1) = 7 − d, d = 2.5.
    // The density of d is p·exp(−d/m)/m, and (d − c) times that has the antiderivative below.
    const [p, m] = [0.5, 4];
    const antiderivative = (d, c) => -p * (d - c + m) * Math.exp(-d / m);
    const expected = {
      Fast: antiderivative(2.5, 1) - antiderivative(1, 1),
      Slow: antiderivative(2.5, 7) - antiderivative(7, 7),
    };
    const result = await section(twoTrains(p), { replications: 40_000 });
    expect(result.train_delays).toHaveLength(2);
    for (const row of result.train_delays) {
      const halfWidth = row.knock_on_ci_high_min - row.knock_on_min;
      expect(halfWidth).toBeLessThan(0.05 * expected[row.train]);
      expect(Math.abs(row.knock_on_min - expected[row.train])).toBeLessThan(1.5 * halfWidth);
    }
  });
});

describe('opposing trains', () => {
  const meeting = (line_tracks) =>
    scenarioOf({
      points: line({ A: 0, B: 6, C: 12 }, { line_tracks }),
      categories: [category('Os', 1)],
      timetable: [...calls('Up', 'A 6:00, B 6:08-6:10, C 6:18'), ...calls('Down', 'C 6:00, B 6:08-6:10, A 6:18')],
      intervals: ['A', 'B', 'C'].map((point) => ({ point, kind: 'crossing', minutes: 1 })),
    });
  const options = { random: false, delays: { Up: 4 }, trace: 1 };

  test('on single track wait for the arrival and the crossing interval', async () => {
    // Up reaches B at 6:12, so Down leaves at 6:13 for 6:10.
    const { causes, root_causes, trace } = await section(meeting(1), options);
    expect(causes).toMatchObject([{ cause_train: 'Up', affected_train: 'Down', from: 'B', to: 'A', knock_on_min: 3 }]);
    expect(root_causes).toEqual([{ train: 'Up', kind: 'primary', from: 'A', to: 'B', knock_on_min: 3 }]);
    expect(trace.events.filter((row) => row.train === 'Down').map((row) => [row.arrival_s, row.departure_s])).toEqual([
      [expect.any(Number), at('6:00')],
      [at('6:08'), at('6:13')],
      [at('6:21'), at('6:21')],
    ]);
    expect(trace.occupations).toContainEqual(
      expect.objectContaining({ train: 'Up', from_s: at('6:04'), to_s: at('6:13') }),
    );
  });

  test('on double track do not meet', async () => {
    expect(knockOn(await section(meeting(2), options))).toEqual({ Up: 0, Down: 0 });
  });
});

test('a day on single track adds up, and says what is left out', SLOW, async () => {
  const result = await section(bundled('plzen-domazlice'), { replications: 50 });
  const { mean } = result.totals.knock_on_min;
  expect(mean).toBeGreaterThan(0);
  for (const rows of [result.train_delays, result.causes, result.root_causes]) expect(total(rows)).toBeCloseTo(mean, 2);
  for (const row of result.train_delays)
    expect(
      row.entry_delay_min + row.primary_min + row.knock_on_min + row.timetable_min - row.recovered_min,
    ).toBeCloseTo(row.exit_delay_min, 3);
  expect(result.totals.connections_kept_pct).toBeNull();
  expect(result.assumptions.join()).toMatch(/computed from blocking times.*2 rows of links.csv\) are left out/);
});

test('disruptions are left out, and the result says so', async () => {
  const data = { points: line({ A: 0, B: 6 }), timetable: calls('T', 'A 6:00, B 6:08') };
  const disruptions = [{ kind: 'closed', from: 'A', to: 'B', start: '5:50', end: '6:30' }];
  const result = await section(scenarioOf({ ...data, disruptions }), { random: false });
  expect(result.recovery).toBeNull();
  expect(result.assumptions.join()).toContain('1 row of disruptions.csv) are left out');
});

test('a train draws afresh in each section, and alike in a variant with a longer line', async () => {
  const delays = async (points, text) => {
    const scenario = scenarioOf({
      points: line(points),
      categories: [category('Os', 1, 1)],
      timetable: calls('T', text),
    });
    const { events } = (await section(scenario, { replications: 1, trace: 1 })).trace;
    const departure = (point) => events.find((row) => row.point === point).departure_s;
    return [departure('B') - at('6:10'), departure('C') - at('6:20')];
  };
  const short = await delays({ B: 6, C: 12, D: 18 }, 'B 6:10, C 6:18-6:20, D 6:28');
  expect(Math.abs(short[0] - short[1])).toBeGreaterThan(1);
  expect(await delays({ A: 0, B: 6, C: 12, D: 18 }, 'A 6:00, B 6:08-6:10, C 6:18-6:20, D 6:28')).toEqual(short);
});

test("it agrees with TK-SIM's published results", SLOW, async () => {
  const results = new Map();
  for (const variant of VARIANTS)
    results.set(variant, await section(bundled(`praha-benesov/variant-${variant}`), { replications: 1000 }));
  const { totals, balances } = compareWithTkSim(results);
  expect(medianError(totals)).toBeLessThanOrEqual(10);
  expect(medianError(balances)).toBeLessThanOrEqual(15);
  expect(sameRatings(balances) / balances.length).toBeGreaterThanOrEqual(0.8);
});
