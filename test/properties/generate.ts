// Seeded scenarios, as the tables that a planner would write. The timetables are not free of conflicts.
import { pairs, seconds, sectionsOf } from './checker/survey.js';
import { FEATURES } from './features.js';
import { dice, generateRailway } from './generate-railway.js';
import { clock, NOON } from './generate-workings.js';

export { clock };
export const ALL_FEATURES = Object.keys(FEATURES);

const VEHICLES = [
  { vehicle: 'railcar', length_m: 45, max_speed_kmh: 100, brake_ms2: 0.8, max_accel_ms2: 0.6 },
  {
    vehicle: 'unit',
    length_m: 160,
    max_speed_kmh: 140,
    brake_ms2: 0.7,
    mass_t: 300,
    power_kw: 3000,
    max_force_kn: 250,
  },
  {
    vehicle: 'fast',
    length_m: 330,
    max_speed_kmh: 160,
    brake_ms2: 0.4,
    mass_t: 600,
    power_kw: 6000,
    max_force_kn: 280,
  },
  { vehicle: 'goods', length_m: 480, max_speed_kmh: 90, brake_ms2: 0.3, max_accel_ms2: 0.2 },
  // It can climb 12 ‰, but not start there.
  {
    vehicle: 'heavy',
    length_m: 420,
    max_speed_kmh: 80,
    brake_ms2: 0.3,
    mass_t: 2000,
    power_kw: 4000,
    max_force_kn: 270,
  },
  {
    vehicle: 'long',
    length_m: 700,
    max_speed_kmh: 80,
    brake_ms2: 0.25,
    mass_t: 1500,
    power_kw: 4000,
    max_force_kn: 350,
  },
];
const NO_VEHICLE = { length_m: 150, max_speed_kmh: 100 };
const categoryOf = ({ length_m }) => (length_m > 400 ? 'Pn' : length_m > 200 ? 'Ex' : 'Os');

const kindOf = (tables, point) => tables.points.find((row) => row.point === point).kind;
const beyond = (section, point) => Object.keys(section.ends).find((end) => end !== point);

function mayStop(tables, point, vehicle) {
  const tracks = tables.tracks.filter((row) => row.point === point);
  const suits = (row) => row.length_m >= vehicle.length_m && (row.platform_m > 0 || vehicle.length_m > 400);
  return kindOf(tables, point) === 'station' && (tracks.length === 0 || tracks.some(suits));
}

/** A walk over the network from station to station, which now and then turns back. */
function walk(tables, sections, vehicle, { whole, chance, pick }) {
  const stations = tables.points.filter((row) => row.kind === 'station').map((row) => row.point);
  const route = [pick(stations)];
  for (let left = whole(1, 7); route.length < 12 && (left > 0 || kindOf(tables, route.at(-1)) !== 'station'); left--) {
    const [before, here] = [route.at(-2), route.at(-1)];
    const onward = sections.filter((own) => here in own.ends && beyond(own, here) !== before);
    const line = sections.find((own) => here in own.ends && before in own.ends)?.line;
    // Changing line may mean reversing, and so stopping.
    const open = onward.filter((own) => !before || own.line === line || mayStop(tables, here, vehicle));
    const turns = before && mayStop(tables, here, vehicle) && chance(open.length ? 0.05 : 0.3);
    if (!turns && open.length === 0) break;
    route.push(turns ? before : beyond(pick(open), here));
  }
  while (kindOf(tables, route.at(-1)) !== 'station') route.pop();
  return route;
}

function haltsOn(tables, section) {
  const [low, high] = Object.values(section.ends).sort((a, b) => a - b);
  const isOn = (row) => row.line === section.line && row.km * 1000 > low && row.km * 1000 < high;
  return tables.points.filter((row) => row.kind === 'halt' && isOn(row));
}

function addTrain(tables, sections, { train, vehicle, route, start, series, stopsAtEnds }, { whole, chance, pick }) {
  tables.trains.push({ train, category: categoryOf(vehicle), vehicle: vehicle.vehicle, ...series });
  const legs = pairs(route).map(([from, to]) => sections.find(({ ends }) => from in ends && to in ends));
  const stopping = vehicle.length_m < 200 ? pick([0.5, 1]) : 0.2;
  const pace = pick([0.9, 1.2, 1.5]);
  // A row can be left out only where there is no other way round.
  const isPlain = (point) => tables.points.filter((row) => row.point === point).length === 1;
  let time = start;
  route.forEach((point, index) => {
    const [behind, ahead] = [legs[index - 1], legs[index]];
    const isEnd = !behind || !ahead;
    if (behind) {
      const speed = Math.min(vehicle.max_speed_kmh, behind.start.speed_kmh) / 3.6;
      time += Math.round((pace * behind.length) / speed) + 60;
      for (const halt of haltsOn(tables, behind).filter(() => vehicle.vehicle !== 'heavy' && chance(stopping))) {
        tables.timetable.push({ train, point: halt.point, stop: 'yes', min_dwell_s: pick([20, 40]) });
        time += 90;
      }
    }
    const mayReverse = !isEnd && (behind === ahead || behind.line !== ahead.line);
    const stops =
      kindOf(tables, point) === 'junction'
        ? vehicle.length_m < 200 && chance(0.2)
        : mayStop(tables, point, vehicle) && (mayReverse || chance(isEnd ? stopsAtEnds : stopping));
    if (!stops && !isEnd && chance(0.1) && [route[index - 1], route[index + 1]].every(isPlain) && isPlain(point))
      return;
    const dwell = stops && !isEnd ? (mayReverse ? 300 : pick([30, 60, 60, 300])) : 0;
    tables.timetable.push({
      train,
      point,
      stop: stops ? 'yes' : 'no',
      arrival: behind && (stops || !ahead) ? clock(time) : undefined,
      departure: ahead && (stops || !behind || chance(0.5)) ? clock(time + dwell) : undefined,
      min_dwell_s: dwell && chance(0.5) ? whole(10, dwell) : undefined,
      track: chance(0.1) ? pick(tables.tracks.filter((row) => row.point === point))?.track : undefined,
      line_track: ahead && chance(0.04) ? whole(1, ahead.tracks) : undefined,
    });
    time += dwell;
  });
  return time;
}

