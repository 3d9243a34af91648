import { type Command, Option } from 'commander';
import type { SweepOptions } from '../../core/study/sweep/sweep.js';
import { REACHABLE_RATINGS } from '../../core/study/sweep/threshold.js';
import { loadScenario } from '../../node/files/load.js';
import { sweep } from '../../node/studies.js';
import { type PageOptions, pageFiles } from '../../report/files/pages.js';
import { sweepFiles } from '../../report/files/tables.js';
import { sweepPage } from '../../report/html/sweep-page.js';
import { wordsOf } from '../../report/language.js';
import { formatSweep } from '../../report/terminal/sweep.js';
import { withPageFlags } from '../flags/pages.js';
import { addNamed, type SimulationFlags, simulate, withSimulationFlags } from '../flags/simulation.js';
import { deliver, outputFolder, SCENARIO_HELP, withOutputFlags } from '../shared.js';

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
    await simulate(command, outputFolder(path, flags), flags, sweep, scenario, (result) => {
      deliver(path, flags, {
        result,
        files: { ...sweepFiles(result), ...pageFiles('sweep.html', flags, (words) => sweepPage(result, words)) },
        text: (terminal) => formatSweep(result, terminal, wordsOf(flags.lang)),
      });
    });
  });
}
