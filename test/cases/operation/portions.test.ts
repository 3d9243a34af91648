import { describe, expect, test } from 'vitest';
import { capacity } from '../../../src/core/analysis/capacity/capacity.js';
import { indicators } from '../../../src/core/analysis/indicators/indicators.js';
import { plannedConflicts } from '../../../src/core/analysis/timetable/conflicts.js';
import { planRuns } from '../../../src/core/analysis/timetable/planned-moves.js';
import { english } from '../../../src/core/messages/wording.js';
import { faultMessage } from '../../../src/core/model/faults.js';
import { run } from '../../../src/core/study/run/run.js';
import { at, calls, line, scenarioOf, simulate, tracks, vehicle } from '../../support/scenarios.js';

// A unit runs 6 km in 6000 / 20 + 40 = 340 s, and 5 s less for each 100 m that it starts further on.

const vehicles = [vehicle('unit'), vehicle('pair', { length_m: 200 }), vehicle('three', { length_m: 300 })];
const points = [...line({ A: 0, J: 6, B: 12 }, { speed_kmh: 72 }), ...line({ J: 0, C: 6 }, { line: 'Br', side: 'up' })];
const link = (from_train, to_train, min_s, kind = 'turnaround', point = 'J') => ({
  from_train,
  to_train,
  point,
  kind,
  min_s,
});
const conflicts = ({ model }) =>
  plannedConflicts(model, planRuns(model)).map(({ first, second }) => `${first.name} ${second.name}`);
const warnings = ({ model }) => model.doubts.map((doubt) => english(faultMessage(doubt))).join('\n');
const time = (clock) => expect.closeTo(at(clock), 2);
const pair = { vehicle: 'pair' };

describe.each(['turnaround', 'split'])('a train that divides, as %s rows', (kind) => {
  const data = {
    points,
    vehicles,
    timetable: [
      ...calls('W', 'A 6:00, J 6:06', pair),
      ...calls('P1', 'J 6:09, B 6:15'),
      ...calls('P2', 'J 6:12, C 6:18'),
    ],
    links: [link('W', 'P1', 120, kind), link('W', 'P2', 120, kind)],
  };

  test('keeps its timetable on one track', () => {
    const result = simulate(data);
    expect([result.losses, conflicts(result), warnings(result)]).toEqual([[], [], '']);
    expect(new Set(['W', 'P1', 'P2'].map((train) => result.event(train, 'J').track)).size).toBe(1);
    expect(result.trace.occupations.filter(({ beside }) => beside).map(({ train }) => train)).toEqual(['P1', 'P2']);
  });

  test('holds both portions when it is late, and the rear one until the front one is clear', () => {
    const { event, losses } = simulate(data, { delays: { W: 10 } });
    expect(event('W', 'J').arrival).toEqual(time('6:15:40'));
    expect(event('P1', 'J').departure).toEqual(time('6:17:40'));
    expect(losses).toContainEqual({ train: 'P2', cause: 'W', kind: 'turnaround', amount: expect.closeTo(340, 2) });
    expect(event('P2', 'J').departure).toBeGreaterThan(at('6:17:40') + 60);
  });

  test('does not let the rear portion through the front one', () => {
    const { event, losses } = simulate(data, { delays: { P1: 20 } });
    expect(event('P2', 'J').departure).toBeGreaterThan(event('P1', 'J').departure);
    expect(losses).toMatchObject([{ train: 'P2', cause: 'P1' }]);
  });

  test('does not hold the front portion for a more important one behind it', () => {
    const timetable = [...data.timetable.slice(0, 4), ...calls('P2', 'J 6:16, B 6:22', { category: 'Ex' })];
    expect(simulate({ ...data, timetable }, { delays: { P1: 5 } }).account('P1').knockOn).toBe(0);
  });

  test('lets a portion that leaves by the other end go', () => {
    const timetable = [...data.timetable.slice(0, 4), ...calls('P2', 'J 6:12, A 6:18')];
    expect(simulate({ ...data, timetable }, { delays: { P1: 20 } }).losses).toEqual([]);
  });

  test('starts the rear portion 100 m behind the front one', () => {
    const { event } = simulate(data, { delays: { W: 30 } });
    const running = (train, end) => event(train, end).arrival - event(train, 'J').departure;
    expect([running('P1', 'B'), running('P2', 'C')]).toEqual([expect.closeTo(340, 2), expect.closeTo(345, 2)]);
  });
});

