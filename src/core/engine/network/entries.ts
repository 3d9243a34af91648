import { DEFAULT_NOTICE } from '../../model/defaults.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import type { Model, TrainRun } from '../../plan/model.js';
import type { Agenda } from './agenda.js';
import type { TrainState } from './train-state.js';

/**
 * Brings trains to the edge of the model. Each is announced a fixed time before it enters, and only then does its delay
 * show. One that is not announced when it should be is overdue until it is.
 */
export class Entries {
  private readonly notice: number;
  /** The trains by the first moment at which they could be announced, and those moments. */
  private readonly order: TrainState[];
  private readonly opensAt: Float64Array;
  private opened = 0;
  nextTime = Infinity;
  /** By run: the delay that it is still to be announced with, or NaN. */
  private readonly pending: Float64Array;

  constructor(
    { scenario }: Model,
    trains: TrainState[],
    private readonly agenda: Agenda,
  ) {
    this.notice = scenario.notice ?? DEFAULT_NOTICE;
    const opening = (train: TrainState): number => train.plannedRequest(0) - this.notice - train.early;
    this.order = trains.toSorted((a, b) => opening(a) - opening(b));
    this.opensAt = Float64Array.from([...this.order.map(opening), Infinity]);
    this.pending = new Float64Array(trains.length);
  }

  reset(): void {
    this.opened = 0;
    this.nextTime = this.opensAt[0];
  }

  /** Draws the next train's delay, which nothing but its own announcement depends on. */
  openNext(entryDelay: (run: TrainRun) => number): void {
    this.agenda.now = this.nextTime;
    const train = this.order[this.opened++];
    this.nextTime = this.opensAt[this.opened];
    // A train that needs another's vehicle does not come early from outside.
    const delay = Math.max(train.isFormed ? 0 : -train.early, entryDelay(train.run));
    this.pending[train.index] = delay;
    if (train.early === 0) this.giveNotice(train);
    else this.agenda.request(train, this.agenda.now + train.early + Math.min(0, delay));
  }

  /** At a train's event before it has entered. False if it has been announced, and is now to enter. */
  giveNotice(train: TrainState): boolean {
    const { agenda, notice } = this;
    const delay = this.pending[train.index];
    if (Number.isNaN(delay)) return false;
    const entersAt = train.plannedRequest(0) + delay;
    if (entersAt - notice > agenda.now + TIME_TOLERANCE) {
      train.fallOverdue(notice);
      agenda.request(train, entersAt - notice);
    } else {
      this.pending[train.index] = NaN;
      train.announce(delay);
      agenda.request(train, entersAt);
    }
    if (delay !== 0) agenda.wakeWaiters(train);
    return true;
  }
}
