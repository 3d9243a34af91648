import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { FaultList, InputError } from '../model/faults.js';
import { LIMITS } from '../model/limits.js';
import { nearestName } from '../model/suggest.js';
import { parseCsv } from './csv.js';
import type { CodePage } from './decode.js';
import { listFolder, readUserText } from './files.js';
import { parseSettings, type Settings } from './settings.js';
import { columnsOf, type Findings, type Grid } from './table.js';
import { TABLE_NAMES, TABLES, type TableName } from './tables.js';

const SETTINGS_FILES = ['scenario.yaml', 'scenario.yml'];
const OTHER_TABLE_ENDINGS = ['xlsx', 'xls', 'ods', 'tsv', 'txt', 'csv.txt', 'csv.csv'];

/** A scenario as it was given. A table that exists but cannot be read is null. */
export interface RawScenario {
  /** What to name in a fault that belongs to no table. */
  origin: string;
  settings: Settings;
  grids: Partial<Record<TableName, Grid | null>>;
}

interface Layer {
  folder: string;
  settings: Settings;
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** The folder of a scenario given by its folder or its scenario.yaml. */
export function scenarioFolder(path: string): string {
  return SETTINGS_FILES.includes(basename(path)) ? dirname(path) : path;
}

function readSettingsFile(file: string, { faults, warnings }: Findings): Settings {
  // The file may name its own encoding, which can be read in any of them.
  const { encoding } = parseSettings(file, readUserText(file), new FaultList());
  return parseSettings(file, readUserText(file, warnings, encoding), faults);
}

/** The folder and those that it extends, the most basic first. */
function readLayers(folder: string, findings: Findings): Layer[] {
  const { faults } = findings;
  const layers: Layer[] = [];
  for (let next = folder; ; ) {
    const name = listFolder(next).find((entry) => SETTINGS_FILES.includes(entry.toLowerCase()));
    const file = join(next, name ?? SETTINGS_FILES[0]);
    const settings = name ? readSettingsFile(file, findings) : {};
    layers.unshift({ folder: next, settings });
    if (settings.extends === undefined) return layers;

    const written = settings.extends.replaceAll('\\', '/');
    const base = scenarioFolder(isAbsolute(written) ? written : join(next, written));
    const refuse = (problem: string, cure: string): InputError =>
      new InputError([...faults.all, { file, problem, cure }]);
    if (!isFolder(base))
      throw refuse(
        `extends names ${base}, which is not a folder`,
        'Give the path from this folder to the other scenario',
      );
    if (layers.some((layer) => realpathSync(layer.folder) === realpathSync(base))) {
      throw refuse(`extends leads in a circle, back to ${base}`, 'Remove extends from the most basic scenario');
    }
    if (layers.length > LIMITS.extendsDepth) {
      throw refuse(`extends goes more than ${LIMITS.extendsDepth} levels deep`, 'Merge some of the scenarios');
    }
    next = base;
  }
}

/** Reads and splits a CSV file, with a warning if its code page had to be guessed. */
export function readGrid(file: string, columns: string[], findings: Findings, encoding?: CodePage): Grid {
  return parseCsv(file, readUserText(file, findings.warnings, encoding), columns);
}

/** The tables of one folder. Warns of files that look like tables and would be passed over. */
function tablesIn(folder: string, { faults, warnings }: Findings): Map<TableName, string> {
  const files = new Map<TableName, string>();
  const entries = listFolder(folder).map((entry) => {
    const [stem, ...endings] = entry.toLowerCase().replaceAll('_', '-').split('.');
    const table = TABLE_NAMES.find((name) => name === stem);
    return { file: join(folder, entry), stem, table, ending: endings.join('.') };
  });
  for (const { file, table, ending } of entries) {
    if (!table || ending !== 'csv') continue;
    const twin = files.get(table);
    if (twin) faults.add({ file }, undefined, `${basename(twin)} is the same table`, 'Remove or rename one of the two');
    else files.set(table, file);
  }
  for (const { file, stem, table, ending } of entries) {
    const near = table ? undefined : nearestName(stem, TABLE_NAMES);
    if (near && ending === 'csv')
      warnings.add(
        { file },
        undefined,
        'no table has this name, so the file is ignored',
        `Did you mean "${near}.csv"?`,
      );
    if (table && !files.has(table) && OTHER_TABLE_ENDINGS.includes(ending))
      warnings.add({ file }, undefined, 'only CSV tables are read, so the file is ignored', `Save it as ${table}.csv`);
    if (stem === 'scenario' && /^ya?ml\.txt$/.test(ending))
      warnings.add({ file }, undefined, 'the file is ignored', 'Rename it to scenario.yaml');
  }
  return files;
}

export function readFolder(path: string, findings: Findings): RawScenario {
  const folder = scenarioFolder(path);
  if (!isFolder(folder)) {
    const problem = existsSync(folder) ? 'this is not a folder' : 'there is no such folder';
    throw new InputError([{ file: path, problem, cure: 'Give a folder that holds points.csv and timetable.csv' }]);
  }
  const layers = readLayers(folder, findings);
  const settings: Settings = Object.assign({}, ...layers.map((layer) => layer.settings));
  settings.name ??= basename(resolve(folder));
  const grids: RawScenario['grids'] = {};
  // A later layer's table takes the place of an earlier one's.
  for (const [name, file] of new Map(layers.flatMap((layer) => [...tablesIn(layer.folder, findings)]))) {
    try {
      grids[name] = readGrid(file, columnsOf(TABLES[name]), findings, settings.encoding);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const fault of error.faults) findings.faults.add(fault, fault.column, fault.problem, fault.cure);
      grids[name] = null;
    }
  }
  return { origin: folder, settings, grids };
}
