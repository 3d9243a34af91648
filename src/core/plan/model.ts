import type { Chance } from '../delays/draw.js';
import type { Fault } from '../model/faults.js';
import type { Category, Scenario, Train } from '../model/scenario.js';
import type { LineTrack, Railway, Track } from '../railway/layout.js';
import type { Path } from '../signalling/path.js';
import type { OptionalStops } from './path/optional-stops.js';

/** One run of a train: a series has many, and so has a repeating timetable. */
export interface Service {
  name: string;
  train: Train;
  /** How much later it runs than the train's rows say. */
  offset: number;
  /** Whether it starts within the window. The others are simulated only as its traffic. */
  counted: boolean;
}

export interface Connection {
  feeder: TrainRun;
  /** At a halt on the way, a visit is the one before it; a timing is the place itself. */
  feederVisit: number;
  feederTiming: number;
  receiver: TrainRun;
  visit: number;
  timing: number;
  minimum: number;
  maxWait: number;
  /** Its row of links.csv, as an index into the scenario's links. */
  link: number;
}

/** Vehicles of one run that go on in another. */
export interface Turnaround {
  arriving: TrainRun;
  departing: TrainRun;
  minimum: number;
  link: number;
}

/** Runs that end on one track, and those that start there with their vehicles: a turnaround, a split or a join. */
export interface Formation {
  /** In planned order. */
  arriving: TrainRun[];
  departing: TrainRun[];
  /** By departing run. */
  feeders: Map<TrainRun, Turnaround[]>;
  /** The departing runs that must have left before a run comes in, and before one goes out. */
  entersAfter: Map<TrainRun, TrainRun[]>;
  leavesAfter: Map<TrainRun, TrainRun[]>;
  /** The last of its rows of links.csv. */
  link: number;
}

export const hasPortions = ({ arriving, departing }: Formation): boolean => arriving.length + departing.length > 2;

export const feedersOf = (run: TrainRun): Turnaround[] => run.formedBy?.feeders.get(run) ?? [];

export interface TrainRun extends Service {
  index: number;
  category: Category;
  path: Path;
  /** For each visit, the station tracks and the line tracks ahead that it may use; the planned one first. */
  tracks: Track[][];
  lineTracks: LineTrack[][];
  /** The formations that it comes from and goes into. */
  formedBy: Formation | undefined;
  forms: Formation | undefined;
  /** Undefined unless it has stops that it may leave out. */
  optionalStops?: OptionalStops;
  /** The connections that it waits for. */
  connections: Connection[];
}

/** One of the equal parts in which a train meets the running delay of a leg. */
export interface LegPart {
  chance: Chance;
  parts: number;
}

/** A run's chances of primary delay: on entry, by timing at its stops, and by visit on the section ahead. */
export interface Chances {
  entry: Chance;
  dwell: (Chance | undefined)[] | undefined;
  running: (Chance | undefined)[] | undefined;
  /** By `markKey`: the running delays of legs between timetabled points. */
  legs: Map<number, LegPart> | undefined;
  /** By timing: of passing a request stop. */
  passing: (Chance | undefined)[] | undefined;
}

/** A run's place in the planned order of a way. */
export interface Use {
  run: TrainRun;
  visit: number;
  /** When the timetable has it ask for its exit route. */
  plannedRequest: number;
}

export interface TimeSpan {
  start: number;
  end: number;
}

/** A temporary speed limit, between two positions on its section's line. */
export interface SlowOrder extends TimeSpan {
  from: number;
  to: number;
  speed: number;
}

/** A scenario compiled once, for any number of replications. Nothing in it changes while they run. */
export interface Model {
  scenario: Scenario;
  railway: Railway;
  /** In the order of their first request. */
  runs: TrainRun[];
  chances: Chances[];
  /** By way, in planned order. */
  uses: Use[][];
  /** By resource: when a station track, or the line track of a lock, is closed. */
  closures: (TimeSpan[] | undefined)[];
  /** By section. */
  slowOrders: (SlowOrder[] | undefined)[];
  /** By run, then by timing: how long a disruption holds it there. */
  holds: (Map<number, number> | undefined)[];
  /** Things that can be simulated, but not as they were planned. */
  doubts: Fault[];
}

export const plannedAt = (run: TrainRun, node: number): number => run.offset + run.path.planned[node];

export function plannedArrival(run: TrainRun, visit: number): number {
  return plannedAt(run, run.path.timings[run.path.visits[visit].timing].arrivalNode);
}

export const plannedEnd = (run: TrainRun): number => plannedArrival(run, run.path.visits.length - 1);

export function plannedDeparture(run: TrainRun, visit: number): number {
  return plannedAt(run, run.path.timings[run.path.visits[visit].timing].departureNode);
}

export function plannedRequest(run: TrainRun, step: number): number {
  const { pacedNode, lead } = run.path.steps[step];
  return plannedAt(run, pacedNode) - lead;
}

/** About what one replication costs, in train-sections. */
export const workOf = ({ uses }: Model): number => uses.reduce((sum, { length }) => sum + length, 0);
