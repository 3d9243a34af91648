export const ROUTES = {
  'routes.at-halt': {
    en: '"{point}" is a halt, which has no routes',
    cs: '„{point}“ je zastávka, a ta nemá vlakové cesty',
  },
  'routes.doubled': {
    en: '"{point}" already has a route named "{route}"',
    cs: 'dopravna „{point}“ už má vlakovou cestu s názvem „{route}“',
  },
  'routes.doubled-move': {
    en: 'route "{route}" joins the same tracks as "{other}"',
    cs: 'vlaková cesta „{route}“ spojuje tytéž koleje jako „{other}“',
  },
  'routes.doubled-move.cure': {
    en: 'Keep the one that is normally set',
    cs: 'Ponechte jen základní vlakovou cestu',
  },
  'routes.unknown': {
    en: '"{point}" has no route "{route}"',
    cs: 'dopravna „{point}“ nemá vlakovou cestu „{route}“',
  },
  'routes.unknown.cure': {
    en: 'Give it a row, or take it out of this list',
    cs: 'Doplňte pro ni řádek, nebo ji z tohoto seznamu odstraňte',
  },
  'routes.which-track': {
    en: 'the track at "{point}" is not named',
    cs: 'není uvedena kolej ve stanici „{point}“',
  },
  'routes.add-track': { en: 'Correct it, or add it to {table}', cs: 'Opravte ji, nebo ji doplňte do {table}' },
  'routes.give-track': { en: 'Write one of: {names}', cs: 'Uveďte jednu z kolejí: {names}' },
  'routes.give-neighbour': {
    en: 'Write {point} for one of its own tracks, or one of: {neighbours}',
    cs: 'Pro staniční kolej uveďte {point}, jinak jednu z dopraven: {neighbours}',
  },
  'routes.which-line': {
    en: 'several lines lead from "{point}" to "{towards}"',
    cs: 'z dopravny „{point}“ vede do dopravny „{towards}“ více tratí',
  },
  'routes.no-such-line': {
    en: 'no line "{line}" leads from "{point}" to "{towards}"',
    cs: 'z dopravny „{point}“ do dopravny „{towards}“ nevede trať „{line}“',
  },
  'routes.give-line': { en: 'Write one of: {names}', cs: 'Uveďte jednu z tratí: {names}' },
  'routes.which-line-track': {
    en: 'the line from "{point}" to "{towards}" has {count, plural, one{# track} other{# tracks}}, and this names none',
    cs: 'trať z dopravny „{point}“ do dopravny „{towards}“ má {count, plural, one{# kolej} few{# koleje} many{# koleje} other{# kolejí}} a zde není uvedena žádná z nich',
  },
  'routes.no-move': {
    en: 'route "{route}" does not lead through one throat',
    cs: 'vlaková cesta „{route}“ nevede přes jedno zhlaví',
  },
  'routes.no-move.cure': {
    en: 'Write {point} in either from or to; a run through the station is two routes',
    cs: 'Uveďte {point} buď ve sloupci from, nebo to; průjezd stanicí tvoří dvě vlakové cesty',
  },
  'routes.no-move.cure-junction': {
    en: 'At the junction {point}, lead it from one neighbour to another',
    cs: 'Na odbočce {point} ji veďte od jedné sousední dopravny k jiné',
  },
  'routes.track-slower': {
    en: 'track "{track}" allows only {speed} km/h, and the lower limit holds',
    cs: 'kolej „{track}“ dovoluje jen {speed} km/h a platí nižší z obou rychlostí',
  },
  'routes.track-slower.cure': {
    en: 'To go by the routes alone, leave the speed of the track blank in {table}',
    cs: 'Mají-li platit jen rychlosti vlakových cest, nechte rychlost koleje v {table} prázdnou',
  },
  'routes.line-track': {
    en: 'line track {track} on the side of "{neighbour}"',
    cs: 'traťové koleje {track} ve směru „{neighbour}“',
  },
  'routes.station-track': { en: 'track "{track}"', cs: 'koleje „{track}“' },
  'routes.missing': {
    en: '"{train}" needs a route at "{point}" from {from} to {to}, and there is none',
    cs: 'vlak „{train}“ potřebuje v dopravně „{point}“ vlakovou cestu od {from} do {to}, ale ta neexistuje',
  },
  'routes.missing.cure': {
    en: 'Add the route to {table}, or give the train another track or line_track',
    cs: 'Doplňte vlakovou cestu do {table}, nebo vlaku určete jinou kolej ve sloupci track či line_track',
  },
  'routes.no-shared-track': {
    en: 'the linked trains {trains} need one track at "{point}", but none that suits them has routes for all',
    cs: 'navazující vlaky {trains} potřebují ve stanici „{point}“ tutéž kolej, ale žádná vhodná nemá vlakové cesty pro všechny',
  },
  'routes.assumed': {
    en: 'Routes and their conflicts are derived from the order of the tracks at {count, plural, one{# station or junction} other{# stations and junctions}} of {total}: {names}. "knockon routes" writes them out, to be corrected.',
    cs: 'Vlakové cesty a jejich vzájemné výluky jsou odvozeny z pořadí kolejí v {count, plural, one{# dopravně} few{# dopravnách} other{# dopravnách}} z {total}: {names}. Příkaz „knockon routes“ je vypíše, abyste je mohli opravit.',
  },
  'routes.no-such-point': {
    en: 'there is no station or junction "{point}"',
    cs: 'stanice ani odbočka „{point}“ neexistuje',
  },
  'routes.give-point': { en: 'Give the code of one', cs: 'Zadejte kód některé z nich' },
  'routes.replaces-table': {
    en: 'the routes would replace the route table of the scenario',
    cs: 'vypsané vlakové cesty by nahradily tabulku vlakových cest ve scénáři',
  },
  'routes.no-traffic': {
    en: 'The timetable cannot run as it is, so the routes that it uses are not marked.',
    cs: 'Jízdní řád v této podobě nelze projet, a proto nejsou vyznačeny vlakové cesty, které používá.',
  },
  'routes.given': { en: 'given', cs: 'zadané' },
  'routes.derived': { en: 'derived', cs: 'odvozené' },
  'routes.label.point': { en: 'Point', cs: 'Dopravna' },
  'routes.label.source': { en: 'Routes', cs: 'Vlakové cesty' },
  'routes.label.count': { en: 'Number', cs: 'Počet' },
  'routes.used-that-cross': {
    en: 'Routes of the timetable that cross',
    cs: 'Vlakové cesty jízdního řádu, které se kříží',
  },
  'routes.how-to-correct': {
    en: 'Correct routes.csv, keep the points that you have checked, and put it beside the other tables of the scenario. Each conflict is written once and holds both ways; routes that share a track conflict without being listed. Remove the row of a route that does not exist.',
    cs: 'Opravte routes.csv, ponechte v něm dopravny, které jste zkontrolovali, a uložte jej k ostatním tabulkám scénáře. Každá výluka je zapsána jednou a platí oboustranně; cesty se společnou kolejí se vylučují i bez zápisu. Řádek cesty, která neexistuje, odstraňte.',
  },
  'routes.page': { en: 'Station routes', cs: 'Vlakové cesty' },
  'routes.summary': {
    en: 'Stations and junctions with derived routes: {derived} of {count}. Of those, with routes of the timetable that cross: {crossed}.',
    cs: 'Dopravny s odvozenými vlakovými cestami: {derived} z {count}. Z toho s křížením cest jízdního řádu: {crossed}.',
  },
  'help.routes': {
    en: "write each station's routes and their conflicts as a routes.csv, to be corrected",
    cs: 'vypíše vlakové cesty dopraven a jejich vzájemné výluky do routes.csv, aby je šlo opravit',
  },
  'help.routes.point': { en: 'only this station or junction', cs: 'jen tato stanice nebo odbočka' },
  'schematic.title': { en: 'Stations and their routes', cs: 'Dopravny a vlakové cesty' },
  'schematic.legend': {
    en: 'Each station as the model has it, not to scale. The table compares the routes that the timetable uses; an empty cell means that the two can be set together. A ring marks a conflict where two routes meet in the picture, and a dashed line one where they do not. Derived routes are a guess from the order of the tracks: where one is wrong, correct it in routes.csv.',
    cs: 'Každá dopravna tak, jak ji má model, bez měřítka. Tabulka porovnává vlakové cesty, které jízdní řád používá; prázdné pole znamená, že je lze postavit současně. Kroužek značí výluku cest, které se na obrázku protínají, a čárkovaná čára výluku ostatních. Odvozené cesty jsou odhadem podle pořadí kolejí: je-li chybný, opravte jej v routes.csv.',
  },
  'schematic.only-busiest': {
    en: 'These are the {shown} of {count} at which most trains cross; "knockon routes --point" draws any other.',
    cs: 'Zobrazeny jsou ty, kde se kříží nejvíce vlaků ({shown} z {count}); kteroukoli jinou nakreslí „knockon routes --point“.',
  },
  'schematic.label': {
    en: '{name}: routes {source}, {count, plural, =0{no crossing} one{# crossing} other{# crossings}}',
    cs: '{name}: cesty {source}, {count, plural, =0{bez křížení} one{# křížení} few{# křížení} other{# křížení}}',
  },
  'schematic.all-routes': { en: 'All routes', cs: 'Všechny vlakové cesty' },
  'schematic.all-routes.legend': {
    en: 'The same with the routes that no train is planned over, which a late one may take.',
    cs: 'Totéž i s cestami, po nichž není plánován žádný vlak, ale zpožděný je může použít.',
  },
  'schematic.used': { en: 'Route of the timetable', cs: 'Cesta podle jízdního řádu' },
  'schematic.unused': { en: 'Other route', cs: 'Jiná cesta' },
  'schematic.platform': { en: 'Platform', cs: 'Nástupiště' },
  'schematic.crossing-given': { en: 'Conflict, as given', cs: 'Zadaná výluka cest' },
  'schematic.crossing-derived': { en: 'Taken to cross', cs: 'Předpokládané křížení' },
  'schematic.flyover': { en: 'flyover', cs: 'mimoúrovňově' },
  'schematic.sharing': { en: 'Share a track', cs: 'Společná kolej' },
  'schematic.trains': { en: 'Trains', cs: 'Vlaky' },
} as const;
