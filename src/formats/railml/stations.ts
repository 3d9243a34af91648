import { message } from '../../core/messages/message.js';
import { groupBy, last } from '../../core/model/collections.js';
import { DEFAULT_LINE_TRACKS, DEFAULT_TRACK_LENGTH } from '../../core/model/defaults.js';
import { KILOMETRE } from '../../core/model/units.js';
import type { RowData } from '../scenario/load.js';
import { all, listed, type RailmlDocument, textOf, uniqueNames } from './document.js';
import type { Journey } from './journeys.js';
import { covers, isMainSignal, type Lineside, SIGNALS, senseOf, toKm } from './lineside.js';
import type { Ocp } from './ocps.js';
import { extentOf, posOf, type RailmlLine, type Track } from './topology.js';

const ASSUMED_BLOCK = 2 * KILOMETRE;
/** Anything longer is open line that runs through a point. */
const LONGEST_STATION_TRACK = 2 * KILOMETRE;
/** Shorter gaps and overlaps of tracks come from their mileages. */
const SHORTEST_STRETCH = 100;
const MOST_LINE_TRACKS = 4;

/** No train turns at a junction, or starts or ends at a halt without a stop; and lines cannot end or meet at a halt. */
export function settleKinds(document: RailmlDocument, lines: RailmlLine[], journeys: Journey[]): void {
  const raised = new Set<string>();
  const raise = (ocp: Ocp): void => {
    if (ocp.kind !== 'station') raised.add(ocp.code);
    ocp.kind = 'station';
  };
  for (const { visits } of journeys)
    visits.forEach(({ ocp, stop }, index) => {
      const [before, after] = [visits[index - 1], visits[index + 1]];
      if ((ocp.kind === 'halt' ? !stop : stop) && (!before || !after || before.ocp === after.ocp)) raise(ocp);
    });
  const ends = new Set(lines.flatMap(({ points }) => [points[0].ocp, last(points).ocp]));
  const uses = groupBy(
    lines.flatMap(({ points }) => points),
    ({ ocp }) => ocp,
  );
  for (const [ocp, onLines] of uses) if (ocp.kind === 'halt' && (onLines.length > 1 || ends.has(ocp))) raise(ocp);
  if (raised.size > 0) document.assume(message('railml.note.made-stations', { points: listed([...raised]) }));
  const untyped = [...uses.keys()].filter(({ isTyped }) => !isTyped).map(({ code }) => code);
  if (untyped.length > 0) document.assume(message('railml.note.untyped-points', { points: listed(untyped) }));
}

/** The fewest tracks that lie side by side anywhere between two points. */
function lineTracks({ tracks }: RailmlLine, from: number, to: number): number | undefined {
  const running = tracks.filter(({ track }) => !track.isSiding);
  const closed = tracks.filter(({ track }) => track.isClosed);
  const inside = running.flatMap(extentOf).filter((bound) => bound > from && bound < to);
  const bounds = [from, ...inside.sort((a, b) => a - b), to];
  const counts = bounds
    .slice(1)
    .flatMap((high, index) => (high - bounds[index] < SHORTEST_STRETCH ? [] : [(high + bounds[index]) / 2]))
    .map(
      (middle) =>
        running.filter((placed) => covers(placed, middle)).length ||
        Number(closed.some((placed) => covers(placed, middle))),
    )
    .filter(Boolean);
  return counts.length > 0 ? Math.min(MOST_LINE_TRACKS, ...counts) : undefined;
}

export function pointRows(document: RailmlDocument, line: RailmlLine): RowData<'points'>[] {
  const hasSignals = line.tracks.some(({ track }) => all(track.element, SIGNALS).some(isMainSignal));
  return line.points.map(({ ocp, position }, index) => {
    const row = { line: line.name, point: ocp.code, name: ocp.name, km: toKm(position), kind: ocp.kind };
    const next = line.points.slice(index + 1).find((point) => point.ocp.kind !== 'halt');
    if (!next || ocp.kind === 'halt') return row;
    const count = lineTracks(line, position, next.position);
    if (count === undefined) document.assume(message('railml.note.double-track'));
    if (!hasSignals) document.assume(message('railml.note.blocks', { km: ASSUMED_BLOCK / KILOMETRE }));
    const blocks = hasSignals || count === 1 ? 1 : Math.max(1, Math.round((next.position - position) / ASSUMED_BLOCK));
    return { ...row, line_tracks: count ?? DEFAULT_LINE_TRACKS, blocks };
  });
}

