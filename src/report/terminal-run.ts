import type { Rating } from '../analysis/rating.js';
import type { BalanceRow, Figure, SectionRow } from '../analysis/rows.js';
import { rankBy } from '../analysis/verdict.js';
import type { RunResult } from '../experiment/run.js';
import { groupBy } from '../model/collections.js';
import { RATING_MARKS, shownBalance } from './figures.js';
import {
  alignColumns,
  bulleted,
  type Colours,
  coloursOf,
  plural,
  printable,
  type Terminal,
  widthOf,
  wrap,
} from './text.js';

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
function matrix(sections: SectionRow[], balance: BalanceRow[], categories: string[], terminal: Terminal): string[] {
  const colours = coloursOf(terminal);
  const labels = ['', ...categories.map(printable), 'total, min'];
  const columns = sections.map(({ from, to, total_knock_on_min }) => [
    printable(`${from}–${to}  `),
    ...categories.map((category) =>
      matrixCell(
        balance.find((row) => row.from === from && row.to === to && row.category === category),
        colours,
      ),
    ),
    `${total_knock_on_min.toFixed(1)}  `,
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

function matrices(result: RunResult, terminal: Terminal): string[] {
  const { bold } = coloursOf(terminal);
  const keyOf = (row: SectionRow | BalanceRow): string => `Line ${row.line}, ${row.direction}`;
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
    return ['', bold(printable(key)), ...matrix(sections, balance, categories, terminal)];
  });
  const legend =
    'Under 50 premium, to 100 optimal, to 150 risky (!), above that deficient (!!). ~ marks a rating that could change within the 95 % interval.';
  const omitted =
    groups.length < all
      ? ` Only the worst ${groups.length} of ${all} line directions are shown; balance.csv has all.`
      : '';
  return [
    '',
    `${bold('Delay balance')}: mean knock-on per train, in % of the category's limit`,
    ...lines,
    '',
    ...wrap(legend + omitted, terminal, '  '),
  ];
}

export function withInterval({ mean, ci_low, ci_high }: Figure, decimals: number): string {
  const interval =
    ci_low === null || ci_high === null || ci_low === ci_high
      ? ''
      : ` (${ci_low.toFixed(decimals)} to ${ci_high.toFixed(decimals)})`;
  return mean.toFixed(decimals) + interval;
}

function categoryTable(result: RunResult, terminal: Terminal): string[] {
  const rows = result.categories.map((row) => [
    printable(row.category),
    String(row.trains),
    withInterval({ mean: row.punctual_pct, ci_low: row.punctual_ci_low_pct, ci_high: row.punctual_ci_high_pct }, 1),
    withInterval(
      { mean: row.delay_gained_min, ci_low: row.delay_gained_ci_low_min, ci_high: row.delay_gained_ci_high_min },
      2,
    ),
  ]);
  const header = ['', 'trains', `punctual (≤ ${result.punctuality_min} min), %`, 'delay gained, min'];
  return ['', `${coloursOf(terminal).bold('By category')}, with 95 % intervals`, ...alignColumns([header, ...rows])];
}

function spreaders({ root_causes: roots, totals }: RunResult): string[] {
  if (totals.knock_on_min.mean === 0) return [];
  const top = (ranked: { name: string; minutes: number }[]): string =>
    ranked
      .slice(0, MOST_RANKED)
      .map(({ name, minutes }) => `${name} ${minutes.toFixed(1)} min`)
      .join(', ');
  const placeOf = ({ kind, from, to }: (typeof roots)[number]): string =>
    kind === 'entry' ? `entry at ${from}` : `${kind === 'timetable' ? 'timetable on ' : ''}${from}–${to}`;
  return [`Trains: ${top(rankBy(roots, (row) => row.train))}`, `Places: ${top(rankBy(roots, placeOf))}`];
}

function totals({ totals: { trains, knock_on_min, connections_kept_pct }, recovery }: RunResult): string[] {
  const lines = [`Knock-on of all ${plural(trains, 'train')}: ${withInterval(knock_on_min, 1)} min.`];
  if (connections_kept_pct) lines.push(`Connections kept: ${withInterval(connections_kept_pct, 1)} %.`);
  if (recovery) {
    const cutShort = recovery.unrecovered_pct > 0;
    const unrecovered = cutShort
      ? ` In ${recovery.unrecovered_pct} % of replications they are still felt when the simulated timetable ends.`
      : '';
    lines.push(
      `The timetable recovers ${cutShort ? 'at least ' : ''}${withInterval(recovery.recovery_min, 0)} min after the disruptions end.${unrecovered}`,
    );
  }
  return lines;
}

/** The report of a run, for the terminal. It reads the same without colour. */
export function formatRun(result: RunResult, terminal: Terminal): string {
  const colours = coloursOf(terminal);
  const { verdict } = result;
  const conditions = [
    `${result.method} method`,
    `${result.dispatch} dispatch`,
    result.random ? `${plural(result.replications, 'replication')}, seed ${result.seed}` : 'no random delays',
    ...Object.entries(result.delays_min).map(([train, minutes]) => `${train} ${minutes} min late`),
    ...(result.window ? [`trains starting ${result.window}`] : []),
  ];
  const spots = verdict.worst_spots.map(
    ({ from, to, category, balance_pct, rating, uncertain, causes }) =>
      `${from}–${to}, ${category}: ${balance_pct} % (${rating}${uncertain ? ', uncertain' : ''}), caused by ${causes.map(({ train, share_pct }) => `${train} ${share_pct} %`).join(', ')}`,
  );
  return [
    colours.bold(printable(result.scenario)),
    ...wrap(printable(conditions.join(', ')), terminal),
    ...matrices(result, terminal),
    '',
    ...wrap(verdict.text, terminal).map((line) => colours.bold(paint(line, verdict.rating, colours))),
    ...(result.precision ? wrap(printable(result.precision.text), terminal) : []),
    ...totals(result).flatMap((line) => wrap(line, terminal)),
    ...bulleted('Worst spots', spots, terminal),
    ...bulleted('Where the knock-on starts', spreaders(result), terminal),
    ...categoryTable(result, terminal),
    ...bulleted('Assumed', result.assumptions, terminal),
    ...bulleted('Warnings', result.warnings, terminal, MOST_WARNINGS),
  ].join('\n');
}
