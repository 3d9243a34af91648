import type { CauseKind, Loss } from '../outcome.js';
import type { TrainState } from './train-state.js';

/** Whom a loss of time is put down to. Without a cause it is primary delay. */
export interface Charge {
  cause: TrainState | undefined;
  kind: CauseKind;
  /** The way to which it counts. */
  way: number;
}

/** Every loss of a replication, in the order in which they began. Entries are reused by the next replication. */
export class Ledger {
  readonly entries: Loss[] = [];
  length = 0;

  reset(): void {
    this.length = 0;
  }

  /** From now on, what the train loses goes to this charge. */
  open(train: TrainState, { cause, kind, way }: Charge): void {
    // Its run ends with its last arrival, and nothing that it loses while it pulls clear counts.
    if (train.arrivalsKnown === train.arrivals.length) return;
    if (train.account >= 0) {
      const current = this.entries[train.account];
      if (current.cause === cause && current.way === way && current.kind === kind) return;
      this.close(train);
    }
    train.account = this.length;
    this.add(train, cause, kind, way);
  }

  /** Makes the train later by a drawn delay. It is an entry of its own, and leaves the open one open. */
  delay(train: TrainState, time: number, way: number): void {
    if (time <= 0 || train.arrivalsKnown === train.arrivals.length) return;
    this.add(train, undefined, 'conflict', way).amount = time;
    train.lag += time;
    train.time += time;
    train.primary += time;
    train.unforeseen += time;
  }

  private add(train: TrainState, cause: TrainState | undefined, kind: CauseKind, way: number): Loss {
    if (this.length === this.entries.length)
      this.entries.push({ train, cause, kind, way, amount: 0.5, ownDelay: 0.5, causeDelay: 0.5 });
    const entry = this.entries[this.length++];
    entry.train = train;
    entry.cause = cause;
    entry.kind = kind;
    entry.way = way;
    entry.amount = 0;
    entry.ownDelay = train.delay;
    entry.causeDelay = cause ? cause.delay : 0;
    return entry;
  }

  close(train: TrainState): void {
    if (train.account < 0) return;
    const entry = this.entries[train.account];
    entry.amount = train.loss;
    if (entry.cause) train.knockOn += train.loss;
    else train.primary += train.loss;
    train.loss = 0;
    train.account = -1;
  }

  /** Makes the train later where it is, on the open entry. */
  lose(train: TrainState, time: number): void {
    train.lag += time;
    train.time += time;
    train.loss += time;
  }
}
