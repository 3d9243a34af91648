import { DAY } from './units.js';

// A day is a count of days from 1 January 1970, which was a Thursday.

export const WEEKDAYS = ['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday', 'Sunday'];

/** Its place in WEEKDAYS. */
export const weekdayOf = (day: number): number => (((day + 3) % 7) + 7) % 7;

export const formatDay = (day: number): string => new Date(day * DAY * 1000).toISOString().slice(0, 10);

/** Undefined unless the text is a real date written as YYYY-MM-DD. */
export function parseDay(text: string): number | undefined {
  const day = Date.parse(`${text}T00:00Z`) / 1000 / DAY;
  return Number.isInteger(day) && formatDay(day) === text ? day : undefined;
}
