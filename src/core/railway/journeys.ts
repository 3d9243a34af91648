import { message } from '../messages/message.js';
import { getOrCreate, last, leastBy } from '../model/collections.js';
import { type FaultList, tableFile } from '../model/faults.js';
import type { Call, Line, LinePoint, Train } from '../model/scenario.js';
import type { Route, Way } from './layout.js';

/** From one point to its neighbour, halts included. */
interface Hop {
  from: string;
  to: LinePoint;
  way: Way;
  length: number;
}

function hopsOf(ways: Way[]): Map<string, Hop[]> {
  const hops = new Map<string, Hop[]>();
  for (const way of ways) {
    const { halts } = way.section;
    const linePoints = [way.from.linePoint, ...(way.direction === 'up' ? halts : halts.toReversed()), way.to.linePoint];
    linePoints.slice(1).forEach((to, index) => {
      const from = linePoints[index];
      getOrCreate(hops, from.point, () => []).push({
        from: from.point,
        to,
        way,
        length: Math.abs(to.position - from.position),
      });
    });
  }
  return hops;
}

/** Dijkstra's shortest path, on one line if `line` is given. */
function shortestPath(hops: Map<string, Hop[]>, from: string, to: string, line?: Line): Hop[] | undefined {
  const reached = new Map<string, { distance: number; by?: Hop }>([[from, { distance: 0 }]]);
  const distanceOf = (point: string): number => reached.get(point)?.distance ?? Infinity;
  const frontier = new Set([from]);
  for (let here: string | undefined = from; here !== to; here = leastBy(frontier, distanceOf)) {
    if (here === undefined) return undefined;
    frontier.delete(here);
    for (const hop of hops.get(here) ?? []) {
      const distance = distanceOf(here) + hop.length;
      if ((line && hop.way.section.line !== line) || distance >= distanceOf(hop.to.point)) continue;
      reached.set(hop.to.point, { distance, by: hop });
      frontier.add(hop.to.point);
    }
  }
  const path: Hop[] = [];
  for (let hop = reached.get(to)?.by; hop; hop = reached.get(hop.from)?.by) path.push(hop);
  return path.reverse();
}

/** Between two rows of a timetable, a train stays on one line if it can, and else takes the shortest way. */
function pathBetween(hops: Map<string, Hop[]>, from: string, to: string): Hop[] | undefined {
  const linesAt = (point: string): Line[] => (hops.get(point) ?? []).map((hop) => hop.way.section.line);
  const shared = new Set(linesAt(from).filter((line) => linesAt(to).includes(line)));
  const paths = [...shared].map((line) => shortestPath(hops, from, to, line) as Hop[]);
  return leastBy(paths, (path) => path.reduce((sum, hop) => sum + hop.length, 0)) ?? shortestPath(hops, from, to);
}

function routeOf(
  train: Train,
  path: (from: string, to: string) => Hop[] | undefined,
  faults: FaultList,
): Route | undefined {
  const route: Route = { train, stations: [], ways: [] };
  let previous: Hop | undefined;
  for (let index = 1; index < train.calls.length; index++) {
    const [before, call]: Call[] = [train.calls[index - 1], train.calls[index]];
    const hops = path(before.point, call.point);
    if (!hops) {
      faults.add(
        call.source,
        'point',
        message('railway.no-way', { from: before.point, to: call.point }),
        message('railway.no-way.cure', { table: tableFile('points') }),
      );
      return undefined;
    }
    if (!previous) route.stations.push({ station: hops[0].way.from.station, call: before });
    else if (hops[0].way.section === previous.way.section && hops[0].way !== previous.way) {
      const isStation = previous.to === previous.way.to.linePoint && previous.way.to.station.point.kind === 'station';
      if (!isStation || !before.stop) {
        const cure = message('railway.reverses.cure');
        faults.add(
          before.source,
          'point',
          message('railway.reverses', { train: train.name, point: before.point }),
          cure,
        );
        return undefined;
      }
    }
    for (const hop of hops) {
      const callAtEnd = hop === last(hops) ? call : undefined;
      if (hop.from === hop.way.from.linePoint.point) route.ways.push({ way: hop.way, halts: [] });
      if (hop.to === hop.way.to.linePoint) route.stations.push({ station: hop.way.to.station, call: callAtEnd });
      else if (callAtEnd) last(route.ways).halts.push({ position: hop.to.position, call: callAtEnd });
    }
    previous = last(hops);
  }
  return route;
}

export function findRoutes(trains: Train[], ways: Way[], faults: FaultList): Map<Train, Route> {
  const hops = hopsOf(ways);
  const known = new Map<string, Hop[] | undefined>();
  const path = (from: string, to: string): Hop[] | undefined =>
    getOrCreate(known, `${from}\n${to}`, () => pathBetween(hops, from, to));
  const routes = new Map<Train, Route>();
  for (const train of trains) {
    const route = routeOf(train, path, faults);
    if (route) routes.set(train, route);
  }
  return routes;
}
