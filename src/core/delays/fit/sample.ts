import type { ObservedCategory } from './observed.js';
import type { Rounding } from './result.js';

/** Delays that are known only to lie between two bounds, in seconds. */
export interface DelayClass {
  from: number;
  to: number;
  count: number;
}

export interface Sample {
  count: number;
  early: number;
  /** Recorded as 0: on time, or late by less than `threshold`. */
  zero: number;
  /** The best guess of each late train's true delay, rising. */
  late: number[];
  /** The late trains, rising; no class is empty. */
  classes: DelayClass[];
  threshold: number;
  /** The lower bound of the class in which a true delay would fall. */
  edgeBelow(delay: number): number;
}

/** Exact delays go into classes 2 % wide, which loses next to nothing and bounds the work for any size of file. */
const EXACT_CLASS = Math.log(1.02);
/** How far below its recorded value a true delay may be, in steps. */
export const REACH: Record<Rounding, number> = { nearest: 0.5, down: 0, up: 1 };
const SLACK = 1e-6;

export function sampleOf({ delays, resolution }: ObservedCategory, rounding: Rounding): Sample {
  const reach = REACH[rounding];
  const edge = (index: number): number => (resolution ? (index - reach) * resolution : Math.exp(index * EXACT_CLASS));
  const indexOf = (delay: number): number =>
    Math.floor(resolution ? delay / resolution + reach + SLACK : Math.log(delay) / EXACT_CLASS + SLACK);
  // Rounded up, a recorded value is the top of its class.
  const classOf = (recorded: number): number =>
    resolution && rounding === 'up' ? Math.ceil(recorded / resolution - SLACK) : indexOf(recorded);
  const late = delays.filter((delay) => delay > 0 && (!resolution || classOf(delay) > 0)).sort((a, b) => a - b);
  const classes: DelayClass[] = [];
  for (const delay of late) {
    const index = classOf(delay);
    if (classes.at(-1)?.from !== edge(index)) classes.push({ from: edge(index), to: edge(index + 1), count: 0 });
    classes[classes.length - 1].count++;
  }
  const early = delays.filter((delay) => delay < 0).length;
  return {
    count: delays.length,
    early,
    zero: delays.length - early - late.length,
    late: resolution ? late.map((delay) => edge(classOf(delay) + 0.5)) : late,
    classes,
    threshold: resolution ? edge(1) : 0,
    edgeBelow: (delay) => edge(indexOf(delay)),
  };
}
