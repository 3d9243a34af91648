import { joined, type Message, message } from '../../core/messages/message.js';
import { getOrCreate, groupBy, last } from '../../core/model/collections.js';
import { optionError } from '../../core/model/faults.js';
import { suggestion } from '../../core/model/suggest.js';
import { MINUTE } from '../../core/model/units.js';
import { type Link, type Network, otherEnd } from './network.js';
import { type FeedRoute, plain } from './routes.js';
import type { Place } from './stops.js';
import type { Trip } from './trips.js';

/** Starting or stopping costs about as much time as running this far: v² / 2a at 90 km/h and 0.7 m/s². */
const STOP_ALLOWANCE = 450;

/** A train at a place, whether or not the feed lists it there. */
export interface Visit {
  place: Place;
  stops: boolean;
  arrival: number;
  departure: number;
  /** Where the times come from: `fitted` ones were set so that the train meets another at a station. */
  timing: 'published' | 'fitted' | 'interpolated';
  /** The time that an even run between the published times gives. */
  even: number;
  /** The link to the next visit. */
  onward?: Link;
  /** Whether it overtakes another train on that link. */
  overtakes?: boolean;
  /** The trip to which it is coupled up to here, or from here. */
  carrier?: Trip;
}

export interface Journey {
  name: string;
  trip: Trip;
  route: FeedRoute;
  visits: Visit[];
}

/** Spreads the time between two timed visits over those between them. */
export function interpolate(visits: Visit[], from: number, to: number): void {
  const efforts = visits.slice(from, to).map((visit, index) => {
    const stops = Number(visit.stops) + Number(visits[from + index + 1].stops);
    return (visit.onward as Link).length + stops * STOP_ALLOWANCE;
  });
  const pace = (visits[to].arrival - visits[from].departure) / efforts.reduce((sum, effort) => sum + effort, 0);
  for (let index = from + 1; index < to; index++)
    visits[index].arrival = visits[index].departure = visits[index - 1].departure + pace * efforts[index - from - 1];
}

export function journeyOf(trip: Trip, network: Network): Journey {
  const { name, route, times } = trip;
  const visits: Visit[] = [];
  let timed = 0;
  for (const { place, stops, arrival = 0, departure } of times) {
    for (const link of visits.length > 0 ? network.wayBetween(last(visits).place, place) : []) {
      const before = last(visits);
      before.onward = link;
      const next = otherEnd(link, before.place);
      if (next !== place)
        visits.push({ place: next, stops: false, arrival: 0, departure: 0, timing: 'interpolated', even: 0 });
    }
    const timing = departure === undefined ? 'interpolated' : 'published';
    visits.push({ place, stops, arrival, departure: departure ?? 0, timing, even: 0 });
    if (departure === undefined) continue;
    interpolate(visits, timed, visits.length - 1);
    timed = visits.length - 1;
  }
  visits.forEach((visit, index) => {
    visit.even = visit.arrival;
    // No train turns back without stopping.
    if (visit.onward === visits[index - 1]?.onward) visit.stops = true;
  });
  return { name, trip, route, visits };
}

/** The stretches of a journey whose steps are kept. Each step is known by the visit that starts it. */
function partsOf(journey: Journey, keeps: (visit: Visit) => boolean): Journey[] {
  const parts: Visit[][] = [];
  journey.visits.slice(0, -1).forEach((visit, index) => {
    if (!keeps(visit)) return;
    if (index === 0 || !keeps(journey.visits[index - 1])) parts.push([{ ...visit }]);
    last(parts).push({ ...journey.visits[index + 1] });
  });
  return parts.map((visits, index) => {
    last(visits).onward = undefined;
    for (const end of [visits[0], last(visits)]) if (end.timing === 'interpolated') end.timing = 'fitted';
    return { ...journey, name: index === 0 ? journey.name : `${journey.name} (part ${index + 1})`, visits };
  });
}

/** Each run from one published time to the next, with a key that two trains share if they start it together. */
function hopsOf({ visits }: Journey): { key: string; arrival: number; from: number; to: number }[] {
  const timed = visits.flatMap((visit, index) => (visit.timing === 'published' ? [index] : []));
  return timed.slice(1).map((to, index) => {
    const [start, end] = [visits[timed[index]], visits[to]];
    return {
      key: JSON.stringify([start.place.id, start.departure, end.place.id]),
      arrival: end.arrival,
      from: timed[index],
      to,
    };
  });
}

