import { describe, expect, test } from 'vitest';
import { quantileOf } from '../../../../src/core/delays/distributions.js';
import { fitCategory } from '../../../../src/core/delays/fit/fit.js';
import { replicationKey, streamKey, uniform } from '../../../../src/core/delays/streams.js';
import { SLOW } from '../../../support/cli.js';

const fromCounts = (counts) => counts.flatMap((count, minutes) => Array(count).fill(minutes * 60));
const inWholeMinutes = (delays, options?) => fitCategory({ delays, resolution: 60 }, options);
const drawsOf = (distribution) => {
  const key = replicationKey(1, 1);
  return Array.from({ length: 5000 }, (_, train) =>
    quantileOf(distribution, uniform(key, streamKey(`${train}`, 'entry'))),
  );
};
const COUNTS = [400, 90, 60, 41, 30, 19, 14, 9, 8, 4, 3, 0, 2, 0, 0, 1];

describe.each([
  { family: 'exponential', mean: 240 },
  { family: 'log-normal', mean: 240, shape: 0.8 },
  { family: 'weibull', mean: 240, shape: 0.8 },
  { family: 'gamma', mean: 240, shape: 2 },
])('5,000 $family draws', (planted) => {
  test.each([
    ['exact', 0, 'nearest', (minutes) => minutes],
    ['rounded', 60, 'nearest', Math.round],
    ['rounded down', 60, 'down', Math.floor],
    ['rounded up', 60, 'up', Math.ceil],
  ])('give back their parameters within 5 %%, %s', SLOW, (_, resolution, rounding, record) => {
    const delays = [...drawsOf(planted).map((delay) => record(delay / 60) * 60), ...Array(5000).fill(0)];
    const fit = fitCategory({ delays, resolution }, { rounding, distribution: planted.family });
    for (const ratio of [fit.probability / 0.5, fit.mean_min / 4, (fit.shape ?? 1) / (planted.shape ?? 1)])
      expect(Math.abs(ratio - 1)).toBeLessThan(0.05);
    if (planted.shape) expect(fit.fits[0].distribution).toBe(planted.family);
    expect(fit.p_value).toBeGreaterThan(0.001);
    expect(fit.histogram.length).toBeLessThanOrEqual(40);
  });
});

// The same likelihood, written with scipy.stats and maximised by scipy.optimize.
test.each([
  ['exponential', 0.5023, 2.542, null, -1006.5505],
  ['log-normal', 0.4278, 3.0265, 0.8138, -1010.4954],
  ['weibull', 0.488, 2.6129, 1.0638, -1006.2606],
  ['gamma', 0.4854, 2.6266, 1.1202, -1006.3675],
])('the %s fit agrees with SciPy', (distribution, probability, mean, shape, logLikelihood) => {
  const result = inWholeMinutes(fromCounts(COUNTS));
  expect(result.distribution).toBe('exponential');
  expect(result.fits.find((fit) => fit.distribution === distribution)).toMatchObject({
    probability: expect.closeTo(probability, 3),
    mean_min: expect.closeTo(mean, 2),
    shape: shape && expect.closeTo(shape, 2),
    log_likelihood: expect.closeTo(logLikelihood, 2),
  });
});

test('the curve and the histogram are on one scale', () => {
  const { histogram, fits } = inWholeMinutes(fromCounts(COUNTS));
  expect(histogram[0]).toEqual({ from_min: 0.5, to_min: 1.5, count: 90, density: expect.closeTo(90 / 681, 3) });
  for (const { delay_min, density } of fits[0].curve)
    expect(density).toBeCloseTo((0.5023 / 2.542) * Math.exp(-delay_min / 2.542), 3);
});

test('early trains bound the probability', () => {
  const delays = [...fromCounts([10, ...COUNTS.slice(1)]), ...Array(709).fill(-60)];
  expect(inWholeMinutes(delays, { distribution: 'exponential' }).probability).toBe(0.291);
});

test('two humps fit no family, and the empirical distribution keeps them', () => {
  const delays = fromCounts([100, 80, 40, 5, 0, 0, 0, 0, 5, 40, 80, 40, 10]);
  expect(inWholeMinutes(delays).warnings.join()).toContain('does not fit well');
  const fit = inWholeMinutes(delays, { distribution: 'empirical' });
  expect(fit).toMatchObject({ probability: 0.75, mean_min: expect.closeTo(1935 / 300, 3) });
  expect(fit.values_min).toHaveLength(200);
  expect([fit.values_min[0], fit.values_min[199]]).toEqual([1, 12]);
});

test('thin data gives finite figures and says what it lacks', () => {
  expect(inWholeMinutes([0, -60])).toMatchObject({ probability: 0, fits: [], observed: { late_mean_min: null } });
  const single = inWholeMinutes([0, 0, 300]);
  expect(single.fits.map((fit) => fit.distribution)).toEqual(['exponential']);
  expect(single.warnings.join()).toMatch(/small sample.*Only the exponential/);
  const ones = inWholeMinutes(fromCounts([500, 60]));
  expect(ones.warnings.join()).toContain('records cannot show');
  // Whatever the split, the share that would be recorded as late is the observed one.
  expect(ones.probability * Math.exp(-0.5 / ones.mean_min)).toBeCloseTo(60 / 560, 2);
});
