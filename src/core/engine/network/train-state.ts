import type { TrainView } from '../../dispatch/view.js';
import type { Chances, TrainRun } from '../../plan/model.js';
import type { LineTrack, Track } from '../../railway/layout.js';
import type { Path } from '../../signalling/path.js';
import type { CauseKind } from '../outcome.js';

export enum Phase {
  /** Its time to enter has not come, so the dispatcher expects it on time. */
  Expected,
  /** It is late to enter, and the dispatcher does not know by how much. */
  Overdue,
  Running,
  Finished,
}

/** Whom a loss of time is put down to. Without a cause it is primary delay. */
export interface Charge {
  cause: TrainState | undefined;
  kind: CauseKind;
  /** The way to which it counts. */
  way: number;
}

/** A speed limit that the path's profile does not know of, for the head from `from` to `to`. */
export interface Restriction extends Charge {
  from: number;
  to: number;
  speedSquared: number;
}

/** The part of a train's state that the agenda writes. */
export interface Waiting {
  /** Whether its request has been refused, and since when it asks. */
  refused: boolean;
  askedAt: number;
  /** The train without whose move this one will not move. */
  waitsFor: TrainState | undefined;
  /** Whether that wait is the dispatcher's choice, and can be called off. */
  yielding: boolean;
}

/** The part that the ledger writes. */
export interface Books {
  primary: number;
  knockOn: number;
  /** The ledger's open entry, and what has been lost on it. */
  account: number;
  loss: number;
}

/** A train in one replication. Apart from `Waiting` and `Books`, only its own methods change it. */
export type TrainState = Readonly<RunningTrain>;

/**
 * Once a signal is cleared, the train is moved on at once to where it must brake for the next, so its `time` is usually
 * ahead of the simulation's.
 */
export class RunningTrain implements TrainView, Waiting, Books {
  // Fields start at 0.5 so that the JavaScript engine stores them as floating point from the first; `reset` sets them.
  readonly path: Path;
  readonly priority: number;
  /** Whether it has chances of delay after its entry. */
  readonly meetsDelays: boolean;
  readonly canStandAside: boolean[];
  phase = Phase.Expected;

  /** The first step that it has no authority for, and the next mark. */
  step = 0;
  mark = 0;
  /** The last node that the head has reached. */
  node = 0;
  position = 0.5;
  speedSquared = 0.5;
  time = 0.5;
  /** Its time less the path's minimum time there. It grows with every loss, and with waiting for the timetable. */
  lag = 0.5;
  /** Whether it runs the path's own profile, for which look-ups do. */
  onProfile = true;
  restrictions: readonly Restriction[] = [];
  /** An interval keeps it from reaching this timing before this time. */
  barredTiming = -1;
  barredUntil = 0.5;

  /** By visit, for those that it has authority for. */
  readonly tracks: readonly (Track | undefined)[];
  readonly lineTracks: readonly (LineTrack | undefined)[];
  /** By timing. The first `arrivalsKnown` arrivals are settled. */
  readonly arrivals: Float64Array;
  readonly departures: Float64Array;
  arrivalsKnown = 0;

  entryDelay = 0.5;
  /** Primary delay within its latest advance, which the clock has not seen yet. */
  unforeseen = 0.5;
  /** Time spent keeping to the timetable instead of running ahead of it. */
  slackUsed = 0.5;
  /** Whether a climb brought it down to a crawl. */
  crawled = false;

  /** A disruption holds it at this visit until this time. */
  heldVisit = -1;
  heldUntil = 0.5;
  /** It may have asked for its exit route, but does not start before this time: for this feeder, or for a disruption. */
  startsAt = 0.5;
  startsAfter: TrainState | undefined = undefined;

  primary = 0.5;
  knockOn = 0.5;
  account = -1;
  loss = 0.5;

  refused = false;
  askedAt = 0.5;
  waitsFor: TrainState | undefined = undefined;
  yielding = false;
  /** Whom its wait is charged to, and those that wait for it. */
  readonly waitCharge: Charge = { cause: undefined, kind: 'conflict', way: 0 };
  readonly waiters: TrainState[] = [];

  constructor(
    readonly run: TrainRun,
    readonly chances: Chances,
    readonly holds: Map<number, number> | undefined,
  ) {
    const { path } = run;
    this.path = path;
    this.priority = run.category.priority;
    this.meetsDelays = chances.dwell !== undefined || chances.running !== undefined;
    this.canStandAside = run.tracks.map(
      (tracks, visit) =>
        path.visits[visit].station.tracks.length > 1 && tracks.some(({ length }) => length >= path.vehicle.length),
    );
    this.tracks = run.tracks.map((tracks) => tracks[0]);
    this.lineTracks = run.lineTracks.map((lineTracks) => lineTracks[0]);
    this.arrivals = new Float64Array(path.timings.length);
    this.departures = new Float64Array(path.timings.length);
  }

