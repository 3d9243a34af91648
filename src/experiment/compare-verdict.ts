import type { Model } from '../simulation/model.js';
import type { Compared, ComparisonVerdict, DifferenceRow } from './compare-result.js';
import type { VariantResult } from './variants.js';

const MOST_NAMED = 6;

export interface Side {
  label: string;
  result: VariantResult;
  model: Model;
}

export const isHeadline = ({ scope, measure }: Compared): boolean => scope === 'all' && measure === 'knock_on_min';
export const isClear = ({ finding }: DifferenceRow): boolean => finding === 'better' || finding === 'worse';

export const placeOf = ({ from, to, category }: Compared): string =>
  [from !== null && `${from}–${to}`, category].filter(Boolean).join(' ');

function listed(names: string[]): string {
  const rest = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
  return names.slice(0, MOST_NAMED).join(', ') + rest;
}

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
      names.length > 0 ? [`Only ${side.label} has these ${what}: ${listed(names)}.`] : [],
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

/** `rows` are those of this variant. */
export function comparisonVerdict(base: Side, own: Side, rows: DifferenceRow[]): ComparisonVerdict {
  const headline = rows.find(isHeadline) as DifferenceRow;
  const clear = rows.filter(isClear);
  const overall = clear.includes(headline) ? (headline.finding as 'better' | 'worse') : undefined;
  const minutes = (value: number | null): string => (value as number).toFixed(3);
  const change =
    headline.ci_low === headline.ci_high
      ? ''
      : ` (difference ${minutes(headline.ci_low)} to ${minutes(headline.ci_high)})`;
  const figures = `${minutes(headline.value)} against ${minutes(headline.base_value)} min of knock-on per train${change}`;
  const opening = overall
    ? `${own.label} is ${overall} than ${base.label} overall: ${figures}.`
    : `There is no clear difference ${clear.length > 0 ? 'overall ' : ''}between ${own.label} and ${base.label}: ${figures}.`;
  const details = (['worse', 'better'] as const).flatMap((finding) => {
    const found = clear
      .filter((row) => row.finding === finding && row !== headline)
      .sort((a, b) => Math.abs(b.difference as number) - Math.abs(a.difference as number));
    const of = (scope: Compared['scope']): DifferenceRow[] => found.filter((row) => row.scope === scope);
    const places = of('section').length > 0 ? of('section') : of('cell');
    const categories = [...new Set(of('category').map(placeOf))];
    const parts = [
      finding !== overall &&
        of('all').length > 0 &&
        `in ${of('all').some(({ measure }) => measure === 'total_knock_on_min') ? 'total' : 'priority-weighted total'} knock-on`,
      places.length > 0 && `on ${listed(places.map(placeOf))}`,
      categories.length > 0 && `for ${listed(categories)}`,
    ].filter(Boolean);
    return parts.length > 0 ? [`It is ${finding} ${parts.join('; ')}.`] : [];
  });
  return {
    variant: own.label,
    outcome: overall ?? (clear.length > 0 ? 'local differences' : 'no clear difference'),
    text: [opening, ...details].join(' '),
    notes: notesOn(base, own, rows),
  };
}
