import type { TrainView } from '../../dispatch/view.js';
import { last } from '../../model/collections.js';
import type { Card } from '../../plan/card.js';
import type { Cards } from '../../plan/cards.js';
import type { Chances, Model } from '../../plan/model.js';
import type { OptionalStop, OptionalStops } from '../../plan/path/optional-stops.js';
import type { LineTrack, Track } from '../../railway/layout.js';
import { NODE_TOLERANCE, type Path, speedSquaredAt } from '../../signalling/path.js';
import { NO_RESOURCE, plannedTracks } from '../../signalling/steps.js';
import type { CauseKind } from '../outcome.js';
import { Progress } from './progress.js';
import { Surprises } from './surprises.js';

/** Empty, but made as a list of objects, so that the JavaScript engine sees one kind of list in its place. */
const NONE = [{}].slice(1) as unknown as readonly never[];

export const enum Phase {
  /** It has not entered yet. */
  Expected,
  /** Its vehicle has not come in, or is late, and the dispatcher does not know when it will start. */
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
  /** What the timetable lacks beyond its path's shortfall. */
  lacking: number;
  /** The ledger's open entry, and what has been lost on it. */
  account: number;
  loss: number;
}

/** A train in one replication. Apart from `Waiting` and `Books`, only its own methods change it. */
export type TrainState = Readonly<RunningTrain>;

export class RunningTrain extends Progress implements TrainView, Waiting, Books {
  readonly index: number;
  phase = Phase.Expected;
  /** The first step that it has no authority for, and the next mark. */
  step = 0;
  mark = 0;
  /** The last visit whose steps may lead over other tracks than its card has. */
  leavesPlanUntil = -1;

  // What is read at every signal is kept here, so that its run need not be fetched.
  readonly priority: number = 0.5;
  /** Whether it has chances of delay after its entry. */
  readonly meetsDelays: boolean;
  readonly hasConnections: boolean;
  readonly isFormed: boolean;
  readonly optionalStops: OptionalStops | undefined;
  readonly holds: Map<number, number> | undefined;

  refused = false;
  askedAt = 0.5;
  waitsFor: TrainState | undefined = undefined;
  yielding = false;
  /** Those that wait for it. */
  readonly waiters: TrainState[] = [];

  /** Those of all trains, by timing: arrival and departure. */
  private readonly passings: Float64Array;
  private readonly firstPassing: number;
  /** An interval keeps it from reaching this timing before this time. */
  barredTiming = -1;
  barredUntil = 0.5;
  /** While it is known to be late, but not how late: how long before it enters it will be announced. Else 0. */
  private noticeOwed = 0.5;
  private isUnannounced = false;
  /** Undefined if it can meet none. */
  readonly surprises: Surprises | undefined;
  /** A disruption holds it at this visit until this time. */
  heldVisit = -1;
  heldUntil = 0.5;
  /** It may have asked for its exit route, but does not start before this time: for this feeder, or for a disruption. */
  startsAt = 0.5;
  startsAfter: TrainState | undefined = undefined;

  account = -1;
  primary = 0.5;
  knockOn = 0.5;
  lacking = 0.5;
  loss = 0.5;
  /** Whom its wait is charged to. */
  readonly waitCharge: Charge = { cause: undefined, kind: 'conflict', way: 0 };
  restrictions: readonly Restriction[] = NONE;
  /** The train for which it last left its planned track or line track; none if a closure made it. */
  divertedBy: TrainState | undefined = undefined;
  /** Whether a climb brought it down to a crawl. */
  crawled = false;

  /** By visit: the station tracks that it may use, the best first; and the tracks that it has taken, or else would. */
  trackChoices: readonly Track[][];
  readonly tracks: readonly (Track | undefined)[];
  readonly lineTracks: readonly (LineTrack | undefined)[];
  /** How many of its optional stops are settled, and those that its path leaves out. */
  stopsChosen = 0;
  passed: readonly OptionalStop[] = NONE;
  readonly chances: Chances;

