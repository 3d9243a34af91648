/** The keywords of scenarios and results, which reach `t` as variables. */
export const KEYWORDS: Record<string, string> = {
  // Ratings of a balance
  premium: 'prémiová',
  optimal: 'optimální',
  risky: 'riziková',
  deficient: 'chybná',
  // Methods and dispatch rules
  network: 'síťová',
  section: 'separátní',
  weighted: 'podle priorit',
  'first-come': 'podle příjezdu',
  timetable: 'podle jízdního řádu',
  // Kinds of primary delay
  entry: 'vstupní',
  dwell: 'při pobytu',
  running: 'za jízdy',
  // Distributions
  exponential: 'exponenciální',
  'log-normal': 'logaritmicko-normální',
  weibull: 'Weibullovo',
  gamma: 'gama',
  fixed: 'pevné',
  empirical: 'empirické',
  // Kinds of link
  turnaround: 'obrat',
  connection: 'přípoj',
};
