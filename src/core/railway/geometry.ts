import type { Course } from '../dynamics/course.js';
import { last } from '../model/collections.js';
import { THROAT_LENGTH } from '../model/defaults.js';
import type { Call, Line, Range, Vehicle } from '../model/scenario.js';
import { clamp } from '../model/units.js';
import { type Railway, type Route, sectionLength } from './layout.js';

// A route unrolled into one line of metres, with its zero at the first point. At a reversal it is folded open: the
// head jumps a train length, to where the tail stood.

/** The least distance between two stops, in metres. */
const LEAST_RUN = 0.5;

/** A point at which the train is timed. */
export interface Spot {
  point: string;
  call?: Call;
  stops: boolean;
  arrival: number;
  departure: number;
  /** The station, or for a halt the station before it, counted along the route. */
  visit: number;
  isHalt: boolean;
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

/** `start` is how far beyond the first point's km the head stands, if the track allows. */
export function unroll(route: Route, { length }: Vehicle, start = 0): Geometry {
  const geometry: Geometry = { stations: [], spots: [], pieces: [] };
  const afterLastSpot = (position: number): number =>
    Math.max(position, (last(geometry.spots)?.departure ?? -Infinity) + LEAST_RUN);
  let centre = 0;
  route.stations.forEach(({ station, call }, visit) => {
    const inbound = route.ways[visit - 1]?.way.to;
    const outbound = route.ways[visit]?.way.from;
    const behind = inbound?.near ?? outbound.far;
    const ahead = outbound?.near ?? inbound.far;
    const stops = call?.stop ?? false;
    const hasTracks = station.tracks.length > 0;
    const reverses =
      stops && station.point.kind === 'station' && inbound !== undefined && inbound.side === outbound?.side;

    const before = last(geometry.stations);
    const home = Math.max(centre - behind.home, before ? (last(before.blockSignals) ?? before.exit) : -Infinity);
    const trackStart = Math.max(home, centre - behind.exit);
    // The head stands at the point's km, moved on as far as the tail needs to clear the throat.
    const overshoot = hasTracks
      ? Math.max(visit === 0 ? start : 0, length - behind.exit, reverses ? length - ahead.exit : -Infinity)
      : 0;
    const arrival = afterLastSpot(
      Math.max(
        home + LEAST_RUN,
        centre + (reverses ? overshoot : stops ? Math.min(overshoot, ahead.exit) : ahead.exit),
      ),
    );
    const departure = reverses ? arrival + length : arrival;
    if (reverses) centre = 2 * arrival - centre;
    const exit = Math.max(departure, centre + ahead.exit);
    const spot: Spot = { point: station.point.code, call, stops, arrival, departure, visit, isHalt: false };
    const throatEnd = exit + clamp(ahead.home - ahead.exit, 0, THROAT_LENGTH);
    const own: StationGeometry = { spot, reverses, home, exit, trackStart, throatEnd, blockSignals: [] };
    geometry.spots.push(spot);
    geometry.stations.push(own);
    if (!outbound) return;

    const { way, halts } = route.ways[visit];
    const sign = way.direction === 'up' ? 1 : -1;
    const origin = outbound.linePoint.position - sign * centre;
    const along = (position: number): number => sign * (position - origin);
    geometry.pieces.push({
      start: visit === 0 ? -Infinity : reverses ? arrival : centre,
      line: way.section.line,
      origin,
      sign,
    });
    own.blockSignals = way.section.blockSignals[way.direction].map((signal) => Math.max(exit, along(signal)));
    for (const halt of halts) {
      const position = afterLastSpot(Math.max(exit + LEAST_RUN, along(halt.position)));
      geometry.spots.push({
        point: halt.call.point,
        call: halt.call,
        stops: halt.call.stop,
        arrival: position,
        departure: position,
        visit,
        isHalt: true,
      });
    }
    centre += sectionLength(way.section);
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
