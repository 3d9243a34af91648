import { expect, test } from 'vitest';
import { link, resultOf } from '../../support/results.js';
import { at, calls, line, simulate } from '../../support/scenarios.js';

const junction = {
  period_min: 120,
  points: [...line({ A: 0, J: 6 }, { speed_kmh: 72 }), ...line({ J: 0, C: 6 }, { line: 'Br', speed_kmh: 72 })],
  trains: [
    { train: 'F', category: 'R', every_min: 120 },
    { train: 'T', category: 'Os', every_min: 60 },
  ],
  timetable: [...calls('F', 'A 7:52, J 7:58', { category: 'R' }), ...calls('T', 'J 6:03, C 6:09')],
  links: [link('connection', 'F', 'T', 'J', 180, { max_wait_s: 600 })],
};

test('a delay for a series holds for its runs before the window too', () => {
  // 6 km take 340 s. F@05:52 leaves at 05:58 and arrives at 06:03:40, and passengers need 180 s.
  const { event, account } = simulate(junction, { delays: { F: 6 } });
  expect(event('T@06:03', 'J').departure).toBeCloseTo(at('6:06:40'), 1);
  expect(account('T@06:03').knockOn).toBeCloseTo(220, 1);
});

test("a run's own delay wins over that of its series", () => {
  expect(simulate(junction, { delays: { F: 6, 'F@05:52': 0 } }).account('T@06:03').knockOn).toBe(0);
});

// On a headway of 5 min, a freight train is planned 10 min behind a stopping one.
const early = (early_min) => ({
  points: line({ A: 0, B: 6 }),
  categories: ['Os', 'Pn'].map((category) => ({
    category,
    priority: 1,
    delay_probability: 0,
    delay_mean_min: 0,
    limit_min: 1,
    early_min: category === 'Pn' ? early_min : undefined,
  })),
  timetable: [
    ...calls('local', 'A 6:00, B 6:06', { headway_type: 'x' }),
    ...calls('goods', 'A 6:10, B 6:16', { category: 'Pn', headway_type: 'x' }),
  ],
  headways: [{ from: 'A', to: 'B', first: 'x', second: 'x', minutes: 5 }],
});

test('a train may be made early as far as its category allows', async () => {
  expect(simulate(early(3), { delays: { goods: -3 } }).event('goods', 'A').departure).toBeCloseTo(at('6:07'), 1);
  await expect(resultOf(early(3), { delays: { goods: -3.5 } })).rejects.toThrow(/3\.5 min early.*early_min.*-3 min/);
  await expect(resultOf(early(3), { delays: { local: -1 } })).rejects.toThrow(/category Os may run 0 min.*early_min/);
});

test.each([
  // Ready at 06:02, it enters at 06:05, still 5 min early.
  [0, { knock_on_min: 0, recovered_min: -3, exit_delay_min: -5 }],
  // Behind a train that enters at 06:07 it is 2 min late, and only those count.
  [7, { knock_on_min: 2, recovered_min: -8, exit_delay_min: 2 }],
])('in the section method an early train loses nothing until it is due: %d', async (local, account) => {
  const result = await resultOf(early(8), { method: 'section', dispatch: 'timetable', delays: { local, goods: -8 } });
  expect(result.train_delays.find(({ train }) => train === 'goods')).toMatchObject({ entry_delay_min: -8, ...account });
});
