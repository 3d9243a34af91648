import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { InputError } from '../../src/core/model/faults.js';
import { DISK } from '../../src/node/files/disk.js';
import { loadScenario } from '../../src/node/files/load.js';
import { readFiles, SLOW, tempFolder } from '../support/cli.js';
import { readObservations } from '../support/observations.js';
import { EVERY_TABLE } from '../support/small-study.js';
import { timeCell, workbook, workbookParts, zipped } from '../support/workbooks.js';

const RUNS = { seed: 7, numRuns: Number(process.env.KNOCKON_PROPERTY_RUNS ?? 80) };
const some = fc.constantFrom;

// In a table, a number is a number, `{ time }` is seconds after midnight, and anything else is text.
const studies = fc
  .record({
    codes: fc.shuffledSubarray(['Zábor', 'Šest, úval', 'K;L', '007', '54', 'O"K', 'Süd'], { minLength: 3 }),
    spacing: fc.integer({ min: 4000, max: 9999 }),
    trains: fc.array(
      fc.record({
        start: fc.nat(2879),
        isUp: fc.boolean(),
        dwells: fc.array(fc.nat(3), { minLength: 7, maxLength: 7 }),
        category: some('Os', 'R'),
      }),
      { minLength: 1, maxLength: 4 },
    ),
  })
  .map(({ codes, spacing, trains }) => ({
    points: [['line', 'point', 'km'], ...codes.map((code, index) => ['L', code, (index * spacing + 500) / 1000])],
    timetable: [
      ['train', 'point', 'arrival', 'departure', 'category'],
      ...trains.flatMap(({ start, isUp, dwells, category }, train) =>
        (isUp ? codes : [...codes].reverse()).map((code, index) => {
          const time = start * 30 + index * 600;
          const isLast = index === codes.length - 1;
          const arrival = isLast || (index > 0 && dwells[index]) ? { time } : '';
          return [`t${train}`, code, arrival, isLast ? '' : { time: time + (index && dwells[index] * 30) }, category];
        }),
      ),
    ],
  }));

const dialects = fc.record({
  form: some('csv', 'csv', 'workbook', 'a workbook for each table'),
  encoding: some('utf8', 'utf16le', 'utf16be', 'windows-1250', 'windows-1252'),
  addBOM: fc.boolean(),
  accents: some('NFC', 'NFD'),
  delimiter: some(',', ';', '\t'),
  mark: some('.', ','),
  lineEnd: some('\n', '\r\n', '\r'),
  separator: some(':', '.', ' '),
  halfMinute: some(':30', ',5', '.5'),
  wraps: fc.boolean(),
  isUntidy: fc.boolean(),
  isWide: fc.boolean(),
});
const CLEAN = {
  form: 'csv',
  encoding: 'utf8',
  accents: 'NFC',
  delimiter: ',',
  mark: '.',
  lineEnd: '\n',
  separator: ':',
  halfMinute: ':30',
};

function wide({ points, timetable: [, ...calls] }) {
  const trains = [...new Map(calls.map((call) => [call[0], call[4]]))];
  const stationRows = points.slice(1).flatMap(([, point]) => {
    const here = trains.map(([train]) => calls.find((call) => call[0] === train && call[1] === point));
    const isFirst = (call) => calls.find((other) => other[0] === call[0]) === call;
    return [
      [point, 'arr', ...here.map((call) => call[2] || (isFirst(call) ? '' : '|'))],
      ['', 'dep', ...here.map((call) => call[3])],
    ];
  });
  return [
    ['train', '', ...trains.map(([name]) => name)],
    ['category', '', ...trains.map(([, category]) => category)],
    ...stationRows,
  ];
}

function written(cell, { form, wraps, separator, halfMinute, mark, accents, encoding }) {
  if (typeof cell === 'string') return encoding.startsWith('utf') ? cell.normalize(accents) : cell;
  if (typeof cell === 'number') return form === 'csv' ? String(cell).replace('.', mark) : cell;
  const time = wraps ? cell.time % 86_400 : cell.time;
  if (form !== 'csv') return timeCell(time);
  const [hours, minutes] = [Math.floor(time / 3600), String(Math.floor(time / 60) % 60).padStart(2, '0')];
  return time % 60 ? `${hours}:${minutes}${halfMinute}` : `${hours}${separator}${minutes}`;
}

function sheetOf(table, dialect, isWide = false) {
  const [header, ...rows] = table.map((cells) => cells.map((cell) => written(cell, dialect)));
  if (!dialect.isUntidy) return [header, ...rows];
  const top = isWide ? header : [...header.map((name) => ` ${name.toUpperCase()} `), 'remark'];
  return [['Study, 2026'], [''], top, ...rows.flatMap((cells) => [isWide ? cells : [...cells, 'x'], ['', '']])];
}

