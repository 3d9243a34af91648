import { message } from '../../../core/messages/message.js';
import { formatClock } from '../../../core/model/clock.js';
import { groupBy } from '../../../core/model/collections.js';
import { DEFAULT_CATEGORIES } from '../../../core/model/defaults.js';
import { placeOf, settingsFile, tableFile } from '../../../core/model/faults.js';
import type { Category, Point, Train, Vehicle } from '../../../core/model/scenario.js';
import { suggestion } from '../../../core/model/suggest.js';
import { DAY, MINUTE, TIME_TOLERANCE } from '../../../core/model/units.js';
import type { RowOf, Tables } from '../tables.js';
import { readCalls } from './calls.js';
import { type Names, namesIn, type Reading } from './references.js';

export function readCategories(rows: Tables['categories'], reading: Reading): Names<Category> {
  const categories = namesIn<Category>(reading, 'category', 'categories');
  if (rows.length === 0)
    for (const category of DEFAULT_CATEGORIES) categories.define(category.name, category, { file: 'defaults' });
  for (const row of rows) {
    const category: Category = {
      name: row.category,
      priority: row.priority,
      delayProbability: row.delay_probability,
      delayMean: row.delay_mean_min,
      limit: row.limit_min,
      maxYield: row.max_yield_min,
      passenger: row.passenger ?? DEFAULT_CATEGORIES.find(({ name }) => name === row.category)?.passenger ?? true,
      early: row.early_min,
    };
    categories.define(row.category, category, row.source);
  }
  return categories;
}

export interface Known {
  points: Names<Point>;
  categories: Names<Category>;
  vehicles: Names<Vehicle>;
}

/** The category of a train for which none is given. */
export const FALLBACK_CATEGORY = 'Os';

/** A category or vehicle, which trains.csv and the timetable may both give. */
function agreed(
  column: 'category' | 'vehicle',
  rows: (RowOf<'trains'> | RowOf<'timetable'>)[],
  names: Names<unknown>,
  { faults }: Reading,
): string | undefined {
  const [first, ...others] = rows.filter((row) => row[column] !== undefined);
  if (!first) return undefined;
  names.find(first[column], first.source, column);
  for (const row of others.filter((other) => other[column] !== first[column])) {
    const problem = message('scenario.train-disagrees', {
      train: row.train,
      here: row[column] as string,
      there: first[column] as string,
      place: placeOf(first.source),
    });
    faults.add(row.source, column, problem, message('scenario.train-disagrees.cure', { column }));
  }
  return first[column];
}

/** The end of a series, past 24:00 if it wraps at midnight. */
function seriesEnd(
  row: RowOf<'trains'>,
  start: number,
  period: number | undefined,
  { faults }: Reading,
): number | undefined {
  const { every_min: every, until, source } = row;
  if (every === undefined) {
    if (until !== undefined)
      faults.add(
        source,
        'every_min',
        message('scenario.until-without-interval'),
        message('scenario.until-without-interval.cure'),
      );
    return undefined;
  }
  if (until === undefined) {
    if (period === undefined)
      faults.add(
        source,
        'until',
        message('scenario.endless-series'),
        message('scenario.endless-series.cure', { settings: settingsFile() }),
      );
    else if (Math.abs(period / every - Math.round(period / every)) > TIME_TOLERANCE) {
      const problem = message('scenario.series-off-period', { every: every / MINUTE, period: period / MINUTE });
      faults.add(source, 'every_min', problem, message('scenario.series-off-period.cure'));
    }
    return undefined;
  }
  const end = until < start ? until + DAY : until;
  if (end < start || (period !== undefined && end - start >= period)) {
    const problem = message(end < start ? 'scenario.series-backwards' : 'scenario.series-too-long', {
      start: formatClock(start),
      until: formatClock(until),
    });
    faults.add(source, 'until', problem, message('scenario.series-end.cure'));
  }
  return end;
}

/** Trains whose rows are too faulty to follow have no calls. */
export function readTrains(
  tables: Tables,
  known: Known,
  period: number | undefined,
  reading: Reading,
): { trains: Names<Train>; uncategorised: number } {
  const listed = namesIn<RowOf<'trains'>>(reading, 'train', 'trains');
  for (const row of tables.trains) listed.define(row.train, row, row.source);
  const trains = namesIn<Train>(reading, 'train', 'timetable');
  const timetable = groupBy(
    tables.timetable.filter((row) => row.train),
    (row) => row.train,
  );
  let uncategorised = 0;
  for (const [name, rows] of timetable) {
    const listing = listed.get(name);
    const describing = listing ? [listing, ...rows] : rows;
    const { source } = describing[0];
    const category = agreed('category', describing, known.categories, reading);
    if (category === undefined && !listing) {
      const hasOthers = tables.trains.length > 0 || tables.timetable.some((row) => row.category);
      if (hasOthers || !known.categories.get(FALLBACK_CATEGORY)) {
        const cure = suggestion(
          name,
          listed.all.map((row) => row.train),
          message('scenario.no-category.cure', { table: tableFile('trains') }),
        );
        if (!reading.unreadable.has('trains'))
          reading.faults.add(source, 'train', message('scenario.no-category', { train: name }), cure);
      }
      uncategorised++;
    }
    const calls = readCalls(name, rows, known.points, reading) ?? [];
    const start = calls[0]?.departure;
    const train: Train = {
      name,
      category: category ?? FALLBACK_CATEGORY,
      vehicle: agreed('vehicle', describing, known.vehicles, reading),
      every: listing?.every_min,
      until: listing && !listing.faulty && start !== undefined ? seriesEnd(listing, start, period, reading) : undefined,
      calls,
      source,
    };
    trains.define(name, train, source);
  }
  for (const row of listed.all) trains.find(row.train, row.source, 'train');
  return { trains, uncategorised };
}
