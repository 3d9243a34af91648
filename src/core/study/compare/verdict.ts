import { listUpTo } from '../../model/collections.js';
import { round } from '../../model/units.js';
import type { Model } from '../../plan/model.js';
import type { Compared } from '../jobs/quantities.js';
import type { VariantResult } from '../variants.js';
import type { ComparisonVerdict, DifferenceRow } from './result.js';

const MOST_NAMED = 6;

export interface Side {
  label: string;
  result: VariantResult;
  model: Model;
}

/** Both count: added short runs lower the knock-on per train, and dropped trains the total. */
export const isHeadline = ({ scope, measure }: Compared): boolean =>
  scope === 'all' && measure !== 'total_weighted_knock_on_min';
export const isClear = ({ finding }: DifferenceRow): boolean => finding === 'better' || finding === 'worse';

export const placeOf = ({ from, to, category }: Compared): string =>
  [from !== null && `${from}–${to}`, category].filter(Boolean).join(' ');

function notesOn(base: Side, own: Side, rows: DifferenceRow[]): string[] {
  const onlyIn = (side: Side, other: Side, finding: DifferenceRow['finding']): string[] => {
    const others = new Set(other.model.scenario.trains.map(({ name }) => name));
    const trains = side.model.scenario.trains.map(({ name }) => name).filter((name) => !others.has(name));
    const lone = (scope: Compared['scope']): string[] => [
      ...new Set(rows.filter((row) => row.finding === finding && row.scope === scope).map(placeOf)),
    ];
    const lists: [string[], string][] = [
      [lone('section'), 'sections, which count in its totals but have no difference'],
      [lone('category'), 'categories, which count in its totals but have no difference'],
      [lone('cell'), 'categories in sections'],
      [trains, 'trains, which share no draws with the other'],
    ];
    return lists.flatMap(([names, what]) =>
      names.length > 0 ? [`Only ${side.label} has these ${what}: ${listUpTo(MOST_NAMED, names)}.`] : [],
    );
  };
  const differing = (what: string, read: (side: Side) => string | number): string[] =>
    read(base) === read(own) ? [] : [`${what}: ${read(base)} in ${base.label}, ${read(own)} in ${own.label}.`];
  return [
    ...differing('Trains counted', ({ result }) => result.totals.trains),
    ...differing('Window', ({ result }) => result.window ?? 'all trains'),
    ...differing('Punctual up to', ({ model }) => `${model.scenario.punctuality} s`),
    ...onlyIn(base, own, 'only in base'),
    ...onlyIn(own, base, 'only in variant'),
  ];
}

function figuresOf({ value, base_value, ci_low, ci_high }: DifferenceRow, decimals: number): string {
  const minutes = (figure: number | null): string => round(figure as number, decimals).toFixed(decimals);
  const change = ci_low === ci_high ? '' : ` (difference ${minutes(ci_low)} to ${minutes(ci_high)})`;
  return `${minutes(value)} against ${minutes(base_value)} min${change}`;
}

/** Where a variant is clearly better, or worse, besides its overall figures. */
function detailsOf(rows: DifferenceRow[], finding: 'better' | 'worse'): string[] {
  const found = rows
    .filter((row) => row.finding === finding && !isHeadline(row))
    .sort((a, b) => Math.abs(b.difference as number) - Math.abs(a.difference as number));
  const named = (lead: string, scope: Compared['scope'], measure: Compared['measure']): string | false => {
    const names = found.filter((row) => row.scope === scope && row.measure === measure).map(placeOf);
    return names.length > 0 && `${lead} ${listUpTo(MOST_NAMED, names)}`.trim();
  };
  const parts = [
    named('on', 'section', 'total_knock_on_min') || named('on', 'cell', 'knock_on_min'),
    named('in the knock-on of', 'category', 'knock_on_min'),
    named('in the punctuality of', 'category', 'punctual_pct'),
    named('in knock-on weighted by priority', 'all', 'total_weighted_knock_on_min'),
  ].filter(Boolean);
  return parts.length > 0 ? [`It is ${finding} ${parts.join('; ')}.`] : [];
}

/** `rows` are those of this variant. */
export function comparisonVerdict(base: Side, own: Side, rows: DifferenceRow[]): ComparisonVerdict {
  const [perTrain, total] = rows.filter(isHeadline);
  const overall = isClear(total) && total.finding === perTrain.finding && (total.finding as 'better' | 'worse');
  const outcome = overall || (rows.some(isClear) ? 'mixed' : 'no clear difference');
  const knockOn = `total knock-on is ${figuresOf(total, 2)}`;
  const word = (row: DifferenceRow): string => (isClear(row) ? row.finding : 'not clearly different');
  let opening = `There is no clear difference ${outcome === 'mixed' ? 'overall ' : ''}between ${own.label} and ${base.label}: ${knockOn}.`;
  if (overall) opening = `${own.label} is ${overall} than ${base.label} overall: ${knockOn}.`;
  else if (isClear(total) || isClear(perTrain))
    opening =
      `Against ${base.label}, ${own.label} is ${word(total)} in total knock-on, ${figuresOf(total, 2)}, with ` +
      `${total.trains} against ${total.base_trains} trains. Per train it is ${word(perTrain)}, ${figuresOf(perTrain, 3)}.`;
  return {
    variant: own.label,
    outcome,
    text: [opening, ...detailsOf(rows, 'worse'), ...detailsOf(rows, 'better')].join(' '),
    notes: notesOn(base, own, rows),
  };
}
