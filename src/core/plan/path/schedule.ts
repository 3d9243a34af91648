import type { Course } from '../../dynamics/course.js';
import { lastNodeAt } from '../../dynamics/nodes.js';
import { cellTime, type Profile } from '../../dynamics/profile.js';
import { last } from '../../model/collections.js';
import { DEFAULT_MINIMUM_DWELL, DEFAULT_REVERSAL_TIME } from '../../model/defaults.js';
import type { Call, Range, Train, Vehicle } from '../../model/scenario.js';
import { POSITION_TOLERANCE } from '../../model/units.js';
import type { Geometry, Spot } from '../../railway/geometry.js';
import { stretchOf, type Timing } from '../../signalling/path.js';

/** The least time that a train stands at a spot. */
function minimumDwellOf(geometry: Geometry, spot: Spot): number {
  if (!spot.stops) return 0;
  const { arrival, departure, minimumDwell } = spot.call ?? {};
  const scheduled = arrival !== undefined && departure !== undefined ? departure - arrival : undefined;
  if (spot === geometry.spots[0]) return Math.min(scheduled ?? 0, minimumDwell ?? DEFAULT_MINIMUM_DWELL);
  // At the end the dwell is outside the run: it only says how long the track is taken.
  if (spot === last(geometry.spots)) return scheduled || (minimumDwell ?? DEFAULT_MINIMUM_DWELL);
  const usual = spot.departure > spot.arrival ? DEFAULT_REVERSAL_TIME : DEFAULT_MINIMUM_DWELL;
  return minimumDwell ?? spot.given?.dwell ?? Math.min(usual, scheduled ?? usual);
}

export function timingsOf(geometry: Geometry, profile: Profile, { calls }: Train): Timing[] {
  return geometry.spots.map((spot): Timing => {
    // The last node of a braking curve may lie within the tolerance of the stop.
    const departureNode = lastNodeAt(profile, spot.departure + POSITION_TOLERANCE);
    const { point, call, stops, arrival, departure, visit, isHalt } = spot;
    return {
      point,
      row: call && calls.indexOf(call),
      stops,
      arrival,
      departure,
      visit,
      isHalt,
      arrivalNode: departureNode - Number(stops),
      departureNode,
      minimumDwell: minimumDwellOf(geometry, spot),
    };
  });
}

/** From one time in the timetable to the next: a run, with any untimed stops on it, or a stop. */
interface Leg {
  from: Spot;
  to: Spot;
  /** Whether each end is its spot's departure rather than its arrival. */
  fromDeparture: boolean;
  toDeparture: boolean;
  start: number;
  duration: number;
  stopsOnTheWay: number;
  dwell: number;
}

function legsOf(geometry: Geometry): Leg[] {
  const legs: Leg[] = [];
  let open = {
    from: geometry.spots[0],
    fromDeparture: true,
    start: geometry.spots[0].call?.departure as number,
    stopsOnTheWay: 0,
    dwell: 0,
  };
  const close = (to: Spot, toDeparture: boolean, time: number): void => {
    const { from, fromDeparture, start, stopsOnTheWay, dwell } = open;
    legs.push({ from, fromDeparture, start, stopsOnTheWay, dwell, to, toDeparture, duration: time - start });
    open = { from: to, fromDeparture: toDeparture, start: time, stopsOnTheWay: 0, dwell: 0 };
  };
  for (const spot of geometry.spots.slice(1)) {
    const { arrival, departure } = spot.call ?? {};
    if (arrival !== undefined) close(spot, false, arrival);
    if (!spot.stops || spot === last(geometry.spots)) continue;
    open.dwell += minimumDwellOf(geometry, spot);
    open.stopsOnTheWay++;
    if (departure !== undefined) close(spot, true, departure);
  }
  return legs;
}

/** The running time that a train without a vehicle is taken to need. */
const targetTime = (leg: Leg, margin: number): number => Math.max(0, leg.duration - leg.dwell) * (1 - margin);

