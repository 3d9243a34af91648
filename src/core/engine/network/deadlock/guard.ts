import { leastBy } from '../../../model/collections.js';
import { StepFact, VisitFact } from '../../../plan/card.js';
import { turnsAtHalt } from '../../../plan/halt-stands.js';
import type { Formation, Model } from '../../../plan/model.js';
import { StepKind } from '../../../signalling/path.js';
import type { Agenda } from '../agenda.js';
import { Phase, type TrainState } from '../train-state.js';
import { Clearance } from './clearance.js';
import { awaitedAtEnd, Company, hasArrived, hasBegun, meetingsOf, staysOn } from './company.js';
import { findDrainingPlaces, itinerariesOf, surroundingsOf } from './itineraries.js';
import { Occupants } from './occupants.js';
import { type Meeting, type Piece, piecesOf } from './piece.js';
import { Stages } from './stages.js';
import { StandingPlan } from './standing-plan.js';

/**
 * Grants a move only if every train can still finish.
 *
 * At all times it holds a plan that would bring the network to rest. A move is safe if it lies on that plan and nobody
 * needs its place sooner. It is safe too if a search brings the mover to rest, with whoever must move for it, where
 * they hinder no other vehicle's part of the plan: those moves then go first. The plan's first move is thus always
 * granted, and at rest any train may go. Some train can therefore always move, and none is ever stuck.
 *
 * Where trains split or join, the first arrival leaves the departing vehicles on its track, and they cannot move until
 * their other portions have come. The search knows that, and brings those portions in unless the waiting ones can be
 * parked. It knows too who stands in whose way on a shared track, and plans such vehicles together. At rest some
 * vehicle waits for no other, as the links have no cycle, and it can run alone to its end. If its meeting there has
 * begun, the track is one to park on, so it may go. If not, there may be no order of moves at all, or none that the
 * search finds. When nobody near can then move, the meeting is shunted to a siding, and the vehicle may go as one that
 * ends. That is taken back as soon as a search finds it needless, up to the first arrival.
 */
export class DeadlockGuard {
  private readonly pieces: Piece[];
  private readonly watched: Piece[];
  /** By run. */
  private readonly pieceOf: Piece[] = [];
  private readonly firstStageOf: Int32Array;
  private readonly draining: Uint8Array;
  private readonly occupants: Occupants;
  private readonly stages: Stages;
  /** By run: whether its vehicle can ever be at a place that does not drain, or ends in a meeting. */
  private readonly isWatched: Uint8Array;
  private readonly plan: StandingPlan;
  private readonly clearance: Clearance;
  private readonly company: Company;
  private readonly meetings: Map<Formation, Meeting>;
  /** Where trains split or join: all that have been refused since the last move. */
  private readonly refused = new Set<Piece>();

  constructor(
    model: Model,
    private readonly trains: TrainState[],
    private readonly agenda: Agenda,
  ) {
    const { resources } = model.railway;
    const itineraries = itinerariesOf(model);
    this.draining = findDrainingPlaces(itineraries, resources.length);
    this.pieces = piecesOf(itineraries);
    this.firstStageOf = new Int32Array(model.runs.length);
    this.pieceOf = model.runs.map(() => this.pieces[0]);
    for (const piece of this.pieces) {
      piece.itinerary.runs.forEach((run, index) => {
        this.pieceOf[run.index] = piece;
        this.firstStageOf[run.index] = piece.itinerary.firstStages[index];
      });
    }
    this.occupants = new Occupants(resources.length);
    this.plan = new StandingPlan(resources.length, this.pieces, (piece) => this.wake(piece));
    this.company = new Company(model, this.occupants);
    this.meetings = meetingsOf(this.pieces, this.pieceOf);
    const surroundings = surroundingsOf(model, itineraries);
    this.stages = new Stages(itineraries, surroundings);
    this.clearance = new Clearance(this.occupants, this.stages, surroundings, this.company, this.plan);
    const drains = (places: number[]): boolean => places.every((place) => this.draining[place]);
    const watched = this.pieces.map(
      ({ itinerary, origin, destination }) =>
        (origin ?? destination) !== undefined ||
        !itinerary.stages.every(({ places, detours }) => drains(places) && drains(detours)),
    );
    this.isWatched = Uint8Array.from(this.pieceOf, ({ index }) => Number(watched[index]));
    this.watched = this.pieces.filter(({ index }) => watched[index]);
  }

