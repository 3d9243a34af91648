// What users' scripts can rely on. test/data/released.json was recorded from the release with these functions.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The values and types that a source or declaration file exports. */
export function exportedNames(file: string): string[] {
  const text = readFileSync(file, 'utf8');
  const all = (pattern: RegExp): string[] => [...text.matchAll(pattern)].map((match) => match[1]);
  const fileOf = (specifier: string): string =>
    ['.ts', '.d.ts'].map((end) => join(dirname(file), specifier.replace(/\.js$/, end))).find(existsSync) as string;
  return [
    ...all(/^export (?:declare |async )*(?:const|function|class|interface|type) (\w+)/gm),
    ...all(/^export (?:type |const )?\{([^}]*)\}/gm).flatMap((names) => names.match(/\w+(?=\s*(?:,|$))/g) ?? []),
    ...all(/^export (?:type )?\* from '([^']+)'/gm).flatMap((specifier) => exportedNames(fileOf(specifier))),
  ].sort();
}

/** The line of usage, and each flag with its value, from a command's help. */
export const usageIn = (help: string): string[] => help.match(/(?<=^Usage: ).*|(?<=^ {2})-\S+(?: \S+)*/gm) ?? [];

/** Every key of a result, as `verdict.worst_spots[].from`. */
export function keysOf(value: unknown, path = ''): string[] {
  if (Array.isArray(value)) return [...new Set(value.flatMap((item) => keysOf(item, `${path}[]`)))];
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) => {
    const name = path ? `${path}.${key}` : key;
    return [name, ...keysOf(inner, name)];
  });
}

/** Each file of a folder, with its columns or keys if it has such. */
export function shapesIn(folder: string): Record<string, string[]> {
  const shapeOf = (name: string): string[] => {
    const text = readFileSync(join(folder, name), 'utf8').replace(/^\uFEFF/, '');
    if (name.endsWith('.csv')) return /^[^#].*/m.exec(text)?.[0].split(',') ?? [];
    return name.endsWith('.json') ? keysOf(JSON.parse(text)) : [];
  };
  return Object.fromEntries(readdirSync(folder).map((name) => [name, shapeOf(name)]));
}
