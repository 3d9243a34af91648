import { firstDeparture, type StationTrack } from '../model/scenario.js';
import { clamp } from '../model/units.js';
import type { Leaning, Route, SectionEnd, Station } from './layout.js';
import { keepsLeft, lineTrackCount, runsWithStation } from './line-tracks.js';
import { greaterFirst, type StationLine } from './station-lines.js';

// Where each line track lies across a station. −1 is to the left and 1 to the right, looking up the station.

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

const roundTowards = (leaning: Leaning, value: number): number =>
  leaning > 0 ? Math.floor(value + 0.5) : Math.ceil(value - 0.5) + 0;

/** The line that the others join, then those others. */
const joinedFirst = (lines: StationLine[]): StationLine[] =>
  lines.toSorted((a, b) => Number(!b.linePoint.hand) - Number(!a.linePoint.hand));

function givenHand({ linePoint }: StationLine, joined: StationLine): number {
  if (!linePoint.hand) return 0;
  return (linePoint.hand === 'right') === runsWithStation(joined.ends[0]) ? 1 : -1;
}

/** The half of a station that has the better tracks, from the middle outwards; 0 if the halves are alike. */
function betterHalf(tracks: StationTrack[], meritsOf: (track: StationTrack) => number[]): number {
  const half = (list: StationTrack[]): number[] => list.slice(Math.ceil(list.length / 2)).flatMap(meritsOf);
  return greaterFirst(half(tracks.toReversed()), half(tracks));
}

/**
 * The hand that wins a tie, such as that between two middle tracks. A branch with no hand is put on the other. It is
 * taken from the first thing that tells the station from its mirror image, so it turns with the description.
 */
export function leaningOf(station: Station, lines: StationLine[], routes: Route[]): Leaning {
  const { tracks } = station.point;
  const [joined, ...others] = joinedFirst(lines);
  const byTracks = (): number =>
    betterHalf(tracks, ({ main, line, speedLimit, length, platformLength }) => [
      main === undefined ? -Infinity : -lines.findIndex(({ name }) => name === line),
      speedLimit ?? Infinity,
      length,
      platformLength,
    ]);
  // A train then leaves for the branch without crossing the opposing track.
  const byRunningSide = (): number => {
    const multiple = lines.flatMap(({ ends }) => ends).find((end) => lineTrackCount(end) > 1);
    const { side } = (others.at(-1) ?? joined).ends[0];
    return multiple ? ((side === 1) === keepsLeft(multiple.section) ? 1 : -1) : 0;
  };
  const byHands = (): number => -(others.map((line) => givenHand(line, joined)).find(Boolean) ?? 0);
  const byUse = (): number =>
    betterHalf(tracks, ({ name }) => {
      const users = routes.filter(({ stations }) =>
        stations.some((visit) => visit.station === station && visit.call?.track === name),
      );
      return [users.length, -users.reduce((first, { train }) => Math.min(first, firstDeparture(train)), Infinity)];
    });
  return (byTracks() || byRunningSide() || byHands() || byUse() || -1) as Leaning;
}

/** By line track, the station track that `main` gives for this very line, or −1. */
function namedMains(end: SectionEnd): number[] {
  return Array.from({ length: lineTrackCount(end) }, (_, index) =>
    end.station.point.tracks.findIndex(({ main, line }) => main === index + 1 && line === end.section.line.name),
  );
}

/** Likewise, with `main` for every line too. That counts from the station's left; a narrower branch keeps to its hand. */
function mainsOf(end: SectionEnd, hand: number): number[] {
  const { tracks } = end.station.point;
  const count = lineTrackCount(end);
  const spare = Math.max(count, ...tracks.map(({ main, line }) => (line ? 0 : (main ?? 0)))) - count;
  return namedMains(end).map((named, index) => {
    const number = (runsWithStation(end) ? index + 1 : count - index) + (hand > 0 ? spare : 0);
    return named >= 0 ? named : tracks.findIndex(({ main, line }) => main === number && !line);
  });
}

/** The hand on which a line's main tracks lie, if it has its own. */
function handOfMains(line: StationLine, joined: StationLine): number {
  const { tracks } = line.ends[0].station.point;
  const mains = line.ends.flatMap(namedMains).filter((lateral) => lateral >= 0);
  const joinedMains = joined.ends.flatMap((end) => mainsOf(end, 0)).filter((lateral) => lateral >= 0);
  if (mains.length === 0) return 0;
  return Math.sign(mean(mains) - (joinedMains.length > 0 ? mean(joinedMains) : (tracks.length - 1) / 2));
}

