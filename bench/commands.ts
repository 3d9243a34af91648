// What a planner waits for: whole commands, by the clock on the wall.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { exampleNames } from '../dist/node/examples.js';
import { loadScenario } from '../dist/node/files/load.js';
import { sumoVersion } from './sumo/program.js';
import { withSumo } from './sumo/workload.js';

export const CLI = fileURLToPath(new URL('../dist/cli/main.js', import.meta.url));
const ROUNDS = 3;
/** Commands this short are easily disturbed, and cheap to repeat. */
const START_UP_ROUNDS = 20;

export function inTemporaryFolder<Result>(use: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'knockon-bench-'));
  try {
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs the built command, and returns the seconds that it took. */
export function knockon(...words: string[]): number {
  const start = performance.now();
  execFileSync(process.execPath, [CLI, ...words], { stdio: ['ignore', 'ignore', 'inherit'] });
  return (performance.now() - start) / 1000;
}

/** The contenders take turns, and the best time of each counts. */
function bestOf(contenders: (() => number)[], count = ROUNDS): number[] {
  const rounds = Array.from({ length: count }, () => contenders.map((measure) => measure()));
  return contenders.map((_, index) => Math.min(...rounds.map((round) => round[index])));
}

export function compareFirstRun(scenario: string): void {
  const version = sumoVersion();
  const [ours, theirs] = inTemporaryFolder((out) =>
    withSumo(loadScenario(scenario), 10, (sumo) =>
      bestOf([() => knockon('run', scenario, '--out', out), sumo.measure]),
    ),
  );
  console.log(`  knockon, 500 replications with start-up and all files: ${ours.toFixed(2)} s`);
  console.log(
    `  SUMO ${version}, 10 replications without start-up: ${theirs.toFixed(2)} s, or ${(theirs / ours).toFixed(2)} times as long`,
  );
}

export function compareWorkers(scenario: string): void {
  inTemporaryFolder((out) => {
    const run =
      (replications: number, ...flags: string[]) =>
      (): number =>
        knockon('run', scenario, '--out', out, '--replications', `${replications}`, '--no-cross-checks', ...flags);
    const [one, two] = bestOf([run(30_000, '--workers', '1'), run(30_000, '--workers', '2')]);
    console.log(
      `  30,000 replications: ${one.toFixed(1)} s on one worker, ${two.toFixed(1)} s on two: ${(one / two).toFixed(2)} times as fast`,
    );
    const [alone, chosen] = bestOf([run(100, '--workers', '1'), run(100)]);
    console.log(
      `  100 replications: ${alone.toFixed(2)} s on one worker, ${chosen.toFixed(2)} s by default: ${(chosen / alone).toFixed(2)} times as long`,
    );
  });
}

function timedNode(args: string[], env: NodeJS.ProcessEnv): number {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  // A check that finds a fault ends with 1, and says so on standard output.
  if ((status !== 0 && status !== 1) || stderr) throw new Error(`${args.join(' ')} ended with ${status}. ${stderr}`);
  return (performance.now() - start) / 1000;
}

function compareChecks(env: NodeJS.ProcessEnv): void {
  const names = exampleNames();
  const lines = [['-e', ''], ...names.map((name) => [CLI, 'check', name])];
  const [empty, ...times] = bestOf(
    lines.map((args) => () => timedNode(args, env)),
    START_UP_ROUNDS,
  );
  const told = (time: number): string => `${time.toFixed(3)} s, ${(time / empty).toFixed(1)} times as long`;
  console.log(`  an empty program: ${empty.toFixed(3)} s`);
  for (const [index, name] of names.entries()) console.log(`    ${name}: ${told(times[index])}`);
  const worst = Math.max(...times);
  console.log(`  the slowest is ${names[times.indexOf(worst)]}: ${told(worst)}`);
}

export function compareStartUp(): void {
  compareChecks(process.env);
  const { NODE_EXTRA_CA_CERTS, ...plain } = process.env;
  if (!NODE_EXTRA_CA_CERTS) return;
  console.log('  NODE_EXTRA_CA_CERTS makes every Node program read certificates as it starts. Without it:');
  compareChecks(plain);
}
