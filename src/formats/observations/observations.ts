import { type LeftOut, leftOutBecause, type Observations, resolutionOf } from '../../core/delays/fit/observed.js';
import { type Message, message } from '../../core/messages/message.js';
import { getOrCreate, groupBy } from '../../core/model/collections.js';
import { FaultList, faultAt, faultMessage, InputError, inputError } from '../../core/model/faults.js';
import { suggestion } from '../../core/model/suggest.js';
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
  if (headerIndex < 0) throw inputError({ file }, message('file.empty'), message('observations.give-table'));
  const header = grid.rows[headerIndex].map(cleanCell);
  const categoryColumn = mapping.categoryColumn ?? header.find((name) => headerKey(name) === 'category');
  if (categoryColumn !== undefined) named.push(categoryColumn);
  const faults = new FaultList();
  const source = { file, row: headerIndex + 1 };
  const places = new Map(named.map((name) => [name, findColumn(name, header, source, faults)]));
  const first = places.get(plan.measured[0]) as number;
  if (plan.measured.length === 1 && first >= 0 && plan.unit === undefined)
    faults.add(
      source,
      plan.measured[0],
      message('observations.no-unit'),
      message('option.give-either', { one: '--unit min', other: '--unit s' }),
    );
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
    warnings.add(
      { file },
      column,
      message('observations.value-absent', { value }),
      suggestion(value, known, message('observations.check-option', { option })),
    );
  }

  const byCategory = new Map<string | undefined, number[]>();
  const leftOut = new Map<LeftOut['reason'], LeftOut>();
  let faulty = 0;
  const far: number[] = [];
  const actualClocks: number[] = [];
  for (const { row, cells } of rows) {
    const leave = (reason: LeftOut['reason']): number =>
      getOrCreate(leftOut, reason, () => ({ reason, rows: 0, first_row: row })).rows++;
    const refuse = (column: string | undefined, problem: Message, cure: Message): void => {
      if (++faulty <= MOST_FAULTS) faults.add({ file, row }, column, problem, cure);
    };
    const holds = ({ column, value, equal }: Condition): boolean => isSame(cellOf(cells, column), value) === equal;
    const measured = plan.measured.map((column) => cellOf(cells, column));
    const category = categoryColumn === undefined ? undefined : cellOf(cells, categoryColumn);
    const failed = spreadsheetError(category ?? '');
    if (cells.slice(width).some(Boolean))
      refuse(
        undefined,
        message('observations.extra-cells'),
        isWorkbook(path) ? message('observations.name-column') : message('observations.quote-cell'),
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
        refuse(plan.measured[place], problem, message('observations.or-cancelled', { cure }));
      } else if (delay > (mapping.ignoreAbove ?? Infinity) * MINUTE) leave('too-late');
      else if (delay > DAY)
        refuse(plan.measured.at(-1), message('observations.over-a-day'), message('observations.check-delay'));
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
      faultAt(
        { file },
        undefined,
        message('observations.more-faults', { count: faulty - MOST_FAULTS }),
        message('observations.mend-first'),
      ),
    ]);
  faults.throwIfAny();
  if (byCategory.size === 0) {
    const reasons = [...leftOut.values()].map(({ reason, rows }) =>
      message('observations.left-out', { rows, reason: leftOutBecause(reason) }),
    );
    const problem = message('observations.none-usable', {
      reasons: reasons.length > 0 ? reasons : message('observations.only-header'),
    });
    throw new InputError([faultAt({ file }, undefined, problem, message('observations.check-file')), ...warnings.all]);
  }
  if (far.length > 0) {
    const problem = message('observations.far-off', { count: far.length });
    warnings.add({ file, row: far[0] }, undefined, problem, message('observations.check-dates'));
  }
  const names = [...byCategory.keys()].filter((name) => name !== undefined);
  for (const alike of groupBy(names, (name) => headerKey(name.normalize('NFKC'))).values())
    if (alike.length > 1)
      warnings.add(
        { file },
        categoryColumn,
        message('observations.kept-apart', { names: alike.map((name) => message('observations.quoted', { name })) }),
        message('observations.spell-alike'),
      );
  const steps = [...byCategory.values()].map(resolutionOf);
  if (actualClocks.length > 0 && resolutionOf(actualClocks) === MINUTE && steps.some((step) => step < MINUTE)) {
    const problem = message('observations.coarse-times');
    warnings.add({ file }, plan.measured[1], problem, message('observations.harsh-test'));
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
