import type { Route, SectionEnd, Station, StationRoute, Track } from '../layout.js';

/** Where a route begins or ends: a line track, a station track, or neither for a train that starts at a junction. */
export interface Terminal {
  end?: SectionEnd;
  /** From 0. */
  lineTrack?: number;
  track?: Track;
}

/** A way through a throat for which a station may have a route. */
export interface Move {
  from: Terminal;
  to: Terminal;
  /** Where its route is kept: `end[table][lineTrack][place]`. */
  slot: { end: SectionEnd; table: 'entries' | 'exits'; lineTrack: number; place: number };
}

export const routeOfMove = ({ slot }: Move): StationRoute | undefined =>
  slot.end[slot.table][slot.lineTrack][slot.place];

export const neighbourOf = ({ leadsUp, section }: SectionEnd): Station =>
  (leadsUp ? section.high : section.low).station;

/** What tells an end from others that lead to the same neighbour: its line, and on a ring the direction too. */
export function lineLabelOf(end: SectionEnd): string | undefined {
  const rivals = end.station.ends.filter((other) => other !== end && neighbourOf(other) === neighbourOf(end));
  const { name } = end.section.line;
  if (rivals.length === 0) return undefined;
  return rivals.some((other) => other.section.line.name === name) ? `${name} ${end.leadsUp ? 'up' : 'down'}` : name;
}

export const isSameTerminal = (one: Terminal, other: Terminal): boolean =>
  one.end === other.end && one.lineTrack === other.lineTrack && one.track === other.track;

/** Every move of a station: the lower throat first, and by line track those in before those out. */
export function movesOf({ ends, tracks }: Station): Move[] {
  const lineTracks = ends
    .toSorted((a, b) => a.side - b.side)
    .flatMap((end) => end.section.tracks.map(({ index }) => ({ end, lineTrack: index })));
  return lineTracks.flatMap((line): Move[] => {
    if (tracks.length > 0)
      return (['entries', 'exits'] as const).flatMap((table) =>
        tracks.map((track) => ({
          from: table === 'entries' ? line : { track },
          to: table === 'entries' ? { track } : line,
          slot: { ...line, table, place: track.lateral },
        })),
      );
    return lineTracks
      .filter((from) => from.end !== line.end || from === line)
      .map((from) => ({
        from: from === line ? {} : from,
        to: line,
        slot: { ...line, table: 'exits', place: from.end.firstLineTrack + from.lineTrack },
      }));
  });
}

/** Those that a route table would list. At a junction, a move that does not lead through it counts only if a train makes it. */
export function listedMovesOf(station: Station, journeys: Iterable<Route>): Move[] {
  const moves = movesOf(station).filter(routeOfMove);
  if (station.tracks.length > 0) return moves;
  const made = [...journeys].flatMap(({ stations, ways }) =>
    ways.flatMap(({ way }, visit) =>
      stations[visit].station === station ? [{ from: ways[visit - 1]?.way.to, to: way.from }] : [],
    ),
  );
  return moves.filter(
    ({ from, to }) =>
      (from.end && from.end.side !== to.end?.side) || made.some((move) => move.from === from.end && move.to === to.end),
  );
}

/** The line tracks that a move uses, and the end of its station track. Moves that share one always conflict. */
export function tracksOfMove({ from, to, slot }: Move): string[] {
  return [from, to].flatMap(({ end, lineTrack = 0, track }) => {
    if (end) return [`line track ${end.firstLineTrack + lineTrack}`];
    return track ? [`track ${track.lateral} side ${slot.end.side}`] : [];
  });
}

export function shareTrack(one: Move, other: Move): boolean {
  const tracks = tracksOfMove(one);
  return tracksOfMove(other).some((track) => tracks.includes(track));
}

export const conflict = (one: StationRoute, other: StationRoute): boolean =>
  one.resources.some((resource) => other.resources.includes(resource));