describe.each(['turnaround', 'join'])('trains that join, as %s rows', (kind) => {
  const data = {
    points,
    vehicles,
    timetable: [
      ...calls('P1', 'B 6:00, J 6:06'),
      ...calls('P2', 'C 6:03, J 6:09'),
      ...calls('W', 'J 6:13, A 6:19', pair),
    ],
    links: [link('P1', 'W', 180, kind), link('P2', 'W', 180, kind)],
  };

  test('keep their timetable', () => {
    const result = simulate(data);
    expect([result.losses, conflicts(result), warnings(result)]).toEqual([[], [], '']);
  });

  test.each([
    ['P1', '6:18:40'],
    ['P2', '6:21:40'],
  ])('leave 3 min after a late %s, from one track', (late, departure) => {
    const { event, losses } = simulate(data, { delays: { [late]: 10 } });
    expect(event('W', 'J').departure).toEqual(time(departure));
    expect(losses).toMatchObject([{ train: 'W', cause: late, kind: 'turnaround' }]);
    expect(new Set(['W', 'P1', 'P2'].map((train) => event(train, 'J').track)).size).toBe(1);
  });

  test('come in one after the other from opposite ends', () => {
    const timetable = data.timetable.with(2, calls('P2', 'A 6:00')[0]).with(3, calls('P2', 'A 6:00, J 6:06')[1]);
    const result = simulate({ ...data, timetable });
    const [first, second] = ['P1', 'P2'].map((train) => result.event(train, 'J').arrival).sort();
    expect(second - first).toBeGreaterThan(40);
    expect(conflicts(result)).toHaveLength(1);
  });

  test('keep any other train off their track in between', () => {
    const timetable = [...data.timetable, ...calls('X', 'A 6:01:30, J 6:07:30')].map((row) =>
      row.point === 'J' ? { ...row, track: '1' } : row,
    );
    const result = simulate({ ...data, timetable });
    expect(conflicts(result)).toContain('W X');
    expect(result.event('X', 'J').track).not.toBe('1');
  });

  test('get a warning where the lengths do not add up, or the track is too short', () => {
    const timetable = data.timetable.map((row) => ({ ...row, vehicle: 'unit' }));
    const text = warnings(simulate({ ...data, timetable, tracks: tracks('J', 150, 150) }));
    expect(text).toMatch(/200 m arrive as P1, P2, and 100 m leave as W/);
    expect(text).toMatch(/has 150 m, but the vehicles of P1, P2 need 200 m/);
  });
});

describe('three portions that split, run out and join again every hour', () => {
  const portions = ['1', '2', '3'];
  const data = {
    points: line({ A: 0, J: 6, B: 12 }),
    tracks: tracks('B', 400, 400, 400),
    vehicles,
    period_min: 60,
    timetable: [
      ...calls('out', 'A 6:00, J 6:06', { vehicle: 'three' }),
      ...portions.flatMap((n, index) => calls(`o${n}`, `J 6:${10 + 8 * index}, B 6:${16 + 8 * index}`)),
      ...portions.flatMap((n, index) => calls(`b${n}`, `B 6:${20 + 8 * index}, J 6:${26 + 8 * index}`)),
      ...calls('back', 'J 6:46, A 6:52', { vehicle: 'three' }),
    ],
    links: [
      ...portions.flatMap((n) => [
        link('out', `o${n}`, 120, 'split'),
        link(`o${n}`, `b${n}`, 120, 'turnaround', 'B'),
        link(`b${n}`, 'back', 180, 'join'),
      ]),
      link('back', 'out', 120, 'turnaround', 'A'),
    ],
  };

  test('run to time', () => {
    const result = simulate(data);
    expect([result.losses, conflicts(result), warnings(result)]).toEqual([[], [], '']);
  });

  test('need three units', () => {
    expect(indicators(scenarioOf(data)).trainsets).toMatchObject([{ trainsets: 3 }]);
  });

  test('pass a delay round the whole chain', () => {
    const { event } = simulate(data, { delays: { b1: 40 } });
    expect(event('back', 'J').departure).toBeCloseTo(event('b1', 'J').arrival + 180, 2);
    expect(event('out@07:00', 'A').departure).toBeCloseTo(event('back', 'A').arrival + 120, 2);
  });
});

