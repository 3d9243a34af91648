export const TABLES = {
  'tables.uncalculated': { en: 'the formula has never been calculated', cs: 'vzorec nebyl nikdy vypočten' },
  'tables.uncalculated.cure': {
    en: 'Open the workbook in a spreadsheet, and save it',
    cs: 'Otevřete sešit v tabulkovém procesoru a uložte jej',
  },
  'tables.formula-error': {
    en: "the cell holds the spreadsheet's error {cell}",
    cs: 'buňka obsahuje chybu tabulkového procesoru {cell}',
  },
  'tables.formula-error.cure': {
    en: 'Mend the formula, or type the value',
    cs: 'Opravte vzorec, nebo zadejte přímo hodnotu',
  },
  'tables.made-date': {
    en: '"{cell}" is a date, which a spreadsheet makes of an entry such as 6.05',
    cs: '„{cell}“ je datum, jaké tabulkový procesor udělá ze zápisu typu 6.05',
  },
  'tables.made-date.cure': {
    en: 'Set the format of the cell, and type it again: a time with a colon, a number with your decimal mark',
    cs: 'Nastavte formát buňky a zadejte hodnotu znovu: čas s dvojtečkou, číslo s vaším desetinným oddělovačem',
  },
  'tables.ambiguous-number': {
    en: '"{cell}" could be {thousands} or a little over {whole}',
    cs: '„{cell}“ může znamenat {thousands}, nebo něco přes {whole}',
  },
  'tables.ambiguous-number.cure': {
    en: 'Leave out thousands separators, and use one decimal mark throughout the table',
    cs: 'Vynechte oddělovače tisíců a v celé tabulce používejte jediný desetinný oddělovač',
  },
  'tables.not-a-number': { en: '"{cell}" is not a number', cs: '„{cell}“ není číslo' },
  'tables.not-a-number.cure': {
    en: 'Write digits alone, such as 12.5; the unit is in the column name',
    cs: 'Pište jen číslice, například 12,5; jednotka je v názvu sloupce',
  },
  'tables.out-of-range': { en: '{cell} is out of range', cs: 'hodnota {cell} je mimo přípustný rozsah' },
  'tables.out-of-range.cure': {
    en: 'Give a value from {low} to {high}, in the unit of the column name',
    cs: 'Zadejte hodnotu od {low} do {high}, v jednotce z názvu sloupce',
  },
  'tables.impossible-whole': { en: '{cell} is not possible here', cs: 'hodnota {cell} zde není možná' },
  'tables.impossible-whole.cure': {
    en: 'Give a whole number from {low} to {high}',
    cs: 'Zadejte celé číslo od {low} do {high}',
  },
  'tables.stopwatch-time': {
    en: '"{time} (shown as mm:ss)" is ambiguous: a spreadsheet takes an entry such as 6:05,5 for minutes and seconds',
    cs: '„{time}“ (zobrazeno jako mm:ss) není jednoznačné: tabulkový procesor považuje zápis typu 6:05,5 za minuty a sekundy',
  },
  'tables.stopwatch-time.cure': {
    en: 'Type it as 6:05:30, and give the cell the format h:mm:ss',
    cs: 'Zadejte čas jako 6:05:30 a nastavte buňce formát h:mm:ss',
  },
  'tables.as-decimal-hours': { en: '{time} in decimal hours', cs: '{time} jako desetinné hodiny' },
  'tables.as-part-of-day': { en: '{time} as a part of a day', cs: '{time} jako zlomek dne' },
  'tables.ambiguous-time': {
    en: '"{cell}" is ambiguous: it is written as a number, and could be {readings}',
    cs: '„{cell}“ není jednoznačné: je zapsáno jako číslo a může znamenat {readings}',
  },
  'tables.number-for-time': {
    en: '"{cell}" is not a time: it is written as a number, and could be {readings}',
    cs: '„{cell}“ není čas: je zapsáno jako číslo a může znamenat {readings}',
  },
  'tables.number-for-time.cure': {
    en: 'Write it as HH:MM or HH:MM:SS, such as 06:05:30, since a spreadsheet takes 6.10 for a number and drops its zero',
    cs: 'Pište čas jako HH:MM nebo HH:MM:SS, například 06:05:30, protože tabulkový procesor považuje 6.10 za číslo a nulu vypustí',
  },
  'tables.not-a-time': { en: '"{cell}" is not a time', cs: '„{cell}“ není čas' },
  'tables.not-a-time.cure': {
    en: 'Write it as HH:MM or HH:MM:SS, such as 06:05:30',
    cs: 'Pište čas jako HH:MM nebo HH:MM:SS, například 06:05:30',
  },
  'tables.foreign-date': {
    en: '"{cell}" has a date that is not among the timetable\'s',
    cs: '„{cell}“ má datum, které nepatří mezi data jízdního řádu',
  },
  'tables.foreign-date.cure': {
    en: 'Correct the date, or give the time alone',
    cs: 'Opravte datum, nebo zadejte jen čas',
  },
  'tables.unknown-keyword': { en: '"{cell}" is not known here', cs: 'hodnota „{cell}“ zde není známa' },
  'tables.unknown-keyword.cure': { en: 'Use one of the keywords', cs: 'Použijte některé z klíčových slov' },
  'tables.neither-yes-nor-no': { en: '"{cell}" is neither yes nor no', cs: '„{cell}“ není ano ani ne' },
  'tables.neither-yes-nor-no.cure': { en: 'Write yes or no', cs: 'Napište ano, nebo ne' },
  'tables.sum-row': {
    en: 'the row "{label}" is taken for a sum, and left out',
    cs: 'řádek „{label}“ se považuje za součet a vynechává se',
  },
  'tables.sum-row.cure': {
    en: 'Remove it, or rename it if it counts',
    cs: 'Odstraňte jej, nebo jej přejmenujte, má-li se počítat',
  },
  'tables.missing-column': { en: 'the column is missing', cs: 'sloupec chybí' },
  'tables.missing-column.cure-rename': { en: 'Rename "{near}" to {name}', cs: 'Přejmenujte „{near}“ na {name}' },
  'tables.missing-column.cure': { en: 'Add it to the header', cs: 'Přidejte jej do záhlaví' },
  'tables.unknown-column': { en: 'the column is not known, and is ignored', cs: 'sloupec není znám a nepoužije se' },
  'tables.unknown-column.cure': { en: 'The columns that count are {columns}', cs: 'Platné sloupce jsou {columns}' },
  'tables.doubled-column': { en: 'the column appears twice', cs: 'sloupec je uveden dvakrát' },
  'tables.doubled-column.cure': { en: 'Remove or rename one', cs: 'Jeden odstraňte, nebo přejmenujte' },
  'tables.surplus-cells': { en: 'the row has more cells than the header', cs: 'řádek má více buněk než záhlaví' },
  'tables.surplus-cells.cure-csv': {
    en: 'Put quotation marks round text or a decimal comma that holds the separator',
    cs: 'Text nebo desetinné číslo, které obsahuje oddělovač sloupců, uzavřete do uvozovek',
  },
  'tables.surplus-cells.cure': {
    en: 'Give the column a name, or clear the cell',
    cs: 'Pojmenujte sloupec, nebo buňku vymažte',
  },
  'tables.empty-cell': { en: 'the cell is empty', cs: 'buňka je prázdná' },
  'tables.empty-cell.cure': { en: 'Fill it in, or remove the row', cs: 'Vyplňte ji, nebo řádek odstraňte' },
} as const;
