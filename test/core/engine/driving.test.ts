import { describe, expect, test } from 'vitest';
import { capacity, check, createScenario, run } from '../../../src/index.js';
import { at, calls, later, line, scenarioOf, simulate, tracks, vehicle } from '../../support/scenarios.js';

// `unit` is 100 m long, and needs 40 s and 400 m to start or to stop from its 20 m/s.
const category = (name, columns = {}) => ({
  category: name,
  priority: 1,
  delay_probability: 0,
  delay_mean_min: 1,
  limit_min: 1,
  ...columns,
});
const withStop = (rows, point, columns) => rows.map((row) => (row.point === point ? { ...row, ...columns } : row));
const faultsOf = (data) => {
  try {
    return scenarioOf(data) && [];
  } catch (error) {
    return error.faults.map(({ column, code }) => [column, code]);
  }
};

describe('a train with slack', () => {
  // 9.3 km in 465 s is 20 m/s, half of what `fast` can do. The blocks are 2,000 m long.
  const following = (gap, max_speed_kmh) => ({
    points: line({ A: 0, B: 9.3 }, { blocks: 4, speed_kmh: 144 }),
    vehicles: [vehicle('unit', { length_m: 200, max_speed_kmh })],
    timetable: [
      ...calls('a', 'A 6:00 pass, B 6:07:45 pass'),
      ...calls('b', `A ${later('6:00', gap)} pass, B ${later('6:07:45', gap)} pass`),
    ],
  });

  test.each([72, 100, 144])('blocks for the speed at which it runs, with a top speed of %i', (speed) => {
    const { trace, account } = simulate(following(180, speed));
    const block = trace.occupations.find(({ train, resource }) => train === 'a' && resource.endsWith('block 2'));
    // (400 m of braking + 2000 m + 200 m) / 20 m/s + 24 s to set, sight and release.
    expect(block.to - block.from).toBeCloseTo(154, 3);
    expect(account('b').knockOn).toBe(0);
    expect(check(following(180, speed)).findings).toEqual([]);
    expect(capacity(following(180, speed)).compression).toEqual(capacity(following(180, 72)).compression);
  });

  test('loses to a signal what a train that could go no faster would', () => {
    const knockOn = (gap, speed) => simulate(following(gap, speed)).account('b').knockOn;
    // The first block is 300 m longer: 169 s. One second of braking and one of regaining speed lose 1 / 40 s.
    expect(knockOn(169, 144)).toBe(0);
    expect(knockOn(168, 72)).toBeCloseTo(0.025, 4);
    expect(knockOn(168, 144)).toBeCloseTo(0.025, 4);
    // 19 s of braking and 19 s of regaining speed lose 19² / 40 s.
    expect(knockOn(150, 72)).toBeCloseTo(9.025, 4);
  });

  test('gathers speed from its first departure on, if it entered late', () => {
    const data = { ...following(900, 144), points: line({ A: 0, B: 9.3 }, { blocks: 16, speed_kmh: 144 }) };
    const { event } = simulate(data, { delays: { a: 5 } });
    // It passes A at its 20 m/s, too near the first block signal for more. 40 s at 0.5 m/s² lose 10 s against 40 m/s.
    expect(event('a', 'B').arrival - event('a', 'A').departure).toBeCloseTo(9300 / 40 + 10, 2);
  });

  test('needs its signals from the braking distance of its top speed once it is late', () => {
    const { trace } = simulate(following(900, 144), { delays: { a: 5 } });
    const block = trace.occupations.find(({ train, resource }) => train === 'a' && resource.endsWith('block 4'));
    // Its tail leaves at 40 m/s: (1600 + 2000 + 200) / 40 + 24.
    expect(block.to - block.from).toBeCloseTo(119, 3);
  });
});

describe('a stand at the first station', () => {
  const data = {
    points: line({ A: 0, B: 6, C: 12 }, { speed_kmh: 72 }),
    timetable: [
      ...withStop(calls('T', 'A 5:48, B 5:54-5:55, C 6:01'), 'B', { track: '2' }),
      ...withStop(calls('S', 'B 6:00-6:20, C 6:26'), 'B', { track: '2', min_dwell_s: 60 }),
    ],
    tracks: [{ point: 'B', track: '2', length_m: 400, platform_m: 300 }],
  };

  test('shrinks when the track comes free late', () => {
    const { event, account } = simulate(data, { delays: { T: 8 } });
    expect(event('S', 'B').arrival).toBeGreaterThan(at('6:02'));
    expect(event('S', 'B').departure).toBeCloseTo(at('6:20'), 6);
    expect(account('S').knockOn).toBe(0);
    expect(account('S').exit).toBeCloseTo(0, 6);
  });

  test('but not under min_dwell_s, and does not absorb an entry delay', () => {
    const { arrival, departure } = simulate({
      ...data,
      disruptions: [{ kind: 'hold', train: 'T', point: 'B', minutes: 26 }],
    }).event('S', 'B');
    expect(arrival).toBeGreaterThan(at('6:20'));
    expect(departure - arrival).toBeGreaterThanOrEqual(60 - 1e-6);
    expect(simulate(data, { delays: { S: 4 } }).event('S', 'B').departure).toBeCloseTo(at('6:24'), 6);
  });
});

