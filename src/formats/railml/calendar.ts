import { type Message, message } from '../../core/messages/message.js';
import { getOrCreate, leastBy } from '../../core/model/collections.js';
import { formatDay, parseDay, weekdayOf } from '../../core/model/days.js';
import { optionError } from '../../core/model/faults.js';
import type { XmlElement } from '../bytes/xml.js';
import { describeDay, weekdayName } from '../scenario/imported.js';
import { all, byId, first, type RailmlDocument, textOf } from './document.js';

const FIRST_MONDAY = 4;
const MOST_DAYS_SEARCHED = 800;

interface Span {
  start?: number;
  end?: number;
}

export interface OperatingDays extends Span {
  runsOn: (day: number) => boolean;
  /** Days to add to the times of a train part. */
  dayOffset: number;
  /** A mask that no date is given for. Its first day counts as a Monday. */
  undated?: { period: XmlElement; length: number };
}

const holds = ({ start = -Infinity, end = Infinity }: Span, day: number): boolean => day >= start && day <= end;

function spanOf(document: RailmlDocument, element: XmlElement | undefined): Span {
  const single = document.day(element, 'singleDate');
  return { start: single ?? document.day(element, 'startDate'), end: single ?? document.day(element, 'endDate') };
}

function bitsOf(document: RailmlDocument, element: XmlElement | undefined, name: string): string | undefined {
  const [pattern, cure] =
    name === 'bitMask' ? [/^[01]+$/, message('railml.give-mask')] : [/^[01]{7}$/, message('railml.give-week')];
  return document.value(element, name, (text) => (pattern.test(text) ? text : undefined), cure);
}

/** A standard week, changed on and around holidays by the deviance of the lowest ranking. */
function weekRule(document: RailmlDocument, element: XmlElement, holidays: Set<unknown>): (day: number) => boolean {
  const span = spanOf(document, element);
  const code = bitsOf(document, element, 'operatingCode');
  const deviances = all(element, 'operatingDayDeviance').map((deviance) => ({
    code: bitsOf(document, deviance, 'operatingCode'),
    offset: document.number(deviance, 'holidayOffset') ?? 0,
    ranking: document.number(deviance, 'ranking') ?? Infinity,
  }));
  return (day) => {
    const due = deviances.filter(({ offset }) => holidays.has(day - offset));
    const best = Math.min(...due.map(({ ranking }) => ranking));
    const codes = due.length > 0 ? due.filter(({ ranking }) => ranking === best).map((one) => one.code) : [code];
    return holds(span, day) && codes.every((bits) => bits?.[weekdayOf(day)] === '1');
  };
}

function operatingDays(
  document: RailmlDocument,
  period: XmlElement | undefined,
  timetablePeriod: XmlElement | undefined,
): OperatingDays {
  const whole = spanOf(document, timetablePeriod);
  const stated = spanOf(document, period);
  const mask = bitsOf(document, period, 'bitMask');
  const holidays = new Set(all(timetablePeriod, 'holidays/holiday').map((one) => document.day(one, 'holidayDate')));
  const weeks = all(period, 'operatingDay').map((element) => weekRule(document, element, holidays));
  const specials = all(period, 'specialService').map((element) => ({
    ...spanOf(document, element),
    runs: textOf(element, 'type') !== 'exclude',
  }));
  // A mask should cover the whole timetable period, but some cover only their own dates.
  const fitsStated =
    stated.start !== undefined && stated.end !== undefined && mask?.length === stated.end - stated.start + 1;
  const maskStart = fitsStated ? stated.start : (whole.start ?? stated.start);
  const undated =
    period && mask && maskStart === undefined && weeks.length === 0 ? { period, length: mask.length } : undefined;
  const maskEnd = mask && maskStart !== undefined ? maskStart + mask.length - 1 : undefined;
  const span = { start: stated.start ?? whole.start, end: stated.end ?? whole.end ?? maskEnd };
  const runsOn = (day: number): boolean => {
    if (mask && undated)
      return mask[mask.length === 1 ? 0 : mask.length === 7 ? weekdayOf(day) : day - FIRST_MONDAY] === '1';
    if (mask && maskStart !== undefined) return holds(span, day) && mask[day - maskStart] === '1';
    const special = specials.findLast((one) => holds(one, day));
    if (special) return special.runs;
    const isRegular = weeks.length > 0 ? weeks.some((rule) => rule(day)) : !specials.some(({ runs }) => runs);
    return holds(span, day) && isRegular;
  };
  return { ...span, runsOn, undated, dayOffset: document.number(period, 'dayOffset') ?? 0 };
}

