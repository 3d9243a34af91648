import seedrandom from 'seedrandom';
import { mean, sumNthPowerDeviations } from 'simple-statistics';
import { expect, test } from 'vitest';
import { estimateOf } from '../../../../src/core/analysis/tally/estimate.js';
import { addSample, emptyMoments, mergeMoments } from '../../../../src/core/analysis/tally/moments.js';

function momentsOf(values) {
  const moments = emptyMoments(1);
  for (const value of values) addSample(moments, Float64Array.of(value));
  return moments;
}

test('the third moment is the same added up, merged, or from its definition', () => {
  const values = [0, 0, 7, 1, 0, 40, 2, 0, 3];
  const merged = emptyMoments(1);
  for (const part of [values.slice(0, 2), values.slice(2, 6), values.slice(6)]) mergeMoments(merged, momentsOf(part));
  for (const { third } of [momentsOf(values), merged])
    expect(third[0]).toBeCloseTo(sumNthPowerDeviations(values, 3) / 9, 8);
});

test("a symmetric sample has Student's interval", () => {
  // t = 2.776 at 4 degrees of freedom, and the standard error is √0.5.
  const { low, high } = estimateOf(momentsOf([1, 2, 3, 4, 5]), 0, true);
  expect([low, high]).toEqual([expect.closeTo(1.037, 2), expect.closeTo(4.963, 2)]);
});

test('intervals cover the mean of a loss that comes one time in twenty', () => {
  const random = seedrandom('skewed');
  const covered = Array.from({ length: 2000 }, () => {
    const losses = Array.from({ length: 300 }, () => (random() < 0.05 ? -20 * Math.log(random()) : 0));
    const { low, high } = estimateOf(momentsOf(losses), 0, true);
    return Number(low <= 1 && 1 <= high);
  });
  expect(mean(covered)).toBeGreaterThan(0.93);
  expect(mean(covered)).toBeLessThan(0.97);
});

test('what never happened keeps the binomial bound, unless nothing is random', () => {
  const never = momentsOf(Array(100).fill(0));
  // The exact interval of 0 in 100 ends at 3.62 %.
  expect(estimateOf(never, 0, true, [0, 100]).high).toBeCloseTo(3.62, 2);
  expect(estimateOf(never, 0, false, [0, 100]).high).toBe(0);
});
