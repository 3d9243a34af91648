import { joined, type Message, message, namesUpTo } from '../messages/message.js';
import { groupBy, last } from '../model/collections.js';
import { type FaultList, tableFile } from '../model/faults.js';
import type { Call, Train } from '../model/scenario.js';
import { KILOMETRE, round } from '../model/units.js';
import type { Route, Way } from './layout.js';
import { type Hop, lengthOf, lineOf, WayFinder } from './way-finder.js';

const MOST_NAMED = 5;

function describeWay(hops: Hop[]): Message {
  const lines = [...new Set(hops.map((hop) => lineOf(hop).name))];
  return message('journey.way', { lines: joined('join.and', lines), km: round(lengthOf(hops) / KILOMETRE, 1) });
}

function reportNoWay(before: Call, call: Call, finder: WayFinder, faults: FaultList): void {
  const ends = { from: before.point, to: call.point };
  const lines = finder.linesBetween(before.point, call.point);
  if (before.line !== undefined && lines.length > 0) {
    const cure = message('journey.wrong-line.cure', { lines: joined('join.or', lines) });
    faults.add(before.source, 'line', message('journey.wrong-line', { ...ends, line: before.line }), cure);
  } else {
    const cure = message('railway.no-way.cure', { table: tableFile('points') });
    faults.add(call.source, 'point', message('railway.no-way', ends), cure);
  }
}

function routeOf(train: Train, finder: WayFinder, faults: FaultList): Route | undefined {
  const route: Route = { train, stations: [], ways: [] };
  let previous: Hop | undefined;
  const turnsBack = ([{ way }]: Hop[]): boolean => way.section === previous?.way.section && way !== previous.way;
  for (let index = 1; index < train.calls.length; index++) {
    const [before, call]: Call[] = [train.calls[index - 1], train.calls[index]];
    const found = finder.between(before.point, call.point, before.line);
    if (!found) {
      reportNoWay(before, call, finder, faults);
      return undefined;
    }
    const { hops } = found;
    if (!previous) route.stations.push({ station: hops[0].way.from.station, call: before });
    else if (turnsBack(hops)) {
      const isStation = previous.to === previous.way.to.linePoint && previous.way.to.station.point.kind === 'station';
      if (!isStation || !before.stop) {
        const problem = message('railway.reverses', { train: train.name, point: before.point });
        faults.add(before.source, 'point', problem, message('railway.reverses.cure'));
        return undefined;
      }
    }
    const rivals = found.rivals.filter((rival) => !turnsBack(rival));
    if (rivals.length > 0) {
      route.guesses ??= [];
      route.guesses.push({
        call: before,
        to: call.point,
        ways: hops.map(({ way }) => way),
        chosen: describeWay(hops),
        others: joined('join.or', rivals.map(describeWay)),
      });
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
  const finder = new WayFinder(ways);
  const routes = new Map<Train, Route>();
  for (const train of trains) {
    const route = routeOf(train, finder, faults);
    if (route) routes.set(train, route);
  }
  return routes;
}

/** One warning for all trains with the same choice, at the first of their rows. */
export function warnOfGuessedWays(routes: Iterable<Route>, warnings: FaultList): void {
  const guesses = [...routes].flatMap(({ train, guesses = [] }) => guesses.map((guess) => ({ train, ...guess })));
  for (const alike of groupBy(guesses, ({ call, to, chosen }) => JSON.stringify([call.point, to, chosen])).values()) {
    const [{ call, to, chosen, others }] = alike;
    const trains = namesUpTo(MOST_NAMED, [...new Set(alike.map(({ train }) => train.name))]);
    const problem = message('journey.ambiguous', { from: call.point, to, trains, chosen, others });
    warnings.add(call.source, 'line', problem, message('journey.ambiguous.cure'));
  }
}
