import type { Piece } from './piece.js';

/** A claim is a vehicle's stage in the plan. */
const enum Claim {
  Place,
  Piece,
  /** Another claim to the same place; −1 after the last. */
  Next,
  Size,
}

/**
 * Moves, in a fixed order, that would bring the network to rest: every vehicle gone, or parked at a station that any
 * train can still pass. From there each can run to its end alone.
 */
export class StandingPlan {
  /** By the number of a stage among all: its claim, and the turn of that move among all. */
  private readonly claims: Int32Array;
  private readonly turns: Float64Array;
  /** By place: the stage of one claim to it, or −1; and one of the vehicles that are to be parked there. */
  readonly firstClaim: Int32Array;
  readonly parked: (Piece | undefined)[];

  /** `onChange` hears of a refused vehicle whose next planned move may have become possible. */
  constructor(
    places: number,
    private readonly pieces: Piece[],
    private readonly onChange: (piece: Piece) => void,
  ) {
    const stages = pieces.reduce((sum, { lastStage }) => sum + lastStage + 1, 0);
    this.claims = new Int32Array(stages * Claim.Size);
    this.turns = new Float64Array(stages);
    this.firstClaim = new Int32Array(places).fill(-1);
    this.parked = Array.from({ length: places }, () => undefined);
  }

  /** Whether the plan has the vehicle at this place and stage, and nobody needs the place before it. */
  allows(piece: Piece, stage: number, place: number): boolean {
    const { claims, turns } = this;
    const own = piece.firstStage + stage;
    if (stage > piece.planEnd || claims[own * Claim.Size + Claim.Place] !== place) return false;
    for (let other = this.firstClaim[place]; other >= 0; other = claims[other * Claim.Size + Claim.Next])
      if (claims[other * Claim.Size + Claim.Piece] !== piece.index && turns[other] < turns[own]) return false;
    return true;
  }

  /** Whether another vehicle is to enter the place, and its part of the plan is not given up by this search. */
  isClaimed(place: number, piece: Piece, search: number): boolean {
    const { claims } = this;
    for (let claim = this.firstClaim[place]; claim >= 0; claim = claims[claim * Claim.Size + Claim.Next]) {
      const other = this.pieces[claims[claim * Claim.Size + Claim.Piece]];
      if (other !== piece && other.movedBy !== search) return true;
    }
    return false;
  }

  turnOf(piece: Piece, stage: number): number {
    return this.turns[piece.firstStage + stage];
  }

  /** The turn of the vehicle's next move; Infinity if it is parked. */
  nextTurn(piece: Piece): number {
    return piece.planStart <= piece.planEnd ? this.turnOf(piece, piece.planStart) : Infinity;
  }

  /** Takes out the vehicle's moves up to a stage, which it has reached. */
  passTo(piece: Piece, stage: number): void {
    const { claims, firstClaim } = this;
    for (; piece.planStart <= stage && piece.planStart <= piece.planEnd; piece.planStart++) {
      const own = piece.firstStage + piece.planStart;
      const place = claims[own * Claim.Size + Claim.Place];
      if (place < 0) continue;
      const next = claims[own * Claim.Size + Claim.Next];
      if (firstClaim[place] === own) firstClaim[place] = next;
      for (let claim = firstClaim[place]; claim >= 0; claim = claims[claim * Claim.Size + Claim.Next]) {
        if (claims[claim * Claim.Size + Claim.Next] === own) claims[claim * Claim.Size + Claim.Next] = next;
        const other = this.pieces[claims[claim * Claim.Size + Claim.Piece]];
        if (other.isRefused) this.onChange(other);
      }
    }
  }

  /** Takes the vehicle out of the plan, ready for moves from where it is. */
  forget(piece: Piece): void {
    this.passTo(piece, piece.planEnd);
    if (piece.berth >= 0) this.unpark(piece);
    piece.planStart = piece.stage + 1;
    piece.planEnd = piece.stage;
    if (piece.isRefused) this.onChange(piece);
  }

  /** Adds the vehicle's next stage. The place is −1 at a junction, and where the stage drains. */
  extend(piece: Piece, place: number, turn: number): void {
    const { claims } = this;
    const own = piece.firstStage + ++piece.planEnd;
    claims[own * Claim.Size + Claim.Place] = place;
    this.turns[own] = turn;
    if (place < 0) return;
    claims[own * Claim.Size + Claim.Piece] = piece.index;
    claims[own * Claim.Size + Claim.Next] = this.firstClaim[place];
    this.firstClaim[place] = own;
  }

  park(piece: Piece, place: number): void {
    piece.berth = place;
    piece.nextParked = this.parked[place];
    this.parked[place] = piece;
  }

  private unpark(piece: Piece): void {
    if (this.parked[piece.berth] === piece) this.parked[piece.berth] = piece.nextParked;
    for (let other = this.parked[piece.berth]; other !== undefined; other = other.nextParked)
      if (other.nextParked === piece) other.nextParked = piece.nextParked;
    piece.berth = -1;
  }
}