  constructor(
    { runs, chances, holds }: Model,
    index: number,
    card: Card,
    passings: Float64Array,
    firstPassing: number,
  ) {
    super(runs[index], card);
    const { run } = this;
    this.index = index;
    this.chances = chances[index];
    this.holds = holds[index];
    this.priority = run.category.priority;
    this.meetsDelays = (this.chances.dwell ?? this.chances.running ?? this.chances.legs) !== undefined;
    this.hasConnections = run.connections.length > 0;
    this.isFormed = run.formedBy !== undefined;
    this.optionalStops = run.optionalStops;
    this.passings = passings;
    this.firstPassing = firstPassing;
    this.surprises = this.meetsDelays || this.holds ? new Surprises() : undefined;
    this.trackChoices = run.tracks;
    ({ tracks: this.tracks, lineTracks: this.lineTracks } = plannedTracks(run));
  }

  /** `formedBy` is the train whose vehicle it needs. Nobody gives way to it until that has come in. */
  reset(formedBy: TrainState | undefined): void {
    this.restart();
    if (this.leavesPlanUntil >= 0) this.returnToPlan();
    this.phase = formedBy ? Phase.Overdue : Phase.Expected;
    this.stopsChosen = this.step = this.mark = 0;
    this.passed = this.restrictions = NONE;
    if (this.waiters.length > 0) this.waiters.length = 0;
    this.barredTiming = this.account = this.heldVisit = -1;
    this.primary = this.knockOn = this.lacking = this.loss = this.noticeOwed = 0;
    this.surprises?.clear();
    this.crawled = this.refused = this.yielding = this.isUnannounced = false;
    this.divertedBy = undefined;
    this.waitsFor = formedBy;
    this.heldUntil = this.startsAt = -Infinity;
  }

  private returnToPlan(): void {
    const { tracks, lineTracks } = this.run;
    this.trackChoices = tracks;
    for (let visit = 0; visit < tracks.length && visit <= this.leavesPlanUntil; visit++) {
      (this.tracks as Track[])[visit] = tracks[visit].at(0) as Track;
      (this.lineTracks as LineTrack[])[visit] = lineTracks[visit].at(0) as LineTrack;
    }
    this.leavesPlanUntil = -1;
  }

  get isOverdue(): boolean {
    return this.phase === Phase.Overdue || this.isUnannounced;
  }

  /** Of a delay that is not over, all that is known is how long it has lasted. */
  lagAt(now: number): number {
    const soonest = Math.max(now + this.noticeOwed, this.heldUntil);
    const lag = this.lag + Math.max(this.surprises ? -this.surprises.unseenAt(now) : 0, soonest - this.time);
    return this.node < this.firstDeparture ? Math.max(lag, this.leastLagToStart) : lag;
  }

  overrunAt(now: number): number {
    return this.surprises ? this.surprises.runningFor(now) : 0;
  }

  /** A settled arrival, and a departure that has been made. */
  arrivedAt(timing: number): number {
    return this.passings[this.firstPassing + 2 * timing];
  }

  departedAt(timing: number): number {
    return this.passings[this.firstPassing + 2 * timing + 1];
  }

  get endedAt(): number {
    return this.arrivedAt(this.timingCount - 1);
  }

  /** Its arrival at a station (for a pass, at the exit signal): settled if it is, and else predicted. */
  arrivalAt(visit: number, now: number): number {
    return this.arrivalAtTiming(this.path.visits[visit].timing, now);
  }

  arrivalAtTiming(timing: number, now: number): number {
    return timing < this.arrivalsKnown
      ? this.arrivedAt(timing)
      : this.predict(this.path.timings[timing].arrivalNode, this.lagAt(now));
  }

  hasArrival(visit: number): boolean {
    return this.path.visits[visit].timing < this.arrivalsKnown;
  }

