import type { IntervalBreakdown } from '../../core/analysis/intervals/interval-parts.js';
import type { IntervalRow, IntervalsResult } from '../../core/analysis/intervals/station-intervals.js';
import type { Words } from '../language.js';
import { alignColumns, bulleted, coloursOf, forTerminal, printable, type Terminal, wrap } from './text.js';

const partHeadings = ({ say }: Words): string[] => [
  'j1',
  'r',
  'p',
  'j2',
  'd',
  say('intervals.column.sum'),
  say('intervals.column.rounded'),
];

const partsOf = (row: IntervalBreakdown, { number }: Words): string[] => [
  ...[row.j1_min, row.r_min, row.p_min, row.j2_min, row.d_min, row.exact_min].map((part) => number(part, 2)),
  number(row.rounded_min, 1),
];

export const formatBreakdown = (row: IntervalBreakdown, words: Words): string =>
  [words.say('intervals.in-minutes'), ...alignColumns([partHeadings(words), partsOf(row, forTerminal(words))], 0)].join(
    '\n',
  );

function intervalTable(intervals: IntervalRow[], terminal: Terminal, words: Words): string[] {
  const { red } = coloursOf(terminal);
  const { say, number } = words;
  const cellsOf = (row: IntervalRow): string[] => [
    ...[row.point, say(`intervals.kind.${row.kind}`), row.towards, row.first, row.second].map(printable),
    ...partsOf(row, words),
    ...[row.given_min, row.simulated_min].map((minutes) => (minutes === undefined ? '-' : number(minutes, 2))),
    row.planned_min < (row.simulated_min ?? -Infinity)
      ? red(`${number(row.planned_min, 2)} !`)
      : `${number(row.planned_min, 2)}  `,
  ];
  const header = [
    say('analysis.column.point'),
    say('intervals.column.kind'),
    say('analysis.column.towards'),
    say('intervals.column.first'),
    say('intervals.column.second'),
    ...partHeadings(words),
    say('intervals.column.given'),
    say('intervals.column.simulated'),
    `${say('intervals.column.planned')}  `,
  ];
  return [...alignColumns([header, ...intervals.map(cellsOf)], 5), '', ...wrap(say('intervals.key'), terminal)];
}

export function formatIntervals(result: IntervalsResult, terminal: Terminal, words: Words): string {
  const { say, rewordAll } = words;
  const { scenario, intervals } = result;
  return [
    coloursOf(terminal).bold(printable(scenario)),
    '',
    ...(intervals.length > 0 ? intervalTable(intervals, terminal, forTerminal(words)) : [say('intervals.none')]),
    ...bulleted(say('heading.warnings'), rewordAll('warning', result), terminal),
  ].join('\n');
}
