import { isAtLeast, type Rating, ratingOf } from '../../analysis/balance/rating.js';
import { message } from '../../messages/message.js';
import { english } from '../../messages/wording.js';
import { last } from '../../model/collections.js';
import { parameterValues } from '../parameters/parameters.js';
import type { SweepRow, Threshold } from './result.js';

export const REACHABLE_RATINGS = ['optimal', 'risky', 'deficient'] as const;
export type ReachableRating = (typeof REACHABLE_RATINGS)[number];

/** The balance at which each rating starts, in per cent. */
const EDGES: Record<ReachableRating, number> = { optimal: 50, risky: 100, deficient: 150 };
/** The search ends at a balance within this share of the edge, or after so many more runs. */
const CLOSE_ENOUGH = 0.02;
const MOST_PROBES = 6;
const DIGITS = 3;

export interface Level {
  level: number;
  row: SweepRow;
}

type Curve = 'worst_balance_pct' | 'worst_ci_low_pct' | 'worst_ci_high_pct';

const shortened = (level: number): number => Number(level.toPrecision(DIGITS));
const reaches = (balance: number | null, rating: Rating): boolean =>
  balance !== null && isAtLeast(ratingOf(balance), rating);

/** Where a curve first reaches the rating. Levels that it probes are put into `levels`, which stays in rising order. */
async function crossing(
  levels: Level[],
  curve: Curve,
  rating: ReachableRating,
  probe: (level: number) => Promise<SweepRow>,
): Promise<number | null> {
  for (let probes = 0; ; probes++) {
    const first = levels.findIndex(({ row }) => reaches(row[curve], rating));
    if (first <= 0) return first < 0 ? null : 0;
    const [below, above] = [levels[first - 1], levels[first]];
    const [under, over] = [below, above].map(({ row }) => Math.abs((row[curve] as number) - EDGES[rating]));
    const between = (share: number): number => shortened(below.level + share * (above.level - below.level));
    const level = between(under / (under + over));
    const isClose = Math.min(under, over) <= CLOSE_ENOUGH * EDGES[rating];
    if (isClose || probes === MOST_PROBES || level <= below.level || level >= above.level) return level;
    // On a bent curve, interpolation alone would creep up from one side.
    const next = probes % 2 === 0 ? level : between(0.5);
    levels.splice(first, 0, { level: next, row: await probe(next) });
  }
}

/** `swept`: the levels already run, rising. `probe` runs another with the same draws. */
export async function findThreshold(
  sought: Pick<Threshold, 'parameter' | 'at'> & { rating: ReachableRating },
  swept: Level[],
  probe: (level: number) => Promise<SweepRow>,
): Promise<Threshold> {
  const { parameter, at, rating } = sought;
  const levels = swept[0].level === 0 ? [...swept] : [{ level: 0, row: await probe(0) }, ...swept];
  const level = await crossing(levels, 'worst_balance_pct', rating, probe);
  const low = await crossing(levels, 'worst_ci_high_pct', rating, probe);
  const high = await crossing(levels, 'worst_ci_low_pct', rating, probe);
  const first = levels.find(({ row }) => reaches(row.worst_balance_pct, rating));
  const status = !first ? 'never' : first.level === 0 ? 'already' : 'reached';
  const top = last(levels).level;
  let finding =
    low === null
      ? message('sweep.never', { parameter, top })
      : message('sweep.never-but-possibly', { parameter, top, low });
  if (first && level !== null) {
    const { worst_from: from, worst_to: to, worst_category: category } = first.row;
    finding = message(status === 'already' ? 'sweep.already' : 'sweep.reached', {
      parameter,
      level:
        low === null || low === high
          ? level
          : message('sweep.level-within', { level, low, high: high ?? message('sweep.beyond', { top }) }),
      place: `${from}–${to}, ${category}`,
    });
  }
  const params = { rating: message(`keyword.${rating}`), finding };
  const values = parameterValues(at);
  const sentence =
    values.length > 0 ? message('sweep.rating-at', { ...params, values }) : message('sweep.rating', params);
  return { ...sought, status, level, ci_low: low, ci_high: high, text: english(sentence), message: sentence };
}
