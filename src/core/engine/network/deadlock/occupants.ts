import type { Piece } from './piece.js';

/** The vehicles at each place, in the order in which they came: on a line track, the front of the queue first. */
export class Occupants {
  private readonly firsts: (Piece | undefined)[];

  constructor(places: number) {
    this.firsts = Array.from({ length: places }, () => undefined);
  }

  /** The others follow as its `nextHere`. */
  first(place: number): Piece | undefined {
    return this.firsts[place];
  }

  /** Whether nobody else is there. */
  isFreeFor(place: number, piece: Piece): boolean {
    const first = this.firsts[place];
    return first === undefined || (first === piece && piece.nextHere === undefined);
  }

  /** Brings a vehicle that is nowhere to a stage and a place, or to −1. It is the last there, unless it has a `rank`. */
  put(piece: Piece, stage: number, place: number, rank = -1): void {
    piece.stage = stage;
    piece.place = place;
    if (place < 0) return;
    let before: Piece | undefined;
    let after = this.firsts[place];
    for (let passed = 0; after !== undefined && passed !== rank; passed++) {
      before = after;
      after = after.nextHere;
    }
    piece.nextHere = after;
    if (before === undefined) this.firsts[place] = piece;
    else before.nextHere = piece;
  }

  /** Returns the rank that the vehicle had at its place. */
  takeOut(piece: Piece): number {
    if (piece.place < 0) return 0;
    let rank = 0;
    let before: Piece | undefined;
    for (let other = this.firsts[piece.place] as Piece; other !== piece; other = other.nextHere as Piece) {
      before = other;
      rank++;
    }
    if (before === undefined) this.firsts[piece.place] = piece.nextHere;
    else before.nextHere = piece.nextHere;
    piece.nextHere = undefined;
    piece.place = -1;
    return rank;
  }
}
