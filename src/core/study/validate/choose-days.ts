import { message, namesUpTo } from '../../messages/message.js';
import { optionError } from '../../model/faults.js';
import type { DayChoice } from './result.js';

const MOST_NAMES = 8;

const SHARES = new Map<string, (index: number, count: number) => boolean>([
  ['all', () => true],
  ['odd', (index) => index % 2 === 0],
  ['even', (index) => index % 2 === 1],
  ['first-half', (index, count) => index < count / 2],
  ['second-half', (index, count) => index >= count / 2],
]);

/** The chosen ones of `days`, in their order. `option` is named in a fault. */
export function chooseDays(days: string[], choice: DayChoice, option: string): string[] {
  const refuse = (name: string): Error =>
    optionError(
      `option ${option}`,
      message('validate.unknown-day', { name }),
      message('validate.unknown-day.cure', { days: namesUpTo(MOST_NAMES, days) }),
    );
  // Where the timetable repeats, a date stands for all its turns.
  const isNamed = (day: string, name: string): boolean => day === name || day.startsWith(`${name} `);
  const daysOf = (name: string): string[] => {
    const share = SHARES.get(name);
    if (share) return days.filter((_, index) => share(index, days.length));
    const [from, to = from] = name.split(/\.\.(?!\.)/).map((end) => end.trim());
    const first = days.findIndex((day) => isNamed(day, from));
    return first < 0 ? [] : days.slice(first, days.findLastIndex((day) => isNamed(day, to)) + 1);
  };
  const names = [choice].flat().flatMap((text) => (days.includes(text) ? text : String(text).split(',')));
  if (names.length === 0) throw refuse('');
  const chosen = new Set(
    names.flatMap((name) => {
      const named = daysOf(name.trim());
      if (named.length === 0) throw refuse(name.trim());
      return named;
    }),
  );
  return days.filter((day) => chosen.has(day));
}
