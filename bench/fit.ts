// How often a fit recovers what was planted, and how often its test and intervals mislead.
import seedrandom from 'seedrandom';
import { quantileOf } from '../src/core/delays/distributions.js';
import { pValueOf } from '../src/core/delays/fit/goodness.js';
import { estimate, type Fitted, intervalOf } from '../src/core/delays/fit/likelihood.js';
import { sampleOf } from '../src/core/delays/fit/sample.js';

const [SAMPLES, DRAWS, mean] = [100, 5000, 240];
const PLANTED: Fitted[] = [
  { family: 'exponential', mean },
  { family: 'log-normal', mean, shape: 0.8 },
  { family: 'weibull', mean, shape: 0.8 },
  { family: 'gamma', mean, shape: 2 },
  { family: 'gamma', mean, shape: 0.7 },
];
const RECORDS = [
  ['exact', 0, 'nearest', (delay: number) => delay],
  ['nearest', 60, 'nearest', (delay: number) => Math.round(delay / 60) * 60],
  ['down', 60, 'down', (delay: number) => Math.floor(delay / 60) * 60],
] as const;

const random = seedrandom.alea('fit');
for (const planted of PLANTED) {
  const rows = RECORDS.map(([records]) => ({ records, recovered: 0, rejected: 0, mean_covered: 0 }));
  for (let repeat = 0; repeat < SAMPLES; repeat++) {
    const draws = Array.from({ length: DRAWS }, () => quantileOf(planted, random()));
    RECORDS.forEach(([, resolution, rounding, record], index) => {
      const sample = sampleOf({ delays: [...draws.map(record), ...draws.map(() => 0)], resolution }, rounding);
      const found = estimate(sample, planted.family);
      const { distribution, probability } = found;
      const ratios = [probability / 0.5, distribution.mean / mean, (distribution.shape ?? 1) / (planted.shape ?? 1)];
      const [low, high] = intervalOf(sample, found, 'mean');
      rows[index].recovered += Number(ratios.every((ratio) => Math.abs(ratio - 1) < 0.05));
      rows[index].rejected += Number((pValueOf(sample, found) as number) < 0.05);
      rows[index].mean_covered += Number(low < mean && mean < high);
    });
  }
  console.log(`${planted.family} ${planted.shape ?? ''}, of ${SAMPLES} samples`);
  console.table(rows);
}
