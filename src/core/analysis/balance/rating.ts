export const RATINGS = ['premium', 'optimal', 'risky', 'deficient'] as const;
export type Rating = (typeof RATINGS)[number];

/** TK-SIM's bands: under 50 % of the limit, to 100 %, to 150 %, and above. */
export function ratingOf(balancePercent: number): Rating {
  if (balancePercent < 50) return 'premium';
  if (balancePercent <= 100) return 'optimal';
  return balancePercent <= 150 ? 'risky' : 'deficient';
}

export const isAtLeast = (rating: Rating, threshold: Rating): boolean =>
  RATINGS.indexOf(rating) >= RATINGS.indexOf(threshold);
