import { last } from '../../model/collections.js';
import { POSITION_TOLERANCE } from '../../model/units.js';
import { type Geometry, LEAST_RUN, type Spot } from '../../railway/geometry.js';
import { isHalt } from '../../railway/halts.js';
import { type Step, StepKind } from '../../signalling/path.js';
import type { SignallingSystem } from '../../signalling/system.js';
import type { PathRequest } from './request.js';
import { systemIn } from './supervision.js';

/** A step before the profile has nodes for it. `throatClear` is where the tail leaves the throat that it passes. */
export interface Draft extends Pick<Step, 'kind' | 'visit' | 'block' | 'sectionVisit' | 'position' | 'canWait'> {
  system: SignallingSystem;
  clear: number;
  throatClear?: number;
  /** It stands for no signal, but for a wait at a halt. */
  isWait?: boolean;
  /** Whether a signal stands there: none does at a halt, or on the way out of a junction. */
  isSignal: boolean;
  /** Where the train is at a planned stop when it asks for the step. */
  standsAt?: number;
}

/** By visit: the entry, and the blocks of the section ahead. */
function signalSteps(geometry: Geometry, { railway, route, vehicle, choices }: PathRequest): Draft[][] {
  const { length } = vehicle;
  // A train that fits a track has cleared everything behind it when it stands there, wherever the signals are.
  const clearBy = [...geometry.stations.map(() => Infinity), Infinity];
  for (let visit = geometry.stations.length - 1; visit >= 0; visit--) {
    const { spot } = geometry.stations[visit];
    const fits =
      choices[visit].tracks.some((track) => track.length >= length) ||
      (spot.stops && spot === last(geometry.spots)) ||
      isHalt(route.stations[visit].station);
    clearBy[visit] = Math.min(fits ? spot.arrival : Infinity, clearBy[visit + 1]);
  }
  const systems = route.ways.map(({ way }) => systemIn(railway, way.section));
  const systemAfter = (from: number): SignallingSystem => systems[Math.max(0, from)];
  /** Where the head is when the train holds no more of a station: neither its throat nor, with an overlap, its track. */
  const outOf = (visit: number): number => {
    const { exit, throatEnd } = geometry.stations[visit];
    return Math.min(Math.max(throatEnd + length, systemAfter(visit).clearingPoint(exit, vehicle)), clearBy[visit + 1]);
  };
  return geometry.stations.map(({ spot, home, exit, trackStart, throatEnd, blockSignals }, visit): Draft[] => {
    const next = geometry.stations[visit + 1];
    const tailPast = (position: number): number => Math.min(position + length, clearBy[visit + 1]);
    const system = systemAfter(next ? visit : visit - 1);
    const freeBefore = (signal: number): number => Math.min(system.clearingPoint(signal, vehicle), clearBy[visit + 1]);
    const before = geometry.stations[visit - 1];
    const entry: Draft = {
      kind: StepKind.Entry,
      visit,
      block: 0,
      sectionVisit: visit - 1,
      system: systemAfter(visit - 1),
      position: visit === 0 && spot.stops ? spot.arrival : home,
      canWait: !before || home >= outOf(visit - 1),
      isSignal: !isHalt(route.stations[visit].station),
      standsAt: visit === 0 && spot.stops ? spot.arrival : undefined,
      clear: !next && spot.stops ? spot.departure : freeBefore(exit),
      throatClear: before && Math.min(trackStart + length, clearBy[visit]),
    };
    if (!next) return [entry];
    const blocks = [exit, ...blockSignals].map(
      (position, block): Draft => ({
        kind: block === 0 ? StepKind.Exit : StepKind.Block,
        visit,
        block,
        sectionVisit: visit,
        system,
        position,
        canWait: block === 0 ? choices[visit].tracks.length > 0 : position >= outOf(visit),
        isSignal: block > 0 || route.stations[visit].station.tracks.length > 0,
        standsAt: block === 0 && spot.stops ? spot.departure : undefined,
        clear: freeBefore(blockSignals[block] ?? next.home),
        throatClear: block === 0 ? tailPast(throatEnd) : undefined,
      }),
    );
    return [entry, ...blocks];
  });
}

// A halt has no signals. Steps that stand for none are set together with the one before, or while the train stands.

/** The steps of one visit, from its entry on, fitted to a halt at either end of its way. */
function besideHalts(drafts: Draft[], { stations }: Geometry, { route, vehicle, start }: PathRequest): Draft[] {
  const { visit } = drafts[0];
  const { spot, blockSignals } = stations[visit];
  const next = stations[visit + 1];
  const leavesHalt = isHalt(route.stations[visit].station);
  const reachesHalt = next && isHalt(route.stations[visit + 1].station);
  if (!leavesHalt && !reachesHalt) return drafts;
  // What a train stands on is freed as it moves off or, at its end, when its stand is over.
  const movesOff = (at: number): number => (stations[at + 1] ? stations[at].spot.departure + LEAST_RUN : Infinity);
  const isNew = visit === 0 && start === undefined;
  return drafts.map((draft) => {
    const { kind, block, system } = draft;
    if (kind === StepKind.Entry) return leavesHalt ? { ...draft, canWait: visit === 0, clear: movesOff(visit) } : draft;
    const fitted = { ...draft };
    const tailClear = system.clearingPoint(blockSignals[block] ?? next.home, vehicle);
    if (reachesHalt && tailClear > next.spot.arrival + POSITION_TOLERANCE) fitted.clear = movesOff(visit + 1);
    if (!leavesHalt) return fitted;
    // The blocks behind are taken too, so the train is the last on its line track, as if it had come from the station.
    fitted.clear = Math.max(fitted.clear, isNew ? spot.arrival : movesOff(visit));
    fitted.position = Math.max(draft.position, spot.departure);
    fitted.isSignal &&= draft.position >= spot.departure;
    if (kind === StepKind.Exit) return { ...fitted, canWait: visit > 0, throatClear: movesOff(visit) };
    return { ...fitted, canWait: draft.position >= spot.departure - POSITION_TOLERANCE };
  });
}

/** Where a connection may keep a train at a halt on its way, it asks once more for the block that it is in. */
function withWaits(drafts: Draft[], waits: Spot[]): Draft[] {
  if (waits.length === 0) return drafts;
  const [{ visit }, { throatClear = 0 }] = [drafts[0], drafts[1] ?? {}];
  const all = [...drafts];
  for (const { departure: position } of waits.filter((spot) => spot.visit === visit)) {
    const index = all.findLastIndex((draft) => draft.position < position - POSITION_TOLERANCE);
    const canWait = position >= throatClear - POSITION_TOLERANCE;
    const wait = { kind: StepKind.Block, position, canWait, throatClear: undefined, isWait: true };
    all.splice(index + 1, 0, { ...all[index], ...wait, isSignal: false, standsAt: position });
  }
  return all;
}

export function draftSteps(geometry: Geometry, request: PathRequest): Draft[] {
  const waits = geometry.spots.filter((spot) => spot.waits);
  return ([] as Draft[]).concat(
    ...signalSteps(geometry, request).map((drafts) => withWaits(besideHalts(drafts, geometry, request), waits)),
  );
}
