import seedrandom from 'seedrandom';
import { chunk, mean, sampleStandardDeviation } from 'simple-statistics';
import { expect, test } from 'vitest';
import { degreesOf, standardError } from '../../../../src/core/analysis/tally/estimate.js';
import { addSample, emptyMoments, mergeMoments } from '../../../../src/core/analysis/tally/moments.js';
import { replicationKey, streamKey, uniform } from '../../../../src/core/delays/streams.js';

/** Of replications 1, 2, …, tallied in batches of a size. */
function momentsOf(values, size = 25, isChained = false) {
  const total = emptyMoments(1);
  chunk(values, size).forEach((batch, index) => {
    const part = emptyMoments(1);
    batch.forEach((value, place) => {
      const before = index * size + place;
      addSample(part, Float64Array.of(value), { replication: before + 1, follows: isChained && before % 25 > 0 });
    });
    mergeMoments(total, part);
  });
  return total;
}

/** The mean standard error over the spread of the means. */
function errorOverSpread(experiments) {
  const errors = experiments.map((moments) => standardError(moments, 0) ** 2);
  return Math.sqrt(mean(errors)) / sampleStandardDeviation(experiments.map((moments) => moments.mean[0]));
}

const random = seedrandom('windows');
const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());

test.each([1, 5, 7, 25, 75])('in batches of %i, the standard error is that of the means of the rounds', (size) => {
  const values = Array.from({ length: 250 }, normal);
  const moments = momentsOf(values, size);
  const expected = sampleStandardDeviation(chunk(values, 25).map((round) => mean(round))) / Math.sqrt(10);
  expect(standardError(moments, 0)).toBeCloseTo(expected, 12);
  expect(degreesOf(moments)).toBe(9);
});

test('with few rounds it is that of free replications', () => {
  const values = Array.from({ length: 199 }, normal);
  expect(standardError(momentsOf(values), 0)).toBeCloseTo(sampleStandardDeviation(values) / Math.sqrt(199), 12);
  expect(degreesOf(momentsOf(values))).toBe(198);
});

test('rounds that agree exactly do no more than halve it', () => {
  const values = Array.from({ length: 500 }, (_, index) => index % 25);
  expect(standardError(momentsOf(values), 0)).toBeCloseTo(sampleStandardDeviation(values) / Math.sqrt(500) / 2, 12);
});

// The spread of 1,000 means is known to 2.2 %.
test.each([
  [0, 100],
  [0.3, 100],
  [0.6, 175],
  [0.6, 215],
])('for windows with a correlation of %d, %i of them, it is the spread of their mean', (correlation, count) => {
  const experiments = Array.from({ length: 1000 }, () => {
    let value = 0;
    const next = (_, index) => {
      value = index % 25 === 0 ? normal() : correlation * value + Math.sqrt(1 - correlation ** 2) * normal();
      return value;
    };
    return momentsOf(Array.from({ length: count }, next), 25, true);
  });
  expect(Math.abs(errorOverSpread(experiments) - 1)).toBeLessThan(0.07);
});

test('so it is for stratified draws, which leave only the variance that comes of their working together', () => {
  const streams = ['a', 'b', 'c'].map((train) => streamKey(train, 'entry'));
  const experiments = Array.from({ length: 400 }, (_, seed) => {
    const product = (key) => streams.reduce((all, stream) => all * uniform(key, stream) ** 3, 1);
    return momentsOf(Array.from({ length: 200 }, (_, index) => product(replicationKey(seed, index + 1))));
  });
  // u³ has the moments 1/4 and 1/7. Strata take away what each factor does by itself: 3 · (1/7 − 1/16) / 16².
  const variance = 7 ** -3 - 16 ** -3 - (3 * (1 / 7 - 1 / 16)) / 16 ** 2;
  const spread = sampleStandardDeviation(experiments.map((moments) => moments.mean[0]));
  // The spread of 400 means is known to 3.5 %.
  expect(Math.abs(spread / Math.sqrt(variance / 200) - 1)).toBeLessThan(0.11);
  expect(Math.abs(errorOverSpread(experiments) - 1)).toBeLessThan(0.11);
});
