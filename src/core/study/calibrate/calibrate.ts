import { overloadWarnings } from '../../analysis/balance/overload.js';
import type { Figure } from '../../analysis/balance/rows.js';
import { clockWarnings } from '../../analysis/check/clock-warnings.js';
import type { Observations } from '../../delays/fit/observed.js';
import { english } from '../../messages/wording.js';
import { describeFault, optionError } from '../../model/faults.js';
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
import { type Entry, entryLawOf, isGeneral, trial, withEntries } from './trials.js';

export interface CalibrateOptions
  extends Pick<RunOptions, 'replications' | 'seed' | 'dispatch' | 'signal' | 'onProgress'> {
  /** By category. They go before observed ones. */
  targets?: Record<string, Performance>;
  /** How the observed delays were rounded when recorded. Default `nearest`. */
  rounding?: Rounding;
}

const FEWEST_REPLICATIONS = 30;

/** `without`: the group's lateness with no entry delay of its own. */
function whyMissed(group: Group, [probability, mean]: Entry, after: Measured, without: Measured): string {
  const { punctual_pct, mean_delay_min } = without.figures;
  const [late, delay] = missesOf(group, after);
  if (without.value.every((value, index) => value === after.value[index]) && probability > LEAST[0])
    return 'The entry delay has no effect at the last point: the trains make it up, or other rows of delays.csv go before it.';
  if (
    missesOf(group, without)
      .slice(0, 2)
      .some((miss) => miss > 0)
  )
    return `With no entry delay of their own these trains are already ${punctual_pct.mean} % punctual, with a mean delay of ${mean_delay_min.mean} min. That comes from other trains, the timetable or other rows of delays.csv.`;
  if (mean >= MOST[1])
    return `The mean would have to exceed ${MOST[1] / MINUTE} min. Check the observations for outliers, and delays.csv for a cap.`;
  if (late < 0 && delay < 0)
    return 'The simulated trains stay too punctual. Check delays.csv for a cap, and for rows that go before this one.';
  const every = probability >= MOST[0] ? 'Even with every train delayed on entry, no' : 'No';
  return late < delay
    ? `${every} mean was found that makes so many trains late with so low a mean delay. Try a narrower distribution, or dwell and running delays.`
    : `${every} mean was found that gives so high a mean delay with so few late trains. Try a distribution with a longer tail, or a higher cap.`;
}

/** What the figures rest on. */
function assumptionsOf(scenario: Scenario, groups: Group[], untouched: string[], rounding: Rounding): string[] {
  const steps = [...new Set(groups.map(({ resolution }) => resolution).filter((step) => step > 1))];
  const observed = groups.some(({ observed }) => observed !== null);
  return [
    "Targets hold at each train's last point, for trains like those counted. Early trains count as on time.",
    observed && 'Observed trains are taken as independent; bad days that hit many make the true intervals wider.',
    groups.some(({ observed }) => observed === null) && 'Targets given directly are taken as exact.',
    groups[0].name === null && 'The observations have no categories, so all trains get one probability and one mean.',
    steps.length > 0 &&
      `The records are taken as rounded ${rounding === 'nearest' ? 'to the nearest' : `${rounding} to`} ${steps.join(' or ')} s, and simulated delays are rounded likewise.`,
    untouched.length > 0 && `With no target, ${untouched.join(', ')} keep their delays.`,
    scenario.delayRules.some((rule) => !isGeneral(rule)) &&
      'Rows of delays.csv for dwell, running, or the entry of a certain train, point or time stay as they are.',
  ].filter((text) => typeof text === 'string');
}