function fileOf(name, rows, { form, delimiter, lineEnd, encoding, addBOM }) {
  if (form !== 'csv') return [`${name}.xlsx`, workbook({ Sheet1: rows })];
  return [
    `${name}.csv`,
    iconv.encode(stringify(rows, { delimiter, record_delimiter: lineEnd }), encoding, {
      addBOM: addBOM && encoding.startsWith('utf'),
    }),
  ];
}

function hashOf(study, dialect) {
  const timetable = sheetOf(dialect.isWide ? wide(study) : study.timetable, dialect, dialect.isWide);
  const sheets = { points: sheetOf(study.points, dialect), timetable };
  const files = Object.entries(sheets).map(([name, rows]) => fileOf(`study/${name}`, rows, dialect));
  const isWhole = dialect.form === 'workbook';
  const folder = tempFolder(isWhole ? { 'study.xlsx': workbook(sheets) } : Object.fromEntries(files));
  return loadScenario(join(folder, isWhole ? 'study.xlsx' : 'study')).hash;
}

test('a scenario is the same in any dialect', SLOW, () => {
  fc.assert(
    fc.property(studies, dialects, (study, dialect) => hashOf(study, dialect) === hashOf(study, CLEAN)),
    RUNS,
  );
});

test('observed delays are the same in any dialect', SLOW, () => {
  const events = fc.array(fc.tuple(fc.nat(2879), fc.nat(240)), { minLength: 1, maxLength: 5 });
  const property = fc.property(events, dialects, fc.boolean(), (pairs, dialect, byTimes) => {
    const rows = pairs.map(([planned, late]) => [
      'Spéci',
      late / 2,
      { time: planned * 30 },
      { time: (planned + late) * 30 },
    ]);
    const [name, bytes] = fileOf(
      'seen',
      sheetOf([['category', 'delay_min', 'planned', 'actual'], ...rows], dialect),
      dialect,
    );
    const mapping = byTimes ? { planned: 'planned', actual: 'actual' } : {};
    expect(readObservations(DISK, join(tempFolder({ [name]: bytes }), name), mapping).categories).toMatchObject([
      { category: 'Spéci', delays: pairs.map(([, late]) => late * 30) },
    ]);
  });
  fc.assert(property, RUNS);
});

const SCRAPS = [
  '',
  ',',
  '"',
  '\n',
  '\0',
  '-',
  '9999999',
  '1e308',
  '|',
  ':',
  'é',
  '<',
  '/>',
  '&',
  '#REF!',
  '__proto__',
  'train',
];
const damages = fc.array(fc.tuple(fc.noBias(fc.nat(1e6)), some(0, 1, 1, 3, 40), some(...SCRAPS)), {
  minLength: 1,
  maxLength: 3,
});
const damaged = (text, cuts) =>
  cuts.reduce(
    (rest, [at, length, scrap]) =>
      rest.slice(0, at % rest.length) + scrap + rest.slice((at % rest.length) + length) || ' ',
    text,
  );

/** Loads each damaged scenario. Most must be refused, and every fault must name its file and a cure. */
function expectLocatedFaults(scenarios) {
  let refused = 0;
  const property = fc.property(scenarios, ([path, files]) => {
    const folder = tempFolder(files);
    try {
      loadScenario(join(folder, path));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused++;
      expect(error.faults.length).toBeGreaterThan(0);
      for (const { file, row, cure } of error.faults)
        expect([file.startsWith(folder), (row ?? 1) >= 1, cure !== '']).toEqual([true, true, true]);
    }
  });
  fc.assert(property, RUNS);
  expect(refused).toBeGreaterThan(RUNS.numRuns / 3);
}

const everyTable = readFiles(EVERY_TABLE);

test('a damaged table gives a located fault', SLOW, () => {
  const damage = ([name, cuts]) => ['', { ...everyTable, [name]: damaged(everyTable[name], cuts) }];
  expectLocatedFaults(fc.tuple(some(...Object.keys(everyTable)), damages).map(damage));
});

test('a damaged wide timetable gives a located fault', SLOW, () => {
  const text = (table) => stringify(sheetOf(table, CLEAN));
  const damage = ([study, cuts]) => [
    '',
    { 'points.csv': text(study.points), 'timetable.csv': damaged(text(wide(study)), cuts) },
  ];
  expectLocatedFaults(fc.tuple(studies, damages).map(damage));
});

test('a workbook with damaged XML or bytes gives a located fault', SLOW, () => {
  const tables = Object.entries(everyTable).filter(([name]) => name.endsWith('.csv'));
  const parts = workbookParts({
    settings: [['period_min', 120]],
    ...Object.fromEntries(tables.map(([name, text]) => [name, parse(text)])),
  });
  const bytes = zipped(parts).toString('latin1');
  const damage = ([part, cuts]) => [
    'study.xlsx',
    {
      'study.xlsx': part
        ? zipped({ ...parts, [part]: damaged(parts[part], cuts) }, 0)
        : Buffer.from(damaged(bytes, cuts), 'latin1'),
    },
  ];
  expectLocatedFaults(fc.tuple(fc.option(some(...Object.keys(parts)), { freq: 3 }), damages).map(damage));
});
