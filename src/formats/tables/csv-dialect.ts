import { stringify } from 'csv-stringify/sync';

/** `excel` is what a Czech or German Excel opens by double-click. */
export const CSV_DIALECTS = ['standard', 'excel'] as const;
export type CsvDialect = (typeof CSV_DIALECTS)[number];

/** A spreadsheet would take such text for a formula; an apostrophe keeps it text. The reader takes one off again. */
const guardText = (text: string): string => (/^('*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text);

const withComma = (value: number): string => String(value).replace('.', ',');

/** A result table. Its cells keep their types until it is written, as CSV or as a sheet. */
export class Table {
  constructor(
    readonly columns: string[],
    /** A cell is text, a number, a yes or no, a list of numbers, or absent. */
    readonly rows: unknown[][],
  ) {}

  toString(dialect: CsvDialect = 'standard'): string {
    const number = dialect === 'excel' ? withComma : String;
    return stringify([this.columns, ...this.rows], {
      ...(dialect === 'excel' ? { delimiter: ';', record_delimiter: '\r\n', bom: true } : {}),
      quoted_match: /[\r\n]/,
      cast: {
        string: guardText,
        number: (value) => number(value),
        boolean: (value) => (value ? 'yes' : 'no'),
        object: (values) =>
          Object.values(values)
            .map((value) => number(value as number))
            .join(' '),
      },
    });
  }
}