  trackAt(visit: number): number {
    if (visit <= this.leavesPlanUntil) return this.tracks[visit]?.resource ?? NO_RESOURCE;
    return this.card.plannedTrack(visit);
  }

  lockAfter(visit: number): number {
    if (visit <= this.leavesPlanUntil) return (this.lineTracks[visit] as LineTrack).lock;
    return this.card.plannedLock(visit);
  }

  enterPhase(phase: Phase): void {
    this.phase = phase;
  }

  /** It has not been announced in time, so it enters no sooner than `notice` from any moment on. */
  fallOverdue(notice: number): void {
    this.isUnannounced = true;
    this.noticeOwed = notice;
  }

  announce(delay: number): void {
    this.isUnannounced = false;
    this.noticeOwed = 0;
    this.enterLate(delay);
  }

  /** The two paths must be alike where the train is. What the new one saves counts as recovered. */
  changePath(card: Card, tracks: Track[][], passed: readonly OptionalStop[], node: number, lag: number): void {
    const { path } = card;
    const endOn = ({ minimum, timings }: Path, lag: number): number => lag + minimum[last(timings).arrivalNode];
    this.slackUsed += endOn(path, lag) - endOn(this.path, this.lag);
    // Each stop behind it that the new path has again has a mark of arrival.
    this.mark += this.passed.filter((stop) => !passed.includes(stop)).length;
    if (this.position - path.position[node] > NODE_TOLERANCE) this.onProfile = false;
    // The two profiles differ by the error of their integration.
    this.speedSquared = Math.min(this.speedSquared, speedSquaredAt(path, node, this.position));
    this.follow(card);
    this.trackChoices = tracks;
    this.leavesPlanUntil = card.visitCount;
    this.passed = passed;
    this.node = node;
    this.lag = lag;
  }

  noteStopChosen(): void {
    this.stopsChosen++;
  }

  takePlannedTrack(visit: number): void {
    if (visit <= this.leavesPlanUntil) this.takeTrack(visit, this.trackChoices[visit][0]);
  }

  takeTrack(visit: number, track: Track): void {
    if (track === this.tracks[visit]) return;
    (this.tracks as Track[])[visit] = track;
    this.leavesPlanUntil = Math.max(this.leavesPlanUntil, visit);
  }

  takePlannedLineTrack(visit: number): void {
    if (visit <= this.leavesPlanUntil) this.takeLineTrack(visit, this.run.lineTracks[visit][0]);
  }

  takeLineTrack(visit: number, lineTrack: LineTrack): void {
    if (lineTrack === this.lineTracks[visit]) return;
    (this.lineTracks as LineTrack[])[visit] = lineTrack;
    this.leavesPlanUntil = Math.max(this.leavesPlanUntil, visit + 1);
  }

  /** It may pass all signals before that of step `end`. */
  authorise(end: number): void {
    this.step = end;
    this.heldVisit = -1;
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

  divert(by: TrainState | undefined): void {
    this.divertedBy = by;
  }

  restrict(restrictions: readonly Restriction[]): void {
    this.restrictions = restrictions;
    this.onProfile = false;
  }

  noteCrawl(): void {
    this.crawled = true;
  }

  /** The mark that it now passes. */
  nextMark(): number {
    return this.mark++;
  }

  arrive(timing: number): void {
    this.passings[this.firstPassing + 2 * timing] = this.time;
    this.arrivalsKnown = timing + 1;
  }

  depart(timing: number): void {
    this.passings[this.firstPassing + 2 * timing + 1] = this.time;
  }
}

/** By run. */
export function trainsOf(model: Model, cards: Cards): RunningTrain[] {
  const passings = new Float64Array(model.runs.reduce((sum, { path }) => sum + 2 * path.timings.length, 0));
  let next = 0;
  return model.runs.map((run) => {
    const train = new RunningTrain(model, run.index, cards.of(run), passings, next);
    next += 2 * train.timingCount;
    return train;
  });
}
