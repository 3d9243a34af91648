export const ENGINE = {
  'engine.headways-given': {
    en: 'All headways come from headways.csv.',
    cs: 'Všechna následná mezidobí pocházejí z headways.csv.',
  },
  'engine.headways-computed': {
    en: "All headways are computed from blocking times. An infrastructure manager's may be longer and give much more knock-on: put them in headways.csv.",
    cs: 'Všechna následná mezidobí jsou vypočtena z dob obsazení. Mezidobí provozovatele dráhy mohou být delší a vést k mnohem většímu následnému zpoždění: zadejte je do headways.csv.',
  },
  'engine.headways-mixed': {
    en: 'Headways come from headways.csv, and from blocking times for the pairs that it lacks on {tracks}.',
    cs: 'Následná mezidobí pocházejí z headways.csv; z dob obsazení jsou dopočteny chybějící dvojice v úsecích {tracks}.',
  },
  'engine.tracks-alone': {
    en: 'Each line track is simulated alone: every train comes to it with a fresh entry delay (a fixed one holds in every section), keeps its planned track and running time, and carries no delay onward.',
    cs: 'Každá traťová kolej se simuluje samostatně: vlak na ni vstupuje s novým vstupním zpožděním (pevně zadané platí ve všech úsecích), dodrží plánovanou kolej i jízdní dobu a zpoždění dál nepřenáší.',
  },
  'engine.stations-unlimited': {
    en: 'Stations have room for any train to wait or be overtaken, and their throats have no conflicts.',
    cs: 'Ve stanicích může každý vlak vyčkat nebo být předjet a na zhlavích nevznikají konflikty.',
  },
  'engine.exit-of-last-section': {
    en: "Exit delay and punctuality are those of a train's last section; its primary delay and recovery are only the steps between its draws.",
    cs: 'Výstupní zpoždění a přesnost platí pro poslední úsek vlaku; jeho prvotní zpoždění a krácení zpoždění jsou jen rozdíly mezi vylosovanými hodnotami.',
  },
  'engine.delays-left-out': {
    en: 'The dwell and running delays of delays.csv are left out; the network method has them.',
    cs: 'Zpoždění při pobytu a za jízdy z delays.csv se neuvažují; zahrnuje je síťová metoda.',
  },
  'engine.links-left-out': {
    en: 'Turnarounds, splits, joins and connections ({count, plural, one{# row} other{# rows}} of links.csv) are left out; the network method has them.',
    cs: 'Obraty, rozpojování a spojování vlaků a přípoje ({count, plural, one{# řádek} few{# řádky} many{# řádku} other{# řádků}} v links.csv) se neuvažují; zahrnuje je síťová metoda.',
  },
  'engine.disruptions-left-out': {
    en: 'Disruptions ({count, plural, one{# row} other{# rows}} of disruptions.csv) are left out; the network method has them.',
    cs: 'Mimořádnosti ({count, plural, one{# řádek} few{# řádky} many{# řádku} other{# řádků}} v disruptions.csv) se neuvažují; zahrnuje je síťová metoda.',
  },
} as const;
