export const DRIVING = {
  'driving.give-stop': { en: 'Write {words}', cs: 'Napište {words}' },
  'driving.give-notice': { en: 'Give minutes from 0 to 1440', cs: 'Zadejte minuty od 0 do 1440' },
  'driving.optional-end': {
    en: 'a train cannot leave out its first or last stop',
    cs: 'vlak nemůže vynechat své první ani poslední zastavení',
  },
  'driving.optional-end.cure': {
    en: 'Write yes, or no if it comes or goes at speed',
    cs: 'Napište yes, nebo no, pokud tudy projíždí',
  },
  'driving.no-request': {
    en: 'only a request stop has a probability',
    cs: 'pravděpodobnost má jen zastavení na znamení',
  },
  'driving.no-request.cure': {
    en: 'Write request under stop, or leave this cell blank',
    cs: 'Do sloupce stop napište request, nebo tuto buňku nechte prázdnou',
  },
  'driving.negative-mean': {
    en: 'this distribution has no negative delays',
    cs: 'toto rozdělení nemá záporná zpoždění',
  },
  'driving.negative-mean.cure': {
    en: 'Give 0 or more; for early trains use fixed or empirical',
    cs: 'Zadejte 0 nebo více; pro vlaky s náskokem použijte fixed nebo empirical',
  },
  'driving.scales-early': {
    en: 'negative delays cannot be scaled to a mean',
    cs: 'záporná zpoždění nelze přepočítat na střední hodnotu',
  },
  'driving.scales-early.cure': {
    en: 'Leave the mean blank, and give the delays themselves in values_min',
    cs: 'Střední hodnotu nevyplňujte a zpoždění zadejte přímo ve sloupci values_min',
  },
  'driving.not-early': {
    en: 'a delay may be negative only on entry, for a category that may run early',
    cs: 'záporné může být jen vstupní zpoždění u druhu vlaku, který smí jet s náskokem',
  },
  'driving.not-early.cure': {
    en: 'Give 0 or more, or give the category early_min in {table}',
    cs: 'Zadejte 0 nebo více, nebo druhu vlaku zadejte early_min v {table}',
  },
  'driving.too-early': {
    en: '{category} may run {early} min early, so its earlier draws are cut to that',
    cs: 'druh {category} smí mít náskok {early} min, větší náskok se proto zkracuje na tuto hodnotu',
  },
  'driving.too-early.cure': { en: 'Raise early_min, or correct the row', cs: 'Zvyšte early_min, nebo řádek opravte' },
  'driving.stop-kept': {
    en: '"{train}" always stops at "{point}", as it reverses there, is linked or held there, or could not wait at the same signals if it passed',
    cs: '„{train}“ v „{point}“ zastavuje vždy, protože tam mění směr, má tam vazbu či zdržení, nebo by při průjezdu nemohl čekat u týchž návěstidel',
  },
  'driving.stop-kept.cure': { en: 'Write yes under stop', cs: 'Do sloupce stop napište yes' },
  'driving.on-approach': {
    en: '{minutes} min of the knock-on ({percent} %) is lost by trains that wait to enter at {points}. It is in no balance, as the line before is not modelled: add that section to have it rated.',
    cs: 'Z následných zpoždění vzniká {minutes} min ({percent} %) čekáním na vjezd do {points}. Není v žádné bilanci, protože předchozí úsek není v modelu: má-li být hodnocen, doplňte jej.',
  },
  'driving.assumed.requests': {
    en: 'Where stop_probability is blank, a request stop is made in {percent} % of cases.',
    cs: 'Kde není vyplněno stop_probability, zastavuje vlak na znamení v {percent} % případů.',
  },
  'driving.beats-generic': {
    en: 'Trains without a vehicle are tested only against length and line speed. {count, plural, one{# leg is} other{# legs are}} quicker than accelerating and braking at {rate} m/s² allows; most of all "{train}" from "{from}" to "{to}", which would need {needed} s and has {scheduled} s. Give the trains vehicles to be sure.',
    cs: 'Vlaky bez vozidla se ověřují jen podle délky úseku a traťové rychlosti. {count, plural, one{# jízdní doba je kratší} few{# jízdní doby jsou kratší} other{# jízdních dob je kratších}}, než dovoluje rozjezd a brzdění {rate} m/s²; nejvíce u „{train}“ z „{from}“ do „{to}“, kde by bylo třeba {needed} s a k dispozici je {scheduled} s. Pro jistotu zadejte vlakům vozidla.',
  },
} as const;