  /** Throws a SearchTooLong once the searches from now on have looked ahead so many times. */
  allowScans(scans: number): void {
    this.clearance.scansLeft = scans;
  }

  reset(): void {
    this.refused.clear();
    for (const meeting of this.meetings.values()) meeting.isShunted = false;
    for (const piece of this.watched) piece.isRefused = false;
    for (const piece of this.watched) {
      this.occupants.takeOut(piece);
      piece.watchers = undefined;
      piece.stage = -1;
      this.plan.forget(piece);
    }
  }

  /**
   * Asks to extend the train's authority to the signal of step `end`, on its chosen tracks. If that is safe it is
   * noted as done; if not, a train that stands in the way is returned.
   */
  move(train: TrainState, end: number): TrainState | undefined {
    return this.isWatched[train.index] ? this.moveWatched(train, end) : undefined;
  }

  private moveWatched(train: TrainState, end: number): TrainState | undefined {
    const { card } = train;
    const { facts } = card;
    const piece = this.pieceOf[train.index];
    // Its authority ends on a station track, at an exit signal or at its end; or else on the line.
    const kind = facts[card.stepAt(end) + StepFact.Kind];
    let visit = card.visitOf(end) - (kind === StepKind.Entry ? 1 : 0);
    let isAtStation = kind === StepKind.Exit || end === card.stepCount;
    // A vehicle that turns at a halt keeps its place in the queue of its line track until it leaves the section.
    if (facts[card.visitAt(visit) + VisitFact.IsHalt] && turnsAtHalt(train.run, visit)) {
      if (!isAtStation || turnsAtHalt(train.run, --visit)) return undefined;
      isAtStation = false;
    }
    const stage = this.firstStageOf[train.index] + 2 * visit + (isAtStation ? 0 : 1);
    if (stage === piece.stage) return undefined;

    let place = -1;
    if (stage < piece.lastStage || piece.destination) {
      place = isAtStation ? train.trackAt(visit) : train.lockAfter(visit);
      if (this.draining[place]) place = -1;
    }
    if (place < 0 && piece.place < 0) {
      piece.stage = stage;
      return undefined;
    }

    piece.isRefused = false;
    const stuck = piece.destination ? this.moveToMeet(piece, stage, place) : this.tryMove(piece, stage, place);
    if (!stuck) {
      if (piece.watchers) for (const watcher of piece.watchers) this.wake(watcher);
      piece.watchers = undefined;
      if (this.refused.size > 0) {
        this.wakeRefusedPortions();
        this.refused.clear();
      }
      return undefined;
    }

    piece.isRefused = true;
    if (this.meetings.size > 0 && !this.refused.has(piece)) {
      this.wakeRefusedPortions();
      this.refused.add(piece);
    }
    const { members, memberCount } = this.clearance;
    for (const member of members.slice(1, memberCount)) {
      member.watchers ??= [];
      if (!member.watchers.includes(piece)) member.watchers.push(piece);
    }
    return this.trainOf(stuck);
  }

  /** For the `Fetcher`: reads what a move to this place would. */
  glance(train: TrainState, place: number): number {
    const isTaken = this.occupants.first(place) !== undefined || this.plan.parked[place] !== undefined;
    return this.pieceOf[train.index].stage + this.plan.firstClaim[place] + (isTaken ? 1 : 0);
  }

  /** Whether the runs of a formation are put together in a siding. That is settled once the first has its last route. */
  isShunted(formation: Formation): boolean {
    return this.meetings.get(formation)?.isShunted === true;
  }

