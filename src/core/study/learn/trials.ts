import type { Scenario } from '../../model/scenario.js';
import type { Model, TrainRun } from '../../plan/model.js';
import { ROUNDINGS, type Rounding } from '../calibrate/targets.js';
import { BatchSupply, type Control, type Executor } from '../jobs/executor.js';
import { JobRunner } from '../jobs/job.js';
import type { Conditions } from '../jobs/options.js';
import { evenLevels } from './day-spread.js';
import type { Delays, RecordedDay } from './days.js';
import { Hindrance } from './hindrance.js';
import { PointMeans } from './point-means.js';
import { type Comparison, gainsOf, Statistics } from './statistics.js';
import type { Traffic } from './traffic.js';

export interface Setup extends Pick<Control, 'workers' | 'signal'> {
  /** The input's. Its order of runs holds throughout, though least times may change that of a trial. */
  model: Model;
  days: RecordedDay[];
  traffic: Traffic[];
  cells: number;
  conditions: Conditions;
  resolution: number;
  rounding: Rounding;
  executor: Executor;
  onBatch(replications: number): void;
}

export interface Trial extends Comparison {
  /** By run of the input's model and event. */
  gains: Float64Array[];
  points: PointMeans;
}

/** Where a run's delays lie in a sample. */
interface Twin {
  run: TrainRun;
  start: number;
  end: number;
}

/** By run of the input's model. */
function twinsOf(input: Model, { runs }: Model): (Twin | undefined)[] {
  let end = 0;
  const twins = new Map(
    runs.map((run) => {
      const start = end;
      end += 2 * run.path.timings.length;
      return [run.name, { run, start, end }];
    }),
  );
  return input.runs.map(({ name }) => twins.get(name));
}

/** A replication as the records of a day would have it: rounded, and with their gaps. */
function asRecorded(sample: Float64Array, twins: (Twin | undefined)[], day: RecordedDay, setup: Setup): Delays {
  const inSteps = ROUNDINGS[setup.rounding];
  // Even exact records are not as fine as the arithmetic.
  const step = setup.resolution || 0.1;
  return twins.map((twin, index) => {
    const real = day.delays[index];
    if (!twin || !real) return undefined;
    const made = sample.subarray(twin.start, twin.end);
    for (let event = 0; event < made.length; event++) {
      // A planned time need not lie on a step, and the record shows where the steps are.
      const shift = setup.resolution ? real[event] % step : 0 * real[event];
      made[event] = shift + step * inSteps((made[event] - shift) / step);
    }
    return made;
  });
}

/** Simulates each recorded day so many times. */
export async function trial(scenario: Scenario, setup: Setup, perDay: number, pointsToo: boolean): Promise<Trial> {
  const { model, resolution, executor } = setup;
  const { punctuality, daySpread = 0 } = scenario;
  const gains = model.runs.map(gainsOf);
  const yardstick = { cells: setup.cells, hindrance: new Hindrance(model), gains, resolution };
  const [recorded, simulated] = [new Statistics(yardstick), new Statistics(yardstick)];
  const points = new PointMeans(punctuality);
  let first = 1;
  for (const { days, absent } of setup.traffic) {
    const count = perDay * days.length;
    const conditions = { ...setup.conditions, absent, dayLevels: evenLevels(daySpread, count) };
    const runner = new JobRunner({ scenarios: [scenario], conditions, timed: true });
    const twins = twinsOf(model, runner.replicators[0].model);
    for (const [index, twin] of twins.entries()) if (twin) gains[index] = gainsOf(twin.run);
    let done = 0;
    const supply = new BatchSupply(runner.batchSize, first + count - 1, first);
    for await (const { samples } of executor.batches(runner, supply, setup)) {
      for (const sample of samples) {
        const day = days[done++ % days.length];
        const delays = asRecorded(sample, twins, day, setup);
        simulated.add(day, delays);
        if (pointsToo) points.add(day, delays);
      }
      setup.onBatch(samples.length);
    }
    first += count;
  }
  for (const day of setup.days) recorded.add(day, day.delays);
  return { recorded, simulated, gains, points };
}
