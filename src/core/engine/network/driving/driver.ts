import { SQUARED_SPEED_TOLERANCE } from '../../../model/units.js';
import { StepFact, StepFigure } from '../../../plan/card.js';
import type { Cards } from '../../../plan/cards.js';
import { heightAt } from '../../../signalling/caution.js';
import { NODE_TOLERANCE, type Step } from '../../../signalling/path.js';
import type { Ledger } from '../ledger.js';
import type { TrainState } from '../train-state.js';
import type { Integrator } from './integrator.js';
import { dropPassedRestrictions, isAtDwell, passReachedMarks } from './moves.js';
import { chooseStops } from './stop-choice.js';
import type { Timekeeper } from './timekeeper.js';

/** Moves trains along their paths: by look-up where nothing hinders them, and by their dynamics where something has. */
export class Driver {
  constructor(
    private readonly timekeeper: Timekeeper,
    private readonly integrator: Integrator,
    private readonly ledger: Ledger,
    private readonly cards: Cards,
  ) {}

  /** Runs the train to where it needs its next signal, or to its end if there is none. */
  advance(train: TrainState): void {
    const { timekeeper } = this;
    if (train.optionalStops !== undefined && chooseStops(train, train.optionalStops, timekeeper.draw, this.cards))
      timekeeper.observer?.move(train);
    const { facts } = train.card;
    const at = train.card.stepAt(train.step);
    const flatOut = facts[at + StepFact.BrakeNode];
    // A late train that is too near its signal for top speed gathers speed as it can.
    if (train.onProfile && train.node > flatOut && !keepsPace(train, at)) train.followProfile(false);
    if (!train.onProfile && this.runHindered(train, flatOut)) return;
    let isPaced = keepsPace(train, at);
    // A primary delay on the way, or an entry delay that moves its start, may make it late.
    const mayTurnLate = isPaced && (train.meetsDelays || train.holds !== undefined || train.turnsLate);
    while (train.mark < facts[at + (isPaced ? StepFact.PacedMarks : StepFact.BrakeMarks)]) {
      timekeeper.runToMark(train);
      if (!mayTurnLate || !isPaced || keepsPace(train, at)) continue;
      isPaced = false;
      if (train.node <= flatOut) continue;
      timekeeper.leavePace(train);
      this.advance(train);
      return;
    }
    train.ease(isPaced);
    if (isPaced) timekeeper.runTo(train, facts[at + StepFact.PacedNode], at + StepFigure.Paced);
    else if (flatOut >= train.node) timekeeper.runTo(train, flatOut, at + StepFigure.Brake);
  }

  /** Drives at full power until the train is back on its profile (false), or at its braking point or end (true). */
  private runHindered(train: TrainState, target: number): boolean {
    const { position: positions, speedSquared: fastest, steps } = train.path;
    const step = train.step < steps.length ? steps[train.step] : undefined;
    const { move } = this.timekeeper;
    move.endBy(Infinity, Infinity);
    // Off its profile a train may lose a trifle before any limit binds, and that too needs an account.
    if (train.account < 0 && train.restrictions.length > 0) this.ledger.open(train, train.restrictions[0]);
    for (;;) {
      passReachedMarks(train, step, this.timekeeper);
      const { node, position, speedSquared } = train;
      dropPassedRestrictions(train);
      const isAtNode = position - positions[node] <= NODE_TOLERANCE;
      if (isAtNode && train.restrictions.length === 0 && speedSquared >= fastest[node] - SQUARED_SPEED_TOLERANCE) {
        train.followProfile(true);
        return false;
      }
      // A train slower than its profile reaches its braking point later, never sooner. A distant signal stays where it is.
      const isNear = node >= target && step !== undefined && !step.standing && !step.sightings;
      if (node >= target && !isNear) return true;
      if (isNear && mustBrake(train, step)) return true;
      if (isAtDwell(train)) this.timekeeper.jumpTo(train, node + 1);
      else {
        this.integrator.drive(train, move, isNear ? step : undefined, isNear ? positions.length - 1 : target);
        if (move.heldBy) this.ledger.open(train, move.heldBy);
        this.timekeeper.makeMove(train);
      }
    }
  }
}

/** Whether the train has come up to the braking curve for a signal, or to its caution. */
function mustBrake({ card, position, speedSquared }: TrainState, { position: signal, caution }: Step): boolean {
  const highest = Math.min(2 * card.braking * (signal - position), caution ? heightAt(caution, position) : Infinity);
  return highest - speedSquared <= SQUARED_SPEED_TOLERANCE;
}

/** Whether the train is on time all the way from one braking point for a signal to the other. `at` is the step in its card. */
function keepsPace(train: TrainState, at: number): boolean {
  const { node, card } = train;
  const brakeNode = card.facts[at + StepFact.BrakeNode];
  const pacedNode = card.facts[at + StepFact.PacedNode];
  if (!card.facts[at + StepFact.Eases] || pacedNode < node || !train.keepsTimeAt(at + StepFigure.Paced)) return false;
  const from = Math.max(node, brakeNode);
  if (from === pacedNode) return true;
  const isOnTime = from === brakeNode ? train.keepsTimeAt(at + StepFigure.Brake) : train.keepsTime(from, train.lag);
  return isOnTime && !train.turnsLateAt(from);
}
