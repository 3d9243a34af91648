import { readFileSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { english } from '../../../src/core/messages/wording.js';
import { DISK } from '../../../src/node/files/disk.js';
import { loadScenario } from '../../../src/node/files/load.js';
import { knockon, ROOT, readFiles, SLOW, tempFolder } from '../../support/cli.js';
import { readObservations } from '../../support/observations.js';
import { refusalOf, SMALL_STUDY, smallStudy } from '../../support/small-study.js';
import { timeCell, workbook, workbookParts, zipped } from '../../support/workbooks.js';

// These were written by other software: see make.py there.
const made = (name) => join(ROOT, 'test/data/workbooks', name);
const [points, timetable] = Object.values(SMALL_STUDY).map((text) => parse(text));
const saved = (bytes) => join(tempFolder({ 'study.xlsx': bytes }), 'study.xlsx');
const study = (sheets) => saved(workbook({ points, timetable, ...sheets }));
const leavingAt = (cell) => study({ timetable: [timetable[0], ['1', 'A', '', cell], ['1', 'C', '26:00']] });

test('Praha – Benešov gives the same tables as a folder, from Czech Excel and as a workbook', SLOW, () => {
  const folder = join(ROOT, 'scenarios/praha-benesov');
  const czech = (text) =>
    stringify(
      parse(text).map((cells) => cells.map((cell) => cell.replace(/^(-?\d+)\.(\d+)$/, '$1,$2'))),
      { delimiter: ';', record_delimiter: 'windows' },
    );
  const files = ['line', 'variant-1'].flatMap((layer) =>
    Object.entries(readFiles(join(folder, layer))).map(([name, text]) => [
      `${layer}/${name}`,
      iconv.encode(name.endsWith('.csv') ? czech(text) : text, 'windows-1250'),
    ]),
  );
  const paths = [folder, tempFolder(Object.fromEntries(files))].map((root) => join(root, 'variant-1'));
  const [clean, ...others] = [...paths, made('praha-benesov.xlsx')].map((path) => {
    const out = tempFolder();
    expect(
      knockon(['run', path, '--replications', '3', '--workers', '1', '--no-cross-checks', '--out', out]).status,
    ).toBe(0);
    return [loadScenario(path).hash, ...Object.entries(readFiles(out)).filter(([name]) => name.endsWith('.csv'))];
  });
  expect(clean.length).toBeGreaterThan(4);
  expect(others).toEqual([clean, clean]);
});

test('a printed timetable with dates of the 1904 system, merged cells and numbers for codes', () => {
  const { name, trains, warnings } = loadScenario(made('night-1904.xlsx'));
  expect(name).toBe('night-1904');
  expect(trains).toMatchObject([
    {
      name: '101',
      category: 'R',
      calls: [
        { point: '007', departure: 85_800 },
        { point: '54321', arrival: 86_370, departure: 86_460 },
        { point: 'C', arrival: 87_000 },
      ],
    },
    { name: '102', category: 'R', calls: [{ point: 'C', departure: 87_600 }, { stop: false }, { arrival: 88_800 }] },
  ]);
  expect(warnings.map(({ problem }) => problem).join()).toContain('00:00 on 2026-03-01');
});

test.each([
  [timeCell(25 * 3600 + 30), 90_030],
  [{ value: 0.253472222221, format: '[$-F400]h:mm:ss\\ AM/PM' }, 21_900],
  [{ xml: '<c s="1"><f>A1+B1</f><v>0.24999999999999997</v></c>' }, 21_600],
  [{ xml: '<c t="str"><f>A1</f><v>6:05</v></c>' }, 21_900],
  [{ xml: '<c t="d"><v>06:05:30</v></c>' }, 21_930],
  [{ xml: '<c t="inlineStr"><is><r><t>6:</t></r><r><t>05</t></r><rPh><t>x</t></rPh></is></c>' }, 21_900],
  [6.05, 21_900],
  [{ value: 6.1, format: '0.00' }, 22_200],
])('the cell %j is a time', (cell, seconds) => {
  expect(loadScenario(leavingAt(cell)).trains[0].calls[0].departure).toBe(seconds);
});

test.each([
  [6.1, /ambiguous.*06:10 or 06:06/],
  [0.25, /ambiguous.*00:25 or .*06:00 as a part of a day/],
  [{ value: 365.5 / 86_400, format: 'mm:ss.0' }, /ambiguous.*minutes and seconds/],
  [{ value: 46_148, format: 'd\\.mmm' }, /"2026-05-06" is a date/],
  [timeCell(-60), /"-00:01" is not a time/],
  [{ xml: '<c t="e"><f>A0</f><v>#REF!</v></c>' }, /error #REF!/],
  [{ xml: '<c><f>A1</f><v/></c>' }, /never been calculated/],
])('the cell %j is refused by its file, sheet, row and column', (cell, words) => {
  const { message } = refusalOf(() => loadScenario(leavingAt(cell)));
  expect(message).toMatch(/study.xlsx, sheet timetable, row 2, column departure: /);
  expect(message).toMatch(words);
});

test('a number cell keeps its decimal point beside text with decimal commas, and a unit in its format', () => {
  const rows = [points[0], ['L', 'A', '0,5'], ['L', 'B', 10.125], ['L', 'C', { value: 20, format: '0\\ "km/h"' }]];
  const clean = smallStudy({ 'points.csv': 'line,point,km\nL,A,0.5\nL,B,10.125\nL,C,20' });
  expect(loadScenario(study({ points: rows })).lines).toMatchObject(
    JSON.parse(JSON.stringify(loadScenario(clean).lines, (key, value) => (key === 'source' ? undefined : value))),
  );
});

test('workbooks and folders extend each other', () => {
  const settings = [
    ['My study'],
    ['Setting', 'Value'],
    ['extends', 'line'],
    ['Running margin (pct)', { value: 0.07, format: '0%' }],
    ['notes', 'One'],
    ['notes', 'Two'],
  ];
  const folder = tempFolder({
    'line/points.xlsx': workbook({ List1: points, List2: [] }),
    'base.xlsx': workbook({ Scenario: settings, timetable, '# notes': [['x']], trakcs: [['x']], track: [['x']] }),
    'variant/scenario.yaml': 'extends: ../base.xlsx',
  });
  const scenario = loadScenario(join(folder, 'variant'));
  expect(scenario).toMatchObject({ name: 'variant', runningMargin: 0.07, trains: { length: 2 } });
  expect(scenario.assumptions.slice(0, 2).map(english)).toEqual(['One', 'Two']);
  expect(scenario.warnings.map(({ cure }) => cure)).toEqual(Array(2).fill('Did you mean "tracks"?'));
});

test('a workbook that is newer than its CSV export is warned of', () => {
  const folder = smallStudy({ 'points.xlsx': workbook({ points }) });
  utimesSync(join(folder, 'points.csv'), 0, 0);
  expect(loadScenario(folder).warnings).toMatchObject([{ problem: 'points.csv is read, though this file is newer' }]);
});

test.each([
  [/there is no sheet "timetable"/, () => workbook({ points })],
  [/sheet Points.csv: the sheet points is the same/, () => workbook({ points, timetable, 'Points.csv': points })],
  [
    /sheet settings, row 2: .*Did you mean "window"/,
    () => workbook({ points, timetable, settings: [[], ['windo', 1]] }),
  ],
  [/circle/, () => workbook({ settings: [['extends', 'study.xlsx']] })],
  [/password/, () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
  [/rename it to .csv/, () => 'line,point,km'],
  [/damaged/, () => readFileSync(made('praha-benesov.xlsx')).subarray(0, 9000)],
  [
    /damaged/,
    () =>
      Buffer.from(
        zipped(workbookParts({ points, timetable }), 0).toString('latin1').replace('06:08', '06:07'),
        'latin1',
      ),
  ],
])('a workbook is refused: %s', (words, make) => {
  expect(refusalOf(() => loadScenario(saved(make()))).message).toMatch(words);
});

test('observed delays come from a workbook', () => {
  expect(readObservations(DISK, made('observed.xlsx'), { planned: 'planned', actual: 'actual' })).toMatchObject({
    categories: [{ category: 'Os', delays: [330, 120] }],
    leftOut: [{ reason: 'missing', rows: 1 }],
  });
  const rows = [
    ['category', 'delay_min'],
    ['Os', 1.125],
    ['Os', '0,5'],
  ];
  const { categories, warnings } = readObservations(DISK, saved(workbook({ about: [['Source']], data: rows })));
  expect([categories[0].delays, warnings.map(english)]).toEqual([
    [67.5, 30],
    [expect.stringContaining('sheet data: only this')],
  ]);
  expect(refusalOf(() => readObservations(DISK, saved(workbook({ May: rows, June: rows })))).message).toMatch(
    /May, June/,
  );
});

test('a cure for a sheet names no file of a folder', () => {
  const stray = study({
    tracks: [
      ['point', 'track', 'length_m'],
      ['Nowhere', '1', '700'],
    ],
  });
  expect(() => loadScenario(stray)).toThrow('add it to the table points');
  const endless = study({
    trains: [
      ['train', 'category', 'every_min'],
      [timetable[1][0], 'Os', '30'],
    ],
  });
  expect(() => loadScenario(endless)).toThrow('period_min in the settings');
});
