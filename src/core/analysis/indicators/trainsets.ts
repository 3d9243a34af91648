import { leastBy } from '../../model/collections.js';
import type { Link } from '../../model/scenario.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import { feedersOf, hasPortions, type TrainRun } from '../../plan/model.js';

/** A unit's run from end to end. */
export interface Trip {
  train: string;
  departure: number;
  arrival: number;
}

export interface Fleet {
  /** Trains that pass their sets to each other. */
  trains: string[];
  /** Absent where a repeating timetable does not bring the sets back. */
  trainsets?: number;
}

/** How far from a whole multiple of a unit's length a train may be, in units. */
const UNIT_ROUNDING = 0.02;

/** The units that each run is made of: one, unless it splits or joins somewhere in its working. */
export function unitsOf(runs: TrainRun[]): (run: TrainRun) => number {
  const units = new Map<TrainRun, number>();
  const countOf = (run: TrainRun): number => units.get(run) ?? 1;
  const total = (some: TrainRun[]): number => some.reduce((sum, run) => sum + countOf(run), 0);
  let isSettled = false;
  const raise = (run: TrainRun, count: number): void => {
    if (count <= countOf(run)) return;
    units.set(run, count);
    isSettled = false;
  };
  const formations = new Set(runs.flatMap(({ forms }) => forms ?? []));
  for (const { arriving, departing } of [...formations].filter(hasPortions)) {
    const all = [...arriving, ...departing];
    const shortest = Math.min(...all.map(({ path }) => path.vehicle.length));
    const multiples = all.map(({ path }) => path.vehicle.length / shortest);
    const hasUnits =
      all.every(({ train }) => train.vehicle !== undefined) &&
      multiples.every((multiple) => Math.abs(multiple - Math.round(multiple)) <= UNIT_ROUNDING);
    if (hasUnits) for (const [index, run] of all.entries()) raise(run, Math.round(multiples[index]));
    for (const run of departing) raise(run, feedersOf(run).length);
    for (const run of arriving)
      raise(run, departing.filter((other) => feedersOf(other).some((one) => one.arriving === run)).length);
  }
  while (!isSettled) {
    isSettled = true;
    for (const { arriving, departing } of formations) {
      if (arriving.length === 1) raise(arriving[0], total(departing));
      if (departing.length === 1) raise(departing[0], total(arriving));
    }
  }
  return countOf;
}

/** Each departure takes the set that has waited longest of those that may form it, or else a new one. */
function setsFor(trips: Trip[], turnarounds: Link[]): number {
  const lastTrips = new Set<Trip>();
  let sets = 0;
  for (const trip of trips.toSorted((a, b) => a.departure - b.departure)) {
    const links = turnarounds.filter(({ toTrain }) => toTrain === trip.train);
    const ready = [...lastTrips].filter(({ train, arrival }) =>
      links.some(
        ({ fromTrain, minimum }) => fromTrain === train && arrival + minimum <= trip.departure + TIME_TOLERANCE,
      ),
    );
    const feeder = leastBy(ready, ({ arrival }) => arrival);
    if (feeder) lastTrips.delete(feeder);
    else sets++;
    lastTrips.add(trip);
  }
  return sets;
}

/** `trips` are one period's. Once the first sets are back, further periods must need no more. */
function setsForEver(trips: Trip[], turnarounds: Link[], period: number): number | undefined {
  const longestTrip = trips.reduce((most, { departure, arrival }) => Math.max(most, arrival - departure), 0);
  const longestTurn = turnarounds.reduce((most, { minimum }) => Math.max(most, minimum), 0);
  const settled = Math.ceil((longestTrip + longestTurn) / period) + 2;
  const [some, more] = [settled, 2 * settled].map((periods) => {
    const shifts = Array.from({ length: periods }, (_, index) => index * period);
    const repeated = shifts.flatMap((shift) =>
      trips.map(({ train, departure, arrival }) => ({ train, departure: departure + shift, arrival: arrival + shift })),
    );
    return setsFor(repeated, turnarounds);
  });
  return some === more ? some : undefined;
}

/** The sets for each group of trains that turnarounds tie together. */
export function fleetsOf(trips: Trip[], links: Link[], period: number | undefined): Fleet[] {
  const turnarounds = links.filter(({ kind }) => kind !== 'connection');
  let groups: string[][] = [];
  for (const { fromTrain, toTrain } of turnarounds) {
    const joined = groups.filter((group) => group.includes(fromTrain) || group.includes(toTrain));
    groups = [
      ...groups.filter((group) => !joined.includes(group)),
      [...new Set([...joined.flat(), fromTrain, toTrain])],
    ];
  }
  return groups.map((trains) => {
    const fleetTrips = trips.filter(({ train }) => trains.includes(train));
    const fleetLinks = turnarounds.filter(({ fromTrain }) => trains.includes(fromTrain));
    return {
      trains,
      trainsets: period === undefined ? setsFor(fleetTrips, fleetLinks) : setsForEver(fleetTrips, fleetLinks, period),
    };
  });
}
