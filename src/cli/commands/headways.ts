import type { Command } from 'commander';
import { headwayTable } from '../../core/analysis/intervals/headway-table.js';
import { loadScenario } from '../../node/files/load.js';
import { toCsv } from '../../report/files/tables.js';
import { wordsOf } from '../../report/language.js';
import { formatHeadways } from '../../report/terminal/headways.js';
import { deliver, type OutputFlags, SCENARIO_HELP, withOutputFlags } from '../shared.js';

export function addHeadwaysCommand(program: Command): void {
  const command = program
    .command('headways')
    .description("compute each section's headway table from blocking times")
    .argument('<scenario>', SCENARIO_HELP);
  withOutputFlags(command).action((path: string, flags: OutputFlags) => {
    const result = headwayTable(loadScenario(path));
    const files = {
      'headways.csv': toCsv('headways.csv', result.headways),
      'headway-types.csv': toCsv('headway-types.csv', result.types),
    };
    deliver(path, flags, { result, files, text: (terminal) => formatHeadways(result, terminal, wordsOf(flags.lang)) });
  });
}
