import type { Uses } from '../../dispatch/uses.js';
import { type Card, MarkFact, StepFact } from '../../plan/card.js';
import type { DeadlockGuard } from './deadlock/guard.js';
import type { Interlocking } from './interlocking.js';
import type { TrainState } from './train-state.js';

/** So many figures make one line of the processor's cache. */
const LINE = 8;
const STEPS_AHEAD = 6;
const MARKS_AHEAD = 12;

function read({ figures, facts }: Card, from: number, entries: number): number {
  const end = Math.min(from + entries, facts.length);
  let sum = 0;
  for (let at = from; at < end; at += LINE) sum += figures[at] + facts[at];
  return sum;
}

/**
 * On a large network, an event finds its train and its station gone from the processor's cache. Reading all of that first
 * lets memory deliver it at once, and not piece by piece, which saves about a sixth of the time. It changes nothing.
 */
export class Fetcher {
  /** It means nothing. But were it not kept, the reading would be left out. */
  sum = 0.5;

  constructor(
    private readonly interlocking: Interlocking,
    private readonly uses: Uses,
    private readonly guard: DeadlockGuard,
  ) {}

  fetchFor(train: TrainState): void {
    const { card, step, mark } = train;
    const visit = card.visitOf(step);
    const when = train.time + train.lag + train.slackUsed + train.entryDelay + train.heldUntil + train.startsAt;
    this.sum =
      when +
      train.askedAt +
      train.position +
      train.waiters.length +
      train.arrivedAt(Math.max(0, train.arrivalsKnown - 1));
    this.sum += read(card, card.stepAt(step), STEPS_AHEAD * StepFact.Size);
    this.sum += read(card, card.markAt(mark), MARKS_AHEAD * MarkFact.Size);
    if (visit < card.visitCount - 1) this.fetchAhead(train, visit);
  }

  private fetchAhead(train: TrainState, visit: number): void {
    const { uses } = this;
    const { freeAt, clearedAt, holder, holdingStep, lastWay } = this.interlocking;
    const { card } = train;
    const way = card.wayAfter(visit);
    const lock = card.plannedLock(visit);
    const track = Math.max(0, card.plannedTrack(visit));
    const nextTrack = Math.max(0, card.plannedTrack(visit + 1));
    const line = freeAt[lock] + clearedAt[lock] + holder[lock] + holdingStep[lock] + lastWay[lock];
    const station = freeAt[track] + clearedAt[track] + holder[track] + holdingStep[track] + freeAt[nextTrack];
    const rivals = uses.dueAt(uses.first(way)) + uses.dueAt(uses.first(way ^ 1));
    this.sum += line + station + rivals + this.guard.glance(train, lock) + this.guard.glance(train, nextTrack);
  }
}
