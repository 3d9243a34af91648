import { type CategoryFit, type FamilyFit, FITTED_FAMILIES, type FitResult } from '../../core/delays/fit/result.js';
import { last } from '../../core/model/collections.js';
import { leftOutBecause } from '../../core/model/records.js';
import { fitName } from '../fit-name.js';
import type { Words } from '../language.js';
import { colourOf, type Lines } from './charts.js';
import { list, note, table } from './markup.js';
import { Page } from './page.js';
import { bounded, warningsLink } from './parts.js';

const nameOf = (words: Words, fit: CategoryFit): string => fitName(fit, words.say('label.all-trains'), words);
const colourOfFamily = ({ distribution }: FamilyFit): string => colourOf(FITTED_FAMILIES.indexOf(distribution));

function histogram({ say, keyword }: Words, fit: CategoryFit): Lines {
  const bins = fit.histogram.map((bin): [number, number, number] => [bin.from_min, bin.to_min, 100 * bin.density]);
  return {
    kind: 'lines',
    title: say('fit-page.histogram'),
    height: 260,
    x: { label: say('fit-page.delay') },
    // Some densities soar near 0, and would flatten the bars.
    y: { label: say('fit-page.density'), most: 1.3 * Math.max(...bins.map((bin) => bin[2])) },
    bins,
    series: fit.fits.map((each) => ({
      label: keyword(each.distribution),
      colour: colourOfFamily(each),
      style: each.distribution === fit.distribution ? 'line' : 'dashed',
      points: each.curve.map(({ delay_min, density }) => [delay_min, 100 * density]),
    })),
  };
}

function quantilePlot({ say, keyword }: Words, fit: FamilyFit): Lines {
  const points = fit.quantiles.map(({ fitted_min, observed_min }): [number, number] => [fitted_min, observed_min]);
  const most = Math.max(...points.flat());
  return {
    kind: 'lines',
    title: say('fit-page.quantile-plot', { distribution: keyword(fit.distribution) }),
    height: 260,
    x: { label: say('fit-page.fitted-delay') },
    y: { label: say('fit-page.observed-delay') },
    series: [
      {
        label: say('fit-page.perfect-fit'),
        colour: '#777',
        style: 'dashed',
        points: [
          [0, 0],
          [most, most],
        ],
      },
      { label: say('fit-page.quantiles'), colour: colourOfFamily(fit), style: 'dots', points },
    ],
  };
}

function addCategory(page: Page, fit: CategoryFit, id: string): void {
  const { words } = page;
  const { say, keyword, number } = words;
  const { count, early, late } = fit.observed;
  const isChosen = ({ distribution }: FamilyFit): boolean => distribution === fit.distribution;
  const views = [...fit.fits]
    .sort((a, b) => Number(isChosen(b)) - Number(isChosen(a)))
    .map((each) => ({
      label: `${nameOf(words, fit)}: ${keyword(each.distribution)}`,
      charts: [histogram(words, fit), quantilePlot(words, each)],
    }));
  const rows = fit.fits.map((each) => [
    `${keyword(each.distribution)}${isChosen(each) ? ' *' : ''}`,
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
    note(say('fit-page.observed', { count, early, punctual: count - early - late, late })),
    rows.length > 0 && [
      table(
        [
          say('label.distribution'),
          say('label.probability'),
          say('label.mean'),
          say('fit-page.shape'),
          'AIC',
          say('fit-page.off-by'),
          'p',
        ],
        rows,
      ),
      note(say('fit-page.legend')),
    ],
    page.figure(id, nameOf(words, fit), views),
    fit.beyond_histogram > 0 &&
      note(say('fit-page.beyond-histogram', { minutes: last(fit.histogram).to_min, count: fit.beyond_histogram })),
  );
}

export function fitPage(result: FitResult, words: Words): Page {
  const { say, keyword, rewordAll } = words;
  const { categories } = result;
  const used = say('fit-page.rows-used', { used: result.used, count: result.rows });
  const page = new Page(words, say('fit-page.title'), result.file, used);
  const doubts = categories.flatMap((fit) => rewordAll('warning', fit).map((text) => `${nameOf(words, fit)}: ${text}`));
  const estimate = (value: number, ends: [number, number] | null, decimals: number): string =>
    bounded(words, value, ends?.[0] ?? null, ends?.[1] ?? null, decimals);
  const isUntested = categories.some(({ p_value }) => p_value === null);
  page.verdict(
    doubts.length > 0 || isUntested ? 'doubtful' : 'good',
    doubts.length > 0 ? say('fit-page.doubtful') : isUntested ? say('fit-page.untested') : say('fit-page.good'),
    table(
      [say('label.category'), say('label.distribution'), say('label.probability'), say('fit-page.mean-of-delayed')],
      categories.map((fit) => [
        nameOf(words, fit),
        keyword(fit.distribution),
        estimate(fit.probability, fit.probability_ci, 3),
        estimate(fit.mean_min, fit.mean_ci_min, 2),
      ]),
      2,
    ),
    note(say('report.intervals-in-brackets')),
    list(doubts),
    warningsLink(words, result.warnings),
  );
  for (const [index, fit] of categories.entries()) addCategory(page, fit, `fit-category-${index + 1}`);
  const leftOut = result.left_out.map((each): [string, string] => [
    say('fit-page.rows-left-out'),
    say('fit-page.left-out', { count: each.rows, reason: leftOutBecause(each), row: each.first_row }),
  ]);
  page.basis(
    [[say('label.kind'), keyword(result.kind)], ...leftOut],
    rewordAll('assumption', result),
    rewordAll('warning', result),
  );
  return page;
}
