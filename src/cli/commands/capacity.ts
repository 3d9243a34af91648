import type { Command } from 'commander';
import { capacity } from '../../core/analysis/capacity/capacity.js';
import { figuresOf, type GivenLoad, givenLoadRow } from '../../core/analysis/capacity/load.js';
import type { CapacityOptions } from '../../core/analysis/capacity/options.js';
import { InputError, optionError } from '../../core/model/faults.js';
import { loadScenario } from '../../node/files/load.js';
import { type PageOptions, pageFiles } from '../../report/files/pages.js';
import { type Files, type ResultTable, toCsv } from '../../report/files/tables.js';
import { capacityPage } from '../../report/html/capacity/page.js';
import { wordsOf } from '../../report/language.js';
import { formatCapacity, formatLoad } from '../../report/terminal/capacity.js';
import { withPageFlags } from '../flags/pages.js';
import { deliver, type Output, type OutputFlags, parseNumber, SCENARIO_HELP, withOutputFlags } from '../shared.js';

type CapacityFlags = OutputFlags &
  PageOptions &
  Partial<GivenLoad> &
  Omit<CapacityOptions, 'windows'> & { window?: string[] };

/** A table without rows is not written, and an earlier one is removed. */
function filesOf(capacityRows: object[], periods: object[] = [], compression: object[] = []): Files {
  const tables: [ResultTable, object[]][] = [
    ['capacity.csv', capacityRows],
    ['single-track-periods.csv', periods],
    ['compression.csv', compression],
  ];
  return Object.fromEntries(tables.map(([name, rows]) => [name, rows.length > 0 ? toCsv(name, rows) : undefined]));
}

function refuse(flags: CapacityFlags, names: (keyof CapacityFlags)[], problem: string, cure: string): void {
  const given = names.filter((name) => flags[name] !== undefined);
  if (given.length > 0) throw new InputError(given.map((name) => ({ file: `option ${name}`, problem, cure })));
}

function ofScenario(folder: string, flags: CapacityFlags): Output {
  refuse(
    flags,
    ['period', 'trains', 'occupation'],
    'a scenario gives this itself',
    'Leave out the flag or the scenario',
  );
  const result = capacity(loadScenario(folder), { ...flags, windows: flags.window });
  return {
    result,
    files: {
      ...filesOf(result.capacity, result.single_track_periods, result.compression),
      ...pageFiles('capacity.html', flags, (words) => capacityPage(result, words)),
    },
    text: (terminal) => formatCapacity(result, terminal, wordsOf(flags.lang)),
  };
}

function ofGivenLoad(flags: CapacityFlags): Output {
  refuse(flags, ['window', 'from', 'to', 'limit'], 'it needs a scenario', 'Give a scenario');
  if ((flags.period ?? flags.trains ?? flags.occupation) === undefined)
    throw optionError(
      'capacity',
      'there is nothing to work on',
      'Give a scenario, or --period, --trains and --occupation',
    );
  const row = givenLoadRow(flags as GivenLoad);
  return {
    result: figuresOf(row),
    files: { ...filesOf([row]), 'capacity.html': undefined },
    text: (terminal) => formatLoad(row, terminal, wordsOf(flags.lang)),
  };
}

export function addCapacityCommand(program: Command): void {
  const command = program
    .command('capacity')
    .description('work out D24 capacity, single-track periods and UIC 406 compression')
    .argument('[scenario]', SCENARIO_HELP)
    .option(
      '--window <span>',
      "such as 06:00-08:00 or day=00:00-24:00; repeatable (default: the scenario's)",
      (text: string, earlier: string[] = []) => [...earlier, text],
    )
    .option('--convention <name>', 'how the buffer is found: regression (default) or table')
    .option('--conditions <letter>', 'which regression or column: A, B (default) or C', (text) => text.toUpperCase())
    .option(
      '--closure <minutes>',
      'maintenance in the period (default: by line speed; 0 without a scenario)',
      parseNumber,
    )
    .option('--fixed <minutes>', 'regular moves that are not among the trains (default: 0)', parseNumber)
    .option('--from <point>', 'one end of a stretch to compress by UIC 406')
    .option('--to <point>', 'its other end')
    .option('--limit <percent>', 'its highest acceptable occupancy (default: 75 in a peak, otherwise 60)', parseNumber)
    .option('--period <minutes>', 'instead of a scenario: the length of the period', parseNumber)
    .option('--trains <number>', 'with --period: the trains in it', parseNumber)
    .option('--occupation <minutes>', 'with --period: the sum of their headways', parseNumber);
  withOutputFlags(withPageFlags(command)).action((folder: string | undefined, flags: CapacityFlags) => {
    deliver(folder ?? 'capacity', flags, folder === undefined ? ofGivenLoad(flags) : ofScenario(folder, flags));
  });
}
