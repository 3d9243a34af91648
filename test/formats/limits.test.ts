import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { LIMITS } from '../../src/core/model/limits.js';
import { servicesOf } from '../../src/core/plan/services.js';
import { loadScenario } from '../../src/node/files/load.js';
import { ROOT, SLOW, tempFolder } from '../support/cli.js';
import { refusalOf, SMALL_STUDY, smallStudy } from '../support/small-study.js';
import { workbook, workbookParts, zipped } from '../support/workbooks.js';

const refusal = (files) => refusalOf(() => loadScenario(smallStudy(files))).message;
const withSheet = (xml) => zipped({ ...workbookParts({ speeds: [] }), 'xl/0.xml': xml });

test('the file size', () => {
  const folder = smallStudy();
  truncateSync(join(folder, 'points.csv'), LIMITS.fileBytes + 1);
  expect(refusalOf(() => loadScenario(folder)).message).toMatch(/points.csv: the file is larger than 256 MiB/);
});

test('the rows and cells of a CSV file', SLOW, () => {
  expect(refusal({ 'speeds.csv': 'x\n'.repeat(LIMITS.rows + 1) })).toMatch(/more than 2000000 rows/);
  expect(refusal({ 'speeds.csv': Buffer.alloc(LIMITS.cells + 1, ',') })).toMatch(/more than 16000000 cells/);
});

test.each([
  [LIMITS.workbookBytes + 1, /unpacks to more than 256 MiB/],
  [10, /damaged/],
])('a sheet that is said to unpack to %i bytes', (size, words) => {
  const bytes = workbook({ speeds: [['line']] });
  bytes.writeUInt32LE(size, bytes.lastIndexOf('PK\x01\x02') + 24);
  expect(refusal({ 'speeds.xlsx': bytes })).toMatch(words);
});

test.each([
  '<c r="A2000001"><v>1</v></c>',
  '<c r="XFE1"><v>1</v></c>',
  '<c r="A1"><v>1</v></c><mergeCell ref="A1:XFD1048576"/>',
])('the dimensions of a sheet: %s', (cells) => {
  expect(refusal({ 'speeds.xlsx': withSheet(`<worksheet>${cells}</worksheet>`) })).toMatch(/goes beyond/);
});

test('XML entities', () => {
  const xml = '<!DOCTYPE a [<!ENTITY b "x"><!ENTITY c "&b;&b;">]><a><c t="str"><v>&c;</v></c></a>';
  expect(refusal({ 'speeds.xlsx': withSheet(xml) })).toMatch(/declares XML entities/);
});

test('the trains of expanded series', SLOW, () => {
  const trains = 'train,category,every_min,until\nslow,Os,0.5,999:00\nfast,Os,0.5,999:00';
  const expand = () => servicesOf(loadScenario(smallStudy({ 'trains.csv': trains })), 0);
  expect(refusalOf(expand).message).toMatch(/more than 200000 trains/);
});

test('the depth of extends, a circle of them, and a period of zero', () => {
  const levels = Array.from({ length: 17 }, (_, level) => [`${level + 1}/scenario.yaml`, `extends: ../${level}`]);
  const base = Object.entries(SMALL_STUDY).map(([name, text]) => [`0/${name}`, text]);
  const folder = tempFolder(Object.fromEntries([...levels, ...base]));
  expect(loadScenario(join(folder, '16')).trains).toHaveLength(2);
  expect(refusalOf(() => loadScenario(join(folder, '17'))).message).toMatch(/more than 16 levels/);
  expect(refusal({ 'scenario.yaml': 'extends: .' })).toMatch(/circle/);
  expect(refusal({ 'scenario.yaml': 'period_min: 0' })).toMatch(/row 1: period_min cannot be 0/);
  expect(refusal({ 'trains.csv': 'train,category,every_min\nslow,Os,0' })).toMatch(/every_min: 0 is out of range/);
});

test('the manual states each limit', () => {
  const [, section] = readFileSync(join(ROOT, 'docs/spreadsheets.md'), 'utf8').split('## Limits');
  const { fileBytes, workbookBytes, rows, cells, mergedCells, trains, extendsDepth } = LIMITS;
  const figures = [...section.matchAll(/\| ([\d,]+)(?: MiB)? +\|/g)].map(([, figure]) =>
    Number(figure.replaceAll(',', '')),
  );
  expect(figures).toEqual([
    fileBytes / 2 ** 20,
    workbookBytes / 2 ** 20,
    rows,
    cells,
    mergedCells,
    16_384,
    trains,
    extendsDepth,
  ]);
});
