import { sampleCorrelation } from 'simple-statistics';
import { expect, test } from 'vitest';
import { drawEntryDelay } from '../../src/delays/entry.js';
import { replicationKey, streamKey, uniform } from '../../src/delays/streams.js';

const COUNT = 20_000;
const replications = (seed) => Array.from({ length: COUNT }, (_, index) => replicationKey(seed, index + 1));

test('entry delays are exponential with the given probability and mean', () => {
  const stream = streamKey('R 1', 'entry');
  const category = { delayProbability: 0.3, delayMean: 400 };
  const delays = replications(1).map((key) => drawEntryDelay(category, key, stream));
  for (const time of [0, 100, 400, 1200]) {
    const expected = 0.3 * Math.exp(-time / 400);
    const share = delays.filter((delay) => delay > time).length / COUNT;
    expect(Math.abs(share - expected)).toBeLessThan(4 * Math.sqrt((expected * (1 - expected)) / COUNT));
  }
});

test('draws are unrelated across trains, seeds, purposes and their own index', () => {
  const draws = (seed, train, purpose, index) => {
    const stream = streamKey(train, purpose);
    return replications(seed).map((key) => uniform(key, stream, index));
  };
  const base = draws(0, 'R 1', 'entry', 0);
  const others = [
    draws(1, 'R 1', 'entry', 0),
    draws(0, 'R 2', 'entry', 0),
    draws(0, 'R 1', 'dwell', 0),
    draws(0, 'R 1', 'entry', 1),
  ];
  for (const other of others) expect(Math.abs(sampleCorrelation(base, other))).toBeLessThan(4 / Math.sqrt(COUNT));
});
