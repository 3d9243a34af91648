import { message } from '../messages/message.js';
import { getOrCreate } from '../model/collections.js';
import { DEFAULT_TRACK_LENGTH } from '../model/defaults.js';
import { type FaultList, tableFile } from '../model/faults.js';
import type { Link, StationTrack } from '../model/scenario.js';
import { suggestion } from '../model/suggest.js';
import type { KnownShapes } from './crossings.js';
import { isHalt } from './halts.js';
import { leaningOf, placeLineTracks, widthOf } from './laterals.js';
import type { Resource, Route, Station, StationRoute } from './layout.js';
import { usualLineTracks } from './line-tracks.js';
import { chooseSides, isMainLineInDoubt, linesOf, trafficOf } from './station-lines.js';
import { anyCross, deriveThroats } from './throats.js';

function defaultTracks(count: number): StationTrack[] {
  return Array.from({ length: count }, (_, index) => ({
    name: String(index + 1),
    length: DEFAULT_TRACK_LENGTH,
    platformLength: DEFAULT_TRACK_LENGTH,
  }));
}

function addTracks(station: Station, resources: Resource[]): void {
  const { code, kind, tracks } = station.point;
  station.guesses.tracks = tracks.length === 0 && kind !== 'junction';
  const all = station.guesses.tracks ? defaultTracks(Math.max(2, widthOf(station))) : tracks;
  // Each field is named, so that all tracks have one shape for the JavaScript engine.
  station.tracks = all.map(({ name, length, platformLength, main, line, speedLimit, divided }, lateral) => ({
    name,
    length,
    platformLength,
    main,
    line,
    speedLimit,
    divided,
    lateral,
    resource: resources.push({ name: `${code} track ${name}`, kind: 'track' }) - 1,
  }));
}

function checkNamedTracks({ stations, ways }: Route, faults: FaultList): void {
  stations.forEach(({ station, call }, index) => {
    const names = station.tracks.map((track) => track.name);
    if (call?.track !== undefined && !isHalt(station) && !names.includes(call.track)) {
      const cure = suggestion(call.track, names, message('railway.no-such-track.cure', { table: tableFile('tracks') }));
      faults.add(
        call.source,
        'track',
        message('railway.no-such-track', { point: station.point.code, track: call.track }),
        cure,
      );
    }
    const count = ways[index]?.way.section.low.linePoint.lineTracks;
    if (call?.lineTrack !== undefined && call.lineTrack > count) {
      faults.add(
        call.source,
        'line_track',
        message('railway.no-line-track-ahead', { track: call.lineTrack }),
        message('railway.no-line-track-ahead.cure', { count }),
      );
    }
  });
}

/**
 * The routes that a train needs: by its named track, or else by those that its line tracks run straight into. Where
 * sets are turned, it may stand on any main track.
 */
function routesNeededBy({ stations, ways }: Route, turning: Set<string>): StationRoute[] {
  const named = stations.map(({ station, call }) => station.tracks.find(({ name }) => name === call?.track)?.lateral);
  const lineTracks = ways.map(
    ({ way }, visit) => usualLineTracks(way, stations[visit].call?.lineTrack, named[visit])[0],
  );
  return stations.flatMap(({ station }, visit) => {
    const [from, to] = [ways[visit - 1]?.way.to, ways[visit]?.way.from];
    const [behind, ahead] = [lineTracks[visit - 1], lineTracks[visit]];
    if (isHalt(station)) return [];
    if (station.tracks.length === 0) return (from && to?.exits[ahead]?.[from.firstLineTrack + behind]) ?? [];
    const turns = !(from && to) && turning.has(station.point.code);
    const mains = turns ? (from ?? to).laterals : [from?.laterals[behind], to?.laterals[ahead]];
    const laterals = named[visit] === undefined ? mains : [named[visit]];
    return laterals.flatMap((lateral) =>
      [from?.entries[behind]?.[lateral] ?? [], to?.exits[ahead]?.[lateral] ?? []].flat(),
    );
  });
}

/** Gives each station its sides, tracks and throats. */
export function layOutStations(
  stations: Station[],
  routes: Route[],
  links: Link[],
  resources: Resource[],
  faults: FaultList,
): void {
  const traffic = trafficOf(routes);
  const known: KnownShapes = new Map();
  const naming = new Map<Station, Set<Route>>();
  for (const route of routes)
    for (const { station, call } of route.stations)
      if (call?.track !== undefined) getOrCreate(naming, station, () => new Set()).add(route);
  const throats = stations.map((station) => {
    const lines = linesOf(station, traffic);
    chooseSides(station, lines, traffic);
    station.leaning = leaningOf(station, lines, [...(naming.get(station) ?? [])]);
    const sides = placeLineTracks(station, lines);
    for (const mouths of sides) for (const [place, { end, index }] of mouths.entries()) end.places[index] = place;
    addTracks(station, resources);
    const readsUp = station.point.tracks.length > 1 || lines.some(({ linePoint }) => linePoint.hand);
    if (readsUp && isMainLineInDoubt(lines)) station.guesses.mainLine = lines[0].name;
    // A junction has no ends of its own to tell apart, so its main line leads.
    const isTurned = station.tracks.length === 0 && lines[0].ends[0].side === 1;
    return deriveThroats(station, isTurned ? sides.toReversed() : sides, resources, known);
  });
  for (const route of routes) checkNamedTracks(route, faults);
  const turning = new Set(links.filter(({ kind }) => kind !== 'connection').map(({ point }) => point));
  const needed = new Set(routes.flatMap((route) => routesNeededBy(route, turning)));
  for (const { index, point, guesses } of stations) {
    // A route table says which moves cross, whatever the hand.
    if (point.routes) guesses.hand = [];
    else guesses.throat = anyCross(throats[index], needed);
  }
}
