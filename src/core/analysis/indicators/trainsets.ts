import { leastBy } from '../../model/collections.js';
import type { Link } from '../../model/scenario.js';
import { TIME_TOLERANCE } from '../../model/units.js';

/** A run from end to end. */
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