function addTrains(tables, sections, random, count) {
  const { whole, chance, pick } = random;
  const spread = pick([10, 30, 60]);
  for (let number = 1; tables.trains.length < count; number++) {
    const vehicle = pick([...VEHICLES, NO_VEHICLE]);
    const route = walk(tables, sections, vehicle, random);
    if (route.length < 2) continue;
    const every_min = chance(0.25) ? pick([30, 60]) : undefined;
    const seriesFrom = (first) => ({
      every_min,
      until: every_min && !tables.period_min ? clock(first + every_min * 120) : undefined,
    });
    const mayTurn = count > 1 && [route[0], route.at(-1)].every((point) => mayStop(tables, point, vehicle));
    const turns = mayTurn ? pick([0, 0, 0, 0, 1, 1, 3]) : 0;
    let plan = {
      train: `t${number}`,
      vehicle,
      route,
      start: NOON + whole(0, spread) * 60,
      stopsAtEnds: turns ? 1 : 0.7,
    };
    for (let turn = 0; ; turn++) {
      const end = addTrain(tables, sections, { ...plan, series: seriesFrom(plan.start) }, random);
      if (turn === turns) break;
      const [train, point] = [`${plan.train}r`, plan.route.at(-1)];
      tables.links.push({ from_train: plan.train, to_train: train, point, kind: 'turnaround', min_s: 240 });
      const start = Math.ceil(end / 60) * 60 + whole(4, 15) * 60;
      plan = { ...plan, train, start, route: plan.route.toReversed() };
    }
  }
}

function addConnections(tables, { chance, pick }) {
  const isOnce = (row) =>
    tables.timetable.filter((own) => own.train === row.train && own.point === row.point).length === 1;
  const stops = tables.timetable.filter((row) => row.stop === 'yes' && isOnce(row));
  for (const from of stops.filter((row) => row.arrival && chance(0.3))) {
    const gap = (row) => seconds(row.departure) - seconds(from.arrival);
    const to = stops.find(
      (row) =>
        row.point === from.point &&
        !row.train.startsWith(from.train) &&
        row.departure &&
        gap(row) >= 120 &&
        gap(row) < 1200,
    );
    if (!to) continue;
    const link = { from_train: from.train, to_train: to.train, point: from.point };
    tables.links.push({ ...link, kind: 'connection', min_s: 120, max_wait_s: pick([0, 300, 1200, undefined]) });
  }
}

function addDisruption(tables, sections, { whole, chance, pick }) {
  const start = NOON + whole(0, 60) * 60;
  const span = { start: clock(start), end: clock(start + whole(5, 90) * 60) };
  const section = pick(sections);
  const [from, to] = Object.keys(section.ends);
  const [from_km, to_km] = [0.3, 0.6].map(
    (share) => (share * section.ends[from] + (1 - share) * section.ends[to]) / 1000,
  );
  const track = pick(tables.tracks);
  const isSingle = ({ train }) => !tables.trains.find((row) => row.train === train).every_min;
  const stop = pick(tables.timetable.filter((row) => row.departure && isSingle(row)));
  const row = pick([
    { kind: 'closed', from, to, track: chance(0.7) ? whole(1, section.tracks) : undefined, ...span },
    { kind: 'speed', from, to, from_km, to_km, speed_kmh: pick([20, 50]), ...span },
    { kind: 'speed', from, to, speed_kmh: 40, ...span },
    track && { kind: 'closed', point: track.point, track: track.track, ...span },
    stop && { kind: 'hold', train: stop.train, point: stop.point, minutes: whole(1, 30) },
  ]);
  if (row) tables.disruptions.push(row);
}

/**
 * `options` fix what the seed would choose: the number of `trains`, the `period`, whether it is `disrupted`. Each of the
 * `features` named is added with the chance `share`; by default there are none.
 */
export function generate(seed, options = {}) {
  const random = dice(seed);
  const { whole, chance, pick } = random;
  const railway = generateRailway(random);
  const {
    period = chance(0.1) ? 120 : 0,
    disrupted = chance(0.3),
    trains = whole(2, period ? 5 : pick([10, 10, 10, 24])),
  } = options;
  const { lateness = pick([3, 10, 30]) } = options;
  const categories = Object.entries({ Ex: 2.5, Os: 1, Pn: 0.2 }).map(([category, priority]) => ({
    category,
    priority,
    delay_probability: 0.6,
    delay_mean_min: lateness,
    limit_min: 1,
  }));
  const tables = { ...railway, vehicles: VEHICLES, categories, trains: [], timetable: [], links: [], disruptions: [] };
  if (period) tables.period_min = period;
  const sections = sectionsOf(tables);
  addTrains(tables, sections, random, trains);
  addConnections(tables, random);
  for (let left = disrupted ? whole(1, 3) : 0; left > 0; left--) addDisruption(tables, sections, random);
  const { features = [], share = 0.5 } = options;
  for (const [name, add] of Object.entries(FEATURES)) {
    const luck = dice(`${name} ${seed}`);
    if (features.includes(name) && luck.chance(share)) add(tables, luck);
  }
  return tables;
}
