/** The commands' help. */
export const HELP = {
  'help.knockon': {
    en: 'Railway timetable stability: knock-on delays against their limits',
    cs: 'Stabilita železničního jízdního řádu: následná zpoždění proti limitním hodnotám',
  },
  'help.help': { en: 'display help for command', cs: 'zobrazit nápovědu k příkazu' },
  'help.version': { en: 'output the version number', cs: 'vypsat číslo verze' },
  'help.lang': { en: 'the language of the report and of all messages', cs: 'jazyk zprávy a všech hlášení' },
  'help.title.usage': { en: 'Usage:', cs: 'Použití:' },
  'help.title.arguments': { en: 'Arguments:', cs: 'Argumenty:' },
  'help.title.options': { en: 'Options:', cs: 'Volby:' },
  'help.title.commands': { en: 'Commands:', cs: 'Příkazy:' },
  'help.choices': { en: '{text} (choices: {choices})', cs: '{text} (možnosti: {choices})' },
  'help.choices-and-default': {
    en: '{text} (choices: {choices}, default: {usual})',
    cs: '{text} (možnosti: {choices}, výchozí: {usual})',
  },
  'help.scenario': {
    en: 'a folder, an .xlsx workbook, or a bundled example such as plzen-domazlice',
    cs: 'složka, sešit .xlsx nebo přibalený příklad, například plzen-domazlice',
  },

  'help.output.csv': {
    en: 'excel: semicolons and decimal commas, for a Czech or German Excel',
    cs: 'excel: středníky a desetinné čárky, pro český nebo německý Excel',
  },
  'help.output.xlsx': { en: 'also write the tables as {file}', cs: 'zapsat tabulky také do sešitu {file}' },
  'help.output.xlsx-by-default': {
    en: 'also write the tables as {file} (default)',
    cs: 'zapsat tabulky také do sešitu {file} (výchozí)',
  },
  'help.output.no-xlsx': { en: 'write no workbook', cs: 'nezapisovat sešit' },
  'help.output.out': {
    en: 'folder for the results (default: results/<scenario>)',
    cs: 'složka pro výsledky (výchozí: results/<scénář>)',
  },
  'help.output.json': { en: 'print the result as JSON, and nothing else', cs: 'vypsat jen výsledek ve formátu JSON' },

  'help.observations.delay-column': {
    en: 'the column of delays (default: delay_min)',
    cs: 'sloupec se zpožděním (výchozí: delay_min)',
  },
  'help.observations.unit': {
    en: "its unit, min or s (default: from the end of the column's name)",
    cs: 'jeho jednotka, min nebo s (výchozí: podle konce názvu sloupce)',
  },
  'help.observations.planned': {
    en: 'instead of delays: the column of planned times, with or without dates',
    cs: 'místo zpoždění: sloupec plánovaných časů, s datem nebo bez něj',
  },
  'help.observations.actual': { en: 'and that of actual times', cs: 'a sloupec skutečných časů' },
  'help.observations.category-column': {
    en: 'the column of categories (default: category, if there is one)',
    cs: 'sloupec s druhem vlaku (výchozí: category, pokud existuje)',
  },
  'help.observations.where': {
    en: 'keep rows with COLUMN=VALUE or COLUMN!=VALUE; repeatable',
    cs: 'ponechat řádky se SLOUPEC=HODNOTA nebo SLOUPEC!=HODNOTA; lze opakovat',
  },
  'help.observations.cancelled': {
    en: 'what marks a cancelled train, such as status=C; repeatable',
    cs: 'co značí odřeknutý vlak, například status=C; lze opakovat',
  },
  'help.observations.ignore-above': { en: 'leave out longer delays', cs: 'vynechat delší zpoždění' },
  'help.observations.resolution': {
    en: 'the step of the records, 0 for exact (default: from the values)',
    cs: 'krok záznamů, 0 pro přesné (výchozí: podle hodnot)',
  },

  'help.pages.svg': {
    en: "also write the page's pictures as SVG files",
    cs: 'zapsat obrázky stránky také jako soubory SVG',
  },
  'help.pages.no-report': { en: 'write no page', cs: 'nezapisovat stránku' },

  'help.simulation.method': {
    en: 'simulate the whole network, or each section alone',
    cs: 'simulovat celou síť, nebo každý úsek samostatně',
  },
  'help.simulation.replications': {
    en: 'how many times to run the timetable (default: 500)',
    cs: 'kolikrát jízdní řád simulovat (výchozí: 500)',
  },
  'help.simulation.seed': {
    en: 'any whole number; the same seed gives the same result (default: 1)',
    cs: 'libovolné celé číslo; stejná násada dává stejný výsledek (výchozí: 1)',
  },
  'help.simulation.workers': {
    en: 'threads (default: all cores, for a run long enough to gain)',
    cs: 'počet vláken (výchozí: všechna jádra, pokud se to u tak dlouhého výpočtu vyplatí)',
  },
  'help.simulation.redis': {
    en: 'have the workers at this Redis server do the work (with no URL: {variable})',
    cs: 'svěřit výpočet uzlům připojeným k tomuto serveru Redis (bez URL: {variable})',
  },
  'help.simulation.resume': {
    en: 'carry on from the work that an interrupted run saved',
    cs: 'navázat na práci, kterou uložil přerušený výpočet',
  },
  'help.simulation.restart': {
    en: 'discard that work, and start from the beginning',
    cs: 'tuto práci zahodit a začít od začátku',
  },
  'help.simulation.no-random': { en: 'draw no delays', cs: 'nelosovat zpoždění' },
  'help.simulation.delay': {
    en: "fix a train's entry delay; repeatable",
    cs: 'pevně zadat vstupní zpoždění vlaku; lze opakovat',
  },
  'help.simulation.dispatch': { en: 'who goes first', cs: 'kdo má přednost' },
  'help.simulation.set': {
    en: 'override a parameter, such as delay_scale=1.5 or Os.priority=2; repeatable',
    cs: 'změnit parametr, například delay_scale=1.5 nebo Os.priority=2; lze opakovat',
  },

  'help.calibrate': {
    en: 'learn delays from recorded running, or tune entry delays to figures at the last points',
    cs: 'odvodit zpoždění ze záznamů provozu, nebo naladit vstupní zpoždění podle údajů v cíli',
  },
  'help.calibrate.observed': {
    en: "table of records: a row for each day, train and point, or for each train's last point",
    cs: 'tabulka záznamů: řádek pro každý den, vlak a bod, nebo pro cíl každého vlaku',
  },
  'help.calibrate.target': {
    en: "a category's punctuality and mean delay, such as Os=88/1.9; repeatable",
    cs: 'přesnost a průměrné zpoždění druhu vlaku, například Os=88/1.9; lze opakovat',
  },
  'help.calibrate.rounding': {
    en: 'how delays were rounded when recorded: nearest (default), down or up',
    cs: 'jak byla zpoždění při záznamu zaokrouhlena: nearest (výchozí), down nebo up',
  },
  'help.calibrate.replications': { en: 'of each trial (default: 500)', cs: 'počet v každém pokusu (výchozí: 500)' },

  'help.capacity': {
    en: 'work out D24 capacity, single-track periods and UIC 406 compression',
    cs: 'vypočítat propustnost podle D24, periody jednokolejných úseků a zhuštění podle UIC 406',
  },
  'help.capacity.window': {
    en: "such as 06:00-08:00 or day=00:00-24:00; repeatable (default: the scenario's)",
    cs: 'například 06:00-08:00 nebo den=00:00-24:00; lze opakovat (výchozí: podle scénáře)',
  },
  'help.capacity.convention': {
    en: 'how the buffer is found: regression (default) or table',
    cs: 'jak se určí záložní čas: regression (výchozí) nebo table',
  },
  'help.capacity.conditions': {
    en: 'which regression or column: A, B (default) or C',
    cs: 'která regrese nebo sloupec: A, B (výchozí) nebo C',
  },
  'help.capacity.closure': {
    en: 'maintenance in the period (default: by line speed; 0 without a scenario)',
    cs: 'výluky ve výpočetním čase (výchozí: podle traťové rychlosti; bez scénáře 0)',
  },
  'help.capacity.fixed': {
    en: 'regular moves that are not among the trains (default: 0)',
    cs: 'stálé manipulace, které nejsou mezi vlaky (výchozí: 0)',
  },
  'help.capacity.from': {
    en: 'one end of a stretch to compress by UIC 406',
    cs: 'jeden konec úseku pro zhuštění podle UIC 406',
  },
  'help.capacity.to': { en: 'its other end', cs: 'jeho druhý konec' },
  'help.capacity.limit': {
    en: 'its highest acceptable occupancy (default: 75 in a peak, otherwise 60)',
    cs: 'jeho nejvyšší přípustné obsazení (výchozí: ve špičce 75, jinak 60)',
  },
  'help.capacity.period': { en: 'instead of a scenario: the length of the period', cs: 'místo scénáře: výpočetní čas' },
  'help.capacity.trains': { en: 'with --period: the trains in it', cs: 's --period: počet vlaků v něm' },
  'help.capacity.occupation': {
    en: 'with --period: the sum of their headways',
    cs: 's --period: součet jejich následných mezidobí',
  },

  'help.check': {
    en: 'find faults in the data, impossible running times and planned conflicts',
    cs: 'najít chyby v datech, neproveditelné jízdní doby a plánované konflikty',
  },
  'help.check.tolerance': {
    en: 'time that may be lacking without failing the check (default: 30)',
    cs: 'čas, který smí chybět, aniž kontrola selže (výchozí: 30)',
  },

  'help.compare': {
    en: 'run timetable variants with the same delays, and say where they clearly differ',
    cs: 'simulovat varianty jízdního řádu se stejnými zpožděními a ukázat, kde se průkazně liší',
  },
  'help.compare.base': {
    en: 'what the others are set against: {scenario}',
    cs: 's čím se ostatní porovnávají: {scenario}',
  },
  'help.compare.variants': { en: 'the other scenarios', cs: 'ostatní scénáře' },

  'help.fit': {
    en: 'fit delay distributions to observed delays, and write a delays.csv',
    cs: 'odhadnout rozdělení z pozorovaných zpoždění a zapsat delays.csv',
  },
  'help.fit.file': {
    en: 'CSV table of delays, or of planned and actual times',
    cs: 'tabulka CSV se zpožděními, nebo s plánovanými a skutečnými časy',
  },
  'help.fit.distribution': {
    en: 'exponential, log-normal, weibull, gamma or empirical (default: by AIC)',
    cs: 'exponential, log-normal, weibull, gamma nebo empirical (výchozí: podle AIC)',
  },
  'help.fit.kind': {
    en: 'what the rows of delays.csv are for: entry (default), dwell or running',
    cs: 'pro jaká zpoždění řádky delays.csv platí: entry (výchozí), dwell nebo running',
  },

  'help.headways': {
    en: "compute each section's headway table from blocking times",
    cs: 'vypočítat z dob obsazení tabulku následných mezidobí každého úseku',
  },

  'help.import.out': {
    en: "folder for the scenario (default: the source's name with -scenario)",
    cs: 'složka pro scénář (výchozí: název zdroje s koncovkou -scenario)',
  },
  'help.import.force': {
    en: 'replace the files of a scenario that is already there',
    cs: 'nahradit soubory scénáře, který ve složce už je',
  },
  'help.gtfs': {
    en: "make a scenario from one day of a GTFS feed's rail trips",
    cs: 'vytvořit scénář z vlakových spojů jednoho dne v datech GTFS',
  },
  'help.gtfs.feed': { en: 'folder or zip file', cs: 'složka nebo soubor zip' },
  'help.gtfs.date': {
    en: 'the service day, such as 2026-01-15 (default: the busiest weekday)',
    cs: 'provozní den, například 2026-01-15 (výchozí: pracovní den s největším provozem)',
  },
  'help.gtfs.route': { en: 'only these routes, by id or name', cs: 'jen tyto linky, podle id nebo názvu' },
  'help.gtfs.agency': { en: 'only these agencies, by id or name', cs: 'jen tito dopravci, podle id nebo názvu' },
  'help.gtfs.corridor': {
    en: 'only the line through these stations, two or more',
    cs: 'jen trať přes tyto stanice, nejméně dvě',
  },
  'help.railml': {
    en: 'make a scenario from the timetable and infrastructure in a railML 2 file',
    cs: 'vytvořit scénář z jízdního řádu a infrastruktury v souboru railML 2',
  },
  'help.railml.file': { en: 'railML 2.0 to 2.5', cs: 'railML 2.0 až 2.5' },
  'help.railml.date': {
    en: 'the operating day, such as 2026-01-15 (default: the busiest weekday)',
    cs: 'provozní den, například 2026-01-15 (výchozí: pracovní den s největším provozem)',
  },
  'help.import': {
    en: 'make a scenario from a GTFS feed or a railML file',
    cs: 'vytvořit scénář z dat GTFS nebo ze souboru railML',
  },

  'help.indicators': {
    en: "work out a timetable's regularity, speeds, train-km and trainsets",
    cs: 'vypočítat pravidelnost, rychlosti, vlakové kilometry a potřebu souprav',
  },

  'help.init': {
    en: 'write a small, commented scenario to start from',
    cs: 'zapsat malý komentovaný scénář, ze kterého lze vyjít',
  },
  'help.init.dir': { en: 'folder for the new scenario', cs: 'složka pro nový scénář' },
  'help.init.out': { en: 'the same as dir', cs: 'totéž co dir' },

  'help.insert': {
    en: 'find the quickest path for an extra train that moves no other',
    cs: 'najít nejrychlejší trasu pro další vlak, která žádný jiný neposune',
  },
  'help.insert.from': { en: 'where the train starts (required)', cs: 'kde vlak začíná (povinné)' },
  'help.insert.to': { en: 'where it ends (required)', cs: 'kde končí (povinné)' },
  'help.insert.via': {
    en: 'a point to run over; repeat it in running order',
    cs: 'bod, přes který má jet; opakujte v pořadí jízdy',
  },
  'help.insert.vehicle': { en: 'a vehicle of the scenario (required)', cs: 'vozidlo ze scénáře (povinné)' },
  'help.insert.category': { en: 'a category of the scenario (required)', cs: 'druh vlaku ze scénáře (povinné)' },
  'help.insert.name': { en: "the train's name (default: extra)", cs: 'název vlaku (výchozí: extra)' },
  'help.insert.depart': {
    en: 'when it may leave, such as 08:00-10:00 (required)',
    cs: 'kdy smí odjet, například 08:00-10:00 (povinné)',
  },
  'help.insert.arrive-by': { en: 'the latest arrival', cs: 'nejpozdější příjezd' },
  'help.insert.stop': {
    en: 'a stop with its least dwell; repeat it for more',
    cs: 'zastavení s nejkratším pobytem; lze opakovat',
  },
  'help.insert.station-stops': {
    en: 'stop so long at every station on the way',
    cs: 'takto dlouhý pobyt v každé stanici na trase',
  },
  'help.insert.halt-stops': { en: 'stop so long at every halt', cs: 'takto dlouhý pobyt v každé zastávce' },
  'help.insert.water-every': { en: 'distance between water stops', cs: 'vzdálenost mezi zbrojeními vodou' },
  'help.insert.water-leeway': {
    en: 'how much farther the train may go (default: a tenth)',
    cs: 'o kolik dál smí vlak dojet (výchozí: o desetinu)',
  },
  'help.insert.water-minutes': { en: 'least dwell of a water stop', cs: 'nejkratší pobyt při zbrojení vodou' },
  'help.insert.water-at': {
    en: "a station with water, in place of the scenario's; repeat it",
    cs: 'stanice s vodou, místo stanic ze scénáře; lze opakovat',
  },
  'help.insert.supplement': {
    en: 'added to the shortest running times (default: 0)',
    cs: 'přirážka k nejkratším jízdním dobám (výchozí: 0)',
  },
  'help.insert.step': {
    en: 'times are multiples of this (default: 30)',
    cs: 'časy jsou násobky této hodnoty (výchozí: 30)',
  },

  'help.interval': {
    en: 'work out station and line intervals, from a scenario or from their parts',
    cs: 'vypočítat staniční a traťové provozní intervaly, ze scénáře nebo z jejich složek',
  },
  'help.interval.j1': {
    en: 'instead of a scenario: the first train clears; may be negative',
    cs: 'místo scénáře: jízda prvního vlaku k uvolnění; může být záporná',
  },
  'help.interval.r': { en: 'its route is released', cs: 'rušení jeho vlakové cesty' },
  'help.interval.p': { en: 'the second route is set', cs: 'příprava vlakové cesty pro druhý vlak' },
  'help.interval.j2': { en: 'the second train approaches', cs: 'jízda druhého vlaku' },
  'help.interval.d': { en: 'sighting (0.2) or dispatch (0.3)', cs: 'dohlednost (0.2) nebo výprava (0.3)' },
  'help.interval.distance': { en: 'instead of {flag}: the distance that is run', cs: 'místo {flag}: ujetá vzdálenost' },
  'help.interval.speed': { en: 'and the steady speed over it', cs: 'a stálá rychlost na ní' },

  'help.run': {
    en: "test a timetable's stability under random delays, and report its delay balance",
    cs: 'prověřit stabilitu jízdního řádu při náhodných zpožděních a sestavit bilanci zpoždění',
  },
  'help.run.precision': {
    en: "go on until every section's total is known to P %",
    cs: 'pokračovat, dokud není součet v každém úseku znám s přesností P %',
  },
  'help.run.max-replications': {
    en: 'where --precision gives up (default: 50000)',
    cs: 'kde to --precision vzdá (výchozí: 50000)',
  },
  'help.run.trace': {
    en: 'also write the events and occupations of replication K',
    cs: 'zapsat také události a obsazení v replikaci K',
  },
  'help.run.fail-on': {
    en: 'exit with status 1 if any balance is this bad or worse',
    cs: 'skončit s kódem 1, je-li některá bilance takto špatná nebo horší',
  },

  'help.runtime': {
    en: "set each train's minimum running times beside its timetable",
    cs: 'porovnat nejkratší jízdní doby každého vlaku s jeho jízdním řádem',
  },
  'help.runtime.train': {
    en: 'instead of a scenario: a railtoolkit rolling-stock file',
    cs: 'místo scénáře: soubor vozidel ve formátu railtoolkit',
  },
  'help.runtime.path': {
    en: 'with --train: a railtoolkit running-path file',
    cs: 's --train: soubor jízdní cesty ve formátu railtoolkit',
  },

  'help.sweep': {
    en: 'vary parameters with the same draws, and find the delay level at which a rating is reached',
    cs: 'měnit parametry při stejných vylosovaných zpožděních a najít úroveň zpoždění, při níž nastane dané hodnocení',
  },
  'help.sweep.vary': {
    en: 'FROM:TO:STEP or a list, such as delay_scale=0:2:0.5 or Os.priority=1,2,4; repeat it for a grid',
    cs: 'OD:DO:KROK nebo seznam, například delay_scale=0:2:0.5 nebo Os.priority=1,2,4; opakováním vznikne mřížka',
  },
  'help.sweep.find': {
    en: 'the rating whose delay level is sought (default: risky)',
    cs: 'hodnocení, pro které se hledá úroveň zpoždění (výchozí: risky)',
  },

  'help.worker': {
    en: 'lend this machine to the runs that are given the same --redis, until Ctrl-C',
    cs: 'propůjčit tento počítač výpočtům se stejným --redis, až do stisku Ctrl-C',
  },
  'help.worker.redis': {
    en: 'redis://HOST:PORT, or rediss:// for TLS (default: {variable})',
    cs: 'redis://HOST:PORT, nebo rediss:// pro TLS (výchozí: {variable})',
  },
  'help.worker.workers': {
    en: 'threads (default: all cores, as far as memory allows)',
    cs: 'počet vláken (výchozí: všechna jádra, pokud stačí paměť)',
  },
  'help.worker.json': {
    en: 'on stopping, print what was done as JSON, and nothing else',
    cs: 'po zastavení vypsat jen přehled vykonané práce ve formátu JSON',
  },
} as const;
