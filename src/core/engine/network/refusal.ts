import type { Yield } from '../../dispatch/view.js';
import type { CauseKind } from '../outcome.js';
import type { Agenda } from './agenda.js';
import type { TrainState } from './train-state.js';
import type { WaitRecord } from './waits.js';

/** Gathers what stands in the way of one request: when to ask again, whose moves to watch, and whom to charge. */
export class Refusal {
  retryAt = Infinity;
  private reviewAt = Infinity;
  private train!: TrainState;
  /** Begun only once something stands in the way. */
  private wait: WaitRecord | undefined = undefined;
  private blocker: TrainState | undefined = undefined;
  private rival: TrainState | undefined = undefined;
  /** The first obstacle is the one on the planned route, so the wait is put down to it. */
  private hasCause = false;
  cause: TrainState | undefined = undefined;
  private kind: CauseKind = 'conflict';

  constructor(private readonly agenda: Agenda) {}

  begin(train: TrainState): void {
    this.train = train;
    this.retryAt = this.reviewAt = Infinity;
    this.wait = this.blocker = this.rival = this.cause = undefined;
    this.hasCause = false;
  }

  /** The obstacle goes at a known time. Without a cause it is a disruption. */
  until(time: number, cause: TrainState | undefined, kind: CauseKind = 'conflict'): false {
    this.retryAt = Math.min(this.retryAt, time);
    const wait = this.record();
    if (!cause) wait.reopensAt = Math.min(wait.reopensAt, time);
    else if (kind === 'conflict') wait.leaver ??= cause;
    return this.blame(cause, kind);
  }

  /** Nothing changes until the blocker moves. */
  behind(blocker: TrainState, kind: CauseKind = 'conflict'): false {
    this.blocker ??= blocker;
    blocker.waiters.push(this.train);
    this.record().blockers.push(blocker);
    return this.blame(blocker, kind);
  }

  /** The opponent is to blame, but it is `awaited` that must move first. */
  unsafe(opponent: TrainState, awaited: TrainState): false {
    this.blocker ??= awaited;
    if (awaited !== opponent) awaited.waiters.push(this.train);
    return this.behind(opponent);
  }

  /** The train could go, but is to wait for the rival. */
  yieldTo(rival: TrainState, kind: CauseKind = 'conflict'): false {
    this.rival ??= rival;
    rival.waiters.push(this.train);
    return this.blame(rival, kind);
  }

  /** The dispatcher would have the train wait, until it thinks again. */
  giveWay(advice: Yield): false {
    const rival = advice.rival as TrainState;
    const wait = this.record();
    wait.advice ??= advice;
    this.reviewAt = Math.min(this.reviewAt, advice.reviewAt);
    return this.yieldTo(rival);
  }

  /** Makes the train wait. It also wakes at `clearingAt`, to release what it clears while it brakes. */
  enforce(way: number, clearingAt: number): void {
    const { waitCharge } = this.train;
    waitCharge.cause = this.cause;
    waitCharge.kind = this.kind;
    waitCharge.way = way;
    const wait = this.record();
    if (this.cause && this.kind === 'conflict') wait.since = Math.min(wait.since, this.agenda.now);
    const waitsFor = this.rival ?? (this.retryAt < Infinity ? undefined : this.blocker);
    this.agenda.wait(this.train, Math.min(this.retryAt, this.reviewAt, clearingAt), waitsFor, this.rival !== undefined);
  }

  private record(): WaitRecord {
    if (this.wait) return this.wait;
    this.wait = this.agenda.waits[this.train.index];
    this.wait.begin(this.train.step);
    return this.wait;
  }

  private blame(cause: TrainState | undefined, kind: CauseKind): false {
    if (!this.hasCause) {
      this.cause = cause;
      this.kind = kind;
      this.hasCause = true;
    }
    return false;
  }
}
