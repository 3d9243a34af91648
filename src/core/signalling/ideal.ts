import { brakingPoints } from '../dynamics/nodes.js';
import { MINUTE } from '../model/units.js';
import { INTERLOCKING_TIMES } from '../railway/interlocking-times.js';
import type { SignallingSystem } from './system.js';

/** A moving train's driver sights the signal; a standing train is dispatched. */
const SIGHTING_TIME = 0.2 * MINUTE;
const DISPATCH_TIME = 0.3 * MINUTE;

/** The driver knows at once when any signal clears, and brakes at the last moment. There are no overlaps. */
export const IDEAL: SignallingSystem = {
  approachPoints: (profile, { braking }, signals) => brakingPoints(profile, braking, signals),
  signalBraking: ({ braking }) => braking,
  reactionTime: (standing) => (standing ? DISPATCH_TIME : SIGHTING_TIME),
  clearingPoint: (signal, { length }) => signal + length,
  // Block signals work like an electronic route with no switch.
  blockTimes: INTERLOCKING_TIMES.electronic,
};
