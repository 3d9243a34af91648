export const RAILWAY = {
  'railway.km': { en: '{km, number, ::.000}', cs: '{km, number, ::.000}' },
  'railway.home-signal-beyond': {
    en: 'the home signal stands beyond "{point}" at km {km}',
    cs: 'vjezdové návěstidlo stojí až za dopravnou „{point}“, která leží v km {km}',
  },
  'railway.home-signal-beyond.cure': {
    en: 'Correct its km or direction; up means towards higher km',
    cs: 'Opravte jeho km nebo směr; up znamená ve směru rostoucího staničení',
  },
  'railway.second-signal': {
    en: '"{point}" already has its {direction} {kind} signal in row {row}',
    cs: '„{point}“ už má {kind, select, home{vjezdové} other{odjezdové}} návěstidlo pro směr {direction} na řádku {row}',
  },
  'railway.second-signal.cure': { en: 'Keep the outermost one only', cs: 'Ponechte jen to krajní' },
  'railway.signals-out-of-order': {
    en: 'the {direction} signals between "{low}" and "{high}" are out of order',
    cs: 'návěstidla pro směr {direction} mezi „{low}“ a „{high}“ nejsou ve správném pořadí',
  },
  'railway.signals-out-of-order.cure': {
    en: 'A train must meet the exit signal, the block signals and the home signal in that order',
    cs: 'Vlak musí minout nejprve odjezdové návěstidlo, pak oddílová a nakonec vjezdové',
  },
  'railway.exit-before-home': {
    en: 'the exit signal of "{point}" stands before its home signal',
    cs: 'odjezdové návěstidlo dopravny „{point}“ stojí před jejím vjezdovým',
  },
  'railway.exit-before-home.cure': { en: 'Correct its km or direction', cs: 'Opravte jeho km nebo směr' },
  'railway.no-way': {
    en: 'no line leads from "{from}" to "{to}"',
    cs: 'z bodu „{from}“ do bodu „{to}“ nevede žádná trať',
  },
  'railway.no-way.cure': {
    en: 'Join the lines by listing a station on both in {table}',
    cs: 'Propojte tratě tak, že v {table} uvedete jednu stanici na obou',
  },
  'railway.reverses': {
    en: '"{train}" would reverse at "{point}"',
    cs: 'vlak „{train}“ by v bodě „{point}“ měnil směr jízdy',
  },
  'railway.reverses.cure': {
    en: 'A train reverses only with a stop at a station or a halt. Check the order of its rows',
    cs: 'Vlak mění směr jen při pobytu ve stanici nebo na zastávce. Zkontrolujte pořadí jeho řádků',
  },
  'railway.tracks-too-short': {
    en: '"{train}" is {length} m long, but the longest track of "{point}" has {longest} m',
    cs: 'vlak „{train}“ je dlouhý {length} m, ale nejdelší kolej stanice „{point}“ má {longest} m',
  },
  'railway.tracks-too-short.cure': {
    en: 'Shorten the train, lengthen a track in {table}, or let it pass',
    cs: 'Zkraťte vlak, prodlužte kolej v {table}, nebo jej nechte projet',
  },
  'railway.planned-track-too-short': {
    en: '"{train}" is {length} m long, but track {track} of "{point}" has {trackLength} m, so it is sent to another',
    cs: 'vlak „{train}“ je dlouhý {length} m, ale kolej {track} stanice „{point}“ má {trackLength} m, a proto pojede na jinou',
  },
  'railway.planned-track-too-short.cure': { en: 'Plan a longer track', cs: 'Naplánujte delší kolej' },
  'railway.platform-too-short': {
    en: '"{train}" is {length} m long, but track {track} of "{point}" has a platform of {platformLength} m',
    cs: 'vlak „{train}“ je dlouhý {length} m, ale kolej {track} stanice „{point}“ má nástupiště dlouhé {platformLength} m',
  },
  'railway.no-platform': {
    en: '"{train}" is {length} m long, but track {track} of "{point}" has no platform',
    cs: 'vlak „{train}“ je dlouhý {length} m, ale kolej {track} stanice „{point}“ nemá nástupiště',
  },
  'railway.platform-too-short.cure': {
    en: 'Plan a track with a longer platform, or a shorter train',
    cs: 'Naplánujte kolej s delším nástupištěm, nebo kratší vlak',
  },
  'railway.not-next-station': {
    en: '"{towards}" is not the next station to "{point}"',
    cs: '„{towards}“ není sousední stanicí dopravny „{point}“',
  },
  'railway.not-next-station.cure': { en: 'Give one of {neighbours}', cs: 'Zadejte jednu z těchto: {neighbours}' },
  'railway.no-such-track': { en: '"{point}" has no track {track}', cs: '„{point}“ nemá kolej {track}' },
  'railway.no-such-track.cure': {
    en: 'Correct it, leave it blank, or add it to {table}',
    cs: 'Opravte ji, nechte buňku prázdnou, nebo kolej přidejte do {table}',
  },
  'railway.no-line-track-ahead': {
    en: 'the section ahead has no track {track}',
    cs: 'následující úsek nemá traťovou kolej {track}',
  },
  'railway.no-line-track-ahead.cure': { en: 'Give a number up to {count}', cs: 'Zadejte číslo nejvýše {count}' },
  'railway.beyond-load-table': {
    en: 'the load table of "{vehicle}" ends at {covered} ‰ and does not cover a climb of {met} ‰',
    cs: 'zátěžová tabulka vozidla „{vehicle}“ končí na {covered} ‰ a nepokrývá stoupání {met} ‰',
  },
  'railway.beyond-load-table.cure': {
    en: 'Add a row for this climb, lighten the train, or correct {table}',
    cs: 'Přidejte řádek pro toto stoupání, odlehčete vlak, nebo opravte sklon v {table}',
  },
  'railway.no-turnaround-track': {
    en: '"{point}" has no track that holds both trains of the turnaround',
    cs: 'stanice „{point}“ nemá kolej, na kterou se vejdou oba vlaky obratu',
  },
  'railway.no-turnaround-track.cure': {
    en: 'Turn them at a station with a longer track',
    cs: 'Přesuňte obrat do stanice s delší kolejí',
  },
  'railway.turnaround-tracks-differ': {
    en: '"{departing}" leaves from the track on which "{arriving}" arrives, not from track {track}',
    cs: '„{departing}“ odjíždí z koleje, na kterou přijíždí „{arriving}“, nikoli z koleje {track}',
  },
  'railway.turnaround-tracks-differ.cure': { en: 'Plan one track for both', cs: 'Naplánujte oběma stejnou kolej' },
  'railway.no-stretch': {
    en: '"{from}" and "{to}" are not two stations or junctions of one line',
    cs: '„{from}“ a „{to}“ nejsou dvě stanice či odbočky téže trati',
  },
  'railway.no-stretch.cure': {
    en: 'Name the two ends of the stretch, with a row for each line',
    cs: 'Uveďte oba konce úseku, pro každou trať na samostatném řádku',
  },
  'railway.no-such-run': { en: 'no run is named "{train}"', cs: 'žádný spoj se nejmenuje „{train}“' },
  'railway.no-such-run.cure-series': {
    en: 'Name one run of the series, such as {example}',
    cs: 'Uveďte jeden spoj taktové řady, například {example}',
  },
  'railway.no-such-run.cure': { en: 'Name a train of the timetable', cs: 'Uveďte vlak z jízdního řádu' },
  'railway.hold-off-route': {
    en: '"{train}" does not leave "{point}"',
    cs: 'vlak „{train}“ z bodu „{point}“ neodjíždí',
  },
  'railway.hold-off-route.cure': {
    en: 'Name a station or a stop before its last',
    cs: 'Uveďte stanici nebo místo zastavení před koncem jeho trasy',
  },
  'railway.no-such-track.cure-closure': { en: 'Name a track of a station', cs: 'Uveďte staniční kolej' },
  'railway.no-line-track-to-close': {
    en: 'the line has no track {track} there',
    cs: 'trať v tomto úseku nemá kolej {track}',
  },
  'railway.no-line-track-to-close.cure': {
    en: 'Give a number up to {count}, or none to close all',
    cs: 'Zadejte číslo nejvýše {count}, nebo žádné, mají-li být vyloučeny všechny',
  },
  'railway.km-outside-stretch': {
    en: 'these kilometres are not between the two stations',
    cs: 'tyto kilometry neleží mezi uvedenými stanicemi',
  },
  'railway.km-outside-stretch.cure': {
    en: 'Correct them, or leave them blank',
    cs: 'Opravte je, nebo je nechte prázdné',
  },
  'railway.idle-link': {
    en: 'no run of "{to}" leaves late enough after "{from}", so the link does nothing',
    cs: 'žádný spoj „{to}“ neodjíždí dost pozdě po „{from}“, vazba se proto neuplatní',
  },
  'railway.idle-link.cure': { en: 'Check the trains and min_s', cs: 'Zkontrolujte vlaky a min_s' },
  'railway.link-cycle': {
    en: 'the links form a cycle, in which each train waits for the one before: {names}',
    cs: 'vazby tvoří kruh, v němž každý vlak čeká na předchozí: {names}',
  },
  'railway.link-cycle.cure': { en: 'Remove one of these links', cs: 'Odstraňte jednu z těchto vazeb' },
  'railway.link-too-tight': {
    en: '"{feeder}" arrives at {arrival} and "{receiver}" leaves at {departure}, which lacks {seconds} s for the {kind}',
    cs: '„{feeder}“ přijíždí v {arrival} a „{receiver}“ odjíždí v {departure}, takže na {kind, select, turnaround{obrat} split{rozpojení} join{spojení} other{přestup}} chybí {seconds} s',
  },
  'railway.link-too-tight.cure': {
    en: 'Move one of the trains, or lower min_s',
    cs: 'Posuňte jeden z vlaků, nebo snižte min_s',
  },
  'railway.stabled': {
    en: '"{departing}" is formed by "{arriving}", so "{stabled}" and runs like it are stabled at "{point}"',
    cs: 'na vlak „{departing}“ přechází souprava od „{arriving}“, a proto se „{stabled}“ a obdobné spoje odstavují ve stanici „{point}“',
  },
  'railway.stabled.cure': {
    en: 'Give each arriving train a departure of its own',
    cs: 'Přiřaďte každému končícímu vlaku vlastní odjezd',
  },
  'railway.idle-delay-row': {
    en: 'in the network method the row delays no train: none that it fits {kind, select, entry{starts} dwell{stops on its way} other{leaves a station}} there and then, or other rows go before it',
    cs: 'v síťové metodě řádek nezpozdí žádný vlak: žádný z těch, pro které platí, v daném místě a čase {kind, select, entry{nezačíná jízdu} dwell{nemá nácestný pobyt} other{neodjíždí ze stanice}}, nebo mají přednost jiné řádky',
  },
  'railway.idle-delay-row.cure': { en: 'Correct it or remove it', cs: 'Opravte jej, nebo odstraňte' },
  'railway.run-name-taken': {
    en: '"{name}" names both a train and a run of a series',
    cs: '„{name}“ označuje vlak i spoj taktové řady',
  },
  'railway.run-name-taken.cure': { en: 'Rename one of them', cs: 'Jeden z nich přejmenujte' },
  'railway.too-many-runs': {
    en: 'the timetable expands to more than {most} trains',
    cs: 'jízdní řád má po rozvinutí více než {most} vlaků',
  },
  'railway.too-many-runs.cure': {
    en: 'Shorten the series or the window',
    cs: 'Zkraťte taktové řady nebo hodnocené období',
  },
  'railway.empty-window': {
    en: 'no train starts within the window {start}-{end}',
    cs: 'v hodnoceném období {start}–{end} nezačíná jízdu žádný vlak',
  },
  'railway.empty-window.cure': {
    en: 'Widen the window, or remove it to count every train',
    cs: 'Rozšiřte období (window), nebo je odstraňte, aby se hodnotily všechny vlaky',
  },
} as const;
