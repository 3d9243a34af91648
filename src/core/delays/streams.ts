import seedrandom from 'seedrandom';

// A draw is a pure function of (seed, replication, train, purpose), so results do not depend on the order of events
// or the number of workers, and two variants of a timetable share their luck. Seeding a generator for every draw would
// cost more than simulating the train, so seedrandom makes a key for each name, and a draw scrambles two keys together.

export interface Key {
  high: number;
  low: number;
}

function keyOf(...parts: (string | number)[]): Key {
  const generator = seedrandom.alea(JSON.stringify(parts));
  return { high: generator.int32(), low: generator.int32() };
}

/**
 * Replications come in rounds of so many. The range of each stream is cut into as many equal strata, and the replications
 * of a round get one each, in random order (a Latin hypercube). Each by itself is as random as ever, but no round is
 * short of long delays or has too many, so a mean settles sooner.
 */
export const ROUND = 25;

/** A replication's round, and its place in that. Both count from 0. */
export const roundOf = (replication: number): number => Math.floor((replication - 1) / ROUND);
export const placeOf = (replication: number): number => (replication - 1) % ROUND;

export interface ReplicationKey {
  own: Key;
  round: Key;
  place: number;
}

/** One that is drawn `freely` is independent of the others in its round. */
export function replicationKey(seed: number, replication: number, freely = false): ReplicationKey {
  const own = keyOf('replication', seed, replication);
  if (freely) return { own, round: keyOf('free round', seed, replication), place: 0 };
  return { own, round: keyOf('round', seed, roundOf(replication)), place: placeOf(replication) };
}

/** For the traffic before and after a chain of replications, `place` windows from its `first`. It belongs to no round. */
export function edgeKey(seed: number, first: number, place: number): ReplicationKey {
  const own = keyOf('edge', seed, first, place);
  return { own, round: keyOf('edge round', seed, first, place), place: 0 };
}

export const streamKey = (train: string, purpose: string): Key => keyOf('stream', train, purpose);

/** The finaliser of MurmurHash3: each input bit flips half of the output bits. */
function scramble(value: number): number {
  const once = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** 32 random bits of two keys. */
function bitsOf(one: Key, other: Key): number {
  const first = scramble(one.low ^ other.low);
  return scramble(scramble((first + one.high) | 0) ^ other.high);
}

/** Shuffling for each stream and round would take too long, so one of so many orders is turned and shifted instead. */
const ORDER_BITS = 8;
let orders: Uint8Array | undefined;

function shuffledOrders(): Uint8Array {
  const random = seedrandom.alea('orders');
  const all = new Uint8Array(ROUND << ORDER_BITS);
  for (let start = 0; start < all.length; start += ROUND) {
    for (let stratum = 0; stratum < ROUND; stratum++) {
      const other = start + Math.floor(random() * (stratum + 1));
      all[start + stratum] = all[other];
      all[other] = stratum;
    }
  }
  return all;
}

/** The stream's number in this replication, uniform strictly between 0 and 1. */
export function uniform({ own, round, place }: ReplicationKey, stream: Key): number {
  orders ??= shuffledOrders();
  const bits = bitsOf(round, stream);
  const order = bits & ((1 << ORDER_BITS) - 1);
  const turn = bits >>> ORDER_BITS;
  // The shift alone makes every stratum equally likely, whatever the orders are.
  const shift = (turn / ROUND) | 0;
  const stratum = (orders[order * ROUND + ((place + turn) % ROUND)] + shift) % ROUND;
  return (stratum + ((bitsOf(own, stream) >>> 0) + 0.5) / 2 ** 32) / ROUND;
}