/** Finds the entry delays with which the simulated punctuality and mean delay at the last points match the targets. */
export async function calibrate(
  scenario: Scenario,
  observations: Observations | undefined,
  options: CalibrateOptions = {},
  { executor = thisThread }: Pick<Means, 'executor'> = {},
): Promise<CalibrateResult> {
  const { seed, dispatch, rounding = 'nearest' } = options;
  const { conditions, replications } = resolveOptions({ seed, dispatch, replications: options.replications });
  if (replications < FEWEST_REPLICATIONS)
    throw optionError(
      'option replications',
      `${replications} are too few to calibrate with`,
      `Give ${FEWEST_REPLICATIONS} or more`,
    );
  const original = new Replicator(scenario, conditions);
  const running = original.tallier.measures.categories.map(({ category }) => category);
  const { groups, warnings } = groupsOf(scenario, running, observations, options.targets ?? {}, rounding);

  const before = await trial(scenario, groups, conditions, replications, options, executor);
  const matcher = new Matcher(groups, scenario.punctuality, (entries) =>
    trial(withEntries(scenario, groups, entries), groups, conditions, replications, options, executor),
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
      const [seen, simulated] = [group.target, after[index]].map(({ value }) => round(100 * value[2], 1));
      warnings.push(
        `${group.name ?? 'All trains'}: ${seen} % were observed over ${round((SLIGHT * scenario.punctuality) / MINUTE, 2)} min late, but ${simulated} % are simulated so. The targets are met, but another family, or dwell and running delays, may fit better.`,
      );
    }
    const figure = (own: number, unit: number): Figure => {
      const [value, spread] = [entries[index][own], spreads[2 * index + own]];
      const end = (at: number): number | null =>
        reached && !other ? digits(clamp(at, LEAST[own], MOST[own]) / unit) : null;
      return { mean: digits(value / unit), ci_low: end(value / spread), ci_high: end(value * spread) };
    };
    const common = (own: number, unit: number): number | null =>
      given[index].every((entry) => entry[own] === given[index][0][own]) ? digits(given[index][0][own] / unit) : null;
    let note: string | null = null;
    if (!reached) {
      const without = await matcher.simulate(entries.map((entry, own) => (own === index ? [0, entry[1]] : entry)));
      note = whyMissed(group, entries[index], after[index], without[index]);
    } else if (alternative)
      note = `A probability of ${alternative.probability} with a mean of ${alternative.mean_min} min meets the target too. Punctuality and mean delay alone cannot tell many short delays from a few long ones.${group.observed === null ? ' A file of observed delays says more.' : ''}`;
    else if (!determined)
      note =
        'Quite other values would match as well. More observations or replications help, unless the delay at the last point hardly depends on the entry delay.';
    categories.push({
      category: group.name,
      observed_trains: group.observed,
      target: group.target.figures,
      before: { probability: common(0, 1), mean_min: common(1, MINUTE), ...before[index].figures },
      after: { probability: figure(0, 1), mean_min: figure(1, MINUTE), ...after[index].figures },
      alternative,
      reached,
      well_determined: determined,
      note,
    });
  }

  const untouched = running.filter((own) => !groups.some(({ categories }) => categories.includes(own)));
  const overload =
    scenario.period === undefined ? [] : overloadWarnings(original.model, original.undisturbed()).map(english);
  const disrupted =
    scenario.disruptions.length > 0
      ? ['The disruptions of the scenario hold in every replication, as if on every observed day.']
      : [];
  return {
    format: 1,
    version: VERSION,
    scenario: scenario.name,
    input_hash: scenario.hash,
    dispatch: conditions.dispatch,
    seed: conditions.seed,
    replications,
    trials: matcher.trials + 1,
    punctuality_min: scenario.punctuality / MINUTE,
    reached: categories.every(({ reached }) => reached),
    categories,
    delays: withEntries(scenario, groups, entries).delayRules.map(rowOf),
    assumptions: [
      ...assumptionsOf(
        scenario,
        groups,
        untouched.map(({ name }) => name),
        rounding,
      ),
      ...original.assumptions.map(english),
    ],
    warnings: [
      ...warnings,
      ...[...scenario.warnings, ...original.model.doubts].map(describeFault),
      ...disrupted,
      ...clockWarnings(original.model).map(english),
      ...overload,
    ],
  };
}
