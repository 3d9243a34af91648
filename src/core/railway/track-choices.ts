import { message } from '../messages/message.js';
import { type FaultList, tableFile } from '../model/faults.js';
import type { Vehicle } from '../model/scenario.js';
import { isHalt } from './halts.js';
import type { LineTrack, Route, Track } from './layout.js';
import { keepsLeft, regularLineTracks, usualLineTracks } from './line-tracks.js';
import { withinReach } from './route-table/reach.js';

/** What a train may use at one station and on the section after it, the best first. */
export interface Choices {
  /** Empty at a junction. */
  tracks: Track[];
  /** Tracks that fit too, but that the dispatcher leaves to the opposite direction. */
  opposingMains: Track[];
  /** Empty at the last station. */
  lineTracks: LineTrack[];
}

function lineTracksOf(route: Route, visit: number): LineTrack[] {
  const way = route.ways[visit]?.way;
  if (!way) return [];
  const { station, call } = route.stations[visit];
  // A train that reverses at a halt has one line track, there and back.
  if (visit > 0 && isHalt(station)) return lineTracksOf(route, visit - 1);
  const reverses = visit + 1 < route.ways.length && isHalt(route.stations[visit + 1].station);
  const lateral = station.tracks.find((track) => track.name === call?.track)?.lateral;
  const usual = usualLineTracks(way, call?.lineTrack, lateral).map((index) => way.section.tracks[index]);
  return reverses ? usual.slice(0, 1) : usual;
}

/** Of two tracks that are equally far off, a train takes the one on its running side; on single lines, the station's. */
function preferredHand(route: Route, visit: number): number {
  const [inbound, outbound] = [route.ways[visit - 1]?.way, route.ways[visit]?.way];
  for (const [way, end, facing] of [
    [inbound, inbound?.to, 0],
    [outbound, outbound?.from, 1],
  ] as const) {
    if (way && way.section.tracks.length > 1) return (end.side === facing) === keepsLeft(way.section) ? -1 : 1;
  }
  return route.stations[visit].station.leaning;
}

/** The tracks on which the train can make its stop: long enough, and with the best platforms there are. */
function tracksForStop(tracks: Track[], length: number, passenger: boolean): Track[] {
  const fitting = tracks.filter((track) => track.length >= length);
  const wishes = passenger ? [length, Number.MIN_VALUE] : [];
  return (
    wishes.map((least) => fitting.filter((track) => track.platformLength >= least)).find((found) => found.length > 0) ??
    fitting
  );
}

/** `faults` gets the stops that are impossible, and `doubts` those that are possible but not as planned. */
export function choicesOf(
  route: Route,
  vehicle: Vehicle,
  passenger: boolean,
  faults: FaultList,
  doubts: FaultList,
): Choices[] {
  const wished = route.stations.map((_, visit) => lineTracksOf(route, visit));
  const { lineTracks, tracks: reachable } = withinReach(route, wished, vehicle.length, faults);
  const trainAndLength = { train: route.train.name, length: vehicle.length };
  return route.stations.map(({ station, call }, visit) => {
    const sides = [
      { way: route.ways[visit - 1]?.way, end: route.ways[visit - 1]?.way.to, usual: lineTracks[visit - 1] },
      { way: route.ways[visit]?.way, end: route.ways[visit]?.way.from, usual: lineTracks[visit] },
    ].filter(({ way }) => way !== undefined);
    const regularLaterals = sides.flatMap(({ way, end, usual: [{ index }] }) => {
      const regular = regularLineTracks(way);
      // Back from a halt on the wrong line, it may cross over to its own side.
      if (end === way.to && !regular.includes(index) && isHalt(route.stations[visit - 1].station)) return end.laterals;
      return (regular.includes(index) ? regular : [index]).map((lineTrack) => end.laterals[lineTrack]);
    });
    const isOpposingMain = ({ lateral }: Track): boolean =>
      sides.every(({ end }) => end.laterals.length > 1) &&
      !regularLaterals.includes(lateral) &&
      sides.some(({ end }) => end.laterals.includes(lateral));
    // Where double track ends, staying on its side leaves the other main track to the opposing train.
    const switches = ({ lateral }: Track): number =>
      sides.reduce(
        (sum, { end, usual }) =>
          sum + Math.abs(lateral - end.laterals[usual[0].index]) * (end.laterals.length > 1 ? 1.01 : 1),
        0,
      );

    const { code } = station.point;
    const usable = call?.stop ? tracksForStop(reachable[visit], vehicle.length, passenger) : reachable[visit];
    let planned = station.tracks.find((track) => track.name === call?.track);
    if (call?.stop && station.tracks.length > 0 && usable.length === 0) {
      const longest = Math.max(...station.tracks.map((track) => track.length));
      faults.add(
        call.source,
        'stop',
        message('railway.tracks-too-short', { ...trainAndLength, point: code, longest }),
        message('railway.tracks-too-short.cure', { table: tableFile('tracks') }),
      );
    } else if (call?.stop && planned && planned.length < vehicle.length) {
      doubts.add(
        call.source,
        'track',
        message('railway.planned-track-too-short', {
          ...trainAndLength,
          track: planned.name,
          point: code,
          trackLength: planned.length,
        }),
        message('railway.planned-track-too-short.cure'),
      );
      planned = undefined;
    }

    const hand = preferredHand(route, visit);
    const others = usable
      .filter((track) => track !== planned)
      .sort((a, b) => switches(a) - switches(b) || hand * (b.lateral - a.lateral));
    const tracks = [...(planned ? [planned] : []), ...others.filter((track) => !isOpposingMain(track))];
    const opposingMains = others.filter(isOpposingMain);
    if (tracks.length === 0) tracks.push(...opposingMains.splice(0));
    const hasPlatforms = station.tracks.some((track) => track.platformLength > 0);
    if (call?.stop && passenger && hasPlatforms && tracks[0]?.platformLength < vehicle.length) {
      const { name, platformLength } = tracks[0];
      const stop = { ...trainAndLength, track: name, point: code };
      const problem = platformLength
        ? message('railway.platform-too-short', { ...stop, platformLength })
        : message('railway.no-platform', stop);
      doubts.add(call.source, 'track', problem, message('railway.platform-too-short.cure'));
    }
    return { tracks, opposingMains, lineTracks: lineTracks[visit] };
  });
}
