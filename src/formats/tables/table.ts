import { type Message, message } from '../../core/messages/message.js';
import type { FaultList, Source } from '../../core/model/faults.js';
import { nearestName } from '../../core/model/suggest.js';
import { BadCell, type CellParser, type NumberStyle, spreadsheetError, text } from './cells.js';

/** A table's cells as text, before anything is known of their meaning. */
export interface Grid {
  file: string;
  rows: string[][];
  /** Absent where the cells did not come from CSV text. */
  delimiter?: string;
  /** The cells, by `cellKey`, that a workbook holds as numbers. Their point is always decimal. */
  numbers?: Set<number>;
  /** Where each row came from, if the user's file is laid out otherwise. */
  sources?: Source[];
}

/** A table put together from several files, each read in its own dialect. Its `rows` hold only the header. */
export interface MergedGrid extends Grid {
  parsed: object[];
}

/** The most that a spreadsheet has. */
export const SHEET_COLUMNS = 16_384;
export const cellKey = (row: number, column: number): number => row * SHEET_COLUMNS + column;
export const NUMBER_CELL: NumberStyle = { decimalPoint: true, decimalComma: false, isNumberCell: true };

export const sourceOf = ({ file, sources }: Grid, index: number): Source =>
  sources?.[index] ?? { file, row: index + 1 };

type Parsers = Record<string, CellParser<unknown>>;
type Values<Columns extends Parsers> = { [Name in keyof Columns]: Exclude<ReturnType<Columns[Name]>, BadCell> };

export interface TableSpec<Required extends Parsers = Parsers, Optional extends Parsers = Parsers> {
  required: Required;
  optional: Optional;
}

/**
 * A parsed row. In a `faulty` one, any value may be missing: it is kept only so that its name still counts as known,
 * and one slip does not show as many faults.
 */
export type Row<Spec extends TableSpec> = Values<Spec['required']> &
  Partial<Values<Spec['optional']>> & { source: Source; faulty: boolean };

/** Faults stop a run; warnings go with its result. */
export interface Findings {
  faults: FaultList;
  warnings: FaultList;
}

export function columnsOf(spec: TableSpec): string[] {
  return [...Object.keys(spec.required), ...Object.keys(spec.optional)];
}

/** `Length m`, `LENGTH_M` and `length (m)` all name the column length_m. */
export function headerKey(cell: string): string {
  // Unicode's classes are slow to compile and to match.
  return cell
    .toLowerCase()
    .replace(/[^ -~]/.test(cell) ? /[^\p{L}\p{N}]+/gu : /[^a-z0-9]+/g, ' ')
    .trim()
    .replaceAll(' ', '_');
}

const IS_CLEAN = /^[^\s=']+$/;

/** Also takes off the apostrophe that guards text such as `=1+1` in a spreadsheet, and its `="…"` form. */
export function cleanCell(cell: string | undefined): string {
  if (!cell || IS_CLEAN.test(cell)) return cell ?? '';
  const clean = cell.replace(/\s+/g, ' ').trim();
  return /^="(.*)"$/.exec(clean)?.[1] ?? clean.replace(/^'(?='*[=+\-@])/, '');
}

