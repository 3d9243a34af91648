import { median } from 'simple-statistics';
import { degreesOf, standardError, student975 } from '../dist/core/analysis/tally/estimate.js';
import type { Measures } from '../dist/core/analysis/tally/measures.js';
import type { Moments } from '../dist/core/analysis/tally/moments.js';
import { emptyTally, mergeTally } from '../dist/core/analysis/tally/tally.js';
import type { Scenario } from '../dist/core/model/scenario.js';
import { SIGNALLING_SYSTEMS } from '../dist/core/model/signalling.js';
import { type RunOptions, resolveOptions } from '../dist/core/study/jobs/options.js';
import { Replicator } from '../dist/core/study/jobs/replicator.js';
import { setParameters } from '../dist/core/study/parameters/parameters.js';
import { loadScenario } from '../dist/node/files/load.js';
import { sumoVersion } from './sumo/program.js';
import { withSumo } from './sumo/workload.js';

/** The two programs take turns so many times, and the best time of each counts. */
const ROUNDS = 3;
const SUMO_REPLICATIONS = 6;
/** About so many trains make one of our rounds. */
const OUR_TRAINS = 500_000;

export interface Workload {
  replications: number;
  /** Run to their end, over all replications. Those still under way when a replication stops are not counted. */
  trains: number;
  /** Of these, the ones that start within the window. */
  counted: number;
  /** How many freely drawn replications one of ours is worth, by the width of the interval. Each is a median. */
  worth: Record<string, number>;
  /** Runs every replication once more, with its tally. Returns the best CPU seconds so far. */
  measure(): number;
}

/** The square of Student's interval for independent replications, over that of the interval which a result would have. */
function worthOf(moments: Moments, { ways }: Measures): Workload['worth'] {
  const { count, variance } = moments;
  const free = (measure: number): number => student975(count - 1) * Math.sqrt(variance[measure] / (count - 1));
  const ours = (measure: number): number => student975(degreesOf(moments)) * standardError(moments, measure);
  const medianOf = (rows: { knockOn: number }[]): number =>
    median(rows.flatMap(({ knockOn }) => (variance[knockOn] > 0 ? (free(knockOn) / ours(knockOn)) ** 2 : [])));
  return { "a section's total": medianOf(ways), 'a single balance': medianOf(ways.flatMap(({ cells }) => cells)) };
}

export function ourWorkload(scenario: Scenario, options: RunOptions = {}): Workload {
  const replicator = new Replicator(scenario, resolveOptions(options).conditions);
  const { batchSize, model } = replicator;
  const replications = batchSize * Math.ceil(OUR_TRAINS / model.runs.length / batchSize);
  // Counting the trains also warms up the JavaScript engine, which is part of start-up.
  const total = emptyTally(replicator.tallier.measures);
  for (let first = 1; first <= replications; first += batchSize)
    mergeTally(total, replicator.tally({ first, count: batchSize }));
  let best = Infinity;
  return {
    replications,
    trains: total.trainsSimulated,
    worth: worthOf(total.moments, replicator.tallier.measures),
    counted: replications * model.runs.filter((run) => run.counted).length,
    measure() {
      const before = process.cpuUsage();
      for (let first = 1; first <= replications; first += batchSize) replicator.tally({ first, count: batchSize });
      const { user, system } = process.cpuUsage(before);
      best = Math.min(best, (user + system) / 1e6);
      return best;
    },
  };
}

const percent = (share: number): string => `${share > 0 ? '+' : ''}${(100 * share).toFixed(1)} %`;

/** Prints both programs' CPU time a train, and their ratio. */
export function compareWithSumo(folder: string, options: RunOptions = {}): void {
  const version = sumoVersion();
  const scenario = loadScenario(folder);
  const ours = ourWorkload(scenario, options);
  withSumo(scenario, SUMO_REPLICATIONS, (sumo) => {
    const rounds = Array.from({ length: ROUNDS }, () => [ours.measure() / ours.trains, sumo.measure() / sumo.trains]);
    const [ourTime, sumoTime] = rounds[ROUNDS - 1];
    const row = (name: string, time: number, trains: number, replications: number): string =>
      `  ${name.padEnd(12)}${(time * 1e6).toFixed(1).padStart(9)} µs a train  (${Math.round(trains)} trains in ${replications} replications)`;
    const { deviations } = sumo;
    const ratio = sumoTime / ourTime;
    console.log(row('knockon', ourTime, ours.trains, ours.replications));
    console.log(row(`SUMO ${version}`, sumoTime, sumo.trains, SUMO_REPLICATIONS));
    const counted = (ratio * ours.counted) / ours.trains;
    console.log(`  knockon is ${counted.toFixed(0)} times as fast for each of its ${ours.counted} counted trains.`);
    for (const [figure, worth] of Object.entries(ours.worth))
      console.log(
        `  At an equal width of interval for ${figure}, ${(counted * worth).toFixed(0)} times: a replication is worth ${worth.toFixed(2)} free ones.`,
      );
    console.log("  All of SUMO's trains arrived, with no teleport or collision.");
    console.log(
      `  Its least running times against ours: median ${percent(median(deviations))}, from ${percent(Math.min(...deviations))} to ${percent(Math.max(...deviations))}.`,
    );
  });
}

/** Prints the CPU time of each signalling system against that of `ideal`. */
export function compareSystems(folder: string): void {
  const workloads = SIGNALLING_SYSTEMS.map((signalling) =>
    ourWorkload(setParameters(loadScenario(folder), { signalling }).scenario),
  );
  const rounds = Array.from({ length: ROUNDS }, () => workloads.map((own) => own.measure() / own.counted));
  const times = rounds[ROUNDS - 1];
  for (const [index, system] of SIGNALLING_SYSTEMS.entries())
    console.log(
      `  ${system}: ${(times[index] * 1e6).toFixed(1)} µs a counted train, ${(times[index] / times[0]).toFixed(2)} times`,
    );
}
