import type { Rating } from '../../core/analysis/balance/rating.js';
import type { BalanceRow, Figure, SectionRow } from '../../core/analysis/balance/rows.js';
import { rankBy } from '../../core/analysis/balance/verdict.js';
import { groupBy } from '../../core/model/collections.js';
import { round } from '../../core/model/units.js';
import type { RunResult } from '../../core/study/run/run.js';
import { withInterval as figureIn, RATING_MARKS, recoveryText, shownBalance } from '../figures.js';
import { type Language, type Words, wordsOf } from '../language.js';
import { alignColumns, bulleted, type Colours, coloursOf, printable, type Terminal, widthOf, wrap } from './text.js';

/** More sections than this are left to the tables, and only the worst lines are shown. */
const MOST_SECTIONS_SHOWN = 80;
const MOST_RANKED = 3;
const MOST_WARNINGS = 10;

function paint(text: string, rating: Rating, colours: Colours): string {
  const paints = { premium: colours.green, optimal: String, risky: colours.yellow, deficient: colours.red };
  return paints[rating](text);
}

function matrixCell(row: BalanceRow | undefined, colours: Colours): string {
  if (!row) return '-  ';
  return paint(
    `${row.uncertain ? '~' : ''}${shownBalance(row.balance_pct)}${RATING_MARKS[row.rating].padEnd(2)}`,
    row.rating,
    colours,
  );
}

/** Categories down and sections across, in as many blocks as the terminal's width needs. */
function matrix(
  sections: SectionRow[],
  balance: BalanceRow[],
  categories: string[],
  terminal: Terminal,
  { t, number }: Words,
): string[] {
  const colours = coloursOf(terminal);
  const labels = ['', ...categories.map(printable), t('total, min')];
  const columns = sections.map(({ from, to, total_knock_on_min }) => [
    printable(`${from}–${to}  `),
    ...categories.map((category) =>
      matrixCell(
        balance.find((row) => row.from === from && row.to === to && row.category === category),
        colours,
      ),
    ),
    `${number(total_knock_on_min, 1)}  `,
  ]);
  const widest = (cells: string[]): number => Math.max(...cells.map(widthOf)) + 2;
  const blocks: string[][][] = [];
  let room = 0;
  for (const column of columns) {
    if (widest(column) > room) {
      blocks.push([]);
      room = terminal.width - widest(labels);
    }
    blocks[blocks.length - 1].push(column);
    room -= widest(column);
  }
  return blocks.flatMap((block, index) => [
    ...(index > 0 ? [''] : []),
    ...alignColumns(labels.map((label, row) => [label, ...block.map((column) => column[row])])),
  ]);
}

function matrices(result: RunResult, terminal: Terminal, words: Words): string[] {
  const { t } = words;
  const { bold } = coloursOf(terminal);
  const keyOf = (row: SectionRow | BalanceRow): string =>
    row.direction === 'up' ? t('Line {0}, up', row.line) : t('Line {0}, down', row.line);
  const balances = groupBy(result.balance, keyOf);
  let groups = [...groupBy(result.sections, keyOf)];
  const all = groups.length;
  if (result.sections.length > MOST_SECTIONS_SHOWN) {
    const worst = (key: string): number => Math.max(...(balances.get(key) ?? []).map((row) => row.balance_pct));
    let shown = 0;
    groups = groups
      .sort(([a], [b]) => worst(b) - worst(a))
      .filter(([, own], index) => {
        shown += own.length;
        return index === 0 || shown <= MOST_SECTIONS_SHOWN;
      });
  }
  const lines = groups.flatMap(([key, sections]) => {
    const balance = balances.get(key) ?? [];
    const categories = result.categories
      .map((row) => row.category)
      .filter((name) => balance.some((row) => row.category === name));
    return ['', bold(printable(key)), ...matrix(sections, balance, categories, terminal, words)];
  });
  const legend = t(
    'Under 50 premium, to 100 optimal, to 150 risky (!), above that deficient (!!). ~ marks a rating that could change within the 95 % interval.',
  );
  const omitted =
    groups.length < all
      ? ` ${t('Only the worst {0} of {1} line directions are shown; balance.csv has all.', groups.length, all)}`
      : '';
  return [
    '',
    `${bold(t('Delay balance'))}: ${t("mean knock-on per train, in % of the category's limit")}`,
    ...lines,
    '',
    ...wrap(legend + omitted, terminal, '  '),
  ];
}

// TRANSITION: goes; use `withInterval(forTerminal(words), …)` of figures.ts.
export function withInterval({ mean, ci_low, ci_high }: Figure, decimals: number): string {
  const fixed = (value: number): string => round(value, decimals).toFixed(decimals);
  const interval =
    ci_low === null || ci_high === null || ci_low === ci_high ? '' : ` (${fixed(ci_low)} to ${fixed(ci_high)})`;
  return fixed(mean) + interval;
}

