// npm run test:mutation -- [folder or file …] [--sample N] [--seed S] [--survivors] [--concurrency N]
import { execSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import seedrandom from 'seedrandom';
import { keyOf } from './chosen.mjs';

const TARGETS = [
  'src/core/signalling',
  'src/core/dispatch',
  'src/core/engine',
  'src/core/railway/interlocking-times.ts',
  'src/core/analysis/tally',
  'src/core/analysis/balance/rating.ts',
];
/** Stryker has over 160 packages, so it is no devDependency. Release 10 needs Node 22. */
const VERSION = '9.6.1';
const HOME = '.mutation';
const SURVIVORS = join(HOME, 'survivors.json');

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    sample: { type: 'string' },
    seed: { type: 'string', default: '1' },
    survivors: { type: 'boolean' },
    concurrency: { type: 'string', default: '1' },
  },
});
const targets = positionals.length > 0 ? positionals : TARGETS;

function stop(reason) {
  console.error(reason);
  process.exit(2);
}
for (const name of ['sample', 'concurrency'])
  if (!/^[1-9]\d*$/.test(flags[name] ?? '1')) stop(`--${name} takes a whole number above 0.`);
for (const target of targets) if (!existsSync(target)) stop(`There is no ${target}.`);
if (flags.survivors && !existsSync(SURVIVORS)) stop('--survivors needs an earlier run.');

const installed = join(HOME, 'node_modules/@stryker-mutator/vitest-runner/package.json');
if (!existsSync(installed) || JSON.parse(readFileSync(installed, 'utf8')).version !== VERSION) {
  // Without its peers, so that it uses the project's vitest.
  const packages = ['core', 'vitest-runner'].map((name) => `@stryker-mutator/${name}@${VERSION}`).join(' ');
  execSync(
    `npm install --prefix ${HOME} --no-save --ignore-scripts --legacy-peer-deps --no-audit --no-fund ${packages}`,
    {
      stdio: 'inherit',
    },
  );
}
const stryker = (name) => pathToFileURL(createRequire(resolve(installed)).resolve(`@stryker-mutator/${name}`)).href;

const filesOf = (target) =>
  statSync(target).isFile()
    ? [resolve(target)]
    : readdirSync(target, { recursive: true })
        .filter((name) => name.endsWith('.ts'))
        .map((name) => resolve(target, name));

async function allMutants() {
  const { Instrumenter } = await import(stryker('instrumenter'));
  const names = [...new Set(targets.flatMap(filesOf))].sort();
  const files = names.map((name) => ({ name, content: readFileSync(name, 'utf8'), mutate: true }));
  const silent = { debug() {}, info() {}, isDebugEnabled: () => false };
  const options = { plugins: null, excludedMutations: [], ignorers: [] };
  return (await new Instrumenter(silent).instrument(files, options)).mutants;
}

function choose(mutants) {
  if (flags.survivors) {
    const survivors = new Set(JSON.parse(readFileSync(SURVIVORS, 'utf8')));
    const found = mutants.filter((mutant) => survivors.has(keyOf(mutant)));
    console.log(`${found.length} of ${survivors.size} survivors are still at their place in these files.`);
    return found;
  }
  const random = seedrandom(flags.seed);
  return mutants
    .map((mutant) => ({ mutant, lot: random() }))
    .sort((a, b) => a.lot - b.lot)
    .slice(0, Number(flags.sample ?? Infinity))
    .map(({ mutant }) => mutant);
}

const rangeOf = ({ fileName, location: { start, end } }) =>
  `${relative('.', fileName)}:${start.line + 1}:${start.column}-${end.line + 1}:${end.column}`;

/** Wilson's 95 % interval. */
function intervalOf(noticed, count) {
  const z = 1.96;
  const reach = z * Math.sqrt((noticed * (count - noticed)) / count + (z * z) / 4);
  return [-reach, reach].map((side) => ((100 * (noticed + (z * z) / 2 + side)) / (count + z * z)).toFixed(0));
}

const isNoticed = ({ status }) => status === 'Killed' || status === 'Timeout';

function scoreOf(results, isSample) {
  const noticed = results.filter(isNoticed).length;
  return {
    mutants: results.length,
    noticed,
    // A loop that Stryker caught by counting has a reason. The others may only have met a busy machine.
    'by the clock': results.filter(({ status, statusReason }) => status === 'Timeout' && !statusReason).length,
    'score, %': Number(((100 * noticed) / results.length).toFixed(1)),
    ...(isSample && { '95 % interval': intervalOf(noticed, results.length).join(' to ') }),
  };
}

const mutants = await allMutants();
const chosen = choose(mutants);
if (chosen.length === 0) stop('There is no mutant to try.');
console.log(`Trying ${chosen.length} of ${mutants.length} mutants.`);

const { Stryker } = await import(stryker('core'));
const outcomes = await new Stryker({
  mutate: [...new Set(chosen.map(rangeOf))],
  chosen: chosen.map(keyOf),
  plugins: [stryker('vitest-runner'), new URL('chosen.mjs', import.meta.url).href],
  checkers: ['chosen'],
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.ts', related: false },
  coverageAnalysis: 'perTest',
  concurrency: Number(flags.concurrency),
  // Stryker catches most endless loops by counting. A timeout counts as noticed, so the limit is generous.
  timeoutMS: 20_000,
  timeoutFactor: 3,
  dryRunTimeoutMinutes: 15,
  // Stryker would rewrite a tsconfig.json through the compiler's API, which TypeScript 7 lacks.
  tsconfigFile: 'none',
  disableTypeChecks: false,
  ignorePatterns: [`/${HOME}`, '/dist', '/results'],
  tempDirName: join(HOME, 'sandbox'),
  cleanTempDir: 'always',
  reporters: ['progress-append-only', 'html'],
  htmlReporter: { fileName: join(HOME, 'report.html') },
}).runMutationTest();

// Stryker's results count lines and columns from 1, and its mutants from 0.
const fromZero = ({ line, column }) => ({ line: line - 1, column: column - 1 });
const results = outcomes
  .filter(({ status }) => status !== 'CompileError')
  .map((result) => ({
    ...result,
    location: { start: fromZero(result.location.start), end: fromZero(result.location.end) },
  }));
if (results.length !== chosen.length) stop(`Stryker tried ${results.length} mutants, not ${chosen.length}.`);

const survivors = results.filter((result) => !isNoticed(result));
writeFileSync(SURVIVORS, JSON.stringify(survivors.map(keyOf)));
for (const survivor of survivors.toSorted((a, b) => a.id - b.id))
  console.log(`${survivor.status} ${rangeOf(survivor)} ${survivor.replacement.replace(/\s+/g, ' ')}`);

const isSample = !flags.survivors && chosen.length < mutants.length;
const rows = targets.map((target) => {
  const files = new Set(filesOf(target));
  return [target, results.filter(({ fileName }) => files.has(fileName))];
});
console.table(
  Object.fromEntries(
    [...rows, ['all', results]]
      .filter(([, some]) => some.length > 0)
      .map(([name, some]) => [name, scoreOf(some, isSample)]),
  ),
);
