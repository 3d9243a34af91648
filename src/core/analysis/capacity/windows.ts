import { message } from '../../messages/message.js';
import { formatClock, parseWindow } from '../../model/clock.js';
import type { FaultList } from '../../model/faults.js';
import { firstDeparture, type Scenario } from '../../model/scenario.js';
import { DAY, HOUR, TIME_TOLERANCE } from '../../model/units.js';
import type { Model, TimeSpan } from '../../plan/model.js';
import { countedSpan } from '../../plan/services.js';
import { reject } from './options.js';

export interface Window extends TimeSpan {
  name: string;
}

export const LONGEST_PEAK = 4 * HOUR;

export const lengthOf = ({ start, end }: TimeSpan): number => end - start;
export const isPeak = (window: TimeSpan): boolean => lengthOf(window) <= LONGEST_PEAK;

const named = ({ start, end }: TimeSpan, name?: string): Window => ({
  start,
  end,
  name: name || `${formatClock(start)}-${formatClock(end)}`,
});

export function parseWindows(texts: string[], faults: FaultList): Window[] {
  const windows = new Map<string, Window>();
  for (const text of texts) {
    const split = text.lastIndexOf('=');
    const span = parseWindow(text.slice(split + 1));
    const window = span && named(span, text.slice(0, Math.max(split, 0)).trim());
    if (!window || lengthOf(window) <= 0 || lengthOf(window) > DAY)
      reject(faults, 'window', text, message('capacity.give-window'));
    else if (windows.has(window.name)) reject(faults, 'window', text, message('capacity.give-window-once'));
    else windows.set(window.name, window);
  }
  return [...windows.values()];
}

/** The scenario's window, or else its period. */
export function scenarioWindow(scenario: Scenario): Window[] {
  const span = countedSpan(scenario);
  return Number.isFinite(span.start) ? [named(span)] : [];
}

function startsOf({ runs }: Model): TimeSpan {
  const starts = runs.map(({ train, offset }) => firstDeparture(train) + offset);
  return { start: starts.reduce((a, b) => Math.min(a, b)), end: starts.reduce((a, b) => Math.max(a, b)) };
}

/** A timetable without a period whose trains all start within 24 hours is taken to run every day. */
export const isDaily = (model: Model): boolean =>
  model.scenario.period === undefined && lengthOf(startsOf(model)) < DAY;

/** The day, or the days of a longer timetable up to its last arrival. */
export function wholeDays(model: Model): Window {
  if (isDaily(model)) return named({ start: 0, end: DAY });
  const end = model.runs.reduce(
    (latest, { path, offset }) => Math.max(latest, offset + (path.planned.at(-1) as number)),
    0,
  );
  return named({ start: Math.floor(startsOf(model).start / DAY) * DAY, end: Math.ceil(end / DAY) * DAY });
}

/** How many whole cycles lie between the window's start and a time. */
export const lapOf = (time: number, { start }: TimeSpan, cycle: number): number =>
  Math.floor((time - start + TIME_TOLERANCE) / cycle);

/** What to add to a time to bring it into the window; undefined if it falls outside. */
export function shiftInto(window: TimeSpan, time: number, daily: boolean): number | undefined {
  const shift = daily && lengthOf(window) <= DAY ? -DAY * lapOf(time, window, DAY) : 0;
  return lapOf(time + shift, window, lengthOf(window)) === 0 ? shift : undefined;
}
