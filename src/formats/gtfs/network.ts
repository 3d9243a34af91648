import { getOrCreate, last, leastBy } from '../../core/model/collections.js';
import { distanceBetween, type Place } from './stops.js';
import type { Trip } from './trips.js';

/** A way past other stops that is at most this many times the straight line is the way that a train takes. */
const PLAIN_DETOUR = 1.25;
/** A way up to this long is taken too, if the train's running time is long enough for it. */
const WINDING_DETOUR = 2.5;
/** Long enough is this share of the time that the stopping trains need. */
const EXPRESS_TIME_SHARE = 0.6;
/** A stop that lengthens the straight line by no more than this lies on it. */
const IN_LINE = 1.02;
/** A way round two sides of a triangle is over this many times the third. */
const ROUND_A_CORNER = 1.1;
/** Points need some room between them. */
const LEAST_LENGTH = 100;

/** The track between two neighbouring places. */
export interface Link {
  ends: [Place, Place];
  length: number;
  /** The quickest published run. */
  time: number;
  tracks: number;
}

export const otherEnd = ({ ends }: Link, place: Place): Place => (ends[0] === place ? ends[1] : ends[0]);

export class Network {
  readonly links: Link[] = [];
  private readonly byPlace = new Map<Place, Link[]>();
  private readonly ways = new Map<Place, Map<Place, Link[]>>();

  /** Joins successive stops, the nearest first, so that a longer hop finds the stopping trains' track already there. */
  constructor(private readonly trips: Trip[]) {
    const hops = new Map<Place, Map<Place, Link>>();
    for (const { times } of trips) {
      times.slice(1).forEach((to, index) => {
        const from = times[index];
        const ends = [from.place, to.place].sort((a, b) => (a.id < b.id ? -1 : 1)) as Link['ends'];
        const hop = getOrCreate(
          getOrCreate(hops, ends[0], () => new Map<Place, Link>()),
          ends[1],
          () => linkOf(ends, Infinity),
        );
        if (to.arrival !== undefined && from.departure !== undefined)
          hop.time = Math.min(hop.time, to.arrival - from.departure);
      });
    }
    const all = [...hops.values()].flatMap((fromPlace) => [...fromPlace.values()]).sort((a, b) => a.length - b.length);
    for (const hop of all) this.join(hop);
  }

  linksAt(place: Place): Link[] {
    return this.byPlace.get(place) ?? [];
  }

  /** The shortest way, by Dijkstra's method. Undefined if there is none within `reach`. */
  search(from: Place, to: Place, reach = Infinity): Link[] | undefined {
    const reached = new Map<Place, { distance: number; by?: Link }>([[from, { distance: 0 }]]);
    const distanceOf = (place: Place): number => reached.get(place)?.distance ?? Infinity;
    const frontier = new Set([from]);
    for (let here: Place | undefined = from; here !== to; here = leastBy(frontier, distanceOf)) {
      if (!here) return undefined;
      frontier.delete(here);
      for (const link of this.linksAt(here)) {
        const [next, distance] = [otherEnd(link, here), distanceOf(here) + link.length];
        if (distance > reach || distance >= distanceOf(next)) continue;
        reached.set(next, { distance, by: link });
        frontier.add(next);
      }
    }
    const way: Link[] = [];
    for (let here = to; here !== from; here = otherEnd(last(way), here)) way.push(reached.get(here)?.by as Link);
    return way.reverse();
  }

  /** The way between two successive stops of a trip. */
  wayBetween(from: Place, to: Place): Link[] {
    const known = getOrCreate(this.ways, from, () => new Map<Place, Link[]>());
    return getOrCreate(known, to, () => this.search(from, to) as Link[]);
  }

  /** Whether a hop is the third side of a triangle: the way round has a corner, and no train calls at all three. */
  private isChord({ ends, length }: Link, way: Link[]): boolean {
    if (way.length !== 2 || way[0].length + way[1].length <= ROUND_A_CORNER * length) return false;
    const corners = [...ends, otherEnd(way[0], ends[0])];
    return !this.trips.some(({ times }) => corners.every((corner) => times.some(({ place }) => place === corner)));
  }

  private join(hop: Link): void {
    const way = this.search(...hop.ends, WINDING_DETOUR * hop.length);
    const total = (key: 'length' | 'time'): number => way?.reduce((sum, link) => sum + link[key], 0) ?? Infinity;
    if (way && hop.time >= EXPRESS_TIME_SHARE * total('time')) return;
    if (way && total('length') <= PLAIN_DETOUR * hop.length && !this.isChord(hop, way)) return;
    // Trains that skip alternate stops never show that the two are neighbours.
    for (const [end, far] of [hop.ends, hop.ends.toReversed()]) {
      for (const link of this.linksAt(end)) {
        const rest = linkOf([otherEnd(link, end), far], hop.time);
        if (rest.length >= hop.length || link.length + rest.length > IN_LINE * hop.length) continue;
        this.join({ ...rest, time: (hop.time * rest.length) / hop.length });
        return;
      }
    }
    this.links.push(hop);
    for (const end of hop.ends) getOrCreate(this.byPlace, end, () => []).push(hop);
  }
}

function linkOf(ends: Link['ends'], time: number): Link {
  return { ends, length: Math.max(LEAST_LENGTH, distanceBetween(...ends)), time, tracks: 1 };
}
