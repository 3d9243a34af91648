import { getOrCreate } from '../model/collections.js';

/** A move through a throat, between two of the tracks that meet it. They are numbered in order round its edge. */
export interface Chord {
  from: number;
  to: number;
  /** It passes over or under the others. */
  isFlying: boolean;
}

/** Whether two moves between four different tracks cannot be laid side by side. */
export function cross(one: Chord, other: Chord): boolean {
  const sideOf = (track: number): number => (track - one.from) * (track - one.to);
  return !one.isFlying && !other.isFlying && sideOf(other.from) * sideOf(other.to) < 0;
}

const meet = (one: Chord, other: Chord): boolean =>
  one.from === other.from || one.from === other.to || one.to === other.from || one.to === other.to || cross(one, other);

/** A greedy cover of the conflict graph's edges by cliques. */
function cover(chords: Chord[]): number[][] {
  const neighbours = chords.map((one, index) =>
    chords.flatMap((other, at) => (at !== index && meet(one, other) ? [at] : [])),
  );
  const isCovered = chords.map(() => new Uint8Array(chords.length));
  const elements: number[][] = [];
  chords.forEach((_, seed) => {
    for (;;) {
      const open = neighbours[seed].filter((other) => !isCovered[seed][other]);
      // Even a move that meets no other conflicts with itself.
      if (open.length === 0 && isCovered[seed][seed]) return;
      const members = [seed];
      for (const candidate of new Set([...open, ...neighbours[seed]])) {
        const fits = members.every((member) => meet(chords[member], chords[candidate]));
        if (fits && members.some((member) => !isCovered[member][candidate])) members.push(candidate);
      }
      for (const one of members) for (const other of members) isCovered[one][other] = 1;
      elements.push(members);
    }
  });
  return elements;
}

/** Throats of one shape are many in a network, and are worked out once. */
export type KnownShapes = Map<string, number[][]>;

/**
 * The elements of a throat, each as the moves that take it: two moves have one in common exactly if their paths meet.
 * The earlier a move is listed, the fewer elements it takes.
 */
export function elementsOf(chords: Chord[], known: KnownShapes): number[][] {
  const shape = chords.map(({ from, to, isFlying }) => `${from}${isFlying ? '^' : '-'}${to}`).join();
  return getOrCreate(known, shape, () => cover(chords));
}
