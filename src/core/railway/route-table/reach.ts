import { type Message, message } from '../../messages/message.js';
import { type FaultList, tableFile } from '../../model/faults.js';
import type { LineTrack, Route, SectionEnd, Track } from '../layout.js';
import { entryRoute, exitRoute, junctionRoute } from '../station-routes.js';
import { neighbourOf } from './moves.js';

// A route that a station's table lacks does not exist, which narrows the tracks that a train can use.

export const meetsRouteTable = ({ stations }: Route): boolean => stations.some(({ station }) => station.point.routes);

/** Whether the station of a visit has the routes from the line track `behind`, over `track`, to the one `ahead`. */
export function hasRoutes(
  { stations, ways }: Route,
  visit: number,
  behind: LineTrack | undefined,
  track: Track | undefined,
  ahead: LineTrack | undefined,
): boolean {
  if (!stations[visit].station.point.routes) return true;
  const [inbound, outbound] = [ways[visit - 1]?.way.to, ways[visit]?.way.from];
  if (!track) return !ahead || junctionRoute(inbound, behind, outbound, ahead) !== undefined;
  return (
    (!behind || entryRoute(inbound, behind, track) !== undefined) &&
    (!ahead || exitRoute(outbound, track, ahead) !== undefined)
  );
}

/** A junction, and the world beyond a train's ends, offer one choice: none. */
export const orNone = <Item>(items: readonly Item[] | undefined): readonly (Item | undefined)[] =>
  items?.length ? items : [undefined];

const lineTrackName = (end: SectionEnd, { index }: LineTrack): Message =>
  message('routes.line-track', { track: index + 1, neighbour: neighbourOf(end).point.code });

export function reportMissing(
  route: Route,
  visit: number,
  [behind, track, ahead]: [LineTrack | undefined, Track | undefined, LineTrack | undefined],
  faults: FaultList,
): void {
  const { train, stations, ways } = route;
  const { station, call } = stations[visit];
  const point = station.point.code;
  const here = track ? message('routes.station-track', { track: track.name }) : point;
  const lacksEntry = track !== undefined && !hasRoutes(route, visit, behind, track, undefined);
  const from = behind && (lacksEntry || !track) ? lineTrackName(ways[visit - 1].way.to, behind) : here;
  const to = lacksEntry ? here : lineTrackName(ways[visit].way.from, ahead as LineTrack);
  const row = stations.slice(0, visit + 1).findLast((passed) => passed.call)?.call ?? train;
  faults.add(
    row.source,
    call?.track === undefined ? 'point' : 'track',
    message('routes.missing', { train: train.name, point, from, to }),
    message('routes.missing.cure', { table: tableFile('routes') }),
  );
}

/** The tracks of which a train needs one: that which the timetable names, or any that is long enough for its stop. */
function neededTracks({ station, call }: Route['stations'][number], length: number): Track[] {
  const fitting = station.tracks.filter((track) => !call?.stop || track.length >= length);
  const named = fitting.filter((track) => track.name === call?.track);
  return [named, fitting].find((tracks) => tracks.length > 0) ?? station.tracks;
}

/**
 * By visit: the wished line tracks, with those first that routes join from end to end, and the station tracks that have
 * routes from and to these. A train with no way through gets a fault.
 */
export function withinReach(
  route: Route,
  wished: LineTrack[][],
  length: number,
  faults: FaultList,
): { lineTracks: LineTrack[][]; tracks: Track[][] } {
  const unhindered = { lineTracks: wished, tracks: route.stations.map(({ station }) => station.tracks) };
  if (!meetsRouteTable(route)) return unhindered;
  const needed = route.stations.map((visited) => orNone(neededTracks(visited, length)));
  const joins = (visit: number, behind: LineTrack | undefined, ahead: LineTrack | undefined): boolean =>
    needed[visit].some((track) => hasRoutes(route, visit, behind, track, ahead));

  const reached: (LineTrack | undefined)[][] = [];
  for (const [visit, { call }] of route.stations.entries()) {
    const before = orNone(reached[visit - 1]);
    const options = orNone(call?.lineTrack === undefined ? wished[visit] : wished[visit].slice(0, 1));
    reached.push(options.filter((ahead) => before.some((behind) => joins(visit, behind, ahead))));
    if (reached[visit].length > 0) continue;
    const entered = needed[visit].find((track) => hasRoutes(route, visit, before[0], track, undefined));
    reportMissing(route, visit, [before[0], entered ?? needed[visit][0], options[0]], faults);
    return unhindered;
  }
  const chosen: (LineTrack | undefined)[] = route.stations.map(() => undefined);
  for (let visit = route.ways.length - 1; visit >= 0; visit--)
    chosen[visit] = reached[visit].find((behind) => joins(visit + 1, behind, chosen[visit + 1]));
  return {
    lineTracks: wished.map((all, visit) => all.toSorted((a, b) => +(b === chosen[visit]) - +(a === chosen[visit]))),
    tracks: unhindered.tracks.map((all, visit) =>
      all.filter((track) => hasRoutes(route, visit, chosen[visit - 1], track, chosen[visit])),
    ),
  };
}
