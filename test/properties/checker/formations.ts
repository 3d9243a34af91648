// Which runs are linked, and which of them pass vehicles on.
import { groups } from './survey.js';

/** Each run of the first train, with the first run of the second that is planned to leave late enough. */
export function* linked({ tables, journeys }, isConnection) {
  const byTrain = groups(journeys, (journey) => journey.train);
  for (const link of (tables.links ?? []).filter((row) => (row.kind === 'connection') === isConnection)) {
    const isHere = (call) => call.point === link.point && call.stops;
    const departures = (byTrain.get(link.to_train) ?? [])
      .map((journey) => journey.calls.find(isHere))
      .sort((a, b) => a.plannedDeparture - b.plannedDeparture);
    const found = (byTrain.get(link.from_train) ?? []).map((journey) => {
      const arriving = journey.calls.findLast(isHere);
      return [link, arriving, departures.find((call) => call.plannedDeparture >= arriving.plannedArrival + link.min_s)];
    });
    for (const [departing, wanting] of groups(found, (pair) => pair[2])) {
      // One trainset forms one train: the last to arrive, where the simulated span cuts a series.
      if (departing) yield* isConnection ? wanting : wanting.slice(-1);
    }
  }
}

/** By call, all the calls of its turnaround, split or join. */
export function formationsOf(survey) {
  const formations = new Map();
  for (const [, ...calls] of linked(survey, false)) {
    const all = new Set(calls.flatMap((call) => [...(formations.get(call) ?? [call])]));
    for (const call of all) formations.set(call, all);
  }
  return formations;
}
