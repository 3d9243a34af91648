import { DEFAULT_MAX_YIELD } from '../model/defaults.js';
import { NO_RESOURCE } from '../signalling/steps.js';
import type { Forecast } from './forecast.js';
import { goSameWay, lagAfter, sectionFreeAt, sectionWantedAt } from './headways.js';
import { DONE } from './uses.js';
import type { TrafficView, TrainView, Yield } from './view.js';

/** A wait is thought over at least and at most so often, in seconds, while the rival does not move. */
const LONGEST_REVIEW = 60;
const SHORTEST_REVIEW = 2;

export function maxYieldOf({ run: { category } }: TrainView): number {
  return category.maxYield ?? (category.passenger ? DEFAULT_MAX_YIELD.passenger : DEFAULT_MAX_YIELD.other);
}

/** How long trains may be kept to give way, whatever the rule that would keep them. */
export class Patience {
  constructor(
    private readonly traffic: TrafficView,
    private readonly forecast: Forecast,
  ) {}

  /** By when the train is to have the section after a visit. Waiting for its timetabled time does not count. */
  deadlineOf(train: TrainView, visit: number): number {
    const { traffic } = this;
    const since = Math.min(traffic.keptSince(train), sectionWantedAt(train, visit, train.lagAt(traffic.now)));
    return Math.max(since, train.plannedRequest(train.card.exitStep(visit))) + maxYieldOf(train);
  }

  /** The wait for a rival that gets the section with `rivalLag`, unless it cannot be out of the way in time. */
  waitFor(train: TrainView, visit: number, rival: TrainView, rivalVisit: number, rivalLag: number): Yield | undefined {
    const { traffic } = this;
    const expectedAt = this.outOfTheWayAt(train, visit, rival, rivalVisit, rivalLag);
    const spare = this.deadlineOf(train, visit) - expectedAt;
    if (spare <= 0 || !traffic.canWaitFor(train, rival)) return undefined;
    return { rival, expectedAt, reviewAt: traffic.now + Math.min(LONGEST_REVIEW, Math.max(SHORTEST_REVIEW, spare)) };
  }

  /**
   * Trains that follow each other onto single track keep the other end waiting without anyone's decision. This is the
   * wait for a train there that one more would keep too long.
   */
  turnOfOtherEnd(train: TrainView, visit: number, lock: number): Yield | undefined {
    const { traffic, forecast } = this;
    const opposing = train.card.wayAfter(visit) ^ 1;
    if (!traffic.isTwoWay(opposing) || !traffic.holderOf(lock)) return undefined;
    const freeAt = sectionFreeAt(train, visit, train.lagAt(traffic.now));
    const { uses } = traffic;
    for (let use = uses.first(opposing); uses.dueAt(use) < freeAt; use = uses.next(use)) {
      if (uses.trainOf(use) === DONE) continue;
      const rival = traffic.trains[uses.trainOf(use)];
      const rivalVisit = uses.visitOf(use);
      if (traffic.keptSince(rival) === Infinity || traffic.nextExit(rival) !== rivalVisit) continue;
      if (forecast.lockOf(rival, rivalVisit, traffic.now) !== lock) continue;
      if (this.deadlineOf(rival, rivalVisit) >= Math.min(freeAt, this.deadlineOf(train, visit))) continue;
      const wait = this.waitFor(train, visit, rival, rivalVisit, forecast.lagFrom(rival, rivalVisit));
      if (wait) return wait;
    }
    return undefined;
  }

  /** A train can follow as soon as the first block is free. The rival needs another of its station's tracks. */
  private outOfTheWayAt(train: TrainView, visit: number, rival: TrainView, rivalVisit: number, lag: number): number {
    const { card } = rival;
    const follows = goSameWay(train, visit, rival, rivalVisit);
    const here = follows ? rivalVisit : rivalVisit + 1;
    const taken = this.traffic.hasEntered(train, visit) ? train.trackAt(visit) : NO_RESOURCE;
    const lagHere = lagAfter(rival, card.entryStep(here), lag, this.forecast.waitToEnter(rival, here, lag, taken));
    return rival.freedAt(follows ? card.exitStep(here) : card.lastBlockStep(rivalVisit), lagHere);
  }
}
