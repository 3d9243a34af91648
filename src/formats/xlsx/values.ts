import { formatClock } from '../../core/model/clock.js';
import { DAY, HOUR, MINUTE } from '../../core/model/units.js';
import { MINUTES_AND_SECONDS } from '../tables/cells.js';

/** What a number format makes of a number. */
export type Format =
  | { kind: 'number'; leastDigits?: number; leastDecimals?: number }
  | { kind: 'percent' | 'date' | 'time' | 'stopwatch' };

/** A format's code by its number, for those that a file need not spell out (ECMA-376 part 1, 18.8.30). */
export function builtInFormat(id: number): string {
  if (id === 2) return '0.00';
  if (id === 9 || id === 10) return '0%';
  if (id >= 14 && id <= 17) return 'd-m-yy';
  if ((id >= 18 && id <= 22) || id === 46) return 'h:mm';
  return id === 45 || id === 47 ? 'mm:ss' : '';
}

export function formatOf(code: string): Format {
  // Quoted text, escapes, colours and locales may hold any letter.
  const [bare] = code
    .slice(0, 255)
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard/gi, '')
    .split(';');
  if (/h/i.test(bare)) return { kind: 'time' };
  if (/[ms]\]/i.test(bare)) return { kind: 'time' };
  if (/s/i.test(bare)) return { kind: 'stopwatch' };
  if (/[dmy]/i.test(bare)) return { kind: 'date' };
  if (bare.includes('%')) return { kind: 'percent' };
  if (/^00+$/.test(code)) return { kind: 'number', leastDigits: bare.length };
  return { kind: 'number', leastDecimals: /^0?0\.00$/.test(code) ? 2 : undefined };
}

/** A spreadsheet shows 15 digits; those beyond are the fuzz of its arithmetic. */
const shown = (value: number): string => String(Number(value.toPrecision(15)));

/** Up to this many days, a value is hours past the first midnight and not a date. */
const LONGEST_CLOCK_DAYS = 41;
const DAYS_BEFORE_1970 = { 1900: 25_569, 1904: 24_107 };
const LAST_DAY = 2_957_000;

function clockText(tenths: number): string {
  const clock = formatClock(Math.floor(tenths / 10));
  if (tenths % 10 === 0) return clock;
  return `${clock}${Math.floor(tenths / 10) % MINUTE === 0 ? ':00' : ''}.${tenths % 10}`;
}

/** A numeric cell as the text that a CSV table would hold. Times are kept to a tenth of a second. */
export function numberText(value: number, format: Format, system: 1900 | 1904): string {
  if (format.kind === 'percent') return `${shown(value * 100)}%`;
  if (format.kind === 'number') {
    const text = shown(value);
    if (format.leastDigits && /^\d+$/.test(text)) return text.padStart(format.leastDigits, '0');
    return format.leastDecimals && /^\d+(\.\d)?$/.test(text) ? value.toFixed(format.leastDecimals) : text;
  }
  if (Math.abs(value) > LAST_DAY) return '########';
  const tenths = Math.round(Math.abs(value) * DAY * 10);
  if (value < 0 && tenths > 0) return `-${clockText(tenths)}`;
  if (format.kind === 'stopwatch' && tenths < HOUR * 10) return `${clockText(tenths)} ${MINUTES_AND_SECONDS}`;
  if (format.kind !== 'date' && value < LONGEST_CLOCK_DAYS) return clockText(tenths);
  const days = Math.floor(tenths / (DAY * 10));
  const date = new Date((days - DAYS_BEFORE_1970[system]) * DAY * 1000).toISOString().slice(0, 10);
  const time = tenths % (DAY * 10);
  if (format.kind === 'date' && time === 0) return date;
  return value < LONGEST_CLOCK_DAYS ? clockText(tenths) : `${date} ${clockText(time)}`;
}

const ISO_DURATION = /^(-?)P(?=.*\d)(?:([\d.]+)D)?(?:T(?:([\d.]+)H)?(?:([\d.]+)M)?(?:([\d.]+)S)?)?$/;

/** The value of a cell that holds its date, time or duration as ISO 8601 text, in days of the 1900 system. */
export function isoDays(text: string): number {
  const [, sign, ...parts] = ISO_DURATION.exec(text) ?? [];
  if (sign !== undefined)
    return (
      [DAY, HOUR, MINUTE, 1].reduce((sum, unit, index) => sum + unit * Number(parts[index] ?? 0), 0) /
      (sign ? -DAY : DAY)
    );
  const dated = /^\d{4}-/.test(text) ? text : `1899-12-30T${text.replace(/^T/, '')}`;
  const utc = dated.includes('T') ? dated.replace(/Z?$/, 'Z') : dated;
  return Date.parse(utc) / (DAY * 1000) + DAYS_BEFORE_1970[1900];
}
