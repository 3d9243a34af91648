import { type Message, message } from '../../messages/message.js';

/** One category's observed delays. */
export interface ObservedCategory {
  /** Absent where the data has no categories. */
  category?: string;
  /** Seconds, as recorded; an early train's is negative. */
  delays: number[];
  /** The step in which they were recorded, in seconds; 0 if they are exact. */
  resolution: number;
}

export interface LeftOut {
  reason: 'filtered' | 'cancelled' | 'missing' | 'no-category' | 'too-late';
  rows: number;
  /** Counted as in a spreadsheet. */
  first_row: number;
}

export interface Observations {
  file: string;
  /** Every row under the header: those in `categories` and those left out. */
  rows: number;
  categories: ObservedCategory[];
  leftOut: LeftOut[];
  warnings: Message[];
}

export const leftOutBecause = (reason: LeftOut['reason']): Message => message(`left-out.${reason}`);

const STEPS = [60, 30, 15, 10, 6, 1, 0.6];

/** The coarsest usual step, in seconds, of which all the values are multiples; 0 if there is none. */
export const resolutionOf = (values: number[]): number =>
  STEPS.find((step) => values.every((value) => Math.abs(value - step * Math.round(value / step)) < 1e-4)) ?? 0;
