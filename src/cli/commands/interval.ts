import type { Command } from 'commander';
import { type IntervalParts, intervalFromParts } from '../../core/analysis/intervals/interval-parts.js';
import { stationIntervals } from '../../core/analysis/intervals/station-intervals.js';
import { optionError } from '../../core/model/faults.js';
import { loadScenario } from '../../node/files/load.js';
import { toCsv, toJson } from '../../report/files/tables.js';
import { wordsOf } from '../../report/language.js';
import { formatBreakdown, formatIntervals } from '../../report/terminal/intervals.js';
import { deliver, type OutputFlags, parseNumber, SCENARIO_HELP, withOutputFlags } from '../shared.js';

export function addIntervalCommand(program: Command): void {
  const command = program
    .command('interval')
    .description('work out station and line intervals, from a scenario or from their parts')
    .argument('[scenario]', SCENARIO_HELP)
    .option('--j1 <min>', 'instead of a scenario: the first train clears; may be negative', parseNumber)
    .option('--r <min>', 'its route is released', parseNumber)
    .option('--p <min>', 'the second route is set', parseNumber)
    .option('--j2 <min>', 'the second train approaches', parseNumber)
    .option('--d <min>', 'sighting (0.2) or dispatch (0.3)', parseNumber);
  for (const part of ['j1', 'j2']) {
    command
      .option(`--${part}-distance <m>`, `instead of --${part}: the distance that is run`, parseNumber)
      .option(`--${part}-speed <kmh>`, 'and the steady speed over it', parseNumber);
  }
  withOutputFlags(command).action((path: string | undefined, flags: OutputFlags & Partial<IntervalParts>) => {
    const { out, json, csv, xlsx, workbook, lang, ...parts } = flags;
    if ((path === undefined) === (Object.keys(parts).length === 0)) {
      const cure = 'Give either a scenario, or --j1, --r, --p, --j2 and --d';
      throw optionError('interval', 'it is not clear what to work out', cure);
    }
    if (path === undefined) {
      const result = intervalFromParts(parts);
      const files = out === undefined ? undefined : { 'interval.json': toJson(result) };
      deliver('interval', flags, { result, files, text: () => formatBreakdown(result, wordsOf(flags.lang)) });
    } else {
      const result = stationIntervals(loadScenario(path));
      const files = { 'station-intervals.csv': toCsv('station-intervals.csv', result.intervals) };
      deliver(path, flags, {
        result,
        files,
        text: (terminal) => formatIntervals(result, terminal, wordsOf(flags.lang)),
      });
    }
  });
}
