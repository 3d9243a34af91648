import type { Course } from '../dynamics/course.js';
import { last } from '../model/collections.js';
import { THROAT_LENGTH } from '../model/defaults.js';
import type { Call, LeastTime, Line, LinePoint, Range, Vehicle } from '../model/scenario.js';
import { clamp, POSITION_TOLERANCE } from '../model/units.js';
import { distanceOn, extentOf, haltOn, isHalt, standAt } from './halts.js';
import type { Railway, Route } from './layout.js';

// A route unrolled into one line of metres, with its zero at the first point. At a reversal it is folded open: the
// head jumps a train length, to where the tail stood.

/** The least distance between two stops, in metres. */
export const LEAST_RUN = 0.5;

/** A point at which the train is timed. */
export interface Spot {
  point: string;
  call?: Call;
  stops: boolean;
  arrival: number;
  departure: number;
  /** The station, or for a halt the station before it, counted along the route. */
  visit: number;
  /** A halt on the way; one at which the route starts, ends or reverses counts among its stations. */
  isHalt: boolean;
  /** Whether a connection may keep the train at such a halt. */
  waits?: boolean;
  /** From least-times.csv: its least dwell, and the least running time to the next spot that has a call. */
  given?: Pick<LeastTime, 'running' | 'dwell'>;
}

/** Positions of the train's head at one station, and on the section after it. */
export interface StationGeometry {
  spot: Spot;
  reverses: boolean;
  home: number;
  exit: number;
  /** Where the entry throat ends, and the exit throat. */
  trackStart: number;
  throatEnd: number;
  /** From a halt, also those behind the train; to a halt, only those before it. */
  blockSignals: number[];
}

/** From `start` on, the route follows `line`, on which it is at `origin + sign · position`. */
export interface Piece {
  start: number;
  line: Line;
  origin: number;
  sign: 1 | -1;
}

export interface Geometry {
  stations: StationGeometry[];
  spots: Spot[];
  pieces: Piece[];
}

/** A train as it comes to one of its route's stations. */
interface Approach {
  route: Route;
  visit: number;
  length: number;
  /** The point's km. */
  centre: number;
  /** How far beyond it the train would stand. */
  wished: number;
  /** It passes its last signal before the point no later than this, and stops no sooner than `earliestStop`. */
  lastSignal: number;
  earliestStop: number;
}

function spotAt({ route, visit }: Approach, arrival: number, departure: number): Spot {
  const { station, call } = route.stations[visit];
  return { point: station.point.code, call, stops: call?.stop ?? false, arrival, departure, visit, isHalt: false };
}

function atStation(approach: Approach): StationGeometry {
  const { route, visit, length, centre, wished, lastSignal, earliestStop } = approach;
  const { station, call } = route.stations[visit];
  const inbound = route.ways[visit - 1]?.way.to;
  const outbound = route.ways[visit]?.way.from;
  const behind = inbound?.near ?? outbound.far;
  const ahead = outbound?.near ?? inbound.far;
  const stops = call?.stop ?? false;
  const reverses =
    stops && station.point.kind === 'station' && inbound !== undefined && inbound.side === outbound?.side;

  const home = Math.max(centre - behind.home, lastSignal);
  const trackStart = Math.max(home, centre - behind.exit);
  // The head stands at the point's km, moved on as far as the tail needs to clear the throat.
  const overshoot =
    station.tracks.length > 0 ? Math.max(wished, length - behind.exit, reverses ? length - ahead.exit : -Infinity) : 0;
  const arrival = Math.max(
    earliestStop,
    home + LEAST_RUN,
    centre + (reverses ? overshoot : stops ? Math.min(overshoot, ahead.exit) : ahead.exit),
  );
  const departure = reverses ? arrival + length : arrival;
  const exit = Math.max(departure, (reverses ? 2 * arrival - centre : centre) + ahead.exit);
  const throatEnd = exit + clamp(ahead.home - ahead.exit, 0, THROAT_LENGTH);
  return { spot: spotAt(approach, arrival, departure), reverses, home, exit, trackStart, throatEnd, blockSignals: [] };
}

