import { last } from '../model/collections.js';
import type { Vehicle } from '../model/scenario.js';
import { POSITION_TOLERANCE } from '../model/units.js';
import { type Course, type Stretch, stretchesOf } from './course.js';
import type { Curve } from './curve.js';
import { CRAWL_SPEED, Forces } from './forces.js';

/**
 * Speed against position, as nodes with constant acceleration between them: the square of the speed is linear there.
 * `gradient[node]` holds up to the next node.
 */
export interface Profile {
  position: number[];
  speedSquared: number[];
  gradient: number[];
}

/** A run without a stop on the way. */
export interface Run {
  from: number;
  to: number;
  startsMoving: boolean;
  endsMoving: boolean;
}

/** A train comes to a stand on a climb. */
export class Stall extends Error {
  constructor(
    readonly position: number,
    readonly gradient: number,
  ) {
    super('the train stalls');
  }
}

/** A stretch under a ceiling on the square of the speed, which is level or falls along a braking curve. */
interface Ceiling {
  from: number;
  to: number;
  gradient: number;
  startSquared: number;
  slope: number;
}

function addBrakingCurves(stretches: Stretch[], braking: number, endsMoving: boolean): Ceiling[] {
  const ceilings: Ceiling[] = [];
  let ahead = endsMoving ? Infinity : 0;
  for (const stretch of stretches.toReversed()) {
    const { from, to, gradient } = stretch;
    const limitSquared = stretch.limit ** 2;
    const brakeAt = Math.max(from, to - Math.max(0, limitSquared - ahead) / (2 * braking));
    if (brakeAt < to) {
      ahead += 2 * braking * (to - brakeAt);
      ceilings.push({ from: brakeAt, to, gradient, startSquared: ahead, slope: -2 * braking });
    }
    if (brakeAt > from) {
      ahead = limitSquared;
      ceilings.push({ from, to: brakeAt, gradient, startSquared: limitSquared, slope: 0 });
    }
  }
  return ceilings.reverse();
}

/** Adds to `pieces` the lower of a ceiling and a straight line that has `squared` at `from` and holds up to `to`. */
function addLower(pieces: Ceiling[], ceiling: Ceiling, from: number, to: number, squared: number, slope: number): void {
  const start = Math.max(from, ceiling.from);
  const end = Math.min(to, ceiling.to);
  const own = (position: number): number => ceiling.startSquared + ceiling.slope * (position - ceiling.from);
  const other = (position: number): number => squared + slope * (position - from);
  if (start >= end || (own(start) <= other(start) && own(end) <= other(end))) {
    pieces.push(ceiling);
    return;
  }
  const crossing = start + (other(start) - own(start)) / (ceiling.slope - slope);
  const cuts = [ceiling.from, start, crossing > start && crossing < end ? crossing : start, end, ceiling.to];
  for (let cut = 1; cut < cuts.length; cut++) {
    const before = cuts[cut - 1];
    if (cuts[cut] <= before) continue;
    const middle = (before + cuts[cut]) / 2;
    const isUnder = middle > start && middle < end && other(middle) < own(middle);
    pieces.push({
      from: before,
      to: cuts[cut],
      gradient: ceiling.gradient,
      startSquared: isUnder ? other(before) : own(before),
      slope: isUnder ? slope : ceiling.slope,
    });
  }
}

/** The train also brakes so as to be under the curve where that starts. */
function keepUnder(ceilings: Ceiling[], { position, speedSquared }: Curve, { braking, maxSpeed }: Vehicle): Ceiling[] {
  if (position.length === 0) return ceilings;
  const lead = Math.max(0, maxSpeed ** 2 - speedSquared[0]) / (2 * braking);
  const places = [position[0] - lead].concat(position);
  if (places[0] >= last(ceilings)?.to) return ceilings;
  const squares = [speedSquared[0] + 2 * braking * lead].concat(speedSquared);
  const end = Math.max(...places);
  const lowered: Ceiling[] = [];
  ceilings.forEach((ceiling) => {
    let pieces = [ceiling];
    for (let point = 0; ceiling.from < end && point + 1 < places.length && places[point] < ceiling.to; point++) {
      const from = places[point];
      const to = places[point + 1];
      if (to <= Math.max(from, ceiling.from)) continue;
      const slope = (squares[point + 1] - squares[point]) / (to - from);
      const whole = pieces;
      pieces = [];
      for (let piece = 0; piece < whole.length; piece++)
        addLower(pieces, whole[piece], from, to, squares[point], slope);
    }
    lowered.push(...pieces);
  });
  return lowered;
}

/** Drives at full power under one ceiling, and adds the nodes that this takes. */
function drive(profile: Profile, ceiling: Ceiling, forces: Forces): void {
  const { to, gradient, slope } = ceiling;
  const ceilingAt = (position: number): number => Math.max(0, ceiling.startSquared + slope * (position - ceiling.from));
  let position = ceiling.from;
  let squared = Math.min(last(profile.speedSquared), ceilingAt(position));
  while (to - position > POSITION_TOLERANCE) {
    const speed = Math.sqrt(squared);
    const acceleration = forces.acceleration(speed, gradient);
    const room = ceilingAt(position) - squared;
    let length = to - position;
    let gain = slope;
    if (room > 1e-9 || 2 * acceleration < slope) {
      if (speed < CRAWL_SPEED && forces.acceleration(CRAWL_SPEED, gradient) <= 0) throw new Stall(position, gradient);
      if (speed === 0 && acceleration <= 0) throw new Stall(position, gradient);
      length = Math.min(length, forces.stepLength(speed, acceleration));
      gain = 2 * forces.stepAcceleration(speed, acceleration, length, gradient);
      if (gain > slope && room > 1e-9) length = Math.min(length, Math.max(room / (gain - slope), POSITION_TOLERANCE));
    }
    position = to - position - length > POSITION_TOLERANCE ? position + length : to;
    squared = Math.min(Math.max(0, squared + gain * length), ceilingAt(position));
    profile.gradient[profile.gradient.length - 1] = gradient;
    profile.position.push(position);
    profile.speedSquared.push(squared);
    profile.gradient.push(gradient);
  }
}

/** The quickest way to make a run. Throws a Stall if there is none. */
export function fastestProfile(vehicle: Vehicle, course: Course, run: Run): Profile {
  let ceilings = addBrakingCurves(stretchesOf(course, vehicle, run.from, run.to), vehicle.braking, run.endsMoving);
  for (const curve of course.curves ?? [])
    if (last(curve.position) > run.from) ceilings = keepUnder(ceilings, curve, vehicle);
  const profile: Profile = {
    position: [run.from],
    speedSquared: [run.startsMoving ? ceilings[0].startSquared : 0],
    gradient: [0],
  };
  const forces = new Forces(vehicle);
  for (const ceiling of ceilings) drive(profile, ceiling, forces);
  profile.position[profile.position.length - 1] = run.to;
  if (!run.endsMoving) profile.speedSquared[profile.speedSquared.length - 1] = 0;
  return profile;
}

/** The time from a node to the next; zero across a stop. */
export function cellTime({ position, speedSquared }: Profile, node: number): number {
  const speeds = Math.sqrt(speedSquared[node]) + Math.sqrt(speedSquared[node + 1]);
  return speeds === 0 ? 0 : (2 * (position[node + 1] - position[node])) / speeds;
}

export function runningTime(profile: Profile): number {
  let time = 0;
  for (let node = 0; node + 1 < profile.position.length; node++) time += cellTime(profile, node);
  return time;
}
