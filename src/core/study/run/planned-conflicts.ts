import { conflictSentence, DEFAULT_TOLERANCE } from '../../analysis/check/check.js';
import { type Conflict, conflictsOfSeries, plannedConflicts } from '../../analysis/timetable/conflicts.js';
import { wayName } from '../../analysis/timetable/places.js';
import { type PlannedRun, planRuns } from '../../analysis/timetable/planned-moves.js';
import { type Message, message } from '../../messages/message.js';
import { formatClock } from '../../model/clock.js';
import { groupBy } from '../../model/collections.js';
import { plannedArrival, plannedDeparture } from '../../plan/model.js';
import type { Way } from '../../railway/layout.js';
import type { Replicator } from '../jobs/replicator.js';

const MOST_TOLD = 3;

/** A run warns of the conflicts, and its train graph marks them. The planned runs are large, so they may be let go. */
const known = new WeakMap<Replicator, Conflict[]>();
const planned = new WeakMap<Replicator, WeakRef<PlannedRun[]>>();

export function plannedRunsOf(replicator: Replicator): PlannedRun[] {
  const runs = planned.get(replicator)?.deref() ?? planRuns(replicator.model);
  planned.set(replicator, new WeakRef(runs));
  return runs;
}

export function plannedConflictsOf(replicator: Replicator): Conflict[] {
  const conflicts = known.get(replicator) ?? plannedConflicts(replicator.model, plannedRunsOf(replicator));
  known.set(replicator, conflicts);
  return conflicts;
}

function warningOf(conflict: Conflict): Message {
  if (!conflict.headOn) return message('planned-conflicts.warning', { conflict: conflictSentence(conflict) });
  const [first, second] = conflict.headOn;
  const { station, outbound } = second.run.path.visits[second.visit];
  return message('planned-conflicts.head-on', {
    section: wayName(outbound as Way),
    second: second.run.name,
    from: station.point.name,
    departure: formatClock(plannedDeparture(second.run, second.visit)),
    first: first.run.name,
    to: first.run.path.visits[first.visit + 1].station.point.name,
    arrival: formatClock(plannedArrival(first.run, first.visit + 1)),
  });
}

/** Of the conflicts that `check` fails: those head-on first, and then the largest. */
export function conflictWarnings(replicator: Replicator): Message[] {
  const all = conflictsOfSeries(plannedConflictsOf(replicator))
    .map(({ worst }) => worst)
    .filter(({ overlap }) => Math.round(overlap) > DEFAULT_TOLERANCE)
    .sort((a, b) => Number(!a.headOn) - Number(!b.headOn) || b.overlap - a.overlap);
  // On a line with blocks, each of two trains that meet head-on comes too soon after the other.
  const meetingOf = (conflict: Conflict): unknown =>
    conflict.headOn ? JSON.stringify(conflict.headOn.map(({ run, visit }) => [run.train.name, visit])) : conflict;
  const faults = [...groupBy(all, meetingOf).values()].map(([worst]) => worst);
  const count = faults.length - MOST_TOLD;
  return [
    ...faults.slice(0, MOST_TOLD).map(warningOf),
    ...(count > 0 ? [message('planned-conflicts.more', { count, tolerance: DEFAULT_TOLERANCE })] : []),
  ];
}
