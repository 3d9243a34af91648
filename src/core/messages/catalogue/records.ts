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
