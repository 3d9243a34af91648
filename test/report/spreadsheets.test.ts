import { copyFileSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { expect, test } from 'vitest';
import { parseCsv } from '../../src/formats/tables/csv.js';
import { CSV_DIALECTS, Table } from '../../src/formats/tables/csv-dialect.js';
import { cleanCell } from '../../src/formats/tables/table.js';
import { loadScenario, run, writeResult } from '../../src/index.js';
import { MOST_ROWS, withSpreadsheets } from '../../src/report/files/workbook.js';
import { knockon, readCsv, SLOW, tempFolder } from '../support/cli.js';

const NAMES = ['<script>', '=1+1', 'Žďár "n/S"', '-1.5', '@a;b', '+x,y', "'=a", '="a"'];
const quoted = (name) => `"${name.replaceAll('"', '""')}"`;
const [A, B] = ['=1+1', 'Žďár "n/S"'].map(quoted);
const TRAINS = ['<script>', '-1.5'];
const scenario = () =>
  tempFolder({
    'scenario.yaml': 'format: 1\nname: "=2+2"\n',
    'points.csv': `line,point,km\nL,${A},0\nL,${B},10\n`,
    'timetable.csv': `train,point,arrival,departure\n${TRAINS.map((train, index) => `${train},${A},,06:0${5 * index}\n${train},${B},06:1${5 * index},\n`).join('')}`,
  });

test('the excel dialect has decimal commas in numbers alone', () => {
  const table = new Table(
    ['a', 'b'],
    [
      ['hl.n. 1.5', -1.5],
      ['a;b', [0.5, 2]],
      [null, true],
    ],
  );
  expect(table.toString('excel')).toBe('\uFEFFa;b\r\nhl.n. 1.5;-1,5\r\n"a;b";0,5 2\r\n;yes\r\n');
});

test.each(CSV_DIALECTS)('names are guarded in %s CSV, and read back as they were', (dialect) => {
  const text = new Table(
    ['train', 'km'],
    NAMES.map((name) => [name, 1.5]),
  ).toString(dialect);
  const cells = parseCsv('x.csv', text.replace(/\uFEFF|\r/g, ''), ['train', 'km'])
    .rows.slice(1, NAMES.length + 1)
    .map(([cell]) => cell);
  expect(cells.filter((cell) => /^[=+\-@]/.test(cell))).toEqual([]);
  expect(cells.map(cleanCell)).toEqual(NAMES);
});

test('headways.csv gives the same scenario in both dialects', SLOW, () => {
  const [bare, ...hashes] = [undefined, ...CSV_DIALECTS].map((dialect) => {
    const [folder, out] = [scenario(), tempFolder()];
    if (dialect) {
      expect(knockon(['headways', folder, '--csv', dialect, '--xlsx', '--out', out]).stderr).toBe('');
      expect(existsSync(join(out, 'results-headways.xlsx'))).toBe(true);
      copyFileSync(join(out, 'headways.csv'), join(folder, 'headways.csv'));
    }
    return loadScenario(folder).hash;
  });
  expect(hashes[1]).toBe(hashes[0]);
  expect(hashes[0]).not.toBe(bare);
});

test('another reader finds the numbers and names of the run in the workbook, and no formula', SLOW, async () => {
  const [result, out] = [await run(scenario(), { replications: 20 }), tempFolder()];
  writeResult(result, out, { report: false });
  const sheets = await readWorkbook(join(out, 'results.xlsx'));
  const rowsOf = (name) => sheets.find(({ sheet }) => sheet === name).data;
  expect(sheets[0].data[0][0]).toBe('=2+2');
  expect(sheets[0].data.flat()).toContain('=1+1–Žďár "n/S"');
  const [header, row] = rowsOf('balance');
  expect(header).toEqual(Object.keys(readCsv(out, 'balance.csv')[0]));
  const [own] = result.balance;
  expect(row.slice(0, 5)).toEqual(['=1+1', 'Žďár "n/S"', own.category, 2, own.knock_on_min]);
  expect(rowsOf('train-delays').map(([train]) => train)).toEqual(['train', ...TRAINS]);
  expect(rowsOf('Inputs and assumptions').flat()).toContain('The track is level.');
  const parts = Object.values(unzipSync(readFileSync(join(out, 'results.xlsx'))));
  expect(parts.map((part) => strFromU8(part)).join('')).not.toMatch(/<f[ >]|<script/);
});

test("an earlier workbook and excel table are removed, but not a user's file", SLOW, async () => {
  const [result, out] = [await run(scenario(), { replications: 2, trace: 1 }), tempFolder()];
  const left = () => ['results.xlsx', 'events.csv'].filter((name) => existsSync(join(out, name)));
  const writeLess = () => writeResult({ ...result, trace: undefined }, out, { report: false, xlsx: false });
  writeResult(result, out, { report: false, csv: 'excel' });
  expect(left()).toHaveLength(2);
  writeLess();
  expect(left()).toEqual([]);
  writeFileSync(join(out, 'results.xlsx'), 'mine');
  writeLess();
  expect(left()).toEqual(['results.xlsx']);
});

test('a table that is too long is pointed to, not cut short', SLOW, async () => {
  const table = new Table(['a'], new Array(MOST_ROWS + 1).fill([1]));
  const files = withSpreadsheets({ 'events.csv': table }, 'x.xlsx', {}, { xlsx: true });
  const [{ data }] = await readWorkbook(Buffer.from(files['x.xlsx']));
  expect(data).toEqual([['The table has 100001 rows, too many for this workbook. See events.csv.']]);
});
