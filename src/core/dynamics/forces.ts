import type { Vehicle } from '../model/scenario.js';
import { GRAVITY } from '../model/units.js';

/** One integration step changes the speed by at most this, in m/s, and lasts at most LONGEST_STEP seconds. */
const LARGEST_SPEED_STEP = 1;
const LONGEST_STEP = 10;
/** A tractive-effort table may bend at every km/h, so its steps are this much finer. */
const TABLE_REFINEMENT = 4;

/** A train that cannot hold this speed, in m/s, has stalled. */
export const CRAWL_SPEED = 0.5;

/** Force by speed from a table: linear between its rows, level beyond them. */
function interpolateEffort(effort: [number, number][], speed: number): number {
  let low = 0;
  let high = effort.length - 1;
  if (speed <= effort[low][0]) return effort[low][1];
  if (speed >= effort[high][0]) return effort[high][1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (effort[middle][0] <= speed) low = middle;
    else high = middle;
  }
  const share = (speed - effort[low][0]) / (effort[high][0] - effort[low][0]);
  return effort[low][1] + share * (effort[high][1] - effort[low][1]);
}

/** A vehicle's equation of motion. */
export class Forces {
  private readonly mass: number;
  private readonly inertia: number;
  private readonly power: number;
  private readonly maxForce: number;
  private readonly effort: [number, number][] | undefined;
  private readonly constantResistance: number;
  private readonly linearResistance: number;
  private readonly quadraticResistance: number;
  private readonly maxAcceleration: number;
  private readonly largestSpeedStep: number;
  private readonly longestStep: number;

  constructor({ traction, maxAcceleration }: Vehicle) {
    this.mass = traction?.mass ?? 0;
    this.inertia = this.mass * (traction?.rotatingMassFactor ?? 1);
    this.power = traction?.power ?? Infinity;
    this.maxForce = traction?.maxForce ?? Infinity;
    this.effort = traction?.effort;
    this.constantResistance = traction?.resistance.constant ?? 0;
    this.linearResistance = traction?.resistance.linear ?? 0;
    this.quadraticResistance = traction?.resistance.quadratic ?? 0;
    this.maxAcceleration = maxAcceleration ?? Infinity;
    const refinement = this.effort ? TABLE_REFINEMENT : 1;
    this.largestSpeedStep = LARGEST_SPEED_STEP / refinement;
    this.longestStep = LONGEST_STEP / refinement;
  }

  tractionForce(speed: number): number {
    const limited = Math.min(this.maxForce, this.power / speed);
    return this.effort ? Math.min(limited, interpolateEffort(this.effort, speed)) : limited;
  }

  /**
   * At full power: (traction − resistance − m·g·gradient) / (m · rotating-mass factor), up to the comfort limit.
   * 100 t with 100 kN and 1.5 kN of resistance on 10 ‰: (100 − 1.5 − 9.81) / 106 = 0.837 m/s².
   */
  acceleration(speed: number, gradient: number): number {
    if (this.mass === 0) return this.maxAcceleration;
    const resistance = this.constantResistance + speed * (this.linearResistance + speed * this.quadraticResistance);
    const net = this.tractionForce(speed) - resistance - this.mass * GRAVITY * gradient;
    return Math.min(this.maxAcceleration, net / this.inertia);
  }

  /** How far the acceleration, now `acceleration`, may be taken as constant. */
  stepLength(speed: number, acceleration: number): number {
    if (this.mass === 0) return Infinity;
    const change = Math.min(this.largestSpeedStep, Math.abs(acceleration) * this.longestStep);
    const duration = acceleration === 0 ? this.longestStep : change / Math.abs(acceleration);
    // A slowing train takes steps that cannot bring it to a stand, so that a stall is seen coming.
    if (acceleration < 0) return Math.min(speed * duration, (speed * speed) / (-4 * acceleration));
    return (speed + change / 2) * duration;
  }

  /** The acceleration at the mean speed of a step (the midpoint rule), from that at its start. */
  stepAcceleration(speed: number, acceleration: number, length: number, gradient: number): number {
    const endSpeed = Math.sqrt(Math.max(0, speed * speed + 2 * acceleration * length));
    const midway = this.acceleration((speed + endSpeed) / 2, gradient);
    // A step across the balancing speed would otherwise turn round.
    return midway * acceleration > 0 ? midway : 0;
  }

  /** Time lost against a train passing at `speed` by starting from a stand on the level: ∫ (1 − v / speed) / a dv. */
  startingLoss(speed: number): number {
    const slices = 8;
    let loss = 0;
    for (let slice = 0.5; slice < slices; slice++) {
      const acceleration = Math.max(0.01, this.acceleration((speed * slice) / slices, 0));
      loss += ((1 - slice / slices) * speed) / slices / acceleration;
    }
    return loss;
  }
}
