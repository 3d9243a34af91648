import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatClock, parseClock } from '../../../src/core/model/clock.js';

test.each([
  ['00:00', 0],
  ['6:05', 21_900],
  ['06:05:30', 21_930],
  ['6.05', 21_900],
  ['6 05', 21_900],
  ['6:05,5', 21_930],
  ['6:05½', 21_930],
  ['25:43', 92_580],
  ['12:10 AM', 600],
  ['12:10 PM', 43_800],
  ['6:05:00 pm', 65_100],
])('%s is %d s after midnight', (text, seconds) => expect(parseClock(text)).toBe(seconds));

test.each(['', '6', '605', '6:5', '6:60', '6:05:60', '-6:05', '13:00 PM', '0.253472'])('"%s" is no time', (text) =>
  expect(parseClock(text)).toBeUndefined(),
);

test.each([
  [21_900, '06:05'],
  [21_959.6, '06:06'],
  [21_930, '06:05:30'],
  [92_580, '25:43'],
  [-600, '23:50-1d'],
])('%d s is written %s', (seconds, text) => expect(formatClock(seconds)).toBe(text));

test('a written time reads back', () => {
  fc.assert(
    fc.property(fc.nat(7 * 86_400), (time) => parseClock(formatClock(time)) === time),
    { seed: 1 },
  );
});
