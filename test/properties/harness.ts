// Runs tables through the product, and hands on plain data.
import { Replicator } from '../../src/core/study/jobs/replicator.js';
import { createScenario } from '../../src/formats/scenario/load.js';
import { check as checkTimetable, run } from '../../src/index.js';
import { check } from './checker/check.js';

export const DISPATCH_RULES = ['weighted', 'first-come', 'timetable'];

export const seeds = (count, first = 1) => Array.from({ length: count }, (_, index) => first + index);
export const ruleFor = (seed) => DISPATCH_RULES[seed % DISPATCH_RULES.length];

export const passesCheck = (tables) => checkTimetable(createScenario(tables), { tolerance: 0 }).findings.length === 0;

export const balanceOf = async (tables, replications) =>
  (await run(createScenario(tables), { replications, workers: 1, crossChecks: false })).balance;

/** False if a run warns that delays grow even without primary delays. */
export async function settles(tables) {
  const { warnings } = await run(createScenario(tables), { random: false, workers: 1, crossChecks: false });
  return !warnings.some((warning) => warning.startsWith('The timetable does not settle'));
}

export function replicatorOf(tables, conditions = {}) {
  const defaults = { method: 'network', seed: 1, random: true, delays: {}, dispatch: 'weighted' };
  return new Replicator(createScenario(tables), { ...defaults, ...conditions });
}

export function record(replicator, replication = 1) {
  const trace = replicator.trace(replication, true);
  const { engine, model } = replicator;
  const accounts = new Map();
  for (const run of model.runs.filter((own) => own.counted)) {
    accounts.set(run.name, {});
    engine.accountOf(run, accounts.get(run.name));
  }
  const losses = engine.losses
    .slice(0, engine.lossCount)
    .map(({ train, cause, amount }) => ({ train: train.run.name, cause: cause?.run.name, amount }));
  const shunted = model.runs.filter((run) => engine.wasShunted?.(run)).map((run) => run.name);
  return { trace, accounts, losses, shunted };
}

/** Runs one replication under each rule. Only a refusal before the first train moves counts as one. */
export function examine(tables, seed, rules = DISPATCH_RULES, inspect = (_recorded) => {}) {
  const found = { trains: 0, refusal: undefined, failures: [] };
  for (const dispatch of rules) {
    let replicator = null;
    try {
      replicator = replicatorOf(tables, { seed, dispatch });
      const recorded = record(replicator);
      inspect(recorded);
      found.trains += recorded.trace.movements.size;
      found.failures.push(...check(tables, recorded).map((failure) => ({ seed, dispatch, ...failure })));
    } catch (error) {
      if (!replicator && error.faults) return { ...found, refusal: error.faults[0].problem };
      found.failures.push({ seed, dispatch, rule: 'finishes', breach: error.message });
    }
  }
  return found;
}
