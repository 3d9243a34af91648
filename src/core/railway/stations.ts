import { message } from '../messages/message.js';
import { getOrCreate, groupBy } from '../model/collections.js';
import { DEFAULT_TRACK_LENGTH } from '../model/defaults.js';
import { type FaultList, tableFile } from '../model/faults.js';
import type { StationTrack } from '../model/scenario.js';
import { suggestion } from '../model/suggest.js';
import type { Resource, Route, SectionEnd, Side, Station } from './layout.js';
import { deriveThroats } from './throats.js';

/** A train that runs through without a stop cannot be reversing, so it says far more about the sides than one that stops. */
const WEIGHT_OF_A_PASS = 1000;

type Traffic = Map<SectionEnd, Map<SectionEnd, number>>;

function trafficBetweenEnds(routes: Route[]): Traffic {
  const traffic: Traffic = new Map();
  for (const { ways, stations } of routes) {
    for (let index = 1; index < ways.length; index++) {
      const ends = [ways[index - 1].way.to, ways[index].way.from];
      for (const [one, other] of [ends, ends.toReversed()]) {
        const counts = getOrCreate(traffic, one, () => new Map<SectionEnd, number>());
        counts.set(other, (counts.get(other) ?? 0) + (stations[index].call?.stop ? 1 : WEIGHT_OF_A_PASS));
      }
    }
  }
  return traffic;
}

/** The ends of a station by line, those of lines that run through it first. */
function endsByLine(station: Station): SectionEnd[][] {
  return [...groupBy(station.ends, (end) => end.linePoint).values()].sort((a, b) => b.length - a.length);
}

/**
 * Kilometres do not say at which end of a station a second line lies. Unless the user does, it lies so that the
 * timetable's trains run through; failing that, at the end that has no line yet; failing that, as its kilometres run.
 */
function chooseSides(station: Station, traffic: Traffic): void {
  const placed: SectionEnd[] = [];
  for (const ends of endsByLine(station)) {
    const { side } = ends[0].linePoint;
    const lead = ends.find((end) => end.leadsUp) ?? ends[0];
    let sameSide = 0;
    for (const end of ends) {
      for (const other of placed) {
        const trains = (traffic.get(end)?.get(other) ?? 0) + (placed.length === 1 ? 0.5 : 0);
        sameSide += other.side === end.side ? trains : -trains;
      }
    }
    const turn = side === undefined ? sameSide > 0 : (side === 'up') !== (lead.side === 1);
    if (turn) for (const end of ends) end.side = (1 - end.side) as Side;
    placed.push(...ends);
  }
}

/** Line tracks side by side, each line straight through the station. Returns the width that this takes. */
function spreadLineTracks(station: Station): number {
  const taken = [0, 0];
  for (const ends of endsByLine(station)) {
    const countOf = (end: SectionEnd): number => end.section.low.linePoint.lineTracks;
    const first = Math.max(...ends.map((end) => taken[end.side]));
    const width = Math.max(...ends.map(countOf));
    for (const end of ends) {
      const count = countOf(end);
      const laterals = Array.from({ length: count }, (_, index) => first + Math.floor((width - count) / 2) + index);
      // Left and right swap for a line whose kilometres run against the station's.
      end.laterals = end.leadsUp === (end.side === 1) ? laterals : laterals.reverse();
      taken[end.side] = first + width;
    }
  }
  return Math.max(...taken);
}

/** Moves the line tracks onto the user's station tracks: by `main` where it is given, else to the middle. */
function attachLineTracks(station: Station, spreadWidth: number): void {
  const { tracks } = station.point;
  for (const end of station.ends) {
    end.laterals = end.laterals.map((lateral, index) => {
      const mains = tracks.filter((track) => track.main === index + 1);
      const main = mains.find((track) => track.line === end.section.line.name) ?? mains.find((track) => !track.line);
      if (main) return tracks.indexOf(main);
      if (tracks.length < spreadWidth) return Math.floor((lateral * tracks.length) / spreadWidth);
      return lateral + Math.floor((tracks.length - spreadWidth) / 2);
    });
  }
}

function defaultTracks(count: number): StationTrack[] {
  return Array.from({ length: count }, (_, index) => ({
    name: String(index + 1),
    length: DEFAULT_TRACK_LENGTH,
    platformLength: DEFAULT_TRACK_LENGTH,
  }));
}

function addResources(station: Station, tracks: StationTrack[], width: number, resources: Resource[]): void {
  const { code } = station.point;
  station.tracks = tracks.map((track, lateral) => ({
    ...track,
    lateral,
    resource: resources.push({ name: `${code} track ${track.name}`, kind: 'track' }) - 1,
  }));
  deriveThroats(station, width, resources);
}

function checkNamedTracks({ stations, ways }: Route, faults: FaultList): void {
  stations.forEach(({ station, call }, index) => {
    const names = station.tracks.map((track) => track.name);
    if (call?.track !== undefined && !names.includes(call.track)) {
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

/** Gives each station its sides, tracks and throats. */
export function layOutStations(stations: Station[], routes: Route[], resources: Resource[], faults: FaultList): void {
  const traffic = trafficBetweenEnds(routes);
  for (const station of stations) {
    chooseSides(station, traffic);
    const width = spreadLineTracks(station);
    const { tracks, kind } = station.point;
    if (tracks.length > 0) attachLineTracks(station, width);
    const stationTracks = tracks.length > 0 || kind === 'junction' ? tracks : defaultTracks(Math.max(2, width));
    station.guesses.tracks = stationTracks !== tracks;
    addResources(station, stationTracks, stationTracks.length || width, resources);
  }
  for (const route of routes) checkNamedTracks(route, faults);
}
