import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type { FileSystem } from '../../formats/bytes/file-system.js';

export const DISK: FileSystem = {
  about(path) {
    if (!existsSync(path)) return undefined;
    const stats = statSync(path);
    const kind = stats.isFile() ? 'file' : stats.isDirectory() ? 'folder' : 'other';
    return { kind, size: stats.size, changedAt: stats.mtimeMs / 1000 };
  },
  read: (file) => readFileSync(file),
  list: (folder) => readdirSync(folder),
  realPath: (path) => realpathSync(path),
  join,
  dirname,
  basename,
  isAbsolute,
  resolve,
};
