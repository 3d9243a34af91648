import { groupBy, leastBy } from '../../model/collections.js';
import type { DelayLaw, DelayRule, LeastTime, Scenario } from '../../model/scenario.js';
import { MINUTE, round } from '../../model/units.js';
import { type Cell, type Place, seen, trainsOf } from './places.js';
import { NEGLIGIBLE } from './primary-delays.js';

// Every round runs the figures as they would be written, so the files give exactly what was matched.

const NONE = { family: 'fixed', mean: 0 } as const;

const minutes = (seconds: number): number => round(seconds / MINUTE, 2) * MINUTE;

export function lawOf({ place: { amount, size, family, shape }, factor }: Cell): DelayLaw {
  const mean = minutes(Math.max(size, amount * factor));
  const probability = amount * factor < NEGLIGIBLE ? 0 : Math.min(1, Number(((amount * factor) / mean).toPrecision(3)));
  return {
    probability,
    distribution: family ? { family, mean, shape: round(shape, 2) } : { family: 'exponential', mean },
  };
}

export const leastTimeOf = ({ pattern, offset }: Cell): number => minutes(pattern.least + offset);

/** One row for all trains if all were seen and are alike. */
const isUniform = (cells: Cell[], value: (cell: Cell) => number): boolean =>
  cells.every((cell) => cell.isSeen && value(cell) === value(cells[0]));

function delayRulesOf({ kind, isSection, point, to, cells }: Place): Omit<DelayRule, 'source'>[] {
  const where = kind === 'entry' || isSection ? { kind, point, towards: to } : { kind, point, to };
  if (kind !== 'entry' && isUniform(cells, ({ factor }) => factor)) return [{ ...where, ...lawOf(cells[0]) }];
  return [...groupBy(seen(cells), ({ category }) => category)].map(([category, [cell]]) => ({
    ...where,
    category,
    ...lawOf(cell),
  }));
}

function leastTimesOf({ kind, point: from, to, cells: all }: Place): Omit<LeastTime, 'source'>[] {
  const cells = all.filter(({ pattern }) => !pattern.isFixed);
  if (seen(cells).length === 0) return [];
  const row = (cell: Cell): Omit<LeastTime, 'source'> => ({ from, to, [kind]: leastTimeOf(cell) });
  if (isUniform(cells, leastTimeOf)) return [row(cells[0])];
  return [...groupBy(cells, ({ category }) => category)].flatMap(([category, patterns]) => {
    const usual = leastBy(seen(patterns), ({ steps }) => -steps.length);
    if (!usual) return [];
    const others = new Map(
      patterns
        .filter((cell) => cell !== usual)
        .flatMap((cell) => trainsOf(cell).map(({ name }) => [name, cell] as const)),
    );
    return [{ ...row(usual), category }, ...[...others].map(([train, cell]) => ({ ...row(cell), train }))];
  });
}

/** Rows that end the scenario's own running delay on a section where only its legs were learnt. */
function endingRules({ point, to, cells }: Place): Omit<DelayRule, 'source'>[] {
  return [...groupBy(cells, ({ category }) => category)]
    .filter(([, alike]) => alike.some(({ isCovered }) => isCovered) && seen(alike).length === 0)
    .map(([category]) => ({ kind: 'running', point, towards: to, category, probability: 0, distribution: NONE }));
}

/** The scenario's own rows stay, but for those that a learnt one replaces. A train's own delays go before learnt ones. */
function mergedRules({ delayRules }: Scenario, learnt: Omit<DelayRule, 'source'>[]): DelayRule[] {
  const keyOf = ({ kind, point, to, towards }: Omit<DelayRule, 'source'>): string =>
    JSON.stringify([kind, point, to, to ?? towards]);
  const byPlace = groupBy(learnt, keyOf);
  const kept = delayRules.filter(
    (rule) =>
      rule.train !== undefined ||
      !byPlace.get(keyOf(rule))?.some(({ category = rule.category }) => category === rule.category),
  );
  return [...kept, ...learnt.map((rule) => ({ ...rule, source: { file: 'delays.csv' } }))];
}

function mergedTimes({ leastTimes = [], trains }: Scenario, learnt: Omit<LeastTime, 'source'>[]): LeastTime[] {
  const legOf = ({ from, to }: Omit<LeastTime, 'source'>): string => JSON.stringify([from, to]);
  const byLeg = groupBy(learnt, legOf);
  const categories = new Map(trains.map(({ name, category }) => [name, category]));
  const kept = leastTimes.map((row) => {
    const whose = row.category ?? categories.get(row.train as string);
    const rivals = (byLeg.get(legOf(row)) ?? []).filter(({ train, category = whose }) => !train && category === whose);
    const unless = (key: 'running' | 'dwell'): number | undefined =>
      rivals.some((rival) => key in rival) ? undefined : row[key];
    return { ...row, running: unless('running'), dwell: unless('dwell') };
  });
  const rows = groupBy([...kept, ...learnt], (row) => JSON.stringify([legOf(row), row.category, row.train]));
  return [...rows.values()].flatMap((alike): LeastTime[] => {
    const [running, dwell] = (['running', 'dwell'] as const).map(
      (key) => alike.findLast((row) => row[key] !== undefined)?.[key],
    );
    const { from, to, category, train } = alike[0];
    if (running === undefined && dwell === undefined) return [];
    return [{ from, to, category, train, running, dwell, source: { file: 'least-times.csv' } }];
  });
}

/** The scenario with what has been learnt so far. */
export function withLearnt(scenario: Scenario, places: Place[], spread: number): Scenario {
  const leastTimes = mergedTimes(scenario, places.flatMap(leastTimesOf));
  const hasSectionRules = scenario.delayRules.some(({ kind, to }) => kind === 'running' && to === undefined);
  const rules = [...places.flatMap(delayRulesOf), ...(hasSectionRules ? places.flatMap(endingRules) : [])];
  return {
    ...scenario,
    delayRules: mergedRules(scenario, rules),
    leastTimes: leastTimes.length > 0 ? leastTimes : undefined,
    daySpread: round(spread, 2) || undefined,
  };
}