test('a portion leaves before another comes to join the rest', () => {
  const data = {
    points,
    vehicles,
    timetable: [
      ...calls('In', 'A 6:00, J 6:06', pair),
      ...calls('Off', 'J 6:09, B 6:15'),
      ...calls('On', 'C 6:08, J 6:14'),
      ...calls('Out', 'J 6:18, A 6:24', pair),
    ],
    tracks: tracks('J', 250, 250),
    links: [link('In', 'Off', 120), link('In', 'Out', 120), link('On', 'Out', 120)],
  };
  const result = simulate(data);
  expect([result.losses, conflicts(result), warnings(result)]).toEqual([[], [], '']);
  const { event } = simulate(data, { delays: { Off: 15 } });
  expect(event('On', 'J').arrival).toBeGreaterThan(event('Off', 'J').departure);
});

describe('a join at a terminus with one track', () => {
  const data = {
    points: line({ A: 0, K: 6, J: 12 }, { line_tracks: 1 }),
    tracks: [...tracks('A', 400, 400, 400), ...tracks('K', 400, 400), ...tracks('J', 400)],
    vehicles,
    timetable: [
      ...calls('P1', 'K 6:00, J 6:06'),
      ...calls('P2', 'A 6:04, K 6:10-6:11, J 6:17'),
      ...calls('W', 'J 6:21, K 6:27', pair),
      ...calls('Q', 'K 6:30, J 6:36-6:40, K 6:46'),
    ],
    links: [link('P1', 'W', 180), link('P2', 'W', 180)],
  };

  test('takes its first portion before the second has entered', () => {
    expect(simulate(data).losses).toEqual([]);
  });

  test('keeps another train back that would shut the late portion out', () => {
    const { event, trace } = simulate(data, { delays: { P2: 60 } });
    expect(event('Q', 'K').departure).toBeGreaterThan(event('W', 'K').arrival);
    expect(trace.shunted).toEqual([]);
  });

  test('is made in a siding, with a warning, if no order of moves would do', async () => {
    // Half of In waits on the only track, at which the other half must turn before they join again.
    const timetable = [
      ...calls('In', 'K 6:00, J 6:06', pair),
      ...calls('X', 'J 6:10, K 6:16'),
      ...calls('Y', 'K 6:20, J 6:26'),
      ...calls('Z', 'J 6:30, K 6:36'),
      ...calls('Back', 'K 6:40, J 6:46'),
      ...calls('Out', 'J 6:50, K 6:56', pair),
    ];
    const links = [
      ...[link('In', 'X', 60), link('In', 'Out', 60), link('Back', 'Out', 60)],
      ...[link('X', 'Y', 60, 'turnaround', 'K'), link('Y', 'Z', 60), link('Z', 'Back', 60, 'turnaround', 'K')],
    ];
    const { warnings } = await run(scenarioOf({ ...data, timetable, links }), { random: false });
    expect(warnings.join()).toMatch(/portions of X, Out were put together in a siding/);
  });
});

test('surplus runs of one row are stabled, not joined', () => {
  const result = simulate({
    points,
    trains: [
      { train: 'in', category: 'Os', vehicle: 'unit', every_min: 30, until: '6:30' },
      { train: 'out', category: 'Os', vehicle: 'unit' },
    ],
    timetable: [...calls('in', 'A 6:00, J 6:06'), ...calls('out', 'J 6:45, A 6:51')],
    links: [link('in', 'out', 120)],
  });
  expect(warnings(result)).toMatch(/"out" is formed by "in@06:30", so "in@06:00" and runs like it are stabled/);
});

