import { joined, type Message, message, type Value } from '../../core/messages/message.js';
import { formatClock, parseClock } from '../../core/model/clock.js';
import { suggestion } from '../../core/model/suggest.js';
import { DAY, HOUR } from '../../core/model/units.js';

/** What is wrong with a cell. Parsers return it rather than throw, as a bad table may have thousands. */
export class BadCell {
  constructor(
    readonly problem: Message,
    readonly cure: Message,
  ) {}
}

/** How a table writes its decimals, as far as its own cells show. */
export interface NumberStyle {
  decimalComma: boolean;
  decimalPoint: boolean;
  /** A workbook holds this cell as a number, not as text or a time. */
  isNumberCell?: boolean;
}

export type CellParser<Value> = (text: string, style: NumberStyle) => Value | BadCell;

export const text: CellParser<string> = (cell) => cell;

/** Stands for a formula whose result the workbook does not hold. */
export const NOT_CALCULATED = '#UNCALCULATED!';
/** Follows the text of a cell that the workbook marks as an error, where the text alone does not show it. */
export const MARKED_AS_ERROR = ' (an error cell)';
/** Follows a time that the workbook shows without its hours. */
export const MINUTES_AND_SECONDS = '(shown as mm:ss)';

const FORMULA_ERROR = /^#([\p{Lu}_/0]+[!?]|N\/A|GETTING_DATA|NV|NENÍ_K_DISPOZICI|##+)$/u;

/** What a failed formula leaves in a cell, in any of Excel's languages. */
export function spreadsheetError(cell: string): BadCell | undefined {
  if (cell === NOT_CALCULATED) return new BadCell(message('tables.uncalculated'), message('tables.uncalculated.cure'));
  if (!cell.endsWith(MARKED_AS_ERROR) && !(cell[0] === '#' && FORMULA_ERROR.test(cell))) return undefined;
  return new BadCell(
    message('tables.formula-error', { cell: cell.replace(MARKED_AS_ERROR, '') }),
    message('tables.formula-error.cure'),
  );
}

const LIKE_A_DATE =
  /^(\d{4}-\d\d-\d\d|\d\d?([./]) ?\d\d?\2 ?\d{4}|\d\d?[.-] ?([IVX]{1,4}|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec))$/i;

const madeDate = (cell: string): BadCell =>
  new BadCell(message('tables.made-date', { cell }), message('tables.made-date.cure'));

/** Most cells: too short to be grouped by thousands, or to overflow. */
const PLAIN_NUMBER = /^\d{1,9}(\.\d\d?)?$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;

