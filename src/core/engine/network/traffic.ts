import type { TrafficView, TrainView } from '../../dispatch/view.js';
import type { Model, Use } from '../../plan/model.js';
import type { LineTrack } from '../../railway/layout.js';
import type { Agenda } from './agenda.js';
import { closedUntil } from './closures.js';
import type { Interlocking } from './interlocking.js';
import type { TrainState } from './train-state.js';

/** The simulation as the dispatcher sees it. */
export class Traffic implements TrafficView {
  /** By way. */
  private readonly firstOpen: Int32Array;

  constructor(
    readonly model: Model,
    readonly trains: readonly TrainState[],
    private readonly agenda: Agenda,
    private readonly interlocking: Interlocking,
  ) {
    this.firstOpen = new Int32Array(model.uses.length);
  }

  reset(): void {
    this.firstOpen.fill(0);
  }

  get now(): number {
    return this.agenda.now;
  }

  holderOf(resource: number): TrainView | undefined {
    return this.interlocking.holder[resource];
  }

  holdingVisit(resource: number): number {
    return this.interlocking.holdingVisit(resource);
  }

  freeAt(resource: number): number {
    return this.interlocking.freeAt[resource];
  }

  isOpen({ runIndex, exitStep }: Use): boolean {
    return this.trains[runIndex].step <= exitStep;
  }

  firstOpenUse(way: number): number {
    const uses = this.model.uses[way];
    let first = this.firstOpen[way];
    while (first < uses.length && !this.isOpen(uses[first])) first++;
    this.firstOpen[way] = first;
    return first;
  }

  wants({ run, visit }: Use, lineTrack: LineTrack): boolean {
    const planned = run.lineTracks[visit][0];
    if (this.model.scenario.disruptions.length === 0) return planned === lineTrack;
    const closures = this.model.closures[planned.lock];
    const reopens = closedUntil(closures, this.trains[run.index], run.path.visits[visit].lastBlockStep, this.now);
    return (planned === lineTrack) !== (reopens !== undefined);
  }

  canWaitFor(train: TrainView, rival: TrainView): boolean {
    if (this.interlocking.shared.shutsIn(train as TrainState, rival as TrainState)) return false;
    return this.agenda.canWaitFor(train as TrainState, rival as TrainState);
  }
}
