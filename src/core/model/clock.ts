import { DAY, HOUR, MINUTE } from './units.js';

const CLOCK = /^(\d{1,3})\s*[:. ]\s*(\d\d)(?::(\d\d(?:[.,]\d+)?)|[.,](\d)|\s*(½))?(?:\s*([ap])\.?m\.?)?$/i;

/**
 * Seconds after midnight from `6:05`, `06:05:30`, `6:05,5` (tenths of a minute), `6.05`, `6 05` or `6:05 PM`.
 * Hours may pass 24. Undefined if the text is no time.
 */
export function parseClock(text: string): number | undefined {
  const match = CLOCK.exec(text.trim());
  if (!match) return undefined;
  const [, hourText, minuteText, secondText, tenths, half, meridiem] = match;
  let hours = Number(hourText);
  const seconds = secondText ? Number(secondText.replace(',', '.')) : half ? 30 : Number(tenths ?? 0) * 6;
  if (Number(minuteText) > 59 || seconds >= 60) return undefined;
  if (meridiem) {
    if (hours < 1 || hours > 12) return undefined;
    hours = (hours % 12) + (meridiem.toLowerCase() === 'p' ? 12 : 0);
  }
  return hours * HOUR + Number(minuteText) * MINUTE + seconds;
}

export function parseWindow(text: string): { start: number; end: number } | undefined {
  const [start, end, ...rest] = text.split(/[-–—]/).map(parseClock);
  if (start === undefined || end === undefined || rest.length > 0 || start === end) return undefined;
  return { start, end: end < start ? end + DAY : end };
}

const twoDigits = (value: number): string => String(value).padStart(2, '0');

/** `HH:MM`, with `:SS` where the seconds are not zero. A time before midnight of day one ends in `-1d`. */
export function formatClock(time: number): string {
  const whole = Math.round(time);
  const daysBefore = whole < 0 ? Math.ceil(-whole / DAY) : 0;
  const clock = whole + daysBefore * DAY;
  const seconds = clock % MINUTE;
  return (
    `${twoDigits(Math.floor(clock / HOUR))}:${twoDigits(Math.floor((clock % HOUR) / MINUTE))}` +
    `${seconds ? `:${twoDigits(seconds)}` : ''}${daysBefore ? `-${daysBefore}d` : ''}`
  );
}
