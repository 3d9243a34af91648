import type { LineTrack, Track, Way } from './layout.js';

// A route takes every throat element from its line track to its station track, and one switch for each step sideways.
// A junction has no station track: its one route, from line track to line track, counts as the exit.

/** Resources from `first` to `last`; none if `last` is the lower. Callers pass one in, as this is done very often. */
export interface Span {
  first: number;
  last: number;
}

interface Passage {
  inbound: Way | undefined;
  outbound: Way | undefined;
}

function spanBetween(span: Span, throat: number, one: number, other: number): void {
  span.first = throat + Math.min(one, other);
  span.last = throat + Math.max(one, other);
}

export function entryThroat(
  span: Span,
  { inbound }: Passage,
  inTrack: LineTrack | undefined,
  track: Track | undefined,
): void {
  if (inbound && inTrack && track) {
    const { station, side, laterals } = inbound.to;
    spanBetween(span, station.throats[side], laterals[inTrack.index], track.lateral);
  } else {
    span.first = 0;
    span.last = -1;
  }
}

export function exitThroat(
  span: Span,
  { inbound, outbound }: Passage,
  inTrack: LineTrack | undefined,
  track: Track | undefined,
  outTrack: LineTrack,
): void {
  const { station, side, laterals } = (outbound as Way).from;
  const exit = laterals[outTrack.index];
  const start = track ? track.lateral : inbound && inTrack ? inbound.to.laterals[inTrack.index] : exit;
  spanBetween(span, station.throats[side], start, exit);
}

const scratch: Span = { first: 0, last: 0 };

/** The switches of the exit route if `outTrack` is given, and else of the entry route. */
export function switchesOf(
  passage: Passage,
  inTrack: LineTrack | undefined,
  track: Track | undefined,
  outTrack: LineTrack | undefined,
): number {
  if (outTrack) exitThroat(scratch, passage, inTrack, track, outTrack);
  else entryThroat(scratch, passage, inTrack, track);
  return Math.max(0, scratch.last - scratch.first);
}
