import { StepFact, StepFigure } from '../../plan/card.js';
import { canWaitAt, leadOf, placeOf } from '../../signalling/steps.js';
import type { TrainState } from './train-state.js';

// A step on the tracks that a train has taken. As long as those are the planned ones, its card has the answers.

export function placeTaken(train: TrainState, step: number): number {
  const { facts } = train.card;
  const at = train.card.stepAt(step);
  return facts[at + StepFact.Visit] > train.leavesPlanUntil ? facts[at + StepFact.Place] : placeOffPlan(train, step);
}

function placeOffPlan(train: TrainState, step: number): number {
  return placeOf(train.path, train, train.path.steps[step]);
}

export function leadTaken(train: TrainState, step: number): number {
  const { facts, figures } = train.card;
  const at = train.card.stepAt(step);
  return facts[at + StepFact.Visit] > train.leavesPlanUntil
    ? figures[at + StepFigure.RouteLead]
    : leadOf(train.path, train, step);
}

/** True too once there are no more steps. */
export function canWaitAsTaken(train: TrainState, step: number): boolean {
  const { facts, stepCount } = train.card;
  const at = train.card.stepAt(step);
  return facts[at + StepFact.Visit] > train.leavesPlanUntil || step === stepCount
    ? facts[at + StepFact.CanWait] === 1
    : canWaitAt(train.path, train, step);
}
