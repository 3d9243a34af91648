export const CAPACITY = {
  'capacity.opening.spare': { en: 'Capacity to spare in {window}.', cs: 'Období {window}: trať je slabě obsazená.' },
  'capacity.opening.well-used': { en: 'Well used in {window}.', cs: 'Období {window}: trať je dostatečně obsazená.' },
  'capacity.opening.overloaded': { en: 'Overloaded in {window}.', cs: 'Období {window}: trať je přetížená.' },
  'capacity.limiting-section': {
    en: 'The limiting section is {section}: {trains, plural, one{# train} other{# trains}} against a practical capacity of {practical}, occupancy {occupancy, number, ::.00}.',
    cs: 'Omezující úsek je {section}: {trains, plural, one{# vlak} few{# vlaky} other{# vlaků}} při praktické propustnosti {practical}, stupeň obsazení {occupancy, number, ::.00}.',
  },
  'capacity.overloaded-sections': {
    en: 'Above the practical capacity or an occupancy of {most}: {sections}.',
    cs: 'Nad praktickou propustností nebo stupněm obsazení {most}: {sections}.',
  },
  'capacity.overfull-period': {
    en: 'A train each way over {section} needs {needed} min, but has {available}.',
    cs: 'Pár vlaků v úseku {section} potřebuje {needed} min, k dispozici má {available}.',
  },
  'capacity.not-compressible': {
    en: '{stretch} cannot be compressed, as its planned order cannot be run.',
    cs: 'Úsek {stretch} nelze zhustit, protože plánovaný sled vlaků není proveditelný.',
  },
  'capacity.compressed-within': {
    en: 'Compressed, {stretch} takes {occupancy} % of the time, within the limit of {limit} %.',
    cs: 'Po zhuštění je úsek {stretch} obsazen {occupancy} % času, což nepřekračuje limitní hodnotu {limit} %.',
  },
  'capacity.compressed-above': {
    en: 'Compressed, {stretch} takes {occupancy} % of the time, above the limit of {limit} %.',
    cs: 'Po zhuštění je úsek {stretch} obsazen {occupancy} % času, což překračuje limitní hodnotu {limit} %.',
  },

  'capacity.assumed.headways': {
    en: 'Of {total} headways, {given} are from headways.csv; any others are from blocking times.',
    cs: 'Z {total} {total, plural, one{následného} few{následných} other{následných}} mezidobí {given, plural, few{pocházejí} other{pochází}} {given} z headways.csv, případná ostatní z dob obsazení.',
  },
  'capacity.assumed.daily': {
    en: 'The timetable runs every day, so a train after 24:00 counts at its time of day.',
    cs: 'Jízdní řád platí denně, vlak po 24:00 se proto počítá podle denní doby.',
  },
  'capacity.assumed.closure': {
    en: 'A window of up to {hours} hours is a peak, with no closure. A longer one has its share of the daily closure for the line speed.',
    cs: 'Výpočetní čas do {hours} hodin je špička, bez výluk. Delší nese poměrnou část denní doby výluk podle traťové rychlosti.',
  },
  'capacity.assumed.longest-closure': {
    en: 'A section with no line speed has the longest closure.',
    cs: 'Úsek bez zadané traťové rychlosti má nejdelší dobu výluk.',
  },
  'capacity.assumed.blocking-times': {
    en: 'Compression uses blocking times alone, not headways.csv or intervals.csv.',
    cs: 'Zhuštění vychází jen z dob obsazení, nikoli z headways.csv či intervals.csv.',
  },
  'capacity.assumed.mixed-traffic': {
    en: 'The limit of compression is that for mixed traffic: {peak} % in a peak, otherwise {daily} %.',
    cs: 'Pro zhuštění platí limitní hodnota smíšeného provozu: {peak} % ve špičce, jinak {daily} %.',
  },

  'capacity.chained-crossings': {
    en: 'Crossings within the stretch tie its trains to each other, so it compresses little. Compress from one crossing station to the next too.',
    cs: 'Křižování uvnitř úseku váží vlaky na sebe, zhuštění je proto malé. Zhustěte také úseky mezi sousedními křižovacími stanicemi.',
  },
  'capacity.order-conflicts': {
    en: '{stretch} in {window}: {trains} cannot run in their planned order without overlapping blocking times. Cure the conflicts that `knockon check` finds, or end the stretch where they meet.',
    cs: '{stretch}, období {window}: vlaky {trains} nemohou jet v plánovaném sledu, aniž by se doby obsazení překrývaly. Odstraňte konflikty, které najde `knockon check`, nebo ukončete úsek tam, kde se vlaky setkávají.',
  },
  'capacity.empty-stretch': {
    en: 'No train enters the stretch in {window}.',
    cs: 'V období {window} do úseku nevjíždí žádný vlak.',
  },
  'capacity.undisturbed': {
    en: 'Capacity is that of the undisturbed line: disruptions.csv is left out.',
    cs: 'Propustnost platí pro trať bez mimořádností: disruptions.csv se neuvažuje.',
  },
  'capacity.below-table': {
    en: "The buffer table starts at a mean occupation of {minutes} min. Shorter ones take that row's buffer, which understates their capacity; the regression covers them.",
    cs: 'Tabulka záložních časů začíná průměrnou dobou obsazení {minutes} min. Kratší doby přebírají záložní čas z tohoto řádku, což propustnost podhodnocuje; regrese je pokrývá.',
  },

  'capacity.empty-windows': {
    en: 'no train enters a section in {windows}',
    cs: 'v období {windows} nevjíždí žádný vlak do žádného úseku',
  },
  'capacity.give-busy-window': { en: 'Give a window in which trains run', cs: 'Zadejte období, v němž vlaky jedou' },
  'capacity.give-window': {
    en: 'Give two times at most a day apart, such as 06:00-08:00 or day=00:00-24:00',
    cs: 'Zadejte dva časy vzdálené nejvýše den, například 06:00-08:00 nebo den=00:00-24:00',
  },
  'capacity.give-window-once': {
    en: 'Give each window once, with a name of its own',
    cs: 'Zadejte každé období jen jednou a s vlastním názvem',
  },
  'capacity.no-time-left': {
    en: '{lost} min leave nothing of a period of {period} min',
    cs: 'po odečtení {lost} min z výpočetního času {period} min nic nezbývá',
  },
  'capacity.give-time-within': {
    en: 'Give the minutes that fall within the period',
    cs: 'Zadejte jen minuty, které spadají do výpočetního času',
  },
  'capacity.give-convention': { en: 'Give a convention', cs: 'Zadejte způsob určení záložního času' },
  'capacity.give-conditions': { en: 'Give A, B or C', cs: 'Zadejte A, B nebo C' },
  'capacity.give-minutes': { en: 'Give a number of minutes from 0', cs: 'Zadejte nezáporný počet minut' },
  'capacity.give-positive-minutes': { en: 'Give a number of minutes above 0', cs: 'Zadejte kladný počet minut' },
  'capacity.give-trains': { en: 'Give a whole number from 1', cs: 'Zadejte celé číslo od 1' },
  'capacity.give-limit': {
    en: 'Give a percentage from 1 to 100, such as 75',
    cs: 'Zadejte procenta od 1 do 100, například 75',
  },
  'capacity.give-stretch-end': {
    en: 'Give the station or junction at this end of the stretch to compress',
    cs: 'Zadejte stanici nebo odbočku na tomto konci zhušťovaného úseku',
  },
  'capacity.give-joined-station': {
    en: 'Give another station that a line joins to "{from}"',
    cs: 'Zadejte jinou stanici, do které vede trať z „{from}“',
  },

  'capacity.method.regression': {
    en: 'D24, buffer by regression {conditions}; times in minutes',
    cs: 'D24, záložní čas podle regrese {conditions}; časy v minutách',
  },
  'capacity.method.table': {
    en: 'D24, buffer by table {conditions}; times in minutes',
    cs: 'D24, záložní čas podle tabulky, sloupec {conditions}; časy v minutách',
  },
  'capacity.per-train': {
    en: 'A train occupies {occupation} min and needs a buffer of {buffer} min.',
    cs: 'Na jeden vlak připadá doba obsazení {occupation} min a záložní čas {buffer} min.',
  },
  'capacity.no-train': { en: 'No train runs.', cs: 'Nejede žádný vlak.' },
  'capacity.rating.spare': { en: 'spare', cs: 'slabě obsazený' },
  'capacity.rating.well-used': { en: 'well-used', cs: 'dostatečně obsazený' },
  'capacity.rating.overloaded': { en: 'overloaded', cs: 'přetížený' },
  'capacity.limiting': { en: 'limiting', cs: 'omezující' },
  'capacity.fits': { en: 'yes', cs: 'ano' },
  'capacity.does-not-fit': { en: 'NO', cs: 'NE' },
  'capacity.column.section': { en: 'section', cs: 'úsek' },
  'capacity.column.track': { en: 'track', cs: 'kolej' },
  'capacity.column.trains': { en: 'trains', cs: 'vlaky' },
  'capacity.column.occupied': { en: 'occupied', cs: 'obsazení' },
  'capacity.column.closure': { en: 'closure', cs: 'výluky' },
  'capacity.column.maximum': { en: 'maximum', cs: 'maximální' },
  'capacity.column.practical': { en: 'practical', cs: 'praktická' },
  'capacity.column.reserve': { en: 'reserve', cs: 'záloha' },
  'capacity.column.utilisation': { en: 'utilisation', cs: 'využití' },
  'capacity.column.occupancy': { en: 'occupancy', cs: 'stupeň obs.' },
  'capacity.column.rating': { en: 'rating', cs: 'hodnocení' },
  'capacity.column.single-track': { en: 'single track', cs: 'jednokolejný úsek' },
  'capacity.column.running': { en: 'running', cs: 'jízda' },
  'capacity.column.crossing': { en: 'crossing', cs: 'křižování' },
  'capacity.column.running-back': { en: 'running back', cs: 'jízda zpět' },
  'capacity.column.period': { en: 'period', cs: 'perioda' },
  'capacity.column.attainable': { en: 'attainable', cs: 'dosažitelná' },
  'capacity.column.available': { en: 'available', cs: 'k dispozici' },
  'capacity.column.fits': { en: 'fits', cs: 'vyhovuje' },
  'capacity.column.compressed': { en: 'compressed', cs: 'po zhuštění' },
  'capacity.column.occupancy-share': { en: 'occupancy, %', cs: 'obsazení, %' },
  'capacity.column.limit': { en: 'limit, %', cs: 'limitní hodnota, %' },
} as const;
