import type { LineTrack, SectionEnd, StationRoute, Track } from './layout.js';

// A junction has no station track: its one route, from line track to line track, counts as the exit.
// A route is undefined where the station has a route table that lacks it.

/** From a line track onto a station track. */
export function entryRoute(end: SectionEnd, lineTrack: LineTrack, track: Track): StationRoute | undefined {
  return end.entries[lineTrack.index][track.lateral];
}

/** From a station track onto a line track. */
export function exitRoute(end: SectionEnd, track: Track, lineTrack: LineTrack): StationRoute | undefined {
  return end.exits[lineTrack.index][track.lateral];
}

/** Across a junction. A train that starts there comes from no line track. */
export function junctionRoute(
  from: SectionEnd | undefined,
  fromTrack: LineTrack | undefined,
  to: SectionEnd,
  toTrack: LineTrack,
): StationRoute | undefined {
  const origin = from && fromTrack ? from.firstLineTrack + fromTrack.index : to.firstLineTrack + toTrack.index;
  return to.exits[toTrack.index][origin];
}
