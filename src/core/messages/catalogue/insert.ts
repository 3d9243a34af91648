export const INSERT = {
  'insert.give-step': { en: 'Give 6, 10, 15, 30 or 60 seconds', cs: 'Zadejte 6, 10, 15, 30 nebo 60 sekund' },
  'insert.give-water-distance': {
    en: 'Give the kilometres between water stops',
    cs: 'Zadejte, po kolika kilometrech se bere voda',
  },
  'insert.give-water-time': {
    en: 'Give the minutes that a water stop takes',
    cs: 'Zadejte, kolik minut trvá braní vody',
  },
  'insert.bad-window': {
    en: '"{value}" is not a window of up to a day',
    cs: '„{value}“ není období dlouhé nejvýše den',
  },
  'insert.write-window': {
    en: 'Write it as 08:00-10:00, or give one time',
    cs: 'Zapište je jako 08:00-10:00, nebo zadejte jediný čas',
  },
  'insert.window-off-step': { en: 'it holds no multiple of {step} s', cs: 'období neobsahuje žádný násobek {step} s' },
  'insert.widen-window': {
    en: 'Widen the window, or give a shorter step',
    cs: 'Rozšiřte období, nebo zadejte kratší krok',
  },
  'insert.bad-arrival': {
    en: '"{value}" is not a time within a day after the departure',
    cs: '„{value}“ není čas nejvýše den po odjezdu',
  },
  'insert.write-arrival': {
    en: 'Write it as HH:MM, and the next day as 25:30',
    cs: 'Zapište jej jako HH:MM, další den jako 25:30',
  },
  'insert.off-route': { en: '"{point}" is not on the route', cs: '„{point}“ neleží na trase' },
  'insert.lead-via': { en: 'Lead the route over it with via', cs: 'Veďte přes něj trasu volbou via' },
  'insert.unknown.point': { en: 'there is no point "{name}"', cs: 'dopravní bod „{name}“ neexistuje' },
  'insert.unknown.vehicle': { en: 'there is no vehicle "{name}"', cs: 'vozidlo „{name}“ neexistuje' },
  'insert.unknown.category': { en: 'there is no category "{name}"', cs: 'druh vlaku „{name}“ neexistuje' },
  'insert.name-known.point': { en: 'Name a point of the scenario', cs: 'Uveďte dopravní bod ze scénáře' },
  'insert.name-known.vehicle': { en: 'Name a vehicle of the scenario', cs: 'Uveďte vozidlo ze scénáře' },
  'insert.name-known.category': { en: 'Name a category of the scenario', cs: 'Uveďte druh vlaku ze scénáře' },
  'insert.bad-name': { en: 'a train cannot be named "{name}"', cs: 'vlak se nemůže jmenovat „{name}“' },
  'insert.write-name': {
    en: 'Start with a letter or a digit, and leave out @',
    cs: 'Začněte písmenem nebo číslicí a vynechte @',
  },
  'insert.name-taken': { en: 'the timetable already has a train "{name}"', cs: 'vlak „{name}“ už v jízdním řádu je' },
  'insert.give-other-name': { en: 'Give another name', cs: 'Zadejte jiný název' },
  'insert.end-at-halt': { en: '"{point}" is a halt', cs: '„{point}“ je zastávka' },
  'insert.end-at-station': { en: 'Start and end at a station', cs: 'Trasa musí začínat i končit ve stanici' },
  'insert.point-twice': { en: 'the route has "{point}" twice running', cs: 'trasa obsahuje „{point}“ dvakrát po sobě' },
  'insert.give-far-end': {
    en: 'For a return trip, give the far end as via',
    cs: 'Pro jízdu tam a zpět zadejte místo obratu volbou via',
  },

  'insert.no-track': {
    en: 'The train must stop at "{point}", which has no track for its {length} m.',
    cs: 'Vlak musí zastavit v „{point}“, kde pro jeho délku {length} m není kolej.',
  },
  'insert.no-platform': {
    en: 'The train must stop at "{point}", which has no track and platform for its {length} m.',
    cs: 'Vlak musí zastavit v „{point}“, kde pro jeho délku {length} m není kolej s nástupištěm.',
  },
  'insert.no-water': {
    en: 'From "{from}" to "{to}" is {gap} km with no station at which the train can take water, but a filling lasts {range} km.',
    cs: 'Z „{from}“ do „{to}“ je {gap} km bez stanice, kde by vlak mohl vzít vodu, ale zásoba vystačí na {range} km.',
  },
  'insert.too-slow': {
    en: 'Even alone on the line the train takes {minutes} min, and cannot arrive before {arrival}.',
    cs: 'I na volné trati jede vlak {minutes} min a nemůže přijet dříve než v {arrival}.',
  },
  'insert.path-if': {
    en: '{loosened}, a path leaves at {departure} and arrives at {arrival}.',
    cs: '{loosened} existuje trasa s odjezdem {departure} a příjezdem {arrival}.',
  },
  'insert.without-arrival': { en: 'Without the latest arrival', cs: 'Bez nejpozdějšího příjezdu' },
  'insert.with-wider-window': {
    en: 'With the departure window {minutes} min wider at each end',
    cs: 'Při rozšíření období odjezdu o {minutes} min na obě strany',
  },
  'insert.without-water': { en: 'Without water stops', cs: 'Bez braní vody' },
  'insert.without-stops': { en: 'Without the stops that were asked for', cs: 'Bez požadovaných zastavení' },
  'insert.no-room': {
    en: 'The other trains leave no path, and loosening any one condition gives none.',
    cs: 'Mezi ostatními vlaky nezbývá žádná trasa a nepomůže ani uvolnění kterékoli jedné podmínky.',
  },
  'insert.cannot-run': { en: '{problem}. {cure}.', cs: '{problem}. {cure}.' },
  'insert.over-a-day': { en: 'The run takes over a day.', cs: 'Jízda trvá déle než den.' },
  'insert.unverified': {
    en: 'Paths with free blocking times failed verification ({count}), and another may exist. The first: {objection}.',
    cs: 'Trasy s volnými dobami obsazení neprošly ověřením ({count}); může existovat jiná. První důvod: {objection}.',
  },
  'insert.quicker-unverified': {
    en: 'Paths with free blocking times failed verification ({count}), so a quicker one may exist. The first: {objection}.',
    cs: 'Některé trasy s volnými dobami obsazení neprošly ověřením ({count}), může proto existovat rychlejší. První důvod: {objection}.',
  },
  'insert.repeats': {
    en: 'The timetable repeats every {period} min, and so will the extra train.',
    cs: 'Jízdní řád se opakuje po {period} min a vložený vlak se bude opakovat s ním.',
  },
  'insert.undisturbed': {
    en: 'The path takes no account of disruptions.csv.',
    cs: 'Trasa nebere ohled na disruptions.csv.',
  },
  'insert.would-conflict': {
    en: '"{second}" would come too soon after "{first}" at {place}',
    cs: 'vlak „{second}“ by jel příliš brzy za vlakem „{first}“ ({place})',
  },
  'insert.would-delay': {
    en: '"{train}" would be delayed in a run without disturbances',
    cs: 'vlak „{train}“ by se zpozdil i v nerušeném provozu',
  },
  'insert.would-move': {
    en: '"{train}" would be planned on another track',
    cs: 'vlak „{train}“ by byl naplánován na jinou kolej',
  },
  'insert.would-fail-check': { en: 'check would find: {finding}', cs: 'příkaz check by našel: {finding}' },

  'insert.found': {
    en: '"{train}" leaves at {departure} and arrives at {arrival}: {journey} min, against {alone} min alone on the line.',
    cs: 'Vlak „{train}“ odjíždí v {departure} a přijíždí v {arrival}: {journey} min, na volné trati {alone} min.',
  },
  'insert.not-found': { en: 'No path was found for "{train}".', cs: 'Pro vlak „{train}“ se nenašla žádná trasa.' },
  'insert.verified': {
    en: 'With this train added, check finds nothing new and an undisturbed run delays no other train.',
    cs: 'Po vložení tohoto vlaku nenajde check nic nového a v nerušeném provozu se žádný jiný vlak nezpozdí.',
  },
  'insert.heading.meetings': { en: 'Meetings', cs: 'Křižování a předjíždění' },
  'insert.heading.failures': { en: 'Conditions that fail', cs: 'Nesplněné podmínky' },
  'insert.meeting.crosses': {
    en: '{point}: crosses "{train}", which comes at {time}',
    cs: '{point}: křižuje s vlakem „{train}“, který přijíždí v {time}',
  },
  'insert.meeting.overtakes': {
    en: '{point}: overtakes "{train}", which comes at {time}',
    cs: '{point}: předjíždí vlak „{train}“, který přijíždí v {time}',
  },
  'insert.meeting.overtaken': {
    en: '{point}: is overtaken by "{train}", which comes at {time}',
    cs: '{point}: je předjet vlakem „{train}“, který přijíždí v {time}',
  },
  'insert.column.point': { en: 'Point', cs: 'Místo' },
  'insert.column.arrival': { en: 'Arrival', cs: 'Příjezd' },
  'insert.column.departure': { en: 'Departure', cs: 'Odjezd' },
  'insert.column.track': { en: 'Track', cs: 'Kolej' },
  'insert.column.purpose': { en: 'Purpose', cs: 'Účel' },
  'insert.column.waits': { en: 'Waits, min', cs: 'Čekání, min' },
  'insert.purpose.start': { en: 'start', cs: 'začátek' },
  'insert.purpose.pass': { en: 'pass', cs: 'průjezd' },
  'insert.purpose.stop': { en: 'stop', cs: 'zastavení' },
  'insert.purpose.water': { en: 'water', cs: 'voda' },
  'insert.purpose.wait': { en: 'wait', cs: 'čekání' },
  'insert.purpose.end': { en: 'end', cs: 'konec' },
  'insert.condition.tracks': { en: 'tracks', cs: 'koleje' },
  'insert.condition.vehicle': { en: 'vehicle', cs: 'vozidlo' },
  'insert.condition.water': { en: 'water', cs: 'voda' },
  'insert.condition.arrival': { en: 'arrival', cs: 'příjezd' },
  'insert.condition.departure': { en: 'departure', cs: 'odjezd' },
  'insert.condition.stops': { en: 'stops', cs: 'zastavení' },
  'insert.condition.traffic': { en: 'traffic', cs: 'provoz' },
  'insert.condition.verification': { en: 'verification', cs: 'ověření' },
} as const;
