import { type Message, message } from '../../messages/message.js';
import { getOrCreate, groupBy, last } from '../../model/collections.js';
import { DEFAULT_MINIMUM_DWELL, DEFAULT_REVERSAL_TIME } from '../../model/defaults.js';
import type { Link, Train } from '../../model/scenario.js';
import { MINUTE, TIME_TOLERANCE } from '../../model/units.js';
import { type Model, plannedArrival, plannedDeparture, plannedRequest, type TrainRun } from '../../plan/model.js';
import type { Station } from '../../railway/layout.js';

/** To set down, change ends and take up. */
export const LEAST_TURNAROUND = DEFAULT_REVERSAL_TIME + 2 * DEFAULT_MINIMUM_DWELL;
/** A set that waits longer is taken to be put away; sooner where other trains need to pass. */
const LONGEST_TURNAROUND = { terminus: 60 * MINUTE, through: 30 * MINUTE };

/** A run that ends or starts with a stop on a station track. */
interface End {
  run: TrainRun;
  station: Station;
  time: number;
  arrives: boolean;
}

/** The ends of the trains that no row of links.csv turns, splits or joins there. */
function unlinkedEnds({ scenario, runs }: Model): End[] {
  const key = (train: string, point: string): string => JSON.stringify([train, point]);
  const links = scenario.links.filter(({ kind }) => kind !== 'connection');
  const handedOn = new Set(links.map(({ fromTrain, point }) => key(fromTrain, point)));
  const formed = new Set(links.map(({ toTrain, point }) => key(toTrain, point)));
  return runs.flatMap((run) =>
    [false, true].flatMap((arrives): End[] => {
      const { visits, timings } = run.path;
      const visit = arrives ? visits.length - 1 : 0;
      const { station, timing } = visits[visit];
      const isEnd = timing === (arrives ? timings.length - 1 : 0) && timings[timing].stops;
      const isLinked = (arrives ? handedOn : formed).has(key(run.train.name, station.point.code));
      if (!isEnd || isLinked || station.tracks.length === 0) return [];
      return [{ run, station, arrives, time: (arrives ? plannedArrival : plannedDeparture)(run, visit) }];
    }),
  );
}

function secondsOf(times: number[]): Message {
  const sorted = times.map(Math.round).sort((a, b) => a - b);
  const [least, most] = [sorted[0], last(sorted)];
  return least === most ? message('unlinked.seconds', { least }) : message('unlinked.seconds-between', { least, most });
}

/** How long the counted trains that end or start with no link hold their tracks. */
export function unlinkedEndAssumptions(model: Model): Message[] {
  const ends = unlinkedEnds(model).filter(({ run }) => run.counted);
  const after = ends.filter(({ arrives }) => arrives).map(({ run }) => last(run.path.timings).minimumDwell);
  const before = ends.filter(({ arrives }) => !arrives).map(({ run, time }) => time - plannedRequest(run, 0));
  return [
    ...(after.length > 0 ? [message('unlinked.ending', { count: after.length, time: secondsOf(after) })] : []),
    ...(before.length > 0 ? [message('unlinked.starting', { count: before.length, time: secondsOf(before) })] : []),
  ];
}

/** Pairs arrivals with departures so that the fewest sets stand about, and those leave in the order in which they came. */
function turnsAmong(ends: End[], longest: number): [End, End][] {
  const readyAt = ({ time, arrives }: End): number => (arrives ? time + LEAST_TURNAROUND - TIME_TOLERANCE : time);
  const [waiting, arrivals, departures]: End[][] = [[], [], []];
  for (const end of ends.toSorted((a, b) => readyAt(a) - readyAt(b))) {
    if (end.arrives) waiting.push(end);
    else if (waiting.length > 0 && end.time - last(waiting).time <= longest) {
      arrivals.push(waiting.pop() as End);
      departures.push(end);
    }
  }
  return arrivals.sort((a, b) => a.time - b.time).map((arrival, index) => [arrival, departures[index]]);
}

/**
 * The turnarounds that a planner would expect among the unlinked ends: at one station, of one vehicle or, for want of
 * one, one category. Freight is not turned in minutes, so only sets that carry passengers somewhere are.
 */
export function inferTurnarounds(model: Model): Link[] {
  const stockOf = ({ train }: TrainRun): string => JSON.stringify([train.vehicle, train.vehicle ? '' : train.category]);
  const passengerStock = new Set(model.runs.filter(({ category }) => category.passenger).map(stockOf));
  const passed = new Set(model.runs.flatMap(({ path }) => path.visits.slice(1, -1).map(({ station }) => station)));
  const ends = unlinkedEnds(model).filter(({ run }) => passengerStock.has(stockOf(run)));
  const candidates = new Map<string, { from: Train; to: Train; turns: number }>();
  for (const group of groupBy(ends, ({ run, station }) => `${station.index} ${stockOf(run)}`).values()) {
    const longest = LONGEST_TURNAROUND[passed.has(group[0].station) ? 'through' : 'terminus'];
    for (const [arrival, departure] of turnsAmong(group, longest)) {
      const [from, to] = [arrival.run.train, departure.run.train];
      const tracks = [last(from.calls).track, to.calls[0].track];
      // A change of track would need shunting.
      if (tracks.includes(undefined) || tracks[0] === tracks[1])
        getOrCreate(candidates, JSON.stringify([from.name, to.name]), () => ({ from, to, turns: 0 })).turns++;
    }
  }
  // A row links whole series, and a second one from or to a train would split or join it.
  const [handedOn, formed] = [new Set<Train>(), new Set<Train>()];
  return [...candidates.values()]
    .sort((a, b) => b.turns - a.turns)
    .flatMap(({ from, to }): Link[] => {
      if (handedOn.has(from) || formed.has(to)) return [];
      handedOn.add(from);
      formed.add(to);
      const { point, source } = to.calls[0];
      return [{ fromTrain: from.name, toTrain: to.name, point, kind: 'turnaround', minimum: LEAST_TURNAROUND, source }];
    });
}
