import type { LeftOut } from '../../core/delays/fit/observed.js';
import { type CategoryFit, type FamilyFit, FITTED_FAMILIES, type FitResult } from '../../core/delays/fit/result.js';
import { last } from '../../core/model/collections.js';
import type { Words } from '../language.js';
import { colourOf, type Lines } from './charts.js';
import { list, note, table } from './markup.js';
import { Page } from './page.js';
import { bounded, warningsLink } from './parts.js';

const nameOf = ({ t }: Words, { category }: CategoryFit): string => category ?? t('All trains');
const colourOfFamily = ({ distribution }: FamilyFit): string => colourOf(FITTED_FAMILIES.indexOf(distribution));

function histogram({ t }: Words, fit: CategoryFit): Lines {
  const bins = fit.histogram.map((bin): [number, number, number] => [bin.from_min, bin.to_min, 100 * bin.density]);
  return {
    kind: 'lines',
    title: t('Observed delays (bars) and fitted curves'),
    height: 260,
    x: { label: t('delay, min') },
    // Some densities soar near 0, and would flatten the bars.
    y: { label: t('% of all trains, per minute'), most: 1.3 * Math.max(...bins.map((bin) => bin[2])) },
    bins,
    series: fit.fits.map((each) => ({
      label: t(each.distribution),
      colour: colourOfFamily(each),
      style: each.distribution === fit.distribution ? 'line' : 'dashed',
      points: each.curve.map(({ delay_min, density }) => [delay_min, 100 * density]),
    })),
  };
}

function quantilePlot({ t }: Words, fit: FamilyFit): Lines {
  const points = fit.quantiles.map(({ fitted_min, observed_min }): [number, number] => [fitted_min, observed_min]);
  const most = Math.max(...points.flat());
  return {
    kind: 'lines',
    title: t('Q–Q plot: {0}', t(fit.distribution)),
    height: 260,
    x: { label: t('fitted delay, min') },
    y: { label: t('observed delay, min') },
    series: [
      {
        label: t('a perfect fit'),
        colour: '#777',
        style: 'dashed',
        points: [
          [0, 0],
          [most, most],
        ],
      },
      { label: t('quantiles of the late trains'), colour: colourOfFamily(fit), style: 'dots', points },
    ],
  };
}

function addCategory(page: Page, fit: CategoryFit, id: string): void {
  const { words } = page;
  const { t, number } = words;
  const { count, early, late } = fit.observed;
  const isChosen = ({ distribution }: FamilyFit): boolean => distribution === fit.distribution;
  const views = [...fit.fits]
    .sort((a, b) => Number(isChosen(b)) - Number(isChosen(a)))
    .map((each) => ({
      label: `${nameOf(words, fit)}: ${t(each.distribution)}`,
      charts: [histogram(words, fit), quantilePlot(words, each)],
    }));
  const rows = fit.fits.map((each) => [
    `${t(each.distribution)}${isChosen(each) ? ' *' : ''}`,
    number(each.probability, 3),
    number(each.mean_min, 2),
    each.shape === null ? '–' : number(each.shape, 2),
    number(each.aic, 1),
    number(100 * each.distance, 1),
    each.p_value === null ? '–' : each.p_value < 0.001 ? `< ${number(0.001, 3)}` : number(each.p_value, 3),
  ]);
  page.section(
    id,
    nameOf(words, fit),
    note(t('{0} observed: {1} early, {2} on time, {3} late.', count, early, count - early - late, late)),
    rows.length > 0 && [
      table([t('Distribution'), t('Probability'), t('Mean, min'), t('Shape'), 'AIC', t('Off by, %'), 'p'], rows),
      note(
        t(
          '* is the one in delays.csv. The least AIC is best, and a gap under 2 says little. A p under 0.05 speaks against the distribution.',
        ),
      ),
    ],
    page.figure(id, nameOf(words, fit), views),
    fit.beyond_histogram > 0 &&
      note(t('Late trains beyond the histogram, over {0} min: {1}.', last(fit.histogram).to_min, fit.beyond_histogram)),
  );
}

export function fitPage(result: FitResult, words: Words): Page {
  const { t, sentence } = words;
  const { categories } = result;
  const used = t('{0} of {1} rows used', result.used, result.rows);
  const page = new Page(words, t('Fitted delays'), result.file, used);
  const doubts = categories.flatMap((fit) => fit.warnings.map((text) => `${nameOf(words, fit)}: ${sentence(text)}`));
  const estimate = (value: number, ends: [number, number] | null, decimals: number): string =>
    bounded(words, value, ends?.[0] ?? null, ends?.[1] ?? null, decimals);
  const isUntested = categories.some(({ p_value }) => p_value === null);
  page.verdict(
    doubts.length > 0 || isUntested ? 'doubtful' : 'good',
    doubts.length > 0
      ? t('These delays are in delays.csv. Use them with care, for the reasons below.')
      : isUntested
        ? t('These delays are in delays.csv. Not every fit was tested against the records.')
        : t('These delays are in delays.csv, and the records do not speak against them.'),
    table(
      [t('Category'), t('Distribution'), t('Probability'), t('Mean of the delayed, min')],
      categories.map((fit) => [
        nameOf(words, fit),
        t(fit.distribution),
        estimate(fit.probability, fit.probability_ci, 3),
        estimate(fit.mean_min, fit.mean_ci_min, 2),
      ]),
      2,
    ),
    note(t('In brackets: 95 % intervals.')),
    list(doubts),
    warningsLink(words, result.warnings),
  );
  for (const [index, fit] of categories.entries()) addCategory(page, fit, `fit-category-${index + 1}`);
  const reasons: Record<LeftOut['reason'], string> = {
    filtered: t('not chosen by --where'),
    cancelled: t('cancelled'),
    missing: t('no delay or time recorded'),
    'no-category': t('no category'),
    'too-late': t('above --ignore-above'),
  };
  const leftOut = result.left_out.map(({ reason, rows, first_row }): [string, string] => [
    t('Rows left out'),
    t('{0}: {1} (first: row {2})', rows, reasons[reason], first_row),
  ]);
  page.basis([[t('Kind'), t(result.kind)], ...leftOut], result.assumptions, result.warnings);
  return page;
}
