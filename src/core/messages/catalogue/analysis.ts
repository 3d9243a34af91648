const AFTER_MIDNIGHT = {
  en: 'Write times after midnight as 24:10, or set period_min: 1440 if the timetable runs every day.',
  cs: 'Časy po půlnoci pište jako 24:10, nebo nastavte period_min: 1440, platí-li jízdní řád denně.',
} as const;

export const ANALYSIS = {
  'analysis.sentences': { en: '{before} {next}', cs: '{before} {next}' },

  'balance.stable': {
    en: 'Stable: all {total} balances are within their limits.',
    cs: 'Stabilní: žádná bilance nepřekračuje limitní hodnotu (hodnoceno: {total}).',
  },
  'balance.over-limit': {
    en: '{worst, select, risky{At risk} other{Not stable}}: {over} of {total} balances {over, plural, one{is over its limit} other{are over their limits}} ({counts}).',
    cs: '{worst, select, risky{Stabilita ohrožena} other{Nestabilní}}: limitní hodnotu {over, plural, few{překračují} other{překračuje}} {over} z {total} {total, plural, one{bilance} other{bilancí}} ({counts}).',
  },
  'balance.count.risky': {
    en: '{count} risky',
    cs: '{count, plural, one{# riziková} few{# rizikové} other{# rizikových}}',
  },
  'balance.count.deficient': {
    en: '{count} deficient',
    cs: '{count, plural, one{# chybná} few{# chybné} other{# chybných}}',
  },
  'balance.spans-limit': {
    en: 'For {count} the interval spans the limit; more replications would narrow it.',
    cs: 'U {count, plural, one{# bilance} other{# bilancí}} leží limitní hodnota uvnitř intervalu spolehlivosti; více replikací by jej zúžilo.',
  },
  'balance.uncertain': {
    en: 'The worst rating is uncertain: {best} to {worst}.',
    cs: 'Nejhorší bilance je nejistá: {best} až {worst}.',
  },

  'precision.reached': {
    en: 'Precision of {target} % reached after {replications} replications.',
    cs: 'Přesnosti {target} % bylo dosaženo po {replications, plural, one{# replikaci} other{# replikacích}}.',
  },
  'precision.not-reached': {
    en: 'Precision of {target} % not reached at the cap of {replications} replications: {sections}.',
    cs: 'Přesnosti {target} % nebylo dosaženo ani při nejvyšším počtu replikací ({replications}): {sections}.',
  },
  'precision.of-section': { en: '{from}–{to} {achieved} %', cs: '{from}–{to} {achieved} %' },
  'precision.more-sections': { en: 'and {count} more', cs: 'další úseky ({count})' },
  'precision.would-take': { en: 'It would take roughly {needed}.', cs: 'Potřebný počet je zhruba {needed}.' },

  'overload.does-not-settle': {
    en: 'The timetable does not settle: {evidence}. The figures depend on how long it was simulated, and say only that it does not fit. `knockon check` tells where.',
    cs: 'Provoz se neustálí: {evidence}. Hodnoty závisejí na délce simulace a ukazují jen, že jízdní řád není proveditelný. Kde, ukáže `knockon check`.',
  },
  'overload.overfull-track': {
    en: 'in any order, the trains on {track} need at least {needed} min in every {period}',
    cs: 'vlaky na koleji {track} potřebují v jakémkoli sledu nejméně {needed} min z každých {period}',
  },
  'overload.growing-delay': {
    en: 'even without primary delays, the trains after the window end {minutes} min later on average than those in it',
    cs: 'i bez prvotních zpoždění končí vlaky po hodnoceném období v průměru o {minutes} min později než vlaky v něm',
  },
  'overload.starved-train': {
    en: 'even without primary delays, "{train}" ends {minutes} min late',
    cs: 'i bez prvotních zpoždění končí vlak „{train}“ se zpožděním {minutes} min',
  },

  'midnight.not-counted': {
    en: `Not counted, as they start at the window's time of day but on another day: {trains}. ${AFTER_MIDNIGHT.en}`,
    cs: `Nehodnotí se vlaky, které odjíždějí v denní době hodnoceného období, ale jiný den: {trains}. ${AFTER_MIDNIGHT.cs}`,
  },
  'midnight.never-meet': {
    en: `"{late}" at {lateTime} and "{early}" at {earlyTime} share a section, but count as a day apart and never meet. ${AFTER_MIDNIGHT.en}`,
    cs: `Vlaky „{late}“ v {lateTime} a „{early}“ v {earlyTime} jedou týmž úsekem, ale počítají se každý k jinému dni, a proto se nepotkají. ${AFTER_MIDNIGHT.cs}`,
  },
  'midnight.unseen-by-path': {
    en: `The path takes no account of trains at its time of day on another day: {trains}. ${AFTER_MIDNIGHT.en}`,
    cs: `Trasa nebere ohled na vlaky, které jedou ve stejnou denní dobu, ale jiný den: {trains}. ${AFTER_MIDNIGHT.cs}`,
  },
  'midnight.idle-disruption': {
    en: 'the disruption lies outside the times of the counted trains, {start}-{end}',
    cs: 'mimořádnost leží mimo dobu jízdy hodnocených vlaků ({start}-{end})',
  },
  'midnight.check-times': {
    en: 'Check its times, and write those after midnight as 24:10',
    cs: 'Zkontrolujte její časy; po půlnoci je pište jako 24:10',
  },
} as const;
