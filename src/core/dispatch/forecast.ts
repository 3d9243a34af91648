import { leastBy } from '../model/collections.js';
import { TrackFact } from '../plan/card.js';
import { feedersOf, plannedAt, plannedDeparture } from '../plan/model.js';
import { hasDetour } from '../plan/open-routes.js';
import type { Way } from '../railway/layout.js';
import { fromRunningSide } from '../railway/line-tracks.js';
import { NO_RESOURCE } from '../signalling/steps.js';
import { lagAfter, sectionWantedAt, waitBehind } from './headways.js';
import type { TrafficView, TrainView } from './view.js';

/** A forecast follows up at most so many other trains, so its cost does not grow with the network. */
const MOST_TRAINS_FOLLOWED = 40;

/**
 * When trains can come, by all that is known now: closures, holds, connections, turnarounds, and the trains that stand
 * or run in their way. It does not guess who will go first where that is still open.
 */
export class Forecast {
  /** By run: whether its forecast is being made, so that a circle of waits ends. */
  private readonly isFollowed: Uint8Array;
  private depth = 0;
  private followed = 0;

  constructor(readonly traffic: TrafficView) {
    this.isFollowed = new Uint8Array(traffic.trains.length);
  }

  /** The lag with which a train could go on if no other were in its way. One that is formed needs its vehicles. */
  readyLag(train: TrainView): number {
    const { traffic } = this;
    let lag = this.lagAlone(train);
    if (!train.isFormed || traffic.hasEntered(train, 0)) return lag;
    for (const { arriving, minimum } of feedersOf(train.run)) {
      const arrival = this.arrivalOf(traffic.trains[arriving.index], arriving.path.visits.length - 1);
      lag = lagToLeaveAt(train, 0, lag, arrival + minimum);
    }
    return lag;
  }

  /** The lag with which a train will go on from where it is. */
  presentLag(train: TrainView): number {
    const wait = this.traffic.waitOf(train);
    return wait ? this.follow(train, -1) : this.lagAlone(train);
  }

  /** The lag with which it will get the section after a visit. */
  lagFrom(train: TrainView, visit: number): number {
    return this.follow(train, visit);
  }

  /** The line track that a train will take after a visit, if it asks at `time`: another only if its own is closed. */
  lockOf(train: TrainView, visit: number, time: number): number {
    const planned = train.card.plannedLock(visit);
    return this.traffic.hasClosures && this.traffic.reopensAt(planned) > time
      ? this.detourOf(train, visit, time)
      : planned;
  }

  private detourOf(train: TrainView, visit: number, time: number): number {
    const way = train.path.visits[visit].outbound as Way;
    const detours = fromRunningSide(way)
      .map((index) => way.section.tracks[index])
      .filter((track) => hasDetour(train.run, train, visit, track));
    const locks = [...train.run.lineTracks[visit], ...detours].map(({ lock }) => lock);
    return leastBy(locks, (lock) => Math.max(time, this.traffic.reopensAt(lock))) as number;
  }

  /** When a station track will be open, and free of the train that has it now. */
  trackFreeAt(track: number): number {
    const holder = this.traffic.holderOf(track);
    const reopensAt = this.traffic.reopensAt(track);
    return holder === undefined ? reopensAt : Math.max(reopensAt, this.leftBy(holder, track));
  }

  private leftBy(holder: TrainView, track: number): number {
    const visit = this.traffic.holdingVisit(track);
    const lag = this.traffic.nextExit(holder) > visit ? this.lagAlone(holder) : this.follow(holder, visit);
    return holder.freedAt(holder.card.entryStep(visit), lag);
  }

  /** How long a train that comes with this lag must wait for a station track; 0 or less if it need not. */
  private waitFor(track: number, train: TrainView, visit: number, lag: number): number {
    return this.trackFreeAt(track) - train.wantedAt(train.card.entryStep(visit), lag);
  }

  /** How long a train that comes with this lag must wait for a track at a visit, if it cannot have `taken`. */
  waitToEnter(train: TrainView, visit: number, lag: number, taken: number): number {
    const { card } = train;
    if (card.plannedTrack(visit) === NO_RESOURCE || this.traffic.hasEntered(train, visit)) return 0;
    let wait = Infinity;
    for (let at = card.firstTrack(visit); at < card.endOfTracks(visit) && wait > 0; at += TrackFact.Size) {
      if (card.facts[at] === taken) continue;
      if (this.traffic.isVacant(card.facts[at])) return 0;
      wait = Math.min(wait, this.waitFor(card.facts[at], train, visit, lag));
    }
    return wait;
  }

  /** Whether two of the tracks that a train may use at a visit will be free when it comes. */
  hasTwoTracks(train: TrainView, visit: number, lag: number): boolean {
    const { card } = train;
    let free = 0;
    for (let at = card.firstTrack(visit); at < card.endOfTracks(visit) && free < 2; at += TrackFact.Size)
      if (this.traffic.isVacant(card.facts[at]) || this.waitFor(card.facts[at], train, visit, lag) <= 0) free++;
    return free === 2;
  }

