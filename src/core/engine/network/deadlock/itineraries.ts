import { getOrCreate, last } from '../../../model/collections.js';
import { turnsAtHalt } from '../../../plan/halt-stands.js';
import { type Formation, hasPortions, type Model, type TrainRun } from '../../../plan/model.js';

// For the question of deadlock only two kinds of place matter: station tracks, which as a rule hold one train, and line
// tracks, which hold a queue. A place is named by its resource: the track's, or the line track's lock.

/** A station or a section on a vehicle's way. */
export interface Stage {
  /** The places that it can always count on, the tightest fit first. None at a junction. */
  places: number[];
  /** For each of them, whether it can wait there. */
  berths: boolean[];
  /** Places that it may take as well, on the wrong track. */
  detours: number[];
  isStation: boolean;
  /** Whether one of its places empties by itself, so that a vehicle which gets this far is as good as gone. */
  drains: boolean;
}

/** The stages of one vehicle, through all its turnarounds, from and to where it splits or joins. */
export interface Itinerary {
  runs: TrainRun[];
  stages: Stage[];
  /** For each of the runs, the stage of its first station. */
  firstStages: number[];
}

function stagesOf(run: TrainRun, { closures }: Model): Stage[] {
  const { visits, steps, vehicle } = run.path;
  return visits.flatMap(({ exitStep, lastBlockStep, outbound }, visit): Stage[] => {
    const canStand = ({ length }: { length: number }): boolean =>
      length >= vehicle.length && (steps[exitStep]?.canWait ?? true);
    const tracks = run.tracks[visit].toSorted(
      (a, b) => Number(canStand(b)) - Number(canStand(a)) || a.length - b.length,
    );
    const station: Stage = {
      places: tracks.map(({ resource }) => resource),
      berths: tracks.map(canStand),
      detours: [],
      isStation: true,
      drains: false,
    };
    if (!outbound) return [station];
    // From a halt where it turns, it goes on in the place that it has.
    const places = turnsAtHalt(run, visit) ? [] : run.lineTracks[visit].map(({ lock }) => lock);
    const canWait =
      turnsAtHalt(run, visit + 1) || steps.slice(exitStep + 1, lastBlockStep + 2).some((step) => step.canWait);
    const detours =
      places.length > 0 && places.every((lock) => closures[lock])
        ? outbound.section.tracks.map(({ lock }) => lock).filter((lock) => !places.includes(lock))
        : [];
    return [station, { places, berths: places.map(() => canWait), detours, isStation: false, drains: false }];
  });
}

const turnsInto = (forms: Formation | undefined): TrainRun | undefined =>
  forms && !hasPortions(forms) ? forms.departing[0] : undefined;

export function itinerariesOf(model: Model): Itinerary[] {
  return model.runs
    .filter((run) => !turnsInto(run.formedBy))
    .map((first) => {
      const itinerary: Itinerary = { runs: [], stages: [], firstStages: [] };
      for (let run: TrainRun | undefined = first; run; run = turnsInto(run.forms)) {
        // The station of a turnaround is one stage, of both runs.
        itinerary.stages.pop();
        itinerary.runs.push(run);
        itinerary.firstStages.push(itinerary.stages.length);
        itinerary.stages.push(...stagesOf(run, model));
      }
      return itinerary;
    });
}

/**
 * Finds the places that empty by themselves: every vehicle that can be there ends there, or has such a place next.
 * On plain double track that is nearly all of them, and the deadlock guard has nothing to do. Sets `Stage.drains`.
 */
export function findDrainingPlaces(itineraries: Itinerary[], resourceCount: number): Uint8Array {
  const draining = new Uint8Array(resourceCount);
  /** By place: how many of its uses have no sure way on yet. */
  const unsure = new Int32Array(resourceCount);
  const offeredTo = new Map<number, [Itinerary, number][]>();
  for (const itinerary of itineraries) {
    itinerary.stages.forEach(({ places, detours }, index) => {
      for (const place of [...places, ...detours]) unsure[place]++;
      for (const place of places) getOrCreate(offeredTo, place, () => []).push([itinerary, index]);
    });
  }

  // A vehicle that splits or joins at its end does not leave there.
  const leaving = itineraries.filter(({ runs }) => !last(runs).forms);
  const wayOnFound = leaving.map((itinerary): [Itinerary, number] => [itinerary, itinerary.stages.length - 1]);
  const drain = (itinerary: Itinerary, index: number): void => {
    if (itinerary.stages[index].drains) return;
    itinerary.stages[index].drains = true;
    if (index > 0) wayOnFound.push([itinerary, index - 1]);
  };
  for (const [itinerary, index] of wayOnFound) {
    const { places, detours } = itinerary.stages[index];
    if (places.length === 0) drain(itinerary, index);
    for (const place of [...places, ...detours]) {
      if (--unsure[place] > 0) continue;
      draining[place] = 1;
      for (const offer of offeredTo.get(place) ?? []) drain(...offer);
    }
  }
  return draining;
}

/** By station track: the other tracks of its station, and the sets of tracks of which some train needs one to get by. */
export interface Surroundings {
  neighbours: number[][];
  needs: number[][][];
}

/** Once it is known which stages drain. */
export function surroundingsOf({ railway }: Model, itineraries: Itinerary[]): Surroundings {
  const neighbours = railway.resources.map((): number[] => []);
  const needs = railway.resources.map((): number[][] => []);
  for (const { tracks } of railway.stations) {
    for (const track of tracks)
      neighbours[track.resource] = tracks.filter((other) => other !== track).map((other) => other.resource);
  }
  const isWithin = (some: number[], all: number[]): boolean => some.every((place) => all.includes(place));
  for (const { stages } of itineraries) {
    for (const { places, isStation, drains } of stages) {
      // A set that holds a smaller one adds nothing to it.
      for (const place of isStation && !drains ? places : [])
        if (!needs[place].some((known) => isWithin(known, places))) needs[place].push(places);
    }
  }
  return { neighbours, needs };
}
