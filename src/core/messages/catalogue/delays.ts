export const DELAYS = {
  'left-out.filtered': { en: 'not chosen by --where', cs: 'nevybráno podle --where' },
  'left-out.cancelled': { en: 'cancelled', cs: 'odřeknuto' },
  'left-out.missing': { en: 'no delay or time recorded', cs: 'chybí zpoždění nebo čas' },
  'left-out.no-category': { en: 'no category', cs: 'chybí druh vlaku' },
  'left-out.too-late': { en: 'later than --ignore-above', cs: 'zpoždění nad --ignore-above' },
} as const;
