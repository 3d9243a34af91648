import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, isAbsolute, join, resolve } from 'node:path';
import type Iconv from 'iconv-lite';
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
  decodeRare(encoding, bytes) {
    // Loaded only when needed, to keep start-up short.
    const iconv: typeof Iconv = createRequire(import.meta.url)('iconv-lite');
    return iconv.encodingExists(encoding) ? iconv.decode(Buffer.from(bytes), encoding) : undefined;
  },
  join,
  dirname,
  basename,
  isAbsolute,
  resolve,
};
