import type { TrainView } from './view.js';

// When a train wants a section and when it frees it. A `lag` is a train's, as it is or as it would be.

/** How much later a train runs for being held for `wait` at a station, with the cost of stopping if it was to pass. */
export function waitingCost(train: TrainView, visit: number, wait: number): number {
  if (wait <= 0) return 0;
  const { brakingTime, stoppingCost } = train.path.visits[visit];
  return wait + (wait < brakingTime ? stoppingCost * (wait / brakingTime) ** 2 : stoppingCost);
}

/** Priority × what the train loses by that. It loses nothing while it is ahead of its timetable. */
export function weightedLoss(train: TrainView, visit: number, lag: number, wait: number): number {
  if (wait <= 0) return 0;
  const { brakeNode } = train.path.steps[train.path.visits[visit].exitStep] ?? train.path.steps[0];
  return train.priority * Math.max(0, waitingCost(train, visit, wait) - train.timeInHand(brakeNode, lag));
}

/** When the train will ask for the signal of a step. */
export function wantedAt(train: TrainView, step: number, lag: number): number {
  return train.neededAt(step, lag) - train.path.steps[step].lead;
}

/** When the block or station track of a step will be free behind the train. */
export function freedAt(train: TrainView, step: number, lag: number): number {
  const { clearNode, release } = train.path.steps[step];
  return train.predict(clearNode, lag) + release;
}

/** When the train will ask for the section after a visit. */
export function sectionWantedAt(train: TrainView, visit: number, lag: number): number {
  return wantedAt(train, train.path.visits[visit].exitStep, lag);
}

/** When the train will have left the section after a visit. */
export function sectionFreeAt(train: TrainView, visit: number, lag: number): number {
  return freedAt(train, train.path.visits[visit].lastBlockStep, lag);
}

export function goSameWay(train: TrainView, visit: number, other: TrainView, otherVisit: number): boolean {
  return train.path.visits[visit].outbound === other.path.visits[otherVisit].outbound;
}

/** How much later the second train on a line track must run to be unhindered there; negative if it has room to spare. */
export function waitBehind(
  first: TrainView,
  firstVisit: number,
  firstLag: number,
  second: TrainView,
  secondVisit: number,
  secondLag: number,
): number {
  if (!goSameWay(first, firstVisit, second, secondVisit))
    return sectionFreeAt(first, firstVisit, firstLag) - sectionWantedAt(second, secondVisit, secondLag);
  const { exitStep, lastBlockStep } = first.path.visits[firstVisit];
  const shift = second.path.visits[secondVisit].exitStep - exitStep;
  // A train that turns at a halt has fewer blocks.
  const lastShared = Math.min(lastBlockStep, second.path.visits[secondVisit].lastBlockStep - shift);
  let wait = -Infinity;
  for (let step = exitStep; step <= lastShared; step++)
    wait = Math.max(wait, freedAt(first, step, firstLag) - wantedAt(second, step + shift, secondLag));
  return wait;
}

/** The lag of a train that is held for `wait` at the signal of a step. */
export function lagAfter(train: TrainView, step: number, lag: number, wait: number): number {
  if (wait <= 0) return lag;
  const { brakeNode, visit } = train.path.steps[step];
  return train.predict(brakeNode, lag) - train.path.minimum[brakeNode] + waitingCost(train, visit, wait);
}
