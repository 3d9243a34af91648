import type { Figure } from '../../analysis/balance/rows.js';
import type { Observations } from '../../delays/fit/observed.js';
import { joined, type Message, message } from '../../messages/message.js';
import { english, worded } from '../../messages/wording.js';
import { optionError } from '../../model/faults.js';
import type { Scenario } from '../../model/scenario.js';
import { clamp, MINUTE, round } from '../../model/units.js';
import type { Means } from '../jobs/batches.js';
import { thisThread } from '../jobs/executor.js';
import { type RunOptions, resolveOptions } from '../jobs/options.js';
import { Replicator } from '../jobs/replicator.js';
import { VERSION } from '../version.js';
import { digits, isReached, LEAST, Matcher, MOST, missesOf, POOR } from './match.js';
import { type CalibratedCategory, type CalibrateResult, rowOf } from './result.js';
import { type Group, groupsOf, type Measured, type Performance, type Rounding, SLIGHT } from './targets.js';
import { type Entry, entryLawOf, isGeneral, modelWith, trial, usualWarningsOf, withEntries } from './trials.js';

export interface CalibrateOptions
  extends Pick<RunOptions, 'replications' | 'seed' | 'dispatch' | 'workers' | 'signal' | 'onProgress'> {
  /** By category. They go before observed ones. */
  targets?: Record<string, Performance>;
  /** How the observed delays were rounded when recorded. Default `nearest`. */
  rounding?: Rounding;
  /** Use only each train's last point, even if the records have others. */
  lastPoint?: boolean;
  /** In learning from records, simulate all trains on every day. */
  allTrains?: boolean;
}

const FEWEST_REPLICATIONS = 30;

/** `without`: the group's lateness with no entry delay of its own. */
function whyMissed(group: Group, [probability, mean]: Entry, after: Measured, without: Measured): Message {
  const { punctual_pct, mean_delay_min } = without.figures;
  const [late, delay] = missesOf(group, after);
  if (
    missesOf(group, without)
      .slice(0, 2)
      .some((miss) => miss > 0)
  )
    return message('calibrate.late-anyway', { percent: punctual_pct.mean, minutes: mean_delay_min.mean });
  if (without.value.every((value, index) => value === after.value[index]) && probability > LEAST[0])
    return message('calibrate.no-effect');
  if (mean >= MOST[1]) return message('calibrate.mean-too-high', { minutes: MOST[1] / MINUTE });
  if (late < 0 && delay < 0) return message('calibrate.too-punctual');
  const noMean = message(probability >= MOST[0] ? 'calibrate.no-mean-even-so' : 'calibrate.no-mean');
  return message(late < delay ? 'calibrate.too-wide' : 'calibrate.too-narrow', { noMean });
}

/** What the figures rest on. */
function assumptionsOf(scenario: Scenario, groups: Group[], untouched: string[], rounding: Rounding): Message[] {
  const steps = [...new Set(groups.map(({ resolution }) => resolution).filter((step) => step > 1))];
  const observed = groups.some(({ observed }) => observed !== null);
  return [
    message('calibrate.at-last-point'),
    observed && message('calibrate.independent'),
    groups.some(({ observed }) => observed === null) && message('calibrate.exact'),
    groups[0].name === null && message('calibrate.no-categories'),
    steps.length > 0 && message('calibrate.rounded', { rounding, steps: joined('join.or', steps) }),
    untouched.length > 0 && message('calibrate.untouched', { categories: untouched }),
    scenario.delayRules.some((rule) => !isGeneral(rule)) && message('calibrate.other-rows'),
  ].filter((assumption) => assumption !== false);
}

