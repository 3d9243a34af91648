import type { Range } from '../model/scenario.js';
import type { Geometry } from '../railway/geometry.js';
import type { Route } from '../railway/layout.js';
import { StepKind } from './path.js';
import { routeBetween, type UsedTracks } from './steps.js';

/** A route's speed over its throat, for the head, where it is lower than what its station track allows anyway. */
export function routeLimit(
  { stations, ways }: Route,
  geometry: Geometry,
  used: UsedTracks,
  kind: StepKind,
  visit: number,
): Range | undefined {
  if (!stations[visit].station.point.routes || (kind === StepKind.Exit && !ways[visit])) return undefined;
  const track = used.tracks[visit];
  const value = routeBetween(ways[visit - 1]?.way, ways[visit]?.way, used, kind, visit)?.speedLimit ?? Infinity;
  if (value >= (track?.speedLimit ?? Infinity)) return undefined;
  const { home, trackStart, exit, throatEnd } = geometry.stations[visit];
  return kind === StepKind.Entry
    ? { from: home, to: trackStart, value }
    : { from: track ? exit : home, to: throatEnd, value };
}

export function routeLimits(route: Route, geometry: Geometry, used: UsedTracks): Range[] {
  return route.stations.flatMap((_, visit) =>
    [StepKind.Entry, StepKind.Exit].flatMap((kind) => routeLimit(route, geometry, used, kind, visit) ?? []),
  );
}
