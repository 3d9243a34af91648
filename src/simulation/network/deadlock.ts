import { leastBy } from '../../model/collections.js';
import type { LineTrack, Track } from '../../signalling/layout.js';
import { StepKind } from '../../signalling/path.js';
import type { Model } from '../model.js';
import type { Agenda } from './agenda.js';
import { Clearance, Piece } from './clearance.js';
import { findDrainingPlaces, itinerariesOf } from './itineraries.js';
import type { TrainState } from './train-state.js';

/**
 * Grants a move only if every train can still finish.
 *
 * At all times it holds a plan that would empty the network. A move is safe if the mover, and whoever must move for
 * it, can be cleared with the rest standing still: that plan goes first, and the old one then clears the rest. The
 * search is greedy, so the first move of the standing plan is granted even if the search finds nothing. Some train can
 * therefore always move, and none is ever stuck.
 */
export class DeadlockGuard {
  private readonly pieces: Piece[];
  /** By run. */
  private readonly pieceOf: Piece[] = [];
  private readonly firstStageOf: Int32Array;
  private readonly draining: Uint8Array;
  private readonly occupants: Piece[][];
  private readonly present = new Set<Piece>();
  private readonly clearance: Clearance;
  /** Trains that were refused, which any move may set free. */
  private readonly refused: TrainState[] = [];

  constructor(
    model: Model,
    private readonly trains: TrainState[],
    private readonly agenda: Agenda,
  ) {
    const { resources, stations } = model.railway;
    const itineraries = itinerariesOf(model);
    this.draining = findDrainingPlaces(itineraries, resources.length);
    this.pieces = itineraries.map((itinerary) => new Piece(itinerary));
    this.firstStageOf = new Int32Array(model.runs.length);
    this.pieceOf = model.runs.map(() => this.pieces[0]);
    for (const piece of this.pieces) {
      piece.itinerary.runs.forEach((run, index) => {
        this.pieceOf[run.index] = piece;
        this.firstStageOf[run.index] = piece.itinerary.firstStages[index];
      });
    }
    const neighbours = resources.map((): number[] => []);
    for (const { tracks } of stations) {
      for (const track of tracks)
        neighbours[track.resource] = tracks.filter((other) => other !== track).map((other) => other.resource);
    }
    this.occupants = resources.map(() => []);
    this.clearance = new Clearance(this.occupants, neighbours);
  }

  reset(): void {
    for (const piece of this.present) this.occupants[piece.place].length = 0;
    for (const piece of this.pieces) piece.stage = piece.place = -1;
    this.present.clear();
    this.refused.length = 0;
    this.clearance.reset();
  }

  /**
   * Asks to extend the train's authority to the signal of step `end`, on its chosen tracks. If that is safe it is
   * noted as done; if not, a train that stands in the way is returned.
   */
  move(train: TrainState, end: number): TrainState | undefined {
    const { steps, visits } = train.path;
    const piece = this.pieceOf[train.run.index];
    const kind = end < steps.length ? steps[end].kind : StepKind.Exit;
    const visit = end < steps.length ? steps[end].visit - Number(kind === StepKind.Entry) : visits.length - 1;
    const stage = this.firstStageOf[train.run.index] + 2 * visit + Number(kind !== StepKind.Exit);
    if (stage === piece.stage) return undefined;

    let place = -1;
    if (stage < piece.itinerary.stages.length - 1) {
      place =
        kind === StepKind.Exit ? (train.tracks[visit] as Track).resource : (train.lineTracks[visit] as LineTrack).lock;
      if (this.draining[place]) place = -1;
    }
    const { stage: formerStage, place: formerPlace } = piece;
    piece.stage = stage;
    if (place < 0 && formerPlace < 0) return undefined;

    if (formerPlace >= 0) this.occupants[formerPlace].shift();
    piece.place = place;
    if (place >= 0) this.occupants[place].push(piece);
    const stuck = place < 0 ? undefined : this.clearance.search(piece);
    if (stuck && !(formerPlace >= 0 && this.isNextInPlan(piece, formerStage))) {
      this.occupants[place].pop();
      if (formerPlace >= 0) this.occupants[formerPlace].unshift(piece);
      piece.stage = formerStage;
      piece.place = formerPlace;
      this.refused.push(train);
      return this.trainOf(stuck);
    }
    if (place < 0) this.present.delete(piece);
    else if (formerPlace < 0) this.present.add(piece);
    while (this.refused.length > 0) {
      const other = this.refused.pop() as TrainState;
      if (other !== train) this.agenda.wake(other);
    }
    return undefined;
  }

  /**
   * Whose move a refused train depends on. Two refused trains may each stand in the other's plan, yet neither will
   * move first: that is for the train at the head of the standing plan.
   */
  awaited(train: TrainState, opponent: TrainState): TrainState {
    if (!this.agenda.isBlockedBy(opponent, train)) return opponent;
    const first = leastBy(this.present, (piece) => piece.plannedTurn[piece.stage + 1]);
    return first ? this.trainOf(first) : opponent;
  }

  /** Whether the move that the piece has just made from `formerStage` lies on the plan's very first move. */
  private isNextInPlan(piece: Piece, formerStage: number): boolean {
    const turn = piece.plannedTurn[formerStage + 1];
    if (piece.plannedTurn[piece.stage] !== turn || piece.plannedPlace[piece.stage] !== piece.place) return false;
    for (const other of this.present) if (other !== piece && other.plannedTurn[other.stage + 1] < turn) return false;
    return true;
  }

  /** The run that the vehicle is on, or is about to start. */
  private trainOf({ itinerary, stage }: Piece): TrainState {
    return this.trains[itinerary.runs[itinerary.firstStages.findLastIndex((first) => first <= stage)].index];
  }
}
