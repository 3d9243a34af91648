import type { Chance } from '../../delays/draw.js';
import { CRAWL_SPEED } from '../../dynamics/forces.js';
import { POSITION_TOLERANCE, TIME_TOLERANCE } from '../../model/units.js';
import type { Way } from '../../railway/layout.js';
import { MarkKind, type Path, type Step, StepKind } from '../../railway/path.js';
import type { Interlocking } from './interlocking.js';
import type { Charge, Ledger } from './ledger.js';
import type { Observer } from './observer.js';
import type { Restriction, TrainState } from './train-state.js';

/** Nodes may lie a few tolerances off the positions that they were made for. */
const NODE_TOLERANCE = 10 * POSITION_TOLERANCE;
const SQUARED_SPEED_TOLERANCE = 1e-6;
/** The longest step at a crawl, in metres. */
const CRAWLING_STEP = 20;

/** Moves trains along their paths: by look-up where nothing hinders them, and by their dynamics where something has. */
export class Driver {
  observer: Observer | undefined = undefined;
  draw: (chance: Chance) => number = () => 0;
  private readonly heldCharge: Charge = { cause: undefined, kind: 'conflict', way: 0 };

  constructor(
    private readonly interlocking: Interlocking,
    private readonly ledger: Ledger,
  ) {}

  /** Runs the train to where it must brake for its next signal, or to its end if there is none. */
  advance(train: TrainState): void {
    const { path } = train;
    const step = train.step < path.steps.length ? path.steps[train.step] : undefined;
    const target = step ? step.brakeNode : path.position.length - 1;
    if (!train.onProfile && this.runHindered(train, step, target)) return;
    while (hasMarkUpTo(train, target, step)) {
      this.jumpTo(train, path.marks.node(train.mark));
      this.passMark(train);
    }
    this.jumpTo(train, target);
  }

  /** Lets a train that has no authority brake, and then stand, until the given time. */
  brakeUntil(train: TrainState, until: number): void {
    const { path } = train;
    const step = path.steps[train.step];
    const { braking } = path.vehicle;
    while (train.time < until - TIME_TOLERANCE && train.speedSquared > 0) {
      train.onProfile = false;
      const speed = Math.sqrt(train.speedSquared);
      let position = nextEventPosition(train, step);
      let endSpeed = Math.sqrt(2 * braking * Math.max(0, step.position - position));
      if (train.time + (speed - endSpeed) / braking > until + TIME_TOLERANCE) {
        endSpeed = speed - braking * (until - train.time);
        position = step.position - endSpeed ** 2 / (2 * braking);
      }
      this.moveBy(train, position, endSpeed ** 2, Math.max(0, speed - endSpeed) / braking);
      this.passReachedMarks(train, step);
      const { timing } = path.visits[step.visit];
      if (endSpeed === 0 && step.kind === StepKind.Exit && train.arrivalsKnown === timing) this.arrive(train, timing);
    }
    if (train.time < until) {
      this.ledger.lose(train, until - train.time);
      this.observer?.move(train);
    }
  }

  /** When a braking train next clears something, or Infinity. */
  nextClearingTime(train: TrainState): number {
    if (train.speedSquared === 0) return Infinity;
    const step = train.path.steps[train.step];
    const { braking } = train.path.vehicle;
    const endSpeed = Math.sqrt(2 * braking * Math.max(0, step.position - nextEventPosition(train, step)));
    return train.time + Math.max(2 * TIME_TOLERANCE, (Math.sqrt(train.speedSquared) - endSpeed) / braking);
  }

  private jumpTo(train: TrainState, node: number): void {
    const { path } = train;
    if (node < train.node) return;
    train.node = node;
    train.position = path.position[node];
    train.speedSquared = path.speedSquared[node];
    train.time = train.lag + path.minimum[node];
    keepToTimetable(train);
    this.observer?.move(train);
  }

  /** Moves the train off its profile. What that takes beyond the profile's time is a loss. */
  private moveBy(train: TrainState, position: number, speedSquared: number, duration: number): void {
    const { position: positions, speedSquared: fastest, minimum } = train.path;
    let { node } = train;
    // Not into a stop's second node: the dwell lies between the two.
    while (
      node + 1 < positions.length &&
      positions[node + 1] <= position + NODE_TOLERANCE &&
      fastest[node] + fastest[node + 1] > 0
    )
      node++;
    let due = minimum[node];
    const beyond = position - positions[node];
    if (beyond > NODE_TOLERANCE) {
      const length = positions[node + 1] - positions[node];
      const start = Math.sqrt(fastest[node]);
      const end = Math.sqrt(fastest[node + 1]);
      const here = Math.sqrt(Math.max(0, fastest[node] + ((fastest[node + 1] - fastest[node]) * beyond) / length));
      due += ((minimum[node + 1] - minimum[node]) * beyond * (start + end)) / (length * (start + here));
    }
    const loss = Math.max(0, train.time + duration - due - train.lag);
    train.node = node;
    train.position = position;
    train.speedSquared = speedSquared;
    train.lag += loss;
    train.loss += loss;
    train.time = train.lag + due;
    keepToTimetable(train);
    this.observer?.move(train);
  }

