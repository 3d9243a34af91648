import { TIME_TOLERANCE } from '../../model/units.js';
import { StepFact, StepFigure } from '../../plan/card.js';
import type { Model } from '../../plan/model.js';
import type { LineTrack, Track, Way } from '../../railway/layout.js';
import { MarkKind, StepKind } from '../../signalling/path.js';
import { excludes } from '../../signalling/separation.js';
import { NO_RESOURCE, routeOf } from '../../signalling/steps.js';
import { HaltStands } from './halt-stands.js';
import type { Observer } from './observer.js';
import { type Obstacle, SharedTracks } from './shared-tracks.js';
import { placeTaken } from './taken.js';
import type { TrainState } from './train-state.js';

export const NOBODY = -1;
const NO_WAY = -1;

/**
 * Who holds each resource. A train is moved ahead of the clock, so a resource often knows when it will be cleared
 * before it is.
 */
export class Interlocking {
  /** The index of the last train to take it, and for which step. */
  readonly holder: Int32Array;
  readonly holdingStep: Int32Array;
  /** When the holder's tail clears it, Infinity while that is unknown; and when it is free, after the release time. */
  readonly clearedAt: Float64Array;
  readonly freeAt: Float64Array;
  /** By lock: the index of the way by which the last train entered its line track. */
  readonly lastWay: Int32Array;
  observer: Observer | undefined = undefined;
  /** What `gather` found. */
  readonly gathered: Int32Array;
  gatheredCount = 0;
  /** When the last of those is free. */
  gatheredFreeAt = 0.5;
  readonly shared: SharedTracks;
  private readonly halts: HaltStands;
  /** Whether neither of those two has anything to add anywhere. */
  private readonly isPlain: boolean;
  private readonly ways: Way[];
  /**
   * One past the resources. In `gathered` it stands for whichever train on a shared track the step must wait for, and
   * the next number for one on its line track.
   */
  private readonly neighbour: number;

  constructor(
    model: Model,
    private readonly trains: readonly TrainState[],
  ) {
    this.shared = new SharedTracks(model);
    this.ways = model.railway.ways;
    this.neighbour = model.railway.resources.length;
    const count = this.neighbour + 2;
    this.holder = new Int32Array(count);
    this.holdingStep = new Int32Array(count);
    this.clearedAt = new Float64Array(count);
    this.freeAt = new Float64Array(count);
    this.lastWay = new Int32Array(count);
    this.gathered = new Int32Array(count);
    this.halts = new HaltStands(model, this);
    this.isPlain = !this.shared.isInUse && !this.halts.isUsed.includes(1);
  }

  reset(): void {
    this.shared.reset();
    this.holder.fill(NOBODY);
    this.lastWay.fill(NO_WAY);
    this.clearedAt.fill(-Infinity);
    this.freeAt.fill(-Infinity);
  }

  holderOf(resource: number): TrainState | undefined {
    const index = this.holder[resource];
    return index === NOBODY ? undefined : this.trains[index];
  }

  holdingVisit(resource: number): number {
    const { card } = this.trains[this.holder[resource]];
    return card.visitOf(this.holdingStep[resource]);
  }

  /** Puts into `gathered` the resources that must be free for a step on the train's chosen tracks. */
  gather(train: TrainState, step: number): void {
    const { card } = train;
    const { facts } = card;
    const at = card.stepAt(step);
    const kind = facts[at + StepFact.Kind];
    const visit = facts[at + StepFact.Visit];
    const place = placeTaken(train, step);
    this.gatheredCount = 0;
    this.gatheredFreeAt = -Infinity;
    if (!this.isPlain && kind !== StepKind.Block) this.gatherBeside(train, kind, visit, place);
    else if (place !== NO_RESOURCE) this.add(place);
    if (kind === StepKind.Exit) this.gatherLock(train, visit);
    if (visit > train.leavesPlanUntil) {
      const route = facts[at + StepFact.Route];
      for (let next = route + 1, end = next + facts[route]; next < end; next++) this.add(facts[next]);
    } else for (const resource of throatOf(train, step)) this.add(resource);
  }

  private add(resource: number): void {
    this.gathered[this.gatheredCount++] = resource;
    if (this.freeAt[resource] > this.gatheredFreeAt) this.gatheredFreeAt = this.freeAt[resource];
  }

