import type { CategoryFit, FitResult, ObservedFigures } from '../../core/delays/fit/result.js';
import { leftOutBecause } from '../../core/model/records.js';
import { fitName } from '../fit-name.js';
import type { Words } from '../language.js';
import { alignColumns, bulleted, coloursOf, forTerminal, printable, type Terminal, wrap } from './text.js';

const LEAST_P = 0.001;

const formatP = (p: number | null, { number }: Words): string =>
  p === null ? '-' : p < LEAST_P ? `<${number(LEAST_P, 3)}` : number(p, 3);

function formatObserved(
  { count, early, late, late_mean_min, longest_min }: ObservedFigures,
  { say, number }: Words,
): string {
  const observed = say('fit.observed', { count, early, onTime: count - early - late, late });
  if (late_mean_min === null) return observed;
  return say('fit.observed-lateness', { observed, mean: number(late_mean_min, 2), longest: +longest_min.toFixed(2) });
}

function familyTable(fit: CategoryFit, words: Words): string[] {
  const { say, number, keyword } = words;
  const rows = fit.fits.map((family) => [
    `${family.distribution === fit.distribution ? '*' : ' '} ${keyword(family.distribution)}`,
    number(family.probability, 3),
    number(family.mean_min, 2),
    family.shape === null ? '-' : number(family.shape, 2),
    number(family.aic, 1),
    `${number(100 * family.distance, 1)} %`,
    formatP(family.p_value, words),
  ]);
  if (fit.distribution === 'empirical')
    rows.unshift([
      `* ${keyword('empirical')}`,
      number(fit.probability, 3),
      number(fit.mean_min, 2),
      '-',
      '-',
      '-',
      '-',
    ]);
  const header = [
    `  ${say('fit.column.distribution')}`,
    say('fit.column.probability'),
    say('fit.column.mean'),
    say('fit.column.shape'),
    'AIC',
    say('fit.column.off-by'),
    'p',
  ];
  return rows.length > 0 ? alignColumns([header, ...rows]) : [];
}

function intervalLines({ probability_ci, mean_ci_min }: CategoryFit, { say, number }: Words): string[] {
  if (!probability_ci || !mean_ci_min) return [];
  const [low, high] = probability_ci.map((end) => number(end, 3));
  const [shortest, longest] = mean_ci_min.map((end) => number(end, 2));
  return [`  ${say('fit.intervals', { low, high, shortest, longest })}`];
}

const formatCategory = (fit: CategoryFit, terminal: Terminal, words: Words): string[] => [
  '',
  coloursOf(terminal).bold(printable(fitName(fit, words.say('fit.all-trains'), words))),
  ...wrap(formatObserved(fit.observed, words), terminal, '  '),
  ...familyTable(fit, words),
  ...intervalLines(fit, words),
  ...words.rewordAll('warning', fit).flatMap((warning) => wrap(warning, terminal, '  ! ')),
];

export function formatFit(result: FitResult, terminal: Terminal, words: Words): string {
  const { say, rewordAll } = words;
  const leftOut = result.left_out.map((each) =>
    say('fit.rows-left-out', { rows: each.rows, reason: leftOutBecause(each), first: each.first_row }),
  );
  return [
    say('fit.rows-used', {
      file: coloursOf(terminal).bold(printable(result.file)),
      used: result.used,
      rows: result.rows,
    }),
    ...bulleted(say('heading.left-out'), leftOut, terminal),
    ...result.categories.flatMap((fit) => formatCategory(fit, terminal, forTerminal(words))),
    '',
    ...wrap(say('fit.key'), terminal),
    ...bulleted(say('heading.assumptions'), rewordAll('assumption', result), terminal),
    ...bulleted(say('heading.warnings'), rewordAll('warning', result), terminal),
  ].join('\n');
}
