import type { TimeSpan } from '../../plan/model.js';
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
