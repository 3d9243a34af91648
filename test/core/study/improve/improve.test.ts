import { describe, expect, test } from 'vitest';
import { check } from '../../../../src/core/analysis/check/check.js';
import { runtime } from '../../../../src/core/analysis/timetable/running-times.js';
import { improve } from '../../../../src/core/study/improve/improve.js';
import { resolveOptions } from '../../../../src/core/study/jobs/options.js';
import { Replicator } from '../../../../src/core/study/jobs/replicator.js';
import { createScenario } from '../../../../src/formats/scenario/load.js';
import { applyEdits } from '../../../../src/formats/scenario/row-edits.js';
import { ALL_FEATURES, generate } from '../../../properties/generate.js';
import { at, calls, later, line, vehicle } from '../../../support/scenarios.js';
import { brokenPromises } from './kept.js';
import { bestSpread, combinations, entryDelays, meanArrivalDelay, queueDelay } from './reference.js';

const LONG = { timeout: 120_000 };
const category = (name, priority, delay_probability, delay_mean_min) => ({
  category: name,
  priority,
  delay_probability,
  delay_mean_min,
  limit_min: 1,
});
const departureOf = (scenario, name) => scenario.trains.find((train) => train.name === name).calls[0].departure;

describe('one train with ten legs', () => {
  // 58 km take the unit 2940 s from stop to stop, and a train without a vehicle is given the same by its margin. The
  // legs are long because a train meets its delay beyond the throat, and a punctual one has used some slack by then.
  const LEGS = 10;
  const tenLegs = (columns) => ({
    running_margin_pct: 2,
    points: line(Object.fromEntries(Array.from({ length: LEGS + 1 }, (_, index) => [`P${index}`, 58 * index]))),
    vehicles: [vehicle('unit')],
    categories: [category('Os', 1, 0, 0)],
    delays: [{ kind: 'running', probability: 1, mean_min: 1 }],
    timetable: Array.from({ length: LEGS + 1 }, (_, index) => ({
      train: 'T',
      point: `P${index}`,
      arrival: index > 0 ? later('6:00', 3030 * index - 30) : undefined,
      departure: index < LEGS ? later('6:00', 3030 * index) : undefined,
      ...columns,
    })),
  });
  const even = Array(LEGS).fill(1);
  const [evenly, atBest] = [meanArrivalDelay(even), meanArrivalDelay(bestSpread(even))];

  test('the reference gives e⁻¹ for one leg, 1.25 min for even slack, and 1.06 min at best in half minutes', () => {
    expect(meanArrivalDelay([1])).toBeCloseTo(Math.exp(-1), 3);
    expect([evenly, atBest]).toEqual([expect.closeTo(1.25, 2), expect.closeTo(1.06, 2)]);
  });

  test.each([
    ['with a vehicle', { vehicle: 'unit' }],
    ['without one', {}],
  ])('%s gets three quarters of the way to 1.05 min, and keeps its least times', LONG, async (_, columns) => {
    const data = tenLegs(columns);
    const result = await improve(createScenario(data), { replications: 100 });
    const legs = runtime(createScenario(applyEdits(data, result.edits))).running_times;
    expect(legs.map(({ minimum_s }) => minimum_s)).toEqual(Array(LEGS).fill(2940));
    const slack = legs.map(({ scheduled_s }) => (scheduled_s - 2940) / 60);
    expect(slack.filter((spare) => spare < 0 || !Number.isInteger(2 * spare))).toEqual([]);
    expect(slack.reduce((sum, spare) => sum + spare)).toBe(LEGS);
    const gain = evenly - meanArrivalDelay(slack);
    expect(gain).toBeGreaterThan(0.75 * (evenly - 1.05));
    const { ci_low, ci_high } = result.arrival_delay_min.gain;
    expect([ci_low < gain, gain < ci_high]).toEqual([true, true]);
  });
});

