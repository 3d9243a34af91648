export const OBSERVATIONS = {
  'observations.not-a-condition': { en: '"{text}" is not a condition', cs: '„{text}“ není podmínka' },
  'observations.write-condition': {
    en: 'Write COLUMN=VALUE or COLUMN!=VALUE',
    cs: 'Napište SLOUPEC=HODNOTA nebo SLOUPEC!=HODNOTA',
  },
  'observations.one-time': { en: 'a delay needs two times', cs: 'ke zpoždění jsou třeba dva časy' },
  'observations.give-both-times': { en: 'Give --planned and --actual', cs: 'Zadejte --planned i --actual' },
  'observations.times-and-delay': {
    en: 'times take the place of a delay column',
    cs: 'časy nahrazují sloupec se zpožděním',
  },
  'observations.leave-one-out': {
    en: 'Leave out --delay-column and --unit, or the times',
    cs: 'Vynechte buď --delay-column a --unit, nebo časy',
  },
  'observations.unknown-unit': { en: '"{unit}" is not known', cs: 'jednotka „{unit}“ není známa' },
  'observations.out-of-range': { en: '{value} is out of range', cs: '{value} je mimo rozsah' },
  'observations.give-resolution': { en: 'Give seconds from 0 to 900', cs: 'Zadejte sekundy od 0 do 900' },
  'observations.give-minutes': { en: 'Give minutes above 0', cs: 'Zadejte kladný počet minut' },
  'observations.column-missing': { en: 'the column is missing', cs: 'sloupec chybí' },
  'observations.name-columns': {
    en: 'Name your columns with --delay-column, or --planned and --actual, and check those in other flags',
    cs: 'Určete své sloupce volbou --delay-column, nebo --planned a --actual, a zkontrolujte sloupce v ostatních volbách',
  },
  'observations.column-twice': { en: 'the column appears twice', cs: 'sloupec je uveden dvakrát' },
  'observations.keep-one-column': { en: 'Remove or rename one', cs: 'Jeden odstraňte nebo přejmenujte' },
  'observations.not-a-time': { en: '"{cell}" is not a time', cs: '„{cell}“ není čas' },
  'observations.write-time': {
    en: 'Write it as 06:05:30 or 2024-03-01 06:05:30',
    cs: 'Zapište jej jako 06:05:30 nebo 2024-03-01 06:05:30',
  },
  'observations.impossible-date': { en: '"{cell}" has no possible date', cs: '„{cell}“ neobsahuje platné datum' },
  'observations.write-date': { en: 'Write it as 2024-03-01 06:05:30', cs: 'Zapište je jako 2024-03-01 06:05:30' },
  'observations.one-zone': {
    en: 'only one of the two times has a time zone',
    cs: 'časové pásmo má jen jeden z obou časů',
  },
  'observations.give-both-zones': { en: 'Give both a zone, or neither', cs: 'Uveďte pásmo u obou, nebo u žádného' },
  'observations.mixed-dates': {
    en: 'one date has the day first and the other the month',
    cs: 'jedno datum začíná dnem a druhé měsícem',
  },
  'observations.write-both-dates': { en: 'Write both as 2024-03-01', cs: 'Zapište obě jako 2024-03-01' },
  'observations.give-table': { en: 'Give a table of delays', cs: 'Zadejte tabulku zpoždění' },
  'observations.no-unit': { en: 'the name does not tell the unit', cs: 'z názvu není patrná jednotka' },
  'observations.value-absent': { en: 'no row has "{value}"', cs: 'žádný řádek nemá hodnotu „{value}“' },
  'observations.check-option': { en: 'Check --{option}', cs: 'Zkontrolujte --{option}' },
  'observations.extra-cells': { en: 'the row has more cells than the header', cs: 'řádek má více buněk než záhlaví' },
  'observations.name-column': { en: 'Give the column a name', cs: 'Pojmenujte sloupec' },
  'observations.quote-cell': {
    en: 'Put quotation marks round a cell with the separator',
    cs: 'Buňku, která obsahuje oddělovač, dejte do uvozovek',
  },
  'observations.or-cancelled': {
    en: '{cure}. If it marks a cancelled train, give --cancelled COLUMN=VALUE',
    cs: '{cure}. Označuje-li hodnota odřeknutý vlak, zadejte --cancelled SLOUPEC=HODNOTA',
  },
  'observations.over-a-day': { en: 'the delay is more than a day', cs: 'zpoždění je delší než den' },
  'observations.check-delay': {
    en: 'Check it and its unit, or give --ignore-above',
    cs: 'Zkontrolujte je i jeho jednotku, nebo zadejte --ignore-above',
  },
  'observations.more-faults': {
    en: '{count} more rows have faults',
    cs: '{count, plural, one{chybu má ještě # řádek} few{chybu mají ještě # řádky} many{chybu má ještě # řádku} other{chybu má ještě # řádků}}',
  },
  'observations.mend-first': {
    en: 'Mend those above, and run again',
    cs: 'Opravte výše uvedené a spusťte příkaz znovu',
  },
  'observations.left-out': { en: '{rows} {reason}', cs: '{reason}: {rows}' },
  'observations.none-usable': {
    en: 'no row has a delay to use ({reasons})',
    cs: 'žádný řádek nemá použitelné zpoždění ({reasons})',
  },
  'observations.only-header': { en: 'there is only a header', cs: 'je tu jen záhlaví' },
  'observations.check-file': { en: 'Check the file and the flags', cs: 'Zkontrolujte soubor a volby' },
  'observations.far-off': {
    en: 'the train is more than 6 hours off its time (rows like this: {count})',
    cs: 'vlak se od svého času odchyluje o více než 6 hodin (takových řádků: {count})',
  },
  'observations.check-dates': {
    en: 'Check the dates and the unit; such rows are used as they are',
    cs: 'Zkontrolujte data a jednotku; tyto řádky se použijí tak, jak jsou',
  },
  'observations.kept-apart': { en: '{names} are kept apart', cs: '{names} se vedou odděleně' },
  'observations.quoted': { en: '"{name}"', cs: '„{name}“' },
  'observations.spell-alike': {
    en: 'If they are one, spell it one way',
    cs: 'Jde-li o jeden druh vlaku, pište jej jednotně',
  },
  'observations.coarse-times': {
    en: 'actual times are whole minutes and planned ones finer, so delays are less exact than their step',
    cs: 'skutečné časy jsou v celých minutách a plánované jemnější, takže zpoždění jsou méně přesná než jejich krok',
  },
  'observations.harsh-test': {
    en: 'Expect a test of fit to be too harsh',
    cs: 'Počítejte s tím, že test dobré shody bude příliš přísný',
  },
} as const;
