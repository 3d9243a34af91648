import { type Command, Option } from 'commander';
import { type SweepOptions, sweep } from '../experiment/sweep.js';
import { REACHABLE_RATINGS } from '../experiment/sweep-threshold.js';
import { loadScenario } from '../input/load.js';
import { sweepPage } from '../report/html/sweep-page.js';
import { type PageOptions, pageFiles } from '../report/page-files.js';
import { sweepFiles } from '../report/tables.js';
import { formatSweep } from '../report/terminal-sweep.js';
import { withPageFlags } from './page-flags.js';
import { deliver, outputFolder, SCENARIO_HELP, withOutputFlags } from './shared.js';
import { addNamed, type SimulationFlags, simulate, withSimulationFlags } from './simulation-flags.js';

type SweepFlags = SimulationFlags & PageOptions & Pick<SweepOptions, 'vary' | 'find'>;

export function addSweepCommand(program: Command): void {
  const command = program
    .command('sweep')
    .description('vary parameters with the same draws, and find the delay level at which a rating is reached')
    .argument('<scenario>', SCENARIO_HELP)
    .requiredOption(
      '--vary <name=values>',
      'FROM:TO:STEP or a list, such as delay_scale=0:2:0.5 or Os.priority=1,2,4; repeat it for a grid',
      addNamed('delay_scale=0:2:0.5'),
    )
    .addOption(
      new Option('--find <rating>', 'the rating whose delay level is sought (default: risky)').choices(
        REACHABLE_RATINGS,
      ),
    );
  withOutputFlags(withPageFlags(withSimulationFlags(command))).action(async (path: string, flags: SweepFlags) => {
    const scenario = loadScenario(path);
    await simulate(
      command,
      outputFolder(path, flags),
      flags,
      (options) => sweep(scenario, options),
      (result) => {
        deliver(path, flags, {
          result,
          files: { ...sweepFiles(result), ...pageFiles('sweep.html', flags, (words) => sweepPage(result, words)) },
          text: (terminal) => formatSweep(result, terminal),
        });
      },
    );
  });
}
