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
} as const;
