import type { HeadwayRow, HeadwaysResult } from '../../core/analysis/intervals/headway-table.js';
import { groupBy, leastBy } from '../../core/model/collections.js';
import type { Words } from '../language.js';
import { alignColumns, bulleted, coloursOf, forTerminal, printable, type Terminal, wrap } from './text.js';

/** First trains down, second trains across. */
function matrix(rows: HeadwayRow[], { number }: Words): string[] {
  const secondOf = (row: HeadwayRow): string => printable(row.opposing ? `← ${row.second}` : row.second);
  const seconds = [...new Set(rows.map(secondOf))];
  const body = [...groupBy(rows, (row) => row.first)].map(([first, afterFirst]) => [
    printable(first),
    ...seconds.map((second) => {
      const pair = afterFirst.find((row) => secondOf(row) === second);
      return pair ? number(pair.rounded_min, 1) : '-';
    }),
  ]);
  return alignColumns([['', ...seconds], ...body]);
}

export function formatHeadways(result: HeadwaysResult, terminal: Terminal, words: Words): string {
  const { bold } = coloursOf(terminal);
  const { say, reword, rewordAll } = words;
  const sections = [
    ...groupBy(result.headways, ({ from, to, line }) => `${from}–${to}${line ? ` (${line})` : ''}`),
  ].flatMap(([name, rows]) => {
    const following = rows.filter(({ opposing }) => !opposing);
    const [critical] = leastBy(
      groupBy(following, (row) => reword(row.critical, row.critical_message)),
      ([, setByIt]) => -setByIt.length,
    ) ?? [''];
    const heading = say('headway-table.set-by', { section: bold(printable(name)), critical: printable(critical) });
    return ['', heading, ...matrix(rows, forTerminal(words))];
  });
  return [
    bold(printable(result.scenario)),
    ...wrap(say('headway-table.key'), terminal),
    ...sections,
    ...bulleted(say('heading.warnings'), rewordAll('warning', result), terminal),
  ].join('\n');
}
