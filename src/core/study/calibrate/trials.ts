import { RUN_SUMS } from '../../analysis/tally/tally.js';
import { defaultEntryLaw } from '../../delays/rules.js';
import type { Category, DelayLaw, DelayRule, Scenario } from '../../model/scenario.js';
import { BatchSupply, type Control, type Executor } from '../jobs/executor.js';
import { JobRunner } from '../jobs/job.js';
import type { Conditions } from '../jobs/options.js';
import { type Group, type Lateness, latenessOf, type Measured, measure, ROUNDINGS } from './targets.js';

/** An entry delay's probability, and its mean in seconds. */
export type Entry = [probability: number, mean: number];

/** Whether a rule holds for entry at any place and time, of any train of its category. */
export const isGeneral = ({ kind, train, point, start }: DelayRule): boolean =>
  kind === 'entry' && train === undefined && point === undefined && start === undefined;

export function entryLawOf({ delayRules }: Scenario, category: Category): DelayLaw {
  const ruleOf = (name?: string): DelayRule | undefined =>
    delayRules.find((rule) => isGeneral(rule) && rule.category === name);
  return ruleOf(category.name) ?? ruleOf(undefined) ?? defaultEntryLaw(category);
}

/** The scenario with these entry delays, by group. Families, shapes, caps and all other rules stay. */
export function withEntries(scenario: Scenario, groups: Group[], entries: Entry[]): Scenario {
  const tuned = groups.flatMap(({ categories }, index) =>
    categories.map((category): DelayRule => {
      const [probability, mean] = entries[index];
      const distribution = { ...entryLawOf(scenario, category).distribution, mean };
      return { kind: 'entry', category: category.name, probability, distribution, source: { file: 'delays.csv' } };
    }),
  );
  const kept = scenario.delayRules.filter(
    (rule) => !(isGeneral(rule) && tuned.some((other) => other.category === rule.category)),
  );
  return { ...scenario, delayRules: [...tuned, ...kept] };
}

/** Simulates a scenario, always with the same luck, and measures each group at its trains' last points. */
export async function trial(
  scenario: Scenario,
  groups: Group[],
  conditions: Conditions,
  replications: number,
  control: Control,
  executor: Executor,
): Promise<Measured[]> {
  const runner = new JobRunner({ scenarios: [scenario], conditions });
  const [replicator] = runner.replicators;
  const places = groups.map(({ categories }) =>
    replicator.tallier.measures.runs.flatMap(({ run }, index) =>
      categories.includes(run.category) ? [index * RUN_SUMS.length + RUN_SUMS.indexOf('exit')] : [],
    ),
  );
  const samples = groups.map((): Lateness[] => []);
  let done = 0;
  // A replication is a sample, so each is a batch by itself.
  for await (const { tallies } of executor.batches(runner, new BatchSupply(1, replications), control)) {
    control.onProgress?.(++done, replications);
    const [{ runSums }] = tallies;
    groups.forEach(({ resolution, rounding = 'nearest' }, index) => {
      const sample: Lateness = [0, 0, 0];
      for (const place of places[index]) {
        const recorded =
          resolution > 0 ? resolution * ROUNDINGS[rounding](runSums[place] / resolution) : runSums[place];
        latenessOf(recorded, scenario).forEach((value, figure) => {
          sample[figure] += value / places[index].length;
        });
      }
      samples[index].push(sample);
    });
  }
  return samples.map((ofGroup) => measure(ofGroup));
}