describe('like trains over one block', () => {
  const KINDS = { R: [3, 0.6, 2], Os: [1, 0.5, 1.5], Pn: [0.3, 0.5, 3] };
  const queue = (departures) => ({
    points: line({ A: 0, B: 4 }),
    tracks: ['A', 'B'].flatMap((point) => [1, 2, 3, 4].map((track) => ({ point, track, platform_m: 700 }))),
    intervals: [{ point: 'A', kind: 'following', minutes: 1 }],
    vehicles: [vehicle('unit')],
    categories: Object.entries(KINDS).map(([name, [priority, ...law]]) => category(name, priority, ...law)),
    timetable: departures.flatMap(([kind, time], index) =>
      calls(`T${index}`, `A ${time}, B ${later(time, 270)}`, { category: kind }),
    ),
  });
  /** 240 s of running, and the interval. */
  const HEADWAY = 300;

  test.each([
    [
      [
        ['R', '6:00'],
        ['Os', '6:05'],
        ['Pn', '6:14'],
      ],
    ],
    [
      [
        ['Pn', '6:00'],
        ['R', '6:05'],
        ['Os', '6:10'],
      ],
    ],
    [
      [
        ['Os', '6:00'],
        ['Pn', '6:05'],
        ['R', '6:10:30'],
        ['Os', '6:16'],
      ],
    ],
  ])('%j come within 5 %% of exhaustive search', LONG, async (departures) => {
    const trains = departures.map(([kind, time]) => {
      const [priority, probability, mean] = KINDS[kind];
      return { time: at(time), slack: 30, priority, probability, mean: 60 * mean };
    });
    const delays = entryDelays(trains, 1500);
    const delayAt = (times) =>
      queueDelay(
        trains.map((train, index) => ({ ...train, time: times[index] })),
        HEADWAY,
        delays,
      );
    const least = Math.min(
      ...combinations(trains.map(({ time }) => [-90, -60, -30, 0, 30, 60, 90].map((shift) => time + shift)))
        .filter((times) => times.every((time, index) => index === 0 || time - times[index - 1] >= HEADWAY))
        // Shifting all together changes nothing.
        .filter((times) => times.some((time, index) => time === trains[index].time - 90))
        .map(delayAt),
    );
    const data = queue(departures);
    const result = await improve(createScenario(data), { dispatch: 'first-come', maxShift: 1.5, replications: 150 });
    const improved = createScenario(applyEdits(data, result.edits));
    const [given, found] = [
      trains.map(({ time }) => time),
      trains.map((_, index) => departureOf(improved, `T${index}`)),
    ].map(delayAt);
    // The two simulations agree, and doing nothing would not pass.
    expect(Math.abs(result.arrival_delay_min.before / (given / 60) - 1)).toBeLessThan(0.1);
    expect(given).toBeGreaterThan(1.05 * least);
    expect(found).toBeLessThan(1.05 * least);
    expect(given - found).toBeGreaterThan(0.8 * (given - least));
  });
});

test('a timetable that cannot be bettered is called so', LONG, async () => {
  const data = {
    points: line({ A: 0, B: 4 }),
    vehicles: [vehicle('unit')],
    timetable: [...calls('1', 'A 6:00, B 6:05'), ...calls('2', 'A 12:00, B 12:05')],
  };
  const result = await improve(createScenario(data), { replications: 50 });
  expect(result).toMatchObject({ improved: false, changes: [], edits: [] });
  expect(result.text).toMatch(/^No better timetable was found/);
  expect(result.arrival_delay_min.after).toBe(result.arrival_delay_min.before);
});

