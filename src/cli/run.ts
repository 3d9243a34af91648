import { type Command, InvalidArgumentError, Option } from 'commander';
import { isAtLeast, RATINGS, type Rating } from '../analysis/rating.js';
import { METHODS, type RunOptions } from '../experiment/options.js';
import { run } from '../experiment/run.js';
import { loadScenario } from '../input/load.js';
import { runFiles } from '../report/tables.js';
import { formatRun } from '../report/terminal-run.js';
import { checkWritable } from '../report/write.js';
import { DISPATCH_RULES } from '../simulation/network/dispatcher.js';
import { watched } from './progress.js';
import { deliver, EXIT, type OutputFlags, outputFolder, parseNumber, withOutputFlags } from './shared.js';

interface RunFlags extends OutputFlags, Omit<RunOptions, 'delays'> {
  delay?: Record<string, number>;
  failOn?: Rating;
}

function addDelay(text: string, delays: Record<string, number> = {}): Record<string, number> {
  const equals = text.lastIndexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Give TRAIN=MIN, such as Os-up@06:09=5.');
  return { ...delays, [text.slice(0, equals)]: parseNumber(text.slice(equals + 1)) };
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description("test a timetable's stability under random delays, and report its delay balance")
    .argument('<scenario>', 'scenario folder')
    .addOption(
      new Option('--method <method>', 'simulate the whole network, or each section alone')
        .choices(METHODS)
        .default('network'),
    )
    .option('--replications <n>', 'how many times to run the timetable (default: 500)', parseNumber)
    .option('--seed <s>', 'any whole number; the same seed gives the same result (default: 1)', parseNumber)
    .option('--workers <n>', 'threads (default: all cores, for a run long enough to gain)', parseNumber)
    .option('--no-random', 'draw no delays')
    .option('--delay <train=min>', "fix a train's entry delay; repeatable", addDelay)
    .addOption(new Option('--dispatch <rule>', 'who goes first').choices(DISPATCH_RULES).default('weighted'))
    .option('--trace <k>', 'also write the events and occupations of replication K', parseNumber)
    .addOption(
      new Option('--fail-on <rating>', 'exit with status 1 if any balance is this bad or worse').choices(RATINGS),
    );
  withOutputFlags(command).action(async (path: string, flags: RunFlags) => {
    const scenario = loadScenario(path);
    checkWritable(outputFolder(path, flags));
    const result = await watched((watch) => run(scenario, { ...flags, delays: flags.delay, ...watch }));
    deliver(path, flags, { result, files: runFiles(result), text: (terminal) => formatRun(result, terminal) });
    if (flags.failOn && isAtLeast(result.verdict.rating, flags.failOn)) {
      console.error(`Failed: the worst rating is ${result.verdict.rating}, which reaches --fail-on ${flags.failOn}.`);
      process.exitCode = EXIT.failed;
    }
  });
}
