import type { Model, TimeSpan } from '../../plan/model.js';
import type { TrainState } from './train-state.js';

/** When a track reopens that is closed at some time from `from` until the train would have cleared `lastStep`. */
export function closedUntil(
  closures: TimeSpan[] | undefined,
  train: TrainState,
  lastStep: number,
  from: number,
): number | undefined {
  if (!closures) return undefined;
  const cleared = train.predict(train.path.steps[lastStep].clearNode, train.lagAt(from));
  return closures.find(({ start, end }) => start < cleared && end > from)?.end;
}

/** The end of the closure that is in force at a time, or −Infinity. */
export function endOfClosure(closures: TimeSpan[] | undefined, time: number): number {
  let reopens = -Infinity;
  if (closures)
    for (const { start, end } of closures) if (start <= time && end > time) reopens = Math.max(reopens, end);
  return reopens;
}

export const hasClosures = ({ closures }: Model): boolean => closures.some((spans) => spans !== undefined);
