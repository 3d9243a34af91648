import type { CompareResult, DifferenceRow } from '../../core/study/compare/result.js';
import { isClear, placeOf } from '../../core/study/compare/verdict.js';
import { RATING_MARKS, withInterval } from '../figures.js';
import type { Words } from '../language.js';
import { gathered } from '../terminal/compare.js';
import type { Bars } from './charts.js';
import { type Content, html, list, note, table } from './markup.js';
import { Page } from './page.js';
import { bounded, experimentFacts, inOneLine, shaded, warningsLink } from './parts.js';

const MOST_ROWS = 40;
const COLOURS = { better: '#0072b2', worse: '#c62828', unclear: '#aaa' };

const findingsOf = ({ t }: Words): Record<DifferenceRow['finding'], string> => ({
  better: t('better'),
  worse: t('worse'),
  'no clear difference': t('no clear difference'),
  'only in base': t('only in the base'),
  'only in variant': t('only in the variant'),
});

function differenceOf(words: Words, { difference, ci_low, ci_high, measure }: DifferenceRow): string {
  return difference === null ? '–' : bounded(words, difference, ci_low, ci_high, measure === 'knock_on_min' ? 3 : 2);
}

/** All the rows in their order, or if they are too many, the clearest and largest. */
function foremost(rows: DifferenceRow[]): DifferenceRow[] {
  if (rows.length <= MOST_ROWS) return rows;
  const size = (row: DifferenceRow): number => Math.abs(row.difference ?? 0);
  return [...rows].sort((a, b) => Number(isClear(b)) - Number(isClear(a)) || size(b) - size(a)).slice(0, MOST_ROWS);
}

const cutNote = ({ t }: Words, rows: DifferenceRow[]): Content =>
  rows.length > MOST_ROWS &&
  note(
    t('Only the {0} clearest and largest of {1} differences are shown; compare.csv has all.', MOST_ROWS, rows.length),
  );

function differenceTable(words: Words, heading: string, rows: DifferenceRow[]): Content {
  const { t, number } = words;
  const findings = findingsOf(words);
  const measures: Record<DifferenceRow['measure'], string> = {
    knock_on_min: t('Knock-on per train, min'),
    total_knock_on_min: t('Total knock-on, min'),
    total_weighted_knock_on_min: t('Total times priority, min'),
    punctual_pct: t('Punctual, %'),
  };
  const cells = foremost(rows).map((row) => [
    placeOf(row) || t('All trains'),
    measures[row.measure],
    ...[row.base_value, row.value].map((value) =>
      value === null ? '–' : number(value, row.measure === 'knock_on_min' ? 3 : 2),
    ),
    differenceOf(words, row),
    isClear(row) ? html`<b>${findings[row.finding]}</b>` : findings[row.finding],
  ]);
  const header = [t('For'), t('Measure'), t('Base'), t('Variant'), t('Difference'), t('Finding')];
  return rows.length > 0 && [html`<h3>${heading}</h3>`, table(header, cells, 2), cutNote(words, rows)];
}

function sectionBars(words: Words, rows: DifferenceRow[]): Bars {
  const { t } = words;
  const findings = findingsOf(words);
  return {
    kind: 'bars',
    axis: t('total knock-on: the variant less the base, min'),
    rows: foremost(rows).map((row) => ({
      label: placeOf(row),
      value: row.difference ?? 0,
      low: row.ci_low,
      high: row.ci_high,
      text: `${differenceOf(words, row)} ${row.finding === 'no clear difference' ? '' : findings[row.finding]}`.trim(),
      colour: row.finding === 'better' || row.finding === 'worse' ? COLOURS[row.finding] : COLOURS.unclear,
    })),
    legend: [
      { label: findings.better, colour: COLOURS.better },
      { label: findings.worse, colour: COLOURS.worse },
      { label: findings['no clear difference'], colour: COLOURS.unclear },
    ],
  };
}

export function comparePage(result: CompareResult, words: Words): Page {
  const { t, sentence } = words;
  const { variants, verdicts } = result;
  const base = variants[0].label;
  const facts = experimentFacts(words, result);
  const page = new Page(
    words,
    t('Comparison of variants'),
    variants.map(({ label }) => label).join(', '),
    inOneLine(facts),
  );
  const warnings = [...result.warnings, ...gathered(result, 'warnings', sentence)];
  const summaryOf = (variant: string): string => {
    const [total, perTrain] = ['total_knock_on_min', 'knock_on_min'].map((measure) => {
      const row = result.differences.find(
        (own) => own.variant === variant && own.scope === 'all' && own.measure === measure,
      );
      return findingsOf(words)[row?.finding ?? 'no clear difference'];
    });
    return `${variant}: ${total === perTrain ? total : t('{0} in total, {1} per train', total, perTrain)}`;
  };
  const all = (outcome: string): boolean => verdicts.every((verdict) => verdict.outcome === outcome);
  page.verdict(
    all('better') ? 'good' : all('worse') ? 'bad' : 'doubtful',
    t('Knock-on against {0}. {1}.', base, verdicts.map(({ variant }) => summaryOf(variant)).join('; ')),
    list(verdicts.map(({ text }) => sentence(text))),
    warningsLink(words, warnings),
  );
  page.section(
    'variants',
    t('The variants'),
    table(
      [t('Variant'), t('Scenario'), t('Worst rating'), t('Trains'), t('Total knock-on, min')],
      variants.map(({ label, scenario, verdict: { rating }, totals }) => [
        label,
        scenario,
        shaded(rating, `${t(rating)} ${RATING_MARKS[rating]}`.trim()),
        totals.trains,
        withInterval(words, totals.knock_on_min, 1),
      ]),
      3,
    ),
    note([
      t('In brackets: 95 % intervals.'),
      ' ',
      t(
        'Better and worse allow for the many rows tested at once, so a difference may be unclear though its own interval leaves out zero.',
      ),
    ]),
  );
  for (const [index, { variant, notes }] of verdicts.entries()) {
    const of = (scope: DifferenceRow['scope']): DifferenceRow[] =>
      result.differences.filter((row) => row.variant === variant && row.scope === scope);
    const [id, title] = [`compare-${index + 1}`, t('{0} against {1}', variant, base)];
    page.section(
      id,
      title,
      page.figure(id, title, [{ label: '', charts: [sectionBars(words, of('section'))] }]),
      cutNote(words, of('section')),
      differenceTable(words, t('All trains'), of('all')),
      differenceTable(words, t('By category'), of('category')),
      differenceTable(words, t('Clear differences of a category in a section'), of('cell').filter(isClear)),
      notes.length > 0 && [html`<h3>${t('Not alike')}</h3>`, list(notes.map(sentence))],
    );
  }
  const hashes = variants.map(({ label, input_hash }): [string, string] => [
    t('Input hash'),
    `${label}: ${input_hash}`,
  ]);
  page.basis([...facts, ...hashes], gathered(result, 'assumptions', sentence), warnings);
  return page;
}
