// Lines for the ways that trains take and the infrastructure lacks.
import { message } from '../../core/messages/message.js';
import { getOrCreate, last, leastBy } from '../../core/model/collections.js';
import { KMH } from '../../core/model/units.js';
import { listed, type RailmlDocument } from './document.js';
import type { Journey } from './journeys.js';
import type { Ocp } from './ocps.js';
import type { RailmlLine } from './topology.js';
import type { Visit } from './visits.js';

/** Low enough for a stopping train to keep its times over the length that this gives. */
const ASSUMED_SPEED = 60 * KMH;
const SHORTEST_SECTION = 200;
/** A way through other points is taken for the same track if it is at most this much longer. */
const DETOUR = 1.1;

interface Hop {
  ends: [Ocp, Ocp];
  distance?: number;
  time: number;
}

type Network = Map<Ocp, Map<Ocp, number>>;

function join(network: Network, [a, b]: Ocp[], length: number): void {
  getOrCreate(network, a, () => new Map()).set(b, length);
  getOrCreate(network, b, () => new Map()).set(a, length);
}

function isWithin(network: Network, [from, to]: Ocp[], most: number): boolean {
  const reached = new Map([[from, 0]]);
  const frontier = new Set([from]);
  for (const here of frontier) {
    frontier.delete(here);
    for (const [next, length] of network.get(here) ?? []) {
      const distance = (reached.get(here) as number) + length;
      if (distance > most || distance >= (reached.get(next) ?? Infinity)) continue;
      if (next === to) return true;
      reached.set(next, distance);
      frontier.add(next);
    }
  }
  return false;
}

/** The running time from a visit to the next; an even share where points between have no times. */
function timeAfter(visits: Visit[], index: number): number {
  const isTimed = (visit: Visit): boolean => (visit.arrival ?? visit.departure) !== undefined;
  let [from, to] = [index, index + 1];
  while (!isTimed(visits[from])) from--;
  while (!isTimed(visits[to])) to++;
  return (
    ((visits[to].arrival ?? visits[to].departure ?? 0) - (visits[from].departure ?? visits[from].arrival ?? 0)) /
    (to - from)
  );
}

function hopsOf(journeys: Journey[]): Hop[] {
  const hops = new Map<string, Hop>();
  for (const { visits } of journeys) {
    visits.slice(0, -1).forEach(({ ocp, distance }, index) => {
      const ends: Hop['ends'] = [ocp, visits[index + 1].ocp];
      const hop = getOrCreate(
        hops,
        ends
          .map(({ code }) => code)
          .sort()
          .join('\n'),
        (): Hop => ({ ends, time: Infinity }),
      );
      if (distance !== undefined && distance >= 1) hop.distance ??= distance;
      hop.time = Math.min(hop.time, timeAfter(visits, index));
    });
  }
  return [...hops.values()];
}

/** Strings sections together, along the trains with the most points first. */
function chain(sections: Network, journeys: Journey[]): RailmlLine[] {
  const lines: RailmlLine[] = [];
  const routes = journeys.map(({ visits }) => visits.map(({ ocp }) => ocp)).sort((a, b) => b.length - a.length);
  for (const route of routes) {
    route.slice(1).forEach((to, index) => {
      const from = route[index];
      const length = sections.get(from)?.get(to);
      if (length === undefined) return;
      sections.get(from)?.delete(to);
      sections.get(to)?.delete(from);
      let line = lines.at(-1);
      if (!line || last(line.points).ocp !== from || line.points.some(({ ocp }) => ocp === to)) {
        line = { name: '', points: [{ ocp: from, position: 0 }], tracks: [] };
        lines.push(line);
      }
      line.points.push({ ocp: to, position: last(line.points).position + length });
    });
  }
  return lines;
}

export function linesFromTimetable(document: RailmlDocument, known: RailmlLine[], journeys: Journey[]): RailmlLine[] {
  const network: Network = new Map();
  for (const { points } of known)
    for (let index = 1; index < points.length; index++)
      join(network, [points[index - 1].ocp, points[index].ocp], points[index].position - points[index - 1].position);
  const routesAt = new Map<Ocp, Ocp[][]>();
  for (const route of new Map(
    journeys.map(({ visits }) => [visits.map(({ ocp }) => ocp.code).join('\n'), visits.map(({ ocp }) => ocp)]),
  ).values())
    for (const ocp of route) getOrCreate(routesAt, ocp, () => []).push(route);
  /** How many points some train lists between the two. */
  const skipped = ({ ends: [a, b] }: Hop): number => {
    const gaps = (routesAt.get(a) ?? []).map((route) =>
      route.includes(b) ? Math.abs(route.indexOf(a) - route.indexOf(b)) - 1 : 0,
    );
    return leastBy(gaps, (gap) => -gap) ?? 0;
  };
  const hops = hopsOf(journeys)
    .filter(({ ends }) => !isWithin(network, ends, Infinity))
    .map((hop) => ({
      ...hop,
      skips: skipped(hop),
      length: hop.distance ?? Math.max(SHORTEST_SECTION, Math.round(hop.time * ASSUMED_SPEED)),
    }))
    .sort((a, b) => a.skips - b.skips || a.length - b.length);
  const sections: Network = new Map();
  const guessed: string[] = [];
  for (const { ends, length, distance, skips } of hops) {
    if (isWithin(network, ends, distance === undefined && skips > 0 ? Infinity : length * DETOUR)) continue;
    join(network, ends, length);
    join(sections, ends, length);
    if (distance === undefined) guessed.push(ends.map(({ code }) => code).join('–'));
  }
  if (guessed.length > 0)
    document.assume(
      message('railml.note.distances', { sections: listed(guessed), speed: Math.round(ASSUMED_SPEED / KMH) }),
    );
  return chain(sections, journeys);
}

/** A train's distance names a line if it is within this share of that line's, and of no other's. */
const SAME_DISTANCE = 0.02;

/** Where several of the lines at a visit lead to the next point: the one that its tracks or its distance name. */
export function lineTaken(
  lines: RailmlLine[],
  { ocp, distance, lineTrackIds }: Visit,
  next: Ocp,
): RailmlLine | undefined {
  const positionOn = ({ points }: RailmlLine, place: Ocp): number =>
    points.find((point) => point.ocp === place)?.position ?? NaN;
  const lengthOn = (line: RailmlLine): number => Math.abs(positionOn(line, next) - positionOn(line, ocp));
  const parallel = lines.filter((line) => lengthOn(line) > 0);
  if (parallel.length < 2) return undefined;
  return [
    parallel.filter(({ tracks }) => tracks.some(({ track }) => lineTrackIds?.includes(track.id))),
    parallel.filter((line) => Math.abs(lengthOn(line) - (distance ?? NaN)) <= SAME_DISTANCE * lengthOn(line)),
  ].find((named) => named.length === 1)?.[0];
}
