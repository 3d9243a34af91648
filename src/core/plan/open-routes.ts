import { message } from '../messages/message.js';
import { groupBy } from '../model/collections.js';
import { type FaultList, tableFile } from '../model/faults.js';
import type { LineTrack, Way } from '../railway/layout.js';
import { hasRoutes, meetsRouteTable, orNone } from '../railway/route-table/reach.js';
import type { UsedTracks } from '../signalling/steps.js';
import { turnsAtHalt } from './halt-stands.js';
import type { TrainRun } from './model.js';

// The deadlock guard counts on a train being able to go from any of its places to any of the next. So where a route
// table has gaps, a run keeps only choices that all have routes between them.

/** Whether a run that is on a line track has a route to every place that it may use next. */
function leadsOn(run: TrainRun, visit: number, lineTrack: LineTrack): boolean {
  const next = visit + 1;
  const { route } = run.path;
  return run.tracks[next].length > 0
    ? run.tracks[next].every((track) => hasRoutes(route, next, lineTrack, track, undefined))
    : run.lineTracks[next].every((ahead) => hasRoutes(route, next, lineTrack, undefined, ahead));
}

/** Whether there are routes for a train on the `used` tracks to go round a closure by another line track. */
export function hasDetour(run: TrainRun, used: UsedTracks, visit: number, lineTrack: LineTrack): boolean {
  const { route, visits } = run.path;
  // From a halt it would come back on that track, and go on at either end.
  const { from, to } = visits[visit].outbound as Way;
  if (turnsAtHalt(run, visit + 1) && (from.station.point.routes || to.station.point.routes)) return false;
  return (
    hasRoutes(route, visit, used.lineTracks[visit - 1], used.tracks[visit], lineTrack) && leadsOn(run, visit, lineTrack)
  );
}

function isReached(run: TrainRun, visit: number, lineTrack: LineTrack): boolean {
  return orNone(run.tracks[visit]).every((track) =>
    orNone(run.lineTracks[visit - 1]).every((behind) => hasRoutes(run.path.route, visit, behind, track, lineTrack)),
  );
}

/** Once linked runs share their lists of tracks, and before tracks are allocated. */
export function keepToOpenRoutes(runs: TrainRun[], faults: FaultList): void {
  const affected = runs.filter((run) => meetsRouteTable(run.path.route));
  const visits = affected.flatMap((run) => run.tracks.map((_, visit) => ({ run, visit })));
  for (const [tracks, sharing] of groupBy(visits, ({ run, visit }) => run.tracks[visit])) {
    const open = tracks.filter((track) =>
      sharing.every(({ run, visit }) =>
        hasRoutes(run.path.route, visit, run.lineTracks[visit - 1]?.[0], track, run.lineTracks[visit][0]),
      ),
    );
    if (open.length === tracks.length) continue;
    for (const { run, visit } of sharing) run.tracks[visit] = open;
    if (open.length > 0) continue;
    const [{ run, visit }] = sharing;
    const { station, call } = run.path.route.stations[visit];
    const trains = [...new Set(sharing.map((part) => part.run.train.name))];
    faults.add(
      (call ?? run.train).source,
      'track',
      message('routes.no-shared-track', { point: station.point.code, trains }),
      message('routes.missing.cure', { table: tableFile('routes') }),
    );
  }
  for (const run of affected) {
    const wished = run.lineTracks;
    run.lineTracks = wished.map((lineTracks) => lineTracks.slice(0, 1));
    wished.forEach((lineTracks, visit) => {
      for (const lineTrack of lineTracks.slice(1))
        if (isReached(run, visit, lineTrack) && leadsOn(run, visit, lineTrack)) run.lineTracks[visit].push(lineTrack);
    });
  }
}
