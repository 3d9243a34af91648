import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { ROOT, SLOW, tempFolder } from '../support/cli.js';

const LOADER = pathToFileURL(join(ROOT, 'dist/cli/code-cache.js'));

/** In a process of its own, as V8 remembers what it has compiled. */
function run(file: string, then: string, ...flags: string[]): string {
  const code = `const loaded = (await import('${LOADER}')).runBundle(${JSON.stringify(file)}); ${then}`;
  return execFileSync(process.execPath, [...flags, '--input-type=module', '-e', code], { encoding: 'utf8' });
}

test('a code cache is used only if it is whole, and of this very text and these flags', SLOW, () => {
  const file = join(tempFolder({ 'a.cjs': `console.log(require('node:path').basename(__filename), 1);` }), 'a.cjs');
  const told = (...flags: string[]): string => run(file, 'console.log(loaded.isFromCache)', ...flags);
  run(file, 'loaded.save()');
  expect(told()).toBe('a.cjs 1\ntrue\n');
  expect(told('--no-opt')).toBe('a.cjs 1\nfalse\n');

  const cache = readFileSync(`${file}.cache`);
  writeFileSync(`${file}.cache`, Buffer.concat([cache.subarray(0, -40), Buffer.alloc(40, 255)]));
  expect(told()).toBe('a.cjs 1\nfalse\n');

  // V8 by itself would run the old code for a text of the same length.
  writeFileSync(`${file}.cache`, cache);
  writeFileSync(file, readFileSync(file, 'utf8').replace('1', '2'));
  expect(told()).toBe('a.cjs 2\nfalse\n');

  rmSync(`${file}.cache`);
  expect(told()).toBe('a.cjs 2\nfalse\n');
});

test.each(['thread', 'check'])("the build's cache fits %s.cjs", SLOW, (bundle) => {
  const code = `const { Worker } = require('node:worker_threads');
    new Worker(\`import('${LOADER}').then(({ runBundle }) =>
        require('node:fs').writeSync(1, String(runBundle(require('node:worker_threads').workerData.file).isFromCache)))\`,
      { eval: true, workerData: { file: process.argv[1], args: ['check', '--help'], streams: {} } });`;
  expect(execFileSync(process.execPath, ['-e', code, join(ROOT, `dist/cli/${bundle}.cjs`)], { encoding: 'utf8' })).toBe(
    'true',
  );
});
