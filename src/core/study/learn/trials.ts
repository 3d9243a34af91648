import type { Scenario } from '../../model/scenario.js';
import type { Model } from '../../plan/model.js';
import { ROUNDINGS, type Rounding } from '../calibrate/targets.js';
import { BatchSupply, type Control, type Executor } from '../jobs/executor.js';
import { JobRunner } from '../jobs/job.js';
import type { Conditions } from '../jobs/options.js';
import type { Replicator } from '../jobs/replicator.js';
import { evenLevels } from './day-spread.js';
import type { Delays, RecordedDay } from './days.js';
import { Hindrance } from './hindrance.js';
import { PointMeans } from './point-means.js';
import { type Comparison, gainsOf, Statistics } from './statistics.js';

export interface Setup extends Control {
  /** The input's. Its order of runs holds throughout, though least times may change that of a trial. */
  model: Model;
  days: RecordedDay[];
  cells: number;
  conditions: Conditions;
  replications: number;
  resolution: number;
  rounding: Rounding;
  executor: Executor;
}

export interface Trial extends Comparison {
  replicator: Replicator;
  /** By run of the input's model and event. */
  gains: Float64Array[];
  points: PointMeans;
}

/** Simulates a scenario, and reads each replication as one of the recorded days was read: rounded, and with its gaps. */
export async function trial(scenario: Scenario, setup: Setup, onBatch: (count: number) => void): Promise<Trial> {
  const { model, days, replications, resolution } = setup;
  const dayLevels = evenLevels(scenario.daySpread ?? 0, replications);
  const runner = new JobRunner({ scenarios: [scenario], conditions: { ...setup.conditions, dayLevels }, timed: true });
  const [replicator] = runner.replicators;
  let length = 0;
  const placed = new Map(
    replicator.model.runs.map((run) => {
      const start = length;
      length += 2 * run.path.timings.length;
      return [run.name, { run, start, end: length }];
    }),
  );
  const twins = model.runs.map(({ name }) => placed.get(name));
  const gains = twins.map((twin, index) => gainsOf(twin?.run ?? model.runs[index]));
  const { punctuality } = scenario;
  const yardstick = { cells: setup.cells, hindrance: new Hindrance(model), gains, resolution, punctuality };
  const [recorded, simulated] = [new Statistics(yardstick), new Statistics(yardstick)];
  const points = new PointMeans(punctuality);
  for (const day of days) recorded.add(day, day.delays);

  const inSteps = ROUNDINGS[setup.rounding];
  // Even exact records are not as fine as the arithmetic.
  const step = resolution || 0.1;
  let done = 0;
  for await (const { samples } of setup.executor.batches(
    runner,
    new BatchSupply(runner.batchSize, replications),
    setup,
  )) {
    for (const sample of samples) {
      const day = days[done++ % days.length];
      const delays: Delays = twins.map((twin, index) => {
        const real = day.delays[index];
        if (!twin || !real) return undefined;
        const made = sample.subarray(twin.start, twin.end);
        for (let event = 0; event < made.length; event++)
          made[event] = Number.isNaN(real[event]) ? NaN : step * inSteps(made[event] / step);
        return made;
      });
      simulated.add(day, delays);
      points.add(day, delays);
    }
    onBatch(samples.length);
  }
  return { recorded, simulated, replicator, gains, points };
}
