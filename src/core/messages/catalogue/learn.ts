export const LEARN = {
  'least-times.empty': { en: 'this row gives no time', cs: 'tento řádek neuvádí žádnou dobu' },
  'least-times.empty.cure': {
    en: 'Fill in running_min or dwell_min, or remove the row',
    cs: 'Vyplňte running_min nebo dwell_min, nebo řádek odstraňte',
  },
  'least-times.doubled': {
    en: 'row {row} is for the same leg and trains',
    cs: 'řádek {row} platí pro tentýž úsek a tytéž vlaky',
  },
  'least-times.idle': {
    en: 'no train that this row is for has "{to}" straight after "{from}" in its timetable',
    cs: 'žádný vlak, pro který tento řádek platí, nemá v jízdním řádu „{to}“ hned po „{from}“',
  },
  'least-times.idle.cure': {
    en: 'Name two points that follow each other in a train’s rows, or remove the row',
    cs: 'Uveďte dva body, které v řádcích vlaku následují po sobě, nebo řádek odstraňte',
  },
  'least-times.in-sections': {
    en: 'The times of least-times.csv count only in computed headways and running times; the delay that they add or let a train make up at each stop is left out.',
    cs: 'Doby z least-times.csv se projeví jen ve vypočtených následných mezidobích a jízdních dobách; zpoždění, které na jednotlivých zastaveních přidají nebo dovolí dohnat, se neuvažuje.',
  },
  'days.give-spread': { en: 'Give a percentage from 0 to 200', cs: 'Zadejte procenta od 0 do 200' },
  'legs.towards-halt': {
    en: '"{point}" is a halt, where no section ends',
    cs: '„{point}“ je zastávka, kde nekončí žádný úsek',
  },
  'legs.towards-halt.cure': {
    en: 'Name the station beyond it, or write the halt under to',
    cs: 'Uveďte stanici za ní, nebo zastávku napište do sloupce to',
  },
  'learn.nothing': {
    en: 'no record is of a train within the scenario’s window',
    cs: 'žádný záznam se netýká vlaku v časovém okně scénáře',
  },
  'learn.nothing.cure': {
    en: 'Widen the window, or give records of those trains',
    cs: 'Rozšiřte časové okno, nebo zadejte záznamy těchto vlaků',
  },
  'learn.assumed.knock-on': {
    en: 'Knock-on comes from the simulation. Where the real dispatcher or signalling loses more or less time, the least times and primary delays make up the difference.',
    cs: 'Následné zpoždění dodává simulace. Kde skutečné řízení provozu nebo zabezpečovací zařízení ztrácí více či méně času, vyrovnají rozdíl nejkratší doby a prvotní zpoždění.',
  },
  'learn.assumed.absent': {
    en: 'On days that lack the records of many trains, such as weekends, those trains are taken not to have run.',
    cs: 'Ve dnech, kdy chybějí záznamy mnoha vlaků, například o víkendech, se má za to, že tyto vlaky nejely.',
  },
  'learn.assumed.independent': {
    en: 'Primary delays are independent but for the level of the day, and alike at all hours. The intervals take the records as independent and the model as right, so real uncertainty is greater.',
    cs: 'Prvotní zpoždění jsou až na úroveň dne nezávislá a ve všech hodinách stejná. Intervaly pokládají záznamy za nezávislé a model za správný, skutečná nejistota je proto větší.',
  },
  'learn.assumed.rounded': {
    en: 'The recorded delays are taken as rounded {rounding, select, down{down} up{up} other{to the nearest step}} in steps of {seconds} s, and simulated ones are compared in the same way. Early counts as on time. If they were rounded otherwise (--rounding), all delays are out by up to half a step.',
    cs: 'Zaznamenaná zpoždění se pokládají za zaokrouhlená {rounding, select, down{dolů} up{nahoru} other{na nejbližší krok}} po {seconds} s a simulovaná se porovnávají stejně. Náskok se počítá jako jízda včas. Byla-li zaokrouhlena jinak (--rounding), liší se všechna zpoždění až o půl kroku.',
  },
  'learn.assumed.origins': {
    en: 'For {count, plural, one{# run} other{# runs}} from {points} the start was not recorded, so the entry delay is matched at the first point that was.',
    cs: 'U {count, plural, one{# jízdy} other{# jízd}} z {points} není odjezd zaznamenán, vstupní zpoždění se proto porovnává v prvním zaznamenaném bodě.',
  },
  'learn.assumed.gaps': {
    en: 'Time lost across {count, plural, one{# gap} other{# gaps}} in the records (after {points}) is shared among the legs in the gap, and none is put down to its stops.',
    cs: 'Čas ztracený v {count, plural, one{# mezeře} other{# mezerách}} v záznamech (za {points}) se dělí mezi úseky v mezeře a zastavením v ní se nepřipisuje.',
  },
  'learn.assumed.unseen': {
    en: 'Of the {all} entries, stops and legs, {count} had no records of their own. They keep the scenario’s times and delays.',
    cs: 'Vstupy, zastavení a úseky bez vlastních záznamů ({count} z {all}) si ponechávají doby a zpoždění ze scénáře.',
  },
  'learn.assumed.train-rows': {
    en: 'Rows of delays.csv for single trains are kept, and go before the learnt ones.',
    cs: 'Řádky delays.csv pro jednotlivé vlaky zůstávají a mají přednost před naučenými.',
  },
  'learn.missed': {
    en: 'The simulated mean delay stays outside the 95 % interval of the recorded one at {points}. Check the tracks, blocks and vehicles there.',
    cs: 'Simulované průměrné zpoždění zůstává mimo 95% interval zaznamenaného v bodech {points}. Zkontrolujte tam koleje, oddíly a vozidla.',
  },
  'learn.few-days': {
    en: 'With only {count, plural, one{# day} other{# days}} of records, the level of delay and the spread between days are poorly known.',
    cs: 'Záznamy jsou jen z {count, plural, one{# dne} other{# dnů}}, úroveň zpoždění a rozdíly mezi dny jsou proto známy jen zhruba.',
  },
  'learn.far-from-entry': {
    en: 'Some trains from {points} are first recorded far along their way. All delay up to there is put at their entry, which the records cannot confirm.',
    cs: 'Některé vlaky z {points} jsou poprvé zaznamenány až daleko na své trase. Celé zpoždění až tam se připisuje vstupu, což záznamy nemohou potvrdit.',
  },
} as const;
