import { TIME_TOLERANCE } from '../../../model/units.js';
import { MarkKind, NODE_TOLERANCE, type Step } from '../../../signalling/path.js';
import type { Ledger } from '../ledger.js';
import type { TrainState } from '../train-state.js';
import { SQUARED_SPEED_TOLERANCE } from './ceilings.js';
import { Integrator } from './integrator.js';
import { chooseStops } from './stop-choice.js';
import type { Timekeeper } from './timekeeper.js';

/** Moves trains along their paths: by look-up where nothing hinders them, and by their dynamics where something has. */
export class Driver {
  private readonly integrator = new Integrator();

  constructor(
    private readonly timekeeper: Timekeeper,
    private readonly ledger: Ledger,
  ) {}

  /** Runs the train to where it must brake for its next signal, or to its end if there is none. */
  advance(train: TrainState): void {
    const { timekeeper } = this;
    const { optionalStops } = train.run;
    if (optionalStops && chooseStops(train, optionalStops, timekeeper.draw)) timekeeper.observer?.move(train);
    const { path } = train;
    const step = train.step < path.steps.length ? path.steps[train.step] : undefined;
    const flatOut = step ? step.brakeNode : path.position.length - 1;
    // A late train that is too near its signal for top speed gathers speed as it can.
    if (train.onProfile && train.node > flatOut && !keepsPace(train, step as Step)) train.followProfile(false);
    if (!train.onProfile && this.runHindered(train, step, flatOut)) return;
    let isPaced = step !== undefined && keepsPace(train, step);
    while (hasMarkUpTo(train, isPaced && step ? step.pacedNode : flatOut, step)) {
      timekeeper.jumpTo(train, path.marks.node(train.mark));
      timekeeper.passMark(train);
      // A primary delay on the way, or an entry delay that moves its start, may have made it late.
      if (!isPaced || !(train.meetsDelays || train.holds || train.entryDelay > 0) || keepsPace(train, step as Step))
        continue;
      isPaced = false;
      if (train.node <= flatOut) continue;
      timekeeper.leavePace(train);
      this.advance(train);
      return;
    }
    train.ease(isPaced);
    if (isPaced) timekeeper.easeTo(train, step as Step);
    else timekeeper.jumpTo(train, flatOut);
  }

  /** Lets a train that has no authority brake, and then stand, until the given time. */
  brakeUntil(train: TrainState, until: number): void {
    const { path } = train;
    const step = path.steps[train.step];
    const { braking } = step;
    while (train.time < until - TIME_TOLERANCE && train.speedSquared > 0) {
      train.followProfile(false);
      const speed = Math.sqrt(train.speedSquared);
      let position = nextEventPosition(train, step);
      let endSpeed = Math.sqrt(2 * braking * Math.max(0, step.position - position));
      if (train.time + (speed - endSpeed) / braking > until + TIME_TOLERANCE) {
        endSpeed = speed - braking * (until - train.time);
        position = step.position - endSpeed ** 2 / (2 * braking);
      }
      this.timekeeper.moveBy(train, position, endSpeed ** 2, Math.max(0, speed - endSpeed) / braking);
      this.passReachedMarks(train, step);
      const { timing, exitStep } = path.visits[step.visit];
      if (endSpeed === 0 && train.step === exitStep && train.arrivalsKnown === timing)
        this.timekeeper.arrive(train, timing);
    }
    if (train.time < until) this.timekeeper.stand(train, until - train.time);
  }

  /** When a braking train next clears something, or Infinity. */
  nextClearingTime(train: TrainState): number {
    if (train.speedSquared === 0) return Infinity;
    const step = train.path.steps[train.step];
    const { braking } = step;
    const endSpeed = Math.sqrt(2 * braking * Math.max(0, step.position - nextEventPosition(train, step)));
    return train.time + Math.max(2 * TIME_TOLERANCE, (Math.sqrt(train.speedSquared) - endSpeed) / braking);
  }

  /** Drives at full power until the train is back on its profile (false), or at its braking point or end (true). */
  private runHindered(train: TrainState, step: Step | undefined, target: number): boolean {
    const { position: positions, speedSquared: fastest } = train.path;
    const { braking } = step ?? train.path.vehicle;
    // Off its profile a train may lose a trifle before any limit binds, and that too needs an account.
    if (train.account < 0 && train.restrictions.length > 0) this.ledger.open(train, train.restrictions[0]);
    for (;;) {
      this.passReachedMarks(train, step);
      const { node, position, speedSquared } = train;
      if (train.restrictions.length > 0)
        train.restrict(train.restrictions.filter(({ to }) => to > position + NODE_TOLERANCE));
      const isAtNode = position - positions[node] <= NODE_TOLERANCE;
      if (isAtNode && train.restrictions.length === 0 && speedSquared >= fastest[node] - SQUARED_SPEED_TOLERANCE) {
        train.followProfile(true);
        return false;
      }
      // A train slower than its profile reaches its braking point later, never sooner.
      const room =
        node >= target && step && !step.standing ? 2 * braking * (step.position - position) - speedSquared : Infinity;
      if (node >= target && (room <= SQUARED_SPEED_TOLERANCE || room === Infinity)) return true;
      if (fastest[node] + fastest[node + 1] === 0) this.timekeeper.jumpTo(train, node + 1);
      else this.stepOn(train, room, braking);
    }
  }

  private stepOn(train: TrainState, room: number, braking: number): void {
    const { integrator } = this;
    integrator.step(train, room, braking);
    if (integrator.heldBy) this.ledger.open(train, integrator.heldBy);
    if (integrator.crawls) train.noteCrawl();
    this.timekeeper.moveBy(train, integrator.position, integrator.speedSquared, integrator.duration);
  }

  private passReachedMarks(train: TrainState, step: Step | undefined): void {
    while (hasMarkUpTo(train, train.node, step)) this.timekeeper.passMark(train);
  }
}

/** Whether the train is on time all the way from one braking point for a signal to the other. */
function keepsPace(train: TrainState, { brakeNode, pacedNode }: Step): boolean {
  const { node, lag } = train;
  const from = Math.max(node, brakeNode);
  return (
    pacedNode > brakeNode &&
    pacedNode >= node &&
    train.keepsTime(from, lag) &&
    !(train.turnsLateAt(from) && pacedNode > from) &&
    train.keepsTime(pacedNode, lag)
  );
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
