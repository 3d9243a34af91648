// What is worked out from observed delays.
import { checkFitOptions, fitObservations } from '../core/delays/fit/fit.js';
import type { FitOptions, FitResult } from '../core/delays/fit/result.js';
import { compile } from '../core/plan/compile.js';
import * as calibration from '../core/study/calibrate/calibrate.js';
import type { Calibration } from '../core/study/calibrate/records.js';
import { calibrateOn } from '../core/study/calibrate/records.js';
import type { Means } from '../core/study/jobs/batches.js';
import { observationsToFit } from '../core/study/records/for-fit.js';
import type { FileSystem } from '../formats/bytes/file-system.js';
import type { Label, ObservationMapping } from '../formats/observations/columns.js';
import { readRows } from '../formats/observations/records.js';
import { checkedPath, type ScenarioInMemory, validated } from './scenario.js';

export type FitRequest = ObservationMapping & FitOptions & { scenario?: ScenarioInMemory };
export type CalibrateRequest = calibration.CalibrateOptions & ObservationMapping & { observed?: string };

export function fit(files: FileSystem, file: string, options: FitRequest = {}): FitResult {
  const needs: Label[] = options.scenario !== undefined ? ['point', 'day'] : options.byPoint ? ['point'] : [];
  const records = readRows(files, checkedPath(file), options, needs);
  checkFitOptions(options);
  const model = options.scenario === undefined ? undefined : compile(validated(options.scenario));
  return fitObservations(observationsToFit(records, model, options), options);
}

export async function calibrate(
  files: FileSystem,
  scenario: ScenarioInMemory,
  options: CalibrateRequest = {},
  means: Pick<Means, 'executor'> = {},
): Promise<Calibration> {
  const { observed } = options;
  if (observed === undefined) return calibration.calibrate(validated(scenario), undefined, options, means);
  const records = readRows(files, checkedPath(observed), options);
  return calibrateOn(validated(scenario), records, options, means);
}
