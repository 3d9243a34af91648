import { describe, expect, test } from 'vitest';
import * as library from '../../../src/browser.js';
import { english } from '../../../src/core/messages/wording.js';
import { compile } from '../../../src/core/plan/compile.js';
import { lastPoints } from '../../../src/core/study/records/last-points.js';
import { matchRecords, onDays } from '../../../src/core/study/records/match.js';
import { memoryFiles } from '../../../src/formats/bytes/file-system.js';
import { readRecords, readRows } from '../../../src/formats/observations/records.js';
import { fitFiles } from '../../../src/report/files/fit.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';
import { refusalOf } from '../../support/small-study.js';

const points = line({ A: 0, H: 3, B: 6, C: 12 }, {}, { H: { kind: 'halt' }, B: { name: 'Břeclav hl. n.' } });
const UP = 'A 6:00, H 6:04-6:05, B 6:09-6:10, C 6:18';
const DOWN = 'C 7:00, B 7:08-7:09, H 7:13-7:14, A 7:18';
const bothWays = scenarioOf({ points, timetable: [...calls('1', UP), ...calls('2', DOWN)] });
const TIMES = 'date,train,point,planned_arrival,planned_departure,actual_arrival,actual_departure';

const file = (lines) => ({ 'r.csv': lines.join('\n') });
const match = (scenario, lines, mapping?) =>
  matchRecords(compile(scenario), readRecords(memoryFiles(file(lines)), 'r.csv', mapping));
const minutes = (delays) => delays.map((delay) => (delay === undefined ? '' : delay / 60)).join();
const shown = ({ runs }) =>
  runs.map((each) => `${each.day} ${each.run.name} ${minutes(each.arrival)} ${minutes(each.departure)}`);
const reasons = (leftOut) => Object.fromEntries(leftOut.map(({ reason, rows }) => [reason, rows]));

