/** Trains that split and join. */
export const COUPLING = {
  'coupling.lengths-differ': {
    en: 'the lengths do not add up at "{point}": {brought} m arrive as {arriving}, and {taken} m leave as {departing}',
    cs: 've stanici „{point}“ nesouhlasí délky: přijíždí {brought} m ({arriving}) a odjíždí {taken} m ({departing})',
  },
  'coupling.lengths-differ.cure': {
    en: 'Give each portion a row, or correct the lengths in {table}',
    cs: 'Uveďte řádek pro každou část vlaku, nebo opravte délky v {table}',
  },
  'coupling.track-too-short': {
    en: 'track {track} at "{point}" has {room} m, but the vehicles of {trains} need {length} m there',
    cs: 'kolej {track} ve stanici „{point}“ má {room} m, ale soupravy ({trains}) na ní potřebují {length} m',
  },
  'coupling.track-too-short.cure': {
    en: 'Plan a longer track, or correct its length in {table}',
    cs: 'Naplánujte delší kolej, nebo opravte její délku v {table}',
  },
  'coupling.tracks-differ': {
    en: 'at "{point}", "{train}" stands on one track with "{other}", not on track {track}',
    cs: 've stanici „{point}“ stojí „{train}“ na téže koleji jako „{other}“, nikoli na koleji {track}',
  },
  'coupling.shunted': {
    en: 'In some replications the portions of {trains} were put together in a siding, as waiting on a station track could have locked the line. The sidings and the shunting are not simulated, so these delays may be too low.',
    cs: 'V některých replikacích se části vlaků ({trains}) sestavovaly na odstavné koleji, protože čekání na dopravní koleji by mohlo zablokovat trať. Odstavné koleje ani posun se nesimulují, zpoždění proto mohou být podhodnocena.',
  },
} as const;
