import type { Outcome } from '../../engine/outcome.js';
import { groupBy } from '../../model/collections.js';
import type { Scenario } from '../../model/scenario.js';
import { compile } from '../../plan/compile.js';
import { plannedAt, type TrainRun } from '../../plan/model.js';
import { ROUNDINGS, type Rounding } from '../calibrate/targets.js';
import type { Conditions } from '../jobs/options.js';
import { Replicator } from '../jobs/replicator.js';
import type { MatchedRecords, RecordedRun } from '../records/match.js';

/** One recorded arrival or departure. */
export interface Sighting {
  /** In the model that the records were matched to. */
  run: TrainRun;
  timing: number;
  departs: boolean;
  planned: number;
  delay: number;
}

/** In the order of the run. */
export const sightingsOf = ({ run, arrival, departure }: RecordedRun): Sighting[] =>
  run.path.timings.flatMap(({ arrivalNode, departureNode }, timing) =>
    [false, true].flatMap((departs) => {
      const delay = (departs ? departure : arrival)[timing];
      const planned = plannedAt(run, departs ? departureNode : arrivalNode);
      return delay === undefined ? [] : { run, timing, departs, planned, delay };
    }),
  );

export interface RecordedDay {
  name: string;
  runs: RecordedRun[];
  /** Runs that have records on other days only. Those that have none at all, such as freight, are taken to run. */
  absent: string[];
}

/** The days on which a counted train was recorded. */
export function recordedDays({ runs }: MatchedRecords, allTrains: boolean): RecordedDay[] {
  const everSeen = [...new Set(runs.map(({ run }) => run.name))];
  return [...groupBy(runs, ({ day }) => day)]
    .filter(([, ofDay]) => ofDay.some(({ run }) => run.counted))
    .map(([name, ofDay]) => {
      const seen = new Set(ofDay.map(({ run }) => run.name));
      return { name, runs: ofDay, absent: allTrains ? [] : everSeen.filter((run) => !seen.has(run)) };
    });
}

export interface Recording {
  resolution: number;
  rounding: Rounding;
}

/** Simulates the trains of a recorded day, and reads their delays as the records would have them. */
export class DaySimulator {
  readonly replicator: Replicator;
  readonly runs: Map<string, TrainRun>;

  constructor(
    scenario: Scenario,
    conditions: Conditions,
    absent: string[],
    readonly recording: Recording,
  ) {
    this.replicator = new Replicator(scenario, conditions, compile(scenario, 0, absent));
    this.runs = new Map(this.replicator.model.runs.map((run) => [run.name, run]));
  }

  /** The same trains under other conditions. */
  given(changes: Partial<Conditions>): Replicator {
    const { model, conditions } = this.replicator;
    return new Replicator(model.scenario, { ...conditions, ...changes }, model);
  }

  exactDelay(outcome: Outcome, { run: { name }, timing, departs, planned }: Sighting): number {
    const run = this.runs.get(name) as TrainRun;
    return (departs ? outcome.departureOf(run, timing) : outcome.arrivalOf(run, timing)) - planned;
  }

  /** Early counts as 0. The record shows where the steps lie, as a planned time need not be on one. */
  recordedDelay(outcome: Outcome, sighting: Sighting): number {
    const { resolution, rounding } = this.recording;
    const exact = this.exactDelay(outcome, sighting);
    if (resolution === 0) return Math.max(0, exact);
    const step = sighting.delay % resolution;
    return Math.max(0, step + resolution * ROUNDINGS[rounding]((exact - step) / resolution));
  }
}
