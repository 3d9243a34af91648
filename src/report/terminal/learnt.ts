import type { LearnResult } from '../../core/study/learn/result.js';
import type { Words } from '../language.js';
import { costliest, daysFinding, learntVerdict, placesTable, sourcesTable, type TextTable } from '../learnt.js';
import { alignColumns, bulleted, coloursOf, forTerminal, itemsUpTo, printable, type Terminal, wrap } from './text.js';

const MOST_WARNINGS = 10;
const MOST_ROWS = 20;
const MOST_PLACES = 6;

export function formatLearnt(result: LearnResult, terminal: Terminal, words: Words, more: string[] = []): string {
  const { say, rewordAll } = words;
  const { bold } = coloursOf(terminal);
  const { trials, replications, seed } = result;
  const titled = (title: string, { header, rows }: TextTable): string[] =>
    rows.length === 0
      ? []
      : [
          '',
          bold(title),
          ...alignColumns([header, ...rows.slice(0, MOST_ROWS).map((row) => row.map(printable))], 2),
          ...(rows.length > MOST_ROWS ? [say('report.first-rows', { shown: MOST_ROWS, count: rows.length })] : []),
        ];
  const warnings = itemsUpTo(MOST_WARNINGS, rewordAll('warning', result), 'calibration.json', words);
  return [
    bold(printable(result.scenario)),
    say('learn.trials', { days: result.days.length, trials, replications, seed }),
    '',
    ...wrap(learntVerdict(result, words), terminal).map(bold),
    ...wrap(say('learn.not-a-test'), terminal),
    ...wrap(daysFinding(result, words), terminal),
    ...titled(say('learn.sources'), sourcesTable(result, forTerminal(words))),
    ...titled(say('learn.costliest'), placesTable(costliest(result, MOST_PLACES), forTerminal(words))),
    ...more,
    ...bulleted(say('learn.records'), rewordAll('note', result), terminal),
    ...bulleted(say('heading.assumed'), rewordAll('assumption', result), terminal),
    ...bulleted(say('heading.warnings'), warnings, terminal),
    '',
    ...wrap(say('learn.ready'), terminal),
  ].join('\n');
}
