import { POSITION_TOLERANCE } from '../model/units.js';
import type { Profile } from './profile.js';

/** How many of the sorted values lie below `limit`. */
export function countBelow(values: ArrayLike<number>, limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (values[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

// A stop has two nodes: the first is the arrival and the last the departure.
export function firstNodeAt(profile: Profile, position: number): number {
  return Math.min(countBelow(profile.position, position - POSITION_TOLERANCE), profile.position.length - 1);
}

export function lastNodeAt(profile: Profile, position: number): number {
  return Math.max(countBelow(profile.position, position + POSITION_TOLERANCE) - 1, 0);
}

export function joinProfiles(profiles: Profile[]): Profile {
  // `concat` is many times quicker than `flatMap`.
  const joined = (part: keyof Profile): number[] =>
    ([] as number[]).concat(...profiles.map((profile) => profile[part]));
  return { position: joined('position'), speedSquared: joined('speedSquared'), gradient: joined('gradient') };
}

/** The same curve with a node at each of the positions. */
export function withNodesAt(profile: Profile, positions: number[]): Profile {
  const wanted = new Float64Array(positions).sort();
  const position: number[] = [];
  const speedSquared: number[] = [];
  const gradient: number[] = [];
  let next = 0;
  for (let node = 0; node < profile.position.length; node++) {
    const from = profile.position[node];
    const squared = profile.speedSquared[node];
    position.push(from);
    speedSquared.push(squared);
    gradient.push(profile.gradient[node]);
    if (node + 1 === profile.position.length) break;
    const to = profile.position[node + 1];
    const rise = profile.speedSquared[node + 1] - squared;
    let latest = from;
    for (; next < wanted.length && wanted[next] < to - POSITION_TOLERANCE; next++) {
      if (wanted[next] <= latest + POSITION_TOLERANCE || (squared === 0 && rise === 0)) continue;
      latest = wanted[next];
      position.push(latest);
      speedSquared.push(squared + (rise * (latest - from)) / (to - from));
      gradient.push(profile.gradient[node]);
    }
  }
  return { position, speedSquared, gradient };
}

/** For signals in running order: the last position from which the train can still stop at each. */
export function brakingPoints({ position, speedSquared }: Profile, braking: number, signals: number[]): number[] {
  const stopsAt = (node: number): number => position[node] + speedSquared[node] / (2 * braking);
  let node = 0;
  return signals.map((signal) => {
    while (node + 1 < position.length && stopsAt(node + 1) <= signal + POSITION_TOLERANCE) node++;
    if (node + 1 === position.length || stopsAt(node) >= signal - POSITION_TOLERANCE) return position[node];
    const share = (signal - stopsAt(node)) / (stopsAt(node + 1) - stopsAt(node));
    return position[node] + share * (position[node + 1] - position[node]);
  });
}
