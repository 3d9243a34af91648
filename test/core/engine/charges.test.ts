import { describe, expect, test } from 'vitest';
import { columnsOf, link, priorities, resultOf } from '../../support/results.js';
import { at, calls, line, simulate, tracks as tracksOf, vehicle } from '../../support/scenarios.js';

// Trains are 100 m long and run at 20 m/s; they take 40 s and 400 m to start or to stop. No run has slack.
const points = line({ A: 0, B: 10, C: 20 });
const near = (value) => expect.closeTo(value, 1);

describe('a train that passes B on a loop with turnouts for 10 m/s', () => {
  // 1300 m between the home signals and its own length take 70 s more, and braking and accelerating 5 s each.
  const tracks = [
    { point: 'B', track: 1, length_m: 700, main: 1 },
    { point: 'B', track: 2, length_m: 700, main: 2 },
    { point: 'B', track: 3, length_m: 700, speed_kmh: 36 },
  ];
  const through = calls('through', 'A 6:20, B, C 6:37:20');
  const onTrack2 = (rows) => rows.map((row) => (row.point === 'B' ? { ...row, track: '2' } : row));

  test('has knock-on from the train that stands on its track', () => {
    const timetable = onTrack2([...calls('standing', 'A 6:00, B 6:09-7:00, C 7:09'), ...through]);
    const { event, losses } = simulate({ points, tracks, timetable }, { dispatch: 'first-come' });
    expect(event('through', 'B').track).toBe('3');
    expect(losses).toEqual([{ train: 'through', cause: 'standing', kind: 'conflict', amount: near(80) }]);
  });

  const closedUntil = (end) =>
    simulate({
      points,
      tracks,
      timetable: onTrack2(through),
      disruptions: ['1', '2'].map((track) => ({ kind: 'closed', point: 'B', track, start: '6:00', end })),
    });

  test('has primary delay if its track is closed', () => {
    expect(closedUntil('7:00').account('through')).toMatchObject({ primary: near(80), knockOn: 0 });
  });

  test('waits for its own track if that is quicker', () => {
    // It must brake for the home signal at 6:27:47.5, and has it 18 s after the reopening.
    // Braking for t seconds and regaining speed loses t² / 40.
    const { event, account } = closedUntil('6:27:50');
    expect(event('through', 'B').track).toBe('2');
    expect(account('through').primary).toEqual(near(20.5 ** 2 / 40));
    expect(closedUntil('6:29:30').event('through', 'B').track).toBe('3');
  });
});

describe('a temporary limit of 10 m/s', () => {
  const primary = (text, more) =>
    simulate({
      points: line({ A: 0, B: 10, C: 20 }, { blocks: 4 }),
      timetable: calls('train', text),
      disruptions: [{ kind: 'speed', from: 'A', to: 'C', speed_kmh: 36, start: '5:00', end: '8:00', ...more }],
    }).account('train').primary;
  const [up, down] = ['A 6:00, B, C 6:17:20', 'C 6:00, B, A 6:17:20'];

  test.for([
    ['over a block signal', 4, 6],
    ['through a station', 9, 11],
  ])('%s costs the same both ways', ([, from_km, to_km]) => {
    // 2100 m take 105 s more, and braking and accelerating 5 s each.
    expect([up, down].map((text) => primary(text, { from_km, to_km }))).toEqual([near(115), near(115)]);
  });

  test('costs nothing before it begins', () => {
    expect(primary(up, { from_km: 4, to_km: 6, start: '6:10' })).toBe(0);
    expect(primary(down, { from_km: 4, to_km: 6, start: '6:10' })).toEqual(near(115));
  });
});

test('a train is let into a section only if it will be out before a closure begins', () => {
  // Its tail is out at 6:08:12.5. After the reopening, its route takes 24 s.
  const departure = (start) =>
    simulate({
      points,
      timetable: calls('up', 'A 6:00, B 6:09'),
      disruptions: [{ kind: 'closed', from: 'A', to: 'B', start, end: '6:30' }],
    }).event('up', 'A').departure;
  expect([departure('6:08:15'), departure('6:08:10')]).toEqual([near(at('6:00')), near(at('6:30:24'))]);
});

