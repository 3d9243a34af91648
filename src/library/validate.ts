import type { Means } from '../core/study/jobs/batches.js';
import type { ValidateOptions } from '../core/study/validate/result.js';
import * as validation from '../core/study/validate/validate.js';
import type { FileSystem } from '../formats/bytes/file-system.js';
import type { ObservationMapping } from '../formats/observations/columns.js';
import { readRecords } from '../formats/observations/records.js';
import { checkedPath, type ScenarioInMemory, validated } from './scenario.js';

export type ValidateRequest = ValidateOptions & ObservationMapping;

export async function validate(
  files: FileSystem,
  scenario: ScenarioInMemory,
  records: string,
  options?: ValidateRequest,
  means?: Means,
): Promise<validation.Validation> {
  return validation.validate(
    validated(scenario),
    readRecords(files, checkedPath(records), options ?? {}),
    options ?? {},
    means,
  );
}
