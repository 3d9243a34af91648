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
} as const;