  /** Whether the train will find a track at a visit to stand on, and the rival another to get by. */
  hasRoomForBoth(
    train: TrainView,
    visit: number,
    lag: number,
    rival: TrainView,
    rivalVisit: number,
    rivalLag: number,
  ): boolean {
    const { card } = train;
    if (!card.canStandAside(visit)) return false;
    for (let at = card.firstTrack(visit); at < card.endOfTracks(visit); at += TrackFact.Size) {
      const track = card.facts[at];
      const fits = card.facts[at + TrackFact.Fits] === 1 && this.waitFor(track, train, visit, lag) <= 0;
      if (fits && this.waitToEnter(rival, rivalVisit, rivalLag, track) <= 0) return true;
    }
    return false;
  }

  /** The lag of a train that is ready with `lag` at a station, once it has waited for its connections. */
  lagAfterConnections(train: TrainView, visit: number, lag: number): number {
    for (const { timing, feeder, feederVisit, minimum, maxWait } of train.run.connections) {
      if (timing !== train.path.visits[visit].timing) continue;
      const ready = this.arrivalOf(this.traffic.trains[feeder.index], feederVisit) + minimum;
      if (ready <= plannedDeparture(train.run, visit) + maxWait) lag = lagToLeaveAt(train, visit, lag, ready);
    }
    return lag;
  }

  /** A train that overstays, or is overdue to enter, is expected to take as long again. */
  private lagAlone(train: TrainView): number {
    const { now } = this.traffic;
    const isMissing = train.isOverdue && !train.isFormed;
    return train.lagAt(now) + (isMissing ? Math.max(0, now - plannedAt(train.run, 0)) : train.overrunAt(now));
  }

  private follow(train: TrainView, visit: number): number {
    const { index } = train;
    if (this.depth === 0) this.followed = 0;
    if (this.isFollowed[index] || this.followed++ > MOST_TRAINS_FOLLOWED) return this.lagAlone(train);
    this.isFollowed[index] = 1;
    this.depth++;
    const lag = this.lagOnTheWay(train, visit);
    this.depth--;
    this.isFollowed[index] = 0;
    return lag;
  }

  private lagOnTheWay(train: TrainView, visit: number): number {
    const { traffic } = this;
    const { card } = train;
    let lag = this.readyLag(train);
    const standsUntil = this.standsUntil(train);
    if (standsUntil > traffic.now) lag = Math.max(lag, train.lagAt(standsUntil));
    for (let next = traffic.nextExit(train); next <= visit; next++) {
      if (next > 0 || !train.isFormed)
        lag = lagAfter(train, card.entryStep(next), lag, this.waitToEnter(train, next, lag, NO_RESOURCE));
      if (next === card.visitCount - 1) break;
      if (train.hasConnections) lag = this.lagAfterConnections(train, next, lag);
      lag = lagAfter(train, card.exitStep(next), lag, this.waitToLeave(train, next, lag));
    }
    return lag;
  }

  private waitToLeave(train: TrainView, visit: number, lag: number): number {
    const { traffic } = this;
    const wanted = traffic.hasClosures ? sectionWantedAt(train, visit, lag) : 0;
    const lock = this.lockOf(train, visit, wanted);
    const holder = traffic.holderOf(lock);
    const closure = traffic.reopensAt(lock) - wanted;
    if (!holder || holder === train) return closure;
    return Math.max(
      closure,
      waitBehind(holder, traffic.holdingVisit(lock), this.presentLag(holder), train, visit, lag),
    );
  }

  private arrivalOf(train: TrainView, visit: number): number {
    if (this.traffic.hasEntered(train, visit)) return train.arrivalAt(visit, this.traffic.now);
    const { timing } = train.path.visits[visit];
    const lag = this.follow(train, visit - 1);
    return train.predict(train.path.timings[timing].arrivalNode, lag);
  }

  /** When the first of the routes that a waiting train could take will be free. */
  private standsUntil(train: TrainView): number {
    const { now } = this.traffic;
    const wait = this.traffic.waitOf(train);
    if (!wait) return now;
    let until = Math.min(wait.reopensAt, wait.advice?.expectedAt ?? Infinity);
    if (wait.leaver) until = Math.min(until, this.traffic.heldUntil(wait.leaver) + wait.leaver.overrunAt(now));
    for (let index = 0; index < wait.blockers.length && until > now; index++)
      until = Math.min(until, this.movesAt(wait.blockers[index]));
    return until < Infinity ? until : now;
  }

  /** When a train will get its next route. One on the open line that waits for nothing is about to. */
  private movesAt(train: TrainView): number {
    const { traffic } = this;
    const visit = traffic.nextExit(train);
    if (visit < train.card.visitCount - 1 && (visit === 0 || traffic.hasEntered(train, visit)))
      return sectionWantedAt(train, visit, this.follow(train, visit));
    return traffic.heldUntil(train) + this.presentLag(train) - train.lagAt(traffic.now);
  }
}

function lagToLeaveAt(train: TrainView, visit: number, lag: number, time: number): number {
  const { visits, timings, minimum } = train.path;
  const { departureNode } = timings[visits[visit].timing];
  return time > train.predict(departureNode, lag) ? time - minimum[departureNode] : lag;
}
