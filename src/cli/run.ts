import { type Command, Option } from 'commander';
import { isAtLeast, RATINGS, type Rating } from '../analysis/rating.js';
import { runWithParameters } from '../experiment/parameters-run.js';
import { loadScenario } from '../input/load.js';
import { runFiles } from '../report/tables.js';
import { formatRun } from '../report/terminal-run.js';
import { checkWritable } from '../report/write.js';
import { watched } from './progress.js';
import { deliver, EXIT, outputFolder, parseNumber, withOutputFlags } from './shared.js';
import { type SimulationFlags, withSimulationFlags } from './simulation-flags.js';

interface RunFlags extends SimulationFlags {
  failOn?: Rating;
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description("test a timetable's stability under random delays, and report its delay balance")
    .argument('<scenario>', 'scenario folder');
  withSimulationFlags(command)
    .option('--precision <p>', "go on until every section's total is known to P %", parseNumber)
    .option('--max-replications <n>', 'where --precision gives up (default: 50000)', parseNumber)
    .option('--trace <k>', 'also write the events and occupations of replication K', parseNumber)
    .addOption(
      new Option('--fail-on <rating>', 'exit with status 1 if any balance is this bad or worse').choices(RATINGS),
    );
  withOutputFlags(command).action(async (path: string, flags: RunFlags) => {
    const scenario = loadScenario(path);
    checkWritable(outputFolder(path, flags));
    const result = await watched((watch) => runWithParameters(scenario, { ...flags, delays: flags.delay, ...watch }));
    deliver(path, flags, { result, files: runFiles(result), text: (terminal) => formatRun(result, terminal) });
    if (flags.failOn && isAtLeast(result.verdict.rating, flags.failOn)) {
      console.error(`Failed: the worst rating is ${result.verdict.rating}, which reaches --fail-on ${flags.failOn}.`);
      process.exitCode = EXIT.failed;
    }
  });
}
