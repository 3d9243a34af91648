import { joined, type Message, message, namesUpTo } from '../messages/message.js';
import { groupBy, last } from '../model/collections.js';
import { type FaultList, tableFile } from '../model/faults.js';
import type { Call, Link, Train } from '../model/scenario.js';
import { KILOMETRE, round } from '../model/units.js';
import { isHalt } from './halts.js';
import type { Route, Station, Way } from './layout.js';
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

/** The route's latest halt turns out to be where its way ends. */
function arriveAtHalt(route: Route, station: Station): void {
  route.stations.push({ station, call: last(route.ways).halts.pop()?.call });
}

function stationAt({ section, from, to }: Way, code: string): Station {
  return [from.station, to.station, ...section.haltStations].find(({ point }) => point.code === code) as Station;
}

function routeOf(train: Train, finder: WayFinder, waitsAt: string[], faults: FaultList): Route | undefined {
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
    const station = stationAt(hops[0].way, before.point);
    if (!previous) route.stations.push({ station, call: before });
    else if (turnsBack(hops)) {
      if (station.point.kind === 'junction' || !before.stop) {
        const problem = message('railway.reverses', { train: train.name, point: before.point });
        faults.add(before.source, 'point', problem, message('railway.reverses.cure'));
        return undefined;
      }
      if (isHalt(station)) arriveAtHalt(route, station);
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
      if (route.ways.length < route.stations.length) route.ways.push({ way: hop.way, halts: [] });
      if (hop.to === hop.way.to.linePoint) route.stations.push({ station: hop.way.to.station, call: callAtEnd });
      else if (callAtEnd)
        last(route.ways).halts.push({
          position: hop.to.position,
          call: callAtEnd,
          waits: call.stop && waitsAt.includes(call.point),
        });
    }
    previous = last(hops);
  }
  if (route.ways.length === route.stations.length)
    arriveAtHalt(route, stationAt(last(route.ways).way, last(train.calls).point));
  return route;
}

export function findRoutes(trains: Train[], ways: Way[], faults: FaultList, links: Link[] = []): Map<Train, Route> {
  const awaited = groupBy(
    links.filter(({ kind }) => kind === 'connection'),
    ({ toTrain }) => toTrain,
  );
  const finder = new WayFinder(ways);
  const routes = new Map<Train, Route>();
  for (const train of trains) {
    const route = routeOf(train, finder, awaited.get(train.name)?.map(({ point }) => point) ?? [], faults);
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
