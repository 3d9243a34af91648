/** Czech for what results hold in English. language.ts explains the marks. */
export const SENTENCES: Record<string, string> = {
  // The verdict of a run
  'Stable: all {#0} balances are within their limits.':
    'Stabilní: žádná bilance nepřekračuje mezní hodnotu (hodnoceno: {0}).',
  '{*0}: {#1} of {#2} balances is over its limit ({*3}).': '{0}: mezní hodnotu překračuje {1} z {2} bilancí ({3}).',
  '{*0}: {#1} of {#2} balances are over their limits ({*3}).':
    '{0}: mezní hodnotu {1:překračuje|překračují|překračuje} {1} z {2} bilancí ({3}).',
  'For {#0} the interval spans the limit; more replications would narrow it.':
    'U {0} {0:bilance|bilancí|bilancí} leží mezní hodnota uvnitř intervalu spolehlivosti; více replikací by jej zúžilo.',
  'The worst rating is uncertain: {*0} to {*1}.': 'Nejhorší bilance je nejistá: {0} až {1}.',
  'Precision of {#0} % reached after {#1} replications.':
    'Přesnosti {0} % bylo dosaženo po {1} {1:replikaci|replikacích|replikacích}.',
  'Precision of {#0} % not reached at the cap of {#1} replications: {*2}.':
    'Přesnosti {0} % nebylo dosaženo ani při nejvyšším počtu replikací ({1}): {2}.',
  'It would take roughly {#0}.': 'Potřebný počet je zhruba {0}.',
  // Assumptions
  "Priorities, entry delays and limits are TK-SIM's, as there is no categories.csv.":
    'Priority, vstupní zpoždění a mezní hodnoty jsou převzaty z TK-SIM, protože chybí categories.csv.',
  "Priorities, entry delays not in delays.csv and limits are TK-SIM's, as there is no categories.csv.":
    'Priority, vstupní zpoždění neuvedená v delays.csv a mezní hodnoty jsou převzaty z TK-SIM, protože chybí categories.csv.',
  'No train has a category, so all count as {0}.': 'Žádný vlak nemá kategorii, všechny se proto počítají jako {0}.',
  '{#0} of {#1} stations have default tracks: {#2} m, with platforms, no turnout speed.':
    '{0} z {1} stanic {0:má|mají|má} výchozí koleje: {2} m, s nástupišti, bez omezení rychlosti do odbočky.',
  '{#0} stations list no platform, so passenger trains may stop on any of their tracks.':
    '{0} {0:stanice nemá|stanice nemají|stanic nemá} zadáno nástupiště, osobní vlaky tam proto smějí zastavit na kterékoli koleji.',
  'Where no signals are given, exit signals stand at the track ends and home signals {#0} m further out.':
    'Kde nejsou zadána návěstidla, stojí odjezdová na koncích kolejí a vjezdová o {0} m dále.',
  "Where no line speed is given, the vehicle's own is the limit.":
    'Kde není zadána traťová rychlost, platí nejvyšší rychlost vozidla.',
  'The track is level.': 'Trať je vodorovná.',
  '{#0} of {#1} trains have no vehicle: they are {#2} m long, and can run {#3} % faster than timetabled.':
    '{0} z {1} vlaků {0:nemá|nemají|nemá} zadáno vozidlo: počítá se s délkou {2} m a s jízdou až o {3} % rychlejší než podle jízdního řádu.',
  'Where min_dwell_s is blank, a late train cuts its stop to {#0} s.':
    'Kde není vyplněno min_dwell_s, zkrátí zpožděný vlak pobyt na {0} s.',
  "In place of the tables' values: {0}.": 'Namísto hodnot z tabulek: {0}.',
  'Each line track is simulated alone: every train comes to it with a fresh entry delay (a fixed one holds in every section), keeps its planned track and running time, and carries no delay onward.':
    'Každá traťová kolej se simuluje samostatně: vlak na ni vstupuje s novým vstupním zpožděním (pevně zadané platí ve všech úsecích), dodrží plánovanou kolej i jízdní dobu a zpoždění dál nepřenáší.',
  'Stations have room for any train to wait or be overtaken, and their throats have no conflicts.':
    'Ve stanicích může každý vlak vyčkat nebo být předjet a na zhlavích nevznikají konflikty.',
  "Exit delay and punctuality are those of a train's last section; its primary delay and recovery are only the steps between its draws.":
    'Výstupní zpoždění a přesnost platí pro poslední úsek vlaku; jeho prvotní zpoždění a krácení zpoždění jsou jen rozdíly mezi vylosovanými hodnotami.',
  'All headways come from headways.csv.': 'Všechna následná mezidobí pocházejí z headways.csv.',
  'All headways are computed from blocking times.': 'Všechna následná mezidobí jsou vypočtena z dob obsazení.',
  "An infrastructure manager's may be longer and give much more knock-on: put them in headways.csv.":
    'Mezidobí provozovatele dráhy mohou být delší a vést k mnohem většímu následnému zpoždění: zadejte je do headways.csv.',
  'Headways come from headways.csv, and from blocking times for the pairs that it lacks on {*0}.':
    'Následná mezidobí pocházejí z headways.csv; z dob obsazení jsou dopočteny chybějící dvojice v úsecích {0}.',
  'The dwell and running delays of delays.csv are left out; the network method has them.':
    'Zpoždění při pobytu a za jízdy z delays.csv se neuvažují; zahrnuje je síťová metoda.',
  'Turnarounds and connections ({*0} of links.csv) are left out; the network method has them.':
    'Obraty a přípoje ({0} v links.csv) se neuvažují; zahrnuje je síťová metoda.',
  'Disruptions ({*0} of disruptions.csv) are left out; the network method has them.':
    'Mimořádnosti ({0} v disruptions.csv) se neuvažují; zahrnuje je síťová metoda.',
  // Warnings
  "Not counted, as they start at the window's time of day but on another day: {*0}.":
    'Nehodnotí se vlaky, které odjíždějí v denní době hodnoceného období, ale jiný den: {0}.',
  '"{0}" at {1} and "{2}" at {3} share a section, but count as a day apart and never meet.':
    'Vlaky „{0}“ v {1} a „{2}“ v {3} jedou týmž úsekem, ale počítají se každý k jinému dni, a proto se nepotkají.',
  'Write times after midnight as 24:10, or set period_min: 1440 if the timetable runs every day.':
    'Časy po půlnoci pište jako 24:10, nebo nastavte period_min: 1440, platí-li jízdní řád denně.',
  '{*0}: the disruption lies outside the times of the counted trains, {1}. Check its times, and write those after midnight as 24:10.':
    '{0}: mimořádnost leží mimo dobu jízdy hodnocených vlaků ({1}). Zkontrolujte její časy; po půlnoci je pište jako 24:10.',
  'The infrastructure is assumed, not surveyed: lines, tracks, loops and blocks were derived from a GTFS timetable, which has none of them.':
    'Infrastruktura je odhadnutá, nikoli zaměřená: tratě, koleje, výhybny a oddíly byly odvozeny z jízdního řádu GTFS, který je neobsahuje.',
  'Correct points.csv and tracks.csv before relying on a result; import-notes.md has the rules.':
    'Než se na výsledek spolehnete, opravte points.csv a tracks.csv; pravidla odvození jsou v import-notes.md.',
  'In some replications "{0}" lost the momentum that a climb needs, and was let crawl on: its real delay would be greater.':
    'V některých replikacích ztratil vlak „{0}“ rychlost potřebnou do stoupání a pokračoval krokem: jeho skutečné zpoždění by bylo větší.',
  'Timetabled times that are too short: {#0}, by up to {#1} s.':
    'Příliš krátké doby v jízdním řádu: {0}, nejvýše o {1} s.',
  'The timetable does not settle: even without primary delays, the trains after the window end {#0} min later on average than those in it.':
    'Provoz se neustálí: i bez prvotních zpoždění končí vlaky po hodnoceném období v průměru o {0} min později než vlaky v něm.',
  'The timetable does not settle: even without primary delays, "{0}" ends {#1} min late.':
    'Provoz se neustálí: i bez prvotních zpoždění končí vlak „{0}“ se zpožděním {1} min.',
  'The timetable does not settle: in any order, the trains on {0} need at least {#1} min in every {#2}.':
    'Provoz se neustálí: vlaky na koleji {0} potřebují v jakémkoli sledu nejméně {1} min z každých {2}.',
  'The figures depend on how long it was simulated, and say only that it does not fit.':
    'Hodnoty závisejí na délce simulace a ukazují jen, že jízdní řád není proveditelný.',
  '`knockon check` tells where.': 'Kde, ukáže `knockon check`.',
  '{*0}: the column is not known, and is ignored. {*1}': '{0}: sloupec není znám a nepoužije se. {1}',
  '{*0}: no table has this name, so the file is ignored. {*1}':
    '{0}: žádná tabulka se tak nejmenuje, soubor se proto nepoužije. {1}',
  '{*0}: "{1}" leaves from the track on which "{2}" arrives, not from track {3}. Plan one track for both.':
    '{0}: „{1}“ odjíždí z koleje, na kterou přijíždí „{2}“, nikoli z koleje {3}. Naplánujte oběma stejnou kolej.',
  '{*0}: no run of "{1}" leaves late enough after "{2}", so the link does nothing. Check the trains and min_s.':
    '{0}: žádný spoj „{1}“ neodjíždí dost pozdě po „{2}“, vazba se proto neuplatní. Zkontrolujte vlaky a min_s.',
  // The notes of a railML import
  'Some train parts have no scheduled times, so their {0} times are used.':
    'Některé části vlaků nemají časy scheduled, použijí se proto časy {0}.',
  'Time zones are ignored: times are taken as written.': 'Časová pásma se neuvažují: časy platí tak, jak jsou zapsány.',
  'The parts of train {0} do not meet, so they run as separate trains.':
    'Části vlaku {0} na sebe nenavazují, jedou proto jako samostatné vlaky.',
  'No line speed is known for {*0}, so late trains with a vehicle recover at its top speed, which flatters the result: give speed_kmh in points.csv.':
    'Traťová rychlost není známa pro {0}; zpožděné vlaky se zadaným vozidlem proto krátí zpoždění jeho nejvyšší rychlostí, což výsledek přikrášluje: doplňte speed_kmh v points.csv.',
  'Trains of the day before that run past midnight are not included.':
    'Vlaky předchozího dne, které jedou přes půlnoc, nejsou zahrnuty.',
  'All trains have the speed profile with the most changes, "{0}".':
    'Všechny vlaky mají rychlostní profil s největším počtem změn, „{0}“.',
  'The line "{0}" has no speed for {1}: its highest, {#2} km/h, is used.':
    'Trať „{0}“ nemá zadánu rychlost pro {1}: použije se její nejvyšší, {2} km/h.',
  'A train whose formation changes has its greatest length and lowest speed all the way.':
    'Vlak, jehož řazení se mění, má po celé trase svou největší délku a nejnižší rychlost.',
  'Trains without a category are stopping trains (Os).': 'Vlaky bez kategorie se počítají jako osobní (Os).',
  'Priorities, delays and limits in categories.csv are the defaults: {0}.':
    'Priority, zpoždění a mezní hodnoty v categories.csv jsou výchozí: {0}.',
  'Only length and top speed in vehicles.csv are from the file.':
    'Ze souboru pochází ve vehicles.csv jen délka a nejvyšší rychlost.',
  'Passenger trains accelerate at {#0} and brake at {#1} m/s², others at {#2} and {#3} m/s².':
    'Vlaky osobní dopravy mají zrychlení {0} a zpomalení {1} m/s², ostatní {2} a {3} m/s².',
  'Kilometres are true distances: beyond a change of mileage they differ from those on the posts.':
    'Kilometry jsou skutečné vzdálenosti: za skokem staničení se liší od údajů na staničnících.',
  'Train parts without an operating period run every day.': 'Části vlaků bez kalendáře jedou denně.',
  'Made stations, as trains or lines end, turn or meet there: {*0}.':
    'Za stanice se považují body, kde vlaky či tratě končí, obracejí se nebo se stýkají: {0}.',
  'Points of no stated kind are stations, where trains can pass each other: {*0}.':
    'Body bez uvedeného druhu jsou stanice, kde se vlaky mohou míjet: {0}.',
  'Where the file has no tracks, the line is double track: correct line_tracks in points.csv.':
    'Kde soubor neuvádí koleje, je trať dvoukolejná: opravte line_tracks v points.csv.',
  'Lines without signals have blocks of about {#0} km, or on single track one block a section: correct blocks in points.csv.':
    'Tratě bez návěstidel mají oddíly dlouhé asi {0} km, jednokolejné jeden oddíl na úsek: opravte blocks v points.csv.',
  'A station track with no switch or signal near is {#0} m long.':
    'Staniční kolej bez blízké výhybky či návěstidla je dlouhá {0} m.',
  'A station track reaches to the nearest signal, switch or end of its <track>.':
    'Staniční kolej sahá k nejbližšímu návěstidlu, výhybce nebo konci svého prvku <track>.',
  'The order from left to right in tracks.csv is assumed, with the main tracks in the middle.':
    'Pořadí zleva doprava v tracks.csv je odhadnuté, s hlavními kolejemi uprostřed.',
  'Tracks that only the timetable names are {#0} m long, have platforms, and lie in the order of their names.':
    'Koleje uvedené jen v jízdním řádu jsou dlouhé {0} m, mají nástupiště a leží v pořadí svých označení.',
  'The file has no distance for {*0}: km in points.csv are the shortest running time at {#1} km/h.':
    'Soubor neuvádí vzdálenost pro {0}: km v points.csv odpovídají nejkratší jízdní době při {1} km/h.',
  // Comparisons
  'There is no clear difference between {0} and {1}: total knock-on is {*2}.':
    'Mezi {0} a {1} není průkazný rozdíl: celkové následné zpoždění je {2}.',
  'There is no clear difference overall between {0} and {1}: total knock-on is {*2}.':
    'Mezi {0} a {1} není v souhrnu průkazný rozdíl: celkové následné zpoždění je {2}.',
  '{0} is better than {1} overall: total knock-on is {*2}.':
    'Varianta {0} je v souhrnu lepší než {1}: celkové následné zpoždění je {2}.',
  '{0} is worse than {1} overall: total knock-on is {*2}.':
    'Varianta {0} je v souhrnu horší než {1}: celkové následné zpoždění je {2}.',
  'Against {0}, {1} is {*2} in total knock-on, {*3}, with {#4} against {#5} trains.':
    'Proti {0} je varianta {1} v celkovém následném zpoždění {2}, {3}, při počtu vlaků {4} proti {5}.',
  'Per train it is {*0}, {*1}.': 'V přepočtu na vlak je {0}, {1}.',
  'It is better {*0}.': 'Lepší je {0}.',
  'It is worse {*0}.': 'Horší je {0}.',
  'Only {0} has these sections, which count in its totals but have no difference: {*1}.':
    'Jen {0} má tyto úseky, které se počítají do součtů, ale nelze je porovnat: {1}.',
  'Only {0} has these categories, which count in its totals but have no difference: {*1}.':
    'Jen {0} má tyto kategorie, které se počítají do součtů, ale nelze je porovnat: {1}.',
  'Only {0} has these categories in sections: {*1}.': 'Jen {0} má tyto kategorie v úsecích: {1}.',
  'Only {0} has these trains, which share no draws with the other: {*1}.':
    'Jen {0} má tyto vlaky, jejichž zpoždění se losují nezávisle na druhé variantě: {1}.',
  'Trains counted: {#0} in {1}, {#2} in {3}.': 'Hodnocené vlaky: {0} ve variantě {1}, {2} ve variantě {3}.',
  'Window: {*0} in {1}, {*2} in {3}.': 'Hodnocené období: {0} ve variantě {1}, {2} ve variantě {3}.',
  'Punctual up to: {#0} s in {1}, {#2} s in {3}.': 'Mez přesnosti: {0} s ve variantě {1}, {2} s ve variantě {3}.',
  'With fewer than {#0} replications no difference is called clear. Run more.':
    'Při méně než {0} replikacích se žádný rozdíl nepovažuje za průkazný. Zvyšte jejich počet.',
  // Sweeps
  'The rating {*0} is {*1}.': 'Bilance „{0}“ {1}.',
  'With {0}, the rating {*1} is {*2}.': 'Pro {0}: bilance „{1}“ {2}.',
  '{0} made no difference: this method, these options or these trains may not use it.':
    'Parametr {0} neměl vliv: tato metoda, volby nebo vlaky jej možná nevyužívají.',
  'The points count different numbers of trains, as a moved train enters or leaves the window.':
    'Počet hodnocených vlaků se mezi body liší, protože posunutý vlak vstupuje do hodnoceného období nebo je opouští.',
  // Capacity
  'Capacity to spare in {0}.': 'Období {0}: propustnost má rezervu.',
  'Well used in {0}.': 'Období {0}: propustnost je dostatečně využita.',
  'Overloaded in {0}.': 'Období {0}: přetíženo.',
  'The limiting section is {0}: {*1} against a practical capacity of {#2}, occupancy {#3}.':
    'Omezující úsek je {0}: {1} při praktické propustnosti {2}, stupeň obsazení {3}.',
  'Above the practical capacity or an occupancy of {#0}: {1}.':
    'Nad praktickou propustností nebo stupněm obsazení {0}: {1}.',
  'A train each way over {0} needs {#1} min, but has {#2}.':
    'Pár vlaků v úseku {0} potřebuje {1} min, k dispozici má {2}.',
  '{0} cannot be compressed, as its planned order cannot be run.':
    'Úsek {0} nelze zhustit, protože plánovaný sled vlaků není proveditelný.',
  'Compressed, {0} takes {#1} % of the time, within the limit of {#2} %.':
    'Po zhuštění je úsek {0} obsazen {1} % času, což nepřekračuje mez {2} %.',
  'Compressed, {0} takes {#1} % of the time, above the limit of {#2} %.':
    'Po zhuštění je úsek {0} obsazen {1} % času, což překračuje mez {2} %.',
  'Crossings within the stretch tie its trains to each other, so it compresses little.':
    'Křižování uvnitř úseku váží vlaky na sebe, zhuštění je proto malé.',
  'Compress from one crossing station to the next too.': 'Zhustěte také úseky mezi sousedními křižovacími stanicemi.',
  'Of {#0} headways, {#1} are from headways.csv; any others are from blocking times.':
    'Z {0} následných mezidobí {1:pochází|pocházejí|pochází} {1} z headways.csv, ostatní z dob obsazení.',
  'The timetable runs every day, so a train after 24:00 counts at its time of day.':
    'Jízdní řád platí denně, vlak po 24:00 se proto počítá podle denní doby.',
  'A window of up to {#0} hours is a peak, with no closure.': 'Období do {0} hodin je špička, bez výluk.',
  'A longer one has its share of the daily closure for the line speed.':
    'Delší období nese poměrnou část denní doby výluk podle traťové rychlosti.',
  'A section with no line speed has the longest closure.': 'Úsek bez zadané traťové rychlosti má nejdelší dobu výluk.',
  'Compression uses blocking times alone, not headways.csv or intervals.csv.':
    'Zhuštění vychází jen z dob obsazení, nikoli z headways.csv či intervals.csv.',
  'The limit of compression is that for mixed traffic: {#0} % in a peak, otherwise {#1} %.':
    'Pro zhuštění platí mez smíšeného provozu: {0} % ve špičce, jinak {1} %.',
  '{0} in {1}: {2} cannot run in their planned order without overlapping blocking times.':
    '{0}, období {1}: {2} nemohou jet v plánovaném sledu, aniž by se doby obsazení překrývaly.',
  'Cure the conflicts that `knockon check` finds, or end the stretch where they meet.':
    'Odstraňte konflikty, které najde `knockon check`, nebo ukončete úsek tam, kde se vlaky setkávají.',
  'No train enters the stretch in {0}.': 'V období {0} do úseku nevjíždí žádný vlak.',
  'Capacity is that of the undisturbed line: disruptions.csv is left out.':
    'Propustnost platí pro trať bez mimořádností: disruptions.csv se neuvažuje.',
  'The buffer table starts at a mean occupation of {#0} min.':
    'Tabulka záložních dob začíná průměrnou dobou obsazení {0} min.',
  "Shorter ones take that row's buffer, which understates their capacity; the regression covers them.":
    'Kratší doby přebírají zálohu z tohoto řádku, což propustnost podhodnocuje; regrese je pokrývá.',
  // Fitting
  'The {*0} distribution does not fit well: it is up to {#1} % of the late trains off.':
    'Rozdělení ({0}) neodpovídá dobře: odchyluje se až o {1} % zpožděných vlaků.',
  'Consider --distribution empirical.': 'Zvažte --distribution empirical.',
  'The records hardly tell how many of the zeros were delays under {#0} s, so the probability may be {#1} to {#2}, with a mean to match.':
    'Ze záznamů lze stěží určit, kolik nul byla zpoždění pod {0} s, pravděpodobnost proto může být {1} až {2}, s odpovídající střední hodnotou.',
  'Use the two only together; longer delays are little affected.':
    'Obě hodnoty používejte jen společně; na delší zpoždění to má malý vliv.',
  "Most of the probability is for delays under {#0} s, which the records cannot show: it rests on the family's form alone.":
    'Většina pravděpodobnosti připadá na zpoždění pod {0} s, která záznamy nezachytí: plyne jen z tvaru rozdělení.',
  'The shape is at the end of the range that is searched.': 'Parametr tvaru leží na okraji prohledávaného rozsahu.',
  'The fit gives {#0} times the observed delay in all, as its tail differs.':
    'Odhad dává v součtu {0}násobek pozorovaného zpoždění, protože se liší chvost rozdělení.',
  'Consider another distribution.': 'Zvažte jiné rozdělení.',
  'None of the {#0} trains was late, so the probability is 0.':
    'Žádný z {0} vlaků nebyl zpožděn, pravděpodobnost je proto 0.',
  'Only the exponential was fitted: a shape needs {#0} late trains and {#1} different delays.':
    'Odhadnuto bylo jen exponenciální rozdělení: parametr tvaru vyžaduje {0} zpožděných vlaků a {1} {1:hodnotu|různé hodnoty|různých hodnot} zpoždění.',
  'A small sample: {#0} late of {#1}.': 'Malý vzorek: zpožděno {0} z {1}.',
  'The figures are rough; gather at least {#0} late trains.':
    'Hodnoty jsou orientační; shromážděte alespoň {0} zpožděných vlaků.',
  'Each row is an independent primary {*0} delay.': 'Každý řádek je nezávislé prvotní zpoždění ({0}).',
  'Knock-on in the records would be counted twice in a simulation.':
    'Následné zpoždění obsažené v záznamech by se v simulaci započetlo dvakrát.',
  'An early train counts as not delayed.': 'Vlak s náskokem se počítá jako nezpožděný.',
  'Delays were rounded {*0} step of {*1} s (--rounding, --resolution).':
    'Zpoždění byla zaokrouhlena {0} násobek {1} s (--rounding, --resolution).',
  'A recorded 0 may be a small delay, so the probability can be above the share recorded as late, and the mean below theirs.':
    'Zaznamenaná 0 může být malé zpoždění, pravděpodobnost proto může být vyšší než podíl zaznamenaných zpoždění a střední hodnota nižší než jejich průměr.',
};

