import { awaitedAtEnd, type Company, hasArrived, isToLeave, staysOn, trackOf } from './company.js';
import type { Surroundings } from './itineraries.js';
import { type Meeting, type Piece, putBack, type StandingPlan, takeOut } from './standing-plan.js';

/** How freely a vehicle that cannot come to rest may be moved up, from the least risky move to the most. */
enum Daring {
  /** To a station that then still has a free track. */
  Harmless,
  /** To a station's last free track, if that frees the line for a train standing there. */
  Crossing,
  AnyStation,
  AnyPlace,
}

/** The searches have used up what they were allowed. The engine cannot be used again. */
export class SearchTooLong extends Error {}

const TURNS_PER_PLAN = 2 ** 20;

/**
 * Searches for moves that bring a vehicle to rest, and every other that must move for it, in a way that the standing
 * plan still works for all the rest. It is greedy: a plan that it finds is sound, but it may miss one. As vehicles are
 * parked at the first station where they can be, a search stays close to where it began.
 */
export class Clearance {
  /** The first `memberCount` are the vehicles that the last search took in; the mover is the first. */
  readonly members: Piece[] = [];
  memberCount = 0;
  scansLeft = Infinity;
  private readonly restingPlaces: number[] = [];
  private search = 0;
  /** The moves tried so far, and where each vehicle was before. */
  private moveCount = 0;
  private readonly movers: Piece[] = [];
  private readonly formerStages: number[] = [];
  private readonly formerPlaces: number[] = [];
  private readonly formerRanks: number[] = [];
  /** The places of each move, one for each stage that it goes through. */
  private readonly routes: number[] = [];
  private readonly routeEnds: number[] = [];
  /** What `scan` found: the place for each stage ahead. */
  private readonly ahead: number[] = [];
  private aheadCount = 0;

  /** `occupants` are by place, the front of a queue first. */
  constructor(
    private readonly occupants: Piece[][],
    private readonly surroundings: Surroundings,
    private readonly company: Company,
    private readonly plan: StandingPlan,
  ) {}

  /**
   * Undefined if moves were found, which then go first in the standing plan; else a vehicle that stands in the way.
   * `changed` are meetings that have just been moved to a siding, or back.
   */
  clear(piece: Piece, changed?: Meeting[]): Piece | undefined {
    this.search++;
    this.memberCount = this.moveCount = 0;
    this.uproot(piece);
    if (changed) for (const meeting of changed) this.uprootMeeting(meeting);
    let found = this.settleAll();
    while (
      !found &&
      (this.moveUp(Daring.Harmless) ||
        this.admitBlockers() ||
        this.moveBeside() ||
        this.moveUp(Daring.Crossing) ||
        this.moveUp(Daring.AnyStation) ||
        this.moveUp(Daring.AnyPlace))
    ) {
      found = this.settleAll();
    }
    let stuck: Piece | undefined;
    for (let index = this.memberCount - 1; !found && index > 0; index--)
      if (isActive(this.members[index]) || (index === 1 && !stuck)) stuck = this.members[index];
    this.undo(found);
    return stuck;
  }

  private enrol(piece: Piece): void {
    if (piece.admittedBy === this.search) return;
    piece.admittedBy = this.search;
    piece.isAdrift = piece.isInTheWay = false;
    this.members[this.memberCount++] = piece;
  }

  private admit(piece: Piece): boolean {
    this.enrol(piece);
    if (isActive(piece)) return false;
    piece.isInTheWay = true;
    return true;
  }

  /** Gives up the vehicle's part of the standing plan, and every part that hangs on it. Each must come to rest anew. */
  private uproot(piece: Piece): void {
    if (piece.movedBy === this.search) return;
    this.enrol(piece);
    piece.movedBy = this.search;
    piece.isAdrift = piece.place >= 0;
    if (piece.destination) this.uprootMeeting(piece.destination);
    if (piece.origin && isToLeave(piece)) this.uprootMeeting(piece.origin);
    this.uprootNeighbours(piece);
  }

  private uprootMeeting({ arrivals, departures }: Meeting): void {
    for (const piece of arrivals) if (!hasArrived(piece) && piece.planEnd === piece.lastStage) this.uproot(piece);
    for (const piece of departures)
      if (piece.stage === 0 || (piece.stage < 0 && piece.planEnd >= 0)) this.uproot(piece);
  }

