import { expect, test } from 'vitest';
import { runOnSmallLine, stop } from './small-line.js';

test('a passing train with slack stands for the whole of its hold', () => {
  const timetable = [stop('up', 'A', '', '06:00'), { train: 'up', point: 'B' }, stop('up', 'C', '06:30', '')];
  const { eventOf } = runOnSmallLine(timetable, {
    disruptions: [{ kind: 'hold', train: 'up', point: 'B', minutes: 10 }],
  });
  const { arrival, departure } = eventOf('up', 'B');
  expect(departure - arrival).toBeCloseTo(600, 2);
});