describe('a repeating single line with turnarounds', () => {
  const data = {
    window: '06:00-07:00',
    period_min: 30,
    points: line({ A: 0, B: 4, C: 8 }, { line_tracks: 1 }, { B: { name: 'Bor' } }),
    vehicles: [vehicle('unit')],
    trains: ['up', 'down'].map((train) => ({ train, category: 'Os', every_min: 30 })),
    timetable: [
      ...calls('up', 'A 6:00, Bor 6:04-6:07, C 6:13'),
      ...calls('down', 'C 6:01, B 6:05-6:07, A 6:12:30'),
      ...calls('goods', 'A 6:13:30, B, C 6:22', { category: 'Pn' }),
    ],
    links: [
      { from_train: 'up', to_train: 'down', point: 'C', kind: 'turnaround', min_s: 1020 },
      { from_train: 'down', to_train: 'up', point: 'A', kind: 'turnaround', min_s: 300 },
    ],
  };
  const scenario = createScenario(data);
  let result: ReturnType<typeof improve> | undefined;
  const found = () => {
    result ??= improve(scenario, { replications: 20, seed: 3, fixed: ['goods'], maxShift: 2, dispatch: 'first-come' });
    return result;
  };

  test('keeps its rules with all changes, and with each alone', LONG, async () => {
    const { changes, edits, improved } = await found();
    expect(improved).toBe(true);
    expect(check(scenario).findings).toEqual([]);
    for (const some of [edits, ...changes.map((change) => change.edits)]) {
      const retimed = createScenario(applyEdits(data, some));
      expect(check(retimed).findings).toEqual([]);
      const [up, down, goods] = retimed.trains.map(({ calls }, index) => {
        const was = scenario.trains[index].calls;
        const shift = calls[0].departure - was[0].departure;
        expect([Math.abs(shift) <= 120, shift % 30 === 0, calls[2].arrival - was[2].arrival]).toEqual([
          true,
          true,
          shift,
        ]);
        return calls;
      });
      expect(goods).toEqual(scenario.trains[2].calls);
      expect(down[0].departure + 1800 - up[2].arrival).toBeGreaterThanOrEqual(1020);
    }
  });

  test('ranks its changes by their gain', LONG, async () => {
    const gains = (await found()).changes.map(({ arrival_delay_min }) => arrival_delay_min.gain.mean);
    expect(gains.length).toBeGreaterThan(1);
    expect(gains).toEqual(gains.toSorted((a, b) => b - a));
  });

  test('reports the figures of the first replications, each with a warm-up of its own', LONG, async () => {
    const { replications, weighted_knock_on_min } = await found();
    const { conditions } = resolveOptions({ seed: 3, dispatch: 'first-come' });
    const replicator = new Replicator(scenario, { ...conditions, alone: true });
    const { mean } = replicator.tally({ first: 1, count: replications }).moments;
    expect(weighted_knock_on_min.before).toBeCloseTo(mean[replicator.tallier.measures.weightedKnockOn] / 60, 3);
  });

  test('stops when told to, and its progress only rises', async () => {
    const stop = new AbortController();
    const seen = [];
    const onProgress = (done, total) => {
      seen.push(done / total);
      if (seen.length === 50) stop.abort(new Error('enough'));
    };
    await expect(improve(scenario, { signal: stop.signal, onProgress })).rejects.toThrow('enough');
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen.at(-1)).toBeLessThan(0.1);
  });

  test.each([
    [{ fixed: ['upp'] }, /option fixed.*"upp".*Did you mean "up"/],
    [{ fixed: 'up' }, /option fixed.*list/],
    [{ maxShift: -1 }, /option max-shift.*from 0 to 60/],
    [{ replications: 5 }, /option replications.*at least 20/],
    [{ infrastructure: true, fixed: ['up'] }, /option infrastructure/],
  ])('refuses %j', async (options, complaint) => {
    await expect(improve(scenario, options)).rejects.toThrow(complaint);
  });
});

test('a series that is shifted keeps its last run', LONG, async () => {
  const data = {
    points: line({ A: 0, B: 4 }),
    vehicles: [vehicle('unit')],
    trains: [
      { train: 'first', category: 'Os', every_min: 60, until: '07:00' },
      { train: 'second', category: 'Os', every_min: 60, until: '07:05' },
    ],
    timetable: [...calls('first', 'A 6:00, B 6:04'), ...calls('second', 'A 6:05, B 6:09')],
  };
  const { edits } = await improve(createScenario(data), { replications: 60, fixed: ['first@07:00'] });
  const [first, second] = createScenario(applyEdits(data, edits)).trains;
  expect(first.calls[0].departure).toBe(at('6:00'));
  expect(second.calls[0].departure).toBeGreaterThan(at('6:05'));
  expect(second.until - second.calls[0].departure).toBe(3600);
});

test('a train is moved off the platform that the next one needs', LONG, async () => {
  const onTrack = (rows, track) => rows.map((row) => (row.point === 'B' ? { ...row, track } : row));
  const data = {
    points: line({ A: 0, B: 4, C: 8 }, { blocks: 3 }),
    tracks: [
      { point: 'B', track: '1', platform_m: 200, main: 1 },
      { point: 'B', track: '2', platform_m: 200, main: 2 },
      { point: 'B', track: '4', platform_m: 90, length_m: 150 },
    ],
    vehicles: [vehicle('unit'), vehicle('short', { length_m: 50 })],
    timetable: [
      ...onTrack(calls('stands', 'A 6:00, B 6:04-6:20, C 6:24', { vehicle: 'short' }), '2'),
      ...onTrack(calls('follows', 'A 6:19, B 6:23-6:24, C 6:28', { category: 'R' }), '2'),
    ],
    delays: [
      { train: 'stands', kind: 'dwell', probability: 1, mean_min: 20 },
      { train: 'follows', probability: 0, mean_min: 1 },
    ],
  };
  const { changes } = await improve(createScenario(data), { replications: 50, maxShift: 0, fixed: ['follows'] });
  expect(changes[0].text).toContain('at B, use track 4');
});

test.for([10])('generated network %i keeps every promise', LONG, async (seed) => {
  const tables = generate(seed, { features: ALL_FEATURES, trains: 5 });
  const { changes, broken } = await brokenPromises(tables, { replications: 20, dispatch: 'first-come' });
  expect({ hasChanges: changes > 0, broken }).toEqual({ hasChanges: true, broken: [] });
});
