import jStat from 'jstat';
import { mean, sum } from 'simple-statistics';
import { expect, test } from 'vitest';
import { estimateOf, student975 } from '../../../../src/core/analysis/tally/estimate.js';
import { addSample, emptyMoments } from '../../../../src/core/analysis/tally/moments.js';

function estimateFrom(values, unseen?) {
  const moments = emptyMoments(1);
  for (const value of values) addSample(moments, Float64Array.of(value));
  return estimateOf(moments, 0, true, unseen);
}

test.for([
  [1, 1e-5],
  [2, 1e-5],
  [3, 4e-3],
  [5, 4e-4],
  [10, 2e-5],
  [499, 1e-6],
])("Student's t for %i degrees of freedom is that of jStat", ([degrees, error]) => {
  expect(Math.abs(student975(degrees) - jStat.studentt.inv(0.975, degrees))).toBeLessThan(error);
});

/** For a supposed true mean: Student's statistic, and Hall's transformation of it, t + a t² + a² t³ / 3 + a / 2. */
function statisticsOf(values, supposed) {
  const count = values.length;
  const moment = (power) => sum(values.map((value) => (value - mean(values)) ** power)) / count;
  const t = (mean(values) - supposed) / Math.sqrt(moment(2) / (count - 1));
  const a = moment(3) / moment(2) ** 1.5 / (3 * Math.sqrt(count));
  return { student: t, hall: t + a * t ** 2 + (a ** 2 * t ** 3) / 3 + a / 2 };
}
const skewed = (count, sign) => Array.from({ length: count }, (_, index) => sign * (index % 5 === 0 ? index : 1));

test.for([1, -1])("from 30 replications, both ends are Hall's: skewness of sign %i", (sign) => {
  const values = skewed(30, sign);
  const { low, high } = estimateFrom(values);
  // t is 2.0452 at 29 degrees of freedom.
  expect(statisticsOf(values, low).hall).toBeCloseTo(2.0452, 3);
  expect(statisticsOf(values, high).hall).toBeCloseTo(-2.0452, 3);
});

test("with fewer, the short side stays Student's", () => {
  const values = skewed(29, 1);
  const { low, high } = estimateFrom(values);
  expect(statisticsOf(values, low).student).toBeCloseTo(2.0484, 3);
  expect(statisticsOf(values, high).hall).toBeCloseTo(-2.0484, 3);
});

test('one replication gives no interval, and two do', () => {
  expect(estimateFrom([3])).toEqual({ mean: 3 });
  // The standard error is 1, and t is 12.706.
  expect(estimateFrom([3, 5])).toEqual({ mean: 4, low: expect.closeTo(-8.706, 2), high: expect.closeTo(16.706, 2) });
});

test('a share that never varied may lie on either side, by 3.62 % of the way after 100 replications', () => {
  const steady = Array.from({ length: 100 }, (_, index) => 40 + (index % 2) * 1e-12);
  expect(estimateFrom(steady, [0, 100])).toMatchObject({
    low: expect.closeTo(40 - 0.0362 * 40, 2),
    high: expect.closeTo(40 + 0.0362 * 60, 2),
  });
  expect(estimateFrom([7, 7, 7])).toEqual({ mean: 7, low: 7, high: 7 });
});
