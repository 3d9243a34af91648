import type { Curve } from '../../../dynamics/curve.js';
import { SQUARED_SPEED_TOLERANCE, TIME_TOLERANCE } from '../../../model/units.js';
import { heightAt, pieceAt, slopeOf } from '../../../signalling/caution.js';
import { NODE_TOLERANCE, type Step, speedSquaredAt, stretchOf } from '../../../signalling/path.js';
import type { Restriction, TrainState } from '../train-state.js';

/** A train that is catching up looks at its watch no more often than every so many seconds. */
const CATCHING_UP_STEP = 2;

/** How far on a gap in the square of the speed is closed, if it narrows by `closing` a metre; `most` if not before that. */
export function distanceToMeet(gap: number, closing: number, most: number): number {
  return closing * most > gap && gap > SQUARED_SPEED_TOLERANCE ? gap / closing : most;
}

/** Where two ceilings meet, the one that falls faster binds. */
export function isLower(height: number, slope: number, otherHeight: number, otherSlope: number): boolean {
  return height <= otherHeight + (slope <= otherSlope ? SQUARED_SPEED_TOLERANCE : -SQUARED_SPEED_TOLERANCE);
}

/**
 * The limits on the square of a train's speed just ahead of it, besides its profile: its restrictions, the braking curves
 * to them, and the caution and the braking curve for a signal. Each is a straight line over the way, so the lowest has a
 * height and a slope.
 */
export class Ceilings {
  height = 0.5;
  slope = 0.5;
  /** How far it stays straight and the lowest, and for how long all this holds. */
  reach = 0.5;
  lasts = 0.5;
  /** The restriction that it comes from, if any. */
  binding: Restriction | undefined = undefined;
  /** The shares of the profile that are its timetable's pace (0 unless the train is eased), and that it may not exceed. */
  pace = 0.5;
  top = 0.5;

  /** Up to `lastNode` the timetable has one pace. */
  survey(train: TrainState, signal: Step | undefined, lastNode: number): void {
    const { position, restrictions } = train;
    const { braking } = train.card;
    this.height = this.lasts = Infinity;
    this.slope = this.pace = 0;
    this.reach = train.path.position[lastNode] - position;
    this.binding = undefined;
    this.top = 1;
    for (let index = 0; index < restrictions.length; index++) {
      const restriction = restrictions[index];
      const approach = restriction.from - position > NODE_TOLERANCE ? restriction.from - position : 0;
      this.reach = Math.min(this.reach, approach || restriction.to - position);
      this.add(restriction.speedSquared + 2 * braking * approach, approach > 0 ? -2 * braking : 0, restriction);
    }
    if (train.isEased) this.addPace(train, lastNode);
    if (!signal) return;
    if (signal.caution) this.addCaution(train, signal.caution);
    this.add(2 * braking * (signal.position - position), -2 * braking, undefined);
  }

  private add(height: number, slope: number, restriction: Restriction | undefined): void {
    const binds = isLower(height, slope, this.height, this.slope);
    const side = binds ? -1 : 1;
    this.reach = distanceToMeet(side * (height - this.height), side * (this.slope - slope), this.reach);
    if (!binds) return;
    this.height = height;
    this.slope = slope;
    this.binding = restriction;
  }

  private addCaution(train: TrainState, caution: Curve): void {
    const piece = pieceAt(caution, train.position);
    if (piece + 1 < caution.position.length)
      this.reach = Math.min(this.reach, caution.position[piece + 1] - train.position);
    if (piece < 0) return;
    const height = heightAt(caution, train.position, piece);
    const slope = slopeOf(caution, piece);
    if (train.speedSquared - height > SQUARED_SPEED_TOLERANCE) this.fallTo(train, height, slope);
    else this.add(height, slope, undefined);
  }

  /** For a ceiling that the train is above: it brakes until it meets it. */
  private fallTo({ card: { braking }, speedSquared }: TrainState, height: number, slope: number): void {
    this.add(speedSquared, -2 * braking, undefined);
    this.reach = distanceToMeet(speedSquared - height, slope + 2 * braking, this.reach);
  }

  /** A train with slack speeds up only until it is on time again, and then falls back to its timetable's pace. */
  private addPace(train: TrainState, lastNode: number): void {
    const { path, node, position, speedSquared } = train;
    const stretch = stretchOf(path, node, lastNode);
    this.pace = 1 / (stretch * stretch);
    const height = this.pace * speedSquaredAt(path, node, position);
    // Below that pace it is not asked whether it is on time, as a move ends there.
    if (height - speedSquared > SQUARED_SPEED_TOLERANCE) return;
    const { lateness } = train;
    // At best it makes up what its timetable allows beyond the minimum.
    if (lateness > TIME_TOLERANCE) this.lasts = Math.max(CATCHING_UP_STEP, lateness / (stretch - 1));
    else if (speedSquared - height <= SQUARED_SPEED_TOLERANCE) this.top = this.pace;
    else {
      const length = path.position[node + 1] - path.position[node];
      this.reach = Math.min(this.reach, path.position[node + 1] - position);
      this.fallTo(train, height, (this.pace * (path.speedSquared[node + 1] - path.speedSquared[node])) / length);
    }
  }
}
