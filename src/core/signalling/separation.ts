import type { Resource, SectionEnd, Station, Way } from '../railway/layout.js';
import type { Blocking } from './stairway.js';

// The rules that keep two trains apart. The engine, headways, checks, intervals and extra trains all take them from here.
// A time of −Infinity means that a rule does not apply.

/** A line track's lock keeps only opposing trains apart; any other resource, all. */
export function excludes<Direction>(kind: Resource['kind'], first: Direction, second: Direction): boolean {
  return kind !== 'lock' || first !== second;
}

/**
 * When a train may act on a route that needs a resource after another train. `isTimed`: a given interval stands in for
 * release, setting and reaction, so only the trains themselves must be clear of each other.
 */
export function usableAfter(cleared: number, released: number, lead: number, isTimed: boolean): number {
  return isTimed ? cleared : released + lead;
}

/** How much later the second blocking of a resource would have to be. */
export function overlapOf(first: Blocking, second: Blocking, isTimed: boolean): number {
  return usableAfter(first.cleared, first.to, second.needed - second.from, isTimed) - second.needed;
}

/** The interval between two trains that enter one line track in turn, by these ways. */
export function lineIntervalKind(first: Way, second: Way): 'following' | 'crossing' {
  return first === second ? 'following' : 'crossing';
}

export function givenLineInterval(first: Way, second: Way): number | undefined {
  return second.from.intervals[lineIntervalKind(first, second)];
}

/** It counts from the first train's arrival at the far end; behind it on a line with blocks, from its clearing the first. */
export function lineIntervalStart(first: Way, second: Way, arrival: number, firstBlockCleared: number): number {
  return first === second && first.section.blockSignals[first.direction].length > 0 ? firstBlockCleared : arrival;
}

/** The second train's earliest departure by a given interval. */
export function earliestDeparture(first: Way, second: Way, arrival: number, firstBlockCleared: number): number {
  const interval = givenLineInterval(first, second);
  return interval === undefined ? -Infinity : lineIntervalStart(first, second, arrival, firstBlockCleared) + interval;
}

/** The interval of successive arrival counts from the last train that came in at the station's other end. */
export const oppositeSide = ({ side }: SectionEnd): number => 1 - side;

export const givenArrivalInterval = ({ intervals }: SectionEnd): number | undefined => intervals['successive-arrival'];

/** The earliest arrival by `end`, by a given interval after the opposing train's. */
export function earliestArrival(end: SectionEnd, opposingArrival: number): number {
  return opposingArrival + (givenArrivalInterval(end) ?? -Infinity);
}

/** Where trains may not enter together and no interval is given, the route is set once the opposing one is released. */
export function earliestEntrySetting(end: SectionEnd, opposingArrival: number): number {
  const { point, times } = end.station;
  return point.simultaneousEntry || givenArrivalInterval(end) !== undefined
    ? -Infinity
    : opposingArrival + times.release;
}

/** Whether either of the last two rules holds at this end. */
export function separatesArrivals(end: SectionEnd): boolean {
  return !end.station.point.simultaneousEntry || givenArrivalInterval(end) !== undefined;
}

/** Whether a station keeps trains apart by anything but their blocking times. */
export const hasIntervals = ({ point }: Station): boolean => point.intervals.length > 0 || !point.simultaneousEntry;
