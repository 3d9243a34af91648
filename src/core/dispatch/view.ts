import type { Card } from '../plan/card.js';
import type { TrainRun } from '../plan/model.js';
import type { Path } from '../signalling/path.js';
import type { UsedTracks } from '../signalling/steps.js';
import type { Uses } from './uses.js';

// All that a dispatch rule may know. Nothing here changes the simulation, and nothing tells of a delay still to come.
// The engine moves trains ahead of the clock, so where a train is on the line and when a track will be free are not here.

/** Station tracks are named by their resources, line tracks by their locks, and ways by their indices. */
export interface TrainView extends UsedTracks {
  readonly run: TrainRun;
  /** Its run's. */
  readonly index: number;
  readonly priority: number;
  readonly isFormed: boolean;
  readonly hasConnections: boolean;
  readonly card: Card;
  readonly path: Path;
  /** For the visits that it has authority for. */
  trackAt(visit: number): number;
  lockAfter(visit: number): number;
  /** It is late to enter, by nobody knows how much. */
  readonly isOverdue: boolean;
  /** Its time less the path's minimum time, if it can go on now. */
  lagAt(now: number): number;
  /** When it is, or will be, at a station: for a pass, at the exit signal. */
  arrivalAt(visit: number, now: number): number;
  /** When it will reach a node, going on with this lag and meeting nothing. */
  predict(node: number, lag: number): number;
  /** The same for a spot of its card. */
  predictAt(spot: number, lag: number): number;
  /** When it will ask for the signal of a step: later if it is on time, as it then runs more slowly. */
  wantedAt(step: number, lag: number): number;
  /** When the block or station track of a step will be free behind it. */
  freedAt(step: number, lag: number): number;
  /** When its timetable has it ask for a step. */
  plannedRequest(step: number): number;
  /** How far ahead of its timetable it will be at a node. So much it can wait without loss. */
  timeInHand(node: number, lag: number): number;
  /** How long it has now been kept by a primary delay of unknown length; 0 if by none. */
  overrunAt(now: number): number;
}

/** Advice to wait for a rival. The dispatcher is asked again when the rival moves, and at `reviewAt` if it does not. */
export interface Yield {
  readonly rival: TrainView;
  readonly reviewAt: number;
  /** When the rival was expected to be out of the way, as the advice was first given. */
  readonly expectedAt: number;
}

/** What keeps a train whose request was refused. Any one of these that goes may let it move. */
export interface Wait {
  /** When a closure or a hold ends. */
  readonly reopensAt: number;
  /** Trains that must first get another route. */
  readonly blockers: readonly TrainView[];
  /** A train that is on its way out already. */
  readonly leaver: TrainView | undefined;
  readonly advice: Yield | undefined;
}

export interface TrafficView {
  readonly now: number;
  /** By run. */
  readonly trains: readonly TrainView[];
  readonly uses: Omit<Uses, 'reset' | 'close'>;
  readonly resourceCount: number;
  readonly hasClosures: boolean;
  isSingleTrack(way: number): boolean;
  /** Whether trains of both directions may want one track of this way's section: by plan, or as another is closed now. */
  isTwoWay(way: number): boolean;

  /** The first visit that the train has no route out of; one past its last, once it has all its routes. */
  nextExit(train: TrainView): number;
  /** Whether it has its route into a station. */
  hasEntered(train: TrainView, visit: number): boolean;
  waitOf(train: TrainView): Wait | undefined;
  /** The end of the hold that keeps it at a halt; now if none does. */
  heldUntil(train: TrainView): number;
  /** Since when other trains have kept it at the signal where it is; Infinity if they have not. */
  keptSince(train: TrainView): number;
  /** Whether `rival` can be expected to move while `train` stands. */
  canWaitFor(train: TrainView, rival: TrainView): boolean;

  /** The train that has a resource now (of several on a line track, the last), and at which of its visits. Nobody has a
   * station track that trains may share, as it may have room. */
  holderOf(resource: number): TrainView | undefined;
  /** Whether a station track is free and open. If not, it may yet be. */
  isVacant(track: number): boolean;
  holdingVisit(resource: number): number;
  /** When a station track, or the line track of a lock, reopens; −Infinity if it is open now. */
  reopensAt(resource: number): number;
}
