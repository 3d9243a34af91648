import { TrackFact, VisitFact } from '../../plan/card.js';
import { feedersOf } from '../../plan/model.js';
import { NO_RESOURCE } from '../../signalling/steps.js';
import type { Forecast } from '../forecast.js';
import { goSameWay, lagAfter, waitBehind, weightedLoss } from '../headways.js';
import type { TrafficView, TrainView } from '../view.js';

// A light model of a few trains, station by station, in which moves can be made and taken back. It knows line tracks,
// blocks and station tracks, but no throats or intervals. Every other train keeps what it has for as long as forecast.

/** A train on a line track. Until it is let into the next station, its lag may yet grow. */
interface Passage {
  train: TrainView;
  visit: number;
  lag: number;
  isSettled: boolean;
}

/** A train in the model. Its moves are numbered: twice the visit to enter a station, and one more to leave it. */
export class Player {
  move = 0;
  lag = 0.5;
  /** When it will ask for that move. */
  asksAt = 0.5;
  passage: Passage | undefined = undefined;
  track = NO_RESOURCE;
  /** The line track that it takes after each visit, from `firstVisit` on. */
  readonly locks: number[] = [];
  readonly firstVisit: number;

  constructor(
    readonly train: TrainView,
    move: number,
    lag: number,
    /** It leaves the model with its entry here. */
    readonly lastVisit: number,
  ) {
    this.firstVisit = move >> 1;
    this.prepare(move, lag);
  }

  get isDone(): boolean {
    return this.move > 2 * this.lastVisit;
  }

  lockAfter(visit: number): number {
    return this.locks[visit - this.firstVisit];
  }

  get step(): number {
    return this.train.card.entryStep(this.move >> 1) + (this.move & 1);
  }

  prepare(move: number, lag: number): void {
    this.move = move;
    this.lag = lag;
    if (!this.isDone) this.asksAt = this.train.wantedAt(this.step, lag);
  }
}

/** What goes on from a move. `cost` is all that has been lost so far. */
export interface Sequel {
  search(cost: number): void;
}

export class Rehearsal {
  /** By resource: the last train on a line track, and when a station track is free. Valid where `round` is in `knownIn`. */
  private readonly lastOn: (Passage | undefined)[];
  private readonly freeAt: Float64Array;
  private readonly knownIn: Float64Array;
  private round = 0;
  /** The track that was last found for an entry, as a place in the train's card; −1 if it needs none. */
  private found = -1;

  constructor(
    private readonly traffic: TrafficView,
    private readonly forecast: Forecast,
  ) {
    this.lastOn = Array.from({ length: traffic.resourceCount }, () => undefined);
    this.freeAt = new Float64Array(traffic.resourceCount);
    this.knownIn = new Float64Array(traffic.resourceCount);
  }

  /** Gives the players the tracks that their trains have now. */
  begin(players: Player[]): void {
    const { traffic } = this;
    this.round++;
    for (const player of players) {
      const { train, lag } = player;
      const visit = player.move >> 1;
      if (visit !== traffic.nextExit(train)) continue;
      const track = train.trackAt(visit);
      if (track !== NO_RESOURCE && traffic.holderOf(track) === train) {
        player.track = track;
        this.setFreeAt(track, Infinity);
      }
      if (visit === 0 || traffic.hasEntered(train, visit)) continue;
      const lock = train.lockAfter(visit - 1);
      if (traffic.holderOf(lock) !== train) continue;
      this.knownIn[lock] = this.round;
      player.passage = this.lastOn[lock] = { train, visit: visit - 1, lag, isSettled: false };
    }
  }

  /** How long the player must wait for its next move, as things stand; Infinity if another must move first. */
  waitOf(player: Player): number {
    return Math.max(0, player.move & 1 ? this.waitToLeave(player) : this.waitToEnter(player, player.asksAt));
  }

  /** Makes the player's next move after `wait`, goes on with what that adds to the `cost`, and takes the move back. */
  play(player: Player, wait: number, cost: number, sequel: Sequel): void {
    const { train, move, lag, asksAt, passage, track } = player;
    const passageLag = passage ? passage.lag : 0;
    const total = cost + weightedLoss(train, move >> 1, lag, wait);
    player.lag = lagAfter(train, player.step, lag, wait);
    if (move & 1) this.leave(player, total, sequel);
    else this.enter(player, wait > 0 ? train.wantedAt(player.step, player.lag) : asksAt, total, sequel);
    player.move = move;
    player.lag = lag;
    player.asksAt = asksAt;
    player.passage = passage;
    player.track = track;
    if (passage) {
      passage.lag = passageLag;
      passage.isSettled = false;
    }
  }

