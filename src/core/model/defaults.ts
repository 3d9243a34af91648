import type { Category, Vehicle } from './scenario.js';
import { KMH, MINUTE } from './units.js';

export const DEFAULT_LINE_TRACKS = 2;
export const DEFAULT_TRACK_LENGTH = 700;
/** From an exit signal to the opposing home signal; also the longest switch area. */
export const THROAT_LENGTH = 300;
/** Where the timetable allows as much. */
export const DEFAULT_MINIMUM_DWELL = 30;
export const DEFAULT_REVERSAL_TIME = 180;
export const DEFAULT_RUNNING_MARGIN = 0.05;
export const DEFAULT_PUNCTUALITY = 5 * MINUTE;
export const DEFAULT_MAX_YIELD = { passenger: 15 * MINUTE, other: 60 * MINUTE };
export const DEFAULT_NOTICE = 10 * MINUTE;
export const DEFAULT_STOP_PROBABILITY = 0.5;
export const DEFAULT_ROTATING_MASS_FACTOR = 1.06;
/** ‰ of weight: a + b·V + c·V², with V in km/h. */
export const DEFAULT_RESISTANCE = { a: 1.5, b: 0, c: 0.0003 };

/** Stands in for a train without a vehicle, whose running times come from the timetable. */
export const GENERIC_VEHICLE: Vehicle = {
  name: 'generic',
  isGeneric: true,
  length: 150,
  maxSpeed: 350 * KMH,
  braking: 0.7,
  maxAcceleration: 0.7,
};

// TK-SIM's parameters as printed by Richter (2017): priority, probability, mean and limit in minutes, passenger.
const CATEGORY_ROWS: [string, number, number, number, number, boolean][] = [
  ['Ex', 2.5, 0.5, 7, 0.25, true],
  ['R', 1.8, 0.5, 7, 0.3, true],
  ['Sp', 1.5, 0.45, 5, 0.5, true],
  ['Os', 1, 0.33, 4.5, 0.6, true],
  ['Sv', 0.5, 0.33, 0.45, 1.2, false],
  ['Nex', 0.5, 0.5, 30, 1.4, false],
  ['Pn', 0.2, 0.5, 30, 1.8, false],
  ['Mn', 0.3, 0.35, 30, 1.8, false],
  ['Lv', 0.1, 0.5, 5, 1.8, false],
  ['p', 0.1, 0.1, 1, 1.8, false],
];

export const DEFAULT_CATEGORIES: Category[] = CATEGORY_ROWS.map(
  ([name, priority, delayProbability, mean, limit, passenger]) => ({
    name,
    priority,
    delayProbability,
    delayMean: mean * MINUTE,
    limit: limit * MINUTE,
    passenger,
  }),
);
