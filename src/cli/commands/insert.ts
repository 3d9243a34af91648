import { type Command, InvalidArgumentError } from 'commander';
import { insert } from '../../core/analysis/insert/insert.js';
import type { InsertOptions } from '../../core/analysis/insert/request.js';
import { rowsOf } from '../../core/analysis/insert/rows.js';
import { loadScenario } from '../../node/files/load.js';
import { toCsv, toJson } from '../../report/files/tables.js';
import { wordsOf } from '../../report/language.js';
import { formatInsert } from '../../report/terminal/insert.js';
import { deliver, EXIT, type OutputFlags, parseNumber, SCENARIO_HELP, withOutputFlags } from '../shared.js';

type Flags = OutputFlags & InsertOptions & { stop?: Record<string, number> };

const addPoint = (point: string, points: string[] = []): string[] => [...points, point];

function addStop(text: string, stops: Record<string, number> = {}): Record<string, number> {
  const [, point, minutes] = /^(.+)=([^=]+)$/.exec(text) ?? [];
  if (!point) throw new InvalidArgumentError('Write it as POINT=MINUTES, such as St=2.');
  return { ...stops, [point]: parseNumber(minutes) };
}

export function addInsertCommand(program: Command): void {
  const command = program
    .command('insert')
    .description('find the quickest path for an extra train that moves no other')
    .argument('<scenario>', SCENARIO_HELP)
    .option('--from <point>', 'where the train starts (required)')
    .option('--to <point>', 'where it ends (required)')
    .option('--via <point>', 'a point to run over; repeat it in running order', addPoint)
    .option('--vehicle <name>', 'a vehicle of the scenario (required)')
    .option('--category <name>', 'a category of the scenario (required)')
    .option('--name <name>', "the train's name (default: extra)")
    .option('--depart <window>', 'when it may leave, such as 08:00-10:00 (required)')
    .option('--arrive-by <time>', 'the latest arrival')
    .option('--stop <point=minutes>', 'a stop with its least dwell; repeat it for more', addStop)
    .option('--station-stops <minutes>', 'stop so long at every station on the way', parseNumber)
    .option('--halt-stops <minutes>', 'stop so long at every halt', parseNumber)
    .option('--water-every <km>', 'distance between water stops', parseNumber)
    .option('--water-leeway <km>', 'how much farther the train may go (default: a tenth)', parseNumber)
    .option('--water-minutes <minutes>', 'least dwell of a water stop', parseNumber)
    .option('--water-at <point>', "a station with water, in place of the scenario's; repeat it", addPoint)
    .option('--supplement <percent>', 'added to the shortest running times (default: 0)', parseNumber)
    .option('--step <seconds>', 'times are multiples of this (default: 30)', parseNumber);
  withOutputFlags(command).action((path: string, flags: Flags) => {
    const scenario = loadScenario(path);
    const result = insert(scenario, { ...flags, stops: flags.stop });
    const whole = [...scenario.trains.flatMap(rowsOf), ...result.timetable];
    const files = {
      'extra-train.csv': result.found ? toCsv('extra-train.csv', result.timetable) : undefined,
      'timetable-with-extra.csv': result.found ? toCsv('extra-train.csv', whole) : undefined,
      'insert.json': toJson(result),
    };
    deliver(path, flags, { result, files, text: (terminal) => formatInsert(result, terminal, wordsOf(flags.lang)) });
    if (!result.found) process.exitCode = EXIT.failed;
  });
}
