import type { CalibrateResult } from '../../core/study/calibrate/result.js';
import { csvOf, type Files, toJson } from './tables.js';

export function calibrationFiles(result: CalibrateResult): Files {
  const { delays } = result;
  const columns = Object.keys(delays[0]).filter((column) =>
    delays.some((row) => row[column as keyof typeof row] !== undefined),
  );
  return {
    'delays.csv': csvOf(
      columns,
      delays.map((row) => ({ ...row, values_min: row.values_min?.split(' ').map(Number) })),
    ),
    'calibration.json': toJson(result),
  };
}
