import type { Section, SectionEnd, Way } from './layout.js';

// Line tracks are numbered from 0, from the left, looking up.

export const lineTrackCount = ({ section }: SectionEnd): number => section.low.linePoint.lineTracks;

export const keepsLeft = ({ low }: Section): boolean => low.linePoint.runningSide === 'left';

/** Whether the line's kilometres rise the same way as the station's. If not, its left is the station's right. */
export const runsWithStation = ({ leadsUp, side }: SectionEnd): boolean => leadsUp === (side === 1);

/** All line tracks, from the side to which a train keeps. */
export function fromRunningSide({ section, direction, from }: Way): number[] {
  const fromLeft = Array.from({ length: lineTrackCount(from) }, (_, index) => index);
  return (direction === 'up') === keepsLeft(section) ? fromLeft : fromLeft.reverse();
}

/** The line tracks of a direction, outermost first. Of three, the middle one serves both. */
export function regularLineTracks(way: Way): number[] {
  return fromRunningSide(way).slice(0, Math.ceil(lineTrackCount(way.from) / 2));
}

/** The line tracks that a train may take while none is closed, the planned one first. */
export function usualLineTracks(way: Way, named: number | undefined, trackLateral: number | undefined): number[] {
  if (named !== undefined) return [named - 1];
  const regular = regularLineTracks(way);
  const planned = regular.find((index) => way.from.laterals[index] === trackLateral) ?? regular[0];
  return [planned, ...regular.filter((index) => index !== planned)];
}
