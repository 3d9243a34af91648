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
  /** The one that came to that place after it. */
  nextHere: Piece | undefined = undefined;
  readonly lastStage: number;
  /** The stages that the standing plan has for it. */
  planStart = 0;
  planEnd = -1;
  /** The station track on which the plan parks it, −1 if the plan takes it out of the network; and another that is parked there. */
  berth = -1;
  nextParked: Piece | undefined = undefined;

  /** The last search that took it in, and the last that moved it. */
  admittedBy = 0;
  movedBy = 0;
  /** In that search: whether it is in another's way, and whether it has moved without having come to rest. */
  isInTheWay = false;
  isAdrift = false;

  /** The meetings that it begins and ends in. */
  origin: Meeting | undefined = undefined;
  destination: Meeting | undefined = undefined;
  /** Whether its last move was refused; and those who were refused because of where it stands. */
  isRefused = false;
  watchers: Piece[] | undefined = undefined;
  /** At its meetings: those that bring its vehicles, and that take them on; and those that must leave before it leaves or enters. */
  feeders: Piece[] = [];
  formed: Piece[] = [];
  leavesAfter: Piece[] = [];
  entersAfter: Piece[] = [];

  constructor(
    readonly index: number,
    /** The number of its first stage among those of all vehicles. */
    readonly firstStage: number,
    readonly itinerary: Itinerary,
  ) {
    this.lastStage = itinerary.stages.length - 1;
  }
}

export function piecesOf(itineraries: Itinerary[]): Piece[] {
  let stages = 0;
  return itineraries.map((itinerary, index) => {
    stages += itinerary.stages.length;
    return new Piece(index, stages - itinerary.stages.length, itinerary);
  });
}