/** Trips with the same times are portions of one train, or one train listed twice. The longest stands for all. */
export function withoutCoupled(journeys: Journey[], omissions: Message[]): Journey[] {
  const carriers = new Map<string, { journey: Journey; arrival: number }[]>();
  const kept = new Map<Journey, Journey[]>();
  for (const journey of journeys.toSorted((a, b) => b.visits.length - a.visits.length)) {
    const { visits, name } = journey;
    const hops = hopsOf(journey);
    const carried = new Set<Visit>();
    const others = new Set<string>();
    // Two listings of one train may round an arrival differently.
    const tolerance = hops.length > 1 ? MINUTE : 0;
    const carrierOf = ({ key, arrival }: (typeof hops)[number]): Journey => {
      const starters = getOrCreate(carriers, key, () => []);
      const same = starters.find((other) => Math.abs(other.arrival - arrival) <= tolerance);
      if (!same) starters.push({ journey, arrival });
      return same?.journey ?? journey;
    };
    for (const [carrier, shared] of groupBy(hops, carrierOf)) {
      // One hop among several may agree by chance, with times in whole minutes.
      if (carrier === journey || shared.length < Math.min(2, hops.length)) continue;
      others.add(carrier.name);
      for (const end of [shared[0].from, last(shared).to]) visits[end].carrier = carrier.trip;
      const links = new Set(carrier.visits.map((visit) => visit.onward));
      for (const visit of visits.slice(shared[0].from, last(shared).to))
        if (links.has(visit.onward)) carried.add(visit);
    }
    const parts = partsOf(journey, (visit) => !carried.has(visit));
    kept.set(journey, parts);
    if (carried.size === 0) continue;
    const stretches = partsOf(journey, (visit) => carried.has(visit)).map((part) =>
      message('gtfs.stretch', { from: part.visits[0].place.name, to: last(part.visits).place.name }),
    );
    const carriedBy = joined('join.and', [...others]);
    omissions.push(
      parts.length > 0
        ? message('gtfs.omitted.coupled-part', { name, stretches: joined('join.and', stretches), carriedBy })
        : message('gtfs.omitted.coupled', { name, carriedBy }),
    );
  }
  return journeys.flatMap((journey) => kept.get(journey) ?? []);
}

function findPlace(name: string, places: Place[]): Place {
  const exact = places.filter((place) => place.id === name || plain(place.name) === plain(name));
  const found = exact.length > 0 ? exact : places.filter((place) => plain(place.name).includes(plain(name)));
  if (found.length === 1) return found[0];
  const namesOf = (some: Place[]): string[] => some.map((place) => place.name);
  if (found.length > 1)
    throw optionError(
      '--corridor',
      message('gtfs.corridor.ambiguous', { name }),
      message('gtfs.corridor.ambiguous.cure', { names: joined('join.or', namesOf(found).slice(0, 6)) }),
    );
  throw optionError(
    '--corridor',
    message('gtfs.corridor.unknown', { name }),
    suggestion(name, namesOf(places), message('gtfs.corridor.unknown.cure')),
  );
}

/** What runs on the shortest way through the named stations. */
export function withinCorridor(
  journeys: Journey[],
  names: string[],
  network: Network,
  omissions: Message[],
): Journey[] {
  const all = [...new Set(network.links.flatMap((link) => link.ends))];
  const places = names.map((name) => findPlace(name, all));
  if (new Set(places).size < 2)
    throw optionError('--corridor', message('gtfs.corridor.one-station'), message('gtfs.corridor.one-station.cure'));
  const links = new Set(
    places.slice(1).flatMap((to, index) => {
      const way = network.search(places[index], to);
      if (way) return way;
      throw optionError(
        '--corridor',
        message('gtfs.corridor.no-way', { from: places[index].name, to: to.name }),
        message('gtfs.corridor.no-way.cure'),
      );
    }),
  );
  const parts = journeys.map((journey) => partsOf(journey, (visit) => links.has(visit.onward as Link)));
  const outside = parts.filter((inside) => inside.length === 0).length;
  omissions.push(message('gtfs.omitted.outside-corridor', { count: outside }));
  return parts.flat();
}