test('check tells where a train without a vehicle beats 0.7 m/s²', () => {
  const data = (arrival) => ({
    points: line({ A: 0, B: 1.1 }, { line_tracks: 1, speed_kmh: 70 }),
    timetable: calls('1', `A 6:00, B ${arrival}`, { vehicle: undefined }),
  });
  // 1100 / 19.44 + 19.44 / 0.7 = 84.3 s.
  expect(check(data('6:01')).warnings).toEqual([
    expect.stringMatching(/only against length and line speed.*need 84 s and has 60 s/),
  ]);
  expect(check(data('6:01:25')).warnings).toEqual([]);
});

describe('early running', () => {
  const data = (early_min, more = {}) => ({
    points: line({ A: 0, B: 6 }, { speed_kmh: 72 }),
    categories: [category('Os', { early_min })],
    timetable: calls('G', 'A 6:00, B 6:20'),
    ...more,
  });
  const early = (minutes) => ({
    delays: [{ train: 'G', probability: 1, distribution: 'empirical', values_min: minutes }],
  });

  test('a train that is 10 min early leaves 10 min early, and stays so', () => {
    const { event, account } = simulate(data(10, early('-10')), { random: true });
    expect([event('G', 'A').departure, event('G', 'B').arrival]).toEqual([
      expect.closeTo(at('5:50'), 6),
      expect.closeTo(at('6:10'), 6),
    ]);
    expect(account('G')).toMatchObject({ entry: -600, exit: expect.closeTo(-600, 6), recovered: expect.closeTo(0, 6) });
  });

  test('one that starts on time gains what it can, up to early_min', () => {
    // Flat out it needs 340 s.
    expect(simulate(data(20)).event('G', 'B').arrival).toBeCloseTo(at('6:05:40'), 6);
    expect(simulate(data(5)).event('G', 'B').arrival).toBeCloseTo(at('6:15'), 6);
  });

  test('waiting is no knock-on while it is ahead of its timetable', () => {
    const timetable = [...calls('G', 'A 6:00, B 6:20'), ...calls('P', 'A 5:49, B 5:55', { category: 'R' })];
    const categories = [category('Os', { early_min: 10 }), category('R')];
    const { event, account } = simulate(data(10, { ...early('-10'), timetable, categories }), { random: true });
    expect(event('G', 'A').departure).toBeGreaterThan(at('5:54'));
    expect(account('G').knockOn).toBe(0);
  });

  test('a train that is formed by another draws no early start', () => {
    const timetable = [...calls('In', 'B 5:40, A 5:56', { category: 'R' }), ...calls('G', 'A 6:00, B 6:20')];
    const links = [{ from_train: 'In', to_train: 'G', point: 'A', kind: 'turnaround', min_s: 60 }];
    const categories = [category('Os', { early_min: 10 }), category('R')];
    expect(
      simulate(data(10, { ...early('-10'), timetable, links, categories }), { random: true }).account('G').entry,
    ).toBe(0);
  });

  test('needs early_min, and draws beyond it are cut with a warning', () => {
    expect(faultsOf(data(undefined, early('-10 -5 0 5')))).toEqual([['values_min', 'driving.not-early']]);
    const { event, model } = simulate(data(4, early('-10')), { random: true });
    expect(event('G', 'A').departure).toBeCloseTo(at('5:56'), 6);
    expect(model.doubts.map(({ code }) => code)).toEqual(['driving.too-early']);
  });
});

