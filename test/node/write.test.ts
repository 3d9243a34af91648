import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { checkWritable, writeFiles } from '../../src/node/write.js';
import { readFiles, tempFolder } from '../support/cli.js';
import { refusalOf } from '../support/small-study.js';

vi.mock('node:fs', { spy: true });
const real = await vi.importActual('node:fs');
afterEach(() => vi.resetAllMocks());

const OLD = { 'a.csv': 'old a', 'b.csv': 'old b', 'events.csv': 'old events', 'notes.txt': 'mine' };
const NEW = { 'a.csv': 'new a', 'events.csv': undefined, 'b.csv': 'new b', 'c.csv': 'new c' };

test('new files replace old ones, leftovers go, and other files stay', () => {
  const folder = tempFolder(OLD);
  writeFiles(folder, NEW);
  expect(readFiles(folder)).toEqual({ 'a.csv': 'new a', 'b.csv': 'new b', 'c.csv': 'new c', 'notes.txt': 'mine' });
});

// Writing NEW over OLD takes three writes and six renames.
test.each([
  ...[1, 2, 3].map((call) => ['writeFileSync', call, 'ENOSPC']),
  ...[1, 2, 3, 4, 5, 6].map((call) => ['renameSync', call, 'EBUSY']),
])('if %s fails at call %d, the folder is as it was', (name, failing, code) => {
  const folder = tempFolder(OLD);
  let calls = 0;
  vi.mocked({ renameSync, writeFileSync }[name]).mockImplementation((...args) => {
    if (++calls === failing) throw Object.assign(new Error(code), { code });
    return real[name](...args);
  });
  expect(refusalOf(() => writeFiles(folder, NEW)).message).toContain(code);
  expect(readFiles(folder)).toEqual(OLD);
});

test("a folder in a file's place stops the whole write", () => {
  const folder = tempFolder({ ...OLD, 'c.csv/kept': 'x' });
  expect(refusalOf(() => writeFiles(folder, NEW)).message).toContain('c.csv is a folder');
  expect(readFiles(folder)).toEqual({ ...OLD, 'c.csv': null });
});

test('trying a folder creates nothing', () => {
  const folder = tempFolder();
  checkWritable(join(folder, 'new/deeper'));
  expect(readFiles(folder)).toEqual({});
});