/** The stretches of a leg from one row of the timetable to the next, each with its given least running time. */
function partsOf({ spots }: Geometry, leg: Leg): { from: Spot; to: Spot; time: number | undefined }[] {
  const called = spots.slice(spots.indexOf(leg.from), spots.indexOf(leg.to) + 1).filter(({ call }) => call);
  return called.slice(1).map((to, index) => ({ from: called[index], to, time: called[index].given?.running }));
}

/** Undefined unless every part of the leg has one. */
function givenTime(geometry: Geometry, leg: Leg): number | undefined {
  if (leg.from.given?.running === undefined) return undefined;
  return partsOf(geometry, leg).reduce((sum, { time = NaN }) => sum + time, 0) || undefined;
}

/** For a train without a vehicle: the speeds at which a generic one would about keep its timetable. */
export function cruisingSpeeds(geometry: Geometry, vehicle: Vehicle, margin: number): Range[] {
  const runs = legsOf(geometry).filter((leg) => leg.from !== leg.to);
  return runs.map((leg, index) => {
    const distance = leg.to.arrival - leg.from.departure;
    const time = givenTime(geometry, leg) ?? targetTime(leg, margin);
    // time = distance / v + v · phases / (2 · rate), for so many phases of starting or braking.
    // A stop at an end of the leg has one phase only, but counts among those on the way if its dwell does.
    const endPhase = (spot: Spot, dwellInLeg: boolean): number => (spot.stops ? (dwellInLeg ? -1 : 1) : 0);
    const phases = 2 * leg.stopsOnTheWay + endPhase(leg.from, !leg.fromDeparture) + endPhase(leg.to, leg.toDeparture);
    const root = Math.sqrt(Math.max(0, time ** 2 - (2 * phases * distance) / vehicle.braking));
    return {
      from: index === 0 ? -Infinity : leg.from.departure,
      to: index === runs.length - 1 ? Infinity : leg.to.arrival - Math.min(vehicle.length, distance / 2),
      value: Math.max(1, Math.min(vehicle.maxSpeed, (2 * distance) / (time + root))),
    };
  });
}

/** The time at each node: `minimum` as fast as the train can from a zero at the first node, `planned` by the timetable. */
export interface Schedule {
  minimum: Float64Array;
  planned: Float64Array;
}

/** Running times come from the timetable less `margin`, as far as the highest speed permitted on a leg allows. */
export interface Vehicleless {
  margin: number;
  course: Course;
  maxSpeed: number;
}

/** For a train that leaves out stops: by position, its minimum times over what its speeds give when it makes them. */
export type Pace = (position: number) => number;

function timeAtTopSpeed(start: Spot, end: Spot, { course, maxSpeed }: Vehicleless): number {
  const limits = course.limits.filter(({ from, to }) => from < end.arrival && to > start.departure);
  return (end.arrival - start.departure) / Math.min(maxSpeed, Math.max(...limits.map(({ value }) => value)));
}

function accumulate(cells: Float64Array): Float64Array {
  const sums = new Float64Array(cells.length + 1);
  for (let node = 0; node < cells.length; node++) sums[node + 1] = sums[node] + cells[node];
  return sums;
}

export function shifted(times: Float64Array, shift: number): Float64Array {
  const later = new Float64Array(times.length);
  for (let node = 0; node < times.length; node++) later[node] = times[node] + shift;
  return later;
}