/** Lays the line tracks side by side, each line straight through. Returns the hand of each end; 0 is straight on. */
function spread(station: Station, lines: StationLine[]): Map<SectionEnd, number> {
  const { ends, leaning, point, guesses } = station;
  const hands = new Map<SectionEnd, number>();
  const [joined, ...others] = joinedFirst(lines);
  const widthOf = (line: StationLine): number => Math.max(...line.ends.map(lineTrackCount));
  const lineTracks = ends.reduce((sum, end) => sum + lineTrackCount(end), 0);
  for (const line of [joined, ...others]) {
    const width = widthOf(line);
    const beside = ends.filter(({ side }) => line.ends.some((end) => end.side === side)).flatMap((end) => end.laterals);
    const known = givenHand(line, joined) || handOfMains(line, joined);
    const hand = beside.length === 0 ? 0 : known || -leaning;
    // Nothing can cross at a fork of single lines, or with a flyover.
    const matters = point.kind !== 'junction' || (lineTracks > 3 && !line.linePoint.flyover);
    if (hand && !known && matters) guesses.hand.push(line.name);
    const straightOn = roundTowards(leaning, (widthOf(joined) - width) / 2);
    const first = hand === 0 ? straightOn : hand > 0 ? Math.max(...beside) + 1 : Math.min(...beside) - width;
    for (const end of line.ends) {
      const count = lineTrackCount(end);
      const left = first + roundTowards(leaning, (width - count) / 2);
      const laterals = Array.from({ length: count }, (_, index) => left + index);
      end.laterals = runsWithStation(end) ? laterals : laterals.reverse();
      hands.set(end, hand);
    }
  }
  const leftmost = Math.min(...ends.flatMap((end) => end.laterals));
  for (const end of ends) end.laterals = end.laterals.map((lateral) => lateral - leftmost);
  return hands;
}

export const widthOf = ({ ends }: Station): number => Math.max(...ends.flatMap((end) => end.laterals)) + 1;

/** Moves the line tracks onto the user's station tracks: by `main` where it is given, else beside those or to the middle. */
function attach(station: Station, hands: Map<SectionEnd, number>): void {
  const { ends, leaning, point } = station;
  const [width, count] = [widthOf(station), point.tracks.length];
  const mains = ends.map((end) => mainsOf(end, hands.get(end) as number));
  const shifts = ends.flatMap(({ laterals }, at) =>
    mains[at].flatMap((main, index) => (main < 0 ? [] : [main - laterals[index]])),
  );
  const shift = roundTowards(leaning, shifts.length > 0 ? mean(shifts) : (count - width) / 2);
  const nearest = (lateral: number): number =>
    count < width && shifts.length === 0
      ? roundTowards(leaning, ((2 * lateral + 1) * count - width) / (2 * width))
      : clamp(lateral + shift, 0, count - 1);
  ends.forEach((end, at) => {
    end.laterals = end.laterals.map((lateral, index) => (mains[at][index] < 0 ? nearest(lateral) : mains[at][index]));
  });
}

/** A line track at a station. */
export interface Mouth {
  end: SectionEnd;
  index: number;
}

export const lateralOf = ({ end, index }: Mouth): number => end.laterals[index];

/** Gives each end its `laterals`. Returns the line tracks at each side of the station, from left to right. */
export function placeLineTracks(station: Station, lines: StationLine[]): Mouth[][] {
  const hands = spread(station, lines);
  const fromLeft = (mouths: Mouth[]): Mouth[] => mouths.toSorted((a, b) => lateralOf(a) - lateralOf(b));
  const sides = [0, 1].map((side) =>
    fromLeft(
      station.ends.flatMap((end) => (end.side === side ? end.laterals.map((_, index) => ({ end, index })) : [])),
    ),
  );
  if (station.point.tracks.length === 0) return sides;
  attach(station, hands);
  // Where every line track has a main track to itself, they lie as those do, even if two lines interleave.
  return sides.map((mouths) => {
    const areApart = new Set(mouths.map(lateralOf)).size === mouths.length;
    const haveMains = mouths.every(
      ({ end, index }) => !end.linePoint.hand && (hands.get(end) ? namedMains(end) : mainsOf(end, 0))[index] >= 0,
    );
    return areApart && haveMains ? fromLeft(mouths) : mouths;
  });
}