export interface Calendar {
  /** The days of each train part. One without an operating period runs daily. */
  parts: Map<XmlElement, OperatingDays>;
  /** Whether an element with an optional `operatingPeriodRef` attribute holds on a day. */
  holdsOn: (element: XmlElement, day: number) => boolean;
}

export function readCalendar(document: RailmlDocument, parts: XmlElement[]): Calendar {
  const timetablePeriods = byId(all(document.root, 'timetable/timetablePeriods/timetablePeriod'));
  const periods = byId(all(document.root, 'timetable/operatingPeriods/operatingPeriod'));
  const only = timetablePeriods.size === 1 ? [...timetablePeriods.values()][0] : undefined;
  const known = new Map<XmlElement | undefined, OperatingDays>();
  const daysIn = (period: XmlElement | undefined): OperatingDays =>
    getOrCreate(known, period, () =>
      operatingDays(document, period, document.target(period, 'timetablePeriodRef', timetablePeriods) ?? only),
    );
  const daysOf = (part: XmlElement): OperatingDays => {
    const reference = first(part, 'operatingPeriodRef');
    // A reference may carry dates of its own instead.
    const period = document.target(reference, 'ref', periods) ?? reference;
    if (!period) document.assume(message('railml.note.daily'));
    return daysIn(period);
  };
  return {
    parts: new Map(parts.map((part) => [part, daysOf(part)])),
    holdsOn: (element, day) => {
      const period = document.target(element, 'operatingPeriodRef', periods);
      return !period || daysIn(period).runsOn(day);
    },
  };
}

export interface ChosenDay {
  day: number;
  label: Message;
  isBusiestWeekday: boolean;
  /** The dates that the file covers, if it has any. */
  range?: { first: string; last: string };
}

export function parseDateOption(date: string): number {
  const day = parseDay(date.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3'));
  if (day === undefined)
    throw optionError('--date', message('railml.bad-date', { date }), message('railml.bad-date.cure'));
  return day;
}

/** The day asked for, or the first of the weekdays with the most train parts; a weekend day if none has any. */
export function chooseDay(
  document: RailmlDocument,
  { parts: calendar }: Calendar,
  asked: number | undefined,
): ChosenDay {
  const users = new Map<OperatingDays, number>();
  let [start, end] = [Infinity, -Infinity];
  for (const days of calendar.values()) {
    users.set(days, (users.get(days) ?? 0) + 1);
    start = Math.min(start, days.start ?? days.end ?? Infinity);
    end = Math.max(end, days.end ?? (days.start ?? -Infinity) + 6);
  }
  const isDated = start <= end;
  const masks = [...users.keys()].flatMap(({ undated }) => undated ?? []);
  for (const { period, length } of masks) {
    if (length === 1) document.assume(message('railml.note.only-day'));
    else if (length === 7) document.assume(message('railml.note.undated-week'));
    else if (isDated || asked !== undefined)
      document.fault(period, 'bitMask', message('railml.attribute.undated'), message('railml.attribute.undated.cure'));
  }
  const from = isDated ? start : FIRST_MONDAY;
  const candidates = Array.from(
    {
      length: isDated
        ? Math.min(end - start + 1, MOST_DAYS_SEARCHED)
        : masks.reduce((most, { length }) => Math.max(most, length), 7),
    },
    (_, index) => from + index,
  );
  const parts = (day: number): number =>
    [...users].reduce((sum, [days, count]) => sum + (days.runsOn(day) ? count : 0), 0);
  const hasWeekdays = masks.every(({ length }) => length === 7);
  const day =
    asked ??
    (leastBy(
      candidates,
      (one) => -parts(one) * ((isDated || hasWeekdays) && weekdayOf(one) < 5 ? calendar.size + 1 : 1),
    ) as number);
  return {
    day,
    isBusiestWeekday: asked === undefined && (isDated || hasWeekdays),
    label:
      isDated || asked !== undefined
        ? describeDay(day)
        : hasWeekdays
          ? message('railml.undated-day', { weekday: weekdayName(day) })
          : message('railml.numbered-day', { number: day - from + 1 }),
    range: isDated ? { first: formatDay(start), last: formatDay(end) } : undefined,
  };
}
