import { csvRow } from './csv-rows.js';

/** `excel` is what a Czech or German Excel opens by double-click. */
export const CSV_DIALECTS = ['standard', 'excel'] as const;
export type CsvDialect = (typeof CSV_DIALECTS)[number];

/** A spreadsheet would take such text for a formula; an apostrophe keeps it text. The reader takes one off again. */
const guardText = (text: string): string => (/^('*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text);

const withComma = (value: number): string => String(value).replace('.', ',');

const MARKS = {
  standard: { start: '', delimiter: ',', lineEnd: '\n', number: String },
  excel: { start: '\ufeff', delimiter: ';', lineEnd: '\r\n', number: withComma },
};

/** A result table. Its cells keep their types until it is written, as CSV or as a sheet. */
export class Table {
  constructor(
    readonly columns: string[],
    /** A cell is text, a number, a yes or no, a list of numbers, or absent. */
    readonly rows: unknown[][],
  ) {}

  toString(dialect: CsvDialect = 'standard'): string {
    const { start, delimiter, lineEnd, number } = MARKS[dialect];
    const textOf = (cell: unknown): string => {
      if (typeof cell === 'string') return guardText(cell);
      if (typeof cell === 'number') return number(cell);
      if (typeof cell === 'boolean') return cell ? 'yes' : 'no';
      return Object.values(cell ?? [])
        .map((value) => number(value as number))
        .join(' ');
    };
    return start + [this.columns, ...this.rows].map((row) => csvRow(row.map(textOf), delimiter) + lineEnd).join('');
  }
}
