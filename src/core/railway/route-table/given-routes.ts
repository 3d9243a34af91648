import { message } from '../../messages/message.js';
import { getOrCreate } from '../../model/collections.js';
import type { FaultList } from '../../model/faults.js';
import type { GivenRoute } from '../../model/scenario.js';
import type { Resource, Station, StationRoute } from '../layout.js';
import { ConflictGraph } from './conflict-graph.js';
import { findMove } from './find-move.js';
import { isSameTerminal, type Move, movesOf, routeOfMove, tracksOfMove } from './moves.js';

interface Listed {
  given: GivenRoute;
  move: Move;
  derived: StationRoute;
}

function listedRoutes(station: Station, moves: Move[], faults: FaultList): Listed[] {
  const listed: Listed[] = [];
  for (const given of station.point.routes ?? []) {
    const move = findMove(station, moves, given, faults);
    const twin = listed.find((other) => other.move === move)?.given;
    if (twin) {
      const problem = message('routes.doubled-move', { route: given.name, other: twin.name });
      faults.add(given.source, 'to', problem, message('routes.doubled-move.cure'));
    } else if (move) listed.push({ given, move, derived: routeOfMove(move) as StationRoute });
  }
  return listed;
}

/** For each thing that routes use, their places in the list. */
function usersOf<Key>(listed: Listed[], used: (route: Listed) => readonly Key[]): Map<Key, number[]> {
  const users = new Map<Key, number[]>();
  listed.forEach((route, index) => {
    for (const key of new Set(used(route))) getOrCreate(users, key, () => []).push(index);
  });
  return users;
}

/** By route: resources such that two routes share one exactly if they conflict. */
function resourcesFor({ point }: Station, listed: Listed[], resources: Resource[]): number[][] {
  const places = new Map(listed.map(({ given }, index) => [given.name, index]));
  const elements = usersOf(listed, ({ given }) => given.elements);
  const pairs = listed.flatMap(({ given }, index) => given.conflicts.map((name) => [index, places.get(name) ?? index]));
  const onOneTrack = usersOf(listed, ({ move }) => tracksOfMove(move));
  const graph = new ConflictGraph(listed.length, [...elements.values(), ...onOneTrack.values(), ...pairs]);

  // Unless the table names its elements, those of the derived throat stay wherever it agrees with them.
  const derived = usersOf(listed, (route) => (elements.size > 0 ? [] : route.derived.resources));
  for (const [resource, group] of derived) {
    if (graph.allConflict(group)) graph.cover(group);
    else derived.delete(resource);
  }
  const taken = listed.map((route) => route.derived.resources.filter((resource) => derived.has(resource)));
  const add = (name: string, group: number[]): void => {
    const resource = resources.push({ name: `${point.code} ${name}`, kind: 'throat' }) - 1;
    for (const route of group) taken[route].push(resource);
  };
  for (const [name, group] of elements) if (graph.cover(group)) add(`element ${name}`, group);
  for (const group of graph.coverRest())
    add(`routes ${group.map((route) => listed[route].given.name).join(' ')}`, group);
  return taken;
}

/** Puts the routes of routes.csv in the place of a station's derived ones. */
export function applyRouteTable(station: Station, resources: Resource[], faults: FaultList): void {
  if (!station.point.routes) return;
  const moves = movesOf(station);
  const listed = listedRoutes(station, moves, faults);
  const taken = resourcesFor(station, listed, resources);
  for (const end of station.ends) {
    end.entries = end.entries.map((routes) => routes.map(() => undefined));
    end.exits = end.exits.map((routes) => routes.map(() => undefined));
  }
  const put = ({ slot }: Move, route: StationRoute | undefined): void => {
    slot.end[slot.table][slot.lineTrack][slot.place] = route;
  };
  listed.forEach(({ given, move, derived }, index) => {
    put(move, {
      name: given.name,
      resources: taken[index],
      settingTime: given.settingTime ?? derived.settingTime,
      speedLimit: Math.min(given.speedLimit ?? Infinity, derived.speedLimit),
    });
  });
  // No real table has a route for a train that starts at a junction: it came by one of the others.
  for (const start of moves.filter((move) => !move.from.end && !move.from.track && !routeOfMove(move))) {
    const onward = listed.find(({ move }) => isSameTerminal(move.to, start.to));
    put(start, onward && routeOfMove(onward.move));
  }
}