/** A number with a decimal point or comma. `1,200` counts only where the table shows which of the two it is. */
export function parseNumber(cell: string, style: NumberStyle): number | BadCell {
  if (PLAIN_NUMBER.test(cell)) return Number(cell);
  const plain = cell.replace(/^[−–]/, '-').replace(/(?<=\d)[ '](?=\d{3}(?!\d))/g, '');
  if (GROUPED.test(plain)) {
    const isDecimal = plain.includes(',') ? style.decimalComma : style.decimalPoint || !style.decimalComma;
    if (!isDecimal) {
      const [whole, rest] = plain.split(/[.,]/);
      return new BadCell(
        message('tables.ambiguous-number', { cell, thousands: whole + rest, whole }),
        message('tables.ambiguous-number.cure'),
      );
    }
  }
  const value = /^[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d+)?$/i.test(plain) ? Number(plain.replace(',', '.')) : NaN;
  if (Number.isFinite(value)) return value;
  if (LIKE_A_DATE.test(cell)) return madeDate(cell);
  return new BadCell(message('tables.not-a-number', { cell }), message('tables.not-a-number.cure'));
}

/** A number from `low` to `high` in the column's own unit, returned times `unit`. */
export function number(low: number, high: number, unit = 1): CellParser<number> {
  return (cell, style) => {
    const value = parseNumber(cell, style);
    if (value instanceof BadCell) return value;
    if (value >= low && value <= high) return value * unit;
    return new BadCell(message('tables.out-of-range', { cell }), message('tables.out-of-range.cure', { low, high }));
  };
}

export function whole(low: number, high: number): CellParser<number> {
  return (cell, style) => {
    const value = parseNumber(cell, style);
    if (value instanceof BadCell || (Number.isInteger(value) && value >= low && value <= high)) return value;
    return new BadCell(
      message('tables.impossible-whole', { cell }),
      message('tables.impossible-whole.cure', { low, high }),
    );
  };
}

/** Numbers with spaces between. A comma in one can only be a decimal mark. */
export function listOf(parse: CellParser<number>): CellParser<number[]> {
  return (cell) => {
    const values = cell.split(/[,;]?\s+/).map((part) => parse(part, { decimalComma: true, decimalPoint: true }));
    return values.find((value) => value instanceof BadCell) ?? (values as number[]);
  };
}

export const probability: CellParser<number> = (cell, style) => {
  if (!cell.endsWith('%')) return number(0, 1)(cell, style);
  const percent = number(0, 100)(cell.slice(0, -1).trim(), style);
  // Rounded, so that 33.3 % is the very number that 0.333 is.
  return percent instanceof BadCell ? percent : Number((percent / 100).toPrecision(15));
};

/** Alternatives for a sentence: `one or another or a third`. */
export const anyOf = (alternatives: Value[]): Value => joined('join.or', alternatives);

/** Why a cell that a spreadsheet has made of a time cannot be read back for sure; undefined if it is no such cell. */
export function mangledTime(cell: string, isNumberCell = false): BadCell | undefined {
  if (LIKE_A_DATE.test(cell)) return madeDate(cell);
  if (cell.endsWith(MINUTES_AND_SECONDS)) {
    const problem = message('tables.stopwatch-time', { time: cell.replace(MINUTES_AND_SECONDS, '').trim() });
    return new BadCell(problem, message('tables.stopwatch-time.cure'));
  }
  const [, hours, mark, decimals] = /^(\d\d?)([.,])(\d+)$/.exec(cell) ?? [];
  if (!hours) return undefined;
  // Below 2, a bare number may as well be a time that has lost its format.
  const mayBeDays = Number(hours) < 2 && (isNumberCell || decimals.length > 2);
  const isMinutes = decimals.length <= 2 && Number(decimals[0]) < 6;
  if (isMinutes && decimals.length === 2 && mark === '.' && !mayBeDays) return undefined;
  const value = Number(`${hours}.${decimals}`);
  const readings = [
    isMinutes && `${hours.padStart(2, '0')}:${decimals.padEnd(2, '0')}`,
    message('tables.as-decimal-hours', { time: formatClock(value * HOUR) }),
    mayBeDays && message('tables.as-part-of-day', { time: formatClock(value * DAY) }),
  ].filter((reading) => reading !== false);
  const code = readings.length > 1 ? 'tables.ambiguous-time' : 'tables.number-for-time';
  return new BadCell(message(code, { cell, readings: anyOf(readings) }), message('tables.number-for-time.cure'));
}

export const clock: CellParser<number> = (cell, { isNumberCell }) => {
  const time = mangledTime(cell, isNumberCell) ?? parseClock(cell);
  if (time !== undefined) return time;
  if (!/^\d{4}-\d\d-\d\d[T ]/.test(cell))
    return new BadCell(message('tables.not-a-time', { cell }), message('tables.not-a-time.cure'));
  return new BadCell(message('tables.foreign-date', { cell }), message('tables.foreign-date.cure'));
};

export function keyword<const Word extends string>(...words: Word[]): CellParser<Word> {
  return (cell) =>
    words.find((word) => word.replaceAll('-', '') === cell.toLowerCase().replace(/[ _-]+/g, '')) ??
    new BadCell(
      message('tables.unknown-keyword', { cell }),
      suggestion(cell, words, message('tables.unknown-keyword.cure')),
    );
}

const YES = ['yes', 'y', 'true', '1', 'ano', 'pravda', 'ja', 'wahr'];
const NO = ['no', 'n', 'false', '0', 'ne', 'nepravda', 'nein', 'falsch'];

export const yesNo: CellParser<boolean> = (cell) => {
  if (YES.includes(cell.toLowerCase())) return true;
  return NO.includes(cell.toLowerCase())
    ? false
    : new BadCell(message('tables.neither-yes-nor-no', { cell }), message('tables.neither-yes-nor-no.cure'));
};

/** Yes, no, or one of some keywords. */
export function yesNoOr<const Word extends string>(...words: Word[]): CellParser<boolean | Word> {
  return (cell, ...rest) => {
    const answer = words.find((word) => word === cell.toLowerCase()) ?? yesNo(cell, ...rest);
    if (!(answer instanceof BadCell)) return answer;
    return new BadCell(
      message('tables.neither-yes-nor-no', { cell }),
      message('driving.give-stop', { words: anyOf(['yes', 'no', ...words]) }),
    );
  };
}
