// How often the 95 % intervals hold the long-run value. Usage: npm run bench:coverage [-- SCENARIO [POOL [METHOD]]]
// Each experiment draws whole rounds of replications from one large pool, whose mean is then exactly its long-run value.
import seedrandom from 'seedrandom';
import { mean, median } from 'simple-statistics';
import { Summariser } from '../src/core/analysis/balance/summary.js';
import { student975 } from '../src/core/analysis/tally/estimate.js';
import { addSample, emptyMoments } from '../src/core/analysis/tally/moments.js';
import { emptyTally } from '../src/core/analysis/tally/tally.js';
import { ROUND } from '../src/core/delays/streams.js';
import { MINUTE } from '../src/core/model/units.js';
import { type Method, resolveOptions } from '../src/core/study/jobs/options.js';
import { Replicator } from '../src/core/study/jobs/replicator.js';
import { loadScenario } from '../src/node/files/load.js';

const EXPERIMENTS = 1000;
const SIZES = [100, 200, 500];
/** A cell is rare if it has a loss in less than this share of replications. */
const RARE = 0.05;

const [folder = 'scenarios/praha-benesov/variant-1', poolSize = 50_000, method] = process.argv.slice(2);
const replicator = new Replicator(loadScenario(folder), resolveOptions({ method: method as Method }).conditions);
const { measures, sample } = replicator.tallier;
const pool = Array.from({ length: Number(poolSize) }, (_, index) => {
  replicator.tally({ first: index + 1, count: 1 });
  return sample.slice();
});
const isChained = replicator.follows(2);
const whole = emptyMoments(measures.count);
for (const one of pool) addSample(whole, one);

// In the order of the result's sections, then its balances.
const subjects = [
  ...measures.ways.map(({ knockOn }) => ({ measure: knockOn, trains: 1, groups: ['Section totals'] })),
  ...measures.ways
    .flatMap(({ cells }) => cells)
    .map(({ knockOn, trains, category }) => {
      const rare = pool.filter((one) => one[knockOn] > 0).length < RARE * pool.length;
      return { measure: knockOn, trains, groups: [`Balances of ${category.name}`, ...(rare ? ['Rare balances'] : [])] };
    }),
];

const random = seedrandom('coverage');
console.log(
  '| Figure | Number | Replications | Mean, % | Least to most, % | In 92–98 % | Student: mean, least | Width |',
);
for (const size of SIZES) {
  const scores = subjects.map((subject) => ({ ...subject, covered: 0, student: 0, width: 0, studentWidth: 0 }));
  for (let experiment = 0; experiment < EXPERIMENTS; experiment++) {
    const tally = emptyTally(measures);
    for (let drawn = 0; drawn < size; drawn += ROUND) {
      const first = ROUND * Math.floor((random() * pool.length) / ROUND);
      for (let place = 0; place < ROUND; place++)
        addSample(tally.moments, pool[first + place], {
          replication: drawn + place + 1,
          follows: isChained && place > 0,
        });
    }
    const { sections, balance } = new Summariser(replicator.model, measures, tally, true).summary();
    [...sections, ...balance].forEach(({ ci_low_min, ci_high_min }, index) => {
      const score = scores[index];
      const [low, high] = [ci_low_min, ci_high_min].map((end) => (end as number) * MINUTE * score.trains);
      const truth = whole.mean[score.measure];
      const reach = student975(size - 1) * Math.sqrt(tally.moments.variance[score.measure] / (size - 1));
      score.covered += Number(low <= truth && truth <= high);
      score.student += Number(Math.abs(tally.moments.mean[score.measure] - truth) <= reach);
      score.width += high - low;
      score.studentWidth += 2 * reach;
    });
  }
  // Any interval would cover a loss that the pool never has.
  const possible = scores.filter(({ measure }) => whole.mean[measure] > 0);
  for (const group of new Set(possible.flatMap(({ groups }) => groups))) {
    const own = possible.filter(({ groups }) => groups.includes(group));
    const [ours, student] = (['covered', 'student'] as const).map((key) =>
      own.map((score) => (100 * score[key]) / EXPERIMENTS),
    );
    const cells = [
      group,
      own.length,
      size,
      mean(ours).toFixed(1),
      `${Math.min(...ours).toFixed(1)} to ${Math.max(...ours).toFixed(1)}`,
      ours.filter((share) => share >= 92 && share <= 98).length,
      `${mean(student).toFixed(1)}, ${Math.min(...student).toFixed(1)}`,
      median(own.map(({ width, studentWidth }) => width / studentWidth)).toFixed(2),
    ];
    console.log(`| ${cells.join(' | ')} |`);
  }
}