describe('matching', () => {
  test('every row is used or counted', () => {
    const matched = match(bothWays, [
      TIMES,
      '2.3.2024,1,A,05:59,06:00,06:00,06:01',
      '2024-03-02,1,A,05:59,06:00,06:00,06:01',
      '2024-03-02,001,BRECLAV HL.N.,06:09,06:10,06:30,06:31',
      '2024-03-02,Os 1,B,06:09,06:10,06:11,_',
      '2024-03-02,1,C,06:18,,06:16,',
      '2024-03-02,1,C,06:18,,06:17,',
      '2024-03-02,1,H,06:04,06:05,,',
      '2024-03-02,1,Z,06:30,,06:31,',
      '2024-03-02,9,A,,08:00,,08:00',
      '2024-03-01,2,C,06:58,07:00,06:59,',
      '2024-03-01,2,B,07:38,07:39,07:38,07:39',
      '2024-03-01,2,A,07:19,,07:21,',
      ',2,A,07:18,,07:21,',
    ]);
    // The last of train 2 is planned a minute later than in the scenario, whose time counts.
    expect(shown(matched)).toEqual(['2024-03-01 2 ,,,3 ,,,', '2024-03-02 1 ,,2,-1 1,,21,']);
    expect(reasons(matched.leftOut)).toEqual({
      duplicate: 1,
      superseded: 1,
      missing: 1,
      'unknown-point': 1,
      'unknown-train': 1,
      'outside-run': 1,
      'other-time': 1,
      unnamed: 1,
    });
    expect(matched).toMatchObject({ total: 13, used: 5, resolution: 60 });
    expect(matched.notes.map(english).join()).toMatch(/Used 5 of the 13 rows.*lacks: Z.*lacks: 9.*up to 1 min off/);
    expect(shown(onDays(matched, ['2024-03-01']))).toEqual(['2024-03-01 2 ,,,3 ,,,']);
  });

  const night = scenarioOf({ points, timetable: calls('1', 'A 23:50, B 23:58-23:59, C 24:07') });
  test.each([
    [
      'the day of the start',
      [
        TIMES,
        ...[1, 2].flatMap((day) => [`${day}.3.2024,1,A,,23:50,,0:0${day}`, `${day}.3.2024,1,C,0:07,,0:1${day},`]),
      ],
    ],
    [
      'the calendar',
      [
        TIMES,
        ...[1, 2].flatMap((day) => [`${day}.3.2024,1,A,,23:50,,0:0${day}`, `${day + 1}.3.2024,1,C,0:07,,0:1${day},`]),
      ],
    ],
    [
      'its times alone',
      [
        TIMES.slice(5),
        ...[1, 2].flatMap((day) => [
          `1,A,,${day}.3.2024 23:50,,${day + 1}.3.2024 0:0${day}`,
          `1,C,${day + 1}.3.2024 0:07,,${day + 1}.3.2024 0:1${day},`,
        ]),
      ],
    ],
  ])('a night train dated by %s is one journey', (_, lines) => {
    expect(shown(match(night, lines))).toEqual(['2024-03-01 1 ,,4 11,,', '2024-03-02 1 ,,5 12,,']);
  });

  test('arrivals and departures in rows of their own, under other names', () => {
    const lines = [
      'den;vlak;bod;co;plan;real',
      'x;1;B;příjezd;6:09;6:10',
      'x;1;B;odjezd;6:10;6:13',
      'x;1;A;Originate;6:00;6:00',
    ];
    const mapping = {
      dateColumn: 'den',
      trainColumn: 'vlak',
      pointColumn: 'bod',
      eventColumn: 'co',
      planned: 'plan',
      actual: 'real',
    };
    expect(shown(match(bothWays, lines, mapping))).toEqual(['x 1 ,,1, 0,,3,']);
  });

  test('a run of a series is found by its planned time, whatever the train is called', () => {
    const series = scenarioOf({
      points,
      timetable: calls('s', UP),
      trains: [{ train: 's', category: 'Os', every_min: 30, until: '7:00' }],
    });
    const matched = match(series, [
      TIMES,
      'd,s,A,,6:30,,6:31',
      'd,4711,A,,7:00,,7:02',
      'd,4711,C,7:18,,7:21,',
      'd,4712,C,6:18,,6:18,',
      'd,4712,A,,6:36,,6:36',
    ]);
    expect(shown(matched)).toEqual(['d s@06:30 ,,, 1,,,', 'd s@07:00 ,,,3 2,,,']);
    expect(reasons(matched.leftOut)).toEqual({ 'unknown-train': 2 });
    expect(refusalOf(() => match(series, ['date,train,point,delay_min', 'd,s,A,1'])).message).toContain(
      'no planned time tells',
    );
  });

  test('each turn of a repeating timetable is a day', () => {
    const hourly = scenarioOf({ points, timetable: calls('s', UP), period_min: 60 });
    const lines = [TIMES, 'd,s,A,,9:00,,9:01', 'd,s,C,9:18,,9:20,', 'd,77,A,,15:00,,15:03'];
    expect(shown(match(hourly, lines))).toEqual(['d 09:00 s ,,,2 1,,,', 'd 15:00 s ,,, 3,,,']);
  });

  test('train 1.0 is train 1, and 1/0 is not train 10', () => {
    const scenario = scenarioOf({ points, timetable: [...calls('1', UP), ...calls('10', DOWN)] });
    const matched = match(scenario, ['date,train,point,delay_min', 'Mon,1.0,B,1', 'Mon,1/0,B,2', 'Fri,10,B,3']);
    expect(shown(matched)).toEqual(['Mon 1 ,,1, ,,,', 'Fri 10 ,3,, ,,,']);
  });

  test('dates with slashes are read one way throughout', () => {
    const days = (...dates) =>
      match(bothWays, ['date,train,point,delay_min', ...dates.map((date) => `${date},1,A,0`)]).days;
    expect(days('1 Apr 2024', '31-MAR-24')).toEqual(['2024-03-31', '2024-04-01']);
    expect(days('03/12/2024', '03/13/2024')).toEqual(['2024-03-12', '2024-03-13']);
    expect(days('01/03/2024', '02/03/2024', '20240303')).toEqual(['2024-03-01', '2024-03-02', '2024-03-03']);
  });

  test.each([
    [['date,train,stop,delay_min', 'd,1,A,0'], /column point.*--point-column/],
    [['train,point,delay_min', '1,A,0'], /column date.*--date-column/],
    [['date,train,point,delay_min', 'd,7,A,0'], /no row has a delay.*train that the scenario lacks: 7/],
  ])('records that cannot be used are refused: %#', (lines, text) => {
    expect(refusalOf(() => match(bothWays, lines)).message).toMatch(text);
  });
});

