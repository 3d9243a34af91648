import type { CapacityResult } from '../../../core/analysis/capacity/result.js';
import { groupBy } from '../../../core/model/collections.js';
import { sectionName } from '../../figures.js';
import { NEUTRAL, type View } from '../charts.js';
import type { Markup } from '../markup.js';
import type { Page } from '../page.js';

const BARS_PER_VIEW = 40;

/** Utilisation by section track: a view for each window and line. */
export function capacityFigure(page: Page, { capacity }: CapacityResult): Markup {
  const { say, number } = page.words;
  const views = [...groupBy(capacity, ({ window, line }) => `${say('report.line', { line })}, ${window}`)].flatMap(
    ([label, all]) =>
      [...groupBy(all.entries(), ([index]) => Math.floor(index / BARS_PER_VIEW)).values()].map(
        (entries, part): View => {
          const rows = entries.map(([, row]) => ({
            label: row.direction === 'both' ? `${row.from} ↔ ${row.to}` : sectionName(row),
            value: 100 * (row.utilisation ?? 0),
            text: [
              say('capacity-page.bar', {
                trains: row.trains,
                practical: row.practical,
                occupancy: number(row.occupancy, 2),
              }),
              row.rating === 'overloaded' && '!!',
            ]
              .filter(Boolean)
              .join(' '),
            colour: row.rating === 'overloaded' ? '#c62828' : NEUTRAL,
          }));
          const axis = say('capacity-page.axis');
          return {
            label: part > 0 ? `${label} (${part + 1})` : label,
            charts: [
              {
                kind: 'bars',
                axis,
                rows,
                thresholds: [{ value: 100, label: say('capacity-page.practical-capacity') }],
              },
            ],
          };
        },
      ),
  );
  return page.figure('capacity', say('heading.capacity'), views);
}
