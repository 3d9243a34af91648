import { routeLead } from '../railway/interlocking-times.js';
import type { LineTrack, Track, Way } from '../railway/layout.js';
import { type Path, StepKind } from '../railway/path.js';
import { entryThroat, exitThroat, type Span, switchesOf } from '../railway/station-routes.js';

/** The tracks that a train uses, by visit. */
export interface Tracks {
  tracks: (Track | undefined)[];
  lineTracks: (LineTrack | undefined)[];
}

/** The blocking time of one resource: from route setting, through `needed` and `cleared`, to release. */
export interface Blocking {
  resource: number;
  step: number;
  from: number;
  /** When the train must have the signal, and when its tail has cleared the resource. */
  needed: number;
  cleared: number;
  to: number;
}

/** Whether a train can be held at the signal of a step: not if it would foul a throat there, or could not restart. */
export function canWaitAt(path: Path, { tracks }: Tracks, stepIndex: number): boolean {
  const { canWait, kind, visit } = path.steps[stepIndex];
  return canWait && (kind !== StepKind.Exit || (tracks[visit] as Track).length >= path.vehicle.length);
}

/** p + d of a step over these tracks. */
export function leadOf(path: Path, { tracks, lineTracks }: Tracks, stepIndex: number): number {
  const { kind, visit, standing, lead } = path.steps[stepIndex];
  if (kind === StepKind.Block || stepIndex === 0) return lead;
  const own = path.visits[visit];
  const switches = switchesOf(
    own,
    visit > 0 ? lineTracks[visit - 1] : undefined,
    tracks[visit],
    kind === StepKind.Exit ? lineTracks[visit] : undefined,
  );
  return routeLead(own.station.times, switches, standing);
}

/** The time at each node of a train that is alone: its timetable, or later where that is too tight. */
export function unhinderedTimes({ minimum, planned }: Path): Float64Array {
  let lag = -Infinity;
  return minimum.map((time, node) => {
    lag = Math.max(lag, planned[node] - time);
    return lag + time;
  });
}

/** The blocking-time stairway of a train that is at each node at `times`. It includes the locks of its line tracks. */
export function stairwayOf(path: Path, used: Tracks, times: ArrayLike<number>): Blocking[] {
  const stairway: Blocking[] = [];
  const throat: Span = { first: 0, last: -1 };
  let needed = 0;
  path.steps.forEach(({ kind, visit, block, brakeNode, clearNode, release }, step) => {
    // Past a signal at which the train cannot wait, the route is set together with the one before.
    if (canWaitAt(path, used, step)) needed = times[brakeNode];
    const from = needed - leadOf(path, used, step);
    const add = (resource: number, node: number, releaseTime: number): void => {
      stairway.push({ resource, step, from, needed, cleared: times[node], to: times[node] + releaseTime });
    };
    const own = path.visits[visit];
    const [track, lineTrack, inTrack] = [
      used.tracks[visit],
      used.lineTracks[visit] as LineTrack,
      used.lineTracks[visit - 1],
    ];
    if (kind !== StepKind.Entry) add(lineTrack.blocks[(own.outbound as Way).direction][block], clearNode, release);
    else if (track) add(track.resource, clearNode, release);
    if (kind === StepKind.Block) return;

    if (kind === StepKind.Entry) entryThroat(throat, own, inTrack, track);
    else {
      exitThroat(throat, own, inTrack, track, lineTrack);
      add(lineTrack.lock, path.steps[own.lastBlockStep].clearNode, path.steps[own.lastBlockStep].release);
    }
    for (let resource = throat.first; resource <= throat.last; resource++) {
      add(resource, kind === StepKind.Entry ? own.entryClearNode : own.exitClearNode, own.station.times.release);
    }
  });
  return stairway;
}
