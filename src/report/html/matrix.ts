import { guessesOf, guessName } from '../../core/analysis/balance/guesses.js';
import { RATINGS, type Rating } from '../../core/analysis/balance/rating.js';
import type { BalanceRow, CauseRow, SectionRow } from '../../core/analysis/balance/rows.js';
import { liesIn } from '../../core/analysis/balance/rows.js';
import { groupBy } from '../../core/model/collections.js';
import type { RunResult } from '../../core/study/run/run.js';
import { guessLegend, guessMark, withGuesses } from '../cross-checks.js';
import { directionName, RATING_MARKS, sectionName, shownBalance } from '../figures.js';
import type { DrillDown } from './charts.js';
import { type Content, html, type Markup, note } from './markup.js';
import type { Page } from './page.js';

/** So many sections fit across A4. */
const MOST_COLUMNS = 10;
/** With more sections than this, only the worst lines are unfolded. */
const MOST_UNFOLDED = 80;
const MOST_CAUSES = 12;
const MOST_CAUSES_IN_ALL = 20_000;

const cellKey = ({ from, to, line }: Pick<CauseRow, 'from' | 'to' | 'line'>, category: string | undefined): string =>
  JSON.stringify([from, to, line, category]);

function drillDownOf(
  page: Page,
  row: BalanceRow,
  causes: CauseRow[],
  most: number,
  line: number,
  guesses: string[],
): DrillDown {
  const { say, keyword, number } = page.words;
  const rest = causes.slice(most);
  const restMinutes = rest.reduce((sum, cause) => sum + cause.knock_on_min, 0);
  return {
    title: say('matrix.cell', {
      section: sectionName(row),
      category: row.category,
      percent: row.balance_pct,
      rating: keyword(row.rating),
    }),
    line,
    guesses,
    rows: causes
      .slice(0, most)
      .map((cause) => [cause.affected_train, cause.cause_train, keyword(cause.kind), number(cause.knock_on_min, 3)]),
    rest:
      causes.length === 0
        ? say('matrix.no-loss')
        : rest.length > 0
          ? say('matrix.other-pairs', { count: rest.length, minutes: number(restMinutes, 3) })
          : '',
  };
}

function blocksOf(sections: SectionRow[]): SectionRow[][] {
  const size = Math.ceil(sections.length / Math.ceil(sections.length / MOST_COLUMNS));
  return [...groupBy(sections.keys(), (index) => Math.floor(index / size)).values()].map((indices) =>
    indices.map((index) => sections[index]),
  );
}

