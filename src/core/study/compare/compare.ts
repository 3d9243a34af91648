import { degreesOf, standardError, student975 } from '../../analysis/tally/estimate.js';
import type { Moments } from '../../analysis/tally/moments.js';
import { message } from '../../messages/message.js';
import { worded } from '../../messages/wording.js';
import { faultMessage, optionError } from '../../model/faults.js';
import type { Scenario } from '../../model/scenario.js';
import { round } from '../../model/units.js';
import { type Means, tallyJob } from '../jobs/batches.js';
import { drawsFreely } from '../jobs/chain/stride.js';
import { JobRunner, type JobTally } from '../jobs/job.js';
import { resolveOptions } from '../jobs/options.js';
import type { Quantity } from '../jobs/quantities.js';
import { setParameters } from '../parameters/parameters.js';
import { tellOverload } from '../run/warnings.js';
import { staleHeadways } from '../stale-headways.js';
import { type ExperimentOptions, headerOf, variantResult } from '../variants.js';
import { FEWEST_REPLICATIONS, markFindings, type Test } from './findings.js';
import { inputChanges } from './inputs/inputs.js';
import type { CompareResult, DifferenceRow } from './result.js';
import { pValueOf } from './tests.js';
import { comparisonVerdict } from './verdict.js';

export interface CompareOptions extends ExperimentOptions {
  /** Short names for the variants, in their order. By default the scenarios' names. */
  labels?: string[];
}

const DECIMALS = 4;

function testOf(
  { what, readings }: Quantity,
  index: number,
  variant: { index: number; label: string },
  { tallies, differences }: JobTally,
  random: boolean,
): Test<DifferenceRow> {
  const errorOf = (moments: Moments, measure: number): number => (random ? standardError(moments, measure) : 0);
  const [base, other] = [0, variant.index].map((side) => {
    const { moments } = tallies[side];
    const reading = readings[side];
    if (!reading) return undefined;
    const { measure, scale, trains } = reading;
    return {
      trains,
      value: round(moments.mean[measure] * scale, DECIMALS),
      error: errorOf(moments, measure) * Math.abs(scale),
    };
  });
  const { count, mean } = differences[variant.index - 1];
  const degrees = degreesOf(differences[variant.index - 1]);
  const paired = errorOf(differences[variant.index - 1], index);
  // Not corrected for skewness as a run's are: a difference has a long tail either way, so its sample skewness is mostly
  // luck, and correcting for it makes like variants seem to differ.
  const bound = (error: number, sign: number): number | null => {
    if (!base || !other || (random && count < 2)) return null;
    return round(mean[index] + (random ? sign * student975(degrees) * error : 0), DECIMALS);
  };
  const unpaired = Math.hypot(base?.error ?? 0, other?.error ?? 0);
  const row: DifferenceRow = {
    variant: variant.label,
    ...what,
    base_trains: base?.trains ?? 0,
    trains: other?.trains ?? 0,
    base_value: base?.value ?? null,
    value: other?.value ?? null,
    difference: base && other ? round(mean[index], DECIMALS) : null,
    ci_low: bound(paired, -1),
    ci_high: bound(paired, 1),
    unpaired_ci_low: bound(unpaired, -1),
    unpaired_ci_high: bound(unpaired, 1),
    finding: base && other ? 'no clear difference' : base ? 'only in base' : 'only in variant',
  };
  const isTestable = row.difference !== 0 && (!random || count >= FEWEST_REPLICATIONS);
  return { row, difference: row.difference, p: isTestable ? pValueOf(mean[index] / paired, degrees) : 1 };
}

/** Runs variants with the same draws, and sets each against the first. */
export async function compare(
  originals: Scenario[],
  options: CompareOptions = {},
  means: Means = {},
): Promise<CompareResult> {
  if (originals.length < 2) throw optionError('compare', message('compare.too-few'), message('compare.too-few.cure'));
  const { labels: names = originals.map(({ name }) => name) } = options;
  if (names.length !== originals.length)
    throw optionError(
      'option labels',
      message('compare.labels', { labels: names.length, scenarios: originals.length }),
      message('compare.labels.cure'),
    );
  const labels = names.map((name, index) =>
    names.indexOf(name) === names.lastIndexOf(name) ? name : `${name} (${index + 1})`,
  );
  const { conditions, replications } = resolveOptions(options);
  const changed = originals.map((scenario) => setParameters(scenario, options.set));
  const scenarios = changed.map(({ scenario }) => scenario);
  const freeDraws = scenarios.some((scenario) => drawsFreely(scenario, conditions));
  const runner = new JobRunner({ scenarios, conditions: { ...conditions, freeDraws }, paired: true });
  tellOverload(runner.replicators, means);
  const total = await tallyJob(runner, replications, options, means);

  const sides = runner.replicators.map((replicator, index) => {
    const result = variantResult(replicator, total.tallies[index], conditions.random);
    const { changes, warnings } = inputChanges(changed[0].scenario, changed[index].scenario, labels[0]);
    return {
      index,
      label: labels[index],
      model: replicator.model,
      result: { ...result, ...worded('warning', [...warnings, ...(result.warning_messages ?? [])]), changes },
    };
  });
  const [base, ...others] = sides;
  const tests = others.map((side) =>
    runner.quantities.flatMap((quantity, index) =>
      quantity.readings[0] || quantity.readings[side.index]
        ? [testOf(quantity, index, side, total, conditions.random)]
        : [],
    ),
  );
  markFindings(tests.flat());
  const isUntested = conditions.random && replications < FEWEST_REPLICATIONS;
  const rows = tests.map((ofVariant) => ofVariant.map(({ row }) => row));
  return {
    ...headerOf(conditions, replications, changed[0].set),
    verdicts: others.map((side, index) => comparisonVerdict(base, side, rows[index], isUntested)),
    ...worded('warning', [
      ...(isUntested ? [message('compare.few-replications', { least: FEWEST_REPLICATIONS })] : []),
      // It is the same for every variant that has it.
      ...changed.flatMap(({ scenario }) => staleHeadways(changed[0].scenario, scenario).map(faultMessage)).slice(0, 1),
    ]),
    variants: sides.map(({ label, result }) => ({ label, ...result })),
    differences: rows.flat(),
  };
}
