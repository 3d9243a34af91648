import { message } from '../../messages/message.js';
import { FaultList } from '../../model/faults.js';
import { KMH, MINUTE, round } from '../../model/units.js';
import { upToHalfMinutes } from '../timetable/running-times.js';

/** j1 + r + p + j2 + d, in seconds. */
export type Parts = Record<'j1' | 'r' | 'p' | 'j2' | 'd', number>;

export interface IntervalBreakdown {
  j1_min: number;
  r_min: number;
  p_min: number;
  j2_min: number;
  d_min: number;
  /** The sum in hundredths of a minute, and that rounded up to a half. */
  exact_min: number;
  rounded_min: number;
}

/** Minutes. In place of j1 or j2: a distance in metres, run at a steady speed in km/h. */
export interface IntervalParts {
  j1?: number;
  j1Distance?: number;
  j1Speed?: number;
  r: number;
  p: number;
  j2?: number;
  j2Distance?: number;
  j2Speed?: number;
  d: number;
}

export const inMinutes = (time: number): number => round(time / MINUTE, 2);
export const sumOf = ({ j1, r, p, j2, d }: Parts): number => j1 + r + p + j2 + d;

export function breakdownOf(parts: Parts): IntervalBreakdown {
  const exact_min = inMinutes(sumOf(parts));
  return {
    j1_min: inMinutes(parts.j1),
    r_min: inMinutes(parts.r),
    p_min: inMinutes(parts.p),
    j2_min: inMinutes(parts.j2),
    d_min: inMinutes(parts.d),
    exact_min,
    rounded_min: upToHalfMinutes(exact_min * MINUTE),
  };
}

const MOST_MINUTES = 60;
const MOST_METRES = 100_000;

export function intervalFromParts(given: Partial<IntervalParts>): IntervalBreakdown {
  const faults = new FaultList();
  const read = (name: keyof IntervalParts, low: number, high: number, unit: 'minutes' | 'metres' | 'kmh'): number => {
    const value = given[name];
    if (typeof value === 'number' && value >= low && value <= high) return value;
    const flag = `--${name.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`)}`;
    const problem =
      value === undefined
        ? message('analysis.option-missing')
        : message('intervals.impossible-part', { value: String(value) });
    faults.add({ file: flag }, undefined, problem, message(`analysis.give-${unit}`, { least: low, most: high }));
    return 0;
  };
  const time = (name: keyof Parts, low = 0): number => read(name, low, MOST_MINUTES, 'minutes') * MINUTE;
  const run = (name: 'j1' | 'j2', mayBeNegative: boolean): number => {
    const [distance, speed] = [`${name}Distance`, `${name}Speed`] as const;
    if (given[distance] === undefined && given[speed] === undefined)
      return time(name, mayBeNegative ? -MOST_MINUTES : 0);
    if (given[name] !== undefined)
      faults.add(
        { file: `--${name}` },
        undefined,
        message('intervals.given-twice'),
        message('intervals.give-time-or-run'),
      );
    return read(distance, mayBeNegative ? -MOST_METRES : 0, MOST_METRES, 'metres') / (read(speed, 1, 600, 'kmh') * KMH);
  };
  const parts = { j1: run('j1', true), r: time('r'), p: time('p'), j2: run('j2', false), d: time('d') };
  faults.throwIfAny();
  return breakdownOf(parts);
}
