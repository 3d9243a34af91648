export const VALIDATE = {
  'validate.unknown-day': { en: 'there is no day "{name}" to choose', cs: 'den „{name}“ nelze vybrat' },
  'validate.unknown-day.cure': {
    en: 'Give days, a range FIRST..LAST, or one of all, odd, even, first-half and second-half. The days are {days}.',
    cs: 'Zadejte dny, rozsah PRVNÍ..POSLEDNÍ, nebo jedno z all, odd, even, first-half a second-half. Na výběr jsou dny {days}.',
  },
  'validate.none-left': { en: 'no day is left to test on', cs: 'na ověření nezbývá žádný den' },
  'validate.overlap': {
    en: 'these days are calibrated on too: {days}',
    cs: 'na těchto dnech se také kalibruje: {days}',
  },
  'validate.keep-apart': {
    en: 'Calibrate on some days and test on others, as with --calibrate-on odd.',
    cs: 'Kalibrujte na jedněch dnech a ověřujte na jiných, například --calibrate-on odd.',
  },
  'validate.none-counted': {
    en: 'no recorded train starts within the window of the scenario',
    cs: 'žádný zaznamenaný vlak nevyjíždí v hodnoceném období scénáře',
  },
  'validate.none-counted.cure': {
    en: 'Widen the setting window, or give records of its hours.',
    cs: 'Rozšiřte nastavení window, nebo zadejte záznamy z této doby.',
  },

  'validate.verdict.agrees': {
    en: 'Agrees: the simulation is about as close to the tested days as other real days are.',
    cs: 'Shoda: simulace je ověřovaným dnům zhruba tak blízko jako jiné skutečné dny.',
  },
  'validate.verdict.so-far': {
    en: 'Agrees, as far as {days} days can show: the simulation is about as close to the tested days as other real days are.',
    cs: 'Shoda, nakolik ji tak málo dnů ({days}) může ukázat: simulace je ověřovaným dnům zhruba tak blízko jako jiné skutečné dny.',
  },
  'validate.verdict.roughly': {
    en: 'Agrees only roughly: in {measures} the simulation is further from the tested days than other real days are, though at most twice as far.',
    cs: 'Jen přibližná shoda: v {measures} je simulace od ověřovaných dnů dál než jiné skutečné dny, ale nejvýše dvakrát.',
  },
  'validate.verdict.differs': {
    en: 'Does not agree: in {measures} the simulation is more than twice as far from the tested days as other real days are.',
    cs: 'Neshoda: v {measures} je simulace od ověřovaných dnů více než dvakrát dál než jiné skutečné dny.',
  },
  'validate.verdict.unknown': {
    en: 'Cannot be judged: there are no two days with records of the same points, so nothing shows how much real days differ.',
    cs: 'Nelze posoudit: chybějí dva dny se záznamy z týchž míst, takže není známo, jak se skutečné dny liší.',
  },
  'validate.in-profile': { en: 'the place of the delay', cs: 'rozložení zpoždění po trati' },
  'validate.in-delay': { en: 'mean delay', cs: 'průměrném zpoždění' },
  'validate.in-punctuality': { en: 'punctuality', cs: 'přesnosti' },

  'validate.like-with-like': {
    en: 'The simulation is read only for the trains and points recorded on each day. Early counts as 0.',
    cs: 'Ze simulace se berou jen vlaky a místa zaznamenané v daný den. Náskok se počítá jako 0.',
  },
  'validate.rounded': {
    en: 'Simulated times are rounded like the records, to steps of {seconds} s (--rounding {rounding}).',
    cs: 'Simulované časy se zaokrouhlují jako záznamy, po {seconds} s (--rounding {rounding}).',
  },
  'validate.absent': {
    en: 'A train with records on other days only is taken not to have run ({count, plural, one{# case} other{# cases}}). If it did, give --all-trains.',
    cs: 'Vlak se záznamy jen z jiných dnů se považuje za nejedoucí (počet případů: {count}). Pokud jel, zadejte --all-trains.',
  },
  'validate.as-it-is': {
    en: 'The scenario is tested as it is. If its delays were tuned on these days, agreement proves little: use --calibrate-on.',
    cs: 'Scénář se ověřuje tak, jak je. Pokud byla jeho zpoždění laděna na těchto dnech, shoda mnoho nedokazuje: použijte --calibrate-on.',
  },
  'validate.few-days': {
    en: 'With only {count} days the yardstick is itself uncertain, and other days may give another verdict.',
    cs: 'Při tak malém počtu dnů ({count}) je nejisté i samo měřítko a jiné dny mohou dát jiný závěr.',
  },
  'validate.few-records': {
    en: 'No point has {least} records of one direction and category, so the figures are mostly chance.',
    cs: 'Žádné místo nemá {least} záznamů jednoho směru a druhu vlaku, takže čísla jsou převážně dílem náhody.',
  },
  'validate.unjudged': {
    en: 'Trains not judged in the replay, for want of a departure in the first half of their run or of a later arrival: {count}.',
    cs: 'Vlaky nehodnocené v přehrání, protože chybí odjezd v první polovině trasy nebo pozdější příjezd: {count}.',
  },

  'validate.title': { en: 'Validation against recorded running', cs: 'Ověření podle skutečného provozu' },
  'validate.records': { en: 'Records', cs: 'Záznamy' },
  'validate.calibrated-on': { en: 'Calibrated on', cs: 'Kalibrováno na dnech' },
  'validate.tested-on': { en: 'Tested on', cs: 'Ověřeno na dnech' },
  'validate.per-day': { en: 'Replications of each day', cs: 'Replikace každého dne' },
  'validate.mean-error': { en: 'Mean error', cs: 'Průměrná odchylka' },
  'validate.simulation': { en: 'Simulation', cs: 'Simulace' },
  'validate.other-days': { en: 'Other real days', cs: 'Jiné skutečné dny' },
  'validate.ratio': { en: 'Ratio', cs: 'Poměr' },
  'validate.rows': { en: 'Rows compared', cs: 'Porovnané řádky' },
  'validate.arrival-delay': { en: 'Mean arrival delay, min', cs: 'Průměrné zpoždění na příjezdu, min' },
  'validate.profile': {
    en: 'Where it lies (less the overall mean), min',
    cs: 'Jeho rozložení (bez celkového průměru), min',
  },
  'validate.punctuality': { en: 'Punctuality, percentage points', cs: 'Přesnost, procentní body' },
  'validate.against-calibration': {
    en: 'The yardstick is how far the calibration days are from the tested days.',
    cs: 'Měřítkem je odchylka kalibračních dnů od ověřovaných.',
  },
  'validate.against-halves': {
    en: 'The yardstick is how far one half of the days is from the other. The simulation is held against the same halves, over many ways of halving.',
    cs: 'Měřítkem je odchylka jedné poloviny dnů od druhé. Simulace se porovnává s týmiž polovinami, a to při mnoha různých rozděleních.',
  },
  'validate.rule': {
    en: 'Errors are averaged over points, directions and categories, leaving out those with under {least} records if others have as many. A ratio up to {agrees} agrees.',
    cs: 'Odchylky se průměrují přes místa, směry a druhy vlaků; ty s méně než {least} záznamy se vynechají, pokud jiné tolik mají. Shodou je poměr do {agrees}.',
  },
  'validate.level': {
    en: 'The mean delay of a day is {recorded} min as recorded, and {simulated} min as simulated.',
    cs: 'Průměrné zpoždění dne je podle záznamů {recorded} min a v simulaci {simulated} min.',
  },
  'validate.spread': {
    en: 'Its standard deviation between days is {recorded} min as recorded, and {simulated} min as simulated ({low} to {high} for so many days): {finding, select, narrow{simulated days are too much alike} wide{simulated days differ too much} other{these agree}}.',
    cs: 'Jeho směrodatná odchylka mezi dny je podle záznamů {recorded} min a v simulaci {simulated} min (při tomto počtu dnů {low} až {high}): {finding, select, narrow{simulované dny jsou si příliš podobné} wide{simulované dny se liší příliš} other{to je ve shodě}}.',
  },
  'validate.replayed': {
    en: 'Replayed from their entry delays, the final delays of {count, plural, one{# train} other{# trains}} are missed by {error} min on average. "It ends as late as it entered" misses by {plain} min, so the replay does {finding, select, better{better} worse{worse} other{no better}}.',
    cs: 'Při přehrání ze vstupních zpoždění se konečné zpoždění {count, plural, one{# vlaku} few{# vlaků} many{# vlaku} other{# vlaků}} liší od skutečnosti průměrně o {error} min. Odhad „dojede se stejným zpožděním, s jakým vstoupil“ se liší o {plain} min, takže přehrání {finding, select, better{je lepší} worse{je horší} other{není lepší}}.',
  },
  'validate.largest': {
    en: 'Largest differences in mean arrival delay',
    cs: 'Největší rozdíly průměrného zpoždění na příjezdu',
  },
  'validate.by-point': { en: 'Along the line', cs: 'Průběh na trati' },
  'validate.by-point.legend': {
    en: 'By arrival; at a first point, punctuality and spread are by departure. The spread is the standard deviation of the daily mean delay. Points with under {least} records are not drawn if others have as many; validation.csv has all.',
    cs: 'Podle příjezdů; ve výchozím místě se přesnost a rozptyl berou z odjezdů. Rozptylem se míní směrodatná odchylka denních průměrů zpoždění. Místa s méně než {least} záznamy se nekreslí, pokud jiná tolik mají; všechna jsou ve validation.csv.',
  },
  'validate.view': {
    en: '{direction}: {category} (up to {count} records at a point)',
    cs: '{direction}: {category} (záznamů na místo nejvýše {count})',
  },
  'validate.recorded': { en: 'recorded', cs: 'skutečnost' },
  'validate.simulated': { en: 'simulated', cs: 'simulace' },
  'validate.calibration-days': { en: 'recorded on the calibration days', cs: 'skutečnost v kalibračních dnech' },
  'validate.punctual-axis': { en: 'At most {minutes} min late, %', cs: 'Zpoždění nejvýše {minutes} min, %' },
  'validate.spread-axis': { en: 'Spread between days, min', cs: 'Rozptyl mezi dny, min' },
  'validate.point': { en: 'Point', cs: 'Místo' },
  'validate.direction': { en: 'Direction', cs: 'Směr' },
  'validate.recorded-min': { en: 'Recorded, min', cs: 'Skutečnost, min' },
  'validate.simulated-min': { en: 'Simulated, min', cs: 'Simulace, min' },
  'validate.days': { en: 'Good and bad days', cs: 'Dobré a špatné dny' },
  'validate.day': { en: 'Day', cs: 'Den' },
  'validate.day-axis': { en: 'Mean delay of the day, min', cs: 'Průměrné zpoždění dne, min' },
  'validate.day-band': { en: '90 % of simulated days', cs: '90 % simulovaných dnů' },
  'validate.replay': { en: 'Replay', cs: 'Přehrání' },
  'validate.replay.legend': {
    en: "Trains enter as late as they did, and all else is drawn. A train's prediction is the median of the replications. Every train is in replay.csv.",
    cs: 'Vlaky vstupují se skutečným zpožděním a vše ostatní se losuje. Předpovědí pro vlak je medián z replikací. Všechny vlaky jsou v replay.csv.',
  },
  'validate.replay-error': { en: 'Error of the replay, min', cs: 'Odchylka přehrání, min' },
  'validate.plain-error': { en: 'Error of "as late as it entered", min', cs: 'Odchylka odhadu „jako na vstupu“, min' },
  'validate.graph.legend': {
    en: 'Solid lines are recorded, and filled in evenly where a record is missing. Dashed lines are one typical replication of the replay.',
    cs: 'Plné čáry jsou skutečnost; kde záznam chybí, jsou doplněny rovnoměrně. Čárkované jsou jedna typická replikace přehrání.',
  },
  'validate.graph.first-days': {
    en: 'Only the first {count} days are drawn.',
    cs: 'Nakresleno je jen prvních {count} dnů.',
  },
  'validate.graph.both': { en: 'recorded and simulated', cs: 'skutečnost a simulace' },
  'validate.graph.later': { en: 'recorded {minutes} min later', cs: 'skutečnost o {minutes} min později' },
  'validate.used': { en: 'Records used and left out', cs: 'Použité a vynechané záznamy' },

  'help.validate': {
    en: 'hold the simulation against recorded running',
    cs: 'porovná simulaci se záznamy skutečného provozu',
  },
  'help.validate.records': {
    en: 'a CSV file or workbook with a row for each day, train and point',
    cs: 'soubor CSV nebo sešit s řádkem pro každý den, vlak a místo',
  },
  'help.validate.calibrate-on': {
    en: 'learn the delays from these days first: dates with commas, FIRST..LAST, odd, even, first-half or second-half',
    cs: 'nejprve zjistí zpoždění z těchto dnů: data oddělená čárkami, PRVNÍ..POSLEDNÍ, odd, even, first-half nebo second-half',
  },
  'help.validate.test-on': {
    en: 'the days to test on (default: all the others)',
    cs: 'dny k ověření (výchozí: všechny ostatní)',
  },
  'help.validate.replay': {
    en: 'replay these of the tested days from their entry delays, or all',
    cs: 'přehraje tyto z ověřovaných dnů ze vstupních zpoždění; all znamená všechny',
  },
  'help.validate.all-trains': {
    en: 'a train ran even on a day without a record of it',
    cs: 'vlak jel i v den, kdy o něm není záznam',
  },
  'help.validate.replications': {
    en: 'of each tested day (default: 500 in all, and at least 40)',
    cs: 'počet pro každý ověřovaný den (výchozí: celkem 500, nejméně 40)',
  },
} as const;
