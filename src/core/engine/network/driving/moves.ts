import { needsSignal } from '../../../plan/cards.js';
import { MarkKind, NODE_TOLERANCE, type Step } from '../../../signalling/path.js';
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
  const { marks, position } = train.path;
  while (train.mark < marks.length && marks.node(train.mark) <= train.node) {
    if (step && marks.kind(train.mark) === MarkKind.Departure && needsSignal(step, marks.node(train.mark), position))
      return;
    timekeeper.passMark(train);
  }
}
