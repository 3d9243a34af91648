import type { SweepResult } from '../../core/study/sweep/result.js';
import { describeConditions } from './compare.js';
import { alignColumns, bulleted, coloursOf, printable, type Terminal, wrap } from './text.js';

const MOST_WARNINGS = 10;

const withBounds = (value: number, low: number | null, high: number | null): string =>
  value.toFixed(1) +
  (low === null || high === null || low === high ? '' : ` (${low.toFixed(1)} to ${high.toFixed(1)})`);

export function formatSweep(result: SweepResult, terminal: Terminal): string {
  const { bold } = coloursOf(terminal);
  const names = result.parameters.map(({ name }) => name);
  const header = [...names, 'total knock-on, min', 'punctual, %', 'worst balance, %', 'rating', 'where'];
  const rows = result.points.map((point) => [
    ...names.map((name) => String(point.values[name])),
    withBounds(point.total_knock_on_min, point.ci_low_min, point.ci_high_min),
    point.punctual_pct.toFixed(1),
    withBounds(point.worst_balance_pct, point.worst_ci_low_pct, point.worst_ci_high_pct),
    (point.uncertain ? '~' : '') + point.rating,
    point.worst_from === null ? '' : `${point.worst_from}–${point.worst_to}, ${point.worst_category}`,
  ]);
  return [
    bold(printable(result.scenario)),
    ...wrap(printable(describeConditions(result)), terminal),
    '',
    ...alignColumns(
      [header, ...rows].map((row) => row.map(printable)),
      names.length,
    ),
    '',
    ...wrap('In brackets: 95 % intervals. ~ marks a rating that could change within its interval.', terminal, '  '),
    ...(result.thresholds.length > 0 ? [''] : []),
    ...result.thresholds.flatMap(({ text }) => wrap(printable(text), terminal).map((line) => bold(line))),
    ...bulleted('Assumed', result.assumptions, terminal),
    ...bulleted('Warnings', result.warnings, terminal, MOST_WARNINGS, 'sweep.json'),
  ].join('\n');
}
