import { basename, resolve } from 'node:path';
import { type Fault, InputError } from '../../core/model/faults.js';
import type { Scenario } from '../../core/model/scenario.js';
import { scenarioFolder } from '../../formats/scenario/folder.js';
import { DISK } from '../../node/files/disk.js';
import { loadScenario } from '../../node/files/load.js';
import { type PageOptions, pageFiles } from '../../node/pages.js';
import { compare } from '../../node/studies.js';
import { compareFiles } from '../../report/files/tables.js';
import { comparePage } from '../../report/html/compare-page.js';
import { wordsOf } from '../../report/language.js';
import { formatComparison } from '../../report/terminal/compare.js';
import type { WordedCommand } from '../command.js';
import { withPageFlags } from '../flags/pages.js';
import { type SimulationFlags, simulate, withSimulationFlags } from '../flags/simulation.js';
import { checkOutput, deliver, outputFolder, withOutputFlags } from '../shared.js';

/** Reports the faults of all the scenarios at once, and those of a shared base only once. */
function loadAll(paths: string[]): Scenario[] {
  const faults = new Map<string, Fault>();
  const scenarios = paths.flatMap((path) => {
    try {
      return [loadScenario(path)];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const fault of error.faults) faults.set(JSON.stringify(fault), fault);
      return [];
    }
  });
  if (faults.size > 0) throw new InputError([...faults.values()]);
  return scenarios;
}

export function addCompareCommand(program: WordedCommand): void {
  const { say } = program.words;
  const command = program
    .command('compare')
    .description(say('help.compare'))
    .argument('<base>', say('help.compare.base', { scenario: say('help.scenario') }))
    .argument('<variants...>', say('help.compare.variants'));
  withOutputFlags(withPageFlags(withSimulationFlags(command))).action(
    async (base: string, variants: string[], flags: SimulationFlags & PageOptions) => {
      const paths = [base, ...variants];
      const scenarios = loadAll(paths);
      const labels = paths.map((path) => basename(resolve(scenarioFolder(DISK, path))));
      checkOutput(base, flags);
      await simulate(command, outputFolder(base, flags), { ...flags, labels }, compare, scenarios, (result) => {
        deliver(base, flags, {
          result,
          files: {
            ...compareFiles(result),
            ...pageFiles('compare.html', flags, (words) => comparePage(result, words)),
          },
          text: (terminal) => formatComparison(result, terminal, wordsOf(flags.lang)),
        });
      });
    },
  );
}
