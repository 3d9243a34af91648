import { message } from '../core/messages/message.js';
import type { Language } from '../core/messages/wording.js';
import { optionError } from '../core/model/faults.js';
import type { ImportResult } from '../formats/scenario/imported.js';
import { TABLE_NAMES } from '../formats/scenario/tables.js';
import type { CsvDialect } from '../formats/tables/csv-dialect.js';
import { IMPORT_NOTES, SETTINGS, scenarioFiles } from '../report/files/scenario.js';
import { wordsOf } from '../report/language.js';
import { entriesLike } from './scenario-entries.js';
import { checkWritable, writeFiles } from './write.js';

const TABLE_FILES = TABLE_NAMES.map((name) => `${name}.csv`);

export interface ScenarioWriteOptions {
  /** Replace the files of a scenario that is already in the folder. */
  force?: boolean;
  csv?: CsvDialect;
  /** Of import-notes.md and the comments. Default `en`. */
  lang?: Language;
}

/** Any table in the folder would become part of the new scenario, so each counts as in the way. */
export function refuseToOverwrite(folder: string, { force }: ScenarioWriteOptions): void {
  checkWritable(folder);
  const there = entriesLike(folder, [SETTINGS, IMPORT_NOTES, ...TABLE_FILES]);
  if (force || there.length === 0) return;
  throw optionError(folder, message('cli.folder-holds', { files: there }), message('cli.choose-folder-or-force'));
}

/** Writes a scenario folder, all or none. Returns the tables that were there and stay, as the import has none such. */
export function writeScenario(result: ImportResult, folder: string, options: ScenarioWriteOptions = {}): string[] {
  refuseToOverwrite(folder, options);
  const files = scenarioFiles(result, wordsOf(options.lang), options.csv);
  writeFiles(folder, files);
  return entriesLike(
    folder,
    TABLE_FILES.filter((name) => !(name in files)),
  );
}
