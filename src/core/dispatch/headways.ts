import { Spot, StepFact, StepFigure, VisitFact, VisitFigure } from '../plan/card.js';
import type { TrainView } from './view.js';

// When a train wants a section and when it frees it. A `lag` is a train's, as it is or as it would be.

/** How much later a train runs for being held for `wait` at a station, with the cost of stopping if it was to pass. */
function waitingCost({ card }: TrainView, visit: number, wait: number): number {
  const brakingTime = card.figures[card.visitAt(visit) + VisitFigure.BrakingTime];
  const stoppingCost = card.figures[card.visitAt(visit) + VisitFigure.StoppingCost];
  const share = wait < brakingTime ? wait / brakingTime : 1;
  return wait + stoppingCost * share * share;
}

/** Priority × what the train loses by that. It loses nothing while it is ahead of its timetable. */
export function weightedLoss(train: TrainView, visit: number, lag: number, wait: number): number {
  if (wait <= 0) return 0;
  const { card } = train;
  const step = visit < card.visitCount - 1 ? card.exitStep(visit) : 0;
  const inHand = train.timeInHand(card.facts[card.stepAt(step) + StepFact.BrakeNode], lag);
  return train.priority * Math.max(0, waitingCost(train, visit, wait) - inHand);
}

/** When the train will ask for the section after a visit. */
export function sectionWantedAt(train: TrainView, visit: number, lag: number): number {
  return train.wantedAt(train.card.exitStep(visit), lag);
}

/** When the train will have left the section after a visit. */
export function sectionFreeAt(train: TrainView, visit: number, lag: number): number {
  return train.freedAt(train.card.lastBlockStep(visit), lag);
}

/** The index of a way's section; −1 for none. */
export const sectionOf = (way: number): number => way >> 1;

export function goSameWay(train: TrainView, visit: number, other: TrainView, otherVisit: number): boolean {
  return train.card.wayAfter(visit) === other.card.wayAfter(otherVisit);
}

/** How much later the second train on a line track must run to be unhindered there; 0 if no later. */
export function waitBehind(
  first: TrainView,
  firstVisit: number,
  firstLag: number,
  second: TrainView,
  secondVisit: number,
  secondLag: number,
): number {
  const { facts } = first.card;
  const { facts: ownFacts } = second.card;
  const at = first.card.visitAt(firstVisit);
  const own = second.card.visitAt(secondVisit);
  const lastBlock = facts[at + VisitFact.LastBlockStep];
  // Against the first train, the second needs the last block of that one for its own first.
  const from =
    facts[at + VisitFact.Way] === ownFacts[own + VisitFact.Way] ? facts[at + VisitFact.EntryStep] + 1 : lastBlock;
  const shift = ownFacts[own + VisitFact.EntryStep] + 1 - from;
  // A train that turns at a halt has fewer blocks.
  const lastShared = Math.min(lastBlock, ownFacts[own + VisitFact.LastBlockStep] - shift);
  const goneAt = first.freedAt(lastShared, firstLag);
  let wait = 0;
  for (let step = from; step <= lastShared; step++) {
    const wanted = second.wantedAt(step + shift, secondLag);
    if (goneAt - wanted <= wait) break;
    wait = Math.max(wait, first.freedAt(step, firstLag) - wanted);
  }
  return wait;
}

/** The lag of a train that is held for `wait` at the signal of a step. */
export function lagAfter(train: TrainView, step: number, lag: number, wait: number): number {
  if (wait <= 0) return lag;
  const { card } = train;
  const spot = card.stepAt(step) + StepFigure.Brake;
  return train.predictAt(spot, lag) - card.figures[spot + Spot.Minimum] + waitingCost(train, card.visitOf(step), wait);
}
