import { expect, test } from 'vitest';
import { columnsOf, link, resultOf } from '../../../support/results.js';
import { calls, line, tracks } from '../../../support/scenarios.js';

// A run of 10 km from a stand to a stand takes 9 min.
const points = line({ A: 0, B: 10, C: 20 });
const rootsOf = async (data, options) =>
  columnsOf((await resultOf({ points, ...data }, options)).root_causes, 'train', 'kind', 'from', 'to', 'knock_on_min');

const connection = (feederArrives, onwardLeaves) => ({
  tracks: tracks('B', 300, 300, 300),
  timetable: [
    ...calls('feeder', `C ${feederArrives}, B 6:09`),
    ...calls('onward', `A ${onwardLeaves}, B 6:11:30-6:12, C 6:21`),
  ],
  links: [link('connection', 'feeder', 'onward', 'B', 180)],
});

test('a loss between two late trains is shared in proportion to their delays', async () => {
  // The onward train is 3 min late itself, so it loses 6 min to a feeder that is 9 min late: 9 to 3.
  expect(await rootsOf(connection('6:00', '6:02:30'), { delays: { feeder: 9, onward: 3 } })).toEqual([
    ['feeder', 'entry', 'C', '', 4.5],
    ['onward', 'entry', 'A', '', 1.5],
  ]);
});

test('only what is left of each delay counts', async () => {
  // With 2 and 4 min of slack, the two reach B 9 and 3 min late, as above.
  expect(await rootsOf(connection('5:58', '5:58:30'), { delays: { feeder: 11, onward: 7 } })).toEqual([
    ['feeder', 'entry', 'C', '', 4.5],
    ['onward', 'entry', 'A', '', 1.5],
  ]);
});

test('a delay that was made up before another began has only its remainder in it', async () => {
  // Of 8 min, 2 are left at B. A hold adds 6, and the turnaround passes on half of the 8.
  const data = {
    timetable: [...calls('out', 'A 6:00, B 6:15-6:15:30, C 6:24:30'), ...calls('back', 'C 6:32:30, B 6:41:30')],
    links: [link('turnaround', 'out', 'back', 'C', 240)],
    disruptions: [{ kind: 'hold', train: 'out', point: 'B', minutes: 6 }],
  };
  expect(await rootsOf(data, { delays: { out: 8 } })).toEqual([
    ['out', 'primary', 'B', 'C', 3],
    ['out', 'entry', 'A', '', 1],
  ]);
});

test('a loss between two punctual trains is put down to the timetable, and so is what follows from it', async () => {
  // 8 min apart with a headway of 10: the second loses 2 min, and the third 4.
  const data = {
    timetable: ['B 6:00, C 6:09', 'B 6:08, C 6:17', 'B 6:16, C 6:25'].flatMap((text, index) =>
      calls(`train ${index + 1}`, text, { headway_type: 'T' }),
    ),
    headways: [{ from: 'B', to: 'C', first: 'T', second: 'T', minutes: 10 }],
  };
  expect(await rootsOf(data, { method: 'section', dispatch: 'timetable' })).toEqual([
    ['train 1', 'timetable', 'B', 'C', 6],
  ]);
});
