export const JOURNEYS = {
  'journey.way': { en: 'line {lines} ({km, number} km)', cs: 'po trati {lines} ({km, number} km)' },
  'journey.wrong-line': {
    en: 'the line "{line}" does not lead from "{from}" to "{to}"',
    cs: 'trať „{line}“ nevede z bodu „{from}“ do bodu „{to}“',
  },
  'journey.wrong-line.cure': {
    en: 'Name {lines}, or leave the cell empty',
    cs: 'Uveďte {lines}, nebo nechte buňku prázdnou',
  },
  'journey.ambiguous': {
    en: 'the route of {trains} from "{from}" to "{to}" is ambiguous: {chosen} was taken, but it could be {others}',
    cs: 'cesta z bodu „{from}“ do bodu „{to}“ není jednoznačná (vlaky: {trains}): byla zvolena jízda {chosen}, ale možná je i {others}',
  },
  'journey.ambiguous.cure': {
    en: 'Name the line in the column line, in a row for the point where the ways part',
    cs: 'Uveďte trať ve sloupci line, na řádku bodu, kde se cesty rozcházejí',
  },
  'journey.guessed': {
    en: 'This may come of a guess: {chosen} was taken for {train}, but it could be {others}. The column line settles that.',
    cs: 'Příčinou může být odhad: byla zvolena jízda {chosen} (vlaky: {train}), ale možná je i {others}. Rozhodne o tom sloupec line.',
  },
  'journey.extra-guessed': {
    en: 'The extra train was put on {chosen}, but it could take {others}. A point of that way in --via leads it there.',
    cs: 'Vkládaný vlak byl veden {chosen}, ale mohl by jet i {others}. Tudy jej povede bod této cesty uvedený v --via.',
  },
  'journey.extra-reverses': {
    en: 'the extra train would reverse at the halt "{point}"',
    cs: 'vkládaný vlak by měnil směr jízdy na zastávce „{point}“',
  },
  'journey.extra-reverses.cure': { en: 'Let it reverse at a station', cs: 'Nechte jej měnit směr ve stanici' },
  'journey.no-crossover': {
    en: '"{train}" leaves the halt "{point}" on line track {track}, by which its vehicle came',
    cs: 'vlak „{train}“ odjíždí ze zastávky „{point}“ po traťové koleji {track}, po které jeho souprava přijela',
  },
  'journey.no-crossover.cure': {
    en: 'A halt has no crossover: empty the cell, or name the track at the station before',
    cs: 'Zastávka nemá kolejovou spojku: smažte buňku, nebo kolej uveďte v předchozí stanici',
  },
  'journey.weak-brakes': {
    en: 'the brakes of "{vehicle}" cannot hold {trains} on the descent of {descent, number} ‰ at km {km} of line {line}: gravity less resistance is {pull, number} m/s² at {speed} km/h, and brake_ms2 is {braking, number}. The times assume that it can stop all the same',
    cs: 'brzdy vozidla „{vehicle}“ (vlaky: {trains}) nestačí na spád {descent, number} ‰ v km {km} trati {line}: tíže po odečtení odporů dává {pull, number} m/s² při {speed} km/h a brake_ms2 je {braking, number}. Jízdní doby přesto předpokládají, že vlak zastavit dokáže',
  },
  'journey.weak-brakes.cure': {
    en: 'It needs a brake_ms2 of at least {least, number} in {vehicles}: give it more braking power, or correct {gradients}',
    cs: 'V {vehicles} potřebuje brake_ms2 alespoň {least, number}: zvyšte jeho brzdicí účinek, nebo opravte údaje v {gradients}',
  },
} as const;