/** A leg's slack is spread evenly over its running time, so a punctual train runs the fastest curve slowed down. */
export function scheduleOf(
  geometry: Geometry,
  timings: Timing[],
  profile: Profile,
  vehicleless?: Vehicleless,
  paceAt?: Pace,
): Schedule {
  const minimum = new Float64Array(profile.position.length - 1);
  for (let node = 0; node < minimum.length; node++) minimum[node] = cellTime(profile, node);
  const isDwell = new Uint8Array(minimum.length);
  for (const timing of timings.filter(({ stops }) => stops)) {
    minimum[timing.arrivalNode] = timing.minimumDwell;
    isDwell[timing.arrivalNode] = 1;
  }
  if (paceAt)
    for (let node = 0; node < minimum.length; node++)
      if (!isDwell[node]) minimum[node] *= paceAt((profile.position[node] + profile.position[node + 1]) / 2);
  const planned = minimum.slice();
  const nodeOf = (spot: Spot, departs: boolean): number => {
    const timing = timings[geometry.spots.indexOf(spot)];
    return departs ? timing.departureNode : timing.arrivalNode;
  };

  for (const leg of legsOf(geometry)) {
    const first = nodeOf(leg.from, leg.fromDeparture);
    const end = nodeOf(leg.to, leg.toDeparture);
    let running = 0;
    for (let node = first; node < end; node++) if (!isDwell[node]) running += minimum[node];
    let scale = 1;
    if (vehicleless && !paceAt && running > 0) {
      scale = Math.max(targetTime(leg, vehicleless.margin), timeAtTopSpeed(leg.from, leg.to, vehicleless)) / running;
      running *= scale;
    }
    if (scale !== 1) for (let node = first; node < end; node++) if (!isDwell[node]) minimum[node] *= scale;
    // A train that leaves out stops has the given times in its pace already.
    for (const { from, to, time } of leg.from.given && !paceAt ? partsOf(geometry, leg) : []) {
      if (time === undefined) continue;
      const [start, stop] = [nodeOf(from, true), nodeOf(to, false)];
      const usual = minimum.slice(start, stop).reduce((sum, cell) => sum + cell, 0);
      // A vehicle runs no faster than it can, and no train faster than the line allows.
      const least = Math.max(time, vehicleless ? timeAtTopSpeed(from, to, vehicleless) : usual);
      for (let node = start; node < stop; node++) minimum[node] *= least / usual;
      running += least - usual;
    }
    const dwellStretch = running > 0 && leg.duration >= leg.dwell ? 1 : undefined;
    const stretch = dwellStretch ? (leg.duration - leg.dwell) / running : leg.duration / (running + leg.dwell);
    for (let node = first; node < end; node++) {
      if (running === 0) planned[node] = leg.duration;
      else planned[node] = minimum[node] * (isDwell[node] ? (dwellStretch ?? stretch) : stretch);
    }
  }

  // A train comes in and goes out at the pace that it has inside, and stands at its start as long as it is planned to.
  const [start, end] = [timings[0], last(timings)];
  const stretchFrom = (node: number): number => Math.max(1, planned[node] / minimum[node] || 1);
  const [before, after] = [stretchFrom(start.departureNode), stretchFrom(end.arrivalNode - 1)];
  const { arrival, departure } = geometry.spots[0].call as Call;
  if (start.stops) planned[start.arrivalNode] = (departure as number) - (arrival ?? (departure as number));
  else for (let node = 0; node < start.departureNode; node++) planned[node] *= before;
  if (!end.stops) for (let node = end.arrivalNode; node < planned.length; node++) planned[node] *= after;

  const plannedTimes = accumulate(planned);
  const shift = (geometry.spots[0].call?.departure as number) - plannedTimes[timings[0].departureNode];
  return { minimum: accumulate(minimum), planned: shifted(plannedTimes, shift) };
}

/** The speeds of a punctual train. They jump where one leg has more slack than the next, so each cell has two nodes. */
export function pacedProfile({ position, speedSquared }: Profile, schedule: Schedule): Profile {
  const paced: Profile = { position: [], speedSquared: [], gradient: [] };
  for (let node = 0; node + 1 < position.length; node++) {
    const factor = stretchOf(schedule, node) ** -2;
    paced.position.push(position[node], position[node + 1]);
    paced.speedSquared.push(speedSquared[node] * factor, speedSquared[node + 1] * factor);
  }
  return paced;
}
