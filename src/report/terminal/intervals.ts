import type { IntervalBreakdown } from '../../core/analysis/intervals/interval-parts.js';
import type { IntervalRow, IntervalsResult } from '../../core/analysis/intervals/station-intervals.js';
import { alignColumns, bulleted, coloursOf, printable, type Terminal, wrap } from './text.js';

const PARTS = ['j1', 'r', 'p', 'j2', 'd', 'sum', 'rounded'];

const partsOf = (row: IntervalBreakdown): string[] => [
  ...[row.j1_min, row.r_min, row.p_min, row.j2_min, row.d_min, row.exact_min].map((part) => part.toFixed(2)),
  row.rounded_min.toFixed(1),
];

export const formatBreakdown = (row: IntervalBreakdown): string =>
  ['The interval, in minutes', ...alignColumns([PARTS, partsOf(row)], 0)].join('\n');

export function formatIntervals({ scenario, intervals, warnings }: IntervalsResult, terminal: Terminal): string {
  const { bold, red } = coloursOf(terminal);
  const cellsOf = (row: IntervalRow): string[] => [
    ...[row.point, row.kind, row.towards, row.first, row.second].map(printable),
    ...partsOf(row),
    ...[row.given_min, row.simulated_min].map((minutes) => minutes?.toFixed(2) ?? '-'),
    row.planned_min < (row.simulated_min ?? -Infinity)
      ? red(`${row.planned_min.toFixed(2)} !`)
      : `${row.planned_min.toFixed(2)}  `,
  ];
  const header = ['point', 'kind', 'towards', 'first', 'second', ...PARTS, 'given', 'simulated', 'planned  '];
  const key =
    'Minutes. "given" is from intervals.csv. "simulated" is what the simulation keeps to, or - where both trains may enter at once. "planned" is the least that the timetable allows, with ! where that is too little.';
  const table =
    intervals.length > 0
      ? [...alignColumns([header, ...intervals.map(cellsOf)], 5), '', ...wrap(key, terminal)]
      : ['No two trains meet or follow each other.'];
  return [bold(printable(scenario)), '', ...table, ...bulleted('Warnings', warnings, terminal)].join('\n');
}
