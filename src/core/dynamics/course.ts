import { message } from '../messages/message.js';
import { last } from '../model/collections.js';
import { faultAt, InputError, tableFile } from '../model/faults.js';
import type { LoadLimit, Range, Vehicle } from '../model/scenario.js';
import { clamp, PERMILLE, POSITION_TOLERANCE, round } from '../model/units.js';
import type { Curve } from './curve.js';

/** What lies along a train's way. Positions are metres along that way, wherever its zero is. */
export interface Course {
  /** May overlap: the lowest holds. */
  limits: Range[];
  /** Positive where the train climbs. In order, without overlap. */
  gradients: Range[];
  /** Further ceilings, none steeper than the train can brake. Here each holds only up to its last point. */
  curves?: Curve[];
}

/** A piece of the head's way over which neither the permitted speed nor the gradient changes. */
export interface Stretch {
  from: number;
  to: number;
  limit: number;
  gradient: number;
}

/** While a change of gradient passes under the train, the mean gradient is renewed every so many metres. */
const GRADIENT_STEP = 25;

export function meanGradient(gradients: Range[], head: number, length: number): number {
  let rise = 0;
  for (const { from, to, value } of gradients) rise += value * (clamp(head, from, to) - clamp(head - length, from, to));
  return rise / length;
}

/** A climb, which starts at `position`, is steeper than the last row of a vehicle's load table. */
export class BeyondLoadTable extends InputError {
  readonly position: number;

  constructor(vehicle: Vehicle, steepest: LoadLimit, climb: Range) {
    const [covered, met] = [steepest.to, climb.value].map((gradient) => round(gradient / PERMILLE, 3));
    const problem = message('railway.beyond-load-table', { vehicle: vehicle.name, covered, met });
    const cure = message('railway.beyond-load-table.cure', { table: tableFile('gradients') });
    super([faultAt(steepest.source, 'to_permille', problem, cure)]);
    this.position = climb.from;
  }
}

/** The static method: each climb is a speed limit. One between two rows of the load table takes the steeper row. */
function climbLimits(gradients: Range[], vehicle: Vehicle): Range[] {
  const table = vehicle.loadTable;
  if (!table?.length) return [];
  return gradients
    .filter(({ value }) => value > 0 && value >= table[0].from)
    .map((climb) => {
      const row = table.find(({ to }) => climb.value <= to);
      if (!row) throw new BeyondLoadTable(vehicle, last(table), climb);
      return { ...climb, value: row.speed };
    });
}

/** Cuts the way from `start` to `end` into stretches. A limit holds until the tail has left it. */
export function stretchesOf(course: Course, vehicle: Vehicle, start: number, end: number): Stretch[] {
  const { length } = vehicle;
  const touches = (from: number, to: number) => (range: Range) => range.from < to && range.to + length > from;
  const slopes = course.gradients.filter(touches(start, end));
  const limits = course.limits.filter(touches(start, end)).concat(climbLimits(slopes, vehicle));
  const gradients = vehicle.traction ? slopes : [];
  const atHead = vehicle.traction?.gradientAt === 'head';

  const breaks: number[] = [];
  limits.forEach(({ from, to }) => {
    breaks.push(from, to + length);
  });
  gradients.forEach(({ from, to }) => {
    if (atHead) breaks.push(from, to);
    else breaks.push(from, from + length, to, to + length);
  });
  const ends = breaks.filter((position) => position > start && position < end - POSITION_TOLERANCE);
  ends.sort((a, b) => a - b).push(end);

  const stretches: Stretch[] = [];
  ends.forEach((to) => {
    const from = stretches.length > 0 ? last(stretches).to : start;
    if (to - from < POSITION_TOLERANCE) return;
    const middle = (from + to) / 2;
    let limit = vehicle.maxSpeed;
    for (let index = 0; index < limits.length; index++) {
      const range = limits[index];
      if (range.from < middle && middle < range.to + length) limit = Math.min(limit, range.value);
    }
    if (gradients.length === 0) {
      stretches.push({ from, to, limit, gradient: 0 });
      return;
    }
    const under = gradients.filter(touches(from, to));
    const gradientAt = (head: number): number => meanGradient(under, head, atHead ? POSITION_TOLERANCE * 100 : length);
    const changes = !atHead && Math.abs(gradientAt(to) - gradientAt(from)) > 1e-9;
    const pieces = changes ? Math.ceil((to - from) / GRADIENT_STEP) : 1;
    const at = (piece: number): number => (piece === pieces ? to : from + ((to - from) * piece) / pieces);
    for (let piece = 0; piece < pieces; piece++) {
      stretches.push({ from: at(piece), to: at(piece + 1), limit, gradient: gradientAt(at(piece + 0.5)) });
    }
  });
  return stretches;
}
