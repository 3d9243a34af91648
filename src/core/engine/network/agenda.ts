import { EventQueue } from './event-queue.js';
import type { TrainState, Waiting } from './train-state.js';
import { WaitRecord } from './waits.js';

const waitingOf = (train: TrainState): Waiting => train;

/** The clock, and who acts next: trains with a time to ask for a route, and trains that wait for another's move. */
export class Agenda {
  now = -Infinity;
  /** By run. */
  readonly waits: WaitRecord[];
  private readonly queue: EventQueue;
  private readonly yielders: TrainState[] = [];

  constructor(private readonly trains: TrainState[]) {
    this.waits = trains.map(() => new WaitRecord());
    this.queue = new EventQueue(trains.length);
  }

  reset(): void {
    this.now = -Infinity;
    this.queue.reset();
    this.yielders.length = 0;
    for (const wait of this.waits) wait.reset();
  }

  /** Whether the next event comes before this one. */
  comesBefore(other: { readonly nextTime: number }): boolean {
    return this.queue.firstTime < other.nextTime;
  }

  /** Moves the clock to the next event. The train keeps it until it is scheduled anew, waits or is done. */
  next(): TrainState {
    this.now = this.queue.firstTime;
    const train = this.trains[this.queue.first];
    this.stopWaiting(train);
    return train;
  }

  /** The train asks for its next route at `time`, or now if that has passed. */
  request(train: TrainState, time: number): void {
    waitingOf(train).askedAt = time;
    waitingOf(train).refused = false;
    this.queue.schedule(train.index, Math.max(time, this.now), time);
  }

  /** The train has its route. */
  grant(train: TrainState): void {
    waitingOf(train).refused = false;
  }

  done(train: TrainState): void {
    this.queue.cancel(train.index);
  }

  /** The train asks again at `retryAt`, or when it is woken. It keeps its place among those that want the same route. */
  wait(train: TrainState, retryAt: number, waitsFor: TrainState | undefined, yielding: boolean): void {
    waitingOf(train).refused = true;
    waitingOf(train).waitsFor = waitsFor;
    waitingOf(train).yielding = yielding;
    if (retryAt < Infinity) this.queue.schedule(train.index, Math.max(retryAt, this.now), train.askedAt);
    else this.queue.cancel(train.index);
    if (yielding) this.yielders.push(train);
    else if (waitsFor && this.yielders.length > 0) this.callOffHopelessWaits();
  }

  wake(train: TrainState): void {
    if (!train.refused) return;
    this.stopWaiting(train);
    this.queue.schedule(train.index, this.now, train.askedAt);
  }

  wakeWaiters({ waiters }: TrainState): void {
    while (waiters.length > 0) this.wake(waiters.pop() as TrainState);
  }

  /** Whether `rival` can be expected to move while `train` stands: who it waits for must lead to a train that is moving. */
  canWaitFor(train: TrainState, rival: TrainState): boolean {
    // The slow walker meets the fast one only in a circle.
    let slow = rival;
    let fast: TrainState | undefined = rival;
    for (let steps = 1; fast; steps++) {
      if (fast === train) return false;
      fast = fast.waitsFor;
      if (steps % 2 === 0) slow = slow.waitsFor as TrainState;
      if (fast === slow) return false;
    }
    return true;
  }

  /** Whether `train` waits for `blocker`, through others; if `firmly`, with no wait among them that could be called off. */
  waitsOn(train: TrainState, blocker: TrainState, firmly = false): boolean {
    let next: TrainState | undefined = train;
    for (let steps = 0; next && next !== blocker && !(firmly && next.yielding) && steps < this.trains.length; steps++)
      next = next.waitsFor;
    return next === blocker;
  }

  /** A train that gives way to one which cannot come must think again, or both would stand for ever. */
  private callOffHopelessWaits(): void {
    const { yielders } = this;
    for (let index = 0; index < yielders.length; ) {
      if (this.canWaitFor(yielders[index], yielders[index].waitsFor as TrainState)) index++;
      else this.wake(yielders[index]);
    }
  }

  stopWaiting(train: TrainState): void {
    const { yielders } = this;
    if (train.yielding) {
      for (let index = yielders.indexOf(train) + 1; index < yielders.length; index++)
        yielders[index - 1] = yielders[index];
      yielders.pop();
    }
    waitingOf(train).yielding = false;
    waitingOf(train).waitsFor = undefined;
  }
}
