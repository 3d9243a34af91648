import type { Itinerary } from './itineraries.js';

/** A split or a join: the vehicles that end in it, and those that begin there. */
export interface Meeting {
  arrivals: Piece[];
  departures: Piece[];
  /** Whether it takes place in a siding: its arrivals then leave the network, and its departures enter it. */
  isShunted: boolean;
}

/** A vehicle as the deadlock guard sees it: at the place where its authority ends. */
export class Piece {
  stage = -1;
  /** −1 while it is outside, or in a place that drains. */
  place = -1;
  /** By stage, from `planStart` to `planEnd`: its place in the standing plan, and the turn of that move among all. */
  readonly plannedPlace: Int32Array;
  readonly plannedTurn: Float64Array;
  planStart = 0;
  planEnd = -1;
  /** The station track on which the plan parks it; −1 if the plan takes it out of the network. */
  berth = -1;

  /** The last search that took it in, and the last that moved it. */
  admittedBy = 0;
  movedBy = 0;
  /** In that search: whether it is in another's way, and whether it has moved without having come to rest. */
  isInTheWay = false;
  isAdrift = false;

  /** Whether its last move was refused; and those who were refused because of where it stands. */
  isRefused = false;
  readonly watchers: Piece[] = [];

  /** The meetings that it begins and ends in. */
  origin: Meeting | undefined = undefined;
  destination: Meeting | undefined = undefined;
  /** There: those that bring its vehicles, and that take them on; and those that must leave before it leaves or enters. */
  feeders: Piece[] = [];
  formed: Piece[] = [];
  leavesAfter: Piece[] = [];
  entersAfter: Piece[] = [];
  readonly lastStage: number;

  constructor(readonly itinerary: Itinerary) {
    this.lastStage = itinerary.stages.length - 1;
    this.plannedPlace = new Int32Array(itinerary.stages.length);
    this.plannedTurn = new Float64Array(itinerary.stages.length);
  }
}

/** Returns where in the list the vehicle was: nearly always at the front. */
export function takeOut(pieces: Piece[], piece: Piece): number {
  const index = pieces.indexOf(piece);
  for (let next = index + 1; next < pieces.length; next++) pieces[next - 1] = pieces[next];
  pieces.pop();
  return index;
}

export function putBack(pieces: Piece[], piece: Piece, index: number): void {
  for (let next = pieces.length; next > index; next--) pieces[next] = pieces[next - 1];
  pieces[index] = piece;
}

/**
 * Moves, in a fixed order, that would bring the network to rest: every vehicle gone, or parked at a station that any
 * train can still pass. From there each can run to its end alone.
 */
export class StandingPlan {
  /** By place: the vehicles that are to enter it, and at which of their stages. */
  readonly claimants: Piece[][];
  private readonly claimedStages: number[][];
  /** By station track: the vehicles that are to be parked there. */
  readonly parked: Piece[][];

  /** `onChange` hears of a refused vehicle whose next planned move may have become possible. */
  constructor(
    places: number,
    private readonly onChange: (piece: Piece) => void,
  ) {
    this.claimants = Array.from({ length: places }, () => []);
    this.claimedStages = Array.from({ length: places }, () => []);
    this.parked = Array.from({ length: places }, () => []);
  }

  /** Whether the plan has the vehicle at this place and stage, and nobody needs the place before it. */
  allows(piece: Piece, stage: number, place: number): boolean {
    if (stage > piece.planEnd || piece.plannedPlace[stage] !== place) return false;
    const claimants = this.claimants[place];
    for (let index = 0; index < claimants.length; index++) {
      const other = claimants[index];
      if (other !== piece && other.plannedTurn[this.claimedStages[place][index]] < piece.plannedTurn[stage])
        return false;
    }
    return true;
  }

  /** The turn of the vehicle's next move; Infinity if it is parked. */
  nextTurn(piece: Piece): number {
    return piece.planStart <= piece.planEnd ? piece.plannedTurn[piece.planStart] : Infinity;
  }

  /** Takes out the vehicle's moves up to a stage, which it has reached. */
  passTo(piece: Piece, stage: number): void {
    for (; piece.planStart <= Math.min(stage, piece.planEnd); piece.planStart++) {
      const place = piece.plannedPlace[piece.planStart];
      if (place < 0) continue;
      const claimants = this.claimants[place];
      const stages = this.claimedStages[place];
      let index = 0;
      while (claimants[index] !== piece || stages[index] !== piece.planStart) index++;
      claimants[index] = claimants[claimants.length - 1];
      stages[index] = stages[stages.length - 1];
      claimants.pop();
      stages.pop();
      for (const other of claimants) if (other.isRefused) this.onChange(other);
    }
  }

  /** Takes the vehicle out of the plan, ready for moves from where it is. */
  forget(piece: Piece): void {
    this.passTo(piece, piece.planEnd);
    if (piece.berth >= 0) takeOut(this.parked[piece.berth], piece);
    piece.berth = -1;
    piece.planStart = piece.stage + 1;
    piece.planEnd = piece.stage;
    if (piece.isRefused) this.onChange(piece);
  }

  /** Adds the vehicle's next stage. The place is −1 at a junction, and where the stage drains. */
  extend(piece: Piece, place: number, turn: number): void {
    const stage = ++piece.planEnd;
    piece.plannedPlace[stage] = place;
    piece.plannedTurn[stage] = turn;
    if (place < 0) return;
    this.claimants[place].push(piece);
    this.claimedStages[place].push(stage);
  }

  park(piece: Piece, place: number): void {
    piece.berth = place;
    this.parked[place].push(piece);
  }
}
