import { message } from '../../core/messages/message.js';
import { FaultList, inputError } from '../../core/model/faults.js';
import type { Scenario } from '../../core/model/scenario.js';
import { suggestion } from '../../core/model/suggest.js';
import type { FileSystem } from '../bytes/file-system.js';
import { columnsOf, type Findings, type Grid } from '../tables/table.js';
import { assemble } from './assemble/assemble.js';
import { type RawScenario, readFolder } from './folder.js';
import { readSettings, type Settings } from './settings.js';
import { TABLE_NAMES, TABLES, type TableName } from './tables.js';

type Cell = string | number | boolean | null | undefined;

/** A row with the columns, units and keywords of the CSV table of that name. */
export type RowData<Name extends TableName> = { [Column in keyof (typeof TABLES)[Name]['required']]: Cell } & {
  [Column in keyof (typeof TABLES)[Name]['optional']]?: Cell;
};

/** A scenario as objects: the settings of scenario.yaml, and an array of rows for each table. */
export type ScenarioData = Omit<Settings, 'extends' | 'encoding'> & { [Name in TableName]?: RowData<Name>[] };

const newFindings = (): Findings => ({ faults: new FaultList(), warnings: new FaultList() });

/** Reads a scenario's folder or workbook. Throws an InputError with every fault in it. */
export function loadScenario(files: FileSystem, path: string): Scenario {
  const findings = newFindings();
  return assemble(readFolder(files, path, findings), findings);
}

function gridOf(name: TableName, rows: unknown): Grid {
  if (!Array.isArray(rows) || rows.some((row) => typeof row !== 'object' || row === null)) {
    throw inputError({ file: name }, message('objects.not-rows'), message('objects.pass-array'));
  }
  const header = [...new Set([...columnsOf(TABLES[name]), ...rows.flatMap(Object.keys)])];
  return { file: name, rows: [header, ...rows.map((row) => header.map((column) => String(row[column] ?? '')))] };
}

/** Makes a scenario from objects, with the checks of a folder. In faults, a table's first object is row 2. */
export function createScenario(data: ScenarioData): Scenario {
  const findings = newFindings();
  const source = { file: 'scenario' };
  const grids: RawScenario['grids'] = {};
  const values: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(data)) {
    const table = TABLE_NAMES.find((name) => name === key);
    if (value === undefined) continue;
    if (table) grids[table] = gridOf(table, value);
    else if (Array.isArray(value) && key !== 'notes' && key !== 'note_messages')
      findings.faults.add(
        source,
        undefined,
        message('objects.unknown-table', { table: key }),
        suggestion(key, TABLE_NAMES, message('objects.remove-table')),
      );
    else if (key === 'extends')
      findings.faults.add(source, undefined, message('extends.in-objects'), message('extends.spread'));
    else values[key] = value;
  }
  const settings = readSettings(values, () => source, findings.faults);
  return assemble({ pathOf: (name) => name, settings, grids }, findings);
}
