import { type LeftOut, leftOutBecause, type Observations, resolutionOf } from '../../core/delays/fit/observed.js';
import { english } from '../../core/messages/wording.js';
import { getOrCreate, groupBy } from '../../core/model/collections.js';
import { FaultList, faultMessage, InputError } from '../../core/model/faults.js';
import { suggest } from '../../core/model/suggest.js';
import { DAY, HOUR, MINUTE } from '../../core/model/units.js';
import type { FileSystem } from '../bytes/file-system.js';
import { readUserText } from '../bytes/files.js';
import { BadCell, mangledTime, type NumberStyle, parseNumber, spreadsheetError } from '../tables/cells.js';
import { parseCsv } from '../tables/csv.js';
import { cellKey, cleanCell, findHeader, headerKey, NUMBER_CELL, numberStyle, skipsTotal } from '../tables/table.js';
import { isWorkbook, readWorkbookTable } from '../xlsx/workbook.js';
import {
  type Condition,
  findColumn,
  type ObservationMapping,
  type ObservationPlan,
  planObservations,
} from './columns.js';
import { delayBetween, parseObservedTime } from './times.js';

export type { Observations, ObservedCategory } from '../../core/delays/fit/observed.js';
export type { ObservationMapping } from './columns.js';

const NOT_RECORDED = /^(|-+|–|\?|#?n\/?a|nan|nat|null|none)$/i;
const MOST_FAULTS = 20;

interface Sheet {
  /** With the sheet, for a workbook. */
  file: string;
  rows: { row: number; cells: string[] }[];
  width: number;
  /** The place of each column that the mapping names. */
  places: Map<string, number>;
  categoryColumn?: string;
  styleOf(row: number, column: string): NumberStyle;
}

function readSheet(
  files: FileSystem,
  path: string,
  mapping: ObservationMapping,
  plan: ObservationPlan,
  warnings: FaultList,
): Sheet {
  const named = [...plan.measured, ...[...plan.where, ...plan.cancelled].map(({ column }) => column)];
  const keys = [...named, mapping.categoryColumn ?? 'category'].map(headerKey);
  const grid = isWorkbook(path)
    ? readWorkbookTable(files, path, keys, warnings)
    : parseCsv(path, readUserText(files, path, warnings), keys);
  const { file } = grid;
  const headerIndex = findHeader(grid, keys);
  if (headerIndex < 0) throw new InputError([{ file, problem: 'the file is empty', cure: 'Give a table of delays' }]);
  const header = grid.rows[headerIndex].map(cleanCell);
  const categoryColumn = mapping.categoryColumn ?? header.find((name) => headerKey(name) === 'category');
  if (categoryColumn !== undefined) named.push(categoryColumn);
  const faults = new FaultList();
  const source = { file, row: headerIndex + 1 };
  const places = new Map(named.map((name) => [name, findColumn(name, header, source, faults)]));
  const first = places.get(plan.measured[0]) as number;
  if (plan.measured.length === 1 && first >= 0 && plan.unit === undefined)
    faults.add(source, plan.measured[0], 'the name does not tell the unit', 'Give --unit min or --unit s');
  faults.throwIfAny();
  const rows = grid.rows
    .map((cells, index) => ({ row: index + 1, cells: cells.map(cleanCell) }))
    .filter(({ row, cells }) => row > source.row && cells.some(Boolean) && cells[first] !== header[first])
    .filter(({ row, cells }) => !skipsTotal(cells, { file, row }, warnings));
  const isNumber = (row: number, column: number): boolean => grid.numbers?.has(cellKey(row - 1, column)) ?? false;
  const texts = rows.map(({ row, cells }) => (isNumber(row, first) ? '' : (cells[first] ?? '')));
  const style = numberStyle(texts, grid.delimiter);
  const styleOf: Sheet['styleOf'] = (row, column) =>
    isNumber(row, places.get(column) as number) ? NUMBER_CELL : style;
  return { file, rows, width: header.length, places, categoryColumn, styleOf };
}

/** The delay in seconds, or what is wrong and in which of the cells. */
function delayOf(cells: string[], unit: number, styles: NumberStyle[]): number | [BadCell, number] {
  if (cells.length === 1) {
    const value = spreadsheetError(cells[0]) ?? parseNumber(cells[0], styles[0]);
    return value instanceof BadCell ? [value, 0] : value * unit;
  }
  const [planned, actual] = cells.map(
    (cell, place) => spreadsheetError(cell) ?? mangledTime(cell, styles[place].isNumberCell) ?? parseObservedTime(cell),
  );
  if (planned instanceof BadCell) return [planned, 0];
  const delay = actual instanceof BadCell ? actual : delayBetween(planned, actual);
  return delay instanceof BadCell ? [delay, 1] : delay;
}

const isSame = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

/** Observed delays by category. Every row is either used, or counted in `leftOut`, or a fault. */
export function readObservations(files: FileSystem, path: string, mapping: ObservationMapping = {}): Observations {
  const [faults, warnings] = [new FaultList(), new FaultList()];
  const plan = planObservations(mapping, faults);
  faults.throwIfAny();
  const { file, rows, width, places, categoryColumn, styleOf } = readSheet(files, path, mapping, plan, warnings);
  const cellOf = (cells: string[], column: string): string => cells[places.get(column) as number] ?? '';
  const demands = [...groupBy(plan.where, (each) => (each.equal ? places.get(each.column) : each)).values()];
  for (const { option, column, value } of [...plan.where, ...plan.cancelled]) {
    const known = new Set(rows.map(({ cells }) => cellOf(cells, column)));
    if (value === '' || [...known].some((cell) => isSame(cell, value))) continue;
    warnings.add({ file }, column, `no row has "${value}"`, suggest(value, known, `Check --${option}`));
  }

  const byCategory = new Map<string | undefined, number[]>();
  const leftOut = new Map<LeftOut['reason'], LeftOut>();
  let faulty = 0;
  const far: number[] = [];
  const actualClocks: number[] = [];
  for (const { row, cells } of rows) {
    const leave = (reason: LeftOut['reason']): number =>
      getOrCreate(leftOut, reason, () => ({ reason, rows: 0, first_row: row })).rows++;
    const refuse = (
      column: string | undefined,
      problem: string | BadCell['problem'],
      cure: string | BadCell['cure'],
    ): void => {
      if (++faulty <= MOST_FAULTS) faults.add({ file, row }, column, problem, cure);
    };
    const holds = ({ column, value, equal }: Condition): boolean => isSame(cellOf(cells, column), value) === equal;
    const measured = plan.measured.map((column) => cellOf(cells, column));
    const category = categoryColumn === undefined ? undefined : cellOf(cells, categoryColumn);
    const failed = spreadsheetError(category ?? '');
    if (cells.slice(width).some(Boolean))
      refuse(
        undefined,
        'the row has more cells than the header',
        isWorkbook(path) ? 'Give the column a name' : 'Put quotation marks round a cell with the separator',
      );
    else if (!demands.every((alternatives) => alternatives.some(holds))) leave('filtered');
    else if (plan.cancelled.some(holds)) leave('cancelled');
    else if (measured.some((cell) => NOT_RECORDED.test(cell))) leave('missing');
    else if (category === '') leave('no-category');
    else if (failed) refuse(categoryColumn, failed.problem, failed.cure);
    else {
      const delay = delayOf(
        measured,
        plan.unit ?? 1,
        plan.measured.map((column) => styleOf(row, column)),
      );
      if (Array.isArray(delay)) {
        const [{ problem, cure }, place] = delay;
        refuse(plan.measured[place], problem, `${cure}. If it marks a cancelled train, give --cancelled COLUMN=VALUE`);
      } else if (delay > (mapping.ignoreAbove ?? Infinity) * MINUTE) leave('too-late');
      else if (delay > DAY)
        refuse(plan.measured.at(-1), 'the delay is more than a day', 'Check it and its unit, or give --ignore-above');
      else {
        if (Math.abs(delay) > 6 * HOUR) far.push(row);
        const actual = measured.length > 1 && parseObservedTime(measured[1]);
        if (actual && !(actual instanceof BadCell)) actualClocks.push(actual.clock);
        getOrCreate(byCategory, category, () => []).push(delay);
      }
    }
  }
  if (faulty > MOST_FAULTS)
    throw new InputError([
      ...faults.all,
      { file, problem: `${faulty - MOST_FAULTS} more rows have faults`, cure: 'Mend those above, and run again' },
    ]);
  faults.throwIfAny();
  if (byCategory.size === 0) {
    const reasons = [...leftOut.values()].map(({ reason, rows }) => `${rows} ${english(leftOutBecause(reason))}`);
    const problem = `no row has a delay to use (${reasons.join(', ') || 'there is only a header'})`;
    throw new InputError([{ file, problem, cure: 'Check the file and the flags' }, ...warnings.all]);
  }
  if (far.length > 0) {
    const problem = `the train is more than 6 hours off its time (rows like this: ${far.length})`;
    warnings.add(
      { file, row: far[0] },
      undefined,
      problem,
      'Check the dates and the unit; such rows are used as they are',
    );
  }
  const names = [...byCategory.keys()].filter((name) => name !== undefined);
  for (const alike of groupBy(names, (name) => headerKey(name.normalize('NFKC'))).values())
    if (alike.length > 1)
      warnings.add(
        { file },
        categoryColumn,
        `"${alike.join('", "')}" are kept apart`,
        'If they are one, spell it one way',
      );
  const steps = [...byCategory.values()].map(resolutionOf);
  if (actualClocks.length > 0 && resolutionOf(actualClocks) === MINUTE && steps.some((step) => step < MINUTE)) {
    const problem = 'actual times are whole minutes and planned ones finer, so delays are less exact than their step';
    warnings.add({ file }, plan.measured[1], problem, 'Expect a test of fit to be too harsh');
  }
  return {
    file: path,
    rows: rows.length,
    categories: [...byCategory].map(([category, delays]) => ({
      category,
      delays,
      resolution: mapping.resolution ?? resolutionOf(delays),
    })),
    leftOut: [...leftOut.values()],
    warnings: warnings.all.map(faultMessage),
  };
}
