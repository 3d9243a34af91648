// The choice between the two ways to calibrate.
import { mean } from 'simple-statistics';
import type { Figure } from '../../analysis/balance/rows.js';
import { type Message, message } from '../../messages/message.js';
import { english, worded } from '../../messages/wording.js';
import { last } from '../../model/collections.js';
import { followsTrains, leftOutBecause, type Records } from '../../model/records.js';
import type { Scenario } from '../../model/scenario.js';
import { MINUTE } from '../../model/units.js';
import { compile } from '../../plan/compile.js';
import type { Model } from '../../plan/model.js';
import type { Means } from '../jobs/batches.js';
import { type Executor, thisThread } from '../jobs/executor.js';
import { resolveOptions } from '../jobs/options.js';
import { type Learnt, learnDelays } from '../learn/learn.js';
import type { LearnResult } from '../learn/result.js';
import { lastPoints } from '../records/last-points.js';
import { type MatchedRecords, matchAny } from '../records/match.js';
import { type CalibrateOptions, calibrate } from './calibrate.js';
import { digits, isReached } from './match.js';
import type { CalibratedCategory, CalibrateResult } from './result.js';
import { type Group, latenessOf, type Measured, measure } from './targets.js';
import { entryLawOf, trial } from './trials.js';

export interface Calibration extends CalibrateResult {
  /** Only where records of several points were learnt from. */
  learnt?: LearnResult;
}

/** The figures at the last points, as for the other way to calibrate. Here they are a check, and no target. */
async function lastPointFigures(
  model: Model,
  matched: MatchedRecords,
  { result, scenario: learnt }: Learnt,
  { rounding = 'nearest', workers, signal }: CalibrateOptions,
  executor: Executor,
): Promise<CalibratedCategory[]> {
  const { scenario } = model;
  const groups = scenario.categories.flatMap((category): Group[] => {
    const delays = matched.runs.flatMap(({ run, arrival }) =>
      run.counted && run.category === category ? (last(arrival) ?? []) : [],
    );
    if (delays.length < 2) return [];
    const target = measure(delays.map((delay) => latenessOf(delay, scenario)));
    return [
      {
        name: category.name,
        categories: [category],
        target,
        observed: delays.length,
        resolution: matched.resolution,
        rounding,
      },
    ];
  });
  if (groups.length === 0) return [];
  const { conditions } = resolveOptions({ seed: result.seed, dispatch: result.dispatch });
  const simulate = (tried: Scenario): Promise<Measured[]> =>
    trial(tried, groups, conditions, result.replications, { workers, signal }, executor);
  const [before, after] = [await simulate(scenario), await simulate(learnt)];
  const { chances, runs: learntRuns } = compile(learnt);
  return groups.map((group, index) => {
    const [category] = group.categories;
    const given = entryLawOf(scenario, category);
    const laws = learntRuns
      .filter((run) => run.counted && run.category.name === category.name)
      .map((run) => chances[run.index].entry.law);
    const probability = mean(laws.map((law) => law.probability));
    const overall = mean(laws.map((law) => law.probability * law.distribution.mean));
    const figure = (value: number): Figure => ({ mean: digits(value), ci_low: null, ci_high: null });
    const note = message('calibrate.learnt-by-place');
    return {
      category: group.name,
      observed_trains: group.observed,
      target: group.target.figures,
      before: {
        probability: digits(given.probability),
        mean_min: digits(given.distribution.mean / MINUTE),
        ...before[index].figures,
      },
      after: {
        probability: figure(probability),
        mean_min: figure(probability && overall / probability / MINUTE),
        ...after[index].figures,
      },
      alternative: null,
      reached: isReached(group, after[index]),
      well_determined: false,
      note: english(note),
      message: note,
    };
  });
}

async function learnFrom(
  model: Model,
  matched: MatchedRecords,
  options: CalibrateOptions,
  { executor = thisThread }: Pick<Means, 'executor'>,
): Promise<Calibration> {
  const learnt = await learnDelays(model.scenario, matched, options, { executor });
  const { result } = learnt;
  const {
    format,
    version,
    scenario,
    input_hash,
    dispatch,
    seed,
    replications,
    trials,
    punctuality_min,
    reached,
    delays,
  } = result;
  return {
    ...{ format, version, scenario, input_hash, dispatch, seed, replications, trials, punctuality_min, reached },
    categories: await lastPointFigures(model, matched, learnt, options, executor),
    delays,
    ...worded('assumption', [...matched.notes, ...(result.assumption_messages ?? [])]),
    ...worded('warning', result.warning_messages ?? []),
    learnt: result,
  };
}

/** The records to learn from, or why they cannot be. */
function toLearnFrom(model: Model, records: Records, { targets = {} }: CalibrateOptions): MatchedRecords | Message {
  if (Object.keys(targets).length > 0) return message('calibrate.why.targets');
  if (records.rows.every(({ day }) => day === '')) return message('calibrate.why.no-days');
  const matched = matchAny(model, records);
  if (matched.runs.some(({ rows }) => rows.filter((ofTiming) => ofTiming.length > 0).length > 1)) return matched;
  const reasons = matched.leftOut.map((each) =>
    message('observations.left-out', { rows: each.rows, reason: leftOutBecause(each) }),
  );
  return message('calibrate.why.no-match', {
    reasons: reasons.length > 0 ? reasons : message('calibrate.why.one-point-each'),
  });
}

/** Learns where delay arises if the records follow the scenario's trains; else tunes entry delays to their last points. */
export async function calibrateOn(
  scenario: Scenario,
  records: Records,
  options: CalibrateOptions & { resolution?: number },
  means: Pick<Means, 'executor'> = {},
): Promise<Calibration> {
  const model = compile(scenario);
  const found = followsTrains(records) && !options.lastPoint ? toLearnFrom(model, records, options) : undefined;
  if (found && 'runs' in found) return learnFrom(model, found, options, means);
  const observations = lastPoints(records, model, options.resolution);
  if (found) observations.warnings.unshift(message('calibrate.only-last-points', { why: found }));
  return calibrate(scenario, observations, options, means);
}
