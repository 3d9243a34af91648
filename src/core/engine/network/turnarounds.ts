import { leastBy } from '../../model/collections.js';
import { type Formation, feedersOf, type Model, type Turnaround } from '../../plan/model.js';
import type { Way } from '../../railway/layout.js';
import type { Agenda } from './agenda.js';
import type { DeadlockGuard } from './deadlock/guard.js';
import { restrictSpeed } from './driving/restrictions.js';
import type { Interlocking } from './interlocking.js';
import type { Ledger } from './ledger.js';
import { Phase, type TrainState, type Waiting } from './train-state.js';

/** Passes vehicles, and the track that they stand on, from the trains that end to those that they form. */
export class Turnarounds {
  /** The trains that have been put together in a siding. */
  private readonly inSidings = new Set<TrainState>();

  constructor(
    private readonly model: Model,
    private readonly trains: TrainState[],
    private readonly agenda: Agenda,
    private readonly interlocking: Interlocking,
    private readonly guard: DeadlockGuard,
    private readonly ledger: Ledger,
  ) {}

  reset(): void {
    this.inSidings.clear();
  }

  /** Such a train has its vehicles but no track, and enters like any other. */
  comesFromSiding(train: TrainState): boolean {
    return this.inSidings.size > 0 && this.inSidings.has(train);
  }

  /** A train that is formed by others starts on their track, once all have arrived and it is made up. False until then. */
  start(train: TrainState, formation: Formation): boolean {
    const missing = this.missingPortion(train);
    if (missing) {
      missing.waiters.push(train);
      this.agenda.wait(train, Infinity, missing, false);
      return false;
    }
    const { path } = train;
    const { departureNode } = path.timings[0];
    const latest = leastBy(feedersOf(train.run), (feeder) => -this.readyAt(feeder)) as Turnaround;
    const arriving = this.trains[latest.arriving.index];
    const isShunted = this.guard.isShunted(formation);
    // From a siding it does not come to the platform before its last portion has.
    const ready = Math.max(
      this.readyAt(latest),
      isShunted ? arriving.endedAt + path.minimum[departureNode] : -Infinity,
    );
    if (ready > train.predict(departureNode, train.lag)) {
      this.ledger.open(train, { cause: arriving, kind: 'turnaround', way: (path.visits[0].outbound as Way).index });
      this.ledger.lose(train, ready - train.lag - path.minimum[departureNode]);
    }
    if (isShunted) {
      this.inSidings.add(train);
      this.interlocking.observer?.shunt(train);
      this.agenda.request(train, train.time - path.steps[0].lead);
      return false;
    }
    train.enterPhase(Phase.Running);
    this.interlocking.observer?.authorise(train, 0, 1, train.time);
    restrictSpeed(this.model, train, 0, arriving);
    train.authorise(1);
    return true;
  }

  /** The train has finished. */
  handOver(train: TrainState): void {
    const { forms } = train.run;
    if (!forms) return;
    const formed = forms.departing
      .filter((run) => feedersOf(run).some(({ arriving }) => arriving === train.run))
      .map(({ index }) => this.trains[index]);
    if (this.guard.isShunted(forms)) this.interlocking.stable(train);
    else this.interlocking.handOver(train, formed);
    for (const departing of formed) {
      const missing = this.missingPortion(departing);
      (departing as Waiting).waitsFor = missing;
      if (missing || departing.plannedRequest(0) <= this.agenda.now) continue;
      const planned = departing.predict(departing.path.timings[0].departureNode, -Infinity);
      if (feedersOf(departing.run).every((feeder) => this.readyAt(feeder) <= planned))
        departing.enterPhase(Phase.Expected);
    }
  }

  private missingPortion({ run }: TrainState): TrainState | undefined {
    for (const { arriving } of feedersOf(run))
      if (this.trains[arriving.index].phase !== Phase.Finished) return this.trains[arriving.index];
    return undefined;
  }

  private readyAt({ arriving, minimum }: Turnaround): number {
    return this.trains[arriving.index].endedAt + minimum;
  }
}
