import { type Paths, POSIX } from './paths.js';

export interface FileFacts {
  kind: 'file' | 'folder' | 'other';
  /** In bytes. */
  size: number;
  /** In seconds, from any fixed moment. */
  changedAt: number;
}

/** Where the readers get a user's files. `read` and `list` fail with an error whose `code` says why, as ENOENT. */
export interface FileSystem extends Paths {
  /** Nothing, if nothing can be reached at the path. */
  about(path: string): FileFacts | undefined;
  read(file: string): Uint8Array;
  list(folder: string): string[];
  /** The same for every path to one thing, through links too. */
  realPath(path: string): string;
  /** Text in an encoding that browsers lack, such as cp852; nothing if it is unknown here too. */
  decodeRare?(encoding: string, bytes: Uint8Array): string | undefined;
}

export const isFolder = (files: FileSystem, path: string): boolean => files.about(path)?.kind === 'folder';

/** Files by their paths, which have `/` between folders. Text is stored as UTF-8. */
export function memoryFiles(contents: Record<string, Uint8Array | string>): FileSystem {
  const files = new Map<string, Uint8Array>();
  const folders = new Map<string, Set<string>>([['/', new Set()]]);
  for (const [written, content] of Object.entries(contents)) {
    const file = POSIX.resolve(written);
    files.set(file, typeof content === 'string' ? new TextEncoder().encode(content) : content);
    for (let path = file; path !== '/'; path = POSIX.dirname(path)) {
      const folder = POSIX.dirname(path);
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(POSIX.basename(path)));
    }
  }
  const found = <Value>(values: Map<string, Value>, path: string): Value => {
    const value = values.get(POSIX.resolve(path));
    if (value === undefined) throw Object.assign(new Error(`ENOENT: ${path}`), { code: 'ENOENT' });
    return value;
  };
  return {
    ...POSIX,
    about(path) {
      const bytes = files.get(POSIX.resolve(path));
      if (bytes) return { kind: 'file', size: bytes.length, changedAt: 0 };
      return folders.has(POSIX.resolve(path)) ? { kind: 'folder', size: 0, changedAt: 0 } : undefined;
    },
    read: (file) => found(files, file),
    list: (folder) => [...found(folders, folder)],
    realPath: POSIX.resolve,
  };
}
