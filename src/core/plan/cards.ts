import { getOrCreate, last } from '../model/collections.js';
import { isHalt } from '../railway/halts.js';
import type { LineTrack, Track } from '../railway/layout.js';
import { MarkKind, markKey, NODE_TOLERANCE, type Path, type Step, StepKind } from '../signalling/path.js';
import { hasIntervals } from '../signalling/separation.js';
import {
  canWaitAt,
  leadOf,
  NO_RESOURCE,
  placeOf,
  plannedTracks,
  routeOf,
  type UsedTracks,
} from '../signalling/steps.js';
import { Card, MarkFact, Spot, StepFact, StepFigure, TrackFact, VisitFact, VisitFigure } from './card.js';
import type { TrainRun } from './model.js';
import type { Variant } from './path/optional-stops.js';

/** The entries of a pair of arrays that cards share. */
const SHELF = 1 << 15;
/** About so many stay in the processor's cache. */
const CACHED = 100_000;

/** How many marks a train can pass by `limit`, from `from` on. A departure at or before a signal needs that signal cleared. */
function marksUpTo({ marks, position }: Path, from: number, limit: number, step: Step): number {
  let mark = from;
  for (; mark < marks.length && marks.node(mark) <= limit; mark++)
    if (marks.kind(mark) === MarkKind.Departure && needsSignal(step, marks.node(mark), position)) break;
  return mark;
}

export function needsSignal(step: Step, node: number, position: Float64Array): boolean {
  return step.standing ? node >= step.brakeNode : position[node] >= step.position - NODE_TOLERANCE;
}

function writeSpot({ figures, path }: Card, at: number, node: number, speedSquared?: number): void {
  figures[at + Spot.Planned] = path.planned[node];
  figures[at + Spot.Minimum] = path.minimum[node];
  if (speedSquared === undefined) return;
  figures[at + Spot.Position] = path.position[node];
  figures[at + Spot.SpeedSquared] = speedSquared;
}

function writeSteps(card: Card, used: UsedTracks): void {
  const { figures, facts, path } = card;
  let passed = 0;
  for (const [index, step] of path.steps.entries()) {
    const at = card.stepAt(index);
    writeSpot(card, at + StepFigure.Paced, step.pacedNode, step.pacedSpeedSquared);
    writeSpot(card, at + StepFigure.Brake, step.brakeNode, path.speedSquared[step.brakeNode]);
    writeSpot(card, at + StepFigure.Clear, step.clearNode);
    figures[at + StepFigure.Lead] = step.lead;
    figures[at + StepFigure.Release] = step.release;
    figures[at + StepFigure.RouteLead] = leadOf(path, used, index);
    if (step.brakeNode < (path.steps[index - 1]?.brakeNode ?? 0)) passed = 0;
    passed = marksUpTo(path, passed, step.brakeNode, step);
    facts[at + StepFact.Kind] = step.kind;
    facts[at + StepFact.Visit] = step.visit;
    facts[at + StepFact.NextExit] = step.visit + Number(step.block > 0);
    facts[at + StepFact.PacedNode] = step.pacedNode;
    facts[at + StepFact.BrakeNode] = step.brakeNode;
    facts[at + StepFact.PacedMarks] = marksUpTo(path, passed, step.pacedNode, step);
    facts[at + StepFact.BrakeMarks] = passed;
    facts[at + StepFact.Eases] = Number(step.eases);
    facts[at + StepFact.Standing] = Number(step.standing);
    facts[at + StepFact.CanWait] = Number(canWaitAt(path, used, index));
    facts[at + StepFact.Place] = placeOf(path, used, step);
    facts[at + StepFact.EndsSection] = Number(index === path.visits[step.visit].lastBlockStep);
  }
  const end = card.stepAt(card.stepCount);
  writeSpot(card, end + StepFigure.Brake, path.position.length - 1, last(path.speedSquared));
  facts[end + StepFact.Kind] = StepKind.Entry;
  facts[end + StepFact.Visit] = card.visitCount;
  facts[end + StepFact.NextExit] = card.visitCount;
  facts[end + StepFact.BrakeNode] = path.position.length - 1;
  facts[end + StepFact.BrakeMarks] = path.marks.length;
  facts[end + StepFact.CanWait] = 1;
}

function writeMarks(card: Card): void {
  const { facts, path } = card;
  const { marks } = path;
  for (let mark = 0; mark < marks.length; mark++) {
    const at = card.markAt(mark);
    writeSpot(card, at, marks.node(mark));
    facts[at + MarkFact.Node] = marks.node(mark);
    facts[at + MarkFact.Key] = markKey(marks.kind(mark), marks.subject(mark));
  }
  facts[card.markAt(marks.length) + MarkFact.Node] = path.position.length;
}

