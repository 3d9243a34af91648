import type { Curve } from '../dynamics/curve.js';
import type { Forces } from '../dynamics/forces.js';
import { countBelow } from '../dynamics/nodes.js';
import type { Vehicle } from '../model/scenario.js';
import { clamp, POSITION_TOLERANCE, TIME_TOLERANCE } from '../model/units.js';
import type { Geometry, Spot } from '../railway/geometry.js';
import type { Route, Station, Way } from '../railway/layout.js';
import type { Sighting } from './system.js';

// A train's way worked out once, so that an unhindered train costs only look-ups. A node is an index into the arrays
// of its path.

/** Nodes may lie a few tolerances off the positions that they were made for. */
export const NODE_TOLERANCE = 10 * POSITION_TOLERANCE;

/** A spot with its nodes in the profile; they are one node for a pass. */
export interface Timing extends Omit<Spot, 'call' | 'given'> {
  /** Its place among the train's calls, if it is one. Trains may share timings, but not calls. */
  row: number | undefined;
  arrivalNode: number;
  departureNode: number;
  minimumDwell: number;
}

export const enum StepKind {
  /** From the home signal, or from outside, onto a station track. */
  Entry,
  /** From the exit signal through the throat into the first block. */
  Exit,
  Block,
}

/** A signal, and the resources from there to the next one. */
export interface Step {
  kind: StepKind;
  visit: number;
  /** Which block of the section after the visit; 0 for an exit. */
  block: number;
  /** The visit before the section that the signal belongs to; −1 for the entry into the first station. */
  sectionVisit: number;
  position: number;
  /** Where the train must have the signal, or be hindered: running flat out, and at the pace of its timetable. */
  brakeNode: number;
  pacedNode: number;
  /** A punctual train's there, and whether that is any different from running flat out. */
  pacedSpeedSquared: number;
  eases: boolean;
  /** Whether it has either of the next two. If not, the train that lacks the signal is braking for it from there on. */
  isWarned: boolean;
  caution: Curve | undefined;
  sightings: Sighting[] | undefined;
  /** Whether the train is at a planned stop there. Such a step of the kind `Block` is a wait at a halt, and no signal. */
  standing: boolean;
  /** How long before that the planned route is asked for. */
  lead: number;
  /** The part d of that. */
  reaction: number;
  /** Whether the train may be held here: it fouls no throat, and can start again. */
  canWait: boolean;
  /** Where the tail clears the step's block or station track, and how much later that is free. */
  clearNode: number;
  release: number;
  /** The same behind a train that runs flat out. */
  lateRelease: number;
}

/** At one node they happen in this order. */
export const enum MarkKind {
  ClearBlock,
  ClearEntryThroat,
  ClearExitThroat,
  ClearTrack,
  Arrival,
  Departure,
}

/** Something that happens as the head reaches a node. */
export interface Mark {
  node: number;
  kind: MarkKind;
  /** The step that is cleared, or the timing that is reached. */
  subject: number;
}

/** Names a mark, also in the paths on which its train leaves out stops. */
export const markKey = (kind: MarkKind, subject: number): number => (subject << 3) | kind;
export const kindOfMark = (key: number): MarkKind => key & 7;
export const subjectOfMark = (key: number): number => key >> 3;

/** A path's marks in their order. They are many, and read at every signal, so they lie side by side in one array. */
export class Marks {
  readonly length: number;
  private readonly packed: Int32Array;

  constructor(marks: Mark[]) {
    this.length = marks.length;
    this.packed = new Int32Array(3 * marks.length);
    marks.forEach(({ node, kind, subject }, index) => {
      this.packed[3 * index] = node;
      this.packed[3 * index + 1] = kind;
      this.packed[3 * index + 2] = subject;
    });
  }

  node(index: number): number {
    return this.packed[3 * index];
  }

  kind(index: number): MarkKind {
    return this.packed[3 * index + 1];
  }

  subject(index: number): number {
    return this.packed[3 * index + 2];
  }
}

/** The train at a station or junction. */
export interface Visit {
  station: Station;
  inbound: Way | undefined;
  outbound: Way | undefined;
  timing: number;
  entryStep: number;
  /** At the last station, one past the last step. */
  exitStep: number;
  /** The step of the last block of the section ahead. */
  lastBlockStep: number;
  /** Where the tail clears each throat. */
  entryClearNode: number;
  exitClearNode: number;
  /** A track's turnout speed holds for the head from `routeStart` to `routeEnd`. */
  routeStart: number;
  routeEnd: number;
  /** The turnout speed that the profile already keeps to. */
  speedLimit: number;
  /** For a passing train: how long it brakes to a stand, and what that costs it beyond the wait. */
  brakingTime: number;
  stoppingCost: number;
}

export interface Path {
  route: Route;
  vehicle: Vehicle;
  forces: Forces;
  /** It may be that of another train with the same pattern, whose calls it then holds. */
  geometry: Geometry;
  position: Float64Array;
  /** The fastest that the train can go. */
  speedSquared: Float64Array;
  gradient: Float64Array;
  /** Seconds from the first node at that speed and with the least dwell. */
  minimum: Float64Array;
  /** Clock times by the timetable. */
  planned: Float64Array;
  steps: Step[];
  marks: Marks;
  visits: Visit[];
  timings: Timing[];
  /** From where it appears to its last arrival: time that the timetable has to spare, and time that it lacks. */
  slack: number;
  shortfall: number;
}

/** The profile at a position in the cell after `node`. */
export function speedSquaredAt({ position: positions, speedSquared }: Path, node: number, position: number): number {
  const beyond = position - positions[node];
  if (beyond <= NODE_TOLERANCE) return speedSquared[node];
  const rise = speedSquared[node + 1] - speedSquared[node];
  return Math.max(0, speedSquared[node] + (rise * beyond) / (positions[node + 1] - positions[node]));
}

/** The minimum time at a position in the cell after `node`. */
export function minimumAt(path: Path, node: number, position: number): number {
  const { position: positions, speedSquared, minimum } = path;
  const beyond = position - positions[node];
  if (beyond <= NODE_TOLERANCE) return minimum[node];
  const length = positions[node + 1] - positions[node];
  const start = Math.sqrt(speedSquared[node]);
  const end = Math.sqrt(speedSquared[node + 1]);
  const here = Math.sqrt(speedSquaredAt(path, node, position));
  return minimum[node] + ((minimum[node + 1] - minimum[node]) * beyond * (start + end)) / (length * (start + here));
}

/** How many times its minimum the timetable allows from `node` to the next, or to `end`; 1 where it allows less. */
export function stretchOf(
  { minimum, planned }: Pick<Path, 'minimum' | 'planned'>,
  node: number,
  end = node + 1,
): number {
  const least = minimum[end] - minimum[node];
  return least > TIME_TOLERANCE ? Math.max(1, (planned[end] - planned[node]) / least) : 1;
}

/** A cell's time over what its speeds give. It is 1, but for a train whose running times come from the timetable. */
export function paceOf({ position, speedSquared, minimum }: Path, node: number): number {
  const speeds = Math.sqrt(speedSquared[node]) + Math.sqrt(speedSquared[node + 1]);
  return ((minimum[node + 1] - minimum[node]) * speeds) / (2 * (position[node + 1] - position[node]));
}

/** The cell in which the head moves on from a position. */
export function cellAt({ position: positions }: Path, position: number): number {
  return clamp(countBelow(positions, position + NODE_TOLERANCE) - 1, 0, positions.length - 2);
}