/** The balance as TK-SIM lays it out. `lineOf` gives a row's place among the train graph's lines. */
export function addMatrix(
  page: Page,
  result: RunResult,
  names: Map<string, string>,
  lineOf: (row: BalanceRow) => number,
): void {
  const { say, keyword, number } = page.words;
  const indexOf = new Map(result.balance.map((row, index) => [cellKey(row, row.category), index]));
  const interval = (low: number | null, high: number | null, decimals: number): Content =>
    low !== null &&
    high !== null &&
    result.random &&
    html`<small>${number(low, decimals)}–${number(high, decimals)}</small>`;

  const cell = (section: SectionRow, category: string): Markup => {
    const index = indexOf.get(cellKey(section, category));
    if (index === undefined) return html`<td>–</td>`;
    const row = result.balance[index];
    const marks = RATING_MARKS[row.rating] + guessMark(row);
    const shown = `${row.uncertain ? '~' : ''}${shownBalance(row.balance_pct)} %${marks && ` ${marks}`}`;
    return html`<td class="${row.rating}" data-cell="${index}"><button title="${withGuesses(page.words, keyword(row.rating), guessesOf(row))}">${shown}<small>${number(row.knock_on_min, 2)}</small>${interval(row.ci_low_min, row.ci_high_min, 2)}</button></td>`;
  };
  const block = (sections: SectionRow[], limits: Map<string, number>): Markup => {
    const heads = sections.map(
      (section) =>
        html`<th scope="col" title="${names.get(section.from)} – ${names.get(section.to)}">${section.from}–<wbr>${section.to}</th>`,
    );
    const rows = [...limits].map(
      ([category, limit]) =>
        html`<tr><th scope="row">${category}<small>${say('matrix.limit', { minutes: limit })}</small></th>${sections.map((section) => cell(section, category))}</tr>`,
    );
    const totals = sections.map(
      (section) =>
        html`<td>${number(section.total_knock_on_min, 1)}${interval(section.ci_low_min, section.ci_high_min, 1)}</td>`,
    );
    return html`<div class="wide"><table class="matrix" style="width:${Math.min(100, 12 * (sections.length + 1))}%;min-width:${60 * (sections.length + 1)}px">
<thead><tr><td></td>${heads}</tr></thead><tbody>${rows}
<tr><th scope="row">${say('label.all-minutes')}</th>${totals}</tr>
<tr><th scope="row">${say('label.trains')}</th>${sections.map((section) => html`<td>${section.trains}</td>`)}</tr></tbody></table></div>\n`;
  };

  // Paper has no tooltips, and a client does not know the codes.
  const explained = new Set<string>();
  const keyOf = (sections: SectionRow[]): Content => {
    const codes = [...new Set(sections.flatMap(({ from, to }) => [from, to]))].filter(
      (code) => (names.get(code) ?? code) !== code && !explained.has(code),
    );
    if (result.sections.length <= MOST_UNFOLDED) for (const code of codes) explained.add(code);
    return (
      codes.length > 0 &&
      note(codes.map((code, index) => html`${index > 0 && ' · '}<b>${code}</b>\u00a0${names.get(code)}`))
    );
  };

  const nameOf = (row: SectionRow | BalanceRow): string => directionName(page.words, row);
  const balances = groupBy(result.balance, nameOf);
  const worstOf = (name: string): number =>
    (balances.get(name) ?? []).reduce((most, row) => Math.max(most, row.balance_pct), 0);
  const directions = [...groupBy(result.sections, nameOf)];
  const isLarge = result.sections.length > MOST_UNFOLDED;
  if (isLarge) directions.sort(([a], [b]) => worstOf(b) - worstOf(a));
  let unfolded = 0;
  const matrices = directions.map(([name, sections]) => {
    const limitOf = new Map(balances.get(name)?.map((row) => [row.category, row.limit_min]));
    const limits = new Map(
      result.categories
        .filter(({ category }) => limitOf.has(category))
        .map(({ category }) => [category, limitOf.get(category) as number]),
    );
    const isOpen = unfolded < MOST_UNFOLDED;
    unfolded += sections.length;
    const summary = isLarge ? say('matrix.at-worst', { direction: name, percent: shownBalance(worstOf(name)) }) : name;
    return html`<details${isOpen && html` open`}><summary>${summary}</summary>${blocksOf(sections).map((part) => block(part, limits))}${keyOf(sections)}</details>`;
  });

  const bands: Record<Rating, string> = {
    premium: '< 50 %',
    optimal: '≤ 100 %',
    risky: '≤ 150 % !',
    deficient: '> 150 % !!',
  };
  page.section(
    'balance',
    say('heading.balance'),
    note([
      say('matrix.legend'),
      ' ',
      RATINGS.map((rating) => html`<span class="key ${rating}">${keyword(rating)} ${bands[rating]}</span> `),
      [say('report.uncertain-mark'), ...guessLegend(page.words, result)].join(' '),
      html` <span class="screen">${say('matrix.choose-cell')}</span>`,
    ]),
    isLarge && note(say('matrix.worst-first')),
    matrices,
  );

  const categoryOf = new Map(result.train_delays.map((row) => [row.train, row.category]));
  const causes = groupBy(result.causes, (row) =>
    cellKey({ ...row, line: undefined }, categoryOf.get(row.affected_train)),
  );
  const most = Math.max(3, Math.min(MOST_CAUSES, Math.floor(MOST_CAUSES_IN_ALL / result.balance.length)));
  const guessed = groupBy(
    (result.guesses ?? []).flatMap(({ guess, cells }) => cells.map((cell) => ({ guess, ...cell }))),
    (cell) => cellKey(cell, cell.category),
  );
  const guessNotes = (row: BalanceRow): string[] =>
    (guessed.get(cellKey(row, row.category)) ?? []).map(({ guess, trial_pct, trial_rating }) =>
      say('guess.in-cell', { guess: guessName(guess), other: shownBalance(trial_pct), rating: keyword(trial_rating) }),
    );
  page.data.drillDowns = {
    header: [say('label.delayed-train'), say('label.caused-by'), say('label.kind'), say('matrix.per-replication')],
    cells: result.balance.map((row) =>
      drillDownOf(
        page,
        row,
        causes.get(cellKey({ ...row, line: undefined }, row.category))?.filter((cause) => liesIn(cause, row)) ?? [],
        most,
        lineOf(row),
        guessNotes(row),
      ),
    ),
  };
}
