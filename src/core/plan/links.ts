import { message } from '../messages/message.js';
import { formatClock } from '../model/clock.js';
import { groupBy, leastBy } from '../model/collections.js';
import type { FaultList } from '../model/faults.js';
import type { Link, Scenario } from '../model/scenario.js';
import { TIME_TOLERANCE } from '../model/units.js';
import { formationsOf } from './formations.js';
import { type Connection, type Formation, plannedAt, type TrainRun, type Turnaround } from './model.js';

interface Stop {
  run: TrainRun;
  visit: number;
  timing: number;
  time: number;
}

/** A link between two runs, whatever its kind. */
interface Pair extends Connection {
  /** The feeder's planned arrival, and the time from then to the departure. */
  arrival: number;
  gap: number;
}

function stopsAt(runs: TrainRun[], link: Link, arriving: boolean): Stop[] {
  return runs.flatMap((run) => {
    const { timings } = run.path;
    const end = timings.length - 1;
    return timings.flatMap(({ point, stops, visit, arrivalNode, departureNode }, timing) => {
      const isRightEnd = link.kind !== 'connection' ? timing === (arriving ? end : 0) : timing !== (arriving ? 0 : end);
      if (!isRightEnd || point !== link.point || !stops) return [];
      return [{ run, visit, timing, time: plannedAt(run, arriving ? arrivalNode : departureNode) }];
    });
  });
}

/** Two single trains are linked as they are; in a series each run takes the first departure that it can make. */
function pairsOf(scenario: Scenario, runs: TrainRun[], doubts: FaultList): Pair[] {
  const byTrain = groupBy(runs, (run) => run.train.name);
  return scenario.links.flatMap((link, index) => {
    const [feeders, receivers] = [link.fromTrain, link.toTrain].map((name) => byTrain.get(name) ?? []);
    const departures = stopsAt(receivers, link, false);
    const repeats =
      scenario.period !== undefined || [...feeders, ...receivers].some((run) => run.train.every !== undefined);
    const pairs = stopsAt(feeders, link, true).flatMap((arrival): Pair[] => {
      const gapTo = (departure: Stop): number => departure.time - arrival.time;
      const inTime = departures.filter((departure) => gapTo(departure) >= link.minimum - TIME_TOLERANCE);
      const departure = leastBy(inTime, gapTo) ?? (repeats ? undefined : departures.at(-1));
      if (!departure) return [];
      const { minimum, maxWait = Infinity } = link;
      return [
        {
          feeder: arrival.run,
          feederVisit: arrival.visit,
          feederTiming: arrival.timing,
          receiver: departure.run,
          timing: departure.timing,
          visit: departure.visit,
          minimum,
          maxWait,
          link: index,
          arrival: arrival.time,
          gap: gapTo(departure),
        },
      ];
    });
    if (pairs.length === 0) {
      doubts.add(
        link.source,
        'min_s',
        message('railway.idle-link', { to: link.toTrain, from: link.fromTrain }),
        message('railway.idle-link.cure'),
      );
    }
    return pairs;
  });
}

/** A cycle needs a link that goes back in time, so only those are followed. */
function reportCycles(scenario: Scenario, pairs: Pair[], faults: FaultList): void {
  const byFeeder = groupBy(pairs, (pair) => pair.feeder);
  for (const start of pairs.filter((pair) => pair.gap <= 0)) {
    const trails = new Map<Pair, Pair[]>([[start, [start]]]);
    for (const [pair, trail] of trails) {
      const following = (byFeeder.get(pair.receiver) ?? []).filter((next) => next.feederTiming > pair.timing);
      if (following.includes(start)) {
        const names = [...trail.map(({ feeder }) => feeder.name), start.feeder.name].join(' → ');
        faults.add(
          scenario.links[start.link].source,
          'to_train',
          message('railway.link-cycle', { names }),
          message('railway.link-cycle.cure'),
        );
        break;
      }
      for (const next of following) if (!trails.has(next)) trails.set(next, [...trail, next]);
    }
  }
}

/** Of the runs of one row that want the same departure, the last to arrive forms it. `pairs` are by rising gap. */
function turnaroundsOf({ links }: Scenario, pairs: Pair[], doubts: FaultList): Turnaround[] {
  const rivals = [...groupBy(pairs, ({ link, receiver }) => `${link} ${receiver.name}`).values()];
  const inUse = new Set(rivals.map(([{ feeder }]) => feeder));
  const told = new Set<number>();
  return rivals.map(([{ feeder: arriving, receiver: departing, minimum, link }, ...surplus]) => {
    const stabled = surplus.find(({ feeder }) => feeder.counted && !inUse.has(feeder))?.feeder;
    if (stabled && !told.has(link)) {
      told.add(link);
      const { source, point } = links[link];
      const params = { departing: departing.name, arriving: arriving.name, stabled: stabled.name, point };
      doubts.add(source, 'to_train', message('railway.stabled', params), message('railway.stabled.cure'));
    }
    return { arriving, departing, minimum, link };
  });
}

/** Ties the runs together as links.csv says. */
export function linkRuns(scenario: Scenario, runs: TrainRun[], faults: FaultList, doubts: FaultList): Formation[] {
  const pairs = pairsOf(scenario, runs, doubts).sort((a, b) => a.gap - b.gap);
  reportCycles(scenario, pairs, faults);
  for (const pair of pairs) {
    const { feeder, receiver, minimum, link, gap } = pair;
    const { kind, source } = scenario.links[link];
    if (gap < minimum - TIME_TOLERANCE) {
      doubts.add(
        source,
        'min_s',
        message('railway.link-too-tight', {
          feeder: feeder.name,
          arrival: formatClock(pair.arrival),
          receiver: receiver.name,
          departure: formatClock(pair.arrival + gap),
          seconds: Math.round(minimum - gap),
          kind,
        }),
        message('railway.link-too-tight.cure'),
      );
    }
    if (kind === 'connection') receiver.connections.push(pair);
  }
  const ofVehicles = pairs.filter(({ link }) => scenario.links[link].kind !== 'connection');
  return formationsOf(turnaroundsOf(scenario, ofVehicles, doubts));
}
