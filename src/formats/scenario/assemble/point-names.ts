import { joined, message } from '../../../core/messages/message.js';
import { groupBy } from '../../../core/model/collections.js';
import type { FaultList, Source } from '../../../core/model/faults.js';
import { TABLE_NAMES, type Tables } from '../tables.js';

/** In every table, these columns refer to points. */
const COLUMNS = ['point', 'from', 'to', 'towards'] as const;

type Referring = { source: Source } & Partial<Record<(typeof COLUMNS)[number], string>>;

/** Puts codes in place of points' names. A code wins over another point's name. */
export function replacePointNames(tables: Tables, faults: FaultList): void {
  const codes = new Set(tables.points.map(({ point }) => point));
  const byName = groupBy(
    tables.points.filter(({ name, point }) => name && point),
    ({ name }) => name,
  );
  for (const table of TABLE_NAMES.filter((name) => name !== 'points'))
    for (const row of tables[table] as Referring[])
      for (const column of COLUMNS) {
        const name = row[column];
        if (name === undefined || codes.has(name)) continue;
        const points = [...new Set(byName.get(name)?.map(({ point }) => point))];
        if (points.length > 1)
          faults.add(
            row.source,
            column,
            message('scenario.wide.shared-name', { name, points: joined('join.and', points) }),
            message('scenario.wide.shared-name.cure'),
          );
        row[column] = points[0] ?? name;
      }
}
