import { groupBy, leastBy } from '../model/collections.js';
import { type Chord, cross, elementsOf, type KnownShapes } from './crossings.js';
import { settingTime } from './interlocking-times.js';
import { lateralOf, type Mouth } from './laterals.js';
import type { Resource, Station, StationRoute, Track } from './layout.js';

// A throat is derived as it would be built: two moves conflict only if they share a line track or a station track, or
// if their order from left to right differs at the two ends. A move has a switch for each step sideways.

interface Move extends Chord {
  switches: number;
  /** None at a junction. */
  track?: Track;
  route: StationRoute & { resources: number[] };
}

/** The derived moves of a station, by throat. */
export type Throats = Move[][];

function moveOf({ times }: Station, chord: Chord, switches: number, track?: Track): Move {
  const speedLimit = track?.speedLimit ?? Infinity;
  return { ...chord, switches, track, route: { resources: [], settingTime: settingTime(times, switches), speedLimit } };
}

const flies = ({ end }: Mouth): boolean => end.linePoint.flyover === true;

/** In the order that starts on the station's leaning, so that its mirror image gets the same elements. */
const inOrder = <Item>({ leaning }: Station, fromLeft: Item[]): Item[] =>
  leaning < 0 ? fromLeft : fromLeft.toReversed();

function stationMoves(station: Station, mouths: Mouth[]): Move[] {
  const lastPlace = mouths.length + station.tracks.length - 1;
  return inOrder(station, mouths).flatMap((mouth, from) => {
    const moves = inOrder(station, station.tracks).map((track, place) => {
      const chord = { from, to: lastPlace - place, isFlying: flies(mouth) };
      return moveOf(station, chord, Math.abs(lateralOf(mouth) - track.lateral), track);
    });
    const { end, index } = mouth;
    end.entries[index] = end.exits[index] = inOrder(station, moves).map(({ route }) => route);
    return moves;
  });
}

/** Between any two lines, also those on one side, as over the third side of a triangle. */
function junctionMoves(station: Station, [near, far]: Mouth[][]): Move[] {
  const mouths = [...inOrder(station, near), ...inOrder(station, far).toReversed()];
  const moves: Move[] = [];
  const add = (from: number, to: number): StationRoute => {
    const [one, other] = [mouths[from], mouths[to]];
    const chord = { from, to, isFlying: flies(one) || flies(other) };
    moves.push(moveOf(station, chord, Math.abs(lateralOf(one) - lateralOf(other))));
    return moves[moves.length - 1].route;
  };
  const enter = (from: Mouth, { end, index }: Mouth, route: StationRoute): void => {
    end.exits[index][from.end.firstLineTrack + from.index] = route;
  };
  mouths.forEach((mouth, to) => {
    mouth.end.entries[mouth.index] = [];
    mouth.end.exits[mouth.index] = [];
    // A train that starts here takes only the line track that it leaves on.
    const start = add(to, to);
    mouths.forEach((other, from) => {
      if (other.end === mouth.end) enter(other, mouth, start);
      else if (from < to) {
        const route = add(from, to);
        enter(other, mouth, route);
        enter(mouth, other, route);
      }
    });
  });
  return moves;
}

/** An element is named after the station track that most of its moves use; those of a junction are numbered. */
function addElements(moves: Move[], label: string, resources: Resource[], known: KnownShapes): void {
  // Most trains run straight, and those routes should be the quickest to look through.
  const straightFirst = moves.toSorted((a, b) => a.switches - b.switches);
  const uses = new Map<Track | undefined, number>();
  for (const members of elementsOf(straightFirst, known)) {
    const users = members.map((index) => straightFirst[index]);
    const byTrack = groupBy(users, (move) => move.track);
    const track = leastBy(byTrack, ([, group]) => -group.length)?.[0];
    const number = (uses.get(track) ?? 0) + 1;
    uses.set(track, number);
    const name = track ? `${track.name}${number > 1 ? `/${number}` : ''}` : number;
    const resource = resources.push({ name: `${label} ${name}`, kind: 'throat' }) - 1;
    for (const { route } of users) route.resources.push(resource);
  }
}

/** Gives the ends of a station their routes. `sides` has the line tracks at each side, from left to right. */
export function deriveThroats(station: Station, sides: Mouth[][], resources: Resource[], known: KnownShapes): Throats {
  let firstLineTrack = 0;
  for (const end of station.ends) {
    end.firstLineTrack = firstLineTrack;
    firstLineTrack += end.laterals.length;
  }
  const isJunction = station.tracks.length === 0;
  const throats = isJunction ? [junctionMoves(station, sides)] : sides.map((mouths) => stationMoves(station, mouths));
  throats.forEach((moves, side) => {
    const label = isJunction ? 'junction' : side === 0 ? 'lower throat' : 'upper throat';
    addElements(moves, `${station.point.code} ${label}`, resources, known);
  });
  return throats;
}

/** Whether any two of these routes cross in a throat. */
export function anyCross(throats: Throats, routes: Set<StationRoute>): boolean {
  return throats.some((moves) => {
    const used = moves.filter(({ route }) => routes.has(route));
    return used.some((one) => used.some((other) => cross(one, other)));
  });
}
