import { posix } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { memoryFiles } from '../../../src/formats/bytes/file-system.js';
import { POSIX } from '../../../src/formats/bytes/paths.js';
import { loadScenario } from '../../../src/formats/scenario/load.js';
import { templateFiles } from '../../../src/node/examples.js';
import { DISK } from '../../../src/node/files/disk.js';

const inFolder = Object.entries(templateFiles()).map(([name, text]) => [`study/line/${name}`, text]);
const files = memoryFiles({
  ...Object.fromEntries(inFolder),
  'study/variant/scenario.yaml': new TextEncoder().encode('extends: ../line'),
  'study/circle/scenario.yaml': 'extends: /study/./circle/',
});

test('a scenario in memory is the one on the disk, also through extends', () => {
  const { hash } = loadScenario(DISK, 'template');
  expect(loadScenario(files, 'study/line').hash).toBe(hash);
  expect(loadScenario(files, './study/variant/scenario.yaml').hash).toBe(hash);
});

test('faults in memory name the path', () => {
  expect(() => loadScenario(files, 'other')).toThrow('other: there is no such folder');
  expect(() => loadScenario(files, 'other.xlsx')).toThrow('other.xlsx: there is no such file');
  expect(() => loadScenario(files, 'study')).toThrow('study/points.csv: the table is missing');
  expect(() => loadScenario(files, 'study/circle')).toThrow('extends leads in a circle');
});

test("paths agree with Node's", () => {
  const paths = fc
    .tuple(fc.constantFrom('', '/'), fc.array(fc.constantFrom('a', 'b.csv', '.', '..'), { minLength: 1, maxLength: 4 }))
    .map(([root, names]) => root + names.join('/'));
  const agree = (one, other) => {
    expect(POSIX.join(one, other)).toBe(posix.join(one, other));
    expect(POSIX.resolve(one)).toBe(posix.resolve('/', one));
    expect([POSIX.dirname(one), POSIX.basename(one)]).toEqual([posix.dirname(one), posix.basename(one)]);
  };
  fc.assert(fc.property(paths, paths, agree), { seed: 1 });
});