/** A halt has no signals, so the train's stand serves for both; and no throat, so the tail is clear of that at once. */
function atHalt(approach: Approach): StationGeometry {
  const { route, visit, length, centre, wished, earliestStop } = approach;
  const { way } = route.ways[Math.max(0, visit - 1)];
  const halt = haltOn(way.section, route.stations[visit].station.point.code) as LinePoint;
  const reverses = visit > 0 && visit < route.ways.length;
  const home = Math.max(earliestStop, centre + standAt(halt, way, length, wished));
  const exit = reverses ? home + length : home;
  const spot = spotAt(approach, home, exit);
  return { spot, reverses, home, exit, trackStart: home, throatEnd: exit - length, blockSignals: [] };
}

/** `start` is how far beyond the first point's km the head stands, if the track allows. */
export function unroll(route: Route, { length }: Vehicle, start = 0): Geometry {
  const geometry: Geometry = { stations: [], spots: [], pieces: [] };
  const earliestStop = (): number => (last(geometry.spots)?.departure ?? -Infinity) + LEAST_RUN;
  let centre = 0;
  route.stations.forEach(({ station }, visit) => {
    const before = last(geometry.stations);
    const here = (isHalt(station) ? atHalt : atStation)({
      route,
      visit,
      length,
      centre,
      wished: visit === 0 ? start : 0,
      lastSignal: before ? Math.max(before.exit, last(before.blockSignals) ?? -Infinity) : -Infinity,
      earliestStop: earliestStop(),
    });
    const { spot, reverses, exit } = here;
    if (before && isHalt(station))
      before.blockSignals = before.blockSignals.filter((signal) => signal < spot.arrival - POSITION_TOLERANCE);
    if (reverses) centre = 2 * spot.arrival - centre;
    geometry.spots.push(spot);
    geometry.stations.push(here);
    if (visit === route.ways.length) return;

    const { way, halts } = route.ways[visit];
    const sign = way.direction === 'up' ? 1 : -1;
    const origin = extentOf(route, visit)[0].position - sign * centre;
    const along = (position: number): number => sign * (position - origin);
    geometry.pieces.push({
      start: visit === 0 ? -Infinity : reverses ? spot.arrival : centre,
      line: way.section.line,
      origin,
      sign,
    });
    const signals = way.section.blockSignals[way.direction].map(along);
    here.blockSignals = isHalt(station) ? signals : signals.map((signal) => Math.max(exit, signal));
    for (const { position: km, call, waits } of halts) {
      const shift = waits ? standAt(haltOn(way.section, call.point) as LinePoint, way, length) : 0;
      const position = Math.max(earliestStop(), exit + LEAST_RUN, along(km) + shift);
      const { point, stop: stops } = call;
      geometry.spots.push({ point, call, stops, arrival: position, departure: position, visit, isHalt: true, waits });
    }
    centre += distanceOn(route, visit);
  });
  return geometry;
}

/** The line and the position on it of a place along the route. */
export function locate({ pieces }: Geometry, position: number): { line: string; position: number } {
  const piece = pieces.findLast(({ start }) => start < position) as Piece;
  return { line: piece.line.name, position: piece.origin + piece.sign * position };
}

/** The line speeds and gradients that a train of this category meets. */
export function courseOf(geometry: Geometry, railway: Railway, category: string): Course {
  const limits = railway.categoryLimits.get(category) ?? railway.limits;
  const course: Course = { limits: [], gradients: [] };
  geometry.pieces.forEach(({ start, line, origin, sign }, index) => {
    const end = geometry.pieces[index + 1]?.start ?? Infinity;
    const along = (ranges: Range[], factor: number): Range[] =>
      (sign > 0 ? ranges : ranges.toReversed())
        .map(({ from, to, value }) => ({
          from: Math.max(start, sign * ((sign > 0 ? from : to) - origin)),
          to: Math.min(end, sign * ((sign > 0 ? to : from) - origin)),
          value: value * factor,
        }))
        .filter(({ from, to }) => from < to);
    course.limits.push(...along(limits.get(line)?.[sign > 0 ? 'up' : 'down'] ?? [], 1));
    course.gradients.push(...along(line.gradients, sign));
  });
  // Outside its first home signal, a train that enters at speed is not ours to stall.
  const { spot, home } = geometry.stations[0];
  if (!spot.stops)
    course.gradients = course.gradients
      .map((range) => ({ ...range, from: Math.max(range.from, home) }))
      .filter(({ from, to }) => from < to);
  return course;
}
