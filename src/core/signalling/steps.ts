import type { LineTrack, StationRoute, Track, Way } from '../railway/layout.js';
import { entryRoute, exitRoute, junctionRoute } from '../railway/station-routes.js';
import { type Path, type Step, StepKind, type Visit } from './path.js';

// What a step takes on given tracks. Plans and the engine both ask here, so they cannot disagree.

/** The tracks that a train uses, by visit. */
export interface UsedTracks {
  readonly tracks: readonly (Track | undefined)[];
  readonly lineTracks: readonly (LineTrack | undefined)[];
}

/** Of lists with the planned track first. */
export function plannedTracks(choices: { tracks: Track[][]; lineTracks: LineTrack[][] }): UsedTracks {
  return { tracks: choices.tracks.map(([track]) => track), lineTracks: choices.lineTracks.map(([track]) => track) };
}

export const NO_RESOURCE = -1;

/** The station track or the block that a step leads onto. The entry into a junction has none. */
export function placeOf({ visits }: Path, { tracks, lineTracks }: UsedTracks, { kind, visit, block }: Step): number {
  if (kind === StepKind.Entry) return tracks[visit]?.resource ?? NO_RESOURCE;
  const { blocks } = lineTracks[visit] as LineTrack;
  return ((visits[visit].outbound as Way).direction === 'up' ? blocks.up : blocks.down)[block];
}

/** The route through a throat that a step of this kind takes, if any. */
export function routeBetween(
  inbound: Way | undefined,
  outbound: Way | undefined,
  { tracks, lineTracks }: UsedTracks,
  kind: StepKind,
  visit: number,
): StationRoute | undefined {
  if (kind === StepKind.Block) return undefined;
  const track = tracks[visit];
  const behind = inbound && lineTracks[visit - 1];
  if (kind === StepKind.Entry) return inbound && behind && track && entryRoute(inbound.to, behind, track);
  const ahead = lineTracks[visit] as LineTrack;
  const { from } = outbound as Way;
  return track ? exitRoute(from, track, ahead) : junctionRoute(inbound?.to, behind, from, ahead);
}

export function routeOf(
  { station, inbound, outbound }: Visit,
  used: UsedTracks,
  { kind, visit }: Step,
): StationRoute | undefined {
  // A halt has no ends, and so no throats.
  return station.ends.length === 0 ? undefined : routeBetween(inbound, outbound, used, kind, visit);
}

/** Whether a train can be held at the signal of a step: not if it would foul a throat there, or could not restart. */
export function canWaitAt(path: Path, { tracks }: UsedTracks, stepIndex: number): boolean {
  const { canWait, kind, visit } = path.steps[stepIndex];
  return canWait && (kind !== StepKind.Exit || (tracks[visit]?.length ?? Infinity) >= path.vehicle.length);
}

/** p + d of a step over these tracks. */
export function leadOf(path: Path, used: UsedTracks, stepIndex: number): number {
  const step = path.steps[stepIndex];
  const route = routeOf(path.visits[step.visit], used, step);
  return route ? route.settingTime + step.reaction : step.lead;
}

/** Waiting to enter a station counts to the way behind. Any other wait, at a junction too, counts to the way wanted. */
export function chargedWay({ steps, visits }: Path, stepIndex: number): number {
  const { kind, visit } = steps[stepIndex];
  const { inbound, outbound, station } = visits[visit];
  const isBehind = kind === StepKind.Entry && station.point.kind !== 'junction';
  return ((isBehind ? (inbound ?? outbound) : (outbound ?? inbound)) as Way).index;
}

/** Whether a step is the way into the first station, for a train that comes at speed from a section that is not modelled. */
export function isOutside({ timings, visits }: Path, stepIndex: number): boolean {
  return stepIndex === 0 && !timings[0].stops && visits[0].station.tracks.length > 0;
}
