import { groupBy, leastBy } from '../../model/collections.js';
import type { DelayLaw, DelayRule, LeastTime, Scenario } from '../../model/scenario.js';
import { MINUTE, round } from '../../model/units.js';
import { type Cell, type Place, seen, trainsOf } from './places.js';
import { NEGLIGIBLE } from './primary-delays.js';

// Every round runs the figures as they would be written, so the files give exactly what was matched.

const minutes = (seconds: number): number => round(seconds / MINUTE, 2) * MINUTE;

export function lawOf({ place: { kind, amount, size, shape }, factor }: Cell): DelayLaw {
  const mean = minutes(Math.max(size, amount * factor));
  const probability = amount * factor < NEGLIGIBLE ? 0 : Math.min(1, Number(((amount * factor) / mean).toPrecision(3)));
  return {
    probability,
    distribution:
      kind === 'entry' ? { family: 'weibull', mean, shape: round(shape, 2) } : { family: 'exponential', mean },
  };
}

export const leastTimeOf = ({ pattern, offset }: Cell): number => minutes(pattern.least + offset);

/** One row for all trains if all were seen and are alike. */
const isUniform = (cells: Cell[], value: (cell: Cell) => number): boolean =>
  cells.every((cell) => cell.isSeen && value(cell) === value(cells[0]));

function delayRulesOf({ kind, point, to, cells }: Place): Omit<DelayRule, 'source'>[] {
  const where = kind === 'entry' ? { kind, point, towards: to } : { kind, point, to };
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

/** The scenario's own rows stay, but for those that a learnt one replaces. A train's own delays go before learnt ones. */
function mergedRules({ delayRules }: Scenario, learnt: Omit<DelayRule, 'source'>[]): DelayRule[] {
  const keyOf = ({ kind, point, to, towards }: Omit<DelayRule, 'source'>): string =>
    JSON.stringify([kind, point, to ?? towards]);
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
  return {
    ...scenario,
    delayRules: mergedRules(scenario, places.flatMap(delayRulesOf)),
    leastTimes: leastTimes.length > 0 ? leastTimes : undefined,
    daySpread: round(spread, 2) || undefined,
  };
}
