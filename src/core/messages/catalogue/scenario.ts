export const SCENARIO = {
  'scenario.assumed.categories': {
    en: "Priorities, entry delays and limits are TK-SIM's, as there is no categories.csv.",
    cs: 'Priority, vstupní zpoždění a limitní hodnoty jsou převzaty z TK-SIM, protože chybí categories.csv.',
  },
  'scenario.assumed.categories-but-delays': {
    en: "Priorities, entry delays not in delays.csv and limits are TK-SIM's, as there is no categories.csv.",
    cs: 'Priority, vstupní zpoždění neuvedená v delays.csv a limitní hodnoty jsou převzaty z TK-SIM, protože chybí categories.csv.',
  },
  'scenario.assumed.category': {
    en: 'No train has a category, so all count as {category}.',
    cs: 'Žádný vlak nemá zadán druh, všechny se proto počítají jako {category}.',
  },
  'scenario.assumed.tracks': {
    en: '{count} of {total} stations have default tracks: {length} m, with platforms, no turnout speed.',
    cs: '{count} z {total} {total, plural, one{stanice} few{stanic} other{stanic}} {count, plural, one{má} few{mají} other{má}} výchozí koleje: {length} m, s nástupišti, bez omezení rychlosti do odbočky.',
  },
  'scenario.assumed.platforms': {
    en: '{count} stations list no platform, so passenger trains may stop on any of their tracks.',
    cs: '{count, plural, one{# stanice nemá} few{# stanice nemají} other{# stanic nemá}} zadáno nástupiště, osobní vlaky tam proto smějí zastavit na kterékoli koleji.',
  },
  'scenario.assumed.signals': {
    en: 'Where no signals are given, exit signals stand at the track ends and home signals {distance} m further out.',
    cs: 'Kde nejsou zadána návěstidla, stojí odjezdová na koncích kolejí a vjezdová o {distance} m dále.',
  },
  'scenario.assumed.speed': {
    en: "Where no line speed is given, the vehicle's own is the limit.",
    cs: 'Kde není zadána traťová rychlost, platí nejvyšší rychlost vozidla.',
  },
  'scenario.assumed.level': { en: 'The track is level.', cs: 'Trať je vodorovná.' },
  'scenario.assumed.vehicle': {
    en: '{count} of {total} trains have no vehicle: they are {length} m long, and can run {margin} % faster than timetabled.',
    cs: '{count} z {total} {total, plural, one{vlaku} few{vlaků} other{vlaků}} {count, plural, one{nemá} few{nemají} other{nemá}} zadáno vozidlo: počítá se s délkou {length} m a s jízdou až o {margin} % rychlejší než podle jízdního řádu.',
  },
  'scenario.assumed.dwell': {
    en: 'Where min_dwell_s is blank, a late train cuts its stop to {seconds} s.',
    cs: 'Kde není vyplněno min_dwell_s, zkrátí zpožděný vlak pobyt na {seconds} s.',
  },
  'scenario.doubled-name': {
    en: 'the {noun} "{name}" appears twice',
    cs: '{noun, select, point{bod} line{trať} vehicle{vozidlo} category{druh vlaku} other{vlak}} „{name}“ se vyskytuje dvakrát',
  },
  'scenario.rename-or-remove-row': {
    en: 'Rename or remove one of the rows',
    cs: 'Jeden z řádků přejmenujte, nebo odstraňte',
  },
  'scenario.unknown-name': {
    en: 'the {noun} "{name}" is not known',
    cs: '{noun, select, point{neznámý bod} line{neznámá trať} vehicle{neznámé vozidlo} category{neznámý druh vlaku} other{neznámý vlak}} „{name}“',
  },
  'scenario.unknown-name.cure': {
    en: 'Correct it, or add it to {table}',
    cs: 'Opravte název, nebo jej přidejte do {table}',
  },
  'scenario.time-goes-back': {
    en: '{time} is earlier than the time before it, {previous}',
    cs: 'čas {time} je dřívější než předchozí čas {previous}',
  },
  'scenario.time-goes-back.cure': {
    en: 'Correct one of the two, and list the rows in running order',
    cs: 'Opravte jeden z nich a uveďte řádky v pořadí jízdy',
  },
  'scenario.time-leaps': {
    en: '{time} is more than a day after the time before it, {previous}',
    cs: 'čas {time} je o více než den pozdější než předchozí čas {previous}',
  },
  'scenario.time-leaps.cure': { en: 'Correct the hour', cs: 'Opravte hodinu' },
  'scenario.pass-with-dwell': {
    en: 'the train does not stop, yet arrival and departure differ',
    cs: 'vlak nezastavuje, a přesto se příjezd a odjezd liší',
  },
  'scenario.pass-with-dwell.cure': {
    en: 'Write yes, or remove the arrival',
    cs: 'Napište ano, nebo odstraňte příjezd',
  },
  'scenario.no-first-time': {
    en: '"{train}" has no time at its first point',
    cs: 'vlak „{train}“ nemá čas ve výchozím bodě',
  },
  'scenario.no-first-time.cure': { en: 'Give its departure', cs: 'Zadejte jeho odjezd' },
  'scenario.no-last-time': {
    en: '"{train}" has no time at its last point',
    cs: 'vlak „{train}“ nemá čas v cílovém bodě',
  },
  'scenario.no-last-time.cure': { en: 'Give its arrival', cs: 'Zadejte jeho příjezd' },
  'scenario.doubled-call': {
    en: '"{train}" has two rows running at "{point}"',
    cs: 'vlak „{train}“ má v bodě „{point}“ dva řádky za sebou',
  },
  'scenario.doubled-call.cure': {
    en: 'Put the arrival and the departure in one row',
    cs: 'Uveďte příjezd i odjezd na jednom řádku',
  },
  'scenario.train-ends-at-halt': {
    en: '"{train}" starts or ends at the halt "{point}" without a stop',
    cs: 'vlak „{train}“ začíná nebo končí na zastávce „{point}“, aniž tam zastaví',
  },
  'scenario.train-ends-at-halt.cure': {
    en: 'Let it stop there, or lead it on to a station',
    cs: 'Nechte jej tam zastavit, nebo jej veďte až do stanice',
  },
  'scenario.single-call': { en: '"{train}" has only one row', cs: 'vlak „{train}“ má jen jeden řádek' },
  'scenario.single-call.cure': {
    en: 'Give at least its first and last point, or correct its name',
    cs: 'Zadejte alespoň jeho výchozí a cílový bod, nebo opravte jeho označení',
  },
  'scenario.disruption-columns': { en: 'This kind of row needs {needs}', cs: 'Řádek tohoto druhu vyžaduje {needs}' },
  'scenario.disruption-columns-and-optional': {
    en: 'This kind of row needs {needs}, and may have {allows}',
    cs: 'Řádek tohoto druhu vyžaduje {needs} a může mít {allows}',
  },
  'scenario.meaningless-cell': { en: 'the cell has no meaning here', cs: 'buňka zde nemá význam' },
  'scenario.instant-disruption': {
    en: 'the disruption ends as it starts',
    cs: 'mimořádnost končí ve chvíli, kdy začíná',
  },
  'scenario.instant-disruption.cure': { en: 'Give a later end', cs: 'Zadejte pozdější konec' },
  'scenario.not-a-line-track': { en: '"{track}" is no line track', cs: '„{track}“ není traťová kolej' },
  'scenario.not-a-line-track.cure': {
    en: 'Give its number from 1, or nothing to close all',
    cs: 'Zadejte její číslo počínaje 1, nebo nic, mají-li být vyloučeny všechny',
  },
  'scenario.two-forces': {
    en: '"{vehicle}" has two forces at this speed',
    cs: 'vozidlo „{vehicle}“ má při této rychlosti dvě tažné síly',
  },
  'scenario.remove-row': { en: 'Remove one of the rows', cs: 'Odstraňte jeden z řádků' },
  'scenario.no-acceleration': {
    en: 'nothing says how "{vehicle}" accelerates',
    cs: 'nic neurčuje, jak se vozidlo „{vehicle}“ rozjíždí',
  },
  'scenario.no-acceleration.cure': {
    en: 'Give max_accel_ms2 for constant acceleration, or mass_t with power_kw and max_force_kn',
    cs: 'Zadejte max_accel_ms2 pro stálé zrychlení, nebo mass_t spolu s power_kw a max_force_kn',
  },
  'scenario.power-alone': {
    en: 'power alone would give an endless force at the start',
    cs: 'samotný výkon by při rozjezdu dával nekonečnou tažnou sílu',
  },
  'scenario.power-alone.cure': {
    en: 'Give max_force_kn or max_accel_ms2',
    cs: 'Zadejte max_force_kn nebo max_accel_ms2',
  },
  'scenario.no-mass': {
    en: '"{vehicle}" has a force or power but no mass',
    cs: 'vozidlo „{vehicle}“ má tažnou sílu nebo výkon, ale nemá hmotnost',
  },
  'scenario.no-mass.cure': { en: 'Give the mass of the whole train', cs: 'Zadejte hmotnost celého vlaku' },
  'scenario.doubled-row': { en: '{key} is also in row {row}', cs: '{key} je také na řádku {row}' },
  'scenario.link-at-halt': {
    en: '"{point}" is a halt, where trains cannot split or join',
    cs: '„{point}“ je zastávka, kde nelze vlaky dělit ani spojovat',
  },
  'scenario.link-at-halt.cure': {
    en: 'Name a station, or make this point one',
    cs: 'Uveďte stanici, nebo tento bod změňte na stanici',
  },
  'scenario.turnaround-point.cure': {
    en: 'Name the station where one train ends and the other starts',
    cs: 'Uveďte stanici, kde jeden vlak končí a druhý začíná',
  },
  'scenario.connection-point.cure': {
    en: 'Name a point where both trains stop',
    cs: 'Uveďte bod, kde oba vlaky zastavují',
  },
  'scenario.link-without-arrival': {
    en: '"{train}" does not {kind, select, connection{arrive} other{end}} with a stop at "{point}"',
    cs: 'vlak „{train}“ v bodě „{point}“ {kind, select, connection{nemá příjezd se zastavením} other{nekončí jízdu zastavením}}',
  },
  'scenario.link-without-departure': {
    en: '"{train}" does not {kind, select, connection{depart} other{start}} from a stop at "{point}"',
    cs: 'vlak „{train}“ v bodě „{point}“ {kind, select, connection{nemá odjezd po zastavení} other{nezačíná jízdu rozjezdem}}',
  },
  'scenario.train-disagrees': {
    en: '"{train}" is "{here}" here, but "{there}" in {place}',
    cs: 'vlak „{train}“ má zde „{here}“, ale jinde „{there}“ ({place})',
  },
  'scenario.train-disagrees.cure': {
    en: 'A train has one {column}: make the two agree',
    cs: 'Vlak má {column, select, category{jediný druh} other{jediné vozidlo}}: sjednoťte oba údaje',
  },
  'scenario.until-without-interval': {
    en: 'until is given, but no interval',
    cs: 'je zadáno until, ale chybí interval',
  },
  'scenario.until-without-interval.cure': {
    en: 'Give every_min, or remove until',
    cs: 'Zadejte every_min, nebo odstraňte until',
  },
  'scenario.endless-series': { en: 'the series never ends', cs: 'taktová řada nikdy nekončí' },
  'scenario.endless-series.cure': {
    en: 'Give its last departure, or period_min in {settings}',
    cs: 'Zadejte její poslední odjezd, nebo period_min v {settings}',
  },
  'scenario.series-off-period': {
    en: 'a series every {every} min does not repeat after the period of {period} min',
    cs: 'řada s taktem {every} min se po periodě {period} min neopakuje',
  },
  'scenario.series-off-period.cure': {
    en: 'Make period_min a multiple of it, or give until',
    cs: 'Zvolte period_min jako násobek taktu, nebo zadejte until',
  },
  'scenario.series-backwards': {
    en: 'a series from {start} until {until} ends before it starts',
    cs: 'taktová řada od {start} do {until} končí dříve, než začíná',
  },
  'scenario.series-too-long': {
    en: 'a series from {start} until {until} is longer than the period',
    cs: 'taktová řada od {start} do {until} je delší než perioda',
  },
  'scenario.series-end.cure': {
    en: 'Give an until within one period after the first departure, or leave it blank',
    cs: 'Zadejte until v rámci jedné periody od prvního odjezdu, nebo je nechte prázdné',
  },
  'scenario.no-category': { en: 'the train "{train}" has no category', cs: 'vlak „{train}“ nemá zadán druh' },
  'scenario.no-category.cure': {
    en: 'Add it to {table}, or give it a category here',
    cs: 'Přidejte jej do {table}, nebo mu druh zadejte zde ve sloupci category',
  },
  'scenario.unused-by-distribution': {
    en: 'the {family} distribution has no use for this',
    cs: 'rozdělení {family} tento údaj nepoužívá',
  },
  'scenario.unused-by-distribution.cure': {
    en: 'Clear the cell, or change the distribution',
    cs: 'Vymažte buňku, nebo změňte rozdělení',
  },
  'scenario.no-empirical-delays': {
    en: 'the empirical distribution has no delays',
    cs: 'empirické rozdělení nemá žádná zpoždění',
  },
  'scenario.no-empirical-delays.cure': {
    en: 'List them with spaces between, such as 1 1 2 5 12',
    cs: 'Vypište je oddělená mezerami, například 1 1 2 5 12',
  },
  'scenario.no-mean.cure': {
    en: 'Give the mean delay of the trains that are delayed',
    cs: 'Zadejte průměrné zpoždění zpožděných vlaků',
  },
  'scenario.shape-or-deviation': {
    en: 'the {family} distribution needs either a shape or an sd_min',
    cs: 'rozdělení {family} vyžaduje buď shape, nebo sd_min',
  },
  'scenario.shape-or-deviation.cure': { en: 'Fill in one of the two', cs: 'Vyplňte právě jedno z nich' },
  'scenario.shape-out-of-range': {
    en: 'the shape would be {shape}, outside {least} to {most}',
    cs: 'parametr tvaru by byl {shape}, tedy mimo rozsah {least} až {most}',
  },
  'scenario.shape-out-of-range.cure': {
    en: 'Check the value; for no spread at all, use the fixed distribution',
    cs: 'Zkontrolujte hodnotu; nemá-li být žádný rozptyl, použijte rozdělení fixed',
  },
  'scenario.running-delay-at-halt': {
    en: '"{point}" is a halt, where no section starts',
    cs: '„{point}“ je zastávka, kde nezačíná žádný úsek',
  },
  'scenario.running-delay-at-halt.cure': {
    en: 'Name the station before it, or the next point under to',
    cs: 'Uveďte stanici před ní, nebo následující bod ve sloupci to',
  },
  'scenario.time-of-day': {
    en: 'a time of day needs a start and a different end',
    cs: 'denní doba musí mít začátek a od něj odlišný konec',
  },
  'scenario.time-of-day.cure': {
    en: 'Give both, or neither for all day',
    cs: 'Zadejte obojí, nebo pro celý den ani jedno',
  },
  'scenario.doubled-delay': {
    en: 'row {row} is for the same trains, place and time',
    cs: 'řádek {row} platí pro tytéž vlaky, místo i dobu',
  },
  'scenario.tracks-at-halt': {
    en: '"{point}" is a halt, which has no tracks of its own',
    cs: '„{point}“ je zastávka, která nemá vlastní koleje',
  },
  'scenario.tracks-at-halt.cure': {
    en: 'Remove the row, or make the point a station',
    cs: 'Odstraňte řádek, nebo bod změňte na stanici',
  },
  'scenario.doubled-track': {
    en: 'track {track} of "{point}" appears twice',
    cs: 'kolej {track} stanice „{point}“ je uvedena dvakrát',
  },
  'scenario.doubled-main': {
    en: 'two tracks of "{point}" continue line track {main}',
    cs: 'dvě koleje stanice „{point}“ jsou pokračováním traťové koleje {main}',
  },
  'scenario.doubled-main.cure': {
    en: 'Keep main on one of them, or name the line of each in the column line',
    cs: 'Ponechte main jen u jedné, nebo u každé uveďte trať ve sloupci line',
  },
  'scenario.interval-at-halt': {
    en: '"{point}" is a halt, which has no intervals',
    cs: '„{point}“ je zastávka, která nemá provozní intervaly',
  },
  'scenario.interval-at-halt.cure': { en: 'Name a station or junction', cs: 'Uveďte stanici nebo odbočku' },
  'scenario.doubled-interval': {
    en: '"{point}" has two {kind} intervals',
    cs: '„{point}“ má dva provozní intervaly druhu {kind}',
  },
  'scenario.doubled-interval.cure': {
    en: 'Remove one, or say in the column towards which side each is for',
    cs: 'Jeden odstraňte, nebo ve sloupci towards uveďte, pro kterou stranu který platí',
  },
  'scenario.ambiguous-km': {
    en: 'the line "{line}" has km {km} twice, as its kilometres restart',
    cs: 'trať „{line}“ má km {km} dvakrát, protože její staničení začíná znovu',
  },
  'scenario.ambiguous-km.cure': {
    en: 'Give each part of the line its own name',
    cs: 'Dejte každé části trati vlastní název',
  },
  'scenario.km-range': { en: '{from} to {to}', cs: '{from} do {to}' },
  'scenario.km-off-line': { en: 'km {km} is not on the line "{line}"', cs: 'km {km} neleží na trati „{line}“' },
  'scenario.km-off-line.cure': { en: 'Give a km from {ranges}', cs: 'Zadejte km od {ranges}' },
  'scenario.signal-of-no-station': {
    en: '"{point}" is no station or junction of the line "{line}"',
    cs: '„{point}“ není stanice ani odbočka trati „{line}“',
  },
  'scenario.signal-of-no-station.cure': {
    en: 'Name the station that the signal belongs to',
    cs: 'Uveďte stanici, ke které návěstidlo patří',
  },
  'scenario.gradients-overlap': {
    en: 'the gradient overlaps that of row {row}',
    cs: 'sklon se překrývá se sklonem z řádku {row}',
  },
  'scenario.gradients-overlap.cure': {
    en: 'Let one end where the other starts',
    cs: 'Ukončete jeden tam, kde druhý začíná',
  },
  'scenario.point-disagrees': {
    en: '"{point}" has another {column} in row {row}',
    cs: 'bod „{point}“ má na řádku {row} jinou hodnotu {column}',
  },
  'scenario.point-disagrees.cure': {
    en: 'Make the two agree, or leave one blank',
    cs: 'Sjednoťte oba údaje, nebo jeden nechte prázdný',
  },
  'scenario.change-at-halt.cure': {
    en: 'Give it at the station before, or make this point a station or junction',
    cs: 'Zadejte údaj u předchozí stanice, nebo tento bod změňte na stanici či odbočku',
  },
  'scenario.tracks-change-at-halt': {
    en: 'the number of tracks cannot change at a halt',
    cs: 'počet kolejí se na zastávce nemůže měnit',
  },
  'scenario.blocks-at-halt': { en: 'a halt starts no section', cs: 'na zastávce nezačíná žádný úsek' },
  'scenario.point-repeats': { en: '"{point}" repeats the row above', cs: '„{point}“ opakuje předchozí řádek' },
  'scenario.single-point': {
    en: 'the line "{line}" has only one point here',
    cs: 'trať „{line}“ zde má jen jeden bod',
  },
  'scenario.single-point.cure': {
    en: 'Add the points that it leads to, or correct the name',
    cs: 'Přidejte body, do kterých vede, nebo opravte název',
  },
  'scenario.km-out-of-order': {
    en: 'km {km} does not carry on from "{above}" at km {aboveKm}',
    cs: 'km {km} nenavazuje na bod „{above}“ v km {aboveKm}',
  },
  'scenario.km-out-of-order.cure': {
    en: 'List the points in order along the line. Where the kilometres restart, list that station twice, with each km',
    cs: 'Uveďte body v pořadí, v jakém leží na trati. Kde staničení začíná znovu, uveďte stanici dvakrát, s oběma km',
  },
  'scenario.line-ends-at-halt': {
    en: 'the line "{line}" ends at the halt "{point}"',
    cs: 'trať „{line}“ končí na zastávce „{point}“',
  },
  'scenario.line-ends-at-halt.cure': { en: 'Make it a station', cs: 'Změňte ji na stanici' },
  'scenario.doubled-halt': { en: 'the halt "{point}" is listed twice', cs: 'zastávka „{point}“ je uvedena dvakrát' },
  'scenario.doubled-halt.cure': {
    en: 'Lines meet only at stations and junctions: change its kind, or give each line its own halt',
    cs: 'Tratě se stýkají jen ve stanicích a na odbočkách: změňte její druh (kind), nebo dejte každé trati vlastní zastávku',
  },
  'scenario.load-table-with-force': {
    en: '"{vehicle}" has a force or power, from which its speed on climbs follows',
    cs: 'vozidlo „{vehicle}“ má tažnou sílu nebo výkon, z nichž jeho rychlost ve stoupání vyplývá',
  },
  'scenario.load-table-with-force.cure': {
    en: 'Remove these rows, or give it only max_accel_ms2 in {table}',
    cs: 'Odstraňte tyto řádky, nebo mu v {table} zadejte jen max_accel_ms2',
  },
  'scenario.climbs-swapped': { en: 'it is less than from_permille', cs: 'hodnota je menší než from_permille' },
  'scenario.climbs-swapped.cure': { en: 'Swap the two', cs: 'Obě hodnoty prohoďte' },
  'scenario.climbs-overlap': { en: 'the gradients overlap with row {row}', cs: 'sklony se překrývají s řádkem {row}' },
  'scenario.climbs-overlap.cure': { en: 'Correct one of the rows', cs: 'Opravte jeden z řádků' },
  'scenario.faster-on-steeper-climb': {
    en: 'it is higher than on the easier climb of row {row}',
    cs: 'rychlost je vyšší než v mírnějším stoupání z řádku {row}',
  },
  'scenario.faster-on-steeper-climb.cure': { en: 'Check both speeds', cs: 'Zkontrolujte obě rychlosti' },
  'scenario.train-meets-climb': {
    en: '{problem}: "{train}" meets it at km {km} of line {line}',
    cs: '{problem}: vlak „{train}“ na ně vjíždí v km {km} trati {line}',
  },
  'scenario.wide.doubled-label': {
    en: 'there are two rows for the {label}',
    cs: 'pro {label, select, category{druh vlaku} other{vozidlo}} jsou zde dva řádky',
  },
  'scenario.wide.doubled-label.cure': { en: 'Remove one', cs: 'Jeden odstraňte' },
  'scenario.wide.idle-row': {
    en: 'the row "{name}" names no point and holds no time, and is ignored',
    cs: 'řádek „{name}“ neuvádí žádný bod ani čas, a proto se nepoužije',
  },
  'scenario.wide.idle-unnamed-row': {
    en: 'the row names no point and holds no time, and is ignored',
    cs: 'řádek neuvádí žádný bod ani čas, a proto se nepoužije',
  },
  'scenario.wide.idle-row.cure': {
    en: 'Besides the stations, the rows train, category and vehicle count',
    cs: 'Kromě stanic platí jen řádky vlak, druh a vozidlo',
  },
  'scenario.wide.shared-name': { en: '"{name}" is the name of {points}', cs: '„{name}“ je název bodů {points}' },
  'scenario.wide.shared-name.cure': { en: 'Write the code', cs: 'Napište kód bodu' },
  'scenario.wide.too-many-rows': { en: '"{point}" has too many rows', cs: 'bod „{point}“ má příliš mnoho řádků' },
  'scenario.wide.too-many-rows.cure': {
    en: 'Name the station, or remove the row',
    cs: 'Uveďte stanici, nebo řádek odstraňte',
  },
  'scenario.wide.no-station': { en: 'the row names no station', cs: 'řádek neuvádí stanici' },
  'scenario.wide.too-many-calls': {
    en: 'there are more than {most} calls',
    cs: 'jízdní řád má více než {most} pobytů a průjezdů',
  },
  'scenario.wide.too-many-cells': { en: 'there are more than {most} cells', cs: 'tabulka má více než {most} buněk' },
  'scenario.wide.too-large.cure': { en: 'Split the study', cs: 'Rozdělte studii na části' },
  'scenario.wide.no-train': { en: 'the column has no train', cs: 'sloupec nemá uveden vlak' },
  'scenario.wide.no-train.cure': {
    en: 'Name it in the row "train", or clear it',
    cs: 'Uveďte jej v řádku „vlak“, nebo sloupec vymažte',
  },
  'scenario.wide.no-times': { en: '"{train}" has no times', cs: 'vlak „{train}“ nemá žádné časy' },
  'scenario.wide.no-times.cure': { en: 'Fill them in, or remove the column', cs: 'Vyplňte je, nebo sloupec odstraňte' },
  'scenario.wide.doubled-train': {
    en: '"{train}" is also in cell {cell}',
    cs: 'vlak „{train}“ je také v buňce {cell}',
  },
  'scenario.wide.doubled-train.cure': { en: 'Give each train one column', cs: 'Dejte každému vlaku jediný sloupec' },
  'scenario.wide.trains-run-up': {
    en: 'by their times, these trains run up the page: {trains}',
    cs: 'podle časů se tyto vlaky čtou zdola nahoru: {trains}',
  },
  'scenario.wide.trains-run-up.cure': {
    en: 'If one of them should run down it, correct its times',
    cs: 'Má-li se některý z nich číst shora dolů, opravte jeho časy',
  },
} as const;
