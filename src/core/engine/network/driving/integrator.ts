import { CRAWL_SPEED } from '../../../dynamics/forces.js';
import { SQUARED_SPEED_TOLERANCE } from '../../../model/units.js';
import { NODE_TOLERANCE, paceOf, type Step } from '../../../signalling/path.js';
import type { TrainState } from '../train-state.js';
import { Ceilings, distanceToMeet, isLower } from './ceilings.js';
import type { Move } from './move.js';

/** The longest step at a crawl, in metres. */
const CRAWLING_STEP = 20;

/** A shorter cell, in metres, does not tell exactly enough how the times of those after it are scaled. */
const TELLING_CELL = 0.01;

/** What decides the speed over a step. The last is added to any of the others. */
const enum Regime {
  Power = 1,
  Profile,
  Ceiling,
  BelowPace,
}

/**
 * Works out a train's next move at full power under its profile and its ceilings: as many steps of constant acceleration
 * as have one regime, and can so be booked together. It changes nothing but the move.
 */
export class Integrator {
  private readonly ceilings = new Ceilings();

  /** `signal` is one that the train lacks. The move ends at its next mark or at `limit`, a node, at the latest. */
  drive(train: TrainState, move: Move, signal: Step | undefined, limit: number): void {
    const { path } = train;
    const { position: positions, speedSquared: fastest, gradient, forces } = path;
    const { ceilings } = this;
    const lastNode = Math.max(train.node + 1, Math.min(limit, train.card.nodeOfMark(train.mark)));
    ceilings.survey(train, signal, lastNode);
    const { slope: ceilingSlope, pace, top } = ceilings;
    const scale = paceOf(path, train.node);
    const isSingle = !train.losesEvenly(lastNode) || positions[train.node + 1] - positions[train.node] < TELLING_CELL;
    const mayRejoin = signal === undefined && train.restrictions.length === 0;
    const furthest = Math.min(train.position + ceilings.reach, move.upTo);
    const longest = Math.min(move.until - train.time, ceilings.lasts);
    let { node, position, speedSquared } = train;
    let ceiling = ceilings.height;
    let speed = Math.sqrt(speedSquared);
    let elapsed = 0;
    let regime = 0;
    move.begin();
    for (;;) {
      const end = positions[node + 1];
      const rise = (fastest[node + 1] - fastest[node]) / (end - positions[node]);
      const profile = fastest[node + 1] - rise * (end - position);
      const isLimited = isLower(ceiling, ceilingSlope, top * profile, top * rise);
      const height = isLimited ? ceiling : top * profile;
      const slope = isLimited ? ceilingSlope : top * rise;
      const acceleration = forces.acceleration(speed, gradient[node]);
      const isFree = height - speedSquared > SQUARED_SPEED_TOLERANCE || 2 * acceleration < slope;
      const isAtCeiling = ceiling - speedSquared <= SQUARED_SPEED_TOLERANCE;
      const own =
        (isAtCeiling ? Regime.Ceiling : isFree ? Regime.Power : Regime.Profile) +
        (pace * profile - speedSquared > SQUARED_SPEED_TOLERANCE ? Regime.BelowPace : 0);
      if (regime === 0) move.heldBy = isLimited && !isFree ? ceilings.binding : undefined;
      else if (own !== regime) break;
      else move.trail?.push({ position, time: train.time + elapsed, speedSquared });
      regime = own;

      let length = Math.min(end, furthest) - position;
      let gain = slope;
      if (isFree && speed <= CRAWL_SPEED && acceleration <= 0) {
        move.crawls = true;
        length = Math.min(length, CRAWLING_STEP);
        gain = (CRAWL_SPEED * CRAWL_SPEED - speedSquared) / length;
      } else if (isFree) {
        length = Math.min(length, forces.stepLength(speed, acceleration));
        gain = 2 * forces.stepAcceleration(speed, acceleration, length, gradient[node]);
      }
      length = distanceToMeet(profile - speedSquared, gain - rise, length);
      length = distanceToMeet(ceiling - speedSquared, gain - ceilingSlope, length);
      // The train loses time only below its timetable's pace, so a step ends there.
      length = distanceToMeet(pace * profile - speedSquared, gain - pace * rise, length);

      let next = end - position - length > NODE_TOLERANCE ? position + length : end;
      const highest = Math.min(height + slope * length, fastest[node + 1] - rise * (end - next));
      let nextSquared = Math.max(0, Math.min(speedSquared + gain * length, highest));
      let nextSpeed = Math.sqrt(nextSquared);
      let duration = speed + nextSpeed > 0 ? (scale * 2 * length) / (speed + nextSpeed) : 0;
      const isOver = elapsed + duration >= longest;
      if (isOver) {
        // The acceleration is constant, so the speed is linear in time.
        const share = (longest - elapsed) / duration;
        const speedThen = speed + (nextSpeed - speed) * share;
        const part = ((next - position) * share * (speed + speedThen)) / (speed + nextSpeed);
        if (part < next - position - NODE_TOLERANCE) {
          next = position + part;
          nextSpeed = speedThen;
          nextSquared = speedThen * speedThen;
          duration = longest - elapsed;
        }
      }
      ceiling += ceilingSlope * (next - position);
      position = next;
      speed = nextSpeed;
      speedSquared = nextSquared;
      elapsed += duration;
      if (isOver || isSingle || position >= furthest - NODE_TOLERANCE) break;
      if (position < end) continue;
      while (positions[node + 1] <= position + NODE_TOLERANCE) node++;
      if (mayRejoin && speedSquared >= fastest[node] - SQUARED_SPEED_TOLERANCE) break;
    }
    move.position = position;
    move.speedSquared = speedSquared;
    move.duration = elapsed;
  }
}
