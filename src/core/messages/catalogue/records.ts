export const RECORDS = {
  'left-out.unnamed': { en: 'no day or no point', cs: 'chybí den nebo dopravní bod' },
  'left-out.duplicate': { en: 'the same as another row', cs: 'shoda s jiným řádkem' },
  'left-out.superseded': {
    en: 'replaced by a later row for the same day, train and point',
    cs: 'nahrazeno pozdějším řádkem pro týž den, vlak a bod',
  },
  'left-out.unknown-point': { en: 'a point that the scenario lacks', cs: 'bod, který ve scénáři není' },
  'left-out.unknown-train': { en: 'a train that the scenario lacks', cs: 'vlak, který ve scénáři není' },
  'left-out.unknown-run': {
    en: 'several trains could be meant, and no planned time tells which',
    cs: 'může jít o více vlaků a žádný plánovaný čas neurčuje, o který',
  },
  'left-out.off-route': { en: "a point off the train's route in the scenario", cs: 'bod mimo trasu vlaku ve scénáři' },
  'left-out.other-time': {
    en: 'planned for another time than in the scenario',
    cs: 'plánováno na jiný čas než ve scénáři',
  },
  'left-out.outside-run': {
    en: "only an arrival at the train's first point, or a departure from its last",
    cs: 'jen příjezd do prvního bodu vlaku nebo odjezd z posledního',
  },
  'left-out.not-last': { en: "not at the train's last point", cs: 'mimo poslední bod vlaku' },
  'left-out.not-entry': { en: "not at the train's first point", cs: 'mimo první bod vlaku' },
  'records.with-names': { en: '{why}: {names}', cs: '{why}: {names}' },

  'records.not-a-table': {
    en: 'the file is {format}, and a table is needed',
    cs: 'soubor je ve formátu {format}, je však třeba tabulka',
  },
  'records.not-a-table.cure': {
    en: 'Convert it to CSV or a workbook, with a row for each record',
    cs: 'Převeďte jej na CSV nebo sešit, s jedním řádkem pro každý záznam',
  },
  'records.name-column': { en: 'Name it with {flag}', cs: 'Určete jej volbou {flag}' },
  'records.two-layouts': {
    en: 'it is for rows with one delay, but other flags name columns of arrivals or departures',
    cs: 'platí pro řádky s jedním zpožděním, ale jiné volby určují sloupce příjezdů nebo odjezdů',
  },
  'records.two-layouts.cure': { en: 'Leave out either it or those', cs: 'Vynechte buď ji, nebo je' },
  'records.unknown-event': {
    en: '"{cell}" is not an arrival, a departure or a pass',
    cs: '„{cell}“ není příjezd, odjezd ani průjezd',
  },
  'records.unknown-event.cure': {
    en: 'Write arrival, departure or pass, or leave such rows out with --where',
    cs: 'Napište příjezd, odjezd nebo průjezd, nebo takové řádky vynechte volbou --where',
  },

  'records.used': {
    en: 'Used {used} of the {total, plural, one{# row} other{# rows}} of {file}: {runs, plural, one{# train run} other{# train runs}} on {days, plural, one{# day} other{# days}}.',
    cs: 'Použité řádky souboru {file}: {used} z {total}; {runs, plural, one{# jízda vlaku} few{# jízdy vlaků} other{# jízd vlaků}} za {days, plural, one{# den} few{# dny} other{# dnů}}.',
  },
  'records.left-out': {
    en: 'Left out {count, plural, one{# row} other{# rows}} (first: row {row}): {reason}.',
    cs: '{count, plural, one{Vynechán # řádek} few{Vynechány # řádky} other{Vynecháno # řádků}} (poprvé řádek {row}): {reason}.',
  },
  'records.other-times': {
    en: "In {count, plural, one{# row} other{# rows}} (first: row {row}) a planned time is up to {minutes} min off the scenario's. Delays are counted from the scenario's times.",
    cs: 'Plánovaný čas se až o {minutes} min liší od času ve scénáři (řádků: {count}, poprvé řádek {row}). Zpoždění se počítají od časů ve scénáři.',
  },
  'records.by-time': {
    en: 'These trains are not named in the scenario, and were taken as runs of its series by their planned times: {names}.',
    cs: 'Tyto vlaky nejsou ve scénáři jmenovány a byly podle plánovaných časů přiřazeny k jeho taktovým vlakům: {names}.',
  },
  'records.by-period': {
    en: 'The timetable repeats, so each {minutes} min of the records count as a day of their own.',
    cs: 'Jízdní řád se opakuje, a proto se každý úsek záznamů dlouhý {minutes} min počítá jako samostatný den.',
  },
  'records.never-seen': {
    en: 'The records have nothing of {count, plural, one{# train} other{# trains}} of the scenario: {names}.',
    cs: 'V záznamech zcela chybějí tyto vlaky scénáře (celkem {count}): {names}.',
  },

  'left-out.no-gain': {
    en: 'no stop or section ahead with both of its times recorded',
    cs: 'chybí pobyt nebo navazující úsek se záznamem obou časů',
  },
  'records.repeated': {
    en: '{count, plural, one{# row repeats} other{# rows repeat}} the day and train of an earlier one (first: row {row}), and each counts as a train. If they are of other points or events, give --point-column or --event-column.',
    cs: 'Některé řádky opakují den a vlak dřívějšího řádku (celkem {count}, poprvé řádek {row}) a každý se počítá jako vlak. Patří-li k jiným bodům nebo událostem, zadejte --point-column nebo --event-column.',
  },
  'fit.at-point': { en: '{trains} at {point}', cs: '{trains}, {point}' },
  'fit.at-point-towards': { en: '{trains} at {point} towards {towards}', cs: '{trains}, {point} směr {towards}' },
  'fit.assumed.next-point': {
    en: "A train's direction is the next point in its records. A scenario needs the next station there, and its own codes: give --scenario to have those.",
    cs: 'Směrem vlaku je další bod v jeho záznamech. Scénář tam potřebuje další stanici a své vlastní kódy: ty získáte volbou --scenario.',
  },
  'fit.assumed.gains': {
    en: 'Each delay is what a train gained at the stop, or on the way ahead. A train that made up time counts as early.',
    cs: 'Každé zpoždění je přírůstek za pobytu nebo při následující jízdě. Vlak, který zpoždění krátil, se počítá jako vlak s náskokem.',
  },
  'fit.not-all-entries': {
    en: "Past a train's first point its delay holds knock-on, and is no entry delay. Give --scenario to fit only where trains enter, or learn all delays with calibrate.",
    cs: 'Za prvním bodem vlaku obsahuje jeho zpoždění i zpoždění následné a není vstupním zpožděním. Volbou --scenario omezíte odhad na místa vstupu; všechna zpoždění odvodí příkaz calibrate.',
  },
  'fit.not-gains': {
    en: 'The one column of delays is taken as the delay that arose at each point. If it is how late the train was, it counts earlier delays again: learn from such records with calibrate.',
    cs: 'Jediný sloupec zpoždění se bere jako zpoždění vzniklé v každém bodě. Udává-li celkové zpoždění vlaku, započte dřívější zpoždění znovu: takové záznamy zpracujte příkazem calibrate.',
  },
  'calibrate.all-at-entry': {
    en: 'All delay that had to be added was put at entry. Figures at the last point cannot tell where delay arises, and delay that really arises on the way gives quite another knock-on. Calibrate on records of every point if you can.',
    cs: 'Veškeré doplněné zpoždění bylo vloženo na vstup. Z údajů v posledním bodě nelze poznat, kde zpoždění vzniká, a zpoždění vznikající cestou dává zcela jiné následné zpoždění. Můžete-li, kalibrujte podle záznamů ze všech bodů.',
  },
  'calibrate.only-last-points': {
    en: "The records have several points, but only each train's last one is used: {why}.",
    cs: 'Záznamy obsahují více bodů, ale použit je jen poslední bod každého vlaku: {why}.',
  },
  'calibrate.why.targets': { en: '--target holds there', cs: 'pro něj platí --target' },
  'calibrate.why.no-days': {
    en: 'no column gives the day (see --date-column)',
    cs: 'žádný sloupec neudává den (viz --date-column)',
  },
  'calibrate.why.no-match': {
    en: 'no train of the scenario is found at two of its points ({reasons})',
    cs: 'žádný vlak scénáře nebyl nalezen ve dvou svých bodech ({reasons})',
  },
  'calibrate.why.one-point-each': { en: 'each has a single row', cs: 'každý má jediný řádek' },
  'calibrate.learnt-by-place': {
    en: 'Delays were learnt place by place. This probability and mean are averages over the places where trains enter.',
    cs: 'Zpoždění byla odvozena pro každé místo zvlášť. Tato pravděpodobnost a střední hodnota jsou průměry přes místa vstupu vlaků.',
  },
  'calibrate.at-last-points': { en: "At the trains' last points", cs: 'V posledních bodech vlaků' },
  'calibrate.stale-variant': {
    en: 'The folder scenario among the results was there before, and does not hold this calibration.',
    cs: 'Složka scenario mezi výsledky existovala již dříve a tuto kalibraci neobsahuje.',
  },
  'calibrate.not-ends': {
    en: "Delays at {points} are taken as those at the trains' last points, but no train of the scenario ends there.",
    cs: 'Zpoždění v bodech {points} se berou jako zpoždění v posledním bodě vlaku, ale žádný vlak scénáře tam nekončí.',
  },
  'help.records.by-point': {
    en: 'a fit for each point and direction (default: where a train has rows at several points)',
    cs: 'odhad pro každý bod a směr (výchozí, má-li vlak řádky ve více bodech)',
  },
  'help.records.scenario': {
    en: "fit by this scenario's points, directions and categories",
    cs: 'odhadovat podle bodů, směrů a druhů vlaků tohoto scénáře',
  },
  'help.records.last-point': {
    en: "use only each train's last point, and tune only entry delays",
    cs: 'použít jen poslední bod každého vlaku a ladit jen vstupní zpoždění',
  },

  'help.records.planned-arrival': {
    en: 'the column of planned arrivals (default: planned_arrival)',
    cs: 'sloupec plánovaných příjezdů (výchozí: planned_arrival)',
  },
  'help.records.actual-arrival': {
    en: 'that of actual arrivals (default: actual_arrival)',
    cs: 'sloupec skutečných příjezdů (výchozí: actual_arrival)',
  },
  'help.records.arrival-delay': {
    en: 'or that of delays on arrival (default: arrival_delay_min)',
    cs: 'nebo sloupec zpoždění na příjezdu (výchozí: arrival_delay_min)',
  },
  'help.records.planned-departure': {
    en: 'the column of planned departures (default: planned_departure)',
    cs: 'sloupec plánovaných odjezdů (výchozí: planned_departure)',
  },
  'help.records.actual-departure': {
    en: 'that of actual departures (default: actual_departure)',
    cs: 'sloupec skutečných odjezdů (výchozí: actual_departure)',
  },
  'help.records.departure-delay': {
    en: 'or that of delays on departure (default: departure_delay_min)',
    cs: 'nebo sloupec zpoždění na odjezdu (výchozí: departure_delay_min)',
  },
  'help.records.event-column': {
    en: 'the column that says whether a row is an arrival, a departure or a pass',
    cs: 'sloupec, který říká, zda je řádek příjezd, odjezd, nebo průjezd',
  },
  'help.records.date-column': { en: 'the column of days (default: date)', cs: 'sloupec se dnem (výchozí: date)' },
  'help.records.train-column': { en: 'the column of trains (default: train)', cs: 'sloupec s vlakem (výchozí: train)' },
  'help.records.point-column': {
    en: 'the column of points, by code or name (default: point)',
    cs: 'sloupec s kódem nebo názvem dopravního bodu (výchozí: point)',
  },
} as const;
