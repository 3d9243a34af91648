import { message } from '../../../core/messages/message.js';
import { DEFAULT_CATEGORIES } from '../../../core/model/defaults.js';
import type { FaultList, Source } from '../../../core/model/faults.js';
import { suggestion } from '../../../core/model/suggest.js';
import { columnsOf, findHeader, type Grid, headerKey } from '../../tables/table.js';
import { TABLES, type TableName, type Tables } from '../tables.js';

// Unknown tables and columns have always been ignored, so an older scenario may hold a user's own under a name that the
// format has since taken. It must still open.

const ADDED_TABLES: TableName[] = ['routes', 'least-times'];

/** True, with a warning, for a table of an added name that has no more than half of the required columns. */
export function isNamesakeTable(name: TableName, grid: Grid, warnings: FaultList): boolean {
  if (!ADDED_TABLES.includes(name)) return false;
  const columns = Object.keys(TABLES[name].required);
  const header = grid.rows[findHeader(grid, columnsOf(TABLES[name]))]?.map(headerKey) ?? [];
  if (2 * columns.filter((column) => header.includes(column)).length > columns.length) return false;
  warnings.add(
    { file: grid.file },
    undefined,
    message('assemble.namesake-table'),
    message('assemble.namesake-table.cure', { columns }),
  );
  return true;
}

/** Blanks an added column of which no cell holds a name that it could refer to, with a warning. */
export function blankNamesakeColumns(tables: Tables, warnings: FaultList): void {
  const blank = <Column extends string>(
    rows: ({ source: Source } & Partial<Record<Column, string>>)[],
    column: Column,
    known: Set<string>,
  ): void => {
    const filled = rows.filter((row) => row[column] !== undefined);
    if (filled.length === 0 || filled.some((row) => known.has(row[column] as string))) return;
    const name = filled[0][column] as string;
    const cure = suggestion(name, known, message('assemble.namesake-column.cure'));
    warnings.add(filled[0].source, column, message('assemble.namesake-column', { name }), cure);
    for (const row of filled) delete row[column];
  };
  const lines = new Set(tables.points.map(({ line }) => line));
  for (const rows of [tables.timetable, tables.headways, tables['headway-types']]) blank(rows, 'line', lines);
  const points = new Set(tables.points.map(({ point }) => point));
  for (const column of ['towards', 'to'] as const) blank(tables.delays, column, points);
  const categories =
    tables.categories.length > 0
      ? tables.categories.map(({ category }) => category)
      : DEFAULT_CATEGORIES.map(({ name }) => name);
  blank(tables.speeds, 'category', new Set(categories));
}
