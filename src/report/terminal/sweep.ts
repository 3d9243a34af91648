import type { SweepResult } from '../../core/study/sweep/result.js';
import { withInterval } from '../figures.js';
import type { Words } from '../language.js';
import { describeConditions } from './compare.js';
import { alignColumns, bulleted, coloursOf, forTerminal, itemsUpTo, printable, type Terminal, wrap } from './text.js';

const MOST_WARNINGS = 10;

export function formatSweep(result: SweepResult, terminal: Terminal, words: Words): string {
  const { say, word, keyword, number, reword, rewordAll } = words;
  const withBounds = (mean: number, ci_low: number | null, ci_high: number | null): string =>
    withInterval(forTerminal(words), { mean, ci_low, ci_high }, 1);
  const { bold } = coloursOf(terminal);
  const names = result.parameters.map(({ name }) => name);
  const header = [
    ...names,
    say('variants.total-knock-on'),
    say('variants.punctual'),
    say('sweep.worst-balance'),
    say('sweep.rating-column'),
    say('sweep.where'),
  ];
  const rows = result.points.map((point) => [
    ...names.map((name) => word(point.values[name])),
    withBounds(point.total_knock_on_min, point.ci_low_min, point.ci_high_min),
    number(point.punctual_pct, 1),
    withBounds(point.worst_balance_pct, point.worst_ci_low_pct, point.worst_ci_high_pct),
    (point.uncertain ? '~' : '') + keyword(point.rating),
    point.worst_from === null ? '' : `${point.worst_from}–${point.worst_to}, ${point.worst_category}`,
  ]);
  return [
    bold(printable(result.scenario)),
    ...wrap(printable(describeConditions(result, words)), terminal),
    '',
    ...alignColumns(
      [header, ...rows].map((row) => row.map(printable)),
      names.length,
    ),
    '',
    ...wrap(say('sweep.legend'), terminal, '  '),
    ...(result.thresholds.length > 0 ? [''] : []),
    ...result.thresholds.flatMap(({ text, message }) =>
      wrap(printable(reword(text, message)), terminal).map((line) => bold(line)),
    ),
    ...bulleted(say('heading.assumed'), rewordAll('assumption', result), terminal),
    ...bulleted(
      say('heading.warnings'),
      itemsUpTo(MOST_WARNINGS, rewordAll('warning', result), 'sweep.json', words),
      terminal,
    ),
  ].join('\n');
}