  /** The step's place, and whoever shares the station track. */
  private gatherBeside(train: TrainState, kind: StepKind, visit: number, place: number): void {
    const { shared } = this;
    const track = train.trackAt(visit);
    const isShared = track !== NO_RESOURCE && shared.isShared[track] === 1;
    if (isShared && kind === StepKind.Entry) this.add(this.standIn(shared.beforeEntry(train, visit)));
    else if (place !== NO_RESOURCE) this.add(place);
    if (isShared && kind === StepKind.Exit) this.add(this.standIn(shared.beforeExit(train, visit)));
  }

  private gatherLock(train: TrainState, visit: number): void {
    const { halts } = this;
    const lock = train.lockAfter(visit);
    const before = this.lastWay[lock];
    const way = train.card.wayAfter(visit);
    const hasStands = !this.isPlain && halts.isUsed[lock] === 1;
    if (before !== NO_WAY && (excludes('lock', before, way) || (hasStands && halts.isComingBack(lock)))) this.add(lock);
    if (!hasStands) return;
    const opposing = halts.lastOpposing(train, train.lineTracks[visit] as LineTrack, this.ways[way]);
    this.add(this.standIn(opposing, this.neighbour + 1));
  }

  /** The way by which the last train entered the line track of a lock. */
  lastWayOn(lock: number): Way | undefined {
    return this.lastWay[lock] === NO_WAY ? undefined : this.ways[this.lastWay[lock]];
  }

  /** Takes a resource that `gather` found, from `time` on. */
  occupy(resource: number, train: TrainState, step: number, time: number, shortens: boolean): void {
    let taken = resource;
    let beside: TrainState[] | undefined;
    if (resource >= this.neighbour) {
      if (train.path.steps[step].kind !== StepKind.Entry) return;
      taken = placeTaken(train, step);
      beside = this.shared.admit(train, step, time);
    }
    this.observer?.occupy(taken, train, step, time, shortens, beside);
    this.take(taken, train, step);
  }

  /** The same for all of them. A route that is timed after the train `timedAfter` may be set before that has released it. */
  occupyGathered(train: TrainState, step: number, time: number, timedAfter: number): void {
    const { gathered, gatheredCount, neighbour, observer } = this;
    for (let index = 0; index < gatheredCount; index++) {
      const resource = gathered[index];
      if (resource < neighbour && observer === undefined) this.take(resource, train, step);
      else this.occupy(resource, train, step, time, timedAfter !== NOBODY && this.holder[resource] === timedAfter);
    }
  }

  take(resource: number, train: TrainState, step: number): void {
    this.holder[resource] = train.index;
    this.holdingStep[resource] = step;
    this.clearedAt[resource] = this.freeAt[resource] = Infinity;
  }

  /** The train enters the line track after a visit. */
  takeLock(train: TrainState, visit: number, step: number): void {
    const lock = train.lockAfter(visit);
    this.take(lock, train, step);
    this.lastWay[lock] = train.card.wayAfter(visit);
  }

  /** The train's tail has cleared a part of a step, at the train's own time. */
  clear(train: TrainState, kind: MarkKind, step: number): void {
    const { card } = train;
    const { facts, figures } = card;
    const at = card.stepAt(step);
    const visit = facts[at + StepFact.Visit];
    if (visit === 0 && train.isFormed && !train.tracks[0]) this.freeHandedOver(train);
    if (kind === MarkKind.ClearBlock) {
      const release =
        card.releaseVaries && train.lateness > TIME_TOLERANCE
          ? train.path.steps[step].lateRelease
          : figures[at + StepFigure.Release];
      this.release(placeTaken(train, step), train, step, release);
      if (facts[at + StepFact.EndsSection]) this.release(train.lockAfter(visit), train, card.exitStep(visit), release);
    } else if (kind === MarkKind.ClearTrack) {
      const track = placeTaken(train, step);
      if (track !== NO_RESOURCE && !(visit === card.visitCount - 1 && train.run.forms))
        this.release(track, train, step, figures[at + StepFigure.Release]);
    } else this.clearThroat(train, kind, step);
  }

