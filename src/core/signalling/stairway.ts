import { TIME_TOLERANCE } from '../model/units.js';
import type { LineTrack } from '../railway/layout.js';
import type { Path, Step } from './path.js';
import { canWaitAt, leadOf, NO_RESOURCE, placeOf, routeOf, type UsedTracks } from './steps.js';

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

/** The time at each node of a train that is alone: its timetable, or later where that is too tight. */
export function unhinderedTimes({ minimum, planned }: Path): Float64Array {
  let lag = -Infinity;
  return minimum.map((time, node) => {
    lag = Math.max(lag, planned[node] - time);
    return lag + time;
  });
}

/** Whether a train with these times comes up to a signal no faster than its timetable has it. */
function isPaced({ planned }: Path, { brakeNode, pacedNode }: Step, times: ArrayLike<number>): boolean {
  return times[pacedNode] - times[brakeNode] >= planned[pacedNode] - planned[brakeNode] - TIME_TOLERANCE;
}

/** The blocking-time stairway of a train that is at each node at `times`. It includes the locks of its line tracks. */
export function stairwayOf(path: Path, used: UsedTracks, times: ArrayLike<number>): Blocking[] {
  const stairway: Blocking[] = [];
  let needed = 0;
  path.steps.forEach((step, index) => {
    // Past a signal at which the train cannot wait, the route is set together with the one before.
    if (canWaitAt(path, used, index)) needed = times[isPaced(path, step, times) ? step.pacedNode : step.brakeNode];
    const from = needed - leadOf(path, used, index);
    const add = (resource: number, node: number, release: number): void => {
      stairway.push({ resource, step: index, from, needed, cleared: times[node], to: times[node] + release });
    };
    const visit = path.visits[step.visit];
    const place = placeOf(path, used, step);
    if (place !== NO_RESOURCE) add(place, step.clearNode, step.release);
    const isExit = index === visit.exitStep;
    if (isExit) {
      const { clearNode, release } = path.steps[visit.lastBlockStep];
      add((used.lineTracks[step.visit] as LineTrack).lock, clearNode, release);
    }
    for (const resource of routeOf(visit, used, step)?.resources ?? [])
      add(resource, isExit ? visit.exitClearNode : visit.entryClearNode, visit.station.times.release);
  });
  return stairway;
}
