import { message } from '../../core/messages/message.js';
import { FaultList, inputError } from '../../core/model/faults.js';
import type { FileSystem } from '../bytes/file-system.js';
import { readUserText } from '../bytes/files.js';
import type { NumberStyle } from '../tables/cells.js';
import { parseCsv } from '../tables/csv.js';
import { cellKey, cleanCell, findHeader, headerKey, NUMBER_CELL, numberStyle, skipsTotal } from '../tables/table.js';
import { isWorkbook, readWorkbookTable } from '../xlsx/workbook.js';
import {
  findColumn,
  type Label,
  labelsOf,
  type Measure,
  measuresOf,
  type ObservationMapping,
  type ObservationPlan,
  USUAL_COLUMNS,
} from './columns.js';

export interface Sheet {
  /** With the sheet, for a workbook. */
  file: string;
  header: string[];
  headerRow: number;
  rows: { row: number; cells: string[] }[];
  /** The place of each column that is read. */
  places: Map<string, number>;
  labels: Partial<Record<Label, string>>;
  measures: Measure[];
  styleOf(row: number, column: string): NumberStyle;
}

/** Formats in which railways also publish, by how they start. */
const NOT_TABLES = { JSON: /^\s*(\[\s*[[{\]]|\{\s*")/, XML: /^\s*<[?!a-z]/i };

function readText(files: FileSystem, path: string, warnings: FaultList): string {
  const text = readUserText(files, path, warnings);
  for (const [format, start] of Object.entries(NOT_TABLES))
    if (start.test(text))
      throw inputError({ file: path }, message('records.not-a-table', { format }), message('records.not-a-table.cure'));
  return text;
}

/** Finds the header, the columns to read and the rows under them. */
export function readSheet(
  files: FileSystem,
  path: string,
  mapping: ObservationMapping,
  plan: ObservationPlan,
  warnings: FaultList,
): Sheet {
  const columnsOf = (measures: Measure[]): string[] =>
    measures.flatMap(({ delay, planned, actual }) => [delay, planned, actual]).filter((name) => name !== undefined);
  const flagged = [
    ...[...plan.where, ...plan.cancelled].map(({ column }) => column),
    ...Object.values(labelsOf(mapping, [])).filter((name) => name !== undefined),
  ];
  const keys = [...columnsOf(measuresOf(mapping, [])), ...flagged, ...USUAL_COLUMNS].map(headerKey);
  const grid = isWorkbook(path)
    ? readWorkbookTable(files, path, keys, warnings)
    : parseCsv(path, readText(files, path, warnings), keys);
  const { file } = grid;
  const headerIndex = findHeader(grid, keys);
  if (headerIndex < 0) throw inputError({ file }, message('file.empty'), message('observations.give-table'));
  const header = grid.rows[headerIndex].map(cleanCell);
  const [labels, measures] = [labelsOf(mapping, header), measuresOf(mapping, header)];
  const faults = new FaultList();
  const source = { file, row: headerIndex + 1 };
  const needed = [...columnsOf(measures), ...flagged, ...(labels.category === undefined ? [] : [labels.category])];
  const places = new Map(needed.map((name) => [name, findColumn(name, header, source, faults)]));
  for (const name of Object.values(labels))
    if (name !== undefined && !places.has(name)) places.set(name, header.indexOf(name));
  for (const { delay, unit } of measures)
    if (delay !== undefined && (places.get(delay) as number) >= 0 && unit === undefined)
      faults.add(
        source,
        delay,
        message('observations.no-unit'),
        message('option.give-either', { one: '--unit min', other: '--unit s' }),
      );
  faults.throwIfAny();
  const first = places.get(needed[0]) as number;
  const rows = grid.rows
    .map((cells, index) => ({ row: index + 1, cells: cells.map(cleanCell) }))
    .filter(({ row, cells }) => row > source.row && cells.some(Boolean) && cells[first] !== header[first])
    .filter(({ row, cells }) => !skipsTotal(cells, { file, row }, warnings));
  const isNumber = (row: number, column: number): boolean => grid.numbers?.has(cellKey(row - 1, column)) ?? false;
  const texts = measures.flatMap(({ delay, planned }) => {
    const place = places.get((delay ?? planned) as string) as number;
    return rows.map(({ row, cells }) => (isNumber(row, place) ? '' : (cells[place] ?? '')));
  });
  const style = numberStyle(texts, grid.delimiter);
  const styleOf: Sheet['styleOf'] = (row, column) =>
    isNumber(row, places.get(column) as number) ? NUMBER_CELL : style;
  return { file, header, headerRow: source.row, rows, places, labels, measures, styleOf };
}
