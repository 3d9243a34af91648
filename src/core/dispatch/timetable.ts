import { plannedDeparture } from '../plan/model.js';
import type { LineTrack, Way } from '../railway/layout.js';
import type { DispatchRule } from './rule.js';
import type { TrafficView, TrainView } from './view.js';

function plannedAhead(
  traffic: TrafficView,
  train: TrainView,
  visit: number,
  lineTrack: LineTrack,
): TrainView | undefined {
  const way = train.path.visits[visit].outbound as Way;
  const departure = plannedDeparture(train.run, visit);
  for (const index of [way.index, way.index ^ 1]) {
    const uses = traffic.model.uses[index];
    for (let next = traffic.firstOpenUse(index); next < uses.length && uses[next].plannedRequest < departure; next++) {
      const use = uses[next];
      const rival = traffic.trains[use.runIndex];
      const isAhead = rival !== train && traffic.isOpen(use) && plannedDeparture(use.run, use.visit) < departure;
      if (isAhead && traffic.wants(use, lineTrack) && traffic.canWaitFor(train, rival)) return rival;
    }
  }
  return undefined;
}

/** The planned order, unless that has become impossible. */
export const TIMETABLE: DispatchRule = {
  dispatcher: (traffic) => ({ goesFirst: (train, visit, lineTrack) => plannedAhead(traffic, train, visit, lineTrack) }),
  send: (queue) => queue.sendAsPlanned(),
};