describe('a request stop', () => {
  const data = (stop_probability, columns = {}) => ({
    points: line({ A: 0, H: 3, B: 6 }, { speed_kmh: 72 }, { H: { kind: 'halt' } }),
    timetable: withStop(calls('1', 'A 6:00, H 6:03:10-6:03:40, B 6:06:50', columns), 'H', {
      stop: 'request',
      stop_probability,
    }),
  });
  const timeTaken = ({ event }) => event('1', 'B').arrival - event('1', 'A').departure;
  const late = { random: true, delays: { 1: 5 } };

  test('takes 190 + 30 + 190 s when it is made, and 340 s when not', () => {
    expect(timeTaken(simulate(data(1), late))).toBeCloseTo(410, 6);
    const passing = simulate(data(0), late);
    expect(timeTaken(passing)).toBeCloseTo(340, 6);
    expect(passing.account('1')).toMatchObject({ recovered: expect.closeTo(70, 6), exit: expect.closeTo(230, 6) });
  });

  test('is made without randomness, and never lets a train pass early', () => {
    expect(timeTaken(simulate(data(0), { delays: { 1: 5 } }))).toBeCloseTo(410, 6);
    const { arrival, departure } = simulate(data(0), { random: true, delays: { 1: 0 } }).event('1', 'H');
    expect([arrival, departure]).toEqual([expect.closeTo(at('6:03:40'), 6), expect.closeTo(at('6:03:40'), 6)]);
  });

  test('is made as often as its probability says', () => {
    const scenario = scenarioOf(data(0.3));
    const made = Array.from({ length: 200 }, (_, index) => timeTaken(simulate(scenario, late, index + 1))).filter(
      (time) => time > 400,
    );
    // Three standard deviations are 19.
    expect(Math.abs(made.length - 60)).toBeLessThan(20);
  });

  test('saves a train without a vehicle its dwell and its braking', () => {
    const [stopping, passing] = [1, 0].map((share) => timeTaken(simulate(data(share, { vehicle: undefined }), late)));
    expect(stopping).toBeCloseTo(0.95 * 380 + 30, 3);
    // Some 19.5 m/s at 0.7 m/s² cost 28 s.
    expect(stopping - passing - 30).toBeCloseTo(28, -0.5);
  });

  test('cannot be the first or last, and only it has a probability', () => {
    const { points } = data(1);
    expect(faultsOf({ points, timetable: withStop(calls('1', 'A 6:00, B 6:06'), 'B', { stop: 'request' }) })).toEqual([
      ['stop', 'driving.optional-end'],
    ]);
    expect(faultsOf({ points, timetable: calls('1', 'A 6:00, B 6:06', { stop_probability: 0.5 }) })).toHaveLength(2);
  });
});

describe('an operational stop', () => {
  const data = (early_min) => ({
    points: line({ A: 0, B: 12, C: 42 }, { blocks: 6, speed_kmh: 144 }),
    tracks: [
      { point: 'B', track: '1', length_m: 700, main: 1 },
      { point: 'B', track: '2', length_m: 700, main: 2 },
      { point: 'B', track: '4', length_m: 700, speed_kmh: 40 },
    ],
    vehicles: [vehicle('unit'), vehicle('fast', { max_speed_kmh: 144 })],
    categories: [category('Os', { priority: 0.2, early_min }), category('Ex', { priority: 2.5 })],
    timetable: [
      ...withStop(calls('fr', 'A 6:00 pass, B 6:11-6:25, C 6:51 pass'), 'B', {
        stop: 'operational',
        track: '4',
        min_dwell_s: 0,
      }),
      ...calls('ex', 'A 6:15 pass, C 6:32:30 pass', { vehicle: 'fast', category: 'Ex' }),
    ],
  });

  test('is left out by a late train, which keeps to the main track', () => {
    const { event } = simulate(data(undefined), { delays: { fr: 30 } });
    expect(event('fr', 'B').track).toBe('2');
    // 42 km at 20 m/s.
    expect(event('fr', 'C').arrival - event('fr', 'A').departure).toBeCloseTo(2100, 3);
  });

  test('is left out when the express is two hours late, if the train may run early', () => {
    const { event, account } = simulate(data(20), { delays: { ex: 120 } });
    expect(event('fr', 'C').arrival).toBeCloseTo(at('6:35'), 3);
    expect(account('fr').knockOn).toBe(0);
    expect(simulate(data(undefined), { delays: { ex: 120 } }).event('fr', 'B').departure).toBeCloseTo(at('6:25'), 3);
  });

  test('is made when the express does come', () => {
    const { order, account } = simulate(data(20));
    expect(order('C')).toEqual(['ex', 'fr']);
    expect([account('ex').knockOn, account('fr').knockOn]).toEqual([0, 0]);
  });
});

test('a wait at a junction counts to the section that is wanted', () => {
  const scenario = createScenario({
    points: [
      ...line({ A: 0, J: 6, B: 12 }, { speed_kmh: 72 }, { J: { kind: 'junction' } }),
      ...line({ J: 0, C: 12 }, { line: 'N', speed_kmh: 72, line_tracks: 1 }),
    ],
    vehicles: [vehicle('unit')],
    timetable: [...calls('out', 'A 6:07 pass, C 6:22 pass'), ...calls('in', 'C 6:00 pass, A 6:15 pass')],
  });
  const { losses, model } = simulate(scenario, { delays: { in: 5 } });
  const sections = losses.map(({ way }) => model.railway.ways[way].section.line.name);
  expect(new Set(sections)).toEqual(new Set(['N']));
});

