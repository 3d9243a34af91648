import type { LinePoint } from '../model/scenario.js';
import type { Route, Section, Station, Way } from './layout.js';

// A halt is one of a route's stations only for a train that starts, ends or reverses there. It then has no tracks and no
// ends, and the ways to and from it are those of its whole section: all that the train takes is the section's own.

export const isHalt = ({ point }: Station): boolean => point.kind === 'halt';

export const haltOn = ({ halts }: Section, code: string): LinePoint | undefined =>
  halts.find(({ point }) => point === code);

/** Where on its line a route's way begins and ends: at its section's ends, or at a halt. */
export function extentOf({ stations, ways }: Route, visit: number): [from: LinePoint, to: LinePoint] {
  const { section, from, to } = ways[visit].way;
  const at = (index: number): LinePoint | undefined => haltOn(section, stations[index].station.point.code);
  return [at(visit) ?? from.linePoint, at(visit + 1) ?? to.linePoint];
}

/** How far a route runs on one of its ways. */
export function distanceOn(route: Route, visit: number): number {
  const [from, to] = extentOf(route, visit);
  return Math.abs(to.position - from.position);
}

/** How far beyond a halt's km the head of a train stands: as `wished`, if that leaves the stations on both sides clear. */
export function standAt(halt: LinePoint, { from, to }: Way, length: number, wished = 0): number {
  const room = (end: Way['from']): number => Math.abs(end.linePoint.position - halt.position) - end.near.home;
  return Math.min(Math.max(wished, length - room(from)), room(to));
}
