import type { TrafficView, TrainView, Wait } from '../../dispatch/view.js';
import type { Model, Use } from '../../plan/model.js';
import type { LineTrack } from '../../railway/layout.js';
import type { Agenda } from './agenda.js';
import { endOfClosure } from './closures.js';
import type { Interlocking } from './interlocking.js';
import type { TrainState } from './train-state.js';

/** The simulation as the dispatcher sees it. */
export class Traffic implements TrafficView {
  readonly uses: Use[][];
  readonly resourceCount: number;
  private readonly closures: Model['closures'];
  /** By section. */
  private readonly twoWay: Uint8Array;
  private readonly closableLocks: number[][];
  /** By way. */
  private readonly firstOpen: Int32Array;

  constructor(
    model: Model,
    readonly trains: readonly TrainState[],
    private readonly agenda: Agenda,
    private readonly interlocking: Interlocking,
  ) {
    const { uses, closures, railway } = model;
    this.uses = uses;
    this.closures = closures;
    this.resourceCount = railway.resources.length;
    const tracksOf = (way: number): LineTrack[] => uses[way].flatMap(({ run, visit }) => run.lineTracks[visit]);
    this.twoWay = Uint8Array.from(railway.sections, ({ index }) => {
      const upwards = new Set(tracksOf(2 * index));
      return Number(tracksOf(2 * index + 1).some((track) => upwards.has(track)));
    });
    this.closableLocks = railway.sections.map(({ tracks }) =>
      tracks.map(({ lock }) => lock).filter((lock) => closures[lock]),
    );
    this.firstOpen = new Int32Array(uses.length);
  }

  reset(): void {
    this.firstOpen.fill(0);
  }

  get now(): number {
    return this.agenda.now;
  }

  isTwoWay(way: number): boolean {
    if (this.twoWay[way >> 1]) return true;
    for (const lock of this.closableLocks[way >> 1]) if (this.reopensAt(lock) > this.now) return true;
    return false;
  }

  nextExit(train: TrainView): number {
    const { step, path } = train as TrainState;
    if (step === path.steps.length) return path.visits.length;
    const { visit, block } = path.steps[step];
    return visit + Number(block > 0);
  }

  hasEntered(train: TrainView, visit: number): boolean {
    return (train as TrainState).step > train.path.visits[visit].entryStep;
  }

  waitOf(train: TrainView): Wait | undefined {
    const { refused, step, run } = train as TrainState;
    const wait = this.agenda.waits[run.index];
    return refused && wait.isAt(step) ? wait : undefined;
  }

  heldUntil(train: TrainView): number {
    return (train as TrainState).surprises.toldUntil(this.now);
  }

  keptSince(train: TrainView): number {
    const wait = this.agenda.waits[train.run.index];
    return wait.isAt((train as TrainState).step) ? wait.since : Infinity;
  }

  holderOf(resource: number): TrainView | undefined {
    const { freeAt, holder, shared } = this.interlocking;
    return freeAt[resource] > this.now && !(shared.isInUse && shared.occupants[resource])
      ? holder[resource]
      : undefined;
  }

  holdingVisit(resource: number): number {
    return this.interlocking.holdingVisit(resource);
  }

  reopensAt(resource: number): number {
    const closures = this.closures[resource];
    return closures ? endOfClosure(closures, this.now) : -Infinity;
  }

  isOpen({ runIndex, exitStep }: Use): boolean {
    return this.trains[runIndex].step <= exitStep;
  }

  firstOpenUse(way: number): number {
    const uses = this.uses[way];
    let first = this.firstOpen[way];
    while (first < uses.length && !this.isOpen(uses[first])) first++;
    this.firstOpen[way] = first;
    return first;
  }

  canWaitFor(train: TrainView, rival: TrainView): boolean {
    if (this.interlocking.shared.shutsIn(train as TrainState, rival as TrainState)) return false;
    return this.agenda.canWaitFor(train as TrainState, rival as TrainState);
  }
}
