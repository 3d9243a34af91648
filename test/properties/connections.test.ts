import { expect, test } from 'vitest';
import { runOnSmallLine, stop } from './small-line.js';

const links = [{ from_train: 'feeder', to_train: 'up', point: 'B', kind: 'connection', min_s: 300, max_wait_s: 900 }];
const up = (track?) => [
  stop('up', 'A', '', '06:00'),
  stop('up', 'B', '06:06', '06:12', track),
  stop('up', 'C', '06:18', ''),
];

test('a connection gets its full time when the train leaves by a quicker route than planned', () => {
  const tracks = ['1', '2', '3', '4'].map((track) => ({
    point: 'B',
    track,
    length_m: 700,
    main: track === '1' ? 1 : '',
  }));
  const disruptions = [{ kind: 'closed', point: 'B', track: '4', start: '05:00', end: '08:00' }];
  const feeder = [stop('feeder', 'C', '', '06:00'), stop('feeder', 'B', '06:06', '', '3')];
  const { eventOf } = runOnSmallLine(
    [...up('4'), ...feeder],
    { links, tracks, disruptions },
    { delays: { feeder: 4 } },
  );
  expect(eventOf('up', 'B').departure - eventOf('feeder', 'B').arrival).toBeCloseTo(300, 2);
});

test('a train that waits for an overdue feeder does not know how late that will be', () => {
  const feeder = [stop('feeder', 'C', '', '06:00'), stop('feeder', 'B', '06:06', '')];
  const [late, later] = [30, 300].map((minutes) =>
    runOnSmallLine([...up(), ...feeder], { links, notice_min: 0 }, { delays: { feeder: minutes } }).eventOf('up', 'B'),
  );
  // The feeder needs 314 s and the change 300 s, so there is hope for 06:27 until 06:16:46.
  expect(late.departure).toBeGreaterThan(6 * 3600 + 16 * 60 + 46);
  expect(later.departure).toBe(late.departure);
  // With ten minutes' notice that hope ends at 06:06:46, so it leaves on time.
  const told = runOnSmallLine([...up(), ...feeder], { links }, { delays: { feeder: 30 } }).eventOf('up', 'B');
  expect(told.departure).toBeCloseTo(6 * 3600 + 12 * 60, 2);
});
