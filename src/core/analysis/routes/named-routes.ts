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
import { StepKind } from '../../signalling/path.js';
import { plannedTracks, routeBetween } from '../../signalling/steps.js';

export interface NamedRoute {
  name: string;
  move: Move;
  route: StationRoute;
  /** How many counted trains are planned over it. */
  trains: number;
}

/** By station and route. The way in and the way out may be one object, so each has its count. */
export type Traffic = Map<Station, Map<StationRoute, [entries: number, exits: number]>>;

export function plannedTraffic({ runs }: Model): Traffic {
  const traffic: Traffic = new Map();
  for (const run of runs.filter(({ counted }) => counted)) {
    const used = plannedTracks(run);
    run.path.visits.forEach(({ station, inbound, outbound }, visit) => {
      const counts = getOrCreate(traffic, station, () => new Map());
      for (const [index, kind] of (outbound ? [StepKind.Entry, StepKind.Exit] : [StepKind.Entry]).entries()) {
        const route = routeBetween(inbound, outbound, used, kind, visit);
        if (route) getOrCreate(counts, route, () => [0, 0])[index]++;
      }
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
    const trains = traffic.get(station)?.get(route)?.[Number(move.slot.table === 'exits')] ?? 0;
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
