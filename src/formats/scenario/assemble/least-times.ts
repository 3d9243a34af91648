import { message } from '../../../core/messages/message.js';
import type { Category, LeastTime, Point, Train } from '../../../core/model/scenario.js';
import type { RowOf } from '../tables.js';
import type { Names, Reading } from './references.js';

/** Undefined without rows, which keeps the hash of older scenarios. */
export function readLeastTimes(
  rows: RowOf<'least-times'>[],
  names: { points: Names<Point>; categories: Names<Category>; trains: Names<Train> },
  { faults }: Reading,
): LeastTime[] | undefined {
  const seen = new Map<string, number | undefined>();
  const times = rows.flatMap((row): LeastTime[] => {
    const { source, from, to, category, train, running_min: running, dwell_min: dwell } = row;
    names.points.find(from, source, 'from');
    names.points.find(to, source, 'to');
    names.categories.find(category, source, 'category');
    names.trains.find(train, source, 'train');
    if (row.faulty) return [];
    if (running === undefined && dwell === undefined)
      faults.add(source, 'running_min', message('least-times.empty'), message('least-times.empty.cure'));
    const key = JSON.stringify([from, to, category, train]);
    if (seen.has(key)) {
      const problem = message('least-times.doubled', { row: seen.get(key) as number });
      faults.add(source, undefined, problem, message('scenario.remove-row'));
    }
    seen.set(key, source.row);
    return [{ from, to, category, train, running, dwell, source }];
  });
  return times.length > 0 ? times : undefined;
}
