import { type Precision, precisionOf } from '../../analysis/balance/precision.js';
import type { EventRow, Figure, OccupationRow } from '../../analysis/balance/rows.js';
import { Summariser, type Summary } from '../../analysis/balance/summary.js';
import { type Verdict, verdictOf } from '../../analysis/balance/verdict.js';
import type { DispatchRuleName } from '../../dispatch/rules.js';
import { type Worded, worded } from '../../messages/wording.js';
import { last } from '../../model/collections.js';
import type { Scenario } from '../../model/scenario.js';
import { MINUTE, round } from '../../model/units.js';
import { describeWindow } from '../../plan/services.js';
import { sampledOf } from '../guesses/trials.js';
import { advance, type Means, standingOf } from '../jobs/batches.js';
import type { TracedRows } from '../jobs/chain/trace.js';
import { JobRunner } from '../jobs/job.js';
import { type Method, type RunOptions, resolveOptions } from '../jobs/options.js';
import type { Replicator } from '../jobs/replicator.js';
import { VERSION } from '../version.js';
import { type CrossChecks, crossCheck, withoutCrossChecks } from './cross-checks.js';
import { conflictWarnings } from './planned-conflicts.js';
import { reasonsFor } from './reasons.js';
import { tellOverload, warningsOf } from './warnings.js';
import { WatchedReplicator } from './watched.js';

/** The result of a run, exactly as result.json holds it. */
export interface RunResult extends Summary, CrossChecks, Worded<'assumption'>, Worded<'warning'> {
  format: 1;
  /** Of knockon. */
  version: string;
  scenario: string;
  input_hash: string;
  method: Method;
  dispatch: DispatchRuleName;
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
  /** `totals.knock_on_min` as it stood along the way. */
  convergence: ({ replications: number } & Figure)[];
  trace?: { replication: number; events: EventRow[]; occupations: OccupationRow[] };
}

const SECOND_DECIMALS = 2;
/** Convergence is noted each time the replications have grown by this factor. */
const CONVERGENCE_STEP = 1.1;

function traceRows({ events, occupations }: TracedRows, replication: number): RunResult['trace'] {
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
    occupations: occupations.map(({ resource, train, from, to, beside }) => ({
      resource,
      train,
      from_s: seconds(from),
      to_s: seconds(to),
      ...(beside && { beside: beside.join(', ') }),
    })),
  };
}

/** A result, with the compiled scenario that can run any of its replications again. */
export interface Study<Result = RunResult> {
  result: Result;
  replicator: Replicator;
}

/** The stability test: runs the replications of a scenario and sums them up. */
export async function run(scenario: Scenario, options: RunOptions = {}, means: Means = {}): Promise<RunResult> {
  return (await study(scenario, options, means)).result;
}

export async function study(scenario: Scenario, options: RunOptions = {}, means: Means = {}): Promise<Study> {
  const { conditions, replications: least, cap } = resolveOptions(options);
  const replicator = new WatchedReplicator(scenario, conditions);
  const { model, tallier } = replicator;
  const runner = new JobRunner({ scenarios: [scenario], conditions, sampled: sampledOf(replicator, cap) }, [
    replicator,
  ]);
  const { total, notes: convergence } = standingOf<RunResult['convergence'][number]>(
    runner,
    {
      replications: least,
      precision: options.precision,
      'max-replications': options.precision && cap,
    },
    means,
  );
  tellOverload([replicator], means);
  const [tally] = total.tallies;
  let precision: Precision | null = null;
  const summariser = new Summariser(model, tallier.measures, tally, conditions.random);
  const noteProgress = (): number => convergence.push({ replications: tally.moments.count, ...summariser.knockOn() });
  for await (const done of advance(runner, total, cap, options, means)) {
    if (done >= CONVERGENCE_STEP * (last(convergence)?.replications ?? 0)) noteProgress();
    // Batches come in a fixed order and size, so the stopping point does not depend on the workers.
    if (options.precision !== undefined && done >= least) {
      precision = precisionOf(summariser.sections(), tallier.measures, options.precision, done);
    }
    options.onProgress?.(done, Math.min(cap, precision?.replications_needed ?? least));
    if (precision?.reached) break;
  }
  const replications = tally.moments.count;
  if (last(convergence).replications < replications) noteProgress();

  const plain = summariser.summary();
  const base = { replicator, replications, balance: plain.balance, samples: total.samples };
  const { checks, balance, settling, assumptions, warnings } =
    options.crossChecks === false ? withoutCrossChecks(base) : await crossCheck(base, options, means);
  const summary = { ...plain, balance };
  const result: RunResult = {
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
    window: describeWindow(scenario),
    punctuality_min: scenario.punctuality / MINUTE,
    verdict: {
      ...verdictOf(summary, model.runs, settling.settles, checks.guesses),
      reasons: reasonsFor(replicator, balance, tally, settling.settles),
    },
    ...worded('assumption', [...replicator.assumptions, ...assumptions]),
    ...worded(
      'warning',
      warningsOf(replicator, summariser, [...settling.warnings, ...conflictWarnings(replicator), ...warnings]),
    ),
    ...checks,
    ...summary,
    convergence,
    ...(options.trace === undefined
      ? {}
      : { trace: traceRows(replicator.recordedTrace(options.trace), options.trace) }),
  };
  return { result, replicator };
}