describe('the dispatcher', () => {
  const withLoop = (point) =>
    ['1', '2', '4'].map((track, index) => ({ point, track, length_m: 700, main: index < 2 ? index + 1 : undefined }));
  const vehicles = [vehicle('unit', { length_m: 200 }), vehicle('fast', { length_m: 200, max_speed_kmh: 144 })];
  const express = { vehicle: 'fast', category: 'Ex' };

  test.each([
    [undefined, 0],
    [0, 617],
  ])('with notice_min %s lets a late express lose %i s', (notice_min, lost) => {
    const { account } = simulate(
      {
        notice_min,
        points: line({ A: 0, B: 20 }, { blocks: 16, speed_kmh: 144 }),
        tracks: withLoop('A'),
        vehicles,
        timetable: [
          ...calls('ex', 'A 6:00 pass, B 6:08:20 pass', express),
          ...withStop(calls('fr', 'A 6:02, B 6:20 pass', { category: 'Pn' }), 'A', { track: '4' }),
        ],
      },
      { delays: { ex: 3 } },
    );
    expect(Math.round(account('ex').knockOn / 60)).toBe(Math.round(lost / 60));
  });

  test('does not see a hold before it begins, and knows its end once it has', () => {
    const departure = (disruptions) =>
      simulate({
        points: line({ A: 0, H: 9, B: 12, C: 42 }, { blocks: 6, speed_kmh: 144 }, { H: { kind: 'halt' } }),
        tracks: withLoop('B'),
        vehicles,
        disruptions,
        timetable: [
          ...calls('ex', 'A 6:00, H 6:05:30-6:06, C 6:22', express),
          ...withStop(calls('fr', 'B 6:03, C 6:29', { category: 'Pn' }), 'B', { track: '4' }),
        ],
      }).event('fr', 'B').departure;
    expect(departure([])).toBeGreaterThan(at('6:08'));
    const held = departure([{ kind: 'hold', point: 'H', train: 'ex', minutes: 30 }]);
    expect(held).toBeGreaterThan(at('6:06'));
    expect(held).toBeLessThan(at('6:12'));
  });
});

test('a connection is given up at once when a closure keeps its feeder away', () => {
  const departure = (end) =>
    simulate({
      points: line({ A: 0, B: 6, C: 12 }, { speed_kmh: 72 }),
      tracks: tracks('B', 400, 400, 400, 400),
      timetable: [...calls('F', 'A 6:00, B 6:06'), ...calls('T', 'B 6:10, C 6:16')],
      links: [{ from_train: 'F', to_train: 'T', point: 'B', kind: 'connection', min_s: 120, max_wait_s: 1200 }],
      disruptions: [{ kind: 'closed', from: 'A', to: 'B', start: '5:50', end }],
    }).event('T', 'B').departure;
  expect(departure('8:00')).toBeCloseTo(at('6:10'), 6);
  // The feeder needs 340 s from 6:10, and the passengers 120 s.
  expect(departure('6:10')).toBeGreaterThanOrEqual(at('6:17:40'));
});

test('a wait to enter the first station is in no balance, as it would not be with an approach section', async () => {
  const resultOf = (start, first, second) =>
    run(
      scenarioOf({
        points: line({ Z: -10, A: 0, B: 10 }, { speed_kmh: 72, blocks: 10 }),
        tracks: tracks('A', 700),
        timetable: [...calls('x', 'A 6:00-6:10, B 6:20'), ...calls('y', `${start}A ${first} pass, B ${second} pass`)],
      }),
      { random: false, dispatch: 'first-come' },
    );
  const [edge, whole] = await Promise.all([
    resultOf('', '6:05', '6:13:20'),
    resultOf('Z 5:56:40 pass, ', '6:05', '6:13:20'),
  ]);
  const inside = ({ sections }) => sections.find(({ from }) => from === 'A').total_knock_on_min;
  expect(inside(edge)).toBeCloseTo(inside(whole), 3);
  expect(edge.totals.knock_on_min.mean).toBeCloseTo(whole.totals.knock_on_min.mean, 3);
  expect(edge.causes[0]).toMatchObject({
    from: '',
    to: 'A',
    kind: 'approach',
    knock_on_min: whole.causes[0].knock_on_min,
  });
  expect(edge.warnings.join()).toMatch(/wait to enter at A/);
});
