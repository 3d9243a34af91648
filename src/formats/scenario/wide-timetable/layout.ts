import { getOrCreate } from '../../../core/model/collections.js';
import { cleanCell, findHeader, type Grid, headerKey } from '../../tables/table.js';
import { rowLabel, rowMarker } from './cells.js';

/** A station's row of the sheet, from 0. Without a marker, it holds a time. */
export interface StationRow {
  row: number;
  marker?: string;
}

export interface Station {
  /** The point's code, or the text as it stands if no point has it. */
  point: string;
  rows: StationRow[];
}

export interface Layout {
  rows: string[][];
  header: number;
  stationColumn: number;
  firstTrainColumn: number;
  /** The codes that a code or a full name may mean. */
  codes: Map<string, Set<string>>;
}

const ROWS_SEARCHED = 60;
const LABEL_COLUMNS = [0, 1, 2];

function codesOf(points: Grid | null | undefined): Layout['codes'] {
  const codes: Layout['codes'] = new Map();
  if (!points) return codes;
  const headerIndex = findHeader(points, ['line', 'point', 'km', 'name']);
  const header = (points.rows[headerIndex] ?? []).map(headerKey);
  const pairs = points.rows
    .slice(headerIndex + 1)
    .map((cells) => ['point', 'name'].map((column) => cleanCell(cells[header.indexOf(column)])));
  for (const [code, name] of pairs) if (code && name) getOrCreate(codes, name, () => new Set()).add(code);
  for (const [code] of pairs) if (code) codes.set(code, new Set([code]));
  return codes;
}

/** The station and the marker of `Benešov dep`, `Benešov` or `dep`. */
export function splitLabel(cell: string, codes: Layout['codes']): [string, string | undefined] {
  const space = cell.lastIndexOf(' ');
  const marker = codes.has(cell) ? undefined : rowMarker(cell.slice(space + 1));
  return marker ? [cell.slice(0, Math.max(0, space)), marker] : [cell, undefined];
}

/** Where the parts of a wide timetable are; undefined if the grid has one row for each call, or is neither. */
export function findLayout(grid: Grid, points: Grid | null | undefined): Layout | undefined {
  const top = grid.rows.slice(0, ROWS_SEARCHED).map((cells) => cells.map(cleanCell));
  const isLongHeader = (cells: string[]): boolean => {
    const [keys, markers] = [cells.map(headerKey), cells.map(rowMarker)];
    const hasTimes = markers.includes('arrival') && markers.includes('departure');
    const hasNames = keys.includes('train') && keys.includes('point');
    return hasNames || (hasTimes && !cells.some((cell) => /\d[:. ]\d\d/.test(cell)));
  };
  if (top.some(isLongHeader)) return undefined;

  const codes = codesOf(points);
  const isPoint = (cell = ''): boolean => codes.has(splitLabel(cell, codes)[0]);
  const counts = LABEL_COLUMNS.map((column) => top.filter((cells) => isPoint(cells[column])).length);
  const labelled = LABEL_COLUMNS.find((column) => top.some((cells) => rowLabel(cells[column]) === 'point'));
  const stationColumn = labelled ?? counts.indexOf(Math.max(...counts));
  if (labelled === undefined && counts[stationColumn] === 0) return undefined;

  const firstStation = top.findIndex((cells) => isPoint(cells[stationColumn]));
  const body = top.slice(Math.max(0, firstStation));
  const isBeside = (column: number): boolean =>
    top.some((cells) => /^(km|name)$/i.test(cells[column] ?? '')) ||
    body.some((cells) => isPoint(cells[stationColumn]) && rowMarker(cells[column]));
  let firstTrainColumn = stationColumn + 1;
  while (firstTrainColumn < stationColumn + 4 && isBeside(firstTrainColumn)) firstTrainColumn++;

  const above = top.slice(0, firstStation < 0 ? undefined : firstStation).map((cells) => {
    const labels = cells.slice(0, firstTrainColumn);
    if (!cells.slice(firstTrainColumn).some(Boolean)) return undefined;
    // Anything but kilometres to the left of the stations is more likely the trains of a misspelt long header.
    if (labels.slice(0, stationColumn).some((cell) => cell && !/^km$/i.test(cell) && !rowLabel(cell))) return undefined;
    return labels.map(rowLabel).find(Boolean) ?? (labels[stationColumn] ? 'other' : 'blank');
  });
  // The corner may hold anything, such as the line's name, if only one row can be that of the trains.
  const others = above.filter((label) => label === 'other').length === 1 ? ['other'] : [];
  const header = ['train', 'point', 'blank', ...others]
    .map((label) => above.lastIndexOf(label))
    .find((row) => row >= 0);
  if (
    header === undefined ||
    top[header].slice(firstTrainColumn).some((cell) => /^(arr|dep)/.test(rowMarker(cell) ?? '') && cell.length > 2)
  )
    return undefined;
  return { rows: grid.rows.map((cells) => cells.map(cleanCell)), header, stationColumn, firstTrainColumn, codes };
}
