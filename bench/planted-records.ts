// Records made by the simulation itself, so that the true knock-on is known.
import { formatClock } from '../src/core/model/clock.js';
import { formatDay, parseDay } from '../src/core/model/days.js';
import type { DelayKind, DelayRule, Scenario } from '../src/core/model/scenario.js';
import { MINUTE } from '../src/core/model/units.js';
import { plannedAt } from '../src/core/plan/model.js';
import { resolveOptions } from '../src/core/study/jobs/options.js';
import { Replicator } from '../src/core/study/jobs/replicator.js';

/** The probability and the mean in minutes of exponential delays: on entry, at every stop and on every section. */
export const PLANTED: Record<DelayKind, [number, number]> = {
  entry: [0.3, 4],
  dwell: [0.2, 0.5],
  running: [0.15, 1.5],
};

export function withPlantedDelays(scenario: Scenario): Scenario {
  const delayRules = Object.entries(PLANTED).map(
    ([kind, [probability, mean]]): DelayRule => ({
      kind: kind as DelayKind,
      probability,
      distribution: { family: 'exponential', mean: mean * MINUTE },
      source: { file: 'planted' },
    }),
  );
  return { ...scenario, delayRules };
}

/** A CSV file with the counted trains at their timetabled points. The seconds of actual times are cut off. */
export function simulatedRecords(scenario: Scenario, days: number, seed: number): string {
  const replicator = new Replicator(scenario, resolveOptions({ seed }).conditions);
  const cut = (time: number): string => formatClock(MINUTE * Math.floor(time / MINUTE + 1e-6));
  const rows = ['date,train,point,planned_arrival,planned_departure,actual_arrival,actual_departure'];
  for (let day = 1; day <= days; day++) {
    const outcome = replicator.outcomeOf(day);
    const date = formatDay((parseDay('2025-01-01') as number) + day);
    for (const run of replicator.model.runs.filter(({ counted }) => counted))
      run.path.timings.forEach(({ point, row, arrivalNode, departureNode }, timing) => {
        if (row === undefined) return;
        const planned = [arrivalNode, departureNode].map((node) => formatClock(plannedAt(run, node)));
        const actual = [outcome.arrivalOf(run, timing), outcome.departureOf(run, timing)].map(cut);
        rows.push([date, run.train.name, point, ...planned, ...actual].join());
      });
  }
  return rows.join('\n');
}
