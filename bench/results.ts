// Rewrites results/ with the balance table of each bundled scenario, at the default 500 replications and seed 1.
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { run } from '../src/core/study/run/run.js';
import { loadScenario } from '../src/node/files/load.js';
import { toCsv } from '../src/report/files/tables.js';

const folders = readdirSync('scenarios', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('timetable.csv') && existsSync(join('scenarios', dirname(file), 'scenario.yaml')))
  .map((file) => dirname(file))
  .sort();
mkdirSync('results', { recursive: true });
for (const folder of folders) {
  const result = await run(loadScenario(join('scenarios', folder)), { workers: 1 });
  writeFileSync(
    join('results', `${folder.replaceAll(sep, '-')}-balance.csv`),
    toCsv('balance.csv', result.balance).toString(),
  );
  const { mean, ci_low, ci_high } = result.totals.weighted_knock_on_min;
  console.log(`${folder}: weighted knock-on ${mean} (${ci_low} to ${ci_high}) min. ${result.verdict.text}`);
}
