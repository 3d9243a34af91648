import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import { InputError } from '../model/faults.js';
import { LIMITS } from '../model/limits.js';
import { nearestName } from '../model/suggest.js';
import { parseCsv } from './csv.js';
import { type CodePage, decode } from './decode.js';
import { readUserFile } from './files.js';
import { parseSettings, type Settings } from './settings.js';
import { columnsOf, type Findings, type Grid } from './table.js';
import { TABLE_NAMES, TABLES, type TableName } from './tables.js';

const SETTINGS_FILES = ['scenario.yaml', 'scenario.yml'];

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

/** The folder and those that it extends, the most basic first. */
function readLayers(folder: string, { faults }: Findings): Layer[] {
  const layers: Layer[] = [];
  for (let next = folder; ; ) {
    const name = readdirSync(next).find((entry) => SETTINGS_FILES.includes(entry.toLowerCase()));
    const file = join(next, name ?? SETTINGS_FILES[0]);
    const settings = name ? parseSettings(file, decode(readUserFile(file)).text, faults) : {};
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
  const { text, guess } = decode(readUserFile(file), encoding);
  if (guess) {
    const problem = `the file is not Unicode, and was read as ${guess.codePage} ("${guess.sample}")`;
    findings.warnings.add(
      { file },
      undefined,
      problem,
      'If that is wrong, save it as UTF-8 or set encoding in scenario.yaml',
    );
  }
  return parseCsv(file, text, columns);
}

/** The file of each table, a later layer's in place of an earlier one's. */
function findTables(layers: Layer[], { warnings }: Findings): Map<TableName, string> {
  const files = new Map<TableName, string>();
  for (const { folder } of layers) {
    for (const entry of readdirSync(folder).sort()) {
      const stem = /^(.*)\.csv$/.exec(entry.toLowerCase())?.[1].replaceAll('_', '-');
      if (stem === undefined) continue;
      const name = TABLE_NAMES.find((table) => table === stem);
      const near = name ? undefined : nearestName(stem.replace(/\.csv$/, ''), TABLE_NAMES);
      if (name) files.set(name, join(folder, entry));
      if (near)
        warnings.add(
          { file: join(folder, entry) },
          undefined,
          'no table has this name, so the file is ignored',
          `Did you mean "${near}.csv"?`,
        );
    }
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
  for (const [name, file] of findTables(layers, findings)) {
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
