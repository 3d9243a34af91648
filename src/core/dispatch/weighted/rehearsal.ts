import { feedersOf } from '../../plan/model.js';
import type { LineTrack, Track } from '../../railway/layout.js';
import type { Forecast } from '../forecast.js';
import { freedAt, goSameWay, lagAfter, sectionWantedAt, waitBehind, wantedAt, weightedLoss } from '../headways.js';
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
  passage: Passage | undefined = undefined;
  track: Track | undefined = undefined;
  /** The line track that it takes after each visit, from `firstVisit` on. */
  readonly lineTracks: LineTrack[] = [];
  readonly firstVisit: number;

  constructor(
    readonly train: TrainView,
    public move: number,
    public lag: number,
    /** It leaves the model with its entry here. */
    readonly lastVisit: number,
  ) {
    this.firstVisit = move >> 1;
  }

  get isDone(): boolean {
    return this.move > 2 * this.lastVisit;
  }

  lockAfter(visit: number): number {
    return this.lineTracks[visit - this.firstVisit].lock;
  }

  /** When it will ask for its next move. */
  get asksAt(): number {
    return wantedAt(this.train, this.step, this.lag);
  }

  get step(): number {
    return this.train.path.visits[this.move >> 1].entryStep + (this.move & 1);
  }
}

export class Rehearsal {
  /** By resource: the last train on a line track, and when a station track is free. Valid where `round` is in `knownIn`. */
  private readonly lastOn: (Passage | undefined)[];
  private readonly freeAt: Float64Array;
  private readonly knownIn: Float64Array;
  private round = 0;
  /** The track that `waitOf` found for an entry. */
  private found: Track | undefined = undefined;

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
      const track = train.tracks[visit];
      if (track && traffic.holderOf(track.resource) === train) {
        player.track = track;
        this.setFreeAt(track.resource, Infinity);
      }
      const lock = train.lineTracks[visit - 1]?.lock;
      if (lock === undefined || traffic.hasEntered(train, visit) || traffic.holderOf(lock) !== train) continue;
      this.knownIn[lock] = this.round;
      player.passage = this.lastOn[lock] = { train, visit: visit - 1, lag, isSettled: false };
    }
  }

  /** How long the player must wait for its next move, as things stand; Infinity if another must move first. */
  waitOf(player: Player): number {
    return Math.max(0, player.move & 1 ? this.waitToLeave(player) : this.waitToEnter(player));
  }

  /** Makes the player's next move after `wait`, calls `then` with what that cost, and takes the move back. */
  play(player: Player, wait: number, then: (cost: number) => void): void {
    const { train, move, lag, passage, track } = player;
    const visit = move >> 1;
    const { entryStep, exitStep } = train.path.visits[visit];
    const passageLag = passage?.lag ?? 0;
    const cost = weightedLoss(train, visit, lag, wait);
    player.lag = lagAfter(train, player.step, lag, wait);
    if (!(move & 1)) this.waitToEnter(player);
    const entered = move & 1 ? undefined : this.found;
    player.move++;

    // A train that cannot stand in the station stays on the line until it may go on.
    const leavesLine =
      move & 1 ||
      player.isDone ||
      (entered && entered.length >= train.path.vehicle.length && train.path.steps[exitStep].canWait);
    if (passage && leavesLine) {
      passage.lag = player.lag;
      passage.isSettled = true;
      player.passage = undefined;
    }
    if (move & 1) {
      const lock = player.lockAfter(visit);
      const before = this.lastOnLine(lock);
      player.passage = this.lastOn[lock] = { train, visit, lag: player.lag, isSettled: false };
      player.track = undefined;
      if (track) this.freeAt[track.resource] = freedAt(train, entryStep, player.lag);
      then(cost);
      if (track) this.freeAt[track.resource] = Infinity;
      this.lastOn[lock] = before;
    } else if (entered) {
      const before = this.freeAt[entered.resource];
      this.freeAt[entered.resource] = player.isDone ? this.lastTrackFreeAt(player) : Infinity;
      player.track = entered;
      if (train.run.connections.length > 0) player.lag = this.forecast.lagAfterConnections(train, visit, player.lag);
      then(cost);
      this.freeAt[entered.resource] = before;
    } else then(cost);

    player.move = move;
    player.lag = lag;
    player.passage = passage;
    player.track = track;
    if (passage) {
      passage.lag = passageLag;
      passage.isSettled = false;
    }
  }

  /** A set that turns keeps its track until it leaves again. */
  private lastTrackFreeAt({ train, lastVisit, lag }: Player): number {
    const { visits } = train.path;
    const endsAt = freedAt(train, visits[lastVisit].entryStep, lag);
    if (lastVisit < visits.length - 1 || !train.run.forms) return endsAt;
    let freeAt = endsAt;
    for (const run of train.run.forms.departing) {
      freeAt = Math.max(freeAt, freedAt(this.traffic.trains[run.index], 0, -Infinity));
      for (const { minimum } of feedersOf(run)) freeAt = Math.max(freeAt, endsAt + minimum);
    }
    return freeAt;
  }

  private waitToLeave(player: Player): number {
    const { train, lag } = player;
    const visit = player.move >> 1;
    const lock = player.lockAfter(visit);
    const reopensAt = this.traffic.reopensAt(lock);
    const closure = reopensAt > -Infinity ? reopensAt - sectionWantedAt(train, visit, lag) : 0;
    const before = this.lastOnLine(lock);
    if (!before || before.train === train) return closure;
    const { exitStep, lastBlockStep } = train.path.visits[visit];
    const canFollow = lastBlockStep > exitStep && goSameWay(before.train, before.visit, train, visit);
    if (!before.isSettled && !canFollow) return Infinity;
    return Math.max(closure, waitBehind(before.train, before.visit, before.lag, train, visit, lag));
  }

  private waitToEnter({ train, move, lag }: Player): number {
    const visit = move >> 1;
    const tracks = train.trackChoices[visit];
    this.found = undefined;
    // A formed train takes over its track.
    if (tracks.length === 0 || (visit === 0 && train.run.formedBy)) return 0;
    const wanted = wantedAt(train, train.path.visits[visit].entryStep, lag);
    let wait = Infinity;
    for (let index = 0; index < tracks.length && wait > 0; index++) {
      const until = this.trackFreeAt(tracks[index]) - wanted;
      if (until >= wait) continue;
      wait = until;
      this.found = tracks[index];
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

  private trackFreeAt(track: Track): number {
    if (this.knownIn[track.resource] !== this.round) this.setFreeAt(track.resource, this.forecast.trackFreeAt(track));
    return this.freeAt[track.resource];
  }

  private setFreeAt(resource: number, time: number): void {
    this.knownIn[resource] = this.round;
    this.freeAt[resource] = time;
  }
}
