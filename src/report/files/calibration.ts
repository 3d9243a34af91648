import type { CalibrateResult, DelayRuleRow } from '../../core/study/calibrate/result.js';
import type { Table } from '../../formats/tables/csv-dialect.js';
import { csvOf, type Files, toJson } from './tables.js';

export function delayTable(delays: DelayRuleRow[]): Table {
  const columns = Object.keys(delays[0]).filter((column) =>
    delays.some((row) => row[column as keyof typeof row] !== undefined),
  );
  return csvOf(
    columns,
    delays.map((row) => ({ ...row, values_min: row.values_min?.split(' ').map(Number) })),
  );
}

export function calibrationFiles(result: CalibrateResult): Files {
  return { 'delays.csv': delayTable(result.delays), 'calibration.json': toJson(result) };
}
