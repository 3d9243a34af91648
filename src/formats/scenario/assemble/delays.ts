import { mean as meanOf } from 'simple-statistics';
import { variationOf } from '../../../core/delays/distributions.js';
import type { FaultList } from '../../../core/model/faults.js';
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
  const refuse = (column: string, problem: string, cure: string): undefined =>
    void faults.add(source, column, problem, cure);
  const hasShape = family === 'log-normal' || family === 'weibull' || family === 'gamma';
  const meaningless = [
    ...(hasShape ? [] : (['shape', 'sd_min'] as const)),
    ...(family === 'empirical' ? [] : (['values_min'] as const)),
  ];
  for (const column of meaningless)
    if (row[column] !== undefined)
      refuse(column, `the ${family} distribution has no use for this`, 'Clear the cell, or change the distribution');

  if (family === 'empirical') {
    const own = values ? meanOf(values) : 0;
    if (!values || own === 0)
      return refuse(
        'values_min',
        'the empirical distribution has no delays',
        'List them with spaces between, such as 1 1 2 5 12',
      );
    return { family, mean: mean ?? own, values: values.map((value) => value / own).sort((a, b) => a - b), cap };
  }
  if (mean === undefined)
    return refuse('mean_min', 'the cell is empty', 'Give the mean delay of the trains that are delayed');
  if (!hasShape) return { family, mean, cap };
  if ((row.shape === undefined) === (row.sd_min === undefined))
    return refuse('shape', `the ${family} distribution needs either a shape or an sd_min`, 'Fill in one of the two');
  const shape = row.shape ?? shapeWith(family, (row.sd_min as number) / mean);
  const most = family === 'log-normal' ? 5 : SHAPES.most;
  if (!(shape > SHAPES.least && shape < most)) {
    const problem = `the shape would be ${shape.toPrecision(3)}, outside ${SHAPES.least} to ${most}`;
    return refuse(
      row.shape === undefined ? 'sd_min' : 'shape',
      problem,
      'Check the value; for no spread at all, use the fixed distribution',
    );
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
    const { source, kind = 'entry', category, train, point, start, end, probability } = row;
    names.categories.find(category, source, 'category');
    const place = names.points.find(point, source, 'point');
    // One run of a series is named TRAIN@HH:MM.
    if (train !== undefined && !names.trains.get(train))
      names.trains.find(train.replace(/@[\d:]+$/, ''), source, 'train');
    if (kind === 'running' && place?.kind === 'halt')
      faults.add(source, 'point', `"${point}" is a halt, where no section starts`, 'Name the station before it');
    if (row.faulty) return [];
    if ((start === undefined) !== (end === undefined) || (start !== undefined && start === end))
      faults.add(
        source,
        start === undefined ? 'start' : 'end',
        'a time of day needs a start and a different end',
        'Give both, or neither for all day',
      );

    const key = JSON.stringify([kind, category, train, point, start, end]);
    if (seen.has(key))
      faults.add(
        source,
        undefined,
        `row ${seen.get(key)} is for the same trains, place and time`,
        'Remove one of the rows',
      );
    seen.set(key, source.row);
    const distribution = readDistribution(row, faults);
    const until = start !== undefined && end !== undefined && end < start ? end + DAY : end;
    return distribution ? [{ kind, category, train, point, start, end: until, probability, distribution, source }] : [];
  });
}