/** What may stand for a `{*0}`. */
export const PHRASES: Record<string, string> = {
  'At risk': 'Stabilita ohrožena',
  'Not stable': 'Nestabilní',
  '{#0} deficient': '{0} {0:chybná|chybné|chybných}',
  '{#0} risky': '{0} {0:riziková|rizikové|rizikových}',
  '{#0} deficient, {#1} risky': '{0} {0:chybná|chybné|chybných}, {1} {1:riziková|rizikové|rizikových}',
  '{#0} row': '{0} řádek',
  '{#0} rows': '{0} {0:řádek|řádky|řádků}',
  '{#0} train': '{0} vlak',
  '{#0} trains': '{0} {0:vlak|vlaky|vlaků}',
  '{0} and {#1} more': '{0} a {1} {1:další|další|dalších}',
  '{#0} or {*1}': '{0} nebo {1}',
  '{0}, row {#1}': '{0}, řádek {1}',
  '{0}, row {#1}, column {2}': '{0}, řádek {1}, sloupec {2}',
  'Did you mean "{0}"?': 'Měli jste na mysli „{0}“?',
  'The columns that count are {0}.': 'Platné sloupce jsou {0}.',
  better: 'lepší',
  worse: 'horší',
  'not clearly different': 'bez průkazného rozdílu',
  'all trains': 'všechny vlaky',
  '{#0} against {#1} min': '{0} proti {1} min',
  '{#0} against {#1} min (difference {#2} to {#3})': '{0} proti {1} min (rozdíl {2} až {3})',
  'on {*0}': 'v úsecích {0}',
  'in the knock-on of {*0}': 'v následném zpoždění vlaků {0}',
  'in the punctuality of {*0}': 'v přesnosti vlaků {0}',
  'in knock-on weighted by priority': 'v následném zpoždění váženém prioritou',
  'not reached up to {0} = {#1}': 'nenastává až do {0} = {1}',
  'not reached up to {0} = {#1}, though from {#2} on the 95 % interval allows it':
    'nenastává až do {0} = {1}, od {2} ji však 95% interval připouští',
  'already reached at {0} = {*1}, on {2}': 'nastává už při {0} = {1}, v úseku {2}',
  'first reached at {0} = {*1}, on {2}': 'nastává poprvé při {0} = {1}, v úseku {2}',
  '{#0}': '{0}',
  '{#0} (95 % interval {#1} to {#2})': '{0} (95% interval {1} až {2})',
  '{#0} (95 % interval {#1} to beyond {#2})': '{0} (95% interval {1} až více než {2})',
  'to the nearest': 'na nejbližší',
  'down to a whole': 'dolů na celý',
  'up to a whole': 'nahoru na celý',
};