  private clearThroat(train: TrainState, kind: MarkKind, step: number): void {
    const { facts, figures } = train.card;
    const at = train.card.stepAt(step);
    // A throat is released as the station's tracks are, and the entry is the step before the exit.
    const release = figures[at - (kind === MarkKind.ClearExitThroat ? StepFact.Size : 0) + StepFigure.Release];
    if (facts[at + StepFact.Visit] > train.leavesPlanUntil) {
      const route = facts[at + StepFact.Route];
      for (let next = route + 1, end = next + facts[route]; next < end; next++)
        this.release(facts[next], train, step, release);
    } else for (const resource of throatOf(train, step)) this.release(resource, train, step, release);
  }

  /** As a train arrives, its track passes to the trains that it forms. */
  handOver(arriving: TrainState, departing: TrainState[]): void {
    const visit = arriving.tracks.length - 1;
    const track = arriving.tracks[visit];
    const arrival = arriving.endedAt;
    if (!track) {
      this.handOverAtHalt(arriving, departing[0], arrival);
      return;
    }
    const occupants = this.shared.occupants[track.resource];
    this.observer?.release(track.resource, arriving, arriving.path.visits[visit].entryStep, arrival);
    for (const train of occupants ? this.shared.handOver(arriving, departing, arrival) : departing) {
      train.takeTrack(0, track);
      const beside = occupants?.flatMap((other) =>
        other.train !== train && other.freeAt > arrival ? other.train : [],
      );
      this.observer?.occupy(track.resource, train, 0, arrival, false, beside);
    }
    this.take(track.resource, departing[0], 0);
  }

  /** At a halt, the line track and the blocks that the vehicle stands in pass to the next train. */
  private handOverAtHalt(arriving: TrainState, departing: TrainState, arrival: number): void {
    const visit = arriving.tracks.length - 2;
    const lineTrack = arriving.lineTracks[visit] as LineTrack;
    departing.takeLineTrack(0, lineTrack);
    this.takeLock(departing, 0, 0);
    for (const block of this.halts.blocksOf(arriving, visit)) {
      if (this.clearedAt[block] < arrival) continue;
      this.observer?.release(block, arriving, this.holdingStep[block], arrival);
      this.occupy(block, departing, 0, arrival, false);
    }
  }

  /** As a train moves off from a halt, it frees the blocks that it was handed and has not taken anew. */
  private freeHandedOver(train: TrainState): void {
    for (const block of this.halts.blocksOf(train, 0))
      if (this.holdingStep[block] === 0 && this.clearedAt[block] === Infinity)
        this.release(block, train, 0, train.path.steps[0].release);
  }

  /** The train goes to a siding instead, at the end of its stand. */
  stable(train: TrainState): void {
    const visit = train.tracks.length - 1;
    const { entryStep } = train.path.visits[visit];
    this.release((train.tracks[visit] as Track).resource, train, entryStep, train.path.steps[entryStep].release);
  }

  private standIn(obstacle: Obstacle | undefined, resource = this.neighbour): number {
    this.holder[resource] = obstacle?.train.index ?? NOBODY;
    this.clearedAt[resource] = obstacle?.clearedAt ?? -Infinity;
    this.freeAt[resource] = obstacle?.freeAt ?? -Infinity;
    return resource;
  }

  private release(resource: number, train: TrainState, step: number, release: number): void {
    if ((this.observer !== undefined || !this.isPlain) && this.releaseShared(resource, train, step, release)) return;
    // A following train takes over a lock, and a reversing one takes its own throat anew.
    if (this.holder[resource] !== train.index || this.holdingStep[resource] !== step) return;
    this.clearedAt[resource] = train.time;
    this.freeAt[resource] = train.time + release;
  }

  /** Tells the observer. False unless the resource is a track that trains may share. */
  private releaseShared(resource: number, train: TrainState, step: number, release: number): boolean {
    this.observer?.release(resource, train, step, train.time + release);
    if (!this.shared.isShared[resource]) return false;
    const longest = this.shared.release(resource, train, step, release);
    this.holdingStep[this.standIn(longest, resource)] = longest.step;
    return true;
  }
}

function throatOf(train: TrainState, stepIndex: number): readonly number[] {
  const step = train.path.steps[stepIndex];
  return routeOf(train.path.visits[step.visit], train, step)?.resources ?? [];
}
