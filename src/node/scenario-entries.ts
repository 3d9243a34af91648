import { existsSync } from 'node:fs';
import { listFolder } from '../formats/bytes/files.js';
import { DISK } from './files/disk.js';

/** One name for all the spellings under which a scenario's table or settings are read. */
const plainName = (name: string): string =>
  name
    .toLowerCase()
    .replaceAll('_', '-')
    .replace(/\.xls[xm]$/, '.csv')
    .replace(/\.yml$/, '.yaml');

/** What a folder holds under these names, however spelt: a new points.csv would take the place of Points.xlsx. */
export function entriesLike(folder: string, names: string[]): string[] {
  const entries = existsSync(folder) ? listFolder(DISK, folder) : [];
  return [...new Set(names)].flatMap((name) => entries.filter((entry) => plainName(entry) === plainName(name)));
}
