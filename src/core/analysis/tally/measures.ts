import { groupBy } from '../../model/collections.js';
import type { Category } from '../../model/scenario.js';
import type { Connection, Model, TrainRun } from '../../plan/model.js';
import type { Way } from '../../railway/layout.js';
import { type PointMeasures, pointMeasuresOf } from './points.js';

/** A category on a way: one cell of the balance. */
export interface Cell {
  way: Way;
  category: Category;
  trains: number;
  knockOn: number;
}

/**
 * What is measured in each replication, for the counted trains. Each number that names a quantity is that measure's
 * place in a sample.
 */
export interface Measures {
  count: number;
  /** In the order of the report: each line upwards, then downwards. */
  ways: { way: Way; trains: number; knockOn: number; cells: Cell[] }[];
  categories: { category: Category; runs: TrainRun[]; knockOn: number; punctual: number; gained: number }[];
  runs: { run: TrainRun; knockOn: number }[];
  /** By row of links.csv. */
  links: { link: number; connections: Connection[]; kept: number }[];
  knockOn: number;
  weightedKnockOn: number;
  punctual: number;
  connectionsKept: number;
  recovery: number;
  /** Whether there are disruptions to recover from. */
  disrupted: boolean;
  /** These are many, so they are kept as plain sums and have no place in a sample. */
  points: PointMeasures;
}

export function waysInReportOrder({ railway }: Model): Way[] {
  return [...groupBy(railway.ways, (way) => way.section.line.name).values()].flatMap((ways) => [
    ...ways.filter((way) => way.direction === 'up'),
    ...ways.filter((way) => way.direction === 'down').reverse(),
  ]);
}

/** `isolated`: the method takes each section alone, so there are no connections or recovery to measure. */
export function measuresOf(model: Model, isolated = false): Measures {
  let count = 0;
  const counted = model.runs.filter((run) => run.counted);
  const byCategory = (runs: TrainRun[]): { category: Category; runs: TrainRun[] }[] =>
    model.scenario.categories
      .map((category) => ({ category, runs: runs.filter((run) => run.category === category) }))
      .filter((group) => group.runs.length > 0);

  const ways = waysInReportOrder(model).flatMap((way) => {
    const passing = model.uses[way.index].map(({ run }) => run).filter((run) => run.counted);
    const cells = byCategory(passing).map(({ category, runs }) => ({
      way,
      category,
      trains: runs.length,
      knockOn: count++,
    }));
    return passing.length > 0 ? [{ way, trains: passing.length, knockOn: count++, cells }] : [];
  });
  const categories = byCategory(counted).map(({ category, runs }) => ({
    category,
    runs,
    knockOn: count++,
    punctual: count++,
    gained: count++,
  }));
  const runs = counted.map((run) => ({ run, knockOn: count++ }));
  const links = [...groupBy(isolated ? [] : counted.flatMap((run) => run.connections), ({ link }) => link)]
    .sort(([a], [b]) => a - b)
    .map(([link, connections]) => ({ link, connections, kept: count++ }));
  return {
    ways,
    categories,
    runs,
    links,
    knockOn: count++,
    weightedKnockOn: count++,
    connectionsKept: count++,
    recovery: count++,
    punctual: count++,
    disrupted: !isolated && model.scenario.disruptions.length > 0,
    points: pointMeasuresOf(model, counted),
    count,
  };
}
