/** What the terminal, the pages and the workbooks share. */
export const REPORT = {
  // Ratings of a balance
  'keyword.premium': { en: 'premium', cs: 'prémiová' },
  'keyword.optimal': { en: 'optimal', cs: 'optimální' },
  'keyword.risky': { en: 'risky', cs: 'riziková' },
  'keyword.deficient': { en: 'deficient', cs: 'chybná' },
  // Methods and dispatch rules
  'keyword.network': { en: 'network', cs: 'síťová' },
  'keyword.section': { en: 'section', cs: 'separátní' },
  'keyword.weighted': { en: 'weighted', cs: 'podle priorit' },
  'keyword.first-come': { en: 'first-come', cs: 'podle příjezdu' },
  'keyword.timetable': { en: 'timetable', cs: 'podle jízdního řádu' },
  // Kinds of primary delay
  'keyword.entry': { en: 'entry', cs: 'vstupní' },
  'keyword.dwell': { en: 'dwell', cs: 'při pobytu' },
  'keyword.running': { en: 'running', cs: 'za jízdy' },
  // Distributions
  'keyword.exponential': { en: 'exponential', cs: 'exponenciální' },
  'keyword.log-normal': { en: 'log-normal', cs: 'logaritmicko-normální' },
  'keyword.weibull': { en: 'weibull', cs: 'Weibullovo' },
  'keyword.gamma': { en: 'gamma', cs: 'gama' },
  'keyword.fixed': { en: 'fixed', cs: 'pevné' },
  'keyword.empirical': { en: 'empirical', cs: 'empirické' },
  // Kinds of cause
  'keyword.conflict': { en: 'conflict', cs: 'konflikt' },
  'keyword.turnaround': { en: 'turnaround', cs: 'obrat' },
  'keyword.connection': { en: 'connection', cs: 'přípoj' },

  'heading.assumed': { en: 'Assumed', cs: 'Předpoklady' },
  'heading.assumptions': { en: 'Assumptions', cs: 'Předpoklady' },
  'heading.warnings': { en: 'Warnings', cs: 'Upozornění' },
  'heading.left-out': { en: 'Left out', cs: 'Vynecháno' },
  'report.with-interval': { en: '{mean} ({low} to {high})', cs: '{mean} ({low} až {high})' },
  'report.more-in': { en: '… and {count} more, in {file}', cs: '… a další ({count}), viz {file}' },
} as const;