/** The track round a position, as far as the nearest main signal that faces away or else the nearest switch. */
function usableLength(document: RailmlDocument, track: Track, pos: number): number {
  const signals = all(track.element, SIGNALS).filter(
    (one) => isMainSignal(one) && textOf(one, 'function') !== 'blocking',
  );
  const reach = (sense: number): number => {
    const facing = signals.filter((signal) => senseOf(signal) === sense).map((signal) => posOf(document, signal));
    const bounds = [...facing, ...track.links.map((link) => link.pos), track.begin, track.end];
    return Math.min(...bounds.map((bound) => sense * (bound - pos)).filter((distance) => distance > 0));
  };
  return Math.round(reach(1) + reach(-1));
}

export type StationTrack = RowData<'tracks'> & { track: string; id?: string };

/** Main tracks in the middle, the down one first, and the others to the right and left in turn. */
function arrange(mains: StationTrack[], others: StationTrack[]): StationTrack[] {
  const sides = groupBy(
    others.toSorted((a, b) => a.track.localeCompare(b.track, 'en', { numeric: true })).entries(),
    ([index]) => index % 2,
  );
  const [right, left] = [0, 1].map((side) => (sides.get(side) ?? []).map(([, row]) => row));
  return [...left.reverse(), ...mains, ...right];
}

export function stationTracks(
  document: RailmlDocument,
  lineside: Lineside,
  lines: RailmlLine[],
  tracks: Track[],
): Map<Ocp, StationTrack[]> {
  const signs = new Map(lines.flatMap((line) => line.tracks.map(({ track, sign }) => [track, sign])));
  const onLines = new Set(lines.flatMap(({ points }) => points.map(({ ocp }) => ocp)));
  const crossings = tracks.flatMap((track) => track.crossSections.map((section) => ({ track, ...section })));
  const stations = new Map<Ocp, StationTrack[]>();
  const used = new Set<unknown>([...signs.keys()].filter((track) => !track.isSiding));
  const platformsOf = ({ element }: Track) => all(element, 'trackElements/platformEdges/platformEdge');
  for (const [ocp, atPoint] of groupBy(crossings, (crossing) => crossing.ocp)) {
    const across = atPoint.filter(({ track, pos }) => !track.isSiding && pos > track.begin && pos < track.end);
    // A track may cross several parts of one station.
    const inside = [...groupBy(across, ({ track }) => track).values()].map(([crossing]) => crossing);
    if (ocp.kind !== 'station' || !onLines.has(ocp) || inside.length === 0) continue;
    const unique = uniqueNames();
    const heading = ({ track }: { track: Track }): number =>
      senseOf(track.element, 'mainDir') * (signs.get(track) ?? 1);
    const mainCount = inside.filter(({ track }) => track.isMain).length;
    const rows = inside
      .sort((a, b) => Number(b.track.isMain) - Number(a.track.isMain) || heading(a) - heading(b))
      .map(({ track, pos }, index) => {
        const platforms = platformsOf(track).filter(
          (edge) => Math.abs(posOf(document, edge) - pos) < LONGEST_STATION_TRACK / 2,
        );
        for (const taken of [track, ...platforms]) used.add(taken);
        const platform = Math.max(0, ...platforms.map((edge) => document.number(edge, 'length') ?? 0));
        const length = usableLength(document, track, pos);
        if (length > LONGEST_STATION_TRACK)
          document.assume(message('railml.note.track-length', { length: DEFAULT_TRACK_LENGTH }));
        return {
          id: track.id,
          point: ocp.code,
          track: unique(textOf(track.element, 'name', 'code', 'id') ?? 'track'),
          length_m: Math.max(platform, length > LONGEST_STATION_TRACK ? DEFAULT_TRACK_LENGTH : length),
          platform_m: platform,
          main: track.isMain && mainCount <= DEFAULT_LINE_TRACKS ? index + 1 : undefined,
          speed_kmh: track.isMain ? undefined : lineside.turnoutSpeed(track),
        };
      });
    stations.set(ocp, arrange(rows.slice(0, mainCount), rows.slice(mainCount)));
    document.assume(message('railml.note.station-tracks'));
  }
  for (const track of tracks) {
    if (!used.has(track) && !track.isClosed)
      document.omit(message('railml.omitted.sidings'), textOf(track.element, 'name', 'id'));
    for (const edge of platformsOf(track)) if (!used.has(edge)) document.omit(message('railml.omitted.platforms'));
  }
  return stations;
}