  private uprootNeighbours({ place, stage, itinerary }: Piece): void {
    if (place >= 0 && this.occupants[place].length > 1 && itinerary.stages[stage].isStation)
      for (const other of this.occupants[place]) this.uproot(other);
  }

  private isFree(place: number, piece: Piece): boolean {
    const occupants = this.occupants[place];
    return occupants.length === 0 || (occupants.length === 1 && occupants[0] === piece);
  }

  /** Whether another vehicle will stay on this track, by the standing plan or by this search. */
  private staysTaken(track: number, piece: Piece): boolean {
    for (const other of this.plan.parked[track]) if (other !== piece && other.movedBy !== this.search) return true;
    for (const other of this.occupants[track])
      if (other !== piece && other.movedBy === this.search && !other.isAdrift) return true;
    return false;
  }

  /** A vehicle may be parked where no plan that stays in force needs the track, and every train can still get by. */
  private canPark(piece: Piece, track: number): boolean {
    for (const other of this.plan.claimants[track]) if (other !== piece && other.movedBy !== this.search) return false;
    for (const tracks of this.surroundings.needs[track]) {
      let index = 0;
      while (index < tracks.length && (tracks[index] === track || this.staysTaken(tracks[index], piece))) index++;
      if (index === tracks.length) return false;
    }
    return true;
  }

  /** Fills `ahead` as far as the way is free, with all others standing still. True if it ends parked, or at its end. */
  private scan(piece: Piece): boolean {
    if (this.scansLeft-- < 0) throw new SearchTooLong();
    this.aheadCount = 0;
    if (this.company.awaited(piece)) return false;
    const { stages } = piece.itinerary;
    for (let index = piece.stage + 1; index < stages.length; index++) {
      const { places, berths, drains, isStation } = stages[index];
      const meets = index === piece.lastStage && staysOn(piece);
      if (meets && awaitedAtEnd(piece)) return false;
      let place = (meets ? trackOf(piece.destination as Meeting) : undefined) ?? -1;
      let parks = place >= 0;
      for (let option = 0; !drains && !parks && option < places.length; option++) {
        if (!this.isFree(places[option], piece)) continue;
        parks =
          isStation && berths[option] && (meets || index < piece.lastStage) && this.canPark(piece, places[option]);
        if (place < 0 || parks) place = places[option];
      }
      if (place < 0 && !drains && places.length > 0) return false;
      this.ahead[this.aheadCount++] = place;
      if (drains || parks) break;
    }
    return true;
  }

  /** Moves the vehicle through the first `count` stages of `ahead`. At its last stage it leaves, or forms others. */
  private move(piece: Piece, count: number): void {
    const place = this.ahead[count - 1];
    this.uproot(piece);
    this.put(piece, count, piece.stage + count < piece.lastStage ? place : -1);
    if (!hasArrived(piece) || !staysOn(piece)) return;
    // The arrival has claimed the track for them.
    this.ahead[0] = -1;
    for (const formed of piece.formed) {
      if (formed.stage >= 0) continue;
      this.uproot(formed);
      this.put(formed, 1, place);
    }
  }

  private put(piece: Piece, count: number, place: number): void {
    const turn = this.moveCount++;
    const start = turn > 0 ? this.routeEnds[turn - 1] : 0;
    this.movers[turn] = piece;
    this.formerStages[turn] = piece.stage;
    this.formerPlaces[turn] = piece.place;
    for (let index = 0; index < count; index++) this.routes[start + index] = this.ahead[index];
    this.routeEnds[turn] = start + count;
    this.formerRanks[turn] = piece.place >= 0 ? takeOut(this.occupants[piece.place], piece) : 0;
    piece.stage += count;
    piece.place = place;
    piece.isAdrift = place >= 0;
    piece.isInTheWay = false;
    if (place >= 0) this.occupants[place].push(piece);
    this.uprootNeighbours(piece);
  }

  /** Brings to rest every member that can be. True once all that were moved are: the others stand as they did. */
  private settleAll(): boolean {
    for (let changed = true; changed; ) {
      changed = false;
      for (let index = this.memberCount - 1; index >= 0; index--) {
        const member = this.members[index];
        if (!isActive(member)) continue;
        const staysPut =
          member.isAdrift && member.itinerary.stages[member.stage].isStation && this.canPark(member, member.place);
        if (staysPut || this.scan(member)) {
          if (!staysPut) this.move(member, this.aheadCount);
          member.isAdrift = member.isInTheWay = false;
          changed = true;
        }
      }
      let adrift = 0;
      for (let index = 0; index < this.memberCount; index++) adrift += Number(this.members[index].isAdrift);
      if (adrift === 0) return true;
    }
    return false;
  }

