import type { Rating } from '../analysis/rating.js';
import type { Figure } from '../analysis/rows.js';
import type { Words } from './language.js';

/** So that a rating can be read without colour. */
export const RATING_MARKS: Record<Rating, string> = { premium: '', optimal: '', risky: '!', deficient: '!!' };

/** Whole per cent, rounded away from a band's edge, so that a risky 100.2 does not read as 100. */
export function shownBalance(percent: number): number {
  const nearest = Math.round(percent);
  if (nearest === 50) return Math.floor(percent);
  return (nearest === 100 || nearest === 150) && percent > nearest ? nearest + 1 : nearest;
}

export function withInterval({ t, number }: Words, { mean, ci_low, ci_high }: Figure, decimals: number): string {
  if (ci_low === null || ci_high === null || ci_low === ci_high) return number(mean, decimals);
  return t('{0} ({1} to {2})', number(mean, decimals), number(ci_low, decimals), number(ci_high, decimals));
}
