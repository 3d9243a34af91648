import type { Course } from '../../dynamics/course.js';
import type { Curve } from '../../dynamics/curve.js';
import type { Geometry } from '../../railway/geometry.js';
import type { Railway, Section } from '../../railway/layout.js';
import { NODE_TOLERANCE } from '../../signalling/path.js';
import type { SignallingSystem } from '../../signalling/system.js';
import { systemOf } from '../../signalling/systems.js';
import type { PathRequest } from './request.js';

const SYSTEMS = new WeakMap<Section, SignallingSystem>();

/** A section's system, made once for all paths. */
export function systemIn(railway: Railway, section: Section): SignallingSystem {
  if (!SYSTEMS.has(section)) SYSTEMS.set(section, systemOf(railway, section));
  return SYSTEMS.get(section) as SignallingSystem;
}

/**
 * The curves that the signalling makes even an unhindered train keep to. A section's system holds up to the exit signal of
 * the station ahead, and that signal shows stop while a train comes in to its planned stop.
 */
export function supervisionOf(
  { stations }: Geometry,
  course: Course,
  { railway, route, vehicle }: PathRequest,
): Curve[] {
  return route.ways.flatMap(({ way }, visit) => {
    const system = systemIn(railway, way.section);
    const { spot, exit } = stations[visit + 1];
    const from = visit === 0 ? stations[0].home - NODE_TOLERANCE : stations[visit].exit;
    const curves = system.limitCurves?.(vehicle, course, from, exit) ?? [];
    const hasSignal = spot.stops && route.stations[visit + 1].station.tracks.length > 0;
    // Where a train reverses, its path goes on from the other end, and the signal ahead is not on it.
    const signal = stations[visit + 1].reverses ? spot.arrival + exit - spot.departure : exit;
    if (hasSignal && system.stopCurve) curves.push(system.stopCurve(vehicle, course, spot.arrival, signal));
    return curves;
  });
}
