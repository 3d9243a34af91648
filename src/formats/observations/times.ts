import { message } from '../../core/messages/message.js';
import { parseClock } from '../../core/model/clock.js';
import { last } from '../../core/model/collections.js';
import { formatDay } from '../../core/model/days.js';
import { DAY, HOUR, MINUTE } from '../../core/model/units.js';
import { BadCell } from '../tables/cells.js';

export interface ObservedTime {
  clock: number;
  /** The date's midnight in seconds, read with the day first and with the month first; NaN where that is no date. */
  midnights?: [number, number];
  /** Seconds ahead of UTC. */
  zone?: number;
}

const DATE = /^(\d{1,4})([-./]) ?(\d\d?)\2 ?(\d{1,4})(?!\d)/;
const DATED = /^(\d{1,4})([-./]) ?(\d\d?)\2 ?(\d{1,4})(?:T|,? )(.+?) ?(Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i;

function midnightOf(year: number, month: number, day: number): number {
  const date = new Date(Date.UTC(year < 100 ? year + 2000 : year, month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() / 1000 : NaN;
}

function midnightsOf([, head, mark, middle, tail]: string[]): [number, number] {
  const [first, second, third] = [head, middle, tail].map(Number);
  const isYearFirst = head.length === 4;
  const usual = isYearFirst ? midnightOf(first, second, third) : midnightOf(third, second, first);
  return [usual, isYearFirst || mark === '.' ? usual : midnightOf(third, first, second)];
}

const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

const withMonthNumber = (text: string): string =>
  text.replace(
    /^(\d\d?)[- ]([a-z]{3})[a-z]*[- ]/i,
    (_, day, month) => `${day}.${MONTHS.indexOf(month.toLowerCase()) + 1}.`,
  );

/** The date with which a cell starts, as typed. */
export const dateIn = (cell: string): string | undefined => DATE.exec(cell)?.[0];

/**
 * Each text's date as YYYY-MM-DD, so that one day has one name. Day or month comes first throughout: whichever makes
 * dates of more texts, and then whichever keeps them closer together. Other texts name their days as they are.
 */
export function daysOf(texts: Iterable<string>): Map<string, string> {
  const dated = [...new Set(texts)].flatMap((text) => {
    const parts = DATE.exec(withMonthNumber(text)) ?? /^(20\d\d)()(\d\d)(\d\d)$/.exec(text);
    return parts ? [{ text, midnights: midnightsOf(parts) }] : [];
  });
  const [dayFirst, monthFirst] = [0, 1].map((order) => {
    const valid = dated
      .map(({ midnights }) => midnights[order])
      .filter(Number.isFinite)
      .sort((a, b) => a - b);
    return { count: valid.length, span: last(valid) - valid[0] };
  });
  const order = Number((monthFirst.count - dayFirst.count || dayFirst.span - monthFirst.span) > 0);
  return new Map(
    dated.flatMap(({ text, midnights }) =>
      Number.isNaN(midnights[order]) ? [] : [[text, formatDay(midnights[order] / DAY)]],
    ),
  );
}

function zoneOf(text: string): number {
  const [, sign, hours = 0, minutes = 0] = /^([+-])(\d\d):?(\d\d)?$/.exec(text) ?? [];
  return (sign === '-' ? -1 : 1) * (Number(hours) * HOUR + Number(minutes) * MINUTE);
}

export function parseObservedTime(cell: string): ObservedTime | BadCell {
  const dated = DATED.exec(cell);
  const clock = parseClock(dated ? dated[5] : cell);
  if (clock === undefined)
    return new BadCell(message('observations.not-a-time', { cell }), message('observations.write-time'));
  if (!dated) return { clock };
  const midnights = midnightsOf(dated);
  if (midnights.every(Number.isNaN))
    return new BadCell(message('observations.impossible-date', { cell }), message('observations.write-date'));
  return { clock, midnights, zone: dated[6] ? zoneOf(dated[6]) : undefined };
}

/** Without both dates, the two times are taken to be within 12 hours. Of two ways to read the dates, the nearer holds. */
export function delayBetween(planned: ObservedTime, actual: ObservedTime): number | BadCell {
  if ((planned.zone === undefined) !== (actual.zone === undefined))
    return new BadCell(message('observations.one-zone'), message('observations.give-both-zones'));
  const gap = actual.clock - (actual.zone ?? 0) - planned.clock + (planned.zone ?? 0);
  const [from, to] = [planned.midnights, actual.midnights];
  if (!from || !to) return gap - DAY * Math.round(gap / DAY);
  const readings = [0, 1].map((order) => gap + to[order] - from[order]).filter(Number.isFinite);
  return (
    readings.sort((a, b) => Math.abs(a) - Math.abs(b))[0] ??
    new BadCell(message('observations.mixed-dates'), message('observations.write-both-dates'))
  );
}