function writeVisits(card: Card, tracks: Track[][], { lineTracks }: UsedTracks): void {
  const { figures, facts, path } = card;
  for (const [index, visit] of path.visits.entries()) {
    const at = card.visitAt(index);
    const fits = tracks[index].some(({ length }) => length >= path.vehicle.length);
    figures[at + VisitFigure.BrakingTime] = visit.brakingTime;
    figures[at + VisitFigure.StoppingCost] = visit.stoppingCost;
    facts[at + VisitFact.EntryStep] = visit.entryStep;
    facts[at + VisitFact.LastBlockStep] = visit.lastBlockStep;
    facts[at + VisitFact.Way] = visit.outbound?.index ?? -1;
    facts[at + VisitFact.Lock] = lineTracks[index]?.lock ?? -1;
    facts[at + VisitFact.Track] = tracks[index][0]?.resource ?? NO_RESOURCE;
    facts[at + VisitFact.CanStandAside] = Number(fits && visit.station.tracks.length > 1);
    facts[at + VisitFact.CanBeHeld] = Number(path.steps[visit.exitStep]?.canWait ?? true);
    facts[at + VisitFact.HasIntervals] = Number(!isHalt(visit.station) && hasIntervals(visit.station));
    facts[at + VisitFact.IsHalt] = Number(isHalt(visit.station));
  }
}

/** The lists of tracks and of routes' resources in running order, and where in them each visit's and each step's begins. */
function listsOf(path: Path, tracks: Track[][], used: UsedTracks): Record<'lists' | 'ofVisit' | 'ofStep', number[]> {
  // The first list is the empty one.
  const lists = [0];
  const ofVisit: number[] = [];
  const ofStep = path.steps.map((step) => {
    if (step.visit === ofVisit.length) {
      ofVisit.push(lists.length);
      for (const { resource, length } of tracks[step.visit]) {
        const at = lists.length;
        lists[at + TrackFact.Resource] = resource;
        lists[at + TrackFact.Fits] = Number(length >= path.vehicle.length);
      }
    }
    const resources = routeOf(path.visits[step.visit], used, step)?.resources;
    return resources ? lists.push(resources.length, ...resources) - resources.length - 1 : 0;
  });
  return { lists, ofVisit, ofStep };
}

/** Writes cards. Runs that differ only in their time of day get the same one. */
export class Cards {
  private figures = new Float64Array(0);
  private facts = new Int32Array(0);
  private filled = 0;
  private written = 0;
  private readonly byPattern = new Map<Step[], Map<string, Card>>();
  private readonly byVariant = new WeakMap<Variant, Card>();

  of({ path, tracks, lineTracks }: TrainRun): Card {
    const choices = `${tracks.map((list) => list.map(({ resource }) => resource)).join(' ')} ${lineTracks.map(([first]) => first?.lock)}`;
    const known = getOrCreate(this.byPattern, path.steps, () => new Map<string, Card>());
    return getOrCreate(known, choices, () => this.write(path, tracks, lineTracks));
  }

  get fitInCache(): boolean {
    return this.written < CACHED;
  }

  /** For a run that leaves out stops. */
  ofVariant(variant: Variant, { lineTracks }: TrainRun): Card {
    const card = this.byVariant.get(variant) ?? this.write(variant.path, variant.tracks, lineTracks);
    this.byVariant.set(variant, card);
    return card;
  }

  private write(path: Path, tracks: Track[][], lineTracks: LineTrack[][]): Card {
    const used = plannedTracks({ tracks, lineTracks });
    const { lists, ofVisit, ofStep } = listsOf(path, tracks, used);
    const marks = (path.steps.length + 1) * StepFact.Size;
    const visits = marks + (path.marks.length + 1) * MarkFact.Size;
    const firstList = visits + path.visits.length * VisitFact.Size;
    const start = this.reserve(firstList + lists.length);
    const card = new Card(this.figures, this.facts, start, start + marks, start + visits, path);
    writeSteps(card, used);
    writeMarks(card);
    writeVisits(card, tracks, used);
    card.facts.set(lists, start + firstList);
    for (const [step, at] of ofStep.entries()) card.facts[card.stepAt(step) + StepFact.Route] = start + firstList + at;
    for (const [visit, at] of ofVisit.entries()) {
      card.facts[card.visitAt(visit) + VisitFact.FirstTrack] = start + firstList + at;
      card.facts[card.visitAt(visit) + VisitFact.EndOfTracks] =
        start + firstList + at + tracks[visit].length * TrackFact.Size;
    }
    return card;
  }

  private reserve(entries: number): number {
    if (this.filled + entries > this.facts.length) {
      this.figures = new Float64Array(Math.max(SHELF, entries));
      this.facts = new Int32Array(this.figures.length);
      this.filled = 0;
    }
    this.written += entries;
    this.filled += entries;
    return this.filled - entries;
  }
}
