import jStat from 'jstat';
import { mean, sum } from 'simple-statistics';
import type { Figure } from '../../analysis/balance/rows.js';
import { groupBy, leastBy } from '../../model/collections.js';
import type { Scenario } from '../../model/scenario.js';
import { KILOMETRE, MINUTE, round } from '../../model/units.js';
import { type Cell, type Place, seen } from './places.js';
import type { PointMeans, PointSums } from './point-means.js';
import type { LearntPlace, PointFit } from './result.js';
import type { Statistics } from './statistics.js';
import { lawOf, leastTimeOf } from './tables.js';

const NORMAL_95 = 1.96;

export const inMinutes = (seconds: number): number => round(seconds / MINUTE, 2);

const figureOf = (value: number, error: number): Figure => ({
  mean: inMinutes(value),
  ci_low: inMinutes(Math.max(0, value - NORMAL_95 * error)),
  ci_high: inMinutes(value + NORMAL_95 * error),
});

/** Where a category has several patterns at a place, the least time is that of the commonest. */
export function learntPlaces(places: Place[], recorded: Statistics): LearntPlace[] {
  return places.flatMap(({ kind, isSection, line, direction, point, to, cells: all, evidence }) =>
    [...groupBy(seen(all), ({ category }) => category)].map(([category, cells]): LearntPlace => {
      const usual = leastBy(cells, ({ steps }) => -steps.length) as Cell;
      const total = (key: 'count' | 'hindered'): number => sum(cells.map(({ index }) => recorded.cells[index][key]));
      const { probability, distribution } = lawOf(usual);
      const amount = probability * distribution.mean;
      const count = Math.max(evidence, 0.5);
      const end = (share: number): number => inMinutes((amount * jStat.gammapinv(share, count)) / count);
      const { isFixed, error } = usual.pattern;
      return {
        kind: isSection ? 'section' : kind,
        line,
        direction,
        point,
        to,
        category,
        observed: total('count'),
        hindered: total('hindered'),
        planned_min: kind === 'entry' || isSection ? null : inMinutes(mean(usual.steps.map(({ planned }) => planned))),
        least_min: kind === 'entry' || isSection ? null : figureOf(leastTimeOf(usual), isFixed ? 0 : error),
        primary_min: { mean: inMinutes(amount), ci_low: end(0.025), ci_high: end(0.975) },
      };
    }),
  );
}

/** By line and direction, in running order. */
export function pointFits(scenario: Scenario, recorded: PointMeans, before: PointMeans, after: PointMeans): PointFit[] {
  const names = new Map(scenario.points.map(({ code, name }) => [code, name]));
  const fits = [...recorded.all].flatMap(([key, real]) => {
    const [old, made] = [before.all.get(key), after.all.get(key)];
    if (!old || !made) return [];
    const { line, direction, point, count } = real;
    const delayOf = (sums: PointSums): number => sums.delay / sums.count;
    const punctualOf = (sums: PointSums): number => round((100 * sums.punctual) / sums.count, 1);
    const variance = Math.max(0, real.squares / count - delayOf(real) ** 2);
    const at = line.points.findIndex((each) => each.point === point);
    const fit: PointFit = {
      line: line.name,
      direction,
      point,
      name: names.get(point) ?? point,
      km: round((line.points[at]?.position ?? 0) / KILOMETRE, 3),
      observed: count,
      recorded_min: figureOf(delayOf(real), Math.sqrt(variance / Math.max(1, count - 1))),
      before_min: inMinutes(delayOf(old)),
      after_min: inMinutes(delayOf(made)),
      recorded_punctual_pct: punctualOf(real),
      before_punctual_pct: punctualOf(old),
      after_punctual_pct: punctualOf(made),
    };
    const sign = direction === 'up' ? 1 : -1;
    const named = scenario.lines.findIndex(({ name }) => name === line.name);
    return [{ fit, order: [named, -sign, sign * scenario.lines.indexOf(line), sign * at] }];
  });
  return fits
    .sort((a, b) => a.order.map((rank, index) => rank - b.order[index]).find((gap) => gap !== 0) ?? 0)
    .map(({ fit }) => fit);
}
