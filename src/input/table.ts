import type { FaultList, Source } from '../model/faults.js';
import { nearestName } from '../model/suggest.js';
import { BadCell, type CellParser, type NumberStyle, text } from './cells.js';

/** A table's cells as text, before anything is known of their meaning. */
export interface Grid {
  file: string;
  rows: string[][];
  /** Absent where the cells did not come from CSV text. */
  delimiter?: string;
}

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
  return cell
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .replaceAll(' ', '_');
}

/** Also takes off the apostrophe that guards text such as `=1+1` in a spreadsheet, and its `="…"` form. */
export function cleanCell(cell: string | undefined): string {
  const clean = (cell ?? '').replace(/\s+/g, ' ').trim();
  return /^="(.*)"$/.exec(clean)?.[1] ?? clean.replace(/^'(?='*[=+\-@])/, '');
}

export function findHeader(grid: Grid, columns: string[]): number {
  const known = grid.rows.slice(0, 30).map((cells) => cells.filter((cell) => columns.includes(headerKey(cell))).length);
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
    faults.add(source, name, 'the column is missing', near ? `Rename "${near}" to ${name}` : 'Add it to the header');
  }
  const absent = columns.filter((name) => !names.includes(name));
  for (const name of unknown) {
    const near = nearestName(name, absent) ?? absent.find((column) => column.startsWith(`${name}_`));
    if (near && missing.includes(near)) continue;
    const cure = near ? `Did you mean "${near}"?` : `The columns that count are ${columns.join(', ')}`;
    warnings.add(source, name, 'the column is not known, and is ignored', cure);
  }
  const doubled = columns.filter((name) => names.indexOf(name) !== names.lastIndexOf(name));
  for (const name of doubled) faults.add(source, name, 'the column appears twice', 'Remove or rename one');
  return missing.length + doubled.length === 0;
}

/** The rows of a grid by the table's columns; undefined if its header is unusable. */
export function readTable<Spec extends TableSpec>(grid: Grid, spec: Spec, findings: Findings): Row<Spec>[] | undefined {
  const { file } = grid;
  const headerIndex = findHeader(grid, columnsOf(spec));
  if (headerIndex < 0) return [];
  const names = grid.rows[headerIndex].map(headerKey);
  if (!checkHeader(names, spec, { file, row: headerIndex + 1 }, findings)) return undefined;

  const fields = Object.entries({ ...spec.required, ...spec.optional })
    .map(([name, parser]) => ({ name, parser, index: names.indexOf(name), required: name in spec.required }))
    .filter((field) => field.index >= 0);
  const body = grid.rows.slice(headerIndex + 1).map((cells) => cells.map(cleanCell));
  const numeric = fields.filter((field) => field.parser !== text);
  const style = numberStyle(
    body.flatMap((cells) => numeric.map((field) => cells[field.index] ?? '')),
    grid.delimiter,
  );

  const rows: Row<Spec>[] = [];
  body.forEach((cells, index) => {
    const isRepeatedHeader = fields.every((field) => headerKey(cells[field.index] ?? '') === field.name);
    if (isRepeatedHeader || !cells.some(Boolean)) return;
    const source: Source = { file, row: headerIndex + index + 2 };
    const row: Record<string, unknown> = { source, faulty: false };
    const report = (column: string | undefined, problem: string, cure: string): void => {
      findings.faults.add(source, column, problem, cure);
      row.faulty = true;
    };
    if (cells.slice(names.length).some(Boolean)) {
      const cure = 'Put quotation marks round text or a decimal comma that holds the separator';
      report(undefined, 'the row has more cells than the header', cure);
    }
    for (const { name, parser, index: column, required } of fields) {
      const value = cells[column] ? parser(cells[column], style) : undefined;
      if (value instanceof BadCell) report(name, value.problem, value.cure);
      else if (value === undefined && required) report(name, 'the cell is empty', 'Fill it in, or remove the row');
      else row[name] = value;
    }
    rows.push(row as Row<Spec>);
  });
  return rows;
}
