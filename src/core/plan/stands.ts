import { last } from '../model/collections.js';
import type { Side, Track } from '../railway/layout.js';
import { hasPortions, plannedDeparture, type TrainRun } from './model.js';

// Who may stand beside whom on a divided track. The interlocking, the deadlock guard and the plans all ask here.

/** A vehicle's stop on a station track, through its turnaround if it has one. */
export interface Stand {
  /** Undefined where it starts, and where it ends. */
  entry: Side | undefined;
  exit: Side | undefined;
  length: number;
  /** The length of platform that it needs. */
  platform: number;
  /** Its planned departure. */
  leaves: number;
}

/** Undefined for a train that needs the whole track: one that may pass, splits or joins. */
export function standOf(run: TrainRun, visit: number): Stand | undefined {
  const { route, visits, timings } = run.path;
  const formation = visit === 0 ? run.formedBy : visit === visits.length - 1 ? run.forms : undefined;
  const mayPass = !timings[visits[visit].timing].stops || route.stations[visit].call?.optional;
  if (mayPass || (formation && hasPortions(formation))) return undefined;
  const [arriving, departing] = formation ? [formation.arriving[0], formation.departing[0]] : [run, run];
  const lengthOf = ({ path }: TrainRun): number => path.vehicle.length;
  return {
    entry: (formation ? last(arriving.path.visits) : visits[visit]).inbound?.to.side,
    exit: departing.path.visits[formation ? 0 : visit].outbound?.from.side,
    length: Math.max(lengthOf(arriving), lengthOf(departing)),
    platform: Math.max(...[arriving, departing].map((one) => (one.category.passenger ? lengthOf(one) : 0))),
    leaves: plannedDeparture(departing, formation ? 0 : visit),
  };
}

/** Which of two trains on a track cannot leave before the other. */
export type Trapped = 'first' | 'second' | 'neither';

/** How the second train would stand if it were let in beside the first; undefined if it may not be. */
export function sharing(track: Track, first: Stand | undefined, second: Stand | undefined): Trapped | undefined {
  if (!track.divided || !first || !second || first.length + second.length > track.length) return undefined;
  if (track.platformLength > 0 && first.platform + second.platform > track.platformLength) return undefined;
  // A train that starts here is put at whichever end suits.
  const sides = second.entry === undefined ? [second.exit, 1 - (second.exit as Side)] : [second.entry];
  for (const side of sides) {
    const [firstIsTrapped, secondIsTrapped] = [first.exit === side, second.exit !== undefined && second.exit !== side];
    if (!firstIsTrapped && !secondIsTrapped) return 'neither';
    if (!secondIsTrapped && second.leaves < first.leaves) return 'first';
    if (!firstIsTrapped && first.leaves < second.leaves) return 'second';
  }
  return undefined;
}
