import type { Command } from 'commander';
import { indicators } from '../../core/analysis/indicators/indicators.js';
import { loadScenario } from '../../node/files/load.js';
import { toCsv } from '../../report/files/tables.js';
import { wordsOf } from '../../report/language.js';
import { formatIndicators } from '../../report/terminal/indicators.js';
import { deliver, type OutputFlags, SCENARIO_HELP, withOutputFlags } from '../shared.js';

export function addIndicatorsCommand(program: Command): void {
  const command = program
    .command('indicators')
    .description("work out a timetable's regularity, speeds, train-km and trainsets")
    .argument('<scenario>', SCENARIO_HELP);
  withOutputFlags(command).action((path: string, flags: OutputFlags) => {
    const result = indicators(loadScenario(path));
    const files = {
      'regularity.csv': toCsv('regularity.csv', result.regularity),
      'train-speeds.csv': toCsv('train-speeds.csv', result.speeds),
      'trainsets.csv': toCsv('trainsets.csv', result.trainsets),
    };
    deliver(path, flags, {
      result,
      files,
      text: (terminal) => formatIndicators(result, terminal, wordsOf(flags.lang)),
    });
  });
}
