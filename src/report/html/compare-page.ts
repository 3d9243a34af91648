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

const findingsOf = ({ say }: Words): Record<DifferenceRow['finding'], string> => ({
  better: say('compare-page.better'),
  worse: say('compare-page.worse'),
  'no clear difference': say('compare-page.unclear'),
  'only in base': say('compare-page.only-in-base'),
  'only in variant': say('compare-page.only-in-variant'),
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

const cutNote = ({ say }: Words, rows: DifferenceRow[]): Content =>
  rows.length > MOST_ROWS && note(say('compare-page.foremost', { shown: MOST_ROWS, count: rows.length }));

function differenceTable(words: Words, heading: string, rows: DifferenceRow[]): Content {
  const { say, number } = words;
  const findings = findingsOf(words);
  const measures: Record<DifferenceRow['measure'], string> = {
    knock_on_min: say('label.knock-on-per-train'),
    total_knock_on_min: say('label.total-knock-on'),
    total_weighted_knock_on_min: say('compare-page.weighted-total'),
    punctual_pct: say('label.punctual'),
  };
  const cells = foremost(rows).map((row) => [
    placeOf(row) || say('label.all-trains'),
    measures[row.measure],
    ...[row.base_value, row.value].map((value) =>
      value === null ? '–' : number(value, row.measure === 'knock_on_min' ? 3 : 2),
    ),
    differenceOf(words, row),
    isClear(row) ? html`<b>${findings[row.finding]}</b>` : findings[row.finding],
  ]);
  const header = [
    say('label.applies-to'),
    say('label.measure'),
    say('label.base'),
    say('label.variant'),
    say('label.difference'),
    say('label.finding'),
  ];
  return rows.length > 0 && [html`<h3>${heading}</h3>`, table(header, cells, 2), cutNote(words, rows)];
}

function sectionBars(words: Words, rows: DifferenceRow[]): Bars {
  const { say } = words;
  const findings = findingsOf(words);
  return {
    kind: 'bars',
    axis: say('compare-page.axis'),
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
  const { say, keyword, reword, rewordAll } = words;
  const { variants, verdicts } = result;
  const base = variants[0].label;
  const facts = experimentFacts(words, result);
  const page = new Page(
    words,
    say('compare-page.title'),
    variants.map(({ label }) => label).join(', '),
    inOneLine(facts),
  );
  const warnings = [...rewordAll('warning', result), ...gathered(result, 'warning', words)];
  const summaryOf = (variant: string): string => {
    const [total, perTrain] = ['total_knock_on_min', 'knock_on_min'].map((measure) => {
      const row = result.differences.find(
        (each) => each.variant === variant && each.scope === 'all' && each.measure === measure,
      );
      return findingsOf(words)[row?.finding ?? 'no clear difference'];
    });
    return `${variant}: ${total === perTrain ? total : say('compare-page.two-findings', { total, perTrain })}`;
  };
  const all = (outcome: string): boolean => verdicts.every((verdict) => verdict.outcome === outcome);
  page.verdict(
    all('better') ? 'good' : all('worse') ? 'bad' : 'doubtful',
    say('compare-page.verdict', { base, findings: verdicts.map(({ variant }) => summaryOf(variant)).join('; ') }),
    list(verdicts.map(({ text, message }) => reword(text, message))),
    warningsLink(words, warnings),
  );
  page.section(
    'variants',
    say('compare-page.variants'),
    table(
      [
        say('label.variant'),
        say('label.scenario'),
        say('compare-page.worst-rating'),
        say('label.trains'),
        say('label.total-knock-on'),
      ],
      variants.map(({ label, scenario, verdict: { rating }, totals }) => [
        label,
        scenario,
        shaded(rating, `${keyword(rating)} ${RATING_MARKS[rating]}`.trim()),
        totals.trains,
        withInterval(words, totals.knock_on_min, 1),
      ]),
      3,
    ),
    note([say('report.intervals-in-brackets'), ' ', say('compare-page.many-tests')]),
  );
  for (const [index, verdict] of verdicts.entries()) {
    const { variant } = verdict;
    const notes = rewordAll('note', verdict);
    const of = (scope: DifferenceRow['scope']): DifferenceRow[] =>
      result.differences.filter((row) => row.variant === variant && row.scope === scope);
    const [id, title] = [`compare-${index + 1}`, say('compare-page.against', { variant, base })];
    page.section(
      id,
      title,
      page.figure(id, title, [{ label: '', charts: [sectionBars(words, of('section'))] }]),
      cutNote(words, of('section')),
      differenceTable(words, say('label.all-trains'), of('all')),
      differenceTable(words, say('heading.by-category'), of('category')),
      differenceTable(words, say('compare-page.clear-cells'), of('cell').filter(isClear)),
      notes.length > 0 && [html`<h3>${say('compare-page.not-alike')}</h3>`, list(notes)],
    );
  }
  const hashes = variants.map(({ label, input_hash }): [string, string] => [
    say('label.input-hash'),
    `${label}: ${input_hash}`,
  ]);
  page.basis([...facts, ...hashes], gathered(result, 'assumption', words), warnings);
  return page;
}
