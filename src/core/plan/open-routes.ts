import { message } from '../messages/message.js';
import { groupBy } from '../model/collections.js';
import { type FaultList, tableFile } from '../model/faults.js';
import type { Scenario } from '../model/scenario.js';
import type { LineTrack, Railway, Track, Way } from '../railway/layout.js';
import { fromRunningSide } from '../railway/line-tracks.js';
import { hasRoutes, meetsRouteTable, orNone, reportMissing } from '../railway/route-table/reach.js';
import type { UsedTracks } from '../signalling/steps.js';
import { placeDisruptions } from './disruptions.js';
import { turnsAtHalt } from './halt-stands.js';
import { type Model, plannedAt, plannedRequest, type TrainRun } from './model.js';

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

/** The line track ahead of a visit that a run must expect: another than planned, if that is closed as it is due there. */
function expectedLineTrack(run: TrainRun, visit: number, closures: Model['closures']): LineTrack | undefined {
  const { outbound, exitStep, lastBlockStep } = run.path.visits[visit] ?? {};
  if (!outbound) return undefined;
  const [due, clear] = [plannedRequest(run, exitStep), plannedAt(run, run.path.steps[lastBlockStep].clearNode)];
  const others = fromRunningSide(outbound).map((index) => outbound.section.tracks[index]);
  const isOpen = ({ lock }: LineTrack): boolean =>
    !closures[lock]?.some(({ start, end }) => start < clear && end > due);
  return [...run.lineTracks[visit], ...others].find(isOpen) ?? run.lineTracks[visit][0];
}

/** Once linked runs share their lists of tracks, and before tracks are allocated. */
export function keepToOpenRoutes(runs: TrainRun[], scenario: Scenario, railway: Railway, faults: FaultList): void {
  const affected = runs.filter((run) => meetsRouteTable(run.path.route));
  if (affected.length === 0) return;
  const disruptions = scenario.disruptions.filter(({ kind }) => kind === 'line-closed');
  const { closures } = placeDisruptions({ ...scenario, disruptions }, railway, [], faults);
  const visits = affected.flatMap((run) => run.tracks.map((_, visit) => ({ run, visit })));
  for (const [tracks, sharing] of groupBy(visits, ({ run, visit }) => run.tracks[visit])) {
    const joining = (some: Track[], lineTrackOf: (run: TrainRun, visit: number) => LineTrack | undefined): Track[] =>
      some.filter((track) =>
        sharing.every(({ run, visit }) =>
          hasRoutes(run.path.route, visit, lineTrackOf(run, visit - 1), track, lineTrackOf(run, visit)),
        ),
      );
    const usual = joining(tracks, (run, visit) => run.lineTracks[visit]?.[0]);
    const roundClosures = joining(usual, (run, visit) => expectedLineTrack(run, visit, closures));
    const open = roundClosures.length > 0 ? roundClosures : usual;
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
      // A turn at a halt may have put the run on another line track than its train's own.
      const { route } = run.path;
      const [behind, ahead] = [wished[visit - 1]?.[0], lineTracks[0]];
      if (route.stations[visit].station.tracks.length === 0 && !hasRoutes(route, visit, behind, undefined, ahead))
        reportMissing(route, visit, [behind, undefined, ahead], faults);
      for (const lineTrack of lineTracks.slice(1))
        if (isReached(run, visit, lineTrack) && leadsOn(run, visit, lineTrack)) run.lineTracks[visit].push(lineTrack);
    });
  }
}
