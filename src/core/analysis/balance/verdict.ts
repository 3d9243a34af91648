import { groupBy } from '../../model/collections.js';
import { round } from '../../model/units.js';
import type { Service } from '../../plan/model.js';
import { isAtLeast, RATINGS, type Rating, ratingOf } from './rating.js';
import type { BalanceRow } from './rows.js';
import type { Summary } from './summary.js';

const WORST_SPOTS = 5;
const CAUSES_PER_SPOT = 3;

export interface WorstSpot {
  from: string;
  to: string;
  category: string;
  balance_pct: number;
  rating: Rating;
  /** Whether its interval reaches into another rating. */
  uncertain: boolean;
  /** The trains that cause most of it; the runs of a series count as one. */
  causes: { train: string; share_pct: number }[];
}

export interface Verdict {
  /** The worst rating of any cell. */
  rating: Rating;
  /** Whether the worst rating could be another within the cells' intervals. */
  uncertain: boolean;
  text: string;
  worst_spots: WorstSpot[];
}

/** Sums of knock-on by name, the largest first. */
export function rankBy<Row extends { knock_on_min: number }>(
  rows: Row[],
  nameOf: (row: Row) => string,
): { name: string; minutes: number }[] {
  return [...groupBy(rows, nameOf)]
    .map(([name, own]) => ({ name, minutes: own.reduce((sum, row) => sum + row.knock_on_min, 0) }))
    .sort((a, b) => b.minutes - a.minutes);
}

function verdictText(balance: BalanceRow[], worst: Rating): string {
  const count = (rating: Rating): number => balance.filter((row) => row.rating === rating).length;
  const doubtful = balance.filter(
    (row) => (row.ci_low_min ?? 0) <= row.limit_min && (row.ci_high_min ?? Infinity) > row.limit_min,
  ).length;
  const doubt = doubtful > 0 ? ` For ${doubtful} the interval spans the limit; more replications would narrow it.` : '';
  if (!isAtLeast(worst, 'risky')) return `Stable: all ${balance.length} balances are within their limits.${doubt}`;
  const over = count('risky') + count('deficient');
  const kinds = (['deficient', 'risky'] as const).filter(count).map((rating) => `${count(rating)} ${rating}`);
  return `${worst === 'risky' ? 'At risk' : 'Not stable'}: ${over} of ${balance.length} balances ${over === 1 ? 'is over its limit' : 'are over their limits'} (${kinds.join(', ')}).${doubt}`;
}

export function verdictOf({ balance, causes, train_delays }: Summary, runs: Service[]): Verdict {
  const seriesOf = new Map(runs.map(({ name, train }) => [name, train.name]));
  const categoryOf = new Map(train_delays.map((row) => [row.train, row.category]));
  const worstFirst = balance.filter((row) => row.balance_pct > 0).sort((a, b) => b.balance_pct - a.balance_pct);
  const spots = worstFirst
    .slice(0, WORST_SPOTS)
    .map(({ from, to, category, balance_pct, rating, uncertain }): WorstSpot => {
      const own = causes.filter(
        (row) => row.from === from && row.to === to && categoryOf.get(row.affected_train) === category,
      );
      const ranked = rankBy(own, (row) => seriesOf.get(row.cause_train) as string);
      const total = ranked.reduce((sum, { minutes }) => sum + minutes, 0);
      const shares = ranked
        .slice(0, CAUSES_PER_SPOT)
        .map(({ name, minutes }) => ({ train: name, share_pct: round((100 * minutes) / total, 0) }))
        .filter(({ share_pct }) => share_pct > 0);
      return { from, to, category, balance_pct, rating, uncertain, causes: shares };
    });
  const rating = spots[0]?.rating ?? RATINGS[0];
  const worstAt = (end: (row: BalanceRow) => number): Rating =>
    ratingOf(
      balance.reduce(
        (most, row) => Math.max(most, row.uncertain ? (100 * end(row)) / row.limit_min : row.balance_pct),
        0,
      ),
    );
  const [best, worst] = [worstAt((row) => row.ci_low_min ?? 0), worstAt((row) => row.ci_high_min ?? Infinity)];
  const uncertain = best !== worst;
  const range = uncertain ? ` The worst rating is uncertain: ${best} to ${worst}.` : '';
  return { rating, uncertain, text: verdictText(balance, rating) + range, worst_spots: spots };
}
