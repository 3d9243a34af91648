import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';

const LAYERS = [
  'model',
  'dynamics',
  'signalling',
  'delays',
  'simulation',
  'analysis',
  'experiment',
  'input',
  'report',
  'cli',
  'index.ts',
];
const root = fileURLToPath(new URL('../src', import.meta.url));
const layerOf = (path) => LAYERS.indexOf(path.split(sep)[0]);

const imports = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) =>
    [...readFileSync(join(root, file), 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map(([, target]) => ({
      file,
      target,
    })),
  );

test('each folder imports only from those before it', () => {
  const own = imports.filter(({ target }) => target.startsWith('.'));
  expect(own.length).toBeGreaterThan(100);
  const isWrong = ({ file, target }) => {
    const layer = layerOf(join(dirname(file), target));
    return layer < 0 || layer > layerOf(file);
  };
  expect(own.filter(isWrong)).toEqual([]);
});

test('the core uses nothing of Node, so that it could run in a browser', () => {
  const core = imports.filter(({ file }) => layerOf(file) < LAYERS.indexOf('experiment'));
  expect(core.filter(({ target }) => target.startsWith('node:'))).toEqual([]);
});
