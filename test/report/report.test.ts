import { stripVTControlCharacters } from 'node:util';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { run } from '../../src/index.js';
import { RESULT_TABLES, runFiles, toCsv } from '../../src/report/files/tables.js';
import { wordsOf } from '../../src/report/language.js';
import { formatRun } from '../../src/report/terminal/run.js';
import { EVERY_TABLE, SMALL_STUDY, smallStudy } from '../support/small-study.js';

// Scripts rely on these, by name and by position.
test.each([
  ['balance.csv', 'from,to,category,trains,knock_on_min,ci_low_min,ci_high_min,limit_min,balance_pct,rating'],
  ['sections.csv', 'from,to,trains,total_knock_on_min'],
  [
    'train-delays.csv',
    'train,category,entry_delay_min,primary_min,knock_on_min,timetable_min,recovered_min,exit_delay_min,punctual_pct',
  ],
  ['causes.csv', 'cause_train,affected_train,from,to,knock_on_min'],
  ['events.csv', 'train,point,arrival_s,departure_s,track'],
  ['occupations.csv', 'resource,train,from_s,to_s,beside'],
  ['running-times.csv', 'train,from,to,minimum_s,scheduled_s'],
])('%s starts with its format 1 columns, even with no rows', (file, header) => {
  expect(String(toCsv(file, []))).toMatch(new RegExp(`^${header}[,\\n]`));
});

test('every column of every table of a run is filled', async () => {
  const links = 'from_train,to_train,point,kind,min_s\nfast,slow,B,connection,0\n';
  const timetable = SMALL_STUDY['timetable.csv'].replace('fast,C', 'fast,B,06:17,06:18\nfast,C');
  const folder = smallStudy({ 'links.csv': links, 'timetable.csv': timetable });
  const files = runFiles(await run(folder, { replications: 20, trace: 1 }));
  for (const [file, text] of Object.entries(files).filter(([name]) => name in RESULT_TABLES)) {
    const rows = parse(String(text), { columns: true });
    expect(
      // The causes name a line only where several join two stations; no track is shared here, and no guess decides.
      RESULT_TABLES[file]
        .filter((column) => column !== 'beside' && column !== 'guesses')
        .filter((column) => column !== 'line' || !file.endsWith('causes.csv'))
        .filter((column) => !rows.some((row) => row[column] !== '')),
      file,
    ).toEqual([]);
  }
});

test.each(['=1+1', '+1', '-A1', '@home'])('the name %s stays text in CSV, and is as typed in JSON', async (name) => {
  const result = await run(smallStudy({ 'timetable.csv': SMALL_STUDY['timetable.csv'].replaceAll('slow', name) }), {
    replications: 20,
    trace: 1,
  });
  const tables = Object.entries(runFiles(result)).filter(([file, text]) => file.endsWith('.csv') && text);
  const cells = tables.flatMap(([, text]) => parse(String(text)).flat());
  expect(cells).toContain(`'${name}`);
  expect(cells).not.toContain(name);
  expect(result.train_delays[0].train).toBe(name);
});

test('negative numbers stay numbers, and commas and quotation marks survive', () => {
  const [, row] = parse(
    String(toCsv('occupations.csv', [{ resource: 'Háj, "U lesa"', train: '1', from_s: -5.5, to_s: 0 }])),
  );
  expect(row).toEqual(['Háj, "U lesa"', '1', '-5.5', '0', '']);
});

test.each([
  [49.6, 'premium', false, '49'],
  [100, 'optimal', false, '100'],
  [100.2, 'risky', true, '~101!'],
  [150, 'risky', false, '150!'],
  [150.2, 'deficient', false, '151!!'],
])('without colour, a balance of %d %% reads as %s', async (balance_pct, rating, uncertain, cell) => {
  const result = await run(smallStudy(), { random: false });
  Object.assign(result.balance[0], { balance_pct, rating, uncertain });
  const lines = formatRun(result, { colour: false, width: 80 }, wordsOf())
    .split('\n')
    .map((line) => line.trim().split(/ +/));
  expect(lines).toContainEqual(['A–B', 'B–C']);
  expect(lines).toContainEqual(['Os', cell, '0']);
});

test('colour adds nothing to the words, and the report fits 80 columns', async () => {
  const result = await run(EVERY_TABLE, { replications: 20 });
  const [plain, coloured] = [false, true].map((colour) => formatRun(result, { colour, width: 80 }, wordsOf()));
  expect(coloured).not.toBe(plain);
  expect(stripVTControlCharacters(coloured).replace(/ +$/gm, '')).toBe(plain);
  expect(plain.split('\n').filter((line) => line.length > 80)).toEqual([]);
});

test('a name cannot steer the terminal', async () => {
  const timetable = SMALL_STUDY['timetable.csv'].replaceAll('slow', '\x1b[2Jslow');
  const text = formatRun(
    await run(smallStudy({ 'timetable.csv': timetable }), { replications: 20 }),
    {
      colour: false,
      width: 80,
    },
    wordsOf(),
  );
  expect(text).toContain('?[2Jslow');
  expect(text).not.toContain('\x1b');
});
