import { getOrCreate } from '../../model/collections.js';
import type { Model } from '../../plan/model.js';
import type { Railway, Route, Station, StationRoute } from '../../railway/layout.js';
import {
  conflict,
  lineLabelOf,
  listedMovesOf,
  type Move,
  neighbourOf,
  routeOfMove,
  shareTrack,
  type Terminal,
} from '../../railway/route-table/moves.js';

export interface NamedRoute {
  name: string;
  move: Move;
  route: StationRoute;
  /** How many counted trains are planned over it. */
  trains: number;
}

/** How many trains take each route, by station and `moveKey`. Opposite routes may be one object, so that is no key. */
export type Traffic = Map<Station, Map<string, number>>;

const moveKey = (...terminals: Terminal[]): string =>
  terminals
    .map(({ end, lineTrack = 0, track }) => (end ? `line ${end.firstLineTrack + lineTrack}` : track?.lateral))
    .join();

export function plannedTraffic({ runs }: Model): Traffic {
  const traffic: Traffic = new Map();
  for (const { path, tracks, lineTracks } of runs.filter(({ counted }) => counted)) {
    path.visits.forEach(({ station, inbound, outbound }, visit) => {
      const counts = getOrCreate(traffic, station, () => new Map<string, number>());
      const count = (key: string): unknown => counts.set(key, (counts.get(key) ?? 0) + 1);
      const [track] = tracks[visit];
      const behind = { end: inbound?.to, lineTrack: lineTracks[visit - 1]?.[0].index };
      if (inbound && track) count(moveKey(behind, { track }));
      if (outbound)
        count(moveKey(track ? { track } : behind, { end: outbound.from, lineTrack: lineTracks[visit][0].index }));
    });
  }
  return traffic;
}

function terminalName({ end, lineTrack = 0, track }: Terminal, { point }: Station): string {
  if (!end) return track?.name ?? point.code;
  const line = lineLabelOf(end);
  const number = end.section.tracks.length > 1 ? `.${lineTrack + 1}` : '';
  return `${neighbourOf(end).point.code}${line === undefined ? '' : `(${line})`}${number}`;
}

/** A station's routes. A derived one is named by its ends: `A.2>3` leads from A's line track 2 to station track 3. */
export function namedRoutesOf(station: Station, journeys: Route[], traffic: Traffic): NamedRoute[] {
  const taken = new Set<string>();
  return listedMovesOf(station, journeys).map((move) => {
    const route = routeOfMove(move) as StationRoute;
    const ends = [move.from, move.to].map((terminal) => terminalName(terminal, station));
    let name = route.name ?? ends.join('>').replace(/[\s,;]+/g, '_');
    while (taken.has(name)) name += '+';
    taken.add(name);
    const trains = traffic.get(station)?.get(moveKey(move.from, move.to)) ?? 0;
    return { name, move, route, trains };
  });
}

/** By junction: the journeys over it. */
export function journeysByJunction({ routes }: Railway): Map<Station, Route[]> {
  const journeys = new Map<Station, Route[]>();
  for (const journey of routes.values())
    for (const { station } of journey.stations)
      if (station.tracks.length === 0) getOrCreate(journeys, station, () => []).push(journey);
  return journeys;
}

/** A conflict that does not follow from a shared track, and so rests on the route table or on a guess. */
export const cross = (one: NamedRoute, other: NamedRoute): boolean =>
  conflict(one.route, other.route) && !shareTrack(one.move, other.move);
