import { getOrCreate, groupBy, last, leastBy } from '../model/collections.js';
import { firstDeparture, type LinePoint } from '../model/scenario.js';
import { isHalt } from './halts.js';
import { type Route, type SectionEnd, type Side, type Station, sectionLength } from './layout.js';
import { lineTrackCount, runsWithStation } from './line-tracks.js';

// How the lines of a station lie. Whatever the input leaves open is settled by the railway and its trains, never by
// names, the order of rows or the direction of kilometres: the same railway must give the same figures.

/** One line at a station. */
export interface StationLine {
  name: string;
  linePoint: LinePoint;
  /** One or two, the more important first. */
  ends: SectionEnd[];
}

/** What the timetable does at the end of a section. */
interface EndTraffic {
  /** Trains between this end and each other, by weight. */
  onward: Map<SectionEnd, number>;
  /** When the first train that comes in here starts its run, and the first that goes out. */
  firstIn: number;
  firstOut: number;
}

export type Traffic = (end: SectionEnd) => EndTraffic;

/** A train that runs through without a stop cannot be reversing, so it says far more about the sides than one that stops. */
const WEIGHT_OF_A_PASS = 1000;

export function trafficOf(routes: Route[]): Traffic {
  const byEnd = new Map<SectionEnd, EndTraffic>();
  const at: Traffic = (end) =>
    getOrCreate(byEnd, end, () => ({ onward: new Map(), firstIn: Infinity, firstOut: Infinity }));
  for (const { train, ways, stations } of routes) {
    ways.forEach(({ way }, visit) => {
      if (!isHalt(stations[visit + 1].station))
        at(way.to).firstIn = Math.min(at(way.to).firstIn, firstDeparture(train));
      if (isHalt(stations[visit].station)) return;
      at(way.from).firstOut = Math.min(at(way.from).firstOut, firstDeparture(train));
      if (visit === 0) return;
      const ends = [ways[visit - 1].way.to, way.from];
      const weight = stations[visit].call?.stop ? 1 : WEIGHT_OF_A_PASS;
      for (const [one, other] of [ends, ends.toReversed()])
        at(one).onward.set(other, (at(one).onward.get(other) ?? 0) + weight);
    });
  }
  return at;
}

/** Negative if `one` is the greater at the first place where the two differ. */
export function greaterFirst(one: number[], other: number[]): number {
  const place = one.findIndex((value, index) => value !== other[index]);
  return place < 0 ? 0 : one[place] > other[place] ? -1 : 1;
}

function ranked<Item>(items: Item[], meritsOf: (item: Item) => number[]): Item[] {
  return items.toSorted((a, b) => greaterFirst(meritsOf(a), meritsOf(b)));
}

/** The lines of a station. First is its main line, along which `tracks.csv` and `side` look. */
export function linesOf(station: Station, traffic: Traffic): StationLine[] {
  const meritsOfEnd = (end: SectionEnd): number[] => {
    const { line, low } = end.section;
    return [
      lineTrackCount(end),
      Math.round(last(line.points).position - line.points[0].position),
      Math.round(sectionLength(end.section)),
      low.linePoint.speedLimit ?? Infinity,
      -traffic(end).firstIn,
      -traffic(end).firstOut,
    ];
  };
  const lines = [...groupBy(station.ends, (end) => end.linePoint)].map(([linePoint, ends]) => ({
    name: ends[0].section.line.name,
    linePoint,
    ends: ranked(ends, meritsOfEnd),
  }));
  return ranked(lines, ({ name, linePoint, ends }) => [
    // A line also runs through where its kilometres restart.
    station.ends.filter((end) => end.section.line.name === name).length,
    Number(!linePoint.hand),
    Number(!linePoint.side),
    Number(!linePoint.flyover),
    ...meritsOfEnd(ends[0]),
  ]);
}

function turn({ ends }: StationLine): void {
  for (const end of ends) end.side = (1 - end.side) as Side;
}

/** How much speaks for turning a line round: trains that would have to reverse, less those that run through. */
function reasonToTurn({ name, ends }: StationLine, placed: SectionEnd[], traffic: Traffic): number {
  let reason = 0;
  for (const end of ends) {
    for (const other of placed) {
      const weight = (traffic(end).onward.get(other) ?? 0) + (other.section.line.name === name ? WEIGHT_OF_A_PASS : 0);
      reason += other.side === end.side ? weight : -weight;
    }
  }
  return reason;
}

/**
 * Kilometres do not say at which end of a station a second line lies. Unless the user does, it lies so that the
 * timetable's trains run through; failing that, at the end with fewer line tracks.
 */
export function chooseSides(station: Station, lines: StationLine[], traffic: Traffic): void {
  const placed: SectionEnd[] = [];
  const open = new Set<StationLine>();
  for (const line of lines) {
    const { side } = line.linePoint;
    const lead = line.ends.find((end) => end.leadsUp) ?? line.ends[0];
    if (side && (side === 'up') !== (lead.side === 1)) turn(line);
    if (side || line === lines[0]) placed.push(...line.ends);
    else open.add(line);
  }
  while (open.size > 0) {
    // The clearest case first, as it may tell about the others.
    const line = leastBy(open, (other) => -Math.abs(reasonToTurn(other, placed, traffic))) as StationLine;
    const reason = reasonToTurn(line, placed, traffic);
    const { side } = line.ends[0];
    const crowding = placed.reduce((sum, end) => sum + (end.side === side ? 1 : -1) * lineTrackCount(end), 0);
    if ((reason || crowding || Number(side !== lines[0].ends[0].side)) > 0) turn(line);
    if (Math.abs(reason) < WEIGHT_OF_A_PASS / 2) station.guesses.side.push(line.name);
    placed.push(...line.ends);
    open.delete(line);
  }
}

/** Whether a line with as good a claim to be the main line counts its kilometres the other way. */
export function isMainLineInDoubt([main, ...others]: StationLine[]): boolean {
  return others.some(
    ({ ends, linePoint }) =>
      ends.length === main.ends.length &&
      !linePoint.hand &&
      !linePoint.side &&
      runsWithStation(ends[0]) !== runsWithStation(main.ends[0]),
  );
}