  /** Drives at full power until the train is back on its profile (false), or at its braking point or end (true). */
  private runHindered(train: TrainState, step: Step | undefined, target: number): boolean {
    const { position: positions, speedSquared: fastest } = train.path;
    const { braking } = train.path.vehicle;
    // Off its profile a train may lose a trifle before any limit binds, and that too needs an account.
    if (train.account < 0 && train.restrictions.length > 0) this.ledger.open(train, train.restrictions[0]);
    for (;;) {
      this.passReachedMarks(train, step);
      const { node, position, speedSquared } = train;
      if (train.restrictions.length > 0)
        train.restrictions = train.restrictions.filter(({ to }) => to > position + NODE_TOLERANCE);
      const isAtNode = position - positions[node] <= NODE_TOLERANCE;
      if (isAtNode && train.restrictions.length === 0 && speedSquared >= fastest[node] - SQUARED_SPEED_TOLERANCE) {
        train.onProfile = true;
        return false;
      }
      // A train slower than its profile reaches its braking point later, never sooner.
      const room =
        node >= target && step && !step.standing ? 2 * braking * (step.position - position) - speedSquared : Infinity;
      if (node >= target && (room <= SQUARED_SPEED_TOLERANCE || room === Infinity)) return true;
      if (fastest[node] + fastest[node + 1] === 0) this.jumpTo(train, node + 1);
      else this.stepOn(train, room);
    }
  }

  /** One integration step. `room` is how far the square of the speed lies under the braking curve for the signal. */
  private stepOn(train: TrainState, room: number): void {
    const { path, node, position, speedSquared } = train;
    const { braking } = path.vehicle;
    const end = path.position[node + 1];
    let length = end - position;
    const profileSlope = (path.speedSquared[node + 1] - path.speedSquared[node]) / (end - path.position[node]);
    const profileCeiling = path.speedSquared[node + 1] - profileSlope * length;
    let slope = profileSlope;
    let ceiling = profileCeiling;
    let binding: Restriction | undefined;
    for (const restriction of train.restrictions) {
      const approach = approachTo(restriction, position);
      const own = restriction.speedSquared + 2 * braking * approach;
      const ownSlope = approach > 0 ? -2 * braking : 0;
      length = Math.min(length, approach || restriction.to - position);
      // Where two ceilings meet, the one that falls faster binds.
      if (own > ceiling + (ownSlope <= slope ? SQUARED_SPEED_TOLERANCE : -SQUARED_SPEED_TOLERANCE)) continue;
      ceiling = own;
      slope = ownSlope;
      binding = restriction;
    }

    const speed = Math.sqrt(speedSquared);
    const gradient = path.gradient[node];
    const acceleration = path.forces.acceleration(speed, gradient);
    const headroom = ceiling - speedSquared;
    let gain = slope;
    if (headroom > SQUARED_SPEED_TOLERANCE || 2 * acceleration < slope) {
      if (speed <= CRAWL_SPEED && acceleration <= 0) {
        // It lost the momentum that the climb needs. Crawling on keeps the replication whole, and the result says so.
        train.crawled = true;
        length = Math.min(length, CRAWLING_STEP);
        gain = (CRAWL_SPEED ** 2 - speedSquared) / length;
      } else {
        length = Math.min(length, path.forces.stepLength(speed, acceleration));
        gain = 2 * path.forces.stepAcceleration(speed, acceleration, length, gradient);
      }
    } else if (binding) this.ledger.open(train, binding);
    // The step ends at the first ceiling that it meets, which need not be the one that is lowest here.
    length = Math.min(length, distanceToMeet(profileCeiling - speedSquared, gain - profileSlope));
    for (const restriction of train.restrictions) {
      const approach = approachTo(restriction, position);
      const gap = restriction.speedSquared + 2 * braking * approach - speedSquared;
      length = Math.min(length, distanceToMeet(gap, approach > 0 ? gain + 2 * braking : gain));
    }
    if (gain + 2 * braking > 0) length = Math.min(length, room / (gain + 2 * braking));

    const reached = end - position - length > NODE_TOLERANCE ? position + length : end;
    const fastestThere =
      path.speedSquared[node + 1] +
      ((path.speedSquared[node] - path.speedSquared[node + 1]) * (end - reached)) / (end - path.position[node]);
    const endSquared = Math.max(0, Math.min(speedSquared + gain * length, ceiling + slope * length, fastestThere));
    const speeds = speed + Math.sqrt(endSquared);
    this.moveBy(train, reached, endSquared, speeds > 0 ? (paceOf(path, node) * 2 * length) / speeds : 0);
  }

