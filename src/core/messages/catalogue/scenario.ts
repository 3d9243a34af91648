export const SCENARIO = {
  'scenario.assumed.categories': {
    en: "Priorities, entry delays and limits are TK-SIM's, as there is no categories.csv.",
    cs: 'Priority, vstupní zpoždění a limitní hodnoty jsou převzaty z TK-SIM, protože chybí categories.csv.',
  },
  'scenario.assumed.categories-but-delays': {
    en: "Priorities, entry delays not in delays.csv and limits are TK-SIM's, as there is no categories.csv.",
    cs: 'Priority, vstupní zpoždění neuvedená v delays.csv a limitní hodnoty jsou převzaty z TK-SIM, protože chybí categories.csv.',
  },
  'scenario.assumed.category': {
    en: 'No train has a category, so all count as {category}.',
    cs: 'Žádný vlak nemá zadán druh, všechny se proto počítají jako {category}.',
  },
  'scenario.assumed.tracks': {
    en: '{count} of {total} stations have default tracks: {length} m, with platforms, no turnout speed.',
    cs: '{count} z {total} {total, plural, one{stanice} few{stanic} other{stanic}} {count, plural, one{má} few{mají} other{má}} výchozí koleje: {length} m, s nástupišti, bez omezení rychlosti do odbočky.',
  },
  'scenario.assumed.platforms': {
    en: '{count} stations list no platform, so passenger trains may stop on any of their tracks.',
    cs: '{count, plural, one{# stanice nemá} few{# stanice nemají} other{# stanic nemá}} zadáno nástupiště, osobní vlaky tam proto smějí zastavit na kterékoli koleji.',
  },
  'scenario.assumed.signals': {
    en: 'Where no signals are given, exit signals stand at the track ends and home signals {distance} m further out.',
    cs: 'Kde nejsou zadána návěstidla, stojí odjezdová na koncích kolejí a vjezdová o {distance} m dále.',
  },
  'scenario.assumed.speed': {
    en: "Where no line speed is given, the vehicle's own is the limit.",
    cs: 'Kde není zadána traťová rychlost, platí nejvyšší rychlost vozidla.',
  },
  'scenario.assumed.level': { en: 'The track is level.', cs: 'Trať je vodorovná.' },
  'scenario.assumed.vehicle': {
    en: '{count} of {total} trains have no vehicle: they are {length} m long, and can run {margin} % faster than timetabled.',
    cs: '{count} z {total} {total, plural, one{vlaku} few{vlaků} other{vlaků}} {count, plural, one{nemá} few{nemají} other{nemá}} zadáno vozidlo: počítá se s délkou {length} m a s jízdou až o {margin} % rychlejší než podle jízdního řádu.',
  },
  'scenario.assumed.dwell': {
    en: 'Where min_dwell_s is blank, a late train cuts its stop to {seconds} s.',
    cs: 'Kde není vyplněno min_dwell_s, zkrátí zpožděný vlak pobyt na {seconds} s.',
  },
} as const;