  private leave(player: Player, cost: number, sequel: Sequel): void {
    const { train, move, lag, track } = player;
    const visit = move >> 1;
    const lock = player.lockAfter(visit);
    const before = this.lastOnLine(lock);
    leaveLine(player);
    player.passage = this.lastOn[lock] = { train, visit, lag, isSettled: false };
    player.track = NO_RESOURCE;
    player.prepare(move + 1, lag);
    if (track !== NO_RESOURCE) this.freeAt[track] = train.freedAt(train.card.entryStep(visit), lag);
    sequel.search(cost);
    if (track !== NO_RESOURCE) this.freeAt[track] = Infinity;
    this.lastOn[lock] = before;
  }

  private enter(player: Player, wanted: number, cost: number, sequel: Sequel): void {
    const { train, move, lag } = player;
    const { card } = train;
    const visit = move >> 1;
    const isLast = visit === player.lastVisit;
    this.waitToEnter(player, wanted);
    const { found } = this;
    // A train that cannot stand in the station stays on the line until it may go on.
    if (
      isLast ||
      (found >= 0 && card.facts[found + TrackFact.Fits] && card.facts[card.visitAt(visit) + VisitFact.CanBeHeld])
    )
      leaveLine(player);
    if (found < 0) {
      player.prepare(move + 1, lag);
      sequel.search(cost);
      return;
    }
    const track = card.facts[found];
    const before = this.freeAt[track];
    this.freeAt[track] = isLast ? this.lastTrackFreeAt(player) : Infinity;
    player.track = track;
    player.prepare(move + 1, train.hasConnections ? this.forecast.lagAfterConnections(train, visit, lag) : lag);
    sequel.search(cost);
    this.freeAt[track] = before;
  }

  /** A set that turns keeps its track until it leaves again. */
  private lastTrackFreeAt({ train, lastVisit, lag }: Player): number {
    const endsAt = train.freedAt(train.card.entryStep(lastVisit), lag);
    if (lastVisit < train.card.visitCount - 1 || !train.run.forms) return endsAt;
    let freeAt = endsAt;
    for (const run of train.run.forms.departing) {
      freeAt = Math.max(freeAt, this.traffic.trains[run.index].freedAt(0, -Infinity));
      for (const { minimum } of feedersOf(run)) freeAt = Math.max(freeAt, endsAt + minimum);
    }
    return freeAt;
  }

  private waitToLeave(player: Player): number {
    const { train, lag } = player;
    const visit = player.move >> 1;
    const lock = player.lockAfter(visit);
    const reopensAt = this.traffic.reopensAt(lock);
    const closure = reopensAt > -Infinity ? reopensAt - player.asksAt : 0;
    const before = this.lastOnLine(lock);
    if (!before || before.train === train) return closure;
    if (!before.isSettled) {
      const hasBlocks = train.card.lastBlockStep(visit) > train.card.exitStep(visit);
      if (!hasBlocks || !goSameWay(before.train, before.visit, train, visit)) return Infinity;
    }
    return Math.max(closure, waitBehind(before.train, before.visit, before.lag, train, visit, lag));
  }

  private waitToEnter({ train, move }: Player, wanted: number): number {
    const { card } = train;
    const visit = move >> 1;
    this.found = -1;
    // A formed train takes over its track.
    if (card.plannedTrack(visit) === NO_RESOURCE || (visit === 0 && train.isFormed)) return 0;
    let wait = Infinity;
    for (let at = card.firstTrack(visit); at < card.endOfTracks(visit) && wait > 0; at += TrackFact.Size) {
      const until = this.trackFreeAt(card.facts[at]) - wanted;
      if (until >= wait) continue;
      wait = until;
      this.found = at;
    }
    return wait;
  }

  private lastOnLine(lock: number): Passage | undefined {
    if (this.knownIn[lock] === this.round) return this.lastOn[lock];
    const train = this.traffic.holderOf(lock);
    this.knownIn[lock] = this.round;
    this.lastOn[lock] = train && {
      train,
      visit: this.traffic.holdingVisit(lock),
      lag: this.forecast.presentLag(train),
      isSettled: true,
    };
    return this.lastOn[lock];
  }

  private trackFreeAt(track: number): number {
    if (this.knownIn[track] !== this.round) this.setFreeAt(track, this.forecast.trackFreeAt(track));
    return this.freeAt[track];
  }

  private setFreeAt(resource: number, time: number): void {
    this.knownIn[resource] = this.round;
    this.freeAt[resource] = time;
  }
}

function leaveLine(player: Player): void {
  if (!player.passage) return;
  player.passage.lag = player.lag;
  player.passage.isSettled = true;
  player.passage = undefined;
}
