import type { Itinerary } from './itineraries.js';

/** A vehicle as the deadlock guard sees it: at the place where its authority ends. */
export class Piece {
  stage = -1;
  /** −1 while it is outside, or in a place that drains. */
  place = -1;
  /** By stage: the place that the last plan to clear it gave it, and the turn of that move among all planned moves. */
  readonly plannedPlace: Int32Array;
  readonly plannedTurn: Float64Array;
  /** The last search that took it in, and whether that has moved it. */
  search = 0;
  moved = false;

  constructor(readonly itinerary: Itinerary) {
    this.plannedPlace = new Int32Array(itinerary.stages.length);
    this.plannedTurn = new Float64Array(itinerary.stages.length);
  }
}

/** How freely a vehicle that cannot run out may be moved up, from the least risky move to the most. */
enum Daring {
  /** To a station that then still has a free track. */
  Harmless,
  /** To a station's last free track, if that frees the line for a train standing there. */
  Crossing,
  AnyStation,
  AnyPlace,
}

const TURNS_PER_PLAN = 2 ** 20;

/**
 * Searches for moves that take a vehicle, and every other that must move for it, out of the network. It is greedy: a
 * plan that it finds is sound, but it may miss one.
 */
export class Clearance {
  private searches = 0;
  private plans = 0;
  private readonly members: Piece[] = [];
  /** The moves tried so far, and where each vehicle was before. */
  private readonly movers: Piece[] = [];
  private readonly formerStages: number[] = [];
  private readonly formerPlaces: number[] = [];
  /** The places of each move, one for each stage that it goes through. */
  private readonly routes: number[] = [];
  private readonly routeEnds: number[] = [];
  /** What `scan` found: the place for each stage ahead, as far as the way is free. */
  private readonly ahead: number[] = [];

  /** `occupants` are by place, the front of a queue first; `neighbours` are the other tracks of a station track's station. */
  constructor(
    private readonly occupants: Piece[][],
    private readonly neighbours: number[][],
  ) {}

  reset(): void {
    this.plans = 0;
  }

  /** Undefined if a plan was found, which then goes before all earlier plans; else a vehicle that stands in the way. */
  search(piece: Piece): Piece | undefined {
    this.searches++;
    this.members.length =
      this.movers.length =
      this.formerStages.length =
      this.formerPlaces.length =
      this.routes.length =
      this.routeEnds.length =
        0;
    this.admit(piece);
    piece.moved = true;
    let found = this.runOut();
    while (
      !found &&
      (this.moveUp(Daring.Harmless) ||
        this.admitBlockers() ||
        this.moveUp(Daring.Crossing) ||
        this.moveUp(Daring.AnyStation) ||
        this.moveUp(Daring.AnyPlace))
    ) {
      found = this.runOut();
    }
    const stuck = found
      ? undefined
      : (this.members.find((member) => member !== piece && member.place >= 0) ?? this.members[1]);
    this.undo(found);
    return stuck;
  }

  private admit(piece: Piece): boolean {
    if (piece.search === this.searches) return false;
    piece.search = this.searches;
    piece.moved = false;
    this.members.push(piece);
    return true;
  }

  private isFree(place: number, piece: Piece): boolean {
    const occupants = this.occupants[place];
    return occupants.length === 0 || (occupants.length === 1 && occupants[0] === piece);
  }

  /** Fills `ahead`, and says whether the vehicle can run out with all others standing still. */
  private scan(piece: Piece): boolean {
    const { ahead } = this;
    ahead.length = 0;
    if (this.occupants[piece.place][0] !== piece) return false;
    const { stages } = piece.itinerary;
    for (let index = piece.stage + 1; index < stages.length; index++) {
      const { places, drains } = stages[index];
      let place = -1;
      for (let option = 0; !drains && place < 0 && option < places.length; option++)
        if (this.isFree(places[option], piece)) place = places[option];
      if (place < 0 && !drains && places.length > 0) return false;
      ahead.push(place);
      if (drains) break;
    }
    return true;
  }

