import { MarkFact } from '../../../plan/card.js';
import { needsSignal } from '../../../plan/cards.js';
import { kindOfMark, MarkKind, NODE_TOLERANCE, type Step } from '../../../signalling/path.js';
import type { TrainState } from '../train-state.js';
import type { Timekeeper } from './timekeeper.js';

// What driving with and without authority have in common.

export const isAtDwell = ({ path: { speedSquared }, node }: TrainState): boolean =>
  speedSquared[node] + speedSquared[node + 1] === 0;

export function dropPassedRestrictions(train: TrainState): void {
  const { restrictions } = train;
  const position = train.position + NODE_TOLERANCE;
  for (let index = restrictions.length - 1; index >= 0; index--)
    if (restrictions[index].to <= position) train.restrict(train.restrictions.toSpliced(index, 1));
}

export function passReachedMarks(train: TrainState, step: Step | undefined, timekeeper: Timekeeper): void {
  const { card } = train;
  for (let node = card.nodeOfMark(train.mark); node <= train.node; node = card.nodeOfMark(train.mark)) {
    const departs = kindOfMark(card.facts[card.markAt(train.mark) + MarkFact.Key]) === MarkKind.Departure;
    if (departs && step && needsSignal(step, node, train.path.position)) return;
    timekeeper.passMark(train);
  }
}
