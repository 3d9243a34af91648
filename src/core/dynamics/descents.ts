import { DEFAULT_RESISTANCE, DEFAULT_ROTATING_MASS_FACTOR } from '../model/defaults.js';
import type { Vehicle } from '../model/scenario.js';
import { GRAVITY, KMH, PERMILLE } from '../model/units.js';
import { type Course, meanGradient } from './course.js';

/** Where gravity overcomes a train's brakes. */
export interface Runaway {
  /** Of the head. */
  position: number;
  /** The mean under the train; negative. */
  gradient: number;
  /** Gravity less resistance, in m/s², at `speed`. */
  pull: number;
  speed: number;
  /** The same at a stand, which the brakes must exceed to stop the train. */
  pullAtRest: number;
}

/** The acceleration of a train that rolls freely. */
function pullOf({ traction }: Vehicle, speed: number, gradient: number): number {
  const { a, b, c } = DEFAULT_RESISTANCE;
  const resistance = traction
    ? (traction.resistance.constant + speed * (traction.resistance.linear + speed * traction.resistance.quadratic)) /
      traction.mass
    : GRAVITY * PERMILLE * (a + (b * speed) / KMH + c * (speed / KMH) ** 2);
  return (-GRAVITY * gradient - resistance) / (traction?.rotatingMassFactor ?? DEFAULT_ROTATING_MASS_FACTOR);
}

export const canStopOn = (vehicle: Vehicle, gradient: number): boolean =>
  pullOf(vehicle, 0, gradient) < vehicle.braking;

/** The steepest place from `start` to `end`, if the train cannot stop there. */
export function runawayOn(
  { gradients, limits }: Course,
  vehicle: Vehicle,
  start: number,
  end: number,
): Runaway | undefined {
  const { length, maxSpeed, braking } = vehicle;
  // The mean gradient is linear between the places at which the head or the tail meets a change.
  const places = gradients
    .flatMap(({ from, to }) => [from, from + length, to, to + length])
    .filter((place) => place > start && place < end);
  let [position, gradient] = [start, 0];
  for (const place of [start, ...places.sort((a, b) => a - b), end]) {
    const mean = meanGradient(gradients, place, length);
    if (mean < gradient - 1e-9) [position, gradient] = [place, mean];
  }
  if (canStopOn(vehicle, gradient)) return undefined;
  const inForce = limits.filter(({ from, to }) => from <= position && position < to + length);
  const permitted = Math.min(maxSpeed, ...inForce.map(({ value }) => value));
  // Air resistance may hold it at that speed, but it does not stop it.
  const speed = pullOf(vehicle, permitted, gradient) > braking ? permitted : 0;
  return {
    position,
    gradient,
    speed,
    pull: pullOf(vehicle, speed, gradient),
    pullAtRest: pullOf(vehicle, 0, gradient),
  };
}
