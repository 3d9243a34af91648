import { getOrCreate, last, leastBy } from '../model/collections.js';
import type { Line, LinePoint } from '../model/scenario.js';
import { round } from '../model/units.js';
import type { Way } from './layout.js';

/** A way that is at least this many times as long as the chosen one is plainly a way round. */
const WAY_ROUND = 4 / 3;

/** From one point to its neighbour, halts included. */
export interface Hop {
  from: string;
  to: LinePoint;
  way: Way;
  length: number;
}

/** The way between two rows of a timetable, and the others that the planner may as well have meant. */
export interface FoundWay {
  hops: Hop[];
  rivals: Hop[][];
}

/** To the millimetre, so that equal ways are equal however they are summed. */
export const lengthOf = (hops: Hop[]): number =>
  round(
    hops.reduce((sum, hop) => sum + hop.length, 0),
    3,
  );

export const lineOf = (hop: Hop): Line => hop.way.section.line;

const nameOf = (hop: Hop): string => `${lineOf(hop).name}\n${hop.to.point}`;

/** Finds the ways between points. Of equal ways it takes the first by name, so the order of rows decides nothing. */
export class WayFinder {
  private readonly hops = new Map<string, Hop[]>();
  private readonly known = new Map<string, FoundWay | undefined>();

  constructor(ways: Way[]) {
    for (const way of ways) {
      const { halts } = way.section;
      const points = [way.from.linePoint, ...(way.direction === 'up' ? halts : halts.toReversed()), way.to.linePoint];
      points.slice(1).forEach((to, index) => {
        const from = points[index];
        const length = Math.abs(to.position - from.position);
        getOrCreate(this.hops, from.point, () => []).push({ from: from.point, to, way, length });
      });
    }
    for (const hops of this.hops.values()) hops.sort((a, b) => (nameOf(a) < nameOf(b) ? -1 : 1));
  }

  /** The names of the lines by which a train can leave `from` for `to`. */
  linesBetween(from: string, to: string): string[] {
    return [...new Set(this.linesAt(from).map(({ name }) => name))].filter((name) => this.between(from, to, name));
  }

  /** A train leaves by the line that is named, stays on one line if it can, and else takes the shortest way. */
  between(from: string, to: string, named?: string): FoundWay | undefined {
    return getOrCreate(this.known, JSON.stringify([from, to, named]), () => {
      const isNamed = (hop: Hop): boolean => lineOf(hop).name === named;
      const settled = named !== undefined && this.shortest(from, to, isNamed);
      if (settled) return { hops: settled, rivals: [] };
      const isOpen = (hop: Hop): boolean => named === undefined || hop.from !== from || isNamed(hop);
      const onOneLine = this.linesAt(from)
        .filter((line) => named === undefined && this.linesAt(to).includes(line))
        .map((line) => this.shortest(from, to, (hop) => lineOf(hop) === line) as Hop[]);
      const hops = leastBy(onOneLine, lengthOf) ?? this.shortest(from, to, isOpen);
      return hops && { hops, rivals: this.rivalsOf(hops, isOpen) };
    });
  }

  private linesAt(point: string): Line[] {
    return [...new Set(this.hops.get(point)?.map(lineOf))];
  }

  /** For each branch that the chosen way leaves aside, the shortest way over it, unless that is a way round. */
  private rivalsOf(chosen: Hop[], isOpen: (hop: Hop) => boolean): Hop[][] {
    const reach = lengthOf(chosen) * WAY_ROUND;
    const passed = new Set<string>();
    return chosen.flatMap((taken, index) => {
      passed.add(taken.from);
      const leadsOn = (hop: Hop): boolean => !passed.has(hop.to.point);
      const branches = (this.hops.get(taken.from) ?? []).filter((hop) => hop !== taken && isOpen(hop) && leadsOn(hop));
      return branches.flatMap((branch) => {
        const start = [...chosen.slice(0, index), branch];
        const rest = this.shortest(branch.to.point, last(chosen).to.point, leadsOn, reach - lengthOf(start));
        return rest && lengthOf([...start, ...rest]) < reach ? [[...start, ...rest]] : [];
      });
    });
  }

  /** By Dijkstra's method, over the hops that are open and no further than `reach`. */
  private shortest(from: string, to: string, isOpen: (hop: Hop) => boolean, reach = Infinity): Hop[] | undefined {
    const reached = new Map<string, { distance: number; by?: Hop }>([[from, { distance: 0 }]]);
    const distanceOf = (point: string): number => reached.get(point)?.distance ?? Infinity;
    const frontier = new Set([from]);
    for (let here: string | undefined = from; here !== to; here = leastBy(frontier, distanceOf)) {
      if (here === undefined) return undefined;
      frontier.delete(here);
      for (const hop of this.hops.get(here) ?? []) {
        const distance = round(distanceOf(here) + hop.length, 3);
        if (distance > reach || distance >= distanceOf(hop.to.point) || !isOpen(hop)) continue;
        reached.set(hop.to.point, { distance, by: hop });
        frontier.add(hop.to.point);
      }
    }
    const path: Hop[] = [];
    for (let hop = reached.get(to)?.by; hop; hop = reached.get(hop.from)?.by) path.push(hop);
    return path.reverse();
  }
}