  private leavesRoom(place: number, piece: Piece): boolean {
    for (const neighbour of this.surroundings.neighbours[place]) if (this.isFree(neighbour, piece)) return true;
    return false;
  }

  private letsOut(place: number, lineTrack: number): boolean {
    return this.surroundings.neighbours[place].some((neighbour) => {
      const [other] = this.occupants[neighbour];
      return other?.itinerary.stages[other.stage + 1].places.includes(lineTrack);
    });
  }

  private moveUp(daring: Daring): boolean {
    const { ahead } = this;
    for (let own = 0; own < this.memberCount; own++) {
      const member = this.members[own];
      if (
        !isActive(member) ||
        (daring === Daring.Harmless && member.place >= 0 && this.leavesRoom(member.place, member))
      )
        continue;
      this.scan(member);
      for (let index = 0; index < this.aheadCount; index++) {
        const { places, berths, isStation } = member.itinerary.stages[member.stage + 1 + index];
        const place = ahead[index];
        if (place < 0 || !berths[places.indexOf(place)] || (!isStation && daring < Daring.AnyPlace)) continue;
        if (daring === Daring.Harmless && !this.leavesRoom(place, member)) continue;
        if (daring === Daring.Crossing && !this.letsOut(place, index > 0 ? ahead[index - 1] : member.place)) continue;
        this.move(member, index + 1);
        return true;
      }
    }
    return false;
  }

  /** Lets a vehicle onto a divided track on which another stands. */
  private moveBeside(): boolean {
    for (let index = 0; this.company.hasDividedTracks && index < this.memberCount; index++) {
      const member = this.members[index];
      if (!isActive(member) || this.company.awaited(member) || this.scan(member)) continue;
      const stage = member.stage + 1 + this.aheadCount;
      const place = member.itinerary.stages[stage].places.find((one) => this.company.mayShare(one, member, stage));
      if (place === undefined) continue;
      this.ahead[this.aheadCount] = place;
      this.move(member, this.aheadCount + 1);
      return true;
    }
    return false;
  }

  private admitBlockers(): boolean {
    let admitted = false;
    for (let index = this.memberCount - 1; index >= 0; index--) {
      const member = this.members[index];
      if (!isActive(member) || this.scan(member)) continue;
      const stage = member.stage + 1 + this.aheadCount;
      const inFront = this.company.awaited(member);
      const isInQueue =
        inFront?.place === member.place && !member.itinerary.stages[member.stage]?.isStation && member.place >= 0;
      const awaited = inFront ?? (stage === member.lastStage ? awaitedAtEnd(member) : undefined);
      if (awaited && !isInQueue) {
        admitted = this.admit(awaited) || admitted;
        continue;
      }
      for (const place of isInQueue ? [member.place] : member.itinerary.stages[stage].places) {
        for (const other of this.occupants[place]) {
          if (other !== member) admitted = this.admit(other) || admitted;
          else if (isInQueue) break;
        }
      }
    }
    return admitted;
  }

  /** Puts every vehicle back; and if `keep`, makes the moves the head of the standing plan. */
  private undo(keep: boolean): void {
    const { plan, members, restingPlaces } = this;
    for (let index = 0; index < this.memberCount; index++) restingPlaces[index] = members[index].place;
    for (let turn = this.moveCount - 1; turn >= 0; turn--) {
      const piece = this.movers[turn];
      if (piece.place >= 0) this.occupants[piece.place].pop();
      piece.stage = this.formerStages[turn];
      piece.place = this.formerPlaces[turn];
      if (piece.place >= 0) putBack(this.occupants[piece.place], piece, this.formerRanks[turn]);
    }
    if (!keep) return;
    for (let index = 0; index < this.memberCount; index++) {
      if (members[index].movedBy !== this.search) continue;
      plan.forget(members[index]);
      if (restingPlaces[index] >= 0) plan.park(members[index], restingPlaces[index]);
    }
    for (let turn = 0, index = 0; turn < this.moveCount; turn++)
      for (; index < this.routeEnds[turn]; index++)
        plan.extend(this.movers[turn], this.routes[index], turn - this.search * TURNS_PER_PLAN);
  }
}

/** Whether the search still wants the vehicle to move. */
const isActive = (piece: Piece): boolean => piece.isAdrift || piece.isInTheWay;
