import { expect, test } from 'vitest';
import { runOnSmallLine, stop } from './small-line.js';

test('a train without a vehicle loses nothing to a limit that it never reaches', () => {
  // 6 km in 4.5 min at 80 km/h at most: the timetable leaves no time for starting and braking.
  const timetable = [stop('up', 'A', '', '06:00'), stop('up', 'B', '06:04:30', '')];
  const trains = [{ train: 'up', category: 'Os' }];
  const disruptions = [{ kind: 'speed', from: 'A', to: 'B', start: '05:00', end: '08:00', speed_kmh: 200 }];
  const { accounts, breaches } = runOnSmallLine(timetable, { trains, disruptions });
  expect(breaches).toEqual([]);
  expect(accounts.get('up').exit).toBeCloseTo(0, 3);
});
