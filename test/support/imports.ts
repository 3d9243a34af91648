import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { transformSync } from 'esbuild';

/** Texts by their paths under src. */
export type Sources = Record<string, string>;

const IMPORT = /(?:^(?:import|export)\b[^;']*?\bfrom |^import |\bimport\(\s*)'([^']+)'/gm;

export const specifiersIn = (text: string): string[] => [...text.matchAll(IMPORT)].map((match) => match[1]);

/** Each file's imports from the other files: of values or types, static or dynamic. */
function graphOf(sources: Sources): Map<string, string[]> {
  return new Map(
    Object.entries(sources).map(([file, text]) => [
      file,
      specifiersIn(text)
        .filter((specifier) => specifier.startsWith('.'))
        .map((specifier) => posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts')),
    ]),
  );
}

export function circlesIn(sources: Sources): string[] {
  const graph = graphOf(sources);
  const [circles, finished] = [[] as string[], new Set<string>()];
  const visit = (file: string, path: string[]): void => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    else if (!finished.has(file)) {
      for (const imported of new Set(graph.get(file))) visit(imported, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return circles;
}

/** `layers` are the starts of paths, the lowest first. A file in none of them is reported too. */
export function upwardImportsIn(sources: Sources, layers: string[]): string[] {
  const layerOf = (file: string): number => layers.findIndex((layer) => file.startsWith(layer));
  return [...graphOf(sources)].flatMap(([file, imports]) =>
    layerOf(file) < 0
      ? [`${file} is in no layer`]
      : imports.filter((imported) => layerOf(imported) > layerOf(file)).map((imported) => `${file} > ${imported}`),
  );
}

const GLOBALS = ['Buffer', 'process', 'require', 'global', 'setImmediate', '__dirname', '__filename'];
const MARKS = Object.fromEntries(
  GLOBALS.flatMap((name) => [name, `globalThis.${name}`].map((written) => [written, `OF_NODE.${name}`])),
);
const MAY_HOLD_A_GLOBAL = new RegExp(`\\b(${GLOBALS.join('|')})\\b`);
const NODE_TYPE = /\bNodeJS\b(?=\.)|(?<=[:<|] ?|\bas )Buffer\b(?! [a-z])/g;

/** esbuild replaces only true globals, so a comment, a text or a local variable of such a name is let be. */
function globalsIn(text: string): string[] {
  if (!MAY_HOLD_A_GLOBAL.test(text)) return [];
  return transformSync(text, { loader: 'ts', define: MARKS }).code.match(/(?<=OF_NODE\.)\w+/g) ?? [];
}

export function nodeIn(sources: Sources): string[] {
  return Object.entries(sources).flatMap(([file, text]) => {
    const found = [...specifiersIn(text).filter(isBuiltin), ...globalsIn(text), ...(text.match(NODE_TYPE) ?? [])];
    return [...new Set(found)].map((name) => `${file}: ${name}`);
  });
}
