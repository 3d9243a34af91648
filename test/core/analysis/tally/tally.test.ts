import { describe, expect, test } from 'vitest';
import { columnsOf, link, priorities, resultOf } from '../../../support/results.js';
import { calls, line, tracks } from '../../../support/scenarios.js';

// A run of 10 km from a stand to a stand takes 9 min.

test('delay gained is exit delay less entry delay, as a mean over the trains of a category', async () => {
  const { categories } = await resultOf(
    {
      points: line({ A: 0, B: 10 }),
      timetable: [
        ...calls('keeps', 'A 6:00, B 6:09'),
        ...calls('loses', 'A 7:00, B 7:06'),
        ...calls('recovers', 'A 8:00, B 8:11', { category: 'R' }),
      ],
    },
    { delays: { keeps: 4, loses: 7, recovers: 10 } },
  );
  // Os: (4 − 4 + 10 − 7) / 2, and one of the two is within 5 min. R: 8 − 10.
  expect(categories).toMatchObject([
    { category: 'R', trains: 1, delay_gained_min: -2, punctual_pct: 0 },
    { category: 'Os', trains: 2, delay_gained_min: 1.5, punctual_pct: 50 },
  ]);
});

test('a train is punctual up to 5 min, and not a second later', async () => {
  const timetable = [...calls('just', 'A 6:00, B 6:09'), ...calls('not', 'A 7:00, B 7:09')];
  const delays = { just: 5, not: 301 / 60 };
  const { train_delays } = await resultOf({ points: line({ A: 0, B: 10 }), timetable }, { delays });
  expect(columnsOf(train_delays, 'train', 'punctual_pct')).toEqual([
    ['just', 100],
    ['not', 0],
  ]);
});

describe('a vehicle that works five trains, each with 2 min to spare for its turnaround', () => {
  // The first is 10 min late, so the others lose 8, 6, 4 and 2 min.
  // A set that reverses starts with its head where its tail stood, and so has 100 m or 5 s less to run.
  const data = {
    points: line({ A: 0, B: 10, C: 20 }),
    categories: priorities({ R: 2, Os: 0.5 }),
    timetable: [
      ...calls('one', 'A 6:00, B 6:09'),
      ...calls('two', 'B 6:15, C 6:24', { category: 'R' }),
      ...calls('three', 'C 6:30, B 6:38:55'),
      ...calls('four', 'B 6:45, C 6:53:55'),
      ...calls('five', 'C 7:00, B 7:08:55-7:09:25, A 7:18:25'),
    ],
    links: [
      link('turnaround', 'one', 'two', 'B', 240),
      link('turnaround', 'two', 'three', 'C', 240),
      link('turnaround', 'three', 'four', 'B', 245),
      link('turnaround', 'four', 'five', 'C', 245),
    ],
  };
  const delays = { one: 10 };

  test('each loss goes to its section and category, up the line and then down', async () => {
    const { balance, sections, categories, totals } = await resultOf(data, { delays });
    expect(columnsOf(balance, 'from', 'to', 'category', 'trains', 'knock_on_min')).toEqual([
      ['A', 'B', 'Os', 1, 0],
      ['B', 'C', 'R', 1, 8],
      ['B', 'C', 'Os', 1, 4],
      ['C', 'B', 'Os', 2, (6 + 2) / 2],
      ['B', 'A', 'Os', 1, 0],
    ]);
    expect(columnsOf(sections, 'trains', 'total_knock_on_min')).toEqual([
      [1, 0],
      [2, 8 + 4],
      [2, 6 + 2],
      [1, 0],
    ]);
    expect(columnsOf(categories, 'category', 'knock_on_min')).toEqual([
      ['R', 8],
      ['Os', (6 + 4 + 2) / 4],
    ]);
    expect(totals.knock_on_min.mean).toBe(20);
    expect(totals.weighted_knock_on_min.mean).toBe(2 * 8 + 0.5 * 12);
  });

  test('trains outside the window cause knock-on, but theirs is not counted', async () => {
    const { sections, causes, root_causes, totals } = await resultOf({ ...data, window: '6:20-6:50' }, { delays });
    expect(columnsOf(sections, 'from', 'to', 'trains', 'total_knock_on_min')).toEqual([
      ['B', 'C', 1, 4],
      ['C', 'B', 1, 6],
    ]);
    expect(columnsOf(causes, 'cause_train', 'affected_train', 'from', 'to', 'kind', 'knock_on_min')).toEqual([
      ['two', 'three', 'C', 'B', 'turnaround', 6],
      ['three', 'four', 'B', 'C', 'turnaround', 4],
    ]);
    expect(columnsOf(root_causes, 'train', 'knock_on_min')).toEqual([['one', 10]]);
    expect(totals).toMatchObject({ trains: 2, knock_on_min: { mean: 10 } });
  });

  test('the means of several batches of equal replications are those of one', async () => {
    const fixed = [{ train: 'one', probability: 1, distribution: 'fixed', mean_min: 10 }];
    const result = await resultOf({ ...data, delays: fixed }, { random: true, replications: 120 });
    expect(columnsOf(result.train_delays, 'entry_delay_min', 'knock_on_min', 'exit_delay_min')).toEqual([
      [10, 0, 10],
      ...[8, 6, 4, 2].map((minutes) => [0, minutes, minutes]),
    ]);
    expect(result.causes.map((row) => row.knock_on_min)).toEqual([8, 6, 4, 2]);
    expect(result.root_causes.map((row) => row.knock_on_min)).toEqual([20]);
  });
});

test("every part of a train's account has its column", async () => {
  // It is held for 7 min at B. The first leg has 2 min of slack, and the second lacks 1 min.
  const { train_delays } = await resultOf(
    {
      points: line({ A: 0, B: 10, C: 20 }),
      timetable: calls('up', 'A 6:00, B 6:11-6:11:30, C 6:19:30'),
      disruptions: [{ kind: 'hold', train: 'up', point: 'B', minutes: 7 }],
    },
    { delays: { up: 5 } },
  );
  expect(train_delays).toMatchObject([
    { entry_delay_min: 5, primary_min: 7, timetable_min: 1, recovered_min: 2, exit_delay_min: 11 },
  ]);
});

test('connections are counted by link, and one with exactly its least time is kept', async () => {
  // The feeder comes at 6:13. With 3 min to change, the first would have to wait 2 min, and the second 1 min.
  const { connections, totals } = await resultOf(
    {
      points: line({ A: 0, B: 10, C: 20 }),
      tracks: tracks('B', 300, 300, 300),
      timetable: [
        ...calls('feeder', 'A 6:00, B 6:09'),
        ...calls('first', 'B 6:14, A 6:23'),
        ...calls('second', 'B 6:15, C 6:24'),
      ],
      links: ['second', 'first'].map((train) => link('connection', 'feeder', train, 'B', 180, { max_wait_s: 60 })),
    },
    { delays: { feeder: 4 } },
  );
  expect(columnsOf(connections, 'to_train', 'kept_pct')).toEqual([
    ['second', 100],
    ['first', 0],
  ]);
  expect(totals.connections_kept_pct.mean).toBe(50);
});
