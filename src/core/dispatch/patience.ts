import { DEFAULT_MAX_YIELD } from '../model/defaults.js';
import { plannedRequest } from '../plan/model.js';
import type { LineTrack, Way } from '../railway/layout.js';
import type { Forecast } from './forecast.js';
import { freedAt, goSameWay, lagAfter, sectionFreeAt, sectionWantedAt } from './headways.js';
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
    return Math.max(since, plannedRequest(train.run, train.run.path.visits[visit].exitStep)) + maxYieldOf(train);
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
  turnOfOtherEnd(train: TrainView, visit: number, lineTrack: LineTrack): Yield | undefined {
    const { traffic, forecast } = this;
    const opposing = (train.path.visits[visit].outbound as Way).index ^ 1;
    if (!traffic.isTwoWay(opposing) || !traffic.holderOf(lineTrack.lock)) return undefined;
    const freeAt = sectionFreeAt(train, visit, train.lagAt(traffic.now));
    const uses = traffic.uses[opposing];
    for (let next = traffic.firstOpenUse(opposing); next < uses.length && uses[next].plannedRequest < freeAt; next++) {
      const { runIndex, visit: rivalVisit } = uses[next];
      const rival = traffic.trains[runIndex];
      if (traffic.keptSince(rival) === Infinity || traffic.nextExit(rival) !== rivalVisit) continue;
      if (forecast.lineTrackOf(rival, rivalVisit, traffic.now) !== lineTrack) continue;
      if (this.deadlineOf(rival, rivalVisit) >= Math.min(freeAt, this.deadlineOf(train, visit))) continue;
      const wait = this.waitFor(train, visit, rival, rivalVisit, forecast.lagFrom(rival, rivalVisit));
      if (wait) return wait;
    }
    return undefined;
  }

  /** A train can follow as soon as the first block is free. The rival needs another of its station's tracks. */
  private outOfTheWayAt(train: TrainView, visit: number, rival: TrainView, rivalVisit: number, lag: number): number {
    const { visits } = rival.path;
    const follows = goSameWay(train, visit, rival, rivalVisit);
    const here = follows ? rivalVisit : rivalVisit + 1;
    const taken = this.traffic.hasEntered(train, visit) ? train.tracks[visit] : undefined;
    const lagHere = lagAfter(rival, visits[here].entryStep, lag, this.forecast.waitToEnter(rival, here, lag, taken));
    return freedAt(rival, follows ? visits[here].exitStep : visits[rivalVisit].lastBlockStep, lagHere);
  }
}
