import { chunk, sampleCorrelation, sum } from 'simple-statistics';
import { expect, test } from 'vitest';
import { cumulativeOf } from '../../../src/core/delays/distributions.js';
import { drawDelay } from '../../../src/core/delays/draw.js';
import { ROUND, replicationKey, streamKey, uniform } from '../../../src/core/delays/streams.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';

const COUNT = 20_000;
const replications = (seed) => Array.from({ length: COUNT }, (_, index) => replicationKey(seed, index + 1));

const KEYS = replications(1);

/** The distribution function from a density, by the midpoint rule in √x, which tames the pole at zero. */
function integrated(density) {
  return (x) => {
    const step = Math.sqrt(x) / 4000;
    let sum = 0;
    for (let root = step / 2; root * root < x; root += step) sum += density(root * root) * 2 * root * step;
    return sum;
  };
}

// Each has a mean of 4 min. Γ(1/2) = √π, Γ(3) = 2 and Γ(3/2) = √π / 2.
const FAMILIES = [
  ['exponential', {}, (x) => 1 - Math.exp(-x / 4)],
  ['weibull', { shape: 0.5 }, (x) => 1 - Math.exp(-Math.sqrt(x / 2))],
  ['weibull', { sd_min: 4 * Math.sqrt(4 / Math.PI - 1) }, (x) => 1 - Math.exp((-Math.PI / 4) * (x / 4) ** 2)],
  ['gamma', { shape: 0.5 }, integrated((x) => Math.exp(-x / 8) / Math.sqrt(8 * Math.PI * x))],
  ['gamma', { sd_min: 4 / Math.sqrt(3) }, integrated((x) => (0.75 ** 3 * x * x * Math.exp(-0.75 * x)) / 2)],
  [
    'log-normal',
    { sd_min: 4 * Math.sqrt(Math.E - 1) },
    integrated((x) => Math.exp(-((Math.log(x / 4) + 0.5) ** 2) / 2) / (x * Math.sqrt(2 * Math.PI))),
  ],
  ['fixed', {}, (x) => Number(x >= 4)],
  ['empirical', { values_min: '1 1 2,5 11.5' }, (x) => [1, 1, 2.5, 11.5].filter((value) => value <= x).length / 4],
  ['exponential', { cap_min: 5 }, (x) => (x >= 5 ? 1 : 1 - Math.exp(-x / 4))],
] as const;

test.for(FAMILIES)('%s %o agrees with its distribution function', ([distribution, columns, cumulative]) => {
  const [law] = scenarioOf({
    points: line({ A: 0, B: 10 }),
    timetable: calls('one', 'A 6:00, B 6:10'),
    delays: [{ probability: 0.6, distribution, mean_min: 4, ...columns }],
  }).delayRules;
  const chance = { law, stream: streamKey('one', distribution) };
  const delays = KEYS.map((key) => drawDelay(chance, key) / 60);
  for (const minutes of [0, 0.1, 0.6, 1.5, 3, 4.5, 6, 10, 20]) {
    const expected = 0.4 + 0.6 * cumulative(minutes);
    const share = delays.filter((delay) => delay <= minutes).length / COUNT;
    expect(Math.abs(share - expected)).toBeLessThan(4 * Math.sqrt(Math.abs(expected * (1 - expected)) / COUNT) + 1e-4);
    expect(cumulativeOf(law.distribution, minutes * 60)).toBeCloseTo(cumulative(minutes), 4);
  }
});

const drawsOf = (seed, train, purpose) => {
  const stream = streamKey(train, purpose);
  return (seed === 1 ? KEYS : replications(seed)).map((key) => uniform(key, stream));
};

test('draws are unrelated across trains, seeds, purposes and rounds', () => {
  const base = drawsOf(1, 'R 1', 'entry');
  const nextRound = [...base.slice(ROUND), ...base.slice(0, ROUND)];
  for (const other of [drawsOf(0, 'R 1', 'entry'), drawsOf(1, 'R 2', 'entry'), drawsOf(1, 'R 1', 'dwell'), nextRound])
    expect(Math.abs(sampleCorrelation(base, other))).toBeLessThan(4 / Math.sqrt(COUNT));
});

test('a round has one draw from each of 25 equal parts of the range', () => {
  const draws = drawsOf(1, 'R 1', 'entry');
  for (const round of chunk(draws, 25))
    expect(round.map((draw) => Math.floor(25 * draw)).sort((a, b) => a - b)).toEqual([...Array(25).keys()]);
});

test.each([1, 2, 25, 26])('within replication %i, the draws of two trains are free and uniform', (replication) => {
  const streams = ['R 1', 'R 2'].map((train) => streamKey(train, 'entry'));
  const counts = Array(100).fill(0);
  for (let seed = 0; seed < 5000; seed++) {
    const [one, other] = streams.map((stream) => Math.floor(10 * uniform(replicationKey(seed, replication), stream)));
    counts[10 * one + other]++;
  }
  // χ² with 99 degrees of freedom exceeds 148.2 once in 1,000 times.
  expect(sum(counts.map((count) => (count - 50) ** 2 / 50))).toBeLessThan(148.2);
});
