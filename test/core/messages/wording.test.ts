import { describe, expect, test } from 'vitest';
import { message, namesUpTo, verbatim } from '../../../src/core/messages/message.js';
import { english, reword, rewordAll, word, worded } from '../../../src/core/messages/wording.js';
import { kmFigure } from '../../../src/core/railway/km-figure.js';

const inBoth = (value) => [english(value), word(value, 'cs')];

describe('numbers', () => {
  test('have a decimal comma and a true minus in Czech, and no grouping', () => {
    expect(inBoth(-12345.5)).toEqual(['-12345.5', '−12345,5']);
    expect(inBoth(message('tables.out-of-range.cure', { low: -0.0001, high: 20000 }))).toEqual([
      'Give a value from -0.0001 to 20000, in the unit of the column name',
      'Zadejte hodnotu od −0,0001 do 20000, v jednotce z názvu sloupce',
    ]);
  });

  test('keep their fixed decimals', () => {
    expect(inBoth(kmFigure(1_234_500))).toEqual(['1234.500', '1234,500']);
  });

  test.each([
    [1, '(1 row of', '(1 řádek v'],
    [2, '(2 rows of', '(2 řádky v'],
    [4, '(4 rows of', '(4 řádky v'],
    [5, '(5 rows of', '(5 řádků v'],
    [12000, '(12000 rows of', '(12000 řádků v'],
  ])('choose the plural of %d', (count, ...texts) => {
    expect(inBoth(message('engine.links-left-out', { count }))).toEqual(
      texts.map((text) => expect.stringContaining(text)),
    );
  });

  const outOf = (total) => word(message('scenario.assumed.vehicle', { count: 1, total, length: 1, margin: 5 }), 'cs');

  // Ze dvou, tří, čtyř, šesti, sedmi, třinácti, sedmnácti, čtyřiceti dvou, sta.
  test.each([2, 3, 4, 6, 7, 13, 17, 42, 100])('make "ze %d"', (total) => {
    expect(outOf(total)).toContain(`1 ze ${total} `);
  });

  // Z jednoho, pěti, osmi, devíti, deseti, patnácti, padesáti, pěti set.
  test.each([1, 5, 8, 9, 10, 15, 50, 500])('make "z %d"', (total) => {
    expect(outOf(total)).toContain(`1 z ${total} `);
  });
});

describe("users' text", () => {
  test.each(['1.5', '-3', 'z 7', "{name} '{' # <b>", ''])('%j stays as it is', (text) => {
    expect(inBoth(verbatim(text))).toEqual([text, text]);
  });
});

describe('lists', () => {
  test('are joined by commas, with each item in the language', () => {
    expect(inBoth(['A', 0.5, message('place.row', { row: 3 })])).toEqual(['A, 0.5, row 3', 'A, 0,5, řádek 3']);
  });

  test('are cut short only beyond the most', () => {
    expect(inBoth(namesUpTo(2, ['A', 'B']))).toEqual(['A, B', 'A, B']);
    expect(inBoth(namesUpTo(2, ['A', 'B', 'C', 'D', 'E']))).toEqual(['A, B and 3 more', 'A, B a další (3)']);
  });
});

describe('a stored result', () => {
  const level = message('scenario.assumed.level');
  const later = { code: 'of.a-later-release' };

  test('holds English, and is read back in Czech', () => {
    const stored = JSON.parse(JSON.stringify(worded('note', [level, kmFigure(1500)])));
    expect(stored.notes).toEqual(['The track is level.', '1.500']);
    expect(rewordAll('note', stored, 'cs')).toEqual(['Trať je vodorovná.', '1,500']);
    expect(rewordAll('note', stored, 'en')).toEqual(stored.notes);
  });

  test('keeps its English where it has no messages', () => {
    expect(rewordAll('note', { notes: ['The track is level.'] }, 'cs')).toEqual(['The track is level.']);
  });

  test.each([
    ['is unknown', later],
    ['is named like a property of every object', { code: 'constructor' }],
    ['holds an unknown one', message('list.more', { names: ['A', later], count: 1 })],
  ])('keeps the English of a message that %s', (_, unknown) => {
    expect(reword('row 3', { code: 'place.row', params: { line: 3 } }, 'cs')).toBe('row 3');
    const stored = { notes: ['As it was.', english(level)], note_messages: [unknown, level] };
    expect(rewordAll('note', stored, 'cs')).toEqual(['As it was.', 'Trať je vodorovná.']);
  });

  test('keeps a text that its message no longer says', () => {
    expect(reword('The track is nearly level.', level, 'cs')).toBe('The track is nearly level.');
  });
});
