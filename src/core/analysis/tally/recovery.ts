import type { Outcome } from '../../engine/outcome.js';
import { last } from '../../model/collections.js';
import { MINUTE } from '../../model/units.js';
import { type Model, plannedAt, plannedDeparture } from '../../plan/model.js';

/** A train that is less than this behind its time without the disruptions is no longer affected by them. */
export const RECOVERED_WITHIN = MINUTE;

/** When the last disruption is over. A hold counts from the train's timetabled departure. */
export function disruptionsEnd({ scenario, runs, holds }: Model): number {
  const held = runs.flatMap((run) =>
    [...(holds[run.index] ?? [])].map(
      ([timing, duration]) => plannedAt(run, run.path.timings[timing].departureNode) + duration,
    ),
  );
  return Math.max(
    ...held,
    ...scenario.disruptions.map((disruption) => (disruption.kind === 'hold' ? -Infinity : disruption.end)),
  );
}

/**
 * The last time at which a train arrives anywhere later than it does with the same draws and no disruption; and
 * whether that is before the last train is due out, without which the timetable has merely ended, not recovered.
 */
export function lastEffect(
  { runs }: Model,
  disrupted: Outcome,
  undisrupted: Outcome,
): { time: number; recovered: boolean } {
  let time = -Infinity;
  for (const run of runs) {
    for (let timing = 0; timing < run.path.timings.length; timing++) {
      const arrival = disrupted.arrivalOf(run, timing);
      if (arrival - undisrupted.arrivalOf(run, timing) >= RECOVERED_WITHIN) time = Math.max(time, arrival);
    }
  }
  return { time, recovered: time < plannedDeparture(last(runs), 0) };
}
