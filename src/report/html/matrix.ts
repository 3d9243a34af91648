import { RATINGS, type Rating } from '../../core/analysis/balance/rating.js';
import type { BalanceRow, CauseRow, SectionRow } from '../../core/analysis/balance/rows.js';
import { groupBy } from '../../core/model/collections.js';
import type { RunResult } from '../../core/study/run/run.js';
import { RATING_MARKS, shownBalance } from '../figures.js';
import type { DrillDown } from './charts.js';
import { type Content, html, type Markup, note } from './markup.js';
import type { Page } from './page.js';

/** So many sections fit across A4. */
const MOST_COLUMNS = 10;
/** With more sections than this, only the worst lines are unfolded. */
const MOST_UNFOLDED = 80;
const MOST_CAUSES = 12;
const MOST_CAUSES_IN_ALL = 20_000;

const cellKey = (from: string, to: string, category: string | undefined): string =>
  JSON.stringify([from, to, category]);

export const directionName = ({ words: { t } }: Page, line: string, direction: string): string =>
  direction === 'up' ? t('Line {0}, up', line) : t('Line {0}, down', line);

export const sectionName = ({ from, to }: { from: string; to: string }): string => `${from}–${to}`;

function drillDownOf(page: Page, row: BalanceRow, causes: CauseRow[], most: number, line: number): DrillDown {
  const { t, number } = page.words;
  const kinds = { conflict: t('conflict'), turnaround: t('turnaround'), connection: t('connection') };
  const rest = causes.slice(most);
  const restMinutes = rest.reduce((sum, cause) => sum + cause.knock_on_min, 0);
  return {
    title: t('{0}, {1}: {2} % ({3})', sectionName(row), row.category, row.balance_pct, t(row.rating)),
    line,
    rows: causes
      .slice(0, most)
      .map((own) => [own.affected_train, own.cause_train, kinds[own.kind], number(own.knock_on_min, 3)]),
    rest:
      causes.length === 0
        ? t('No train of this category lost time here.')
        : rest.length > 0
          ? t('Other pairs: {0}, with {1} min in all. They are in causes.csv.', rest.length, number(restMinutes, 3))
          : '',
  };
}

function blocksOf(sections: SectionRow[]): SectionRow[][] {
  const size = Math.ceil(sections.length / Math.ceil(sections.length / MOST_COLUMNS));
  return [...groupBy(sections.keys(), (index) => Math.floor(index / size)).values()].map((own) =>
    own.map((index) => sections[index]),
  );
}

/** The balance as TK-SIM lays it out. `lineOf` gives a row's place among the train graph's lines. */
export function addMatrix(
  page: Page,
  result: RunResult,
  names: Map<string, string>,
  lineOf: (row: BalanceRow) => number,
): void {
  const { t, number } = page.words;
  const indexOf = new Map(result.balance.map((row, index) => [cellKey(row.from, row.to, row.category), index]));
  const interval = (low: number | null, high: number | null, decimals: number): Content =>
    low !== null &&
    high !== null &&
    result.random &&
    html`<small>${number(low, decimals)}–${number(high, decimals)}</small>`;

  const cell = (section: SectionRow, category: string): Markup => {
    const index = indexOf.get(cellKey(section.from, section.to, category));
    if (index === undefined) return html`<td>–</td>`;
    const row = result.balance[index];
    const shown = `${row.uncertain ? '~' : ''}${shownBalance(row.balance_pct)} %${RATING_MARKS[row.rating] && ` ${RATING_MARKS[row.rating]}`}`;
    return html`<td class="${row.rating}" data-cell="${index}"><button title="${t(row.rating)}">${shown}<small>${number(row.knock_on_min, 2)}</small>${interval(row.ci_low_min, row.ci_high_min, 2)}</button></td>`;
  };
  const block = (sections: SectionRow[], limits: Map<string, number>): Markup => {
    const heads = sections.map(
      (own) =>
        html`<th scope="col" title="${names.get(own.from)} – ${names.get(own.to)}">${own.from}–<wbr>${own.to}</th>`,
    );
    const rows = [...limits].map(
      ([category, limit]) =>
        html`<tr><th scope="row">${category}<small>${t('limit {0} min', limit)}</small></th>${sections.map((own) => cell(own, category))}</tr>`,
    );
    const totals = sections.map(
      (own) => html`<td>${number(own.total_knock_on_min, 1)}${interval(own.ci_low_min, own.ci_high_min, 1)}</td>`,
    );
    return html`<div class="wide"><table class="matrix" style="width:${Math.min(100, 12 * (sections.length + 1))}%;min-width:${60 * (sections.length + 1)}px">
<thead><tr><td></td>${heads}</tr></thead><tbody>${rows}
<tr><th scope="row">${t('All, min')}</th>${totals}</tr>
<tr><th scope="row">${t('Trains')}</th>${sections.map((own) => html`<td>${own.trains}</td>`)}</tr></tbody></table></div>\n`;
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

  const nameOf = (row: SectionRow | BalanceRow): string => directionName(page, row.line, row.direction);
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
    const summary = isLarge ? t('{0}: at worst {1} %', name, shownBalance(worstOf(name))) : name;
    return html`<details${isOpen && html` open`}><summary>${summary}</summary>${blocksOf(sections).map((own) => block(own, limits))}${keyOf(sections)}</details>`;
  });

  const bands: Record<Rating, string> = {
    premium: '< 50 %',
    optimal: '≤ 100 %',
    risky: '≤ 150 % !',
    deficient: '> 150 % !!',
  };
  page.section(
    'balance',
    t('Delay balance'),
    note([
      t(
        "Each cell has the mean knock-on per train in % of the category's limit, then in minutes, then its 95 % interval.",
      ),
      ' ',
      RATINGS.map((rating) => html`<span class="key ${rating}">${t(rating)} ${bands[rating]}</span> `),
      t('~ marks a rating that could change within the interval.'),
      html` <span class="screen">${t('Choose a cell to see the trains behind it.')}</span>`,
    ]),
    isLarge && note(t('The worst lines come first. Folded lines are not printed.')),
    matrices,
  );

  const categoryOf = new Map(result.train_delays.map((row) => [row.train, row.category]));
  const causes = groupBy(result.causes, (row) => cellKey(row.from, row.to, categoryOf.get(row.affected_train)));
  const most = Math.max(3, Math.min(MOST_CAUSES, Math.floor(MOST_CAUSES_IN_ALL / result.balance.length)));
  page.data.drillDowns = {
    header: [t('Delayed train'), t('Caused by'), t('Kind'), t('min per replication')],
    cells: result.balance.map((row) =>
      drillDownOf(page, row, causes.get(cellKey(row.from, row.to, row.category)) ?? [], most, lineOf(row)),
    ),
  };
}