/** Finds the entry delays with which the simulated punctuality and mean delay at the last points match the targets. */
export async function calibrate(
  scenario: Scenario,
  observations: Observations | undefined,
  options: CalibrateOptions = {},
  { executor = thisThread }: Pick<Means, 'executor'> = {},
): Promise<CalibrateResult> {
  const { seed, dispatch, workers, rounding = 'nearest' } = options;
  const { conditions, replications } = resolveOptions({ seed, dispatch, workers, replications: options.replications });
  if (replications < FEWEST_REPLICATIONS)
    throw optionError(
      'option replications',
      message('calibrate.few-replications', { count: replications }),
      message('calibrate.few-replications.cure', { least: FEWEST_REPLICATIONS }),
    );
  const original = new Replicator(scenario, conditions);
  const running = original.tallier.measures.categories.map(({ category }) => category);
  const { groups, warnings } = groupsOf(scenario, running, observations, options.targets ?? {}, rounding);

  const simulate = (tried: Scenario): Promise<Measured[]> =>
    trial(tried, groups, conditions, replications, options, executor, modelWith(original.model, tried));
  const before = await simulate(scenario);
  const matcher = new Matcher(groups, scenario.punctuality, (entries) =>
    simulate(withEntries(scenario, groups, entries)),
  );
  const given = groups.map(({ categories }) =>
    categories.map((category): Entry => {
      const { probability, distribution } = entryLawOf(scenario, category);
      return [probability, distribution.mean];
    }),
  );
  const { entries, spreads, alternatives, misshapen } = await matcher.match(given.map(([entry]) => entry));
  const after = await matcher.simulate(entries);

  const categories: CalibratedCategory[] = [];
  for (const [index, group] of groups.entries()) {
    const reached = isReached(group, after[index]);
    const other = reached ? alternatives[index] : undefined;
    const alternative = other ? { probability: other[0], mean_min: digits(other[1] / MINUTE) } : null;
    const determined = reached && !other && spreads.slice(2 * index, 2 * index + 2).every((spread) => spread <= POOR);
    if (reached && misshapen[index]) {
      const [observed, simulated] = [group.target, after[index]].map(({ value }) => round(100 * value[2], 1));
      warnings.push(
        message('calibrate.misshapen', {
          group: group.name ?? message('label.all-trains'),
          observed,
          simulated,
          minutes: round((SLIGHT * scenario.punctuality) / MINUTE, 2),
        }),
      );
    }
    const figure = (parameter: number, unit: number): Figure => {
      const [value, spread] = [entries[index][parameter], spreads[2 * index + parameter]];
      const end = (at: number): number | null =>
        reached && !other ? digits(clamp(at, LEAST[parameter], MOST[parameter]) / unit) : null;
      return { mean: digits(value / unit), ci_low: end(value / spread), ci_high: end(value * spread) };
    };
    const common = (parameter: number, unit: number): number | null =>
      given[index].every((entry) => entry[parameter] === given[index][0][parameter])
        ? digits(given[index][0][parameter] / unit)
        : null;
    let note: Message | undefined;
    if (!reached) {
      const without = await matcher.simulate(entries.map((entry, at) => (at === index ? [0, entry[1]] : entry)));
      note = whyMissed(group, entries[index], after[index], without[index]);
    } else if (alternative) {
      note = message('calibrate.alternative', { probability: alternative.probability, minutes: alternative.mean_min });
      if (group.observed === null) note = joined('join.sentences', [note, message('calibrate.observe')]);
    } else if (!determined) note = message('calibrate.undetermined');
    categories.push({
      category: group.name,
      observed_trains: group.observed,
      target: group.target.figures,
      before: { probability: common(0, 1), mean_min: common(1, MINUTE), ...before[index].figures },
      after: { probability: figure(0, 1), mean_min: figure(1, MINUTE), ...after[index].figures },
      alternative,
      reached,
      well_determined: determined,
      ...(note ? { note: english(note), message: note } : { note: null }),
    });
  }

  const untouched = running
    .filter((category) => !groups.some(({ categories }) => categories.includes(category)))
    .map(({ name }) => name);
  if (scenario.disruptions.length > 0) warnings.push(message('calibrate.disrupted'));
  const calibrated = withEntries(scenario, groups, entries);
  const usual = await usualWarningsOf(calibrated, conditions, replications, options, executor);
  return {
    format: 1,
    version: VERSION,
    scenario: scenario.name,
    input_hash: scenario.hash,
    dispatch: conditions.dispatch,
    seed: conditions.seed,
    replications,
    trials: matcher.trials + 2,
    punctuality_min: scenario.punctuality / MINUTE,
    reached: categories.every(({ reached }) => reached),
    categories,
    delays: calibrated.delayRules.map(rowOf),
    ...worded('assumption', [...assumptionsOf(scenario, groups, untouched, rounding), ...original.assumptions]),
    ...worded('warning', [message('calibrate.all-at-entry'), ...usual.urgent, ...warnings, ...usual.others]),
  };
}
