import { plannedDeparture } from '../plan/model.js';
import { Forecast } from './forecast.js';
import { sectionWantedAt } from './headways.js';
import { Patience } from './patience.js';
import type { Dispatcher, DispatchRule } from './rule.js';
import { DONE } from './uses.js';
import type { TrafficView, TrainView, Yield } from './view.js';

class TimetableDispatcher implements Dispatcher {
  private readonly forecast: Forecast;
  private readonly patience: Patience;

  constructor(private readonly traffic: TrafficView) {
    this.forecast = new Forecast(traffic);
    this.patience = new Patience(traffic, this.forecast);
  }

  goesFirst(train: TrainView, visit: number, lock: number): Yield | undefined {
    return this.plannedAhead(train, visit, lock) ?? this.patience.turnOfOtherEnd(train, visit, lock);
  }

  private plannedAhead(train: TrainView, visit: number, lock: number): Yield | undefined {
    const { traffic, forecast } = this;
    const { uses } = traffic;
    const way = train.card.wayAfter(visit);
    const departure = plannedDeparture(train.run, visit);
    for (let opposing = 0, ways = traffic.isTwoWay(way) ? 2 : 1; opposing < ways; opposing++) {
      for (let use = uses.first(way ^ opposing); uses.dueAt(use) < departure; use = uses.next(use)) {
        if (uses.trainOf(use) === DONE || uses.trainOf(use) === train.index) continue;
        const rival = traffic.trains[uses.trainOf(use)];
        const rivalVisit = uses.visitOf(use);
        if (plannedDeparture(rival.run, rivalVisit) >= departure) continue;
        const lag = forecast.lagFrom(rival, rivalVisit);
        if (forecast.lockOf(rival, rivalVisit, sectionWantedAt(rival, rivalVisit, lag)) !== lock) continue;
        const wait = this.patience.waitFor(train, visit, rival, rivalVisit, lag);
        if (wait) return wait;
      }
    }
    return undefined;
  }
}

/** The planned order, unless that has become impossible or would keep a train too long. */
export const TIMETABLE: DispatchRule = {
  dispatcher: (traffic) => new TimetableDispatcher(traffic),
  send: (queue) => queue.sendAsPlanned(),
};