  /** Moves the vehicle through the first `count` stages of `ahead`; out of the network if `leaves`. */
  private move(piece: Piece, count: number, leaves: boolean): void {
    this.movers.push(piece);
    this.formerStages.push(piece.stage);
    this.formerPlaces.push(piece.place);
    for (let index = 0; index < count; index++) this.routes.push(this.ahead[index]);
    this.routeEnds.push(this.routes.length);
    this.occupants[piece.place].shift();
    piece.moved = true;
    piece.stage += count;
    piece.place = leaves ? -1 : this.ahead[count - 1];
    if (!leaves) this.occupants[piece.place].push(piece);
  }

  /** Takes out every member that can go. True once all that were moved are out: the others stand as they did. */
  private runOut(): boolean {
    const { members } = this;
    for (let changed = true; changed; ) {
      changed = false;
      let remaining = 0;
      for (let index = members.length - 1; index >= 0; index--) {
        const member = members[index];
        if (member.place < 0) continue;
        if (this.scan(member)) {
          this.move(member, this.ahead.length, true);
          changed = true;
        } else if (member.moved) remaining++;
      }
      if (remaining === 0) return true;
    }
    return false;
  }

  private leavesRoom(place: number, piece: Piece): boolean {
    for (const neighbour of this.neighbours[place]) if (this.isFree(neighbour, piece)) return true;
    return false;
  }

  private letsOut(place: number, lineTrack: number): boolean {
    return this.neighbours[place].some((neighbour) => {
      const [other] = this.occupants[neighbour];
      return other?.itinerary.stages[other.stage + 1].places.includes(lineTrack);
    });
  }

  private moveUp(daring: Daring): boolean {
    const { ahead } = this;
    for (const member of this.members) {
      if (member.place < 0 || (daring === Daring.Harmless && this.leavesRoom(member.place, member))) continue;
      this.scan(member);
      for (let index = 0; index < ahead.length; index++) {
        const { places, berths, isStation } = member.itinerary.stages[member.stage + 1 + index];
        const place = ahead[index];
        if (!berths[places.indexOf(place)] || (!isStation && daring < Daring.AnyPlace)) continue;
        if (daring === Daring.Harmless && !this.leavesRoom(place, member)) continue;
        if (daring === Daring.Crossing && !this.letsOut(place, index > 0 ? ahead[index - 1] : member.place)) continue;
        this.move(member, index + 1, false);
        return true;
      }
    }
    return false;
  }

  private admitBlockers(): boolean {
    let admitted = false;
    for (let index = this.members.length - 1; index >= 0; index--) {
      const member = this.members[index];
      if (member.place < 0) continue;
      this.scan(member);
      const isFront = this.occupants[member.place][0] === member;
      for (const place of isFront
        ? member.itinerary.stages[member.stage + 1 + this.ahead.length].places
        : [member.place]) {
        for (const other of this.occupants[place]) {
          if (other === member) break;
          admitted = this.admit(other) || admitted;
        }
      }
    }
    return admitted;
  }

  /** Puts every vehicle back, and if `keep`, notes the moves as their plan. */
  private undo(keep: boolean): void {
    if (keep) this.plans++;
    for (let turn = this.movers.length - 1; turn >= 0; turn--) {
      const piece = this.movers[turn];
      if (piece.place >= 0) this.occupants[piece.place].pop();
      piece.stage = this.formerStages[turn];
      piece.place = this.formerPlaces[turn];
      this.occupants[piece.place].unshift(piece);
      const first = turn > 0 ? this.routeEnds[turn - 1] : 0;
      for (let index = first; keep && index < this.routeEnds[turn]; index++) {
        piece.plannedPlace[piece.stage + 1 + index - first] = this.routes[index];
        piece.plannedTurn[piece.stage + 1 + index - first] = turn - this.plans * TURNS_PER_PLAN;
      }
    }
  }
}
