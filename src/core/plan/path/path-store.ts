import { FaultList } from '../../model/faults.js';
import { firstDeparture } from '../../model/scenario.js';
import type { Path } from '../../signalling/path.js';
import { buildPath, type PathRequest } from './build-path.js';
import { shifted } from './schedule.js';

/** All that a path depends on, but for its train's name and its time of day. */
function patternOf({ railway, route: { train, ways }, vehicle, choices, start: place, given }: PathRequest): string {
  const start = firstDeparture(train);
  const since = (time: number | undefined): number | undefined => (time === undefined ? time : time - start);
  return JSON.stringify([
    place,
    given,
    vehicle.name,
    train.vehicle,
    railway.categoryLimits.has(train.category) && train.category,
    ways.map(({ way, halts }) => [way.index, halts.map(({ waits }) => waits)]),
    train.calls.map(({ point, stop, arrival, departure, minimumDwell }) => [
      point,
      stop,
      since(arrival),
      since(departure),
      minimumDwell,
    ]),
    choices.map(({ tracks, lineTracks }) => [
      tracks[0]?.lateral,
      tracks.some(({ length }) => length >= vehicle.length),
      lineTracks[0]?.index,
    ]),
  ]);
}

/** Builds paths. Trains that differ only in their time of day share all but their clock times, which saves time, memory and cache. */
export class PathStore {
  private readonly known = new Map<string, Path>();

  pathFor(request: PathRequest): Path | undefined {
    const { route } = request;
    const pattern = patternOf(request);
    const twin = this.known.get(pattern);
    if (twin) {
      const shift = firstDeparture(route.train) - firstDeparture(twin.route.train);
      return twin.route === route ? twin : { ...twin, route, planned: shifted(twin.planned, shift) };
    }
    // A doubt names its train, so such a path is not shared.
    const doubts = new FaultList();
    const path = buildPath({ ...request, doubts });
    for (const doubt of doubts.all) request.doubts.include(doubt);
    if (path && doubts.all.length === 0) this.known.set(pattern, path);
    return path;
  }
}
