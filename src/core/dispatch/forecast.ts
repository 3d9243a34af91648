import { leastBy } from '../model/collections.js';
import { feedersOf, plannedAt, plannedDeparture } from '../plan/model.js';
import { hasDetour } from '../plan/open-routes.js';
import type { LineTrack, Track, Way } from '../railway/layout.js';
import { fromRunningSide } from '../railway/line-tracks.js';
import { freedAt, lagAfter, sectionWantedAt, waitBehind, wantedAt } from './headways.js';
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
    if (!train.run.formedBy || traffic.hasEntered(train, 0)) return lag;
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
  lineTrackOf(train: TrainView, visit: number, time: number): LineTrack {
    const { traffic } = this;
    const usual = train.run.lineTracks[visit];
    if (traffic.reopensAt(usual[0].lock) <= time) return usual[0];
    const way = train.path.visits[visit].outbound as Way;
    const detours = fromRunningSide(way)
      .map((index) => way.section.tracks[index])
      .filter((track) => hasDetour(train.run, train, visit, track));
    return leastBy([...usual, ...detours], ({ lock }) => Math.max(time, traffic.reopensAt(lock))) as LineTrack;
  }

  /** When a station track will be open, and free of the train that has it now. */
  trackFreeAt({ resource }: Track): number {
    const { traffic } = this;
    const holder = traffic.holderOf(resource);
    if (!holder) return traffic.reopensAt(resource);
    const visit = traffic.holdingVisit(resource);
    const lag = traffic.nextExit(holder) > visit ? this.lagAlone(holder) : this.follow(holder, visit);
    return Math.max(traffic.reopensAt(resource), freedAt(holder, holder.path.visits[visit].entryStep, lag));
  }

  /** How long a train that comes with this lag must wait for a track at a visit, if it cannot have `taken`. */
  waitToEnter(train: TrainView, visit: number, lag: number, taken?: Track): number {
    const tracks = train.trackChoices[visit];
    if (tracks.length === 0 || this.traffic.hasEntered(train, visit)) return 0;
    const wanted = wantedAt(train, train.path.visits[visit].entryStep, lag);
    let wait = Infinity;
    for (let index = 0; index < tracks.length && wait > 0; index++)
      if (tracks[index] !== taken) wait = Math.min(wait, this.trackFreeAt(tracks[index]) - wanted);
    return wait;
  }

  /** Whether two of the tracks that a train may use at a visit will be free when it comes. */
  hasTwoTracks(train: TrainView, visit: number, lag: number): boolean {
    const tracks = train.trackChoices[visit];
    const wanted = wantedAt(train, train.path.visits[visit].entryStep, lag);
    let free = 0;
    for (let index = 0; index < tracks.length && free < 2; index++)
      if (this.trackFreeAt(tracks[index]) <= wanted) free++;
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
    if (!train.canStandAside[visit]) return false;
    const wanted = wantedAt(train, train.path.visits[visit].entryStep, lag);
    for (const track of train.trackChoices[visit]) {
      const fits = track.length >= train.path.vehicle.length && this.trackFreeAt(track) <= wanted;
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
    const isMissing = train.isOverdue && !train.run.formedBy;
    return train.lagAt(now) + (isMissing ? Math.max(0, now - plannedAt(train.run, 0)) : train.overrunAt(now));
  }

  private follow(train: TrainView, visit: number): number {
    const { index } = train.run;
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
    const { visits } = train.path;
    const { formedBy } = train.run;
    let lag = this.readyLag(train);
    const standsUntil = this.standsUntil(train);
    if (standsUntil > traffic.now) lag = Math.max(lag, train.lagAt(standsUntil));
    for (let next = traffic.nextExit(train); next <= visit; next++) {
      const { entryStep, exitStep, outbound } = visits[next];
      if (next > 0 || !formedBy) lag = lagAfter(train, entryStep, lag, this.waitToEnter(train, next, lag));
      if (!outbound) break;
      lag = this.lagAfterConnections(train, next, lag);
      lag = lagAfter(train, exitStep, lag, this.waitToLeave(train, next, lag));
    }
    return lag;
  }

  private waitToLeave(train: TrainView, visit: number, lag: number): number {
    const { traffic } = this;
    const wanted = sectionWantedAt(train, visit, lag);
    const { lock } = this.lineTrackOf(train, visit, wanted);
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
    if (visit < train.path.visits.length - 1 && (visit === 0 || traffic.hasEntered(train, visit)))
      return sectionWantedAt(train, visit, this.follow(train, visit));
    return traffic.heldUntil(train) + this.presentLag(train) - train.lagAt(traffic.now);
  }
}

function lagToLeaveAt(train: TrainView, visit: number, lag: number, time: number): number {
  const { visits, timings, minimum } = train.path;
  const { departureNode } = timings[visits[visit].timing];
  return time > train.predict(departureNode, lag) ? time - minimum[departureNode] : lag;
}
