import { leastBy } from '../../../model/collections.js';
import type { Model } from '../../../plan/model.js';
import type { LineTrack, Track } from '../../../railway/layout.js';
import type { Agenda } from '../agenda.js';
import type { TrainState } from '../train-state.js';
import { Clearance } from './clearance.js';
import { findDrainingPlaces, itinerariesOf, shareStages, surroundingsOf } from './itineraries.js';
import { Piece, StandingPlan } from './standing-plan.js';

/**
 * Grants a move only if every train can still finish.
 *
 * At all times it holds a plan that would bring the network to rest. A move is safe if it lies on that plan and nobody
 * needs its place sooner. It is safe too if a search brings the mover to rest, with whoever must move for it, where
 * they hinder no other vehicle's part of the plan: those moves then go first. The plan's first move is thus always
 * granted, and at rest any train may go. Some train can therefore always move, and none is ever stuck.
 */
export class DeadlockGuard {
  private readonly pieces: Piece[];
  /** By run. */
  private readonly pieceOf: Piece[] = [];
  private readonly firstStageOf: Int32Array;
  private readonly draining: Uint8Array;
  private readonly occupants: Piece[][];
  private readonly plan: StandingPlan;
  private readonly clearance: Clearance;

  constructor(
    model: Model,
    private readonly trains: TrainState[],
    private readonly agenda: Agenda,
  ) {
    const { resources } = model.railway;
    const itineraries = itinerariesOf(model);
    this.draining = findDrainingPlaces(itineraries, resources.length);
    shareStages(itineraries);
    this.pieces = itineraries.map((itinerary) => new Piece(itinerary));
    this.firstStageOf = new Int32Array(model.runs.length);
    this.pieceOf = model.runs.map(() => this.pieces[0]);
    for (const piece of this.pieces) {
      piece.itinerary.runs.forEach((run, index) => {
        this.pieceOf[run.index] = piece;
        this.firstStageOf[run.index] = piece.itinerary.firstStages[index];
      });
    }
    this.occupants = resources.map(() => []);
    this.plan = new StandingPlan(resources.length, (piece) => this.wake(piece));
    this.clearance = new Clearance(this.occupants, surroundingsOf(model, itineraries), this.plan);
  }

  reset(): void {
    for (const piece of this.pieces) piece.isRefused = false;
    for (const piece of this.pieces) {
      if (piece.place >= 0) this.occupants[piece.place].length = 0;
      if (piece.watchers.length > 0) piece.watchers.length = 0;
      piece.stage = piece.place = -1;
      this.plan.forget(piece);
    }
  }

  /**
   * Asks to extend the train's authority to the signal of step `end`, on its chosen tracks. If that is safe it is
   * noted as done; if not, a train that stands in the way is returned.
   */
  move(train: TrainState, end: number): TrainState | undefined {
    const { steps, visits } = train.path;
    const piece = this.pieceOf[train.run.index];
    // Its authority ends on a station track, at an exit signal or at its end; or else on the line.
    const visit = end < steps.length ? steps[end].sectionVisit : visits.length - 1;
    const isAtStation = end === visits[visit].exitStep;
    const stage = this.firstStageOf[train.run.index] + 2 * visit + Number(!isAtStation);
    if (stage === piece.stage) return undefined;

    let place = -1;
    if (stage < piece.itinerary.stages.length - 1) {
      place = isAtStation ? (train.tracks[visit] as Track).resource : (train.lineTracks[visit] as LineTrack).lock;
      if (this.draining[place]) place = -1;
    }
    const { stage: formerStage, place: formerPlace } = piece;
    piece.stage = stage;
    if (place < 0 && formerPlace < 0) return undefined;

    piece.isRefused = false;
    if (formerPlace >= 0) this.occupants[formerPlace].shift();
    piece.place = place;
    if (place >= 0) this.occupants[place].push(piece);
    let stuck: Piece | undefined;
    if (place < 0) this.plan.forget(piece);
    else if (this.plan.allows(piece, stage, place)) this.plan.passTo(piece, stage);
    else stuck = this.clearance.clear(piece);
    if (!stuck) {
      while (piece.watchers.length > 0) this.wake(piece.watchers.pop() as Piece);
      return undefined;
    }

    this.occupants[place].pop();
    if (formerPlace >= 0) this.occupants[formerPlace].unshift(piece);
    piece.stage = formerStage;
    piece.place = formerPlace;
    piece.isRefused = true;
    const { members, memberCount } = this.clearance;
    for (let index = 1; index < memberCount; index++)
      if (!members[index].watchers.includes(piece)) members[index].watchers.push(piece);
    return this.trainOf(stuck);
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
    const first = leastBy(this.pieces, (piece) => this.plan.nextTurn(piece)) as Piece;
    return this.plan.nextTurn(first) < Infinity ? this.trainOf(first) : undefined;
  }

  private wake(piece: Piece): void {
    if (piece.isRefused) this.agenda.wake(this.trainOf(piece));
    piece.isRefused = false;
  }

  /** The run that the vehicle is on, or is about to start. */
  private trainOf({ itinerary: { runs, firstStages }, stage }: Piece): TrainState {
    return this.trains[
      runs[
        Math.max(
          0,
          firstStages.findLastIndex((first) => first <= stage),
        )
      ].index
    ];
  }
}
