import type { Model } from '../../plan/model.js';
import type { LineTrack, Track } from '../../railway/layout.js';
import { MarkKind, StepKind } from '../../railway/path.js';
import { entryThroat, exitThroat, type Span } from '../../railway/station-routes.js';
import type { Observer } from './observer.js';
import type { TrainState } from './train-state.js';

/**
 * Who holds each resource. A train is moved ahead of the clock, so a resource often knows when it will be cleared
 * before it is.
 */
export class Interlocking {
  /** The last train to take it, and for which step. */
  readonly holder: (TrainState | undefined)[];
  readonly holdingStep: Int32Array;
  /** When the holder's tail clears it, Infinity while that is unknown; and when it is free, after the release time. */
  readonly clearedAt: Float64Array;
  readonly freeAt: Float64Array;
  observer: Observer | undefined = undefined;
  /** What `gather` found. */
  readonly gathered: Int32Array;
  private readonly throat: Span = { first: 0, last: 0 };

  constructor({ railway }: Model) {
    const count = railway.resources.length;
    this.holder = railway.resources.map(() => undefined);
    this.holdingStep = new Int32Array(count);
    this.clearedAt = new Float64Array(count);
    this.freeAt = new Float64Array(count);
    this.gathered = new Int32Array(count);
  }

  reset(): void {
    this.holder.fill(undefined);
    this.clearedAt.fill(-Infinity);
    this.freeAt.fill(-Infinity);
  }

  /** Puts into `gathered` the resources that must be free for a step on the train's chosen tracks, and counts them. */
  gather(train: TrainState, stepIndex: number): number {
    const { gathered, throat } = this;
    const { kind, visit } = train.path.steps[stepIndex];
    let count = 0;
    if (kind === StepKind.Entry) {
      const track = train.tracks[visit];
      if (track) gathered[count++] = track.resource;
    } else {
      gathered[count++] = this.blockOf(train, stepIndex);
      if (kind === StepKind.Block) return count;
      if (this.meetsOpposingTrain(train, visit)) gathered[count++] = (train.lineTracks[visit] as LineTrack).lock;
    }
    this.findThroat(train, visit, kind === StepKind.Entry);
    for (let resource = throat.first; resource <= throat.last; resource++) gathered[count++] = resource;
    return count;
  }

  /** Whether the last train onto the chosen line track went the other way. */
  meetsOpposingTrain(train: TrainState, visit: number): boolean {
    const { lock } = train.lineTracks[visit] as LineTrack;
    const holder = this.holder[lock];
    return (
      holder !== undefined && holder.path.visits[this.holdingVisit(lock)].outbound !== train.path.visits[visit].outbound
    );
  }

  holdingVisit(resource: number): number {
    return (this.holder[resource] as TrainState).path.steps[this.holdingStep[resource]].visit;
  }

  blockOf(train: TrainState, stepIndex: number): number {
    const { visit, block } = train.path.steps[stepIndex];
    const { blocks } = train.lineTracks[visit] as LineTrack;
    return (train.path.visits[visit].outbound?.direction === 'up' ? blocks.up : blocks.down)[block];
  }

  take(resource: number, train: TrainState, step: number): void {
    this.holder[resource] = train;
    this.holdingStep[resource] = step;
    this.clearedAt[resource] = this.freeAt[resource] = Infinity;
  }

  /** The train's tail has cleared a part of a step, at the train's own time. */
  clear(train: TrainState, kind: MarkKind, stepIndex: number): void {
    const { visit, release } = train.path.steps[stepIndex];
    if (kind === MarkKind.ClearBlock) {
      this.release(this.blockOf(train, stepIndex), train, stepIndex, release);
      const { exitStep, lastBlockStep } = train.path.visits[visit];
      if (stepIndex === lastBlockStep)
        this.release((train.lineTracks[visit] as LineTrack).lock, train, exitStep, release);
    } else if (kind === MarkKind.ClearTrack) {
      const track = train.tracks[visit];
      if (track && !(train.run.forms && visit === train.tracks.length - 1))
        this.release(track.resource, train, stepIndex, release);
    } else {
      this.findThroat(train, visit, kind === MarkKind.ClearEntryThroat);
      const { times } = train.path.visits[visit].station;
      for (let resource = this.throat.first; resource <= this.throat.last; resource++)
        this.release(resource, train, stepIndex, times.release);
    }
  }

  /** At a turnaround the track passes to the departing train as the other arrives. */
  handOver(arriving: TrainState, departing: TrainState): void {
    const visit = arriving.tracks.length - 1;
    const track = arriving.tracks[visit] as Track;
    const arrival = arriving.arrivals[arriving.arrivals.length - 1];
    departing.tracks[0] = track;
    this.take(track.resource, departing, 0);
    this.observer?.release(track.resource, arriving, arriving.path.visits[visit].entryStep, arrival);
    this.observer?.occupy(track.resource, departing, 0, arrival, false);
  }

  private findThroat(train: TrainState, visit: number, isEntry: boolean): void {
    const inTrack = visit > 0 ? train.lineTracks[visit - 1] : undefined;
    if (isEntry) entryThroat(this.throat, train.path.visits[visit], inTrack, train.tracks[visit]);
    else
      exitThroat(
        this.throat,
        train.path.visits[visit],
        inTrack,
        train.tracks[visit],
        train.lineTracks[visit] as LineTrack,
      );
  }

  private release(resource: number, train: TrainState, step: number, release: number): void {
    this.observer?.release(resource, train, step, train.time + release);
    // A following train takes over a lock, and a reversing one takes its own throat anew.
    if (this.holder[resource] !== train || this.holdingStep[resource] !== step) return;
    this.clearedAt[resource] = train.time;
    this.freeAt[resource] = train.time + release;
  }
}
