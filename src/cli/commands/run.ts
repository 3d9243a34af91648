import { type Command, Option } from 'commander';
import { isAtLeast, RATINGS, type Rating } from '../../core/analysis/balance/rating.js';
import { picturesOf } from '../../core/study/pictures/pictures.js';
import { loadScenario } from '../../node/files/load.js';
import { run } from '../../node/studies.js';
import { type PageOptions, pageFiles } from '../../report/files/pages.js';
import { runFiles } from '../../report/files/tables.js';
import { runPage } from '../../report/html/run/page.js';
import { wordsOf } from '../../report/language.js';
import { formatRun } from '../../report/terminal/run.js';
import { withPageFlags } from '../flags/pages.js';
import { type SimulationFlags, simulate, withSimulationFlags } from '../flags/simulation.js';
import { deliver, EXIT, outputFolder, parseNumber, SCENARIO_HELP, withOutputFlags } from '../shared.js';

interface RunFlags extends SimulationFlags, PageOptions {
  failOn?: Rating;
}

export function addRunCommand(program: Command): void {
  const command = program
    .command('run')
    .description("test a timetable's stability under random delays, and report its delay balance")
    .argument('<scenario>', SCENARIO_HELP);
  withSimulationFlags(command)
    .option('--precision <p>', "go on until every section's total is known to P %", parseNumber)
    .option('--max-replications <n>', 'where --precision gives up (default: 50000)', parseNumber)
    .option('--trace <k>', 'also write the events and occupations of replication K', parseNumber)
    .addOption(
      new Option('--fail-on <rating>', 'exit with status 1 if any balance is this bad or worse').choices(RATINGS),
    );
  withOutputFlags(withPageFlags(command)).action(async (path: string, flags: RunFlags) => {
    const scenario = loadScenario(path);
    await simulate(command, outputFolder(path, flags), flags, run, scenario, ({ result, replicator }) => {
      const page = pageFiles('report.html', flags, (words) => runPage(result, picturesOf(replicator, result), words));
      deliver(path, flags, {
        result,
        files: { ...runFiles(result), ...page },
        text: (terminal) => formatRun(result, terminal, wordsOf(flags.lang)),
      });
      if (flags.failOn && isAtLeast(result.verdict.rating, flags.failOn)) {
        console.error(`Failed: the worst rating is ${result.verdict.rating}, which reaches --fail-on ${flags.failOn}.`);
        process.exitCode = EXIT.failed;
      }
    });
  });
}
