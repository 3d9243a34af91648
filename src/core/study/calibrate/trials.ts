import { Summariser } from '../../analysis/balance/summary.js';
import { defaultEntryLaw } from '../../delays/rules.js';
import type { Message } from '../../messages/message.js';
import { FaultList } from '../../model/faults.js';
import type { Category, DelayLaw, DelayRule, Scenario } from '../../model/scenario.js';
import { chancesOf } from '../../plan/chances.js';
import type { Model } from '../../plan/model.js';
import { servicesOf } from '../../plan/services.js';
import { tallyJob } from '../jobs/batches.js';
import { BatchSupply, type Control, type Executor } from '../jobs/executor.js';
import { JobRunner } from '../jobs/job.js';
import type { Conditions } from '../jobs/options.js';
import { Replicator } from '../jobs/replicator.js';
import { settlingOf, warningsOf } from '../run/warnings.js';
import { type Group, type Lateness, latenessOf, type Measured, measure, ROUNDINGS } from './targets.js';

/** A trial is short, and nothing is summed by batch. So its batches may be smaller, and threads share it more evenly. */
const BATCH_PARTS = 6;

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

/** A model with other entry delays, on the same paths; undefined if they call for a longer warm-up, or a shorter one. */
export function modelWith(model: Model, scenario: Scenario): Model | undefined {
  if (servicesOf(scenario, 0).length !== model.runs.length) return undefined;
  return { ...model, scenario, chances: chancesOf(scenario, model.runs, new FaultList()) };
}

/**
 * Simulates a scenario, always with the same luck, and measures each group at its trains' last points. `model` spares
 * compiling it.
 */
export async function trial(
  scenario: Scenario,
  groups: Group[],
  conditions: Conditions,
  replications: number,
  control: Control,
  executor: Executor,
  model?: Model,
): Promise<Measured[]> {
  const replicator = new Replicator(scenario, conditions, model);
  const runner = new JobRunner({ scenarios: [scenario], conditions, timed: true }, [replicator]);
  let length = 0;
  const lastArrivals = replicator.model.runs.map((run) => {
    length += 2 * run.path.timings.length;
    return { run, place: length - 2 };
  });
  const places = groups.map(({ categories }) =>
    lastArrivals
      .filter(({ run }) => run.counted && categories.some(({ name }) => name === run.category.name))
      .map(({ place }) => place),
  );
  const samples = groups.map((): Lateness[] => []);
  const supply = new BatchSupply(Math.ceil(runner.batchSize / BATCH_PARTS), replications);
  for await (const batch of executor.batches(runner, supply, control)) {
    for (const delays of batch.samples)
      groups.forEach(({ resolution, rounding = 'nearest' }, index) => {
        const sample: Lateness = [0, 0, 0];
        for (const place of places[index]) {
          const recorded =
            resolution > 0 ? resolution * ROUNDINGS[rounding](delays[place] / resolution) : delays[place];
          latenessOf(recorded, scenario).forEach((value, figure) => {
            sample[figure] += value / places[index].length;
          });
        }
        samples[index].push(sample);
      });
    control.onProgress?.(samples[0].length, replications);
  }
  return samples.map((ofGroup) => measure(ofGroup));
}

/** What a run of the scenario would warn of: first whether its delays settle at all. */
export async function usualWarningsOf(
  scenario: Scenario,
  conditions: Conditions,
  replications: number,
  control: Control,
  executor: Executor,
): Promise<{ urgent: Message[]; others: Message[] }> {
  const runner = new JobRunner({ scenarios: [scenario], conditions });
  const [replicator] = runner.replicators;
  const [tally] = (await tallyJob(runner, replications, control, { executor })).tallies;
  const summariser = new Summariser(replicator.model, replicator.tallier.measures, tally, conditions.random);
  const { warnings } = await settlingOf(replicator, control.signal);
  return { urgent: warnings, others: warningsOf(replicator, summariser, []) };
}
