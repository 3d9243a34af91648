import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { optionError } from '../../core/model/faults.js';
import type { ImportResult } from '../../formats/scenario/imported.js';
import type { ScenarioData } from '../../formats/scenario/load.js';
import { TABLE_NAMES } from '../../formats/scenario/tables.js';
import type { CsvDialect } from '../../formats/tables/csv-dialect.js';
import { writeFiles } from '../../node/write.js';
import { bulleted, printable, type Terminal, wrap } from '../terminal/text.js';
import { csvOf } from './tables.js';

export const IMPORT_NOTES = 'import-notes.md';
const SETTINGS = 'scenario.yaml';
const TABLE_FILES = TABLE_NAMES.map((name) => `${name}.csv`);
const MOST_PRINTED = 12;

export interface ScenarioWriteOptions {
  /** Replace the files of a scenario that is already in the folder. */
  force?: boolean;
  csv?: CsvDialect;
}

/** Each setting's comment, and the example that is shown if it is not set. */
const SETTING_COMMENTS: [key: keyof ScenarioData, comment: string, example?: string][] = [
  ['format', 'The version of the scenario format.'],
  ['name', 'The title of the report.'],
  ['window', 'Count only the trains that start in this time. The others still run.', '06:00-09:00'],
  ['period_min', 'The whole timetable repeats after this time.'],
  ['running_margin_pct', 'For trains without a vehicle: the share of the running time that is slack.', '5'],
  ['punctuality_min', 'A train is punctual up to this delay at its last point.', '5'],
  ['notes', 'Printed with every result. Remove a note once you have put right what it says.'],
  ['note_messages', 'Lets a report translate the notes above. Leave it as it is when you change or remove a note.'],
];

function settingsText(data: ScenarioData): string {
  const settings = { format: 1, ...data };
  const blocks = SETTING_COMMENTS.flatMap(([key, comment, example]) => {
    if (settings[key] !== undefined) return `# ${comment}\n${stringify({ [key]: settings[key] }, { lineWidth: 110 })}`;
    return example ? `# ${comment}\n# ${key}: ${example}\n` : [];
  });
  return [`# Made by knockon import. ${IMPORT_NOTES} lists what was assumed and what was left out.\n`, ...blocks].join(
    '\n',
  );
}

function notesText({ summary, assumptions, omissions }: ImportResult): string {
  const list = (items: string[]): string =>
    (items.length > 0 ? items : ['Nothing.'])
      .map((item) => `- ${item.replace(/\s+/g, ' ').replace(/[<[]/g, '\\$&')}\n`)
      .join('');
  return `# Import notes\n\n${list(summary)}\n## Assumed\n\n${list(assumptions)}\n## Left out\n\n${list(omissions)}`;
}

/** The files of a scenario folder. A table has the columns that some row fills in. */
export function scenarioFiles(result: ImportResult, dialect: CsvDialect = 'standard'): Record<string, string> {
  const files: Record<string, string> = { [SETTINGS]: settingsText(result.scenario) };
  for (const name of TABLE_NAMES) {
    const rows: Record<string, unknown>[] = result.scenario[name] ?? [];
    const named = [...new Set(rows.flatMap(Object.keys))];
    const columns = named.filter((column) => rows.some((row) => row[column] !== undefined));
    if (rows.length > 0) files[`${name}.csv`] = csvOf(columns, rows).toString(dialect);
  }
  return { ...files, [IMPORT_NOTES]: notesText(result) };
}

/** Any table in the folder would become part of the new scenario, so each counts as in the way. */
export function refuseToOverwrite(folder: string, { force }: ScenarioWriteOptions): void {
  const there = [SETTINGS, IMPORT_NOTES, ...TABLE_FILES].filter((name) => existsSync(join(folder, name)));
  if (force || there.length === 0) return;
  const cure = 'Choose another folder with --out, or give --force to replace the files';
  throw optionError(folder, `the folder already holds ${there.join(', ')}`, cure);
}

/** Writes a scenario folder, all or none. Returns the tables that were there and stay, as the import has none such. */
export function writeScenario(result: ImportResult, folder: string, options: ScenarioWriteOptions = {}): string[] {
  refuseToOverwrite(folder, options);
  const files = scenarioFiles(result, options.csv);
  writeFiles(folder, files, { replaceInput: true });
  return TABLE_FILES.filter((name) => !(name in files) && existsSync(join(folder, name)));
}

export function formatImport({ summary, assumptions, omissions }: ImportResult, terminal: Terminal): string {
  return [
    ...summary.flatMap((sentence) => wrap(printable(sentence), terminal)),
    ...bulleted('Assumed', assumptions, terminal, 2 * MOST_PRINTED, IMPORT_NOTES),
    ...bulleted('Left out', omissions, terminal, MOST_PRINTED, IMPORT_NOTES),
  ].join('\n');
}