const DAY = [
  TIMES,
  'd,1,A,,6:00,,6:01',
  'd,1,H,6:04,6:05,6:06,6:07',
  'd,1,B,6:09,6:10,6:13,6:17',
  'd,1,C,6:18,,6:30,',
  'd,2,A,7:18,,7:20,',
  'd,2,B,7:08,7:09,7:14,7:15',
  'd,2,C,,7:00,,7:00',
];

describe('last points', () => {
  const ends = (lines) => lastPoints(readRows(memoryFiles(file(lines)), 'r.csv'), compile(bothWays));
  test.each([
    ["the scenario's trains", DAY],
    ['other trains', DAY.map((row) => row.replace('d,', 'd,9'))],
    ['other trains and points', DAY.map((row) => row.replace(/^d,(\d),/, 'd,9$1,far'))],
    ['no days', DAY.map((row) => row.replace(/^\w+,/, ''))],
  ])('are found for %s, each way', (_, lines) => {
    const { categories, leftOut } = ends(lines);
    expect(categories[0].delays).toEqual([720, 120]);
    expect(reasons(leftOut)).toEqual({ 'not-last': 5 });
  });

  test('a point at which no train ends, and rows that repeat a train, get warnings', () => {
    expect(ends(['date,train,point,delay_min', 'd,1,B,1']).warnings.map(english).join()).toContain(
      'no train of the scenario ends',
    );
    expect(ends(['date,train,where,delay_min', 'd,1,B,1', 'd,1,C,2']).warnings.map(english).join()).toContain(
      '--point-column',
    );
  });
});

describe('fit by point and direction', () => {
  const places = (options) =>
    library
      .fit(file(DAY), 'r.csv', options)
      .categories.map((each) => `${each.point}>${each.towards} ${each.observed.longest_min}`);

  test('the records alone give the next point, and a warning', () => {
    expect(places({})).toEqual(['A>H 1', 'H>B 2', 'B>C 7', 'C>null 12', 'A>null 2', 'B>A 6', 'C>B 0']);
    expect(library.fit(file(DAY), 'r.csv').warnings.join()).toContain('is no entry delay');
  });

  test.each([
    ['entry', ['A>B 1', 'C>B 0']],
    ['dwell', ['H>B 0', 'B>C 3', 'B>A 0']],
    ['running', ['A>B 3', 'B>C 5', 'C>B 6', 'B>A 0']],
  ])('a scenario gives the next station, and the %s delays alone', (kind, expected) => {
    expect(places({ kind, scenario: bothWays })).toEqual(expected);
  });

  test('the rows written hold for those trains in the scenario', () => {
    const { columns, rows } = fitFiles(library.fit(file(DAY), 'r.csv', { kind: 'running', scenario: bothWays }))[
      'delays.csv'
    ];
    const delays = rows.map((row) => Object.fromEntries(row.map((cell, at) => [columns[at], cell ?? undefined])));
    const { chances } = compile(scenarioOf({ points, timetable: [...calls('1', UP), ...calls('2', DOWN)], delays }));
    expect(chances.map(({ running }) => [0, 1].map((visit) => running[visit]?.law.probability > 0))).toEqual([
      [true, true],
      [true, false],
    ]);
  });

  test('rows for both events that no flag tells apart get a warning', () => {
    const lines = ['date,train,point,p,a', 'd,1,A,6:00,6:01', 'd,1,B,6:09,6:10', 'd,1,B,6:10,6:12'];
    expect(library.fit(file(lines), 'r.csv', { planned: 'p', actual: 'a' }).warnings.join()).toContain(
      '--event-column',
    );
  });

  test('one row a train is one fit, unless asked', () => {
    const entries = file(['date,train,point,delay_min', 'd,1,A,1', 'd,2,C,2']);
    expect(library.fit(entries, 'r.csv').categories).toMatchObject([{ observed: { count: 2 } }]);
    expect(library.fit(entries, 'r.csv', { byPoint: true }).categories.map(({ point }) => point)).toEqual(['A', 'C']);
  });
});
