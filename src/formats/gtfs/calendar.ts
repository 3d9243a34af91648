import { message } from '../../core/messages/message.js';
import { getOrCreate, leastBy } from '../../core/model/collections.js';
import { formatDay, parseDay, WEEKDAYS, weekdayOf } from '../../core/model/days.js';
import { optionError } from '../../core/model/faults.js';
import { describeDay } from '../scenario/imported.js';
import type { Feed, FeedRow } from './feed.js';

/** Some calendars run to the year 9999. */
const DAYS_SEARCHED = 731;

/** GTFS writes a date without hyphens, and users with them. */
function readDay(text: string): number | undefined {
  return parseDay(/^(\d{4})-?(\d\d)-?(\d\d)$/.exec(text.trim())?.slice(1).join('-') ?? '');
}

export interface Service {
  weeks: { first: number; last: number; weekdays: boolean[] }[];
  /** Whether it runs, on the days of calendar_dates.txt. */
  exceptions: Map<number, boolean>;
}

export function runsOn({ weeks, exceptions }: Service, day: number): boolean {
  return (
    exceptions.get(day) ?? weeks.some((week) => week.first <= day && day <= week.last && week.weekdays[weekdayOf(day)])
  );
}

export function readServices(feed: Feed, wanted: Set<string>): Map<string, Service> {
  const services = new Map<string, Service>();
  const serviceOf = (row: FeedRow): Service =>
    getOrCreate(services, row.cell('service_id'), () => ({ weeks: [], exceptions: new Map() }));
  const dayIn = (row: FeedRow, column: string): number =>
    readDay(row.cell(column)) ?? feed.reject(row, column, message('gtfs.give-date')) ?? 0;
  feed.each('calendar', (row) => {
    if (!wanted.has(row.cell('service_id'))) return;
    const weekdays = WEEKDAYS.map((name) => feed.number(row, name.toLowerCase(), 0, 1) === 1);
    serviceOf(row).weeks.push({ first: dayIn(row, 'start_date'), last: dayIn(row, 'end_date'), weekdays });
  });
  feed.each('calendar_dates', (row) => {
    if (wanted.has(row.cell('service_id')))
      serviceOf(row).exceptions.set(dayIn(row, 'date'), feed.number(row, 'exception_type', 1, 2) === 1);
  });
  return services;
}

/** The day asked for, or else the first of the weekdays with the most trips. `trips` counts those of each service. */
export function chooseDay(feed: Feed, trips: Map<Service, number>, date: string | undefined): number {
  const tripsOn = (day: number): number =>
    [...trips].reduce((sum, [service, count]) => sum + (runsOn(service, day) ? count : 0), 0);
  const asked = date === undefined ? undefined : readDay(date);
  if (date !== undefined && asked === undefined)
    throw optionError('--date', message('gtfs.bad-date', { date }), message('gtfs.bad-date.cure'));
  if (asked !== undefined && tripsOn(asked) > 0) return asked;

  const days = new Set<number>();
  const spans = new Map<number, number>();
  for (const { weeks, exceptions } of trips.keys()) {
    for (const [day, runs] of exceptions) if (runs) days.add(day);
    for (const { first, last } of weeks) spans.set(first, Math.max(last, spans.get(first) ?? last));
  }
  for (const [first, last] of spans)
    for (let day = first; day <= Math.min(last, first + DAYS_SEARCHED); day++) days.add(day);
  const counted = [...days].sort((a, b) => a - b).map((day) => ({ day, count: tripsOn(day) }));
  const served = counted.filter(({ count }) => count > 0);
  const weekdays = served.filter(({ day }) => weekdayOf(day) < 5);
  const busiest = leastBy(weekdays.length > 0 ? weekdays : served, ({ count }) => -count);
  if (!busiest) throw optionError(feed.path, message('gtfs.no-day'), message('gtfs.no-day.cure'));
  if (asked === undefined) return busiest.day;
  const nearest = leastBy(served, ({ day }) => Math.abs(day - asked)) ?? busiest;
  const cure = message('gtfs.idle-day.cure', { nearest: formatDay(nearest.day), busiest: formatDay(busiest.day) });
  throw optionError('--date', message('gtfs.idle-day', { day: describeDay(asked) }), cure);
}
