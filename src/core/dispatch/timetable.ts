import { plannedDeparture } from '../plan/model.js';
import type { LineTrack, Way } from '../railway/layout.js';
import { Forecast } from './forecast.js';
import { sectionWantedAt } from './headways.js';
import { Patience } from './patience.js';
import type { Dispatcher, DispatchRule } from './rule.js';
import type { TrafficView, TrainView, Yield } from './view.js';

class TimetableDispatcher implements Dispatcher {
  private readonly forecast: Forecast;
  private readonly patience: Patience;

  constructor(private readonly traffic: TrafficView) {
    this.forecast = new Forecast(traffic);
    this.patience = new Patience(traffic, this.forecast);
  }

  goesFirst(train: TrainView, visit: number, lineTrack: LineTrack): Yield | undefined {
    return this.plannedAhead(train, visit, lineTrack) ?? this.patience.turnOfOtherEnd(train, visit, lineTrack);
  }

  private plannedAhead(train: TrainView, visit: number, lineTrack: LineTrack): Yield | undefined {
    const { traffic, forecast } = this;
    const way = train.path.visits[visit].outbound as Way;
    const departure = plannedDeparture(train.run, visit);
    for (let opposing = 0; opposing <= Number(traffic.isTwoWay(way.index)); opposing++) {
      const index = way.index ^ opposing;
      const uses = traffic.uses[index];
      for (
        let next = traffic.firstOpenUse(index);
        next < uses.length && uses[next].plannedRequest < departure;
        next++
      ) {
        const use = uses[next];
        const rival = traffic.trains[use.runIndex];
        if (rival === train || !traffic.isOpen(use) || plannedDeparture(use.run, use.visit) >= departure) continue;
        const lag = forecast.lagFrom(rival, use.visit);
        if (forecast.lineTrackOf(rival, use.visit, sectionWantedAt(rival, use.visit, lag)) !== lineTrack) continue;
        const wait = this.patience.waitFor(train, visit, rival, use.visit, lag);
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
