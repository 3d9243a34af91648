import jStat from 'jstat';

/**
 * The two-sided p-value of Student's t, by Wallace's (1959) normal approximation. For t = 3.659 at 29 degrees of
 * freedom, the tables have 0.001.
 */
export function pValueOf(t: number, degrees: number): number {
  if (!Number.isFinite(t)) return Number.isNaN(t) ? 1 : 0;
  const z = ((8 * degrees + 1) / (8 * degrees + 3)) * Math.sqrt(degrees * Math.log1p(t ** 2 / degrees));
  return 2 * jStat.normal.cdf(-z, 0, 1);
}

/** Holm's method: the tests that pass, with at most the chance `risk` of any false one, however they are correlated. */
export function passing<Test extends { p: number }>(tests: Test[], risk: number): Test[] {
  const sorted = [...tests].sort((a, b) => a.p - b.p);
  const failure = sorted.findIndex(({ p }, rank) => p > risk / (sorted.length - rank));
  return failure < 0 ? sorted : sorted.slice(0, failure);
}
