import { KMH, MINUTE } from '../../model/units.js';

// The formulas of the Czech regulation D24, as L. Richter (2017) and V. Dujka (2014) apply them. Times are in seconds.

export const CONVENTIONS = ['regression', 'table'] as const;
export type Convention = (typeof CONVENTIONS)[number];
/** From the most buffer time to the least. */
export const CONDITIONS = ['A', 'B', 'C'] as const;
export type Conditions = (typeof CONDITIONS)[number];

export interface BufferRule {
  convention: Convention;
  conditions: Conditions;
}

export interface Load {
  period: number;
  closure: number;
  fixed: number;
  trains: number;
  occupation: number;
}

/** D24's indicators. The two shares are rounded to hundredths, as D24's tables print them. */
export interface CapacityFigures {
  practical: number;
  maximum: number;
  reserve: number;
  /** Null where the practical capacity is no train at all. */
  utilisation: number | null;
  occupancy: number;
}

export type CapacityRating = 'spare' | 'well-used' | 'overloaded';

export const WELL_USED = { from: 0.5, to: 0.67 };

/** Minutes, and minutes for each minute of mean occupation. */
const REGRESSIONS: Record<Conditions, [number, number]> = {
  A: [0.73625, 0.83147],
  B: [0.42, 0.564],
  C: [0.6161, 0.3937],
};

/** The table has a row for each whole minute of mean occupation from this one. */
export const FIRST_ROW_MINUTES = 5;
const BUFFER_MINUTES: Record<Conditions, number[]> = {
  A: [4.7, 5.7, 6.6, 7.4, 8.3, 9.1, 10, 10.8, 11.6, 12.4, 13.1, 13.9],
  B: [3.1, 3.8, 4.4, 5, 5.5, 6.1, 6.7, 7.2, 7.8, 8.3, 8.8, 9.4],
  C: [2.5, 2.9, 3.4, 3.8, 4.2, 4.6, 5, 5.4, 5.8, 6.1, 6.5, 6.8],
};

/** Keeps binary fractions from costing a train, or from turning 0.475 into 0.47. */
const ROUNDING_TOLERANCE = 1e-9;
const roundDown = (value: number): number => Math.floor(value + ROUNDING_TOLERANCE);
const roundUp = (value: number): number => Math.ceil(value - ROUNDING_TOLERANCE);
const hundredths = (value: number): number => roundDown(value * 100 + 0.5) / 100;

/** The occupation and the buffer that the convention reckons for one train. */
export function timesPerTrain(load: Load, { convention, conditions }: BufferRule): { mean: number; buffer: number } {
  const mean = load.occupation / load.trains;
  if (convention === 'regression') {
    const [constant, slope] = REGRESSIONS[conditions];
    return { mean, buffer: constant * MINUTE + slope * mean };
  }
  const minutes = Math.max(1, roundUp(mean / MINUTE));
  const column = BUFFER_MINUTES[conditions];
  const row = Math.min(Math.max(minutes - FIRST_ROW_MINUTES, 0), column.length - 1);
  return { mean: minutes * MINUTE, buffer: column[row] * MINUTE };
}

/** 11 trains that occupy 43 of 120 min: t = 3.91, buffer B = 2.62, practical = ⌊120 / 6.53⌋ = 18. */
export function d24Figures(load: Load, rule: BufferRule): CapacityFigures {
  const { mean, buffer } = timesPerTrain(load, rule);
  const usable = load.period - load.closure - load.fixed;
  const practical = roundDown(usable / (mean + buffer));
  return {
    practical,
    maximum: roundDown(load.period / mean),
    reserve: practical - load.trains,
    utilisation: practical > 0 ? hundredths(load.trains / practical) : null,
    occupancy: hundredths(load.occupation / usable),
  };
}

export function ratingOf({ occupancy, reserve }: CapacityFigures): CapacityRating {
  if (occupancy > WELL_USED.to || reserve < 0) return 'overloaded';
  return occupancy >= WELL_USED.from ? 'well-used' : 'spare';
}

/** 60 min up to 80 km/h, and 30 min more for each 20 km/h begun, up to 180 min. */
export function dailyClosure(lineSpeed: number): number {
  const steps = Math.max(0, roundUp((lineSpeed / KMH - 80) / 20));
  return Math.min(60 + 30 * steps, 180) * MINUTE;
}
