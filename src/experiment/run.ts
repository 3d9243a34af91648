import { overloadWarnings } from '../analysis/overload.js';
import { type Precision, precisionOf } from '../analysis/precision.js';
import type { EventRow, OccupationRow } from '../analysis/rows.js';
import { Summariser, type Summary } from '../analysis/summary.js';
import { emptyTally, mergeTally } from '../analysis/tally.js';
import { type Verdict, verdictOf } from '../analysis/verdict.js';
import { formatClock } from '../model/clock.js';
import { describeFault } from '../model/faults.js';
import type { Scenario } from '../model/scenario.js';
import { MINUTE, round } from '../model/units.js';
import type { DispatchRule } from '../simulation/network/dispatcher.js';
import type { Trace } from '../simulation/network/trace.js';
import { countedSpan } from '../simulation/services.js';
import { tallyBatches } from './batches.js';
import { type Method, type RunOptions, resolveOptions } from './options.js';
import { Replicator } from './replicator.js';
import { VERSION } from './version.js';

/** The result of a run, exactly as result.json holds it. */
export interface RunResult extends Summary {
  format: 1;
  /** Of knockon. */
  version: string;
  scenario: string;
  input_hash: string;
  method: Method;
  dispatch: DispatchRule;
  seed: number;
  replications: number;
  /** Null unless one was asked for. */
  precision: Precision | null;
  random: boolean;
  /** Entry delays that were given rather than drawn. */
  delays_min: Record<string, number>;
  /** The first departures that are counted; null for all. */
  window: string | null;
  punctuality_min: number;
  verdict: Verdict;
  assumptions: string[];
  warnings: string[];
  trace?: { replication: number; events: EventRow[]; occupations: OccupationRow[] };
}

const SECOND_DECIMALS = 2;

function traceRows({ events, occupations }: Trace, replication: number): RunResult['trace'] {
  const seconds = (time: number): number => round(time, SECOND_DECIMALS);
  return {
    replication,
    events: events.map(({ train, point, arrival, departure, track, counted }) => ({
      train,
      point,
      arrival_s: seconds(arrival),
      departure_s: seconds(departure),
      track,
      counted,
    })),
    occupations: occupations.map(({ resource, train, from, to }) => ({
      resource,
      train,
      from_s: seconds(from),
      to_s: seconds(to),
    })),
  };
}

/** The stability test: runs the replications of a scenario and sums them up. */
export async function run(scenario: Scenario, options: RunOptions = {}): Promise<RunResult> {
  const { conditions, replications: least, cap } = resolveOptions(options);
  const replicator = new Replicator(scenario, conditions);
  const { model, tallier } = replicator;
  const tally = emptyTally(tallier.measures);
  let precision: Precision | null = null;
  for await (const part of tallyBatches(replicator, conditions, cap, options)) {
    mergeTally(tally, part);
    const done = tally.moments.count;
    // Batches come in a fixed order and size, so the stopping point does not depend on the workers.
    if (options.precision !== undefined && done >= least) {
      const sections = new Summariser(model, tallier.measures, tally, conditions.random).sections();
      precision = precisionOf(sections, tallier.measures, options.precision, done);
    }
    options.onProgress?.(done, Math.min(cap, precision?.replications_needed ?? least));
    if (precision?.reached) break;
  }
  const replications = tally.moments.count;

  const summariser = new Summariser(model, tallier.measures, tally, conditions.random);
  const summary = summariser.summary();
  const series = new Map(model.runs.map((own) => [own.name, own.train.name]));
  const { start, end } = countedSpan(scenario);
  const crawlers = summariser
    .crawlers()
    .map(
      (name) =>
        `In some replications "${name}" lost the momentum that a climb needs, and was let crawl on: its real delay would be greater.`,
    );
  const overload = scenario.period === undefined ? [] : overloadWarnings(model, replicator.undisturbed());
  return {
    format: 1,
    version: VERSION,
    scenario: scenario.name,
    input_hash: scenario.hash,
    method: conditions.method,
    dispatch: conditions.dispatch,
    seed: conditions.seed,
    replications,
    precision,
    random: conditions.random,
    delays_min: conditions.delays,
    window: Number.isFinite(start) ? `${formatClock(start)}-${formatClock(end)}` : null,
    punctuality_min: scenario.punctuality / MINUTE,
    verdict: verdictOf(summary, (name) => series.get(name) as string),
    assumptions: replicator.assumptions,
    warnings: [...[...scenario.warnings, ...model.doubts].map(describeFault), ...crawlers, ...overload],
    ...summary,
    ...(options.trace === undefined ? {} : { trace: traceRows(replicator.trace(options.trace), options.trace) }),
  };
}