  /** `formedBy` is the train whose vehicle it needs. Nobody gives way to it until that has come in. */
  reset(formedBy: TrainState | undefined): void {
    const { path } = this;
    this.phase = formedBy ? Phase.Overdue : Phase.Expected;
    this.step = this.mark = this.arrivalsKnown = 0;
    this.node = path.steps[0].brakeNode;
    this.position = path.position[this.node];
    this.speedSquared = path.speedSquared[this.node];
    this.time = this.run.offset + path.planned[this.node];
    this.lag = this.time - path.minimum[this.node];
    this.onProfile = true;
    if (this.restrictions.length > 0) this.restrictions = [];
    if (this.waiters.length > 0) this.waiters.length = 0;
    this.barredTiming = this.account = this.heldVisit = -1;
    this.entryDelay = this.primary = this.knockOn = this.slackUsed = this.loss = 0;
    this.unforeseen = 0;
    this.crawled = this.refused = this.yielding = false;
    this.waitsFor = formedBy;
    this.heldUntil = this.startsAt = -Infinity;
  }

  get isOverdue(): boolean {
    return this.phase === Phase.Overdue;
  }

  /** Its run ends with its last arrival, though it may still have to pull clear. */
  get hasEnded(): boolean {
    return this.arrivalsKnown === this.arrivals.length;
  }

  /** How late it is where it is. */
  get delay(): number {
    return Math.max(0, this.lag + this.path.minimum[this.node] - this.run.offset - this.path.planned[this.node]);
  }

  /** Of a delay that is not over, all that is known is that the train has not come yet. */
  lagAt(now: number): number {
    const unknown = this.phase === Phase.Overdue ? this.entryDelay : this.unforeseen;
    return this.lag + Math.max(-unknown, now - this.time, this.heldUntil - this.time);
  }

  predict(node: number, lag: number): number {
    return Math.max(this.run.offset + this.path.planned[node], lag + this.path.minimum[node]);
  }

  /** Its arrival at a station (for a pass, at the exit signal): settled if it is, and else predicted. */
  arrivalAt(visit: number, now: number): number {
    const { timing } = this.path.visits[visit];
    return timing < this.arrivalsKnown
      ? this.arrivals[timing]
      : this.predict(this.path.timings[timing].arrivalNode, this.lagAt(now));
  }

  hasArrival(visit: number): boolean {
    return this.path.visits[visit].timing < this.arrivalsKnown;
  }

  enterPhase(phase: Phase): void {
    this.phase = phase;
  }

  delayEntry(delay: number): void {
    this.entryDelay = delay;
    this.postpone(delay);
    if (delay > 0) this.phase = Phase.Overdue;
  }

  /** Makes it later where it is. The ledger keeps the account of that. */
  postpone(time: number): void {
    this.lag += time;
    this.time += time;
  }

  postponeUnforeseen(time: number): void {
    this.postpone(time);
    this.unforeseen += time;
  }

  takeTrack(visit: number, track: Track): void {
    (this.tracks as Track[])[visit] = track;
  }

  takeLineTrack(visit: number, lineTrack: LineTrack): void {
    (this.lineTracks as LineTrack[])[visit] = lineTrack;
  }

  /** It may pass all signals before that of step `end`. */
  authorise(end: number): void {
    this.step = end;
    this.heldVisit = -1;
    this.unforeseen = 0;
  }

  /** `visit` is −1 while it still moves, and the time is an estimate. */
  holdUntil(time: number, visit: number): void {
    this.heldUntil = time;
    this.heldVisit = visit;
  }

  startNoSoonerThan(time: number, feeder: TrainState | undefined): void {
    if (time <= this.startsAt) return;
    this.startsAt = time;
    this.startsAfter = feeder;
  }

  bar(timing: number, until: number): void {
    this.barredUntil = this.barredTiming === timing ? Math.max(this.barredUntil, until) : until;
    this.barredTiming = timing;
  }

  restrict(restrictions: readonly Restriction[]): void {
    this.restrictions = restrictions;
    this.onProfile = false;
  }

  followProfile(follows: boolean): void {
    this.onProfile = follows;
  }

  noteCrawl(): void {
    this.crawled = true;
  }

  /** `due` is the path's minimum time there, and `loss` what the move took beyond that. */
  moveTo(node: number, position: number, speedSquared: number, due: number, loss: number): void {
    this.node = node;
    this.position = position;
    this.speedSquared = speedSquared;
    this.lag += loss;
    this.time = this.lag + due;
    // A train that is ahead of its timetable has in truth been running more slowly.
    const early = this.run.offset + this.path.planned[node] - this.path.minimum[node] - this.lag;
    if (early <= 0) return;
    this.postpone(early);
    this.slackUsed += early;
  }

  /** The mark that it now passes. */
  nextMark(): number {
    return this.mark++;
  }

  arrive(timing: number): void {
    this.arrivals[timing] = this.time;
    this.arrivalsKnown = timing + 1;
  }

  depart(timing: number): void {
    this.departures[timing] = this.time;
  }
}