describe('a divided platform', () => {
  const platform = (columns = {}) => [
    { point: 'B', track: '1', length_m: 500, platform_m: 400, divided: 'yes', ...columns },
    { point: 'B', track: '2', length_m: 500 },
  ];
  const data = {
    points: line({ A: 0, B: 6, C: 12 }, { speed_kmh: 72, line_tracks: 1 }),
    tracks: platform(),
    timetable: [...calls('W', 'A 6:00, B 6:06-6:16, A 6:22'), ...calls('E', 'C 6:02, B 6:08-6:14, C 6:20')],
  };

  test('holds two trains that reverse from opposite ends', () => {
    const result = simulate(data);
    expect([result.losses, conflicts(result)]).toEqual([[], []]);
    expect(result.trace.occupations.filter(({ beside }) => beside)).toMatchObject([{ train: 'E', beside: ['W'] }]);
  });

  test("is named as shared in a result's occupations", async () => {
    const { trace } = await run(scenarioOf(data), { random: false, trace: 1 });
    expect(trace.occupations.filter(({ beside }) => beside)).toMatchObject([{ resource: 'B track 1', beside: 'W' }]);
  });

  test.each([
    ['is not divided', { tracks: platform({ divided: 'no' }) }],
    ['is too short for both', { tracks: platform({ platform_m: 150 }) }],
    [
      'would have to be passed through',
      { timetable: [...data.timetable.slice(0, 3), ...calls('E', 'C 6:02, B 6:08-6:14, A 6:20')] },
    ],
  ])('holds one if it %s', (_, change) => {
    const result = simulate({ ...data, ...change });
    expect(conflicts(result)).toContain('W E');
    expect(result.trace.occupations.filter(({ beside }) => beside)).toEqual([]);
  });

  test('lets two trains that follow each other stand together in the compression too', () => {
    const timetable = [...calls('one', 'A 6:00, B 6:06-6:26, C 6:32'), ...calls('two', 'A 6:10, B 6:16-6:36, C 6:42')];
    const compressed = (divided) =>
      capacity(scenarioOf({ ...data, period_min: 60, timetable, tracks: platform({ divided }).slice(0, 1) }), {
        from: 'A',
        to: 'C',
      }).compression[0].compressed_min;
    // Each holds the track for 20 min and about 2 to come and go. Side by side, the second is one block of 6 min behind.
    expect(compressed('no')).toBeGreaterThan(2 * 20);
    expect(compressed('yes')).toBeGreaterThan(20 + 6);
    expect(compressed('yes')).toBeLessThan(20 + 6 + 2 * 2);
  });

  const terminus = {
    points: line({ A: 0, B: 6 }, { line_tracks: 1 }),
    tracks: platform().slice(0, 1),
    timetable: [
      ...calls('In', 'A 6:00, B 6:06'),
      ...calls('Out', 'B 6:40, A 6:46'),
      ...calls('Short', 'A 6:10, B 6:16-6:20, A 6:26'),
    ],
    links: [link('In', 'Out', 120, 'turnaround', 'B')],
  };

  test('at a terminus takes a second train that leaves first', () => {
    const result = simulate(terminus);
    expect([result.losses, conflicts(result)]).toEqual([[], []]);
  });

  test('keeps the inner train in until the outer has left', () => {
    const disruptions = [{ kind: 'hold', train: 'Short', point: 'B', minutes: 30 }];
    const { event } = simulate({ ...terminus, disruptions });
    expect(event('Out', 'B').departure).toBeGreaterThan(event('Short', 'B').departure);
  });

  test('does not hold three', () => {
    const timetable = [...terminus.timetable, ...calls('Third', 'C 6:11, B 6:17-6:19, C 6:25')];
    const result = simulate({ ...terminus, points: data.points, timetable });
    expect(conflicts(result)).toContain('Short Third');
    expect(result.event('Third', 'B').arrival).toBeGreaterThan(result.event('Short', 'B').departure);
  });
});

describe('a turned set of 400 m', () => {
  const long = { vehicle: 'long' };
  const runningTime = (timetable, train, to) => {
    const { trace } = simulate(
      {
        points: line({ A: 0, B: 6, C: 12 }, { line_tracks: 1 }),
        vehicles: [vehicle('long', { length_m: 400 })],
        timetable: [
          ...calls('Rev', 'A 4:00, B 4:06-4:12, A 4:18', long),
          ...calls('In', 'A 8:00, B 8:06', long),
          ...timetable,
        ],
        links: [link('In', 'Out', 180, 'turnaround', 'B')],
      },
      { delays: { Rev: 20, In: 20 } },
    );
    const events = trace.events.filter((event) => event.train === train);
    return events.findLast(({ point }) => point === to).arrival - events.find(({ point }) => point === 'B').departure;
  };

  test('starts from where its tail stood, like a train that reverses', () => {
    // From km 5.65 to km −0.05.
    const back = calls('Out', 'B 8:12, A 8:18', long);
    expect([runningTime(back, 'Rev', 'A'), runningTime(back, 'Out', 'A')]).toEqual(
      Array(2).fill(expect.closeTo(5700 / 20 + 40, 2)),
    );
  });

  test('starts from where its head stood if it goes on', () => {
    expect(runningTime(calls('Out', 'B 8:12, C 8:18', long), 'Out', 'C')).toBeCloseTo(6000 / 20 + 40, 2);
  });
});
