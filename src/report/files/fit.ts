import type { FitResult } from '../../core/delays/fit/result.js';
import { csvOf, type Files, toJson } from './tables.js';

const COLUMNS = ['kind', 'category', 'probability', 'distribution', 'mean_min', 'shape', 'values_min'];

export function fitFiles(result: FitResult): Files {
  const rows = result.categories.map((fit) => ({ ...fit, kind: result.kind }));
  const columns = rows.some(({ point }) => point !== undefined) ? [...COLUMNS, 'point', 'towards'] : COLUMNS;
  return { 'delays.csv': csvOf(columns, rows), 'fit.json': toJson(result) };
}
