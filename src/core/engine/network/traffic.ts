import { sectionOf } from '../../dispatch/headways.js';
import type { Uses } from '../../dispatch/uses.js';
import type { TrafficView, TrainView, Wait } from '../../dispatch/view.js';
import { StepFact } from '../../plan/card.js';
import type { Model } from '../../plan/model.js';
import type { LineTrack } from '../../railway/layout.js';
import type { Agenda } from './agenda.js';
import { endOfClosure, hasClosures } from './closures.js';
import type { Interlocking } from './interlocking.js';
import type { TrainState } from './train-state.js';

/** The simulation as the dispatcher sees it. */
export class Traffic implements TrafficView {
  readonly resourceCount: number;
  readonly hasClosures: boolean;
  private readonly closures: Model['closures'];
  /** By section. */
  private readonly twoWay: Uint8Array;
  private readonly singleTrack: Uint8Array;
  private readonly closableLocks: number[][];

  constructor(
    model: Model,
    readonly trains: readonly TrainState[],
    readonly uses: Uses,
    private readonly agenda: Agenda,
    private readonly interlocking: Interlocking,
  ) {
    const { closures, railway } = model;
    this.hasClosures = hasClosures(model);
    this.closures = closures;
    this.resourceCount = railway.resources.length;
    const tracksOf = (way: number): LineTrack[] => model.uses[way].flatMap(({ run, visit }) => run.lineTracks[visit]);
    this.twoWay = Uint8Array.from(railway.sections, ({ index }) => {
      const upwards = new Set(tracksOf(2 * index));
      return Number(tracksOf(2 * index + 1).some((track) => upwards.has(track)));
    });
    this.singleTrack = Uint8Array.from(railway.sections, ({ tracks }) => Number(tracks.length === 1));
    this.closableLocks = railway.sections.map(({ tracks }) =>
      tracks.map(({ lock }) => lock).filter((lock) => closures[lock]),
    );
  }

  get now(): number {
    return this.agenda.now;
  }

  isSingleTrack(way: number): boolean {
    return way >= 0 && this.singleTrack[sectionOf(way)] === 1;
  }

  isTwoWay(way: number): boolean {
    return this.twoWay[sectionOf(way)] === 1 || (this.hasClosures && this.isClosed(sectionOf(way)));
  }

  private isClosed(section: number): boolean {
    for (const lock of this.closableLocks[section]) if (this.reopensAt(lock) > this.now) return true;
    return false;
  }

  nextExit(train: TrainView): number {
    const { card, step } = train as TrainState;
    return card.facts[card.stepAt(step) + StepFact.NextExit];
  }

  hasEntered(train: TrainView, visit: number): boolean {
    return (train as TrainState).step > train.card.entryStep(visit);
  }

  waitOf(train: TrainView): Wait | undefined {
    const { refused, step, index } = train as TrainState;
    return refused && this.agenda.waits[index].isAt(step) ? this.agenda.waits[index] : undefined;
  }

  heldUntil(train: TrainView): number {
    return (train as TrainState).surprises?.toldUntil(this.now) ?? this.now;
  }

  keptSince(train: TrainView): number {
    const wait = this.agenda.waits[train.index];
    return wait.isAt((train as TrainState).step) ? wait.since : Infinity;
  }

  holderOf(resource: number): TrainView | undefined {
    const { interlocking } = this;
    if (interlocking.freeAt[resource] <= this.agenda.now) return undefined;
    return interlocking.shared.isShared[resource] ? undefined : this.trains[interlocking.holder[resource]];
  }

  isVacant(track: number): boolean {
    return this.interlocking.freeAt[track] <= this.agenda.now && !this.hasClosures;
  }

  holdingVisit(resource: number): number {
    return this.interlocking.holdingVisit(resource);
  }

  reopensAt(resource: number): number {
    return this.hasClosures ? endOfClosure(this.closures[resource], this.now) : -Infinity;
  }

  canWaitFor(train: TrainView, rival: TrainView): boolean {
    if (this.interlocking.shared.shutsIn(train as TrainState, rival as TrainState)) return false;
    return this.agenda.canWaitFor(train as TrainState, rival as TrainState);
  }
}
