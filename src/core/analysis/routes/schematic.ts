import { conflict, neighbourOf, type Terminal } from '../../railway/route-table/moves.js';
import { cross } from './named-routes.js';
import { crossingsOf, type StationRoutes } from './route-table.js';

/** A station as it is drawn. Its places are numbered: the station tracks from the left, then the line tracks of each side. */
export interface Schematic {
  point: string;
  name: string;
  given: boolean;
  tracks: { name: string; length: number; platform: number }[];
  /** `number` is 0 on a single line. `lateral` is where it meets the throat, counted like the station tracks. */
  lineTracks: { side: number; lateral: number; neighbour: string; line: string; number: number; flies: boolean }[];
  /** `from` is −1 for a train that starts at a junction. */
  routes: { name: string; from: number; to: number; trains: number }[];
  /** The routes of the table of conflicts, and the pairs among them that share a track, and that cross. */
  compared: number[];
  sharing: [number, number][];
  crossing: [number, number][];
}

/** A table of more routes than this cannot be read. */
const MOST_COMPARED = 40;

/** Compares the routes that the timetable uses, the busiest if they are too many; with `all`, the others too. */
export function schematicOf({ station, routes }: StationRoutes, all = false): Schematic {
  const { point, tracks, ends } = station;
  const lineTracks = ends.flatMap((end) => end.laterals.map((lateral, lineTrack) => ({ end, lineTrack, lateral })));
  lineTracks.sort((a, b) => a.end.side - b.end.side || a.end.places[a.lineTrack] - b.end.places[b.lineTrack]);
  const placeOf = ({ end, lineTrack, track }: Terminal): number =>
    end
      ? tracks.length + lineTracks.findIndex((line) => line.end === end && line.lineTrack === lineTrack)
      : (track?.lateral ?? -1);
  const compared = [...routes.keys()]
    .filter((index) => all || routes[index].trains > 0)
    .sort((a, b) => routes[b].trains - routes[a].trains)
    .slice(0, MOST_COMPARED)
    .sort((a, b) => a - b);
  const conflicts = compared
    .flatMap((one, index) => compared.slice(index + 1).map((other): [number, number] => [one, other]))
    .filter(([one, other]) => conflict(routes[one].route, routes[other].route));
  return {
    point: point.code,
    name: point.name,
    given: point.routes !== undefined,
    tracks: tracks.map(({ name, length, platformLength }) => ({ name, length, platform: platformLength })),
    lineTracks: lineTracks.map(({ end, lineTrack, lateral }) => ({
      side: end.side,
      lateral,
      neighbour: neighbourOf(end).point.name,
      line: end.section.line.name,
      flies: !point.routes && end.linePoint.flyover === true,
      number: end.laterals.length > 1 ? lineTrack + 1 : 0,
    })),
    routes: routes.map(({ name, move, trains }) => ({ name, from: placeOf(move.from), to: placeOf(move.to), trains })),
    compared,
    sharing: conflicts.filter(([one, other]) => !cross(routes[one], routes[other])),
    crossing: conflicts.filter(([one, other]) => cross(routes[one], routes[other])),
  };
}

/** The `most` stations at which most pairs of trains cross, in their own order. */
export function busiest(stations: StationRoutes[], most: number): StationRoutes[] {
  if (stations.length <= most) return stations;
  const weights = stations.map((all) => crossingsOf(all).reduce((sum, [a, b]) => sum + a.trains * b.trains, 0));
  const chosen = new Set([...stations.keys()].sort((a, b) => weights[b] - weights[a]).slice(0, most));
  return stations.filter((_, index) => chosen.has(index));
}
