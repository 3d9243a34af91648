import { SQUARED_SPEED_TOLERANCE, TIME_TOLERANCE } from '../../../model/units.js';
import { heightAt } from '../../../signalling/caution.js';
import { NODE_TOLERANCE, type Step, StepKind } from '../../../signalling/path.js';
import type { Sighting } from '../../../signalling/system.js';
import type { TrainState } from '../train-state.js';
import type { Integrator } from './integrator.js';
import { dropPassedRestrictions, isAtDwell, passReachedMarks } from './moves.js';
import type { Timekeeper } from './timekeeper.js';

/** Moves trains that have come to where they need a signal, and lack it. */
export class SignalApproach {
  constructor(
    private readonly timekeeper: Timekeeper,
    private readonly integrator: Integrator,
  ) {}

  /**
   * Lets a train that has no authority come up to its signal, and then stand, until the given time. Its driver goes on
   * so until a signal is next in sight, whatever has cleared meanwhile.
   */
  brakeUntil(train: TrainState, until: number): void {
    const step = train.path.steps[train.step];
    const { time } = train;
    const { move } = this.timekeeper;
    move.endBy(until, Infinity);
    this.approach(train, step);
    if (step.sightings && train.time > time) {
      move.endBy(Infinity, nextSighting(step.sightings, train));
      this.approach(train, step);
    }
    if (train.time < until) this.timekeeper.stand(train, until - train.time);
  }

  /** When a train that has no authority next clears something, or a little sooner; Infinity if it stands at its signal. */
  nextClearingTime(train: TrainState): number {
    const step = train.path.steps[train.step];
    const { braking } = train.card;
    const room = roomBefore(train, step);
    const position = nextEventPosition(train, step);
    if (room > 0) {
      const highest = Math.min(
        train.speedSquared + room,
        step.caution ? heightAt(step.caution, train.position) : Infinity,
      );
      let least = (position - train.position) / Math.sqrt(Math.max(highest, train.speedSquared));
      if (!isAtDwell(train)) {
        const { move } = this.timekeeper;
        move.endBy(Infinity, Infinity);
        this.integrator.drive(train, move, step, train.node + 1);
        least = Math.max(least, move.duration);
      }
      return train.time + Math.max(2 * TIME_TOLERANCE, least);
    }
    if (train.speedSquared === 0) return Infinity;
    const endSpeed = Math.sqrt(2 * braking * Math.max(0, step.position - position));
    return train.time + Math.max(2 * TIME_TOLERANCE, (Math.sqrt(train.speedSquared) - endSpeed) / braking);
  }

  private approach(train: TrainState, step: Step): void {
    const { move } = this.timekeeper;
    while (train.time < move.until - TIME_TOLERANCE && train.position < move.upTo - NODE_TOLERANCE) {
      if (roomBefore(train, step) > 0) this.driveWarned(train, step);
      else if (train.speedSquared > 0) this.brake(train, step);
      else return;
    }
  }

  /** One move under the caution for a signal. All that it loses goes to the wait. */
  private driveWarned(train: TrainState, step: Step): void {
    const { timekeeper } = this;
    train.followProfile(false);
    dropPassedRestrictions(train);
    if (isAtDwell(train)) timekeeper.jumpTo(train, train.node + 1);
    else {
      this.integrator.drive(train, timekeeper.move, step, train.path.position.length - 1);
      timekeeper.makeMove(train);
    }
    passReachedMarks(train, step, timekeeper);
  }

  /** One move on the braking curve that ends at the signal. */
  private brake(train: TrainState, step: Step): void {
    const { braking } = train.card;
    const { move } = this.timekeeper;
    train.followProfile(false);
    const speed = Math.sqrt(train.speedSquared);
    move.begin();
    move.position = Math.min(nextEventPosition(train, step), move.upTo);
    let endSpeed = Math.sqrt(2 * braking * Math.max(0, step.position - move.position));
    if (train.time + (speed - endSpeed) / braking > move.until + TIME_TOLERANCE) {
      endSpeed = speed - braking * (move.until - train.time);
      move.position = step.position - (endSpeed * endSpeed) / (2 * braking);
    }
    move.speedSquared = endSpeed * endSpeed;
    move.duration = Math.max(0, speed - endSpeed) / braking;
    this.timekeeper.makeMove(train);
    passReachedMarks(train, step, this.timekeeper);
    if (endSpeed > 0 || step.kind !== StepKind.Exit) return;
    const { timing } = train.path.visits[step.visit];
    if (train.arrivalsKnown === timing) this.timekeeper.arrive(train, timing);
  }
}

/** How far the square of a train's speed lies under the braking curve for a signal that it lacks; 0 once it is on it. */
function roomBefore({ card, position, speedSquared }: TrainState, step: Step): number {
  if (!step.isWarned || position >= step.position - NODE_TOLERANCE) return 0;
  const room = 2 * card.braking * (step.position - position) - speedSquared;
  return room > SQUARED_SPEED_TOLERANCE ? room : 0;
}

function nextSighting(sightings: Sighting[], { position }: TrainState): number {
  for (const { from, to } of sightings) if (position < to) return from;
  return -Infinity;
}

/** For a braking train: the next mark before its signal, or else the signal. */
function nextEventPosition({ path, card, mark }: TrainState, step: Step): number {
  const position = path.position[card.nodeOfMark(mark)];
  return position < step.position - NODE_TOLERANCE ? position : step.position;
}
