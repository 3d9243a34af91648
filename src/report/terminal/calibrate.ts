import type { CalibratedCategory, CalibrateResult } from '../../core/study/calibrate/result.js';
import type { PerformanceFigures } from '../../core/study/calibrate/targets.js';
import { withInterval } from '../figures.js';
import type { Words } from '../language.js';
import { alignColumns, bulleted, coloursOf, forTerminal, itemsUpTo, printable, type Terminal, wrap } from './text.js';

const MOST_WARNINGS = 10;

const nameOf = ({ category }: CalibratedCategory, { say }: Words): string =>
  printable(category ?? say('variants.all-trains'));

function rowsOf(category: CalibratedCategory, words: Words): string[][] {
  const { say, number } = words;
  const { target, before, after, observed_trains: count } = category;
  const cells = (figures: PerformanceFigures): string[] => [
    withInterval(words, figures.punctual_pct, 1),
    withInterval(words, figures.mean_delay_min, 2),
  ];
  const common = (value: number | null, decimals: number): string =>
    value === null ? say('calibrate.various') : number(value, decimals);
  return [
    [
      nameOf(category, words),
      count === null ? say('calibrate.target') : say('calibrate.observed', { count }),
      ...cells(target),
      '',
      '',
    ],
    ['', say('calibrate.before'), ...cells(before), common(before.probability, 3), common(before.mean_min, 2)],
    [
      '',
      say(category.reached ? 'calibrate.after' : 'calibrate.after-missed'),
      ...cells(after),
      withInterval(words, after.probability, 3),
      withInterval(words, after.mean_min, 2),
    ],
  ];
}

function tableOf({ categories, punctuality_min }: CalibrateResult, words: Words): string[][] {
  const { say } = words;
  const header = [
    '',
    '',
    say('terminal.punctual', { minutes: punctuality_min }),
    say('calibrate.mean-delay'),
    say('calibrate.entry-probability'),
    say('calibrate.entry-mean'),
  ];
  return [header, ...categories.flatMap((category) => rowsOf(category, forTerminal(words)))];
}

/** For delays that were learnt place by place, and so have no one probability and mean at entry. */
export function lastPointLines(result: CalibrateResult, terminal: Terminal, words: Words): string[] {
  if (result.categories.length === 0) return [];
  const rows = tableOf(result, words).map((row) => row.slice(0, 4));
  return ['', coloursOf(terminal).bold(words.say('calibrate.at-last-points')), ...alignColumns(rows, 2)];
}

export function formatCalibration(result: CalibrateResult, terminal: Terminal, words: Words): string {
  const { say, reword, rewordAll } = words;
  const { bold } = coloursOf(terminal);
  const { categories, trials, replications, seed } = result;
  const notes = (reached: boolean): string[] =>
    categories.flatMap((category) =>
      category.note && category.reached === reached
        ? [`${nameOf(category, words)}: ${reword(category.note, category.message)}`]
        : [],
    );
  const warnings = itemsUpTo(MOST_WARNINGS, rewordAll('warning', result), 'calibration.json', words);
  return [
    bold(printable(result.scenario)),
    say('calibrate.trials', { trials, replications, seed }),
    '',
    ...alignColumns(tableOf(result, words), 2),
    '',
    ...wrap(say(result.reached ? 'calibrate.all-reached' : 'calibrate.not-all-reached'), terminal).map(bold),
    ...bulleted(say('calibrate.not-reached'), notes(false), terminal),
    ...bulleted(say('calibrate.poorly-determined'), notes(true), terminal),
    ...bulleted(say('heading.assumed'), rewordAll('assumption', result), terminal),
    ...bulleted(say('heading.warnings'), warnings, terminal),
  ].join('\n');
}
