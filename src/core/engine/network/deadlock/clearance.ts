import { awaitedAtEnd, type Company, hasArrived, isToLeave, staysOn, trackOf } from './company.js';
import type { Surroundings } from './itineraries.js';
import type { Occupants } from './occupants.js';
import type { Meeting, Piece } from './piece.js';
import { Option, StageField, type Stages } from './stages.js';
import type { StandingPlan } from './standing-plan.js';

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

  constructor(
    private readonly occupants: Occupants,
    private readonly stages: Stages,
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

  private uprootNeighbours(piece: Piece): void {
    if (piece.place < 0 || this.occupants.isFreeFor(piece.place, piece) || !this.stages.isStation(piece, piece.stage))
      return;
    for (let other = this.occupants.first(piece.place); other; other = other.nextHere) this.uproot(other);
  }

  /** Whether another vehicle will stay on this track, by the standing plan or by this search. */
  private staysTaken(track: number, piece: Piece): boolean {
    for (let other = this.plan.parked[track]; other !== undefined; other = other.nextParked)
      if (other !== piece && other.movedBy !== this.search) return true;
    for (let other = this.occupants.first(track); other !== undefined; other = other.nextHere)
      if (other !== piece && other.movedBy === this.search && !other.isAdrift) return true;
    return false;
  }

  /** A vehicle may be parked where no plan that stays in force needs the track, and every train can still get by. */
  private canPark(piece: Piece, track: number): boolean {
    if (this.plan.isClaimed(track, piece, this.search)) return false;
    const { table, needs } = this.stages;
    for (let need = needs[track]; table[need] > 0; need += table[need] + 1) {
      let left = table[need];
      while (left > 0 && (table[need + left] === track || this.staysTaken(table[need + left], piece))) left--;
      if (left === 0) return false;
    }
    return true;
  }

  /** Fills `ahead` as far as the way is free, with all others standing still. True if it ends parked, or at its end. */
  private scan(piece: Piece): boolean {
    if (this.scansLeft-- < 0) throw new SearchTooLong();
    this.aheadCount = 0;
    if (this.company.awaited(piece)) return false;
    const { table } = this.stages;
    for (let stage = piece.stage + 1; stage <= piece.lastStage; stage++) {
      const at = this.stages.at(piece, stage);
      const drains = table[at + StageField.Drains] === 1;
      const end = table[at + StageField.EndOfOptions];
      const meets = stage === piece.lastStage && staysOn(piece);
      if (meets && awaitedAtEnd(piece)) return false;
      const mayPark = table[at + StageField.IsStation] === 1 && (meets || stage < piece.lastStage);
      let place = (meets ? trackOf(piece.destination as Meeting) : undefined) ?? -1;
      let parks = place >= 0;
      for (let option = at + StageField.FirstOption; !drains && !parks && option < end; option += Option.Size) {
        if (!this.occupants.isFreeFor(table[option], piece)) continue;
        parks = mayPark && table[option + Option.IsBerth] === 1 && this.canPark(piece, table[option]);
        if (place < 0 || parks) place = table[option];
      }
      if (place < 0 && !drains && end > at + StageField.FirstOption) return false;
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
    this.formerRanks[turn] = this.occupants.takeOut(piece);
    this.occupants.put(piece, piece.stage + count, place);
    piece.isAdrift = place >= 0;
    piece.isInTheWay = false;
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
          member.isAdrift && this.stages.isStation(member, member.stage) && this.canPark(member, member.place);
        if (staysPut || this.scan(member)) {
          if (!staysPut) this.move(member, this.aheadCount);
          member.isAdrift = member.isInTheWay = false;
          changed = true;
        }
      }
      let adrift = 0;
      for (let index = 0; index < this.memberCount; index++) if (this.members[index].isAdrift) adrift++;
      if (adrift === 0) return true;
    }
    return false;
  }

  private leavesRoom(place: number, piece: Piece): boolean {
    for (const neighbour of this.surroundings.neighbours[place])
      if (this.occupants.isFreeFor(neighbour, piece)) return true;
    return false;
  }

  private letsOut(place: number, lineTrack: number): boolean {
    return this.surroundings.neighbours[place].some((neighbour) => {
      const other = this.occupants.first(neighbour);
      return other?.itinerary.stages[other.stage + 1].places.includes(lineTrack);
    });
  }

  private moveUp(daring: Daring): boolean {
    const { ahead, stages } = this;
    for (let own = 0; own < this.memberCount; own++) {
      const member = this.members[own];
      if (
        !isActive(member) ||
        (daring === Daring.Harmless && member.place >= 0 && this.leavesRoom(member.place, member))
      )
        continue;
      this.scan(member);
      for (let index = 0; index < this.aheadCount; index++) {
        const stage = member.stage + 1 + index;
        const place = ahead[index];
        if (place < 0 || !stages.isBerth(member, stage, place)) continue;
        if (daring < Daring.AnyPlace && !stages.isStation(member, stage)) continue;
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
        for (let other = this.occupants.first(place); other; other = other.nextHere) {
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
      this.occupants.takeOut(piece);
      this.occupants.put(piece, this.formerStages[turn], this.formerPlaces[turn], this.formerRanks[turn]);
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
