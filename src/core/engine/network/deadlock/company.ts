import { getOrCreate, last } from '../../../model/collections.js';
import { type Formation, feedersOf, type Model, type TrainRun } from '../../../plan/model.js';
import { type Stand, sharing, standOf } from '../../../plan/stands.js';
import type { Track } from '../../../railway/layout.js';
import type { Occupants } from './occupants.js';
import type { Meeting, Piece } from './piece.js';

// How vehicles depend on each other at a station, beyond taking each other's tracks. These are the interlocking's rules
// for shared tracks, without their times.

/** Ties together the vehicles that split and join. `pieceOf` is by run. */
export function meetingsOf(pieces: Piece[], pieceOf: Piece[]): Map<Formation, Meeting> {
  const meetings = new Map<Formation, Meeting>();
  const piecesOn = (runs: TrainRun[] = []): Piece[] => [...new Set(runs.map(({ index }) => pieceOf[index]))];
  const meetingOf = (formation: Formation): Meeting =>
    getOrCreate(meetings, formation, () => ({
      arrivals: piecesOn(formation.arriving),
      departures: piecesOn(formation.departing),
      isShunted: false,
    }));
  for (const piece of pieces) {
    const [first, final] = [piece.itinerary.runs[0], last(piece.itinerary.runs)];
    if (first.formedBy) {
      piece.origin = meetingOf(first.formedBy);
      piece.feeders = piecesOn(feedersOf(first).map(({ arriving }) => arriving));
      for (const feeder of piece.feeders) feeder.formed.push(piece);
      piece.leavesAfter = piecesOn(first.formedBy.leavesAfter.get(first));
    }
    if (final.forms) {
      piece.destination = meetingOf(final.forms);
      piece.entersAfter = piecesOn(final.forms.entersAfter.get(final)).filter((other) => other !== piece);
    }
  }
  return meetings;
}

export const hasArrived = (piece: Piece): boolean => piece.stage === piece.lastStage;
export const hasBegun = ({ arrivals }: Meeting): boolean => arrivals.some(hasArrived);
export const isToLeave = (piece: Piece): boolean => piece.stage <= 0;

/** Whether the vehicle stays on a station track at its end, as part of others. */
export const staysOn = ({ destination }: Piece): boolean => destination !== undefined && !destination.isShunted;

/** The track of a meeting that has begun. */
export const trackOf = ({ departures }: Meeting): number | undefined =>
  departures.find(({ stage }) => stage === 0)?.place;

/** A portion that must leave before this vehicle enters its last station. */
export const awaitedAtEnd = (piece: Piece): Piece | undefined =>
  staysOn(piece) ? piece.entersAfter.find(isToLeave) : undefined;

function standAt({ itinerary: { runs, firstStages } }: Piece, stage: number): Stand | undefined {
  const run = firstStages.findLastIndex((first) => first <= stage);
  return standOf(runs[run], (stage - firstStages[run]) / 2);
}

export class Company {
  /** By place. */
  private readonly dividedTracks: (Track | undefined)[];
  readonly hasDividedTracks: boolean;

  constructor(
    { railway }: Model,
    private readonly occupants: Occupants,
  ) {
    this.dividedTracks = railway.resources.map(() => undefined);
    for (const track of railway.stations.flatMap(({ tracks }) => tracks))
      if (track.divided) this.dividedTracks[track.resource] = track;
    this.hasDividedTracks = this.dividedTracks.some((track) => track);
  }

  /** Whether the vehicle, at that stage, may stand beside the one that is on this track. */
  mayShare(place: number, piece: Piece, stage: number): boolean {
    const [track, other] = [this.dividedTracks[place], this.occupants.first(place)];
    if (!track || !other || other.nextHere || other === piece) return false;
    return sharing(track, standAt(other, other.stage), standAt(piece, stage)) !== undefined;
  }

  /** A vehicle that must move before this one can leave its place, whatever lies ahead. */
  awaited(piece: Piece): Piece | undefined {
    if (piece.origin && isToLeave(piece)) {
      const missing = piece.feeders.find((feeder) => !hasArrived(feeder));
      return missing ?? (piece.origin.isShunted ? undefined : piece.leavesAfter.find(isToLeave)) ?? this.inFront(piece);
    }
    return this.inFront(piece);
  }

  private inFront(piece: Piece): Piece | undefined {
    if (piece.place < 0 || this.occupants.isFreeFor(piece.place, piece)) return undefined;
    const first = this.occupants.first(piece.place) as Piece;
    const second = first.nextHere as Piece;
    if (!piece.itinerary.stages[piece.stage].isStation) return first === piece ? undefined : first;
    const track = this.dividedTracks[piece.place];
    const trapped = track && sharing(track, standAt(first, first.stage), standAt(second, second.stage));
    if (piece === first) return trapped === 'first' ? second : undefined;
    return trapped === 'second' ? first : undefined;
  }
}
