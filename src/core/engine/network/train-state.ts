import type { Chances, TrainRun } from '../../plan/model.js';
import type { LineTrack, Track } from '../../railway/layout.js';
import type { Path } from '../../railway/path.js';
import type { Charge } from './ledger.js';

export enum Phase {
  /** Its time to enter has not come, so the dispatcher expects it on time. */
  Expected,
  /** It is late to enter, and the dispatcher does not know by how much. */
  Overdue,
  Running,
  Finished,
}

/** A speed limit that the path's profile does not know of, for the head from `from` to `to`. */
export interface Restriction extends Charge {
  from: number;
  to: number;
  speedSquared: number;
}

/**
 * A train in one replication. Once a signal is cleared, the train is moved on at once to where it must brake for the
 * next, so its `time` is usually ahead of the simulation's.
 */
export class TrainState {
  // Fields start at 0.5 so that the JavaScript engine stores them as floating point from the first; `reset` sets them.
  readonly path: Path;
  readonly priority: number;
  /** Whether it has chances of delay after its entry. */
  readonly meetsDelays: boolean;
  /** By visit: whether it can stand there while another train gets by. */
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
  restrictions: Restriction[] = [];
  /** An interval keeps it from reaching this timing before this time. */
  barredTiming = -1;
  barredUntil = 0.5;

  /** By visit, for those that it has authority for. */
  readonly tracks: (Track | undefined)[];
  readonly lineTracks: (LineTrack | undefined)[];
  /** By timing. The first `arrivalsKnown` arrivals are settled. */
  readonly arrivals: Float64Array;
  readonly departures: Float64Array;
  arrivalsKnown = 0;

  entryDelay = 0.5;
  primary = 0.5;
  /** Primary delay within its latest advance, which the clock has not seen yet. */
  unforeseen = 0.5;
  knockOn = 0.5;
  /** Time spent keeping to the timetable instead of running ahead of it. */
  slackUsed = 0.5;
  /** The ledger's open entry, and what has been lost on it. */
  account = -1;
  loss = 0.5;
  /** Whether a climb brought it down to a crawl. */
  crawled = false;

  /** Whether its request has been refused, since when it asks, and whom the wait is charged to. */
  refused = false;
  askedAt = 0.5;
  readonly waitCharge: Charge = { cause: undefined, kind: 'conflict', way: 0 };
  /** The train without whose move this one will not move. */
  waitsFor: TrainState | undefined = undefined;
  /** Whether that wait is the dispatcher's choice, and can be called off. */
  yielding = false;
  readonly waiters: TrainState[] = [];
  /** A disruption holds it at this visit until this time. */
  heldVisit = -1;
  heldUntil = 0.5;
  /** It may have asked for its exit route, but does not start before this time: for this feeder, or for a disruption. */
  startsAt = 0.5;
  startsAfter: TrainState | undefined = undefined;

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

  reset(): void {
    const { path } = this;
    this.phase = Phase.Expected;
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
    this.waitsFor = undefined;
    this.heldUntil = this.startsAt = -Infinity;
  }

  /** Its lag if it can go on now. Of a delay that is not over, all that is known is that the train has not come yet. */
  lagAt(now: number): number {
    const unknown = this.phase === Phase.Overdue ? this.entryDelay : this.unforeseen;
    return this.lag + Math.max(-unknown, now - this.time, this.heldUntil - this.time);
  }

  /** When it will reach a node, going on with this lag and meeting nothing. */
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

  /** How late it is where it is. */
  get delay(): number {
    return Math.max(0, this.lag + this.path.minimum[this.node] - this.run.offset - this.path.planned[this.node]);
  }
}
