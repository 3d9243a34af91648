import { groupBy } from '../../core/model/collections.js';
import { round } from '../../core/model/units.js';
import type { CompareResult, DifferenceRow } from '../../core/study/compare/result.js';
import { isClear, placeOf } from '../../core/study/compare/verdict.js';
import { describeParameters } from '../../core/study/parameters/parameters.js';
import type { Header } from '../../core/study/variants.js';
import { alignColumns, bulleted, coloursOf, plural, printable, type Terminal, wrap } from './text.js';

const MOST_SECTIONS = 40;
const MOST_CELLS = 8;
const MOST_WARNINGS = 10;

const MEASURE_NAMES: Record<DifferenceRow['measure'], string> = {
  knock_on_min: 'knock-on per train, min',
  total_knock_on_min: 'total knock-on, min',
  total_weighted_knock_on_min: 'total × priority, min',
  punctual_pct: 'punctual, %',
};

export function describeConditions({ method, dispatch, random, replications, seed, delays_min, set }: Header): string {
  return [
    `${method} method`,
    `${dispatch} dispatch`,
    random ? `${plural(replications, 'replication')} with the same draws, seed ${seed}` : 'no random delays',
    ...Object.entries(delays_min).map(([train, minutes]) => `${train} ${minutes} min late`),
    describeParameters(set),
  ]
    .filter(Boolean)
    .join(', ');
}

function cellsOf(row: DifferenceRow, { green, red }: ReturnType<typeof coloursOf>): string[] {
  const decimals = row.measure === 'knock_on_min' ? 3 : 2;
  const shown = (value: number | null, sign = ''): string =>
    value === null ? '-' : (round(value, decimals) > 0 ? sign : '') + round(value, decimals).toFixed(decimals);
  const findings: Record<string, string> = { better: green('better'), worse: red('worse'), 'no clear difference': '' };
  const isNamed = row.scope === 'all' || row.scope === 'category';
  return [
    printable([placeOf(row), isNamed && MEASURE_NAMES[row.measure]].filter(Boolean).join(' ')),
    shown(row.base_value),
    shown(row.value),
    shown(row.difference, '+'),
    row.ci_low === row.ci_high ? '' : `${shown(row.ci_low, '+')} to ${shown(row.ci_high, '+')}`,
    findings[row.finding] ?? row.finding,
  ];
}

function table(rows: DifferenceRow[], terminal: Terminal): string[] {
  const colours = coloursOf(terminal);
  const block = (heading: string, own: DifferenceRow[], most = Infinity): string[][] => {
    if (own.length === 0) return [];
    const weight = (row: DifferenceRow): number => Math.abs(row.difference ?? 0);
    const ranked = [...own].sort((a, b) => Number(isClear(b)) - Number(isClear(a)) || weight(b) - weight(a));
    const shown = own.length > most ? ranked.slice(0, most) : own;
    const title = heading + (shown.length < own.length ? ` (${most} of ${own.length})` : '');
    return [
      Array(6).fill(''),
      [colours.bold(title), 'base', 'variant', 'difference', '95 % interval', ''],
      ...shown.map((row) => cellsOf(row, colours)),
    ];
  };
  const of = (scope: DifferenceRow['scope']): DifferenceRow[] => rows.filter((row) => row.scope === scope);
  return alignColumns([
    ...block('All trains', of('all')),
    ...block('Categories', of('category')),
    ...block('Sections: total knock-on, min', of('section'), MOST_SECTIONS),
    ...block('Clear cells: min per train', of('cell').filter(isClear), MOST_CELLS),
  ]);
}

/** Sentences of all variants, each once, with a label unless all have it. */
export function gathered(
  { variants }: CompareResult,
  key: 'assumptions' | 'warnings',
  translate = (text: string): string => text,
): string[] {
  const all = variants.flatMap((variant) => variant[key].map((text) => ({ text, label: variant.label })));
  return [...groupBy(all, ({ text }) => text)].map(([text, own]) =>
    own.length >= variants.length ? text : `${own.map(({ label }) => label).join(', ')}: ${translate(text)}`,
  );
}

export function formatComparison(result: CompareResult, terminal: Terminal): string {
  const { bold } = coloursOf(terminal);
  const paragraph = (text: string): string[] => wrap(printable(text), terminal);
  const [base] = result.variants;
  return [
    ...alignColumns(
      result.variants.map(({ label, scenario, verdict }) =>
        [label, scenario, `worst rating ${verdict.rating}`].map(printable),
      ),
      3,
    ),
    ...paragraph(describeConditions(result)),
    ...result.verdicts.flatMap(({ variant, text, notes }) => [
      '',
      bold(printable(`${variant} against the base, ${base.label}`)),
      ...table(
        result.differences.filter((row) => row.variant === variant),
        terminal,
      ),
      '',
      ...paragraph(text).map((line) => bold(line)),
      ...bulleted('Not alike', notes, terminal),
    ]),
    '',
    ...paragraph(
      '"Better" and "worse" allow for the many rows tested at once, so a row may be unmarked though its own interval leaves out zero. compare.csv has every row.',
    ),
    ...bulleted('Assumed', gathered(result, 'assumptions'), terminal),
    ...bulleted(
      'Warnings',
      [...result.warnings, ...gathered(result, 'warnings')],
      terminal,
      MOST_WARNINGS,
      'compare.json',
    ),
  ].join('\n');
}
