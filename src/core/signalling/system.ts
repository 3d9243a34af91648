import type { Profile } from '../dynamics/profile.js';
import type { Vehicle } from '../model/scenario.js';
import type { InterlockingTimes } from '../railway/interlocking-times.js';

/**
 * How a train learns that it may go on, and when it frees the track behind. Paths are built from these answers, and the
 * engines, headways and checks read only paths.
 */
export interface SignallingSystem {
  /** For signals in running order: the last position at which a train on this profile can get each unhindered. */
  approachPoints(profile: Profile, vehicle: Vehicle, signals: number[]): number[];
  /** The deceleration, in m/s², at which a train brakes for a signal at stop. */
  signalBraking(vehicle: Vehicle): number;
  /** The part d: from the route being set until the driver acts on it. */
  reactionTime(standing: boolean): number;
  /** Where the head is when the train frees the track before a signal. */
  clearingPoint(signal: number, vehicle: Vehicle): number;
  /** Setting and release at a block signal. */
  blockTimes: InterlockingTimes;
}
