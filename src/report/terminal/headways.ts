import type { HeadwayRow, HeadwaysResult } from '../../core/analysis/intervals/headway-table.js';
import { groupBy, leastBy } from '../../core/model/collections.js';
import { alignColumns, bulleted, coloursOf, printable, type Terminal, wrap } from './text.js';

/** First trains down, second trains across. */
function matrix(rows: HeadwayRow[]): string[] {
  const secondOf = (row: HeadwayRow): string => printable(row.opposing ? `← ${row.second}` : row.second);
  const seconds = [...new Set(rows.map(secondOf))];
  const body = [...groupBy(rows, (row) => row.first)].map(([first, own]) => [
    printable(first),
    ...seconds.map((second) => own.find((row) => secondOf(row) === second)?.rounded_min.toFixed(1) ?? '-'),
  ]);
  return alignColumns([['', ...seconds], ...body]);
}

export function formatHeadways({ scenario, headways, warnings }: HeadwaysResult, terminal: Terminal): string {
  const { bold } = coloursOf(terminal);
  const sections = [...groupBy(headways, ({ from, to }) => `${from}–${to}`)].flatMap(([name, rows]) => {
    const following = rows.filter(({ opposing }) => !opposing);
    const [critical] = leastBy(
      groupBy(following, (row) => row.critical),
      ([, own]) => -own.length,
    ) ?? [''];
    return ['', `${bold(printable(name))}, most often set by ${printable(critical)}`, ...matrix(rows)];
  });
  const key =
    'Headways in minutes, rounded up to halves: first train down, second across. ← marks an opposing train. ' +
    'A type ends in P (passes) or Z (stops) for each end of the section.';
  return [
    bold(printable(scenario)),
    ...wrap(key, terminal),
    ...sections,
    ...bulleted('Warnings', warnings, terminal),
  ].join('\n');
}
