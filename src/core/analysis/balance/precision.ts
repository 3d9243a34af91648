import { MINUTE } from '../../model/units.js';
import type { Measures } from '../tally/measures.js';
import type { SectionRow } from './rows.js';

/** A total below this share of its trains' limits is measured against that share, not against itself. */
const NEGLIGIBLE_SHARE = 0.1;
const MOST_NAMED = 8;

/** How well a run knows its sections' totals. A percentage is null after a single random replication. */
export interface Precision {
  target_pct: number;
  /** Of the least precise section. */
  achieved_pct: number | null;
  reached: boolean;
  /** An estimate, if it was not reached. */
  replications_needed: number;
  /** The least precise first. */
  short: { from: string; to: string; achieved_pct: number | null }[];
  text: string;
}

/** `sections` are the rows of `ways`, in the same order. */
export function precisionOf(
  sections: SectionRow[],
  { ways }: Measures,
  target: number,
  replications: number,
): Precision {
  const errors = sections
    .map(({ from, to, total_knock_on_min: total, ci_low_min: low, ci_high_min: high }, index) => {
      const allowance = ways[index].cells.reduce((sum, { trains, category }) => sum + trains * category.limit, 0);
      const reach = low === null || high === null ? Infinity : Math.max(high - total, total - low);
      return { from, to, error: (100 * reach) / Math.max(total, (NEGLIGIBLE_SHARE * allowance) / MINUTE) };
    })
    .sort((a, b) => b.error - a.error);
  // Upwards, so that a section that falls short never reads as on target.
  const shown = (error: number): number | null => (Number.isFinite(error) ? Math.ceil(10 * error) / 10 : null);
  const worst = errors[0]?.error ?? 0;
  const short = errors
    .filter(({ error }) => error > target)
    .map(({ from, to, error }) => ({ from, to, achieved_pct: shown(error) }));
  const reached = short.length === 0;
  const estimate = Number.isFinite(worst) ? Number((replications * (worst / target) ** 2).toPrecision(2)) : 0;
  const needed = reached ? replications : Math.max(replications + 1, Math.ceil(estimate));
  const named = short
    .slice(0, MOST_NAMED)
    .map(({ from, to, achieved_pct }) => `${from}–${to} ${achieved_pct ?? '?'} %`);
  if (short.length > MOST_NAMED) named.push(`and ${short.length - MOST_NAMED} more`);
  const advice = estimate > 0 ? ` It would take roughly ${needed}.` : '';
  return {
    target_pct: target,
    achieved_pct: shown(worst),
    reached,
    replications_needed: needed,
    short,
    text: reached
      ? `Precision of ${target} % reached after ${replications} replications.`
      : `Precision of ${target} % not reached at the cap of ${replications} replications: ${named.join(', ')}.${advice}`,
  };
}
