// Runs generated networks, each with about half of the features, under the dispatch rules in turn, and holds
// each trace against the independent checker.
// npm run soak -- [NETWORKS] [FIRST_SEED]
import { ALL_FEATURES, generate } from '../test/properties/generate.js';
import { DISPATCH_RULES, examine } from '../test/properties/harness.js';

const [networks = 10_000, firstSeed = 1] = process.argv.slice(2).map(Number);
if (!Number.isInteger(networks) || networks < 1 || !Number.isInteger(firstSeed)) {
  console.error('Usage: npm run soak -- [NETWORKS] [FIRST_SEED]');
  process.exit(2);
}
const counts = { trains: 0, refused: 0, failed: 0 };
for (let seed = firstSeed; seed < firstSeed + networks; seed++) {
  const { trains, refusal, failures } = examine(generate(seed, { features: ALL_FEATURES }), seed, [
    DISPATCH_RULES[seed % DISPATCH_RULES.length],
  ]);
  counts.trains += trains;
  if (refusal) {
    counts.refused++;
    console.log(`seed ${seed} refused: ${refusal}`);
  }
  if (failures.length > 0) counts.failed++;
  for (const { dispatch, rule, breach } of failures)
    console.log(`seed ${seed} FAILED ${rule} (${dispatch}): ${breach}`);
}
const { user, system } = process.cpuUsage();
console.log(
  `${networks} networks: ${counts.trains} train runs checked, ` +
    `${counts.refused} networks refused as input, ${counts.failed} failed, ${Math.round((user + system) / 1e6)} s of CPU`,
);
process.exitCode = counts.failed > 0 ? 1 : 0;
