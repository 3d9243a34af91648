import type { Rating } from '../core/analysis/balance/rating.js';
import type { Figure } from '../core/analysis/balance/rows.js';
import type { Summary } from '../core/analysis/balance/summary.js';
import type { Words } from './language.js';

/** So that a rating can be read without colour. */
export const RATING_MARKS: Record<Rating, string> = { premium: '', optimal: '', risky: '!', deficient: '!!' };

/** Whole per cent, rounded away from a band's edge, so that a risky 100.2 does not read as 100. */
export function shownBalance(percent: number): number {
  const nearest = Math.round(percent);
  if (nearest === 50) return Math.floor(percent);
  return (nearest === 100 || nearest === 150) && percent > nearest ? nearest + 1 : nearest;
}

export function withInterval({ say, number }: Words, { mean, ci_low, ci_high }: Figure, decimals: number): string {
  if (ci_low === null || ci_high === null || ci_low === ci_high) return number(mean, decimals);
  return say('report.with-interval', {
    mean: number(mean, decimals),
    low: number(ci_low, decimals),
    high: number(ci_high, decimals),
  });
}

/** A timetable that ends before it has recovered gives only a lower bound. */
export function recoveryText(
  words: Words,
  { recovery_min, unrecovered_pct }: NonNullable<Summary['recovery']>,
): string {
  const { t } = words;
  const minutes = withInterval(words, recovery_min, 0);
  if (unrecovered_pct === 0) return t('The timetable recovers {0} min after the disruptions end.', minutes);
  const time =
    Math.round(recovery_min.mean) === 0
      ? t('The time to recover from the disruptions is not known.')
      : t('The timetable recovers {0} min after the disruptions end.', t('at least {0}', minutes));
  return `${time} ${t('In {0} % of replications they are still felt when the simulated timetable ends.', unrecovered_pct)}`;
}