describe('a hold of 5 min', () => {
  const held = (text, kind) =>
    simulate({
      points: line({ A: 0, B: 10, C: 20 }, {}, { B: { kind } }),
      timetable: calls('up', text),
      disruptions: [{ kind: 'hold', train: 'up', point: 'B', minutes: 5 }],
    });

  test.for(['station', 'halt'])('lengthens the stop at a %s', (kind) => {
    const { event, account } = held('A 6:00, B 6:09-6:09:30, C 6:18:30', kind);
    expect(event('up', 'B')).toMatchObject({ arrival: near(at('6:09')), departure: near(at('6:14:30')) });
    expect(account('up')).toMatchObject({ primary: near(300), knockOn: 0, exit: near(300) });
  });

  test('costs a passing train 40 s more, to stop and to start', () => {
    expect(held('A 6:00, B, C 6:17:20', 'station').account('up')).toMatchObject({
      primary: near(340),
      exit: near(340),
    });
  });
});

test('a running delay is spread evenly over the blocks of its section', () => {
  const releases = (mean_min) =>
    simulate(
      {
        points: line({ A: 0, B: 10 }, { blocks: 3 }),
        categories: priorities({ Os: 1 }),
        timetable: calls('up', 'A 6:00, B 6:09'),
        delays: [{ kind: 'running', probability: 1, distribution: 'fixed', mean_min }],
      },
      { random: true },
    )
      .trace.occupations.filter(({ resource }) => resource.includes('block'))
      .map(({ to }) => to);
  const [sooner, later] = [releases(3), releases(6)];
  expect(later.map((time, block) => time - sooner[block])).toEqual([near(60), near(120), near(180)]);
});

test("a turned train's own entry delay overlaps with its wait for the vehicle", async () => {
  // The vehicle comes 10 min late, with 2 min to spare.
  const data = {
    points,
    timetable: [...calls('out', 'A 6:00, B 6:09'), ...calls('back', 'B 6:15, A 6:24')],
    links: [link('turnaround', 'out', 'back', 'B', 240)],
  };
  const back = async (minutes) =>
    columnsOf(
      (await resultOf(data, { delays: { out: 10, back: minutes } })).train_delays,
      'knock_on_min',
      'exit_delay_min',
    )[1];
  expect([await back(3), await back(12)]).toEqual([
    // It starts 100 m on, where its tail stood, and so makes up 5 s.
    [5, 7.9167],
    [0, 11.9167],
  ]);
});

test('the whole wait for a feeder that has not set out yet is of the kind connection', async () => {
  // The feeder arrives at 6:29, and the change takes 3 min.
  const { causes } = await resultOf(
    {
      points,
      tracks: tracksOf('B', 300, 300, 300),
      timetable: [...calls('feeder', 'A 6:00, B 6:09'), ...calls('onward', 'B 6:14, C 6:23')],
      links: [link('connection', 'feeder', 'onward', 'B', 180)],
    },
    { delays: { feeder: 20 } },
  );
  expect(columnsOf(causes, 'cause_train', 'kind', 'knock_on_min')).toEqual([['feeder', 'connection', 18]]);
});

test('a train that loses the momentum for a climb crawls over it, and the result says so', async () => {
  // 100 kN against 123 kN on 25 ‰ slow 530 t by 0.043 m/s². Over 1 km that takes 85 m²/s² off the square of the speed:
  // little of 20², but more than 5².
  const data = {
    points: line({ A: 0, B: 10 }),
    gradients: [{ line: 'L', from_km: 5, to_km: 6, permille: 25 }],
    vehicles: [vehicle('unit', { mass_t: 500, max_force_kn: 100, resistance_a: 0, resistance_c: 0 })],
    timetable: calls('heavy', 'A 6:00, B 6:12'),
  };
  const limit = { kind: 'speed', from: 'A', to: 'B', from_km: 4, to_km: 5, speed_kmh: 18, start: '5:00', end: '8:00' };
  expect((await resultOf(data)).warnings).toEqual([]);
  expect((await resultOf({ ...data, disruptions: [limit] })).warnings).toEqual([
    expect.stringMatching(/heavy.*crawl|crawl.*heavy/),
  ]);
});
