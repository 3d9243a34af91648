import { type Model, plannedRequest, type Turnaround } from '../../plan/model.js';
import type { Way } from '../../railway/layout.js';
import type { Agenda } from './agenda.js';
import { restrictSpeed } from './driving/restrictions.js';
import type { Interlocking } from './interlocking.js';
import type { Ledger } from './ledger.js';
import { Phase, type TrainState } from './train-state.js';

/** Passes a vehicle, and the track that it stands on, from one train to the next. */
export class Turnarounds {
  constructor(
    private readonly model: Model,
    private readonly trains: TrainState[],
    private readonly agenda: Agenda,
    private readonly interlocking: Interlocking,
    private readonly ledger: Ledger,
  ) {}

  /** A train that is formed by another starts on that one's track, once it has arrived and been turned. False until then. */
  start(train: TrainState, { arriving: arrivingRun, minimum }: Turnaround): boolean {
    const arriving = this.trains[arrivingRun.index];
    if (arriving.phase !== Phase.Finished) {
      arriving.waiters.push(train);
      this.agenda.wait(train, Infinity, arriving, false);
      return false;
    }
    const { path } = train;
    const arrival = arriving.arrivals[arriving.arrivals.length - 1];
    const { departureNode } = path.timings[0];
    if (arrival + minimum > train.predict(departureNode, train.lag)) {
      this.ledger.open(train, { cause: arriving, kind: 'turnaround', way: (path.visits[0].outbound as Way).index });
      this.ledger.lose(train, arrival + minimum - train.lag - path.minimum[departureNode]);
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
    const departing = this.trains[forms.departing.index];
    this.interlocking.handOver(train, departing);
    this.agenda.stopWaiting(departing);
    const isOnTime =
      train.arrivals[train.arrivals.length - 1] + forms.minimum <=
      departing.predict(departing.path.timings[0].departureNode, -Infinity);
    if (isOnTime && plannedRequest(forms.departing, 0) > this.agenda.now) departing.enterPhase(Phase.Expected);
  }
}
