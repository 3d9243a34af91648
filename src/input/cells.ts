import { parseClock } from '../model/clock.js';
import { suggest } from '../model/suggest.js';

/** What is wrong with a cell. Parsers return it rather than throw, as a bad table may have thousands. */
export class BadCell {
  constructor(
    readonly problem: string,
    readonly cure: string,
  ) {}
}

/** How a table writes its decimals, as far as its own cells show. */
export interface NumberStyle {
  decimalComma: boolean;
  decimalPoint: boolean;
}

export type CellParser<Value> = (text: string, style: NumberStyle) => Value | BadCell;

export const text: CellParser<string> = (cell) => cell;

const GROUPED = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** A number with a decimal point or comma. `1,200` counts only where the table shows which of the two it is. */
export function parseNumber(cell: string, style: NumberStyle): number | BadCell {
  const plain = cell.replace(/^[−–]/, '-').replace(/(?<=\d)[ '](?=\d{3}(?!\d))/g, '');
  if (GROUPED.test(plain)) {
    const isDecimal = plain.includes(',') ? style.decimalComma : style.decimalPoint || !style.decimalComma;
    if (!isDecimal) {
      const [whole, rest] = plain.split(/[.,]/);
      return new BadCell(
        `"${cell}" could be ${whole}${rest} or a little over ${whole}`,
        'Leave out thousands separators, and use one decimal mark throughout the table',
      );
    }
  }
  const value = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain.replace(',', '.')) : NaN;
  if (Number.isFinite(value)) return value;
  return new BadCell(`"${cell}" is not a number`, 'Write digits alone, such as 12.5; the unit is in the column name');
}

/** A number from `low` to `high` in the column's own unit, returned times `unit`. */
export function number(low: number, high: number, unit = 1): CellParser<number> {
  return (cell, style) => {
    const value = parseNumber(cell, style);
    if (value instanceof BadCell) return value;
    if (value >= low && value <= high) return value * unit;
    return new BadCell(
      `${cell} is out of range`,
      `Give a value from ${low} to ${high}, in the unit of the column name`,
    );
  };
}

export function whole(low: number, high: number): CellParser<number> {
  return (cell, style) => {
    const value = parseNumber(cell, style);
    if (value instanceof BadCell || (Number.isInteger(value) && value >= low && value <= high)) return value;
    return new BadCell(`${cell} is not possible here`, `Give a whole number from ${low} to ${high}`);
  };
}

/** Numbers with spaces between. A comma in one can only be a decimal mark. */
export function listOf(parse: CellParser<number>): CellParser<number[]> {
  return (cell) => {
    const values = cell.split(/[,;]?\s+/).map((part) => parse(part, { decimalComma: true, decimalPoint: true }));
    return values.find((value) => value instanceof BadCell) ?? (values as number[]);
  };
}

export const probability: CellParser<number> = (cell, style) =>
  cell.endsWith('%') ? number(0, 100, 0.01)(cell.slice(0, -1).trim(), style) : number(0, 1)(cell, style);

export const clock: CellParser<number> = (cell) =>
  parseClock(cell) ?? new BadCell(`"${cell}" is not a time`, 'Write it as HH:MM or HH:MM:SS, such as 06:05:30');

export function keyword<const Word extends string>(...words: Word[]): CellParser<Word> {
  return (cell) =>
    words.find((word) => word.replaceAll('-', '') === cell.toLowerCase().replace(/[ _-]+/g, '')) ??
    new BadCell(`"${cell}" is not known here`, suggest(cell, words, 'Use one of the keywords'));
}

const YES = ['yes', 'y', 'true', '1', 'ano', 'pravda', 'ja', 'wahr'];
const NO = ['no', 'n', 'false', '0', 'ne', 'nepravda', 'nein', 'falsch'];

export const yesNo: CellParser<boolean> = (cell) => {
  if (YES.includes(cell.toLowerCase())) return true;
  return NO.includes(cell.toLowerCase()) ? false : new BadCell(`"${cell}" is neither yes nor no`, 'Write yes or no');
};
