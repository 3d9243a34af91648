import { describe, expect, test } from 'vitest';
import { headwayTable } from '../../../src/core/analysis/intervals/headway-table.js';
import { columnsOf, resultOf } from '../../support/results.js';
import { at, calls, line, scenarioOf, simulate } from '../../support/scenarios.js';

// Trains are 100 m long and run at 20 m/s; they take 40 s and 400 m to start or to stop. Exit signals stand 350 m from a
// station's km, and home signals 650 m. An electronic route takes 6 s to release, 6 s and 6 s a switch to set, and 12 s to
// sight or 18 s to dispatch. A stopping train's tail is past the home signal 47.5 s before it stands.

const firstCome = { dispatch: 'first-come' };
const interval = (point, kind, minutes, more = {}) => ({ point, kind, minutes, ...more });

describe('a train that starts behind another', () => {
  const departure = (columns, intervals = []) =>
    simulate(
      {
        points: line({ A: 0, B: 10 }, { line_tracks: 1, ...columns }),
        tracks: ['A', 'B'].flatMap((point) =>
          [1, 2].map((track) => ({ point, track, length_m: 700, main: track === 2 ? 1 : undefined })),
        ),
        timetable: [
          ...calls('first', 'A 6:00, B 6:09', { track: '1' }),
          ...calls('second', 'A 6:02, B 6:11', { track: '2' }),
        ],
        intervals,
      },
      firstCome,
    ).event('second', 'A').departure;

  test('leaves r + p + d after the tail has cleared the block', () => {
    expect(departure({})).toBeCloseTo(at('6:09') - 47.5 + 6 + 6 + 18, 1);
    // The first of two blocks ends at km 5: 40 s, then 4700 m at full speed.
    expect(departure({ blocks: 2 })).toBeCloseTo(at('6:00') + 275 + 6 + 6 + 18, 1);
  });

  test('keeps a given interval from the arrival, or with several blocks from the clearing of the first', () => {
    const intervals = [interval('A', 'following', 2)];
    expect(departure({}, intervals)).toBeCloseTo(at('6:09') + 120, 1);
    expect(departure({ blocks: 2 }, intervals)).toBeCloseTo(at('6:00') + 275 + 120, 1);
  });

  test('is not let into an occupied block, however short the given interval', () => {
    expect(departure({}, [interval('A', 'following', -5)])).toBeCloseTo(at('6:09') - 47.5, 1);
  });

  test('is not held by a crossing interval', () => {
    expect(departure({}, [interval('A', 'crossing', 5)])).toBeCloseTo(departure({}), 3);
  });
});

test.for([0, 1, 2])('a route over %i switches takes 6 s for each', (switches) => {
  const { event } = simulate({
    points: line({ A: 0, B: 10, C: 20 }, { line_tracks: 1 }),
    tracks: [1, 2, 3].map((track) => ({ point: 'B', track, length_m: 700, main: track === 1 ? 1 : undefined })),
    timetable: calls('up', 'A 6:00, B 6:09-6:10, C 6:19').map((row) =>
      row.point === 'B' ? { ...row, track: String(switches + 1) } : row,
    ),
    disruptions: [{ kind: 'closed', from: 'B', to: 'C', start: '6:05', end: '6:30' }],
  });
  expect(event('up', 'B').departure).toBeCloseTo(at('6:30') + 6 + 6 * switches + 18, 3);
});

describe('two trains that are due at a station from both ends, 10 s apart', () => {
  const data = (columns, intervals = []) => ({
    points: line({ A: 0, B: 10, C: 20 }, {}, { B: columns }),
    timetable: [...calls('up', 'A 6:00, B 6:09'), ...calls('down', 'C 6:00:10, B 6:09:10')],
    intervals,
  });
  const arrival = (...study) => simulate(data(...study), firstCome).event('down', 'B').arrival;

  test('enter together', () => {
    expect(arrival({})).toBeCloseTo(at('6:09:10'), 3);
  });

  test('keep a given interval between their arrivals', () => {
    expect(arrival({}, [interval('B', 'successive-arrival', 3)])).toBeCloseTo(at('6:12'), 1);
  });

  test('without simultaneous entry, the second has its signal r + p + d after the first stands', () => {
    // By then it stands at the home signal. The 650 m from a stand to a stand take 2 √(650 / 0.5) s.
    expect(arrival({ simultaneous_entry: 'no' })).toBeCloseTo(at('6:09') + 6 + 6 + 12 + 2 * Math.sqrt(1300), 1);
  });

  test('the wait to enter counts to the section behind', async () => {
    const { causes } = await resultOf(data({}, [interval('B', 'successive-arrival', 3)]), firstCome);
    expect(columnsOf(causes, 'cause_train', 'affected_train', 'from', 'to', 'knock_on_min')).toEqual([
      ['up', 'down', 'C', 'B', expect.closeTo(170 / 60, 3)],
    ]);
  });
});

test('a crossing interval holds only on the side that it names', () => {
  // The down train arrives at 6:14. The up train would leave 31.6 s before that, plus r + p + d.
  const departure = (intervals) =>
    simulate(
      {
        points: line({ A: 0, B: 10, C: 20 }, { line_tracks: 1 }),
        timetable: [...calls('up', 'A 6:00, B 6:09-6:10, C 6:19'), ...calls('down', 'C 6:05, B 6:14-6:15, A 6:24')],
        intervals,
      },
      firstCome,
    ).event('up', 'B').departure;
  expect(departure([interval('B', 'crossing', 2, { towards: 'C' })])).toBeCloseTo(at('6:16'), 3);
  expect(departure([interval('B', 'crossing', 2, { towards: 'A' })])).toBeCloseTo(departure([]), 3);
  expect(departure([])).toBeLessThan(at('6:14:10'));
});

test("the block beyond a junction is needed from the braking point for the junction's home signal", () => {
  // That signal is at km 4.7, and B's at km 14.35: 400 + 9650 + 100 m at 20 m/s, and r + p + d, are 531.5 s.
  const { headways } = headwayTable(
    scenarioOf({
      points: line({ A: 0, J: 5, B: 15 }, {}, { J: { kind: 'junction' } }),
      timetable: calls('up', 'A 6:00 pass, J, B 6:12:30 pass'),
    }),
  );
  expect(headways.find(({ from }) => from === 'J').minutes).toBeCloseTo(531.5 / 60, 2);
});