/** `# text` is a comment, but `#12,Be,06:00` may be a train, and `# line,point,km` a header. */
export function isComment(cells: string[], columns: readonly string[]): boolean {
  if (!/^#\s/.test(cells[0] ?? '') && !(cells.length === 1 && cells[0] === '#')) return false;
  return cells.length === 1 || !cells.every((cell) => columns.includes(headerKey(cell)));
}

const TOTAL = /^((\S+ )?(total|celkem|součet|gesamt|summe)|totals|subtotal|mezisoučet|gesamtergebnis|sum:):?$/i;

/** Whether a row is a spreadsheet's sum of the others, in which case the user is told that it is left out. */
export function skipsTotal(cells: string[], source: Source, warnings: FaultList): boolean {
  const label = cells.find(Boolean) ?? '';
  if (!TOTAL.test(label)) return false;
  warnings.add(source, undefined, message('tables.sum-row', { label }), message('tables.sum-row.cure'));
  return true;
}

export function findHeader(grid: Grid, columns: string[]): number {
  const known = grid.rows
    .slice(0, 30)
    .map((cells) => new Set(cells.map(headerKey).filter((key) => columns.includes(key))).size);
  const most = Math.max(0, ...known);
  return most > 0 ? known.indexOf(most) : grid.rows.findIndex((cells) => cells.some(cleanCell));
}

export function numberStyle(cells: string[], delimiter: string | undefined): NumberStyle {
  const shows = (mark: string): boolean => {
    const plainDecimal = new RegExp(`^[+-]?(0${mark}\\d+|\\d+${mark}(\\d{1,2}|\\d{4,})|\\d{4,}${mark}\\d+)$`);
    return cells.some((cell) => plainDecimal.test(cell));
  };
  const decimalPoint = shows('\\.');
  // Spreadsheets separate by semicolons exactly where the comma is the decimal mark.
  const bySemicolon = delimiter === ';' && !decimalPoint && cells.some((cell) => /^[+-]?\d+,\d+$/.test(cell));
  return { decimalPoint, decimalComma: shows(',') || bySemicolon };
}

/** Reports what is wrong with the header, and says whether the rows can be read by it. */
function checkHeader(names: string[], spec: TableSpec, source: Source, { faults, warnings }: Findings): boolean {
  const columns = columnsOf(spec);
  const unknown = names.filter((name) => name && !columns.includes(name));
  const missing = Object.keys(spec.required).filter((name) => !names.includes(name));
  for (const name of missing) {
    const near = nearestName(name, unknown);
    faults.add(
      source,
      name,
      message('tables.missing-column'),
      near ? message('tables.missing-column.cure-rename', { near, name }) : message('tables.missing-column.cure'),
    );
  }
  const absent = columns.filter((name) => !names.includes(name));
  for (const name of unknown) {
    const near = nearestName(name, absent) ?? absent.find((column) => column.startsWith(`${name}_`));
    if (near && missing.includes(near)) continue;
    const cure = near ? message('suggest.nearest', { name: near }) : message('tables.unknown-column.cure', { columns });
    warnings.add(source, name, message('tables.unknown-column'), cure);
  }
  const doubled = columns.filter((name) => names.indexOf(name) !== names.lastIndexOf(name));
  for (const name of doubled)
    faults.add(source, name, message('tables.doubled-column'), message('tables.doubled-column.cure'));
  return missing.length + doubled.length === 0;
}

/** The rows of a grid by the table's columns; undefined if its header is unusable. */
export function readTable<Spec extends TableSpec>(grid: Grid, spec: Spec, findings: Findings): Row<Spec>[] | undefined {
  if ('parsed' in grid) return grid.parsed as Row<Spec>[];
  const headerIndex = findHeader(grid, columnsOf(spec));
  if (headerIndex < 0) return [];
  const names = grid.rows[headerIndex].map(headerKey);
  if (!checkHeader(names, spec, sourceOf(grid, headerIndex), findings)) return undefined;

  const fields = Object.entries({ ...spec.required, ...spec.optional })
    .map(([name, parser]) => ({ name, parser, index: names.indexOf(name), required: name in spec.required }))
    .filter((field) => field.index >= 0);
  const body = grid.rows.slice(headerIndex + 1).map((cells) => cells.map(cleanCell));
  const numeric = fields.filter((field) => field.parser !== text);
  const isNumber = (index: number, column: number): boolean =>
    grid.numbers?.has(cellKey(headerIndex + 1 + index, column)) ?? false;
  const figures = new Set<string>();
  body.forEach((cells, row) => {
    numeric.forEach(({ index }) => {
      if (cells[index] && !isNumber(row, index)) figures.add(cells[index]);
    });
  });
  const style = numberStyle([...figures], grid.delimiter);

  const rows: Row<Spec>[] = [];
  body.forEach((cells, index) => {
    const isRepeatedHeader = fields.every((field) => headerKey(cells[field.index] ?? '') === field.name);
    if (isRepeatedHeader || !cells.some(Boolean)) return;
    const source = sourceOf(grid, headerIndex + 1 + index);
    if (!grid.sources && skipsTotal(cells, source, findings.warnings)) return;
    const row: Record<string, unknown> = { source, faulty: false };
    const report = (column: string | undefined, problem: Message, cure: Message): void => {
      findings.faults.add(source, column, problem, cure);
      row.faulty = true;
    };
    if (cells.slice(names.length).some(Boolean)) {
      const cure = grid.delimiter ? message('tables.surplus-cells.cure-csv') : message('tables.surplus-cells.cure');
      report(undefined, message('tables.surplus-cells'), cure);
    }
    fields.forEach(({ name, parser, index: column, required }) => {
      const cell = cells[column];
      const value = cell
        ? (spreadsheetError(cell) ?? parser(cell, isNumber(index, column) ? NUMBER_CELL : style))
        : undefined;
      if (value instanceof BadCell) report(name, value.problem, value.cure);
      else if (value === undefined && required)
        report(name, message('tables.empty-cell'), message('tables.empty-cell.cure'));
      else row[name] = value;
    });
    rows.push(row as Row<Spec>);
  });
  return rows;
}
