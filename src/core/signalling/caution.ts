import type { Curve } from '../dynamics/curve.js';
import { countBelow } from '../dynamics/nodes.js';
import type { Profile } from '../dynamics/profile.js';
import { last } from '../model/collections.js';
import { POSITION_TOLERANCE, SQUARED_SPEED_TOLERANCE } from '../model/units.js';
import { NODE_TOLERANCE } from './path.js';

/** The last point of a curve that the head has reached; −1 before the first. */
export function pieceAt({ position: points }: Curve, position: number): number {
  let piece = -1;
  while (piece + 1 < points.length && points[piece + 1] < position + NODE_TOLERANCE) piece++;
  return piece;
}

export function slopeOf({ position, speedSquared }: Curve, piece: number): number {
  if (piece < 0 || piece + 1 === position.length) return 0;
  return (speedSquared[piece + 1] - speedSquared[piece]) / (position[piece + 1] - position[piece]);
}

/** The square of the speed that a curve allows. */
export function heightAt(curve: Curve, position: number, piece = pieceAt(curve, position)): number {
  return piece < 0 ? Infinity : curve.speedSquared[piece] + slopeOf(curve, piece) * (position - curve.position[piece]);
}

/** The highest square of speed of a profile between two positions. */
export function peakBetween({ position, speedSquared }: Profile, from: number, to: number): number {
  const first = Math.max(0, countBelow(position, from + POSITION_TOLERANCE) - 1);
  let peak = 0;
  for (let node = first; node + 1 < position.length && position[node] < to; node++) {
    const length = position[node + 1] - position[node];
    if (length <= 0) continue;
    const slope = (speedSquared[node + 1] - speedSquared[node]) / length;
    for (const at of [Math.max(from, position[node]), Math.min(to, position[node + 1])])
      peak = Math.max(peak, speedSquared[node] + slope * (at - position[node]));
  }
  return peak;
}

/** Where a train on this profile would first get above a curve, from `from` on; `to` if not before there. Touching it is no meeting. */
export function meetingPoint({ position, speedSquared }: Profile, curve: Curve, from: number, to: number): number {
  let at = Math.max(from, curve.position[0], position[0]);
  let node = Math.max(0, countBelow(position, at) - 1);
  while (at < Math.min(to, last(position)) - NODE_TOLERANCE) {
    while (position[node + 1] <= at + NODE_TOLERANCE) node++;
    const piece = pieceAt(curve, at);
    const slope = (speedSquared[node + 1] - speedSquared[node]) / (position[node + 1] - position[node]);
    const gap = heightAt(curve, at, piece) - speedSquared[node] - slope * (at - position[node]);
    const closing = slope - slopeOf(curve, piece);
    const end = Math.min(position[node + 1], curve.position[piece + 1] ?? Infinity);
    if (gap < -SQUARED_SPEED_TOLERANCE) return at;
    if (closing * (end - at) > gap + SQUARED_SPEED_TOLERANCE) return Math.min(to, at + Math.max(0, gap) / closing);
    at = end;
  }
  return to;
}
