import { isOutside } from '../../signalling/steps.js';
import { blankLoss, type CauseKind, type Loss } from '../outcome.js';
import type { Books, Charge, TrainState } from './train-state.js';

const booksOf = (train: TrainState): Books => train;

/** Every loss of a replication, in the order in which they began. Entries are reused by the next replication. */
export class Ledger {
  readonly entries: Loss[] = [];
  length = 0;

  reset(): void {
    this.length = 0;
  }

  /** From now on, what the train loses goes to this charge. */
  open(train: TrainState, { cause, kind: chargedKind, way }: Charge): void {
    // Nothing that it loses while it pulls clear counts.
    if (train.hasEnded) return;
    const kind = train.step === 0 && isOutside(train.path, 0) ? 'approach' : chargedKind;
    if (train.account >= 0) {
      const current = this.entries[train.account];
      if (current.cause === cause && current.way === way && current.kind === kind) return;
      this.close(train);
    }
    booksOf(train).account = this.length;
    this.add(train, cause, kind, way);
  }

  /** Makes the train later by a primary delay, `isTold` if its length is known at once. It leaves the open entry open. */
  delay(train: TrainState, time: number, way: number, isTold = false): void {
    if (time <= 0 || train.hasEnded) return;
    this.add(train, undefined, 'conflict', way).amount = time;
    train.surprises?.add(train.time, time, isTold);
    train.postpone(time);
    booksOf(train).primary += time;
  }

  private add(train: TrainState, cause: TrainState | undefined, kind: CauseKind, way: number): Loss {
    if (this.length === this.entries.length) this.entries.push(blankLoss(train));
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
    const books = booksOf(train);
    if (books.account < 0) return;
    const entry = this.entries[books.account];
    entry.amount = books.loss;
    if (entry.cause) books.knockOn += books.loss;
    else books.primary += books.loss;
    books.loss = 0;
    books.account = -1;
  }

  /** Puts on the open entry what the train loses beyond the time that it has to spare. */
  book(train: TrainState, time: number, spare: number): void {
    const free = Math.min(time, spare);
    train.useSlack(free);
    // With no entry open nothing has hindered it: it is gathering speed for a leg with less slack.
    if (train.account >= 0) booksOf(train).loss += time - free;
    else if (!train.hasEnded) booksOf(train).lacking += time - free;
  }

  /** Makes the train later where it is, on the open entry. */
  lose(train: TrainState, time: number): void {
    this.book(train, time, train.timeInHand(train.node, train.lag));
    train.postpone(time);
  }
}
