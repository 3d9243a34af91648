import { last } from '../model/collections.js';
import type { Path } from '../signalling/path.js';

// A path as a train needs it at every signal: in flat records, in running order. A path itself is thousands of small
// objects, and fetching those from memory took longer than simulating. A record has the same place in `figures` and in
// `facts`, and each enum below names its fields. Nothing is decided here: `cards.ts` copies it from the path.

/** A spot on a path has these figures, from its own place on. Only those where a signal is needed have the last two. */
export const enum Spot {
  Planned,
  Minimum,
  Position,
  SpeedSquared,
}

/** As in `Step`. The first three are spots. */
export const enum StepFigure {
  Paced = 0,
  Brake = 4,
  Clear = 8,
  Lead = 10,
  Release,
  /** The lead of the planned route itself. */
  RouteLead,
}

export const enum StepFact {
  Kind,
  Visit,
  /** The first visit that a train which lacks this step has no route out of. */
  NextExit,
  PacedNode,
  BrakeNode,
  /** How many marks a train may have passed without this step, at its timetable's pace and flat out. */
  PacedMarks,
  BrakeMarks,
  Eases,
  Standing,
  /** These three hold on the planned tracks. `Route` is where the list of its resources begins, with their number. */
  CanWait,
  Place,
  Route,
  /** Whether it is the last block of its section. */
  EndsSection,
  Size,
}

/** A mark's figures are those of a spot. */
export const enum MarkFact {
  Node,
  /** Its `markKey`. */
  Key,
  Size,
}

/** As in `Visit`. */
export const enum VisitFigure {
  BrakingTime,
  StoppingCost,
}

export const enum VisitFact {
  EntryStep,
  LastBlockStep,
  /** The index of the way out, and the lock of the planned line track on it; −1 at the last visit. */
  Way,
  Lock,
  Track,
  FirstTrack,
  EndOfTracks,
  /** Whether it can stand there while another train gets by. */
  CanStandAside,
  /** Whether it may be held at its exit signal, on a track that it fits. */
  CanBeHeld,
  HasIntervals,
  IsHalt,
  Size,
}

/** An entry in a list of station tracks. The planned one is the first. */
export const enum TrackFact {
  Resource,
  /** Whether it holds the whole train. */
  Fits,
  Size,
}

/** After its last step a card has one more, the entry into a visit beyond the last; and one more mark, beyond the last node. Many cards share the two arrays. */
export class Card {
  readonly stepCount: number;
  readonly visitCount: number;
  readonly braking: number = 0.5;
  /** Whether some block is released sooner or later behind a late train. */
  readonly releaseVaries: boolean;
  /** The node of the first departure, and its planned and minimum time. */
  readonly firstDeparture: number;
  readonly start: number = 0.5;
  readonly startMinimum: number = 0.5;
  /** The planned time of the last arrival. */
  readonly end: number = 0.5;
  readonly slack: number = 0.5;
  readonly shortfall: number = 0.5;

  constructor(
    readonly figures: Float64Array,
    readonly facts: Int32Array,
    private readonly firstStep: number,
    private readonly firstMark: number,
    private readonly firstVisit: number,
    readonly path: Path,
  ) {
    this.stepCount = path.steps.length;
    this.visitCount = path.visits.length;
    this.braking = path.vehicle.braking;
    this.releaseVaries = path.steps.some(({ release, lateRelease }) => release !== lateRelease);
    this.firstDeparture = path.timings[0].departureNode;
    this.start = path.planned[this.firstDeparture];
    this.end = path.planned[last(path.timings).arrivalNode];
    this.slack = path.slack;
    this.shortfall = path.shortfall;
    this.startMinimum = path.minimum[this.firstDeparture];
  }

  stepAt(step: number): number {
    return this.firstStep + step * StepFact.Size;
  }

  markAt(mark: number): number {
    return this.firstMark + mark * MarkFact.Size;
  }

  nodeOfMark(mark: number): number {
    return this.facts[this.firstMark + mark * MarkFact.Size];
  }

  visitAt(visit: number): number {
    return this.firstVisit + visit * VisitFact.Size;
  }

  visitOf(step: number): number {
    return this.facts[this.firstStep + step * StepFact.Size + StepFact.Visit];
  }

  entryStep(visit: number): number {
    return this.facts[this.firstVisit + visit * VisitFact.Size];
  }

  exitStep(visit: number): number {
    return this.facts[this.firstVisit + visit * VisitFact.Size] + 1;
  }

  lastBlockStep(visit: number): number {
    return this.facts[this.firstVisit + visit * VisitFact.Size + VisitFact.LastBlockStep];
  }

  /** The resource of the planned station track, if there is one. */
  plannedTrack(visit: number): number {
    return this.facts[this.firstVisit + visit * VisitFact.Size + VisitFact.Track];
  }

  plannedLock(visit: number): number {
    return this.facts[this.firstVisit + visit * VisitFact.Size + VisitFact.Lock];
  }

  /** Where in `facts` the station tracks that it may use begin, and end. */
  firstTrack(visit: number): number {
    return this.facts[this.firstVisit + visit * VisitFact.Size + VisitFact.FirstTrack];
  }

  endOfTracks(visit: number): number {
    return this.facts[this.firstVisit + visit * VisitFact.Size + VisitFact.EndOfTracks];
  }

  canStandAside(visit: number): boolean {
    return this.facts[this.visitAt(visit) + VisitFact.CanStandAside] === 1;
  }

  wayAfter(visit: number): number {
    return this.facts[this.firstVisit + visit * VisitFact.Size + VisitFact.Way];
  }
}
