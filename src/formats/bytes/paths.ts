/** These mean what they do in Node's `path`. */
export interface Paths {
  join(...parts: string[]): string;
  dirname(path: string): string;
  basename(path: string): string;
  isAbsolute(path: string): boolean;
  resolve(path: string): string;
}

const isAbsolute = (path: string): boolean => path.startsWith('/');

function join(...parts: string[]): string {
  const path = parts.filter(Boolean).join('/');
  const names: string[] = [];
  for (const name of path.split('/')) {
    if (name === '' || name === '.') continue;
    if (name !== '..') names.push(name);
    else if (names.length > 0 && names.at(-1) !== '..') names.pop();
    else if (!isAbsolute(path)) names.push(name);
  }
  return (isAbsolute(path) ? '/' : '') + names.join('/') || '.';
}

const namesOf = (path: string): string[] => path.split('/').filter(Boolean);

/** Paths in a zip file or in memory: `/` parts the folders and ends no answer, and the current folder is the root. */
export const POSIX: Paths = {
  join,
  dirname: (path) => (isAbsolute(path) ? '/' : '') + namesOf(path).slice(0, -1).join('/') || '.',
  basename: (path) => namesOf(path).at(-1) ?? '',
  isAbsolute,
  resolve: (path) => join('/', path),
};