  private passReachedMarks(train: TrainState, step: Step | undefined): void {
    while (hasMarkUpTo(train, train.node, step)) this.passMark(train);
  }

  private passMark(train: TrainState): void {
    const kind = train.path.marks.kind(train.mark);
    const subject = train.path.marks.subject(train.mark++);
    if (kind < MarkKind.Arrival) this.interlocking.clear(train, kind, subject);
    else if (train.arrivalsKnown === subject) this.arrive(train, subject);
    if (train.meetsDelays) this.meetPrimaryDelay(train, kind, subject);
    if (kind !== MarkKind.Departure) return;
    const hold = train.holds?.get(subject);
    if (hold && train.path.timings[subject].isHalt) {
      this.heldCharge.way = train.path.visits[train.path.timings[subject].visit].outbound?.index as number;
      this.ledger.open(train, this.heldCharge);
      this.ledger.lose(train, hold);
      this.observer?.move(train);
    }
    train.departures[subject] = train.time;
  }

  /** A dwell delay lengthens the least dwell. A running delay is spread over the blocks of its section. */
  private meetPrimaryDelay(train: TrainState, kind: MarkKind, subject: number): void {
    const { chances, path } = train;
    const { visit } = kind < MarkKind.Arrival ? path.steps[subject] : path.timings[subject];
    const { outbound, exitStep, lastBlockStep } = path.visits[visit];
    const draw = (chance: Chance | undefined): number => (chance ? this.draw(chance) : 0);
    let time = 0;
    if (kind === MarkKind.Arrival) time = draw(chances.dwell?.[subject]);
    else if (kind === MarkKind.ClearExitThroat || (kind === MarkKind.ClearBlock && subject < lastBlockStep))
      time = draw(chances.running?.[visit]) / (lastBlockStep - exitStep + 1);
    if (time === 0) return;
    this.ledger.delay(train, time, (outbound as Way).index);
    this.observer?.move(train);
  }

  private arrive(train: TrainState, timing: number): void {
    if (train.barredTiming === timing && train.time < train.barredUntil) {
      this.ledger.lose(train, train.barredUntil - train.time);
      this.observer?.move(train);
    }
    train.arrivals[timing] = train.time;
    train.arrivalsKnown = timing + 1;
    if (train.arrivalsKnown === train.arrivals.length) this.ledger.close(train);
  }
}

/** A cell's time over what its speeds give. It is 1, but for a train whose running times come from the timetable. */
function paceOf({ position, speedSquared, minimum }: Path, node: number): number {
  const speeds = Math.sqrt(speedSquared[node]) + Math.sqrt(speedSquared[node + 1]);
  return ((minimum[node + 1] - minimum[node]) * speeds) / (2 * (position[node + 1] - position[node]));
}

function approachTo({ from }: Restriction, position: number): number {
  return from - position > NODE_TOLERANCE ? from - position : 0;
}

/** How far on a gap in the square of the speed is closed, if it narrows by `closing` a metre. */
function distanceToMeet(gap: number, closing: number): number {
  return gap > SQUARED_SPEED_TOLERANCE && closing > 0 ? gap / closing : Infinity;
}

/** A train that is ahead of its timetable has in truth been running more slowly. */
function keepToTimetable(train: TrainState): void {
  const early = train.run.offset + train.path.planned[train.node] - train.path.minimum[train.node] - train.lag;
  if (early <= 0) return;
  train.lag += early;
  train.time += early;
  train.slackUsed += early;
}

/** Whether the train may pass its next mark by `limit`. A departure at or before a signal needs that signal cleared. */
function hasMarkUpTo({ path, mark }: TrainState, limit: number, step: Step | undefined): boolean {
  if (mark >= path.marks.length) return false;
  const node = path.marks.node(mark);
  if (node > limit) return false;
  if (!step || path.marks.kind(mark) !== MarkKind.Departure) return true;
  return step.standing ? node < step.brakeNode : path.position[node] < step.position - NODE_TOLERANCE;
}

/** For a braking train: the next mark before its signal, or else the signal. */
function nextEventPosition({ path, mark }: TrainState, step: Step): number {
  const position = path.position[path.marks.node(mark)];
  return position < step.position - NODE_TOLERANCE ? position : step.position;
}
