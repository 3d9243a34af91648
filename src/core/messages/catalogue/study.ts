/** Runs, their options and parameters, and calibration. */
export const STUDY = {
  // Options
  'study.give-whole-number': { en: 'Give a whole number', cs: 'Zadejte celé číslo' },
  'study.give-whole-number-between': {
    en: 'Give a whole number from {least} to {most}',
    cs: 'Zadejte celé číslo od {least} do {most}',
  },
  'study.give-percentage': {
    en: 'Give a percentage above 0, such as 5',
    cs: 'Zadejte procenta větší než 0, například 5',
  },
  'study.cap-alone': { en: 'it cannot be given without a precision', cs: 'nelze ji zadat bez přesnosti' },
  'study.cap-alone.cure': {
    en: 'Give a precision too, or a number of replications instead',
    cs: 'Zadejte také přesnost, nebo místo ní počet replikací',
  },
  'study.give-method': { en: 'Give a method', cs: 'Zadejte metodu' },
  'study.give-rule': { en: 'Give a rule', cs: 'Zadejte pravidlo' },
  'study.impossible-delay': { en: 'it cannot be {minutes} for "{train}"', cs: 'pro „{train}“ nemůže být {minutes}' },
  'study.give-minutes': { en: 'Give 0 to {most} minutes', cs: 'Zadejte 0 až {most} min' },
  'study.unknown-train': { en: 'no train is named "{name}"', cs: 'žádný vlak se nejmenuje „{name}“' },
  'study.unknown-train.cure': {
    en: 'Name a train, or one run of a series as TRAIN@HH:MM',
    cs: 'Uveďte vlak, nebo jeden spoj taktu jako VLAK@HH:MM',
  },
  'study.other-scenario': {
    en: 'this is not the scenario that gave the result',
    cs: 'výsledek nepochází z tohoto scénáře',
  },
  'study.other-version': {
    en: 'The figures are those of knockon {stored}, but the pictures were simulated anew by {version}, which may draw other delays. Their typical and bad replications need not be among those behind the figures.',
    cs: 'Čísla pocházejí z knockon {stored}, ale obrázky znovu nasimulovala verze {version}, která může losovat jiná zpoždění. Jejich typická a špatná replikace nemusí patřit k těm, z nichž čísla vzešla.',
  },
  'study.other-scenario.cure': {
    en: 'Pass that one, or run this one',
    cs: 'Předejte původní scénář, nebo spusťte výpočet s tímto',
  },

  // Warnings
  'study.tight-times': {
    en: 'Timetabled times that are too short: {count}, by up to {seconds} s. `knockon check` tells where.',
    cs: 'Příliš krátké doby v jízdním řádu: {count}, nejvýše o {seconds} s. Kde, ukáže `knockon check`.',
  },
  'study.crawled': {
    en: 'In some replications "{train}" lost the momentum that a climb needs, and was let crawl on: its real delay would be greater.',
    cs: 'V některých replikacích ztratil vlak „{train}“ rychlost potřebnou do stoupání a pokračoval krokem: jeho skutečné zpoždění by bylo větší.',
  },

  // Parameters
  'parameter.value': { en: '{name} = {value}', cs: '{name} = {value}' },
  'parameter.overridden': {
    en: "In place of the tables' values: {values}.",
    cs: 'Namísto hodnot z tabulek: {values}.',
  },
  'parameter.unknown': { en: 'there is no parameter "{name}"', cs: 'parametr „{name}“ neexistuje' },
  'parameter.unknown.cure': { en: 'Give a parameter', cs: 'Zadejte parametr' },
  'parameter.no-train': { en: 'it does not say which train', cs: 'neříká, kterého vlaku se týká' },
  'parameter.no-train.cure': {
    en: 'Put the train first, such as {example}',
    cs: 'Na začátek napište vlak, například {example}',
  },
  'parameter.category': { en: 'category', cs: 'druh vlaku' },
  'parameter.train': { en: 'train', cs: 'vlak' },
  'parameter.category-or-train': { en: 'category or train', cs: 'druh vlaku nebo vlak' },
  'parameter.unknown-subject': {
    en: '"{scenario}" uses no {subject} "{name}"',
    cs: '{subject} „{name}“ se ve scénáři „{scenario}“ nevyskytuje',
  },
  'parameter.unknown-subject.cure': { en: 'Name a {subject}', cs: 'Uveďte {subject}' },
  'parameter.impossible': { en: 'it cannot be "{value}"', cs: 'nemůže být „{value}“' },
  'parameter.give-time': { en: 'Give a time up to 48:00, such as 06:10', cs: 'Zadejte čas do 48:00, například 06:10' },
  'parameter.give-number': { en: 'Give a number from {least} to {most}', cs: 'Zadejte číslo od {least} do {most}' },
  'parameter.no-delay-row': {
    en: 'it would change nothing: delays.csv has no {kind} row for these trains',
    cs: 'nic by nezměnila: v delays.csv není pro tyto vlaky žádný řádek {kind}',
  },
  'parameter.no-stop': {
    en: 'it would change nothing: these trains have no stop on their way',
    cs: 'nic by nezměnila: tyto vlaky cestou nezastavují',
  },
  'parameter.no-timed-stop': {
    en: 'it would change nothing: these trains have no stop on their way with both an arrival and a departure',
    cs: 'nic by nezměnila: tyto vlaky nemají cestou žádné zastavení s časem příjezdu i odjezdu',
  },
  'parameter.all-have-vehicles': {
    en: 'it would change nothing: every train has a vehicle or least times, which give its running times',
    cs: 'nic by nezměnila: každý vlak má vozidlo nebo nejkratší doby, z nichž plynou jeho jízdní doby',
  },
  'parameter.margin-in-part': {
    en: 'running_margin_pct does not change the {given} of {all} legs that have a least running time.',
    cs: 'running_margin_pct nemění úseky jízdy se zadanou nejkratší jízdní dobou ({given} z {all}).',
  },
  'parameter.only-for-all': {
    en: 'it is one value for the whole scenario',
    cs: 'je to jediná hodnota pro celý scénář',
  },
  'parameter.only-for-all.cure': { en: 'Write just {name}', cs: 'Napište jen {name}' },
  'parameter.idle.cure': {
    en: 'Leave it out, or add what it is to change',
    cs: 'Vynechte ji, nebo doplňte to, co má změnit',
  },

  // Calibration: its input
  'calibrate.few-replications': {
    en: '{count} are too few to calibrate with',
    cs: 'počet replikací {count} je na kalibraci příliš malý',
  },
  'calibrate.few-replications.cure': { en: 'Give {least} or more', cs: 'Zadejte alespoň {least}' },
  'calibrate.give-rounding': { en: 'Give nearest, down or up', cs: 'Zadejte nearest, down nebo up' },
  'calibrate.unknown-category': {
    en: 'no counted train is of the category "{name}"',
    cs: 'žádný hodnocený vlak není druhu „{name}“',
  },
  'calibrate.unknown-category.cure': {
    en: 'Name a category that has trains',
    cs: 'Uveďte druh vlaku, který ve scénáři jezdí',
  },
  'calibrate.impossible-punctuality': {
    en: 'the punctuality of "{name}" cannot be {value}',
    cs: 'přesnost vlaků „{name}“ nemůže být {value}',
  },
  'calibrate.impossible-punctuality.cure': { en: 'Give 0 to 100 %', cs: 'Zadejte 0 až 100 %' },
  'calibrate.impossible-mean': {
    en: 'the mean delay of "{name}" cannot be {value}',
    cs: 'průměrné zpoždění vlaků „{name}“ nemůže být {value}',
  },
  'calibrate.contradiction': {
    en: 'with {percent} % of "{name}" punctual, the others alone make a mean delay of over {least} min, not {minutes}',
    cs: 'jede-li včas {percent} % vlaků „{name}“, dávají už ty ostatní průměrné zpoždění přes {least} min, nikoli {minutes}',
  },
  'calibrate.contradiction.cure': {
    en: 'Give the punctuality in per cent, and check punctuality_min',
    cs: 'Zadejte přesnost v procentech a zkontrolujte punctuality_min',
  },
  'calibrate.no-observations': {
    en: 'no category with counted trains has two observations; the file has {names}',
    cs: 'žádný druh s hodnocenými vlaky nemá dvě pozorování; soubor obsahuje {names}',
  },
  'calibrate.one-train': { en: 'one train', cs: 'jediný vlak' },
  'calibrate.no-observations.cure': {
    en: "Use the scenario's categories: {names}",
    cs: 'Použijte druhy vlaků ze scénáře: {names}',
  },
  'calibrate.no-target': { en: 'there is nothing to match', cs: 'není podle čeho kalibrovat' },
  'calibrate.no-target.cure': {
    en: 'Give a file of observed delays, or --target',
    cs: 'Zadejte soubor pozorovaných zpoždění, nebo --target',
  },

  // Calibration: its warnings. In Czech, `trains` is in the genitive.
  'calibrate.trains': { en: 'trains', cs: 'vlaků' },
  'calibrate.trains-of': { en: 'trains of "{category}"', cs: 'vlaků „{category}“' },
  'calibrate.not-counted': {
    en: 'Left out: {count} observed {trains}, as the scenario counts none. {hint}',
    cs: 'Vynechána pozorování {trains} ({count}), protože scénář žádný takový nehodnotí. {hint}',
  },
  'calibrate.given-directly': {
    en: 'Left out: {count} observed {trains}, as a target was given directly.',
    cs: 'Vynechána pozorování {trains} ({count}), protože cíl byl zadán přímo.',
  },
  'calibrate.observed-once': {
    en: 'Left out: the {trains}, as only one was observed.',
    cs: 'Vynecháno pozorování {trains}, protože je jen jedno.',
  },
  'calibrate.few-observed': {
    en: 'Only {count} {trains} were observed: the target is rough.',
    cs: 'Pozorování {trains} je málo ({count}): cíl je jen orientační.',
  },
  'calibrate.rows-left-out': {
    en: 'Left out: {count} of the rows, from row {row} ({reason}).',
    cs: 'Vynechané řádky: {count}, počínaje řádkem {row} ({reason}).',
  },
  'calibrate.misshapen': {
    en: '{group}: {observed} % were observed over {minutes} min late, but {simulated} % are simulated so. The targets are met, but another family, or dwell and running delays, may fit better.',
    cs: '{group}: zpoždění přes {minutes} min mělo {observed} % pozorovaných vlaků, ale {simulated} % simulovaných. Cíle jsou splněny, lépe by však mohlo odpovídat jiné rozdělení nebo zpoždění při pobytu a za jízdy.',
  },
  'calibrate.disrupted': {
    en: 'The disruptions of the scenario hold in every replication, as if on every observed day.',
    cs: 'Mimořádnosti ze scénáře platí v každé replikaci, jako by nastaly každý pozorovaný den.',
  },

  // Calibration: its assumptions
  'calibrate.at-last-point': {
    en: "Targets hold at each train's last point, for trains like those counted. Early trains count as on time.",
    cs: 'Cíle platí v posledním bodě trasy každého vlaku, pro vlaky podobné hodnoceným. Vlaky s náskokem se počítají jako včasné.',
  },
  'calibrate.independent': {
    en: 'Observed trains are taken as independent; bad days that hit many make the true ranges wider.',
    cs: 'Pozorované vlaky se považují za nezávislé; špatné dny, které jich postihnou mnoho, skutečná rozmezí rozšiřují.',
  },
  'calibrate.exact': {
    en: 'Targets given directly are taken as exact.',
    cs: 'Přímo zadané cíle se považují za přesné.',
  },
  'calibrate.no-categories': {
    en: 'The observations have no categories, so all trains get one probability and one mean.',
    cs: 'Pozorování nerozlišují druhy vlaků, všechny vlaky proto dostanou stejnou pravděpodobnost a střední hodnotu.',
  },
  'calibrate.rounded': {
    en: 'The records are taken as rounded {rounding, select, nearest{to the nearest} down{down to} other{up to}} {steps} s, and simulated delays are rounded likewise.',
    cs: 'Záznamy se považují za zaokrouhlené {rounding, select, nearest{na nejbližší} down{dolů na} other{nahoru na}} násobek {steps} s a simulovaná zpoždění se zaokrouhlují stejně.',
  },
  'calibrate.untouched': {
    en: 'With no target, {categories} keep their delays.',
    cs: 'Vlaky {categories} nemají zadán cíl, jejich zpoždění se proto nemění.',
  },
  'calibrate.other-rows': {
    en: 'Rows of delays.csv for dwell, running, or the entry of a certain train, point or time stay as they are.',
    cs: 'Řádky delays.csv pro pobyt, jízdu nebo vstup určitého vlaku, v určitém bodě či čase zůstávají beze změny.',
  },

  // Calibration: why a target is missed, or settles little
  'calibrate.no-effect': {
    en: 'The entry delay has no effect at the last point: the trains make it up, or other rows of delays.csv go before it.',
    cs: 'Vstupní zpoždění se v posledním bodě neprojeví: vlaky je zkrátí, nebo mají přednost jiné řádky delays.csv.',
  },
  'calibrate.late-anyway': {
    en: 'With no entry delay of their own these trains are already {percent} % punctual, with a mean delay of {minutes} min. That comes from other trains, the timetable or other rows of delays.csv.',
    cs: 'Už bez vlastního vstupního zpoždění mají tyto vlaky přesnost {percent} % a průměrné zpoždění {minutes} min. Způsobují to jiné vlaky, jízdní řád nebo jiné řádky delays.csv.',
  },
  'calibrate.mean-too-high': {
    en: 'The mean would have to exceed {minutes} min. Check the observations for outliers, and delays.csv for a cap.',
    cs: 'Střední hodnota by musela přesáhnout {minutes} min. Zkontrolujte odlehlé hodnoty v pozorováních a horní mez v delays.csv.',
  },
  'calibrate.too-punctual': {
    en: 'The simulated trains stay too punctual. Check delays.csv for a cap, and for rows that go before this one.',
    cs: 'Simulované vlaky zůstávají příliš přesné. Zkontrolujte v delays.csv horní mez a řádky, které mají před tímto přednost.',
  },
  'calibrate.no-mean': { en: 'No mean was found', cs: 'Nenašla se střední hodnota' },
  'calibrate.no-mean-even-so': {
    en: 'Even with every train delayed on entry, no mean was found',
    cs: 'Ani při vstupním zpoždění všech vlaků se nenašla střední hodnota',
  },
  'calibrate.too-wide': {
    en: '{noMean} that makes so many trains late with so low a mean delay. Try a narrower distribution, or dwell and running delays.',
    cs: '{noMean}, při níž by bylo zpožděno tolik vlaků s tak nízkým průměrným zpožděním. Zkuste užší rozdělení nebo zpoždění při pobytu a za jízdy.',
  },
  'calibrate.too-narrow': {
    en: '{noMean} that gives so high a mean delay with so few late trains. Try a distribution with a longer tail, or a higher cap.',
    cs: '{noMean}, která by dala tak vysoké průměrné zpoždění při tak malém počtu zpožděných vlaků. Zkuste rozdělení s delším chvostem nebo vyšší horní mez.',
  },
  'calibrate.alternative': {
    en: 'A probability of {probability} with a mean of {minutes} min meets the target too. Punctuality and mean delay alone cannot tell many short delays from a few long ones.',
    cs: 'Cíl splňuje také pravděpodobnost {probability} se střední hodnotou {minutes} min. Jen z přesnosti a průměrného zpoždění nelze odlišit mnoho krátkých zpoždění od několika dlouhých.',
  },
  'calibrate.observe': { en: 'A file of observed delays says more.', cs: 'Více napoví soubor pozorovaných zpoždění.' },
  'calibrate.undetermined': {
    en: 'Quite other values would match as well. More observations or replications help, unless the delay at the last point hardly depends on the entry delay.',
    cs: 'Stejně dobře by vyhověly i zcela jiné hodnoty. Pomůže více pozorování nebo replikací, ledaže zpoždění v posledním bodě na vstupním téměř nezávisí.',
  },

  // Calibration on the terminal
  'calibrate.trials': {
    en: '{trials} trials of {replications} replications, seed {seed}, with 95 % ranges',
    cs: '{trials, plural, one{# pokus} few{# pokusy} other{# pokusů}} po {replications} replikacích, násada {seed}, s 95% rozmezími',
  },
  'calibrate.mean-delay': { en: 'mean delay, min', cs: 'průměrné zpoždění, min' },
  'calibrate.entry-probability': { en: 'entry probability', cs: 'pravděpodobnost na vstupu' },
  'calibrate.entry-mean': { en: 'entry mean, min', cs: 'střední hodnota, min' },
  'calibrate.target': { en: 'target', cs: 'cíl' },
  'calibrate.observed': { en: '{count} observed', cs: '{count} pozorování' },
  'calibrate.before': { en: 'before', cs: 'před' },
  'calibrate.after': { en: 'after', cs: 'po' },
  'calibrate.after-missed': { en: 'after (missed)', cs: 'po (nedosaženo)' },
  'calibrate.various': { en: 'various', cs: 'různé' },
  'calibrate.all-reached': {
    en: "Every target is reached within its sampling error. To use the result, copy delays.csv into the scenario's folder.",
    cs: 'Všech cílů bylo dosaženo v mezích výběrové chyby. Výsledek použijete zkopírováním delays.csv do složky scénáře.',
  },
  'calibrate.not-all-reached': {
    en: 'Not every target is reached. delays.csv holds the nearest values found.',
    cs: 'Některých cílů nebylo dosaženo. V delays.csv jsou nejbližší nalezené hodnoty.',
  },
  'calibrate.not-reached': { en: 'Not reached', cs: 'Nedosaženo' },
  'calibrate.poorly-determined': { en: 'Poorly determined', cs: 'Nejednoznačně určeno' },
} as const;
