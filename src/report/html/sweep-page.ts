import { groupBy, leastBy } from '../../core/model/collections.js';
import { describeParameters } from '../../core/study/parameters/parameters.js';
import type { SweepPoint, SweepResult } from '../../core/study/sweep/result.js';
import { RATING_MARKS } from '../figures.js';
import type { Words } from '../language.js';
import { colourOf, type Lines, NEUTRAL, type View } from './charts.js';
import { list, note, table } from './markup.js';
import { Page } from './page.js';
import { bounded, experimentFacts, inOneLine, shaded, warningsLink } from './parts.js';

const CURVES_PER_VIEW = 6;

/** A value and its 95 % bounds. */
type Reading = (point: SweepPoint) => [number, number | null, number | null];

const worstBalance: Reading = (point) => [point.worst_balance_pct, point.worst_ci_low_pct, point.worst_ci_high_pct];
const knockOn: Reading = (point) => [point.total_knock_on_min, point.ci_low_min, point.ci_high_min];

/** Along one parameter, with a curve for each combination of the others. */
function viewsAlong({ t }: Words, { name, values }: SweepResult['parameters'][number], points: SweepPoint[]): View[] {
  const isNumeric = values.every((value) => typeof value === 'number');
  const xOf = (point: SweepPoint): number =>
    isNumeric ? Number(point.values[name]) : values.indexOf(point.values[name]);
  const ticks = isNumeric ? undefined : values.map((label, value) => ({ value, label: String(label) }));
  const curves = [
    ...groupBy(
      [...points].sort((a, b) => xOf(a) - xOf(b)),
      (point) => describeParameters(Object.fromEntries(Object.entries(point.values).filter(([own]) => own !== name))),
    ),
  ];
  return Array.from({ length: Math.ceil(curves.length / CURVES_PER_VIEW) }, (_, part) => {
    const shown = curves.slice(part * CURVES_PER_VIEW, (part + 1) * CURVES_PER_VIEW);
    const colour = (index: number): string => (curves.length > 1 ? colourOf(index) : NEUTRAL);
    const chart = (label: string, read: Reading): Lines => ({
      kind: 'lines',
      height: 270,
      x: { label: name, ticks },
      y: { label },
      series: shown.map(([label, own], index) => ({
        label,
        colour: colour(index),
        style: 'line-and-dots',
        points: own.map((point) => [xOf(point), read(point)[0]]),
      })),
      bands: shown.map(([, own], index) => ({
        label: '',
        colour: colour(index),
        opacity: 0.15,
        points: own.flatMap((point): [number, number, number][] => {
          const [, low, high] = read(point);
          return low === null || high === null ? [] : [[xOf(point), low, high]];
        }),
      })),
    });
    const thresholds = [
      { value: 100, label: t('risky above 100') },
      { value: 150, label: t('deficient above 150') },
    ];
    return {
      label: part > 0 ? `${name} (${part + 1})` : name,
      charts: [{ ...chart(t('Worst balance, %'), worstBalance), thresholds }, chart(t('Total knock-on, min'), knockOn)],
    };
  });
}

export function sweepPage(result: SweepResult, words: Words): Page {
  const { t, number, sentence } = words;
  const { points, parameters, thresholds } = result;
  const facts = experimentFacts(words, result);
  const page = new Page(words, t('Parameter sweep'), result.scenario, inOneLine(facts));
  const shown = (read: Reading, point: SweepPoint): string => bounded(words, ...read(point), 1);
  const [least, most] = [1, -1].map((sign) => leastBy(points, (point) => sign * point.worst_balance_pct) as SweepPoint);
  const range =
    least.worst_balance_pct === most.worst_balance_pct
      ? t('The worst balance is {0} % throughout.', shown(worstBalance, least))
      : t(
          'The worst balance runs from {0} % at {1} to {2} % at {3}.',
          shown(worstBalance, least),
          describeParameters(least.values),
          shown(worstBalance, most),
          describeParameters(most.values),
        );
  const found = thresholds.map(({ text }) => sentence(text));
  const [answer, ...details] = found.length === 1 ? [...found, range] : [range, ...found];
  page.verdict(
    least.rating === 'deficient' ? 'bad' : most.worst_balance_pct > 100 || most.uncertain ? 'doubtful' : 'good',
    answer,
    list(details),
    warningsLink(words, result.warnings),
  );

  // The parameter with the most values makes the fullest curves.
  const varied = parameters.filter(({ values }) => values.length > 1).sort((a, b) => b.values.length - a.values.length);
  const title = t('Effect of the parameters');
  page.section(
    'sweep',
    title,
    note(
      t(
        'The worst balance is that of any category in any section, in % of its limit. Shading shows 95 % intervals; only the dots were simulated.',
      ),
    ),
    page.figure(
      'sweep',
      title,
      varied.flatMap((parameter) => viewsAlong(words, parameter, points)),
    ),
  );
  page.section(
    'points',
    t('All values'),
    table(
      [
        ...parameters.map(({ name }) => name),
        t('Rating'),
        t('Where'),
        t('Worst balance, %'),
        t('Total knock-on, min'),
        t('Punctual, %'),
      ],
      points.map((point) => [
        ...parameters.map(({ name }) => t('{0}', point.values[name])),
        shaded(point.rating, `${point.uncertain ? '~' : ''}${t(point.rating)} ${RATING_MARKS[point.rating]}`.trim()),
        point.worst_from !== null && `${point.worst_from}–${point.worst_to}, ${point.worst_category}`,
        shown(worstBalance, point),
        shown(knockOn, point),
        number(point.punctual_pct, 1),
      ]),
      parameters.length + 2,
    ),
    note(`${t('In brackets: 95 % intervals.')} ${t('~ marks a rating that could change within the interval.')}`),
  );
  page.basis([...facts, [t('Input hash'), result.input_hash]], result.assumptions, result.warnings);
  return page;
}
