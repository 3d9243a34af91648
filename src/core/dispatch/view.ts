import type { Model, TrainRun, Use } from '../plan/model.js';
import type { LineTrack, Track } from '../railway/layout.js';
import type { Path } from '../signalling/path.js';

// All that a dispatch rule may know. Nothing here changes the simulation, and nothing tells of a delay still to come.

export interface TrainView {
  readonly run: TrainRun;
  readonly path: Path;
  readonly priority: number;
  /** The first step that it has no authority for. */
  readonly step: number;
  /** By visit, for those that it has authority for. */
  readonly tracks: readonly (Track | undefined)[];
  /** By visit: whether it can stand there while another train gets by. */
  readonly canStandAside: readonly boolean[];
  /** It is late to enter, by nobody knows how much. */
  readonly isOverdue: boolean;
  /** Its time less the path's minimum time, if it can go on now. */
  lagAt(now: number): number;
  /** When it will reach a node, going on with this lag and meeting nothing. */
  predict(node: number, lag: number): number;
  /** When it will need the signal of a step: later if it is on time, as it then runs more slowly. */
  neededAt(step: number, lag: number): number;
  /** How far ahead of its timetable it will be at a node. So much it can wait without loss. */
  timeInHand(node: number, lag: number): number;
  /** How long it has now been kept by a primary delay of unknown length; 0 if by none. */
  overrunAt(now: number): number;
}

export interface TrafficView {
  readonly model: Model;
  readonly now: number;
  /** By run. */
  readonly trains: readonly TrainView[];
  /** The last train to take a resource, and at which of its visits. */
  holderOf(resource: number): TrainView | undefined;
  holdingVisit(resource: number): number;
  /** When it is free; Infinity while that is unknown. */
  freeAt(resource: number): number;
  /** Where in `model.uses[way]` the first use stands that has not happened yet. */
  firstOpenUse(way: number): number;
  isOpen(use: Use): boolean;
  /** Whether the run will ask for this line track: as planned, or because its own is closed. */
  wants(use: Use, lineTrack: LineTrack): boolean;
  /** Whether `rival` can be expected to move while `train` stands. */
  canWaitFor(train: TrainView, rival: TrainView): boolean;
}
