import type { CapacityResult } from '../../../core/analysis/capacity/result.js';
import { groupBy } from '../../../core/model/collections.js';
import { NEUTRAL, type View } from '../charts.js';
import type { Markup } from '../markup.js';
import { sectionName } from '../matrix.js';
import type { Page } from '../page.js';

const BARS_PER_VIEW = 40;

/** Utilisation by section track: a view for each window and line. */
export function capacityFigure(page: Page, { capacity }: CapacityResult): Markup {
  const { t, number } = page.words;
  const views = [...groupBy(capacity, ({ window, line }) => `${t('Line {0}', line)}, ${window}`)].flatMap(
    ([label, all]) =>
      [...groupBy(all.entries(), ([index]) => Math.floor(index / BARS_PER_VIEW)).values()].map((own, part): View => {
        const rows = own.map(([, row]) => ({
          label: row.direction === 'both' ? `${row.from} ↔ ${row.to}` : sectionName(row),
          value: 100 * (row.utilisation ?? 0),
          text: [
            t('{0} of {1} trains, occupancy {2}', row.trains, row.practical, number(row.occupancy, 2)),
            row.rating === 'overloaded' && '!!',
          ]
            .filter(Boolean)
            .join(' '),
          colour: row.rating === 'overloaded' ? '#c62828' : NEUTRAL,
        }));
        const axis = t('trains in % of the practical capacity (D24); !! is overloaded');
        return {
          label: part > 0 ? `${label} (${part + 1})` : label,
          charts: [{ kind: 'bars', axis, rows, thresholds: [{ value: 100, label: t('practical capacity') }] }],
        };
      }),
  );
  return page.figure('capacity', t('Capacity'), views);
}
