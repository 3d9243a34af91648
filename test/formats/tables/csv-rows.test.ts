import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvRow, eachCsvRow } from '../../../src/formats/tables/csv-rows.js';

const texts = fc.string({ unit: fc.constantFrom(...'""",;\t\n \u00a0ař'), maxLength: 20, size: 'max' });
const delimiters = fc.constantFrom(',', ';', '\t');
const SEEDED = { seed: 1, numRuns: 1000 };

function read(text, delimiter = ',') {
  const rows = [];
  return eachCsvRow(text, delimiter, (cells) => rows.push(cells)) ?? rows;
}

function readByLibrary(text, delimiter) {
  const lenient = { relax_column_count: true, relax_quotes: true, ltrim: delimiter !== '\t' };
  try {
    return parse(text, { ...lenient, delimiter, record_delimiter: '\n' });
  } catch (error) {
    return error.records + 1;
  }
}

test('quotation marks as people type them', () => {
  expect(read('a, "b, ""c"""\n\n"R" 12,5" nail,')).toEqual([['a', 'b, "c"'], [''], ['"R" 12', '5" nail', '']]);
  expect(read('"two\nlines"\n"open,\nb')).toBe(2);
});

test('any text gives the rows, or the row of the fault, that csv-parse gives', () => {
  const agrees = (text, delimiter) => void expect(read(text, delimiter)).toEqual(readByLibrary(text, delimiter));
  fc.assert(fc.property(texts, delimiters, agrees), SEEDED);
});

test('any row is written as csv-stringify writes it', () => {
  const agrees = (cells, delimiter) => `${csvRow(cells, delimiter)}\n` === stringify([cells], { delimiter });
  fc.assert(fc.property(fc.array(texts, { minLength: 1, maxLength: 3 }), delimiters, agrees), SEEDED);
});
