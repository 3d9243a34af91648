// What is worked out from observed delays.
import { fitObservations } from '../core/delays/fit/fit.js';
import type { FitOptions, FitResult } from '../core/delays/fit/result.js';
import * as calibration from '../core/study/calibrate/calibrate.js';
import type { CalibrateResult } from '../core/study/calibrate/result.js';
import type { FileSystem } from '../formats/bytes/file-system.js';
import { type ObservationMapping, readObservations } from '../formats/observations/observations.js';
import { checkedPath, type ScenarioInMemory, validated } from './scenario.js';

export type FitRequest = ObservationMapping & FitOptions;
export type CalibrateRequest = calibration.CalibrateOptions & ObservationMapping & { observed?: string };

export function fit(files: FileSystem, file: string, options: FitRequest = {}): FitResult {
  return fitObservations(readObservations(files, checkedPath(file), options), options);
}

export async function calibrate(
  files: FileSystem,
  scenario: ScenarioInMemory,
  options: CalibrateRequest = {},
): Promise<CalibrateResult> {
  const { observed } = options;
  const observations = observed === undefined ? undefined : readObservations(files, checkedPath(observed), options);
  return calibration.calibrate(validated(scenario), observations, options);
}
