import { leftOutBecause } from '../../core/delays/fit/observed.js';
import type { CategoryFit, FitResult } from '../../core/delays/fit/result.js';
import { english } from '../../core/messages/wording.js';
import { alignColumns, bulleted, coloursOf, plural, printable, type Terminal, wrap } from './text.js';

const KEY =
  '* is the one in delays.csv. The mean is that of the delayed trains. The least AIC is best, and a gap under 2 says little. "off by" is the largest gap between the fitted and observed shares of late trains. A p under 0.05 speaks against the distribution; - means too little data to test.';

const formatP = (p: number | null): string => (p === null ? '-' : p < 0.001 ? '<0.001' : p.toFixed(3));

function formatCategory(fit: CategoryFit, terminal: Terminal): string[] {
  const { count, early, late, late_mean_min, longest_min } = fit.observed;
  const lateness =
    late_mean_min === null
      ? ''
      : `, by ${late_mean_min.toFixed(2)} min on average and ${+longest_min.toFixed(2)} at most`;
  const rows = fit.fits.map((each) => [
    `${each.distribution === fit.distribution ? '*' : ' '} ${each.distribution}`,
    each.probability.toFixed(3),
    each.mean_min.toFixed(2),
    each.shape?.toFixed(2) ?? '-',
    each.aic.toFixed(1),
    `${(100 * each.distance).toFixed(1)} %`,
    formatP(each.p_value),
  ]);
  if (fit.distribution === 'empirical')
    rows.unshift(['* empirical', fit.probability.toFixed(3), fit.mean_min.toFixed(2), '-', '-', '-', '-']);
  const header = ['  distribution', 'probability', 'mean, min', 'shape', 'AIC', 'off by', 'p'];
  const span = (ends: number[], decimals: number): string => ends.map((end) => end.toFixed(decimals)).join(' to ');
  return [
    '',
    coloursOf(terminal).bold(printable(fit.category ?? 'All trains')),
    ...wrap(
      `${count} observed: ${early} early, ${count - early - late} on time, ${late} late${lateness}`,
      terminal,
      '  ',
    ),
    ...(rows.length > 0 ? alignColumns([header, ...rows]) : []),
    ...(fit.probability_ci && fit.mean_ci_min
      ? [`  95 % intervals: probability ${span(fit.probability_ci, 3)}, mean ${span(fit.mean_ci_min, 2)} min`]
      : []),
    ...fit.warnings.flatMap((warning) => wrap(warning, terminal, '  ! ')),
  ];
}

export function formatFit(result: FitResult, terminal: Terminal): string {
  const leftOut = result.left_out.map(
    ({ reason, rows, first_row }) =>
      `${plural(rows, 'row')}: ${english(leftOutBecause(reason))} (first: row ${first_row})`,
  );
  return [
    `${coloursOf(terminal).bold(printable(result.file))}: ${result.used} of ${plural(result.rows, 'row')} used`,
    ...bulleted('Left out', leftOut, terminal),
    ...result.categories.flatMap((fit) => formatCategory(fit, terminal)),
    '',
    ...wrap(KEY, terminal),
    ...bulleted('Assumptions', result.assumptions, terminal),
    ...bulleted('Warnings', result.warnings, terminal),
  ].join('\n');
}
