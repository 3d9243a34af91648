/** Running sides, and where lines join. */
export const THROATS = {
  'throats.give-running-side': { en: 'Give right or left', cs: 'Zadejte right nebo left' },
  'throats.side-changes-at-halt': {
    en: 'the running side cannot change at a halt',
    cs: 'strana provozu se na zastávce nemůže měnit',
  },
  'throats.joins-nothing': {
    en: 'line {line} joins no other line at {point}',
    cs: 'trať {line} se v bodě {point} nenapojuje na žádnou jinou trať',
  },
  'throats.joins-nothing.cure': {
    en: 'Give it on the row of the branch, at the point where it joins',
    cs: 'Zadejte údaj v řádku odbočné trati, v bodě, kde se napojuje',
  },
  'throats.all-have-hands': {
    en: 'every line at {point} has a hand, so none is the line that the others join',
    cs: 'všechny trati v bodě {point} mají vyplněn sloupec hand, takže žádná není tou, na kterou se ostatní napojují',
  },
  'throats.all-have-hands.cure': {
    en: 'Leave it blank for the main line',
    cs: 'U hlavní trati nechte buňku prázdnou',
  },
  'throats.line-at': { en: '{line} at {point}', cs: '{line} v dopravně {point}' },
  'throats.assumed.hand': {
    en: 'The hand on which a line joins is guessed, and decides which moves cross: {lines}. The column hand in {table} settles it.',
    cs: 'Je odhadnuto, zda se trať napojuje zleva, nebo zprava, a na tom závisí, které jízdní cesty se kříží: {lines}. Určí to sloupec hand v {table}.',
  },
  'throats.assumed.side': {
    en: 'The end of the station at which a line lies is guessed: {lines}. The column side in {table} settles it.',
    cs: 'Je odhadnuto, do kterého zhlaví trať ústí: {lines}. Určí to sloupec side v {table}.',
  },
  'throats.assumed.main-line': {
    en: 'Where lines count their kilometres in opposite directions, left and right are taken looking up this one: {lines}.',
    cs: 'Kde mají trati opačný směr staničení, určuje se levá a pravá strana ve směru staničení této trati: {lines}.',
  },
} as const;
