import { mean as meanOf } from 'simple-statistics';
import { leastOf, variationOf } from '../../../core/delays/distributions.js';
import { type Message, message } from '../../../core/messages/message.js';
import { type FaultList, tableFile } from '../../../core/model/faults.js';
import type { Category, DelayRule, Distribution, Point, Train } from '../../../core/model/scenario.js';
import { DAY } from '../../../core/model/units.js';
import type { RowOf } from '../tables.js';
import type { Names, Reading } from './references.js';

type DelayRow = RowOf<'delays'>;

/** The shapes that tables allow. */
const SHAPES = { least: 0.05, most: 1000 };

/** The shape with this ratio of standard deviation to mean. */
function shapeWith(family: 'log-normal' | 'weibull' | 'gamma', variation: number): number {
  if (family === 'gamma') return 1 / variation ** 2;
  if (family === 'log-normal') return Math.sqrt(Math.log1p(variation ** 2));
  let { least, most } = SHAPES;
  while (most / least > 1 + 1e-12) {
    const middle = Math.sqrt(least * most);
    if (variationOf(family, middle) > variation) least = middle;
    else most = middle;
  }
  return least;
}

function readDistribution(row: DelayRow, faults: FaultList): Distribution | undefined {
  const { source, distribution: family = 'exponential', mean_min: mean, cap_min: cap, values_min: values } = row;
  const refuse = (column: string, problem: Message, cure: Message): undefined =>
    void faults.add(source, column, problem, cure);
  const hasShape = family === 'log-normal' || family === 'weibull' || family === 'gamma';
  const meaningless = [
    ...(hasShape ? [] : (['shape', 'sd_min'] as const)),
    ...(family === 'empirical' ? [] : (['values_min'] as const)),
  ];
  for (const column of meaningless)
    if (row[column] !== undefined)
      refuse(
        column,
        message('scenario.unused-by-distribution', { family }),
        message('scenario.unused-by-distribution.cure'),
      );

  if (family === 'empirical') {
    const meanOfValues = values ? meanOf(values.map(Math.abs)) : 0;
    if (!values || meanOfValues === 0)
      return refuse(
        'values_min',
        message('scenario.no-empirical-delays'),
        message('scenario.no-empirical-delays.cure'),
      );
    if (mean !== undefined && Math.min(mean, ...values) < 0)
      return refuse('mean_min', message('driving.scales-early'), message('driving.scales-early.cure'));
    return {
      family,
      mean: mean ?? meanOfValues,
      values: values.map((value) => value / meanOfValues).sort((a, b) => a - b),
      cap,
    };
  }
  if (mean === undefined) return refuse('mean_min', message('tables.empty-cell'), message('scenario.no-mean.cure'));
  if (mean < 0 && family !== 'fixed')
    return refuse('mean_min', message('driving.negative-mean'), message('driving.negative-mean.cure'));
  if (!hasShape) return { family, mean, cap };
  if ((row.shape === undefined) === (row.sd_min === undefined))
    return refuse(
      'shape',
      message('scenario.shape-or-deviation', { family }),
      message('scenario.shape-or-deviation.cure'),
    );
  const shape = row.shape ?? shapeWith(family, (row.sd_min as number) / mean);
  const most = family === 'log-normal' ? 5 : SHAPES.most;
  if (!(shape > SHAPES.least && shape < most)) {
    const problem = message('scenario.shape-out-of-range', { shape: shape.toPrecision(3), least: SHAPES.least, most });
    return refuse(row.shape === undefined ? 'sd_min' : 'shape', problem, message('scenario.shape-out-of-range.cure'));
  }
  return { family, mean, shape, cap };
}

export function readDelayRules(
  rows: DelayRow[],
  names: { points: Names<Point>; categories: Names<Category>; trains: Names<Train> },
  { faults }: Reading,
): DelayRule[] {
  const seen = new Map<string, number | undefined>();
  return rows.flatMap((row): DelayRule[] => {
    const { source, kind = 'entry', category, train, point, towards, to, start, end, probability } = row;
    names.categories.find(category, source, 'category');
    const place = names.points.find(point, source, 'point');
    names.points.find(to, source, 'to');
    if (names.points.find(towards, source, 'towards')?.kind === 'halt') {
      const problem = message('legs.towards-halt', { point: towards as string });
      faults.add(source, 'towards', problem, message('legs.towards-halt.cure'));
    }
    // One run of a series is named TRAIN@HH:MM.
    if (train !== undefined && !names.trains.get(train))
      names.trains.find(train.replace(/@[\d:]+$/, ''), source, 'train');
    if (kind === 'running' && to === undefined && place?.kind === 'halt')
      faults.add(
        source,
        'point',
        message('scenario.running-delay-at-halt', { point: place.code }),
        message('scenario.running-delay-at-halt.cure'),
      );
    if (row.faulty) return [];
    if ((start === undefined) !== (end === undefined) || (start !== undefined && start === end))
      faults.add(
        source,
        start === undefined ? 'start' : 'end',
        message('scenario.time-of-day'),
        message('scenario.time-of-day.cure'),
      );

    const key = JSON.stringify([kind, category, train, point, towards, to, start, end]);
    if (seen.has(key))
      faults.add(
        source,
        undefined,
        message('scenario.doubled-delay', { row: seen.get(key) as number }),
        message('scenario.remove-row'),
      );
    seen.set(key, source.row);
    const distribution = readDistribution(row, faults);
    const ofCategory = category ?? names.trains.get(train?.replace(/@[\d:]+$/, '') as string)?.category;
    const mayBeEarly =
      kind === 'entry' && names.categories.all.some(({ name, early }) => early && (ofCategory ?? name) === name);
    if (distribution && leastOf(distribution) < 0 && !mayBeEarly)
      faults.add(
        source,
        row.values_min ? 'values_min' : 'mean_min',
        message('driving.not-early'),
        message('driving.not-early.cure', { table: tableFile('categories') }),
      );
    const until = start !== undefined && end !== undefined && end < start ? end + DAY : end;
    return distribution
      ? [{ kind, category, train, point, towards, to, start, end: until, probability, distribution, source }]
      : [];
  });
}
