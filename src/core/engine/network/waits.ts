import type { Wait, Yield } from '../../dispatch/view.js';
import type { TrainState } from './train-state.js';

/** What stood in the way of a train's latest request, in terms that tell nothing of delays still to come. */
export class WaitRecord implements Wait {
  reopensAt = Infinity;
  readonly blockers: TrainState[] = [];
  leaver: TrainState | undefined = undefined;
  advice: Yield | undefined = undefined;
  since = Infinity;
  /** The signal that `since` counts for. */
  private step = -1;

  reset(): void {
    this.step = -1;
  }

  /** A train that is kept out of its first station and then within it is kept at one place. */
  isAt(step: number): boolean {
    return this.step === Math.max(1, step);
  }

  begin(step: number): void {
    if (!this.isAt(step)) this.since = Infinity;
    this.step = Math.max(1, step);
    this.reopensAt = Infinity;
    while (this.blockers.length > 0) this.blockers.pop();
    this.leaver = this.advice = undefined;
  }
}