function categoryTable(result: RunResult, terminal: Terminal, words: Words): string[] {
  const { t } = words;
  const rows = result.categories.map((row) => [
    printable(row.category),
    String(row.trains),
    figureIn(words, { mean: row.punctual_pct, ci_low: row.punctual_ci_low_pct, ci_high: row.punctual_ci_high_pct }, 1),
    figureIn(
      words,
      { mean: row.delay_gained_min, ci_low: row.delay_gained_ci_low_min, ci_high: row.delay_gained_ci_high_min },
      2,
    ),
  ]);
  const header = ['', t('trains'), t('punctual (≤ {0} min), %', result.punctuality_min), t('delay gained, min')];
  return [
    '',
    `${coloursOf(terminal).bold(t('By category'))}, ${t('with 95 % intervals')}`,
    ...alignColumns([header, ...rows]),
  ];
}

function spreaders({ root_causes: roots, totals }: RunResult, { t, number }: Words): string[] {
  if (totals.knock_on_min.mean === 0) return [];
  const top = (ranked: { name: string; minutes: number }[]): string =>
    ranked
      .slice(0, MOST_RANKED)
      .map(({ name, minutes }) => `${name} ${number(minutes, 1)} min`)
      .join(', ');
  const placeOf = ({ kind, from, to }: (typeof roots)[number]): string => {
    if (kind === 'entry') return t('entry at {0}', from);
    return kind === 'timetable' ? t('timetable on {0}', `${from}–${to}`) : `${from}–${to}`;
  };
  return [
    `${t('Trains')}: ${top(rankBy(roots, (row) => row.train))}`,
    `${t('Places')}: ${top(rankBy(roots, placeOf))}`,
  ];
}

function totals(
  { totals: { trains, knock_on_min, connections_kept_pct }, recovery }: RunResult,
  words: Words,
): string[] {
  const { t } = words;
  const knockOn = figureIn(words, knock_on_min, 1);
  const lines = [
    trains === 1
      ? t('Knock-on of all 1 train: {0} min.', knockOn)
      : t('Knock-on of all {0} trains: {1} min.', trains, knockOn),
  ];
  if (connections_kept_pct) lines.push(t('Connections kept: {0} %.', figureIn(words, connections_kept_pct, 1)));
  if (recovery) lines.push(recoveryText(words, recovery));
  return lines;
}

/** The report of a run, for the terminal. It reads the same without colour. */
export function formatRun(result: RunResult, terminal: Terminal, language?: Language): string {
  const colours = coloursOf(terminal);
  const own = wordsOf(language);
  // A terminal's minus is the hyphen, in every command.
  const words: Words = { ...own, number: (value, decimals) => own.number(value, decimals).replace('−', '-') };
  const { t, sentence } = words;
  const { verdict, replications, seed } = result;
  const draws =
    replications === 1
      ? t('1 replication, seed {0}', String(seed))
      : t('{0} replications, seed {1}', replications, String(seed));
  const conditions = [
    t('{0} method', t(result.method)),
    t('{0} dispatch', t(result.dispatch)),
    result.random ? draws : t('no random delays'),
    ...Object.entries(result.delays_min).map(([train, minutes]) => `${train} ${t('{0} min late', minutes)}`),
    ...(result.window ? [t('trains starting {0}', result.window)] : []),
  ];
  const spots = verdict.worst_spots.map(({ from, to, category, balance_pct, rating, uncertain, causes }) =>
    t(
      '{0}, {1}: {2} % ({3}), caused by {4}',
      `${from}–${to}`,
      category,
      balance_pct,
      uncertain ? `${t(rating)}, ${t('uncertain')}` : t(rating),
      causes.map(({ train, share_pct }) => `${train} ${share_pct} %`).join(', '),
    ),
  );
  const warnings = result.warnings.slice(0, MOST_WARNINGS).map(sentence);
  if (result.warnings.length > MOST_WARNINGS)
    warnings.push(t('… and {0} more, in result.json', result.warnings.length - MOST_WARNINGS));
  return [
    colours.bold(printable(result.scenario)),
    ...wrap(printable(conditions.join(', ')), terminal),
    ...matrices(result, terminal, words),
    '',
    ...wrap(sentence(verdict.text), terminal).map((line) => colours.bold(paint(line, verdict.rating, colours))),
    ...(result.precision ? wrap(printable(sentence(result.precision.text)), terminal) : []),
    ...totals(result, words).flatMap((line) => wrap(line, terminal)),
    ...bulleted(t('Worst spots'), spots, terminal),
    ...bulleted(t('Where the knock-on starts'), spreaders(result, words), terminal),
    ...categoryTable(result, terminal, words),
    ...bulleted(t('Assumed'), result.assumptions.map(sentence), terminal),
    ...bulleted(t('Warnings'), warnings, terminal),
  ].join('\n');
}