  /** Makes the move if it is safe, and else returns a vehicle in the way. `changed` meetings are turned over with it. */
  private tryMove(piece: Piece, stage: number, place: number, changed?: Meeting[]): Piece | undefined {
    if (changed) turnOver(changed);
    const ends = stage === piece.lastStage;
    const stays = ends ? staysOn(piece) : place >= 0;
    let stuck = ends ? awaitedAtEnd(piece) : undefined;
    if (!stuck) {
      const { stage: formerStage, place: formerPlace } = piece;
      const formerRank = this.occupants.takeOut(piece);
      const isPlanned = stays && !changed && this.isPlanned(piece, stage, place);
      const placed = ends && stays ? piece.formed.filter((formed) => formed.stage < 0) : undefined;
      this.occupants.put(piece, stage, ends ? -1 : place);
      if (placed) for (const formed of placed) this.occupants.put(formed, 0, place);
      if (isPlanned) {
        this.plan.passTo(piece, stage);
        if (placed) for (const formed of placed) this.plan.passTo(formed, 0);
      } else if (stays || changed) stuck = this.clearance.clear(piece, changed);
      else this.plan.forget(piece);
      if (!stuck) return undefined;

      for (const moved of [...(placed ?? []), piece]) {
        this.occupants.takeOut(moved);
        moved.stage = -1;
      }
      this.occupants.put(piece, formerStage, formerPlace, formerRank);
    }
    if (changed) turnOver(changed);
    return stuck;
  }

  /** On a station track, the plan must also count on those that stand there now. */
  private isPlanned(piece: Piece, stage: number, place: number): boolean {
    if (!this.plan.allows(piece, stage, place)) return false;
    if (!this.stages.isStation(piece, stage)) return true;
    for (let other = this.occupants.first(place); other; other = other.nextHere)
      if (this.plan.nextTurn(other) < this.plan.turnOf(piece, stage)) return false;
    return true;
  }

  /** The move of a vehicle that will split or join, with as few meetings in sidings as need be. */
  private moveToMeet(piece: Piece, stage: number, place: number): Piece | undefined {
    const meeting = piece.destination as Meeting;
    if (meeting.isShunted && !hasBegun(meeting) && !this.tryMove(piece, stage, place, [meeting])) return undefined;
    const stuck = this.tryMove(piece, stage, place);
    const mustWait = this.plan.nextTurn(piece) < Infinity || (stage === piece.lastStage && awaitedAtEnd(piece));
    if (!stuck || mustWait) return stuck;
    const members = this.clearance.members.slice(0, this.clearance.memberCount);
    if (members.some((member) => member !== piece && this.canMove(member))) return stuck;
    const shunted: Meeting[] = [];
    for (const { destination } of members) {
      if (!destination || destination.isShunted || hasBegun(destination) || shunted.includes(destination)) continue;
      shunted.push(destination);
      if (!this.tryMove(piece, stage, place, shunted)) return undefined;
    }
    return stuck;
  }

  /** Whether the vehicle can be expected to move, or at least to ask, before long. */
  private canMove(piece: Piece): boolean {
    if (this.plan.nextTurn(piece) < Infinity) return true;
    if (piece.isRefused || this.refused.has(piece) || hasArrived(piece) || this.company.awaited(piece)) return false;
    return this.trainOf(piece).plannedRequest(0) <= this.agenda.now;
  }

  /**
   * Whose move a refused train depends on. Two refused trains may each stand in the other's plan, yet neither will
   * move first: that is for the train at the head of the standing plan.
   */
  awaited(train: TrainState, opponent: TrainState): TrainState {
    return (this.agenda.waitsOn(opponent, train, true) && this.firstMover()) || opponent;
  }

  /** The train at the head of the standing plan, which nothing but its own choice can keep from moving. */
  firstMover(): TrainState | undefined {
    const first = leastBy(this.watched, (piece) => this.plan.nextTurn(piece));
    return first && this.plan.nextTurn(first) < Infinity ? this.trainOf(first) : undefined;
  }

  /** Any move may free a track for a portion to wait on, and any refusal may end its hope of another's move. */
  private wakeRefusedPortions(): void {
    for (const piece of this.refused) if (piece.destination) this.wake(piece);
  }

  private wake(piece: Piece): void {
    if (piece.isRefused) this.agenda.wake(this.trainOf(piece));
    piece.isRefused = false;
  }

  /** The run that the vehicle is on, or is about to start. */
  private trainOf({ itinerary: { runs, firstStages }, stage }: Piece): TrainState {
    let index = Math.max(
      0,
      firstStages.findLastIndex((first) => first <= stage),
    );
    // Its stage does not move on with a turnaround at a halt.
    while (index + 1 < runs.length && this.trains[runs[index].index].phase === Phase.Finished) index++;
    return this.trains[runs[index].index];
  }
}

function turnOver(meetings: Meeting[]): void {
  for (const meeting of meetings) meeting.isShunted = !meeting.isShunted;
}
