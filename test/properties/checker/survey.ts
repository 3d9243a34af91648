// The checker's own picture of a replication, made from the input tables and the trace. It imports nothing from src.

/** Seconds. */
export const SLACK = 0.01;
const DEFAULT_TRACK_LENGTH = 700;
/** A train without a vehicle takes its running times from the timetable, so only its length is known. */
const DEFAULT_VEHICLE = { length_m: 150 };

export function seconds(clock) {
  const [hours, minutes, rest = 0] = clock.split(':').map(Number);
  return hours * 3600 + minutes * 60 + rest;
}

export function groups(items, keyOf) {
  const found = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!found.has(key)) found.set(key, []);
    found.get(key).push(item);
  }
  return found;
}

export const pairs = (items) => items.slice(1).map((item, index) => [items[index], item]);

/** From one station or junction to the next, with the speed limits on it in metres along its line. */
export function sectionsOf(tables) {
  const sections = [];
  for (const [line, rows] of groups(tables.points, (row) => row.line)) {
    let open = { limits: [] };
    for (const [row, next] of pairs(rows)) {
      if (row.point === next.point) continue;
      if (row.kind !== 'halt') open = { line, tracks: row.line_tracks, blocks: row.blocks, start: row, limits: [] };
      open.limits.push({ from_km: row.km, to_km: next.km, speed_kmh: row.speed_kmh });
      if (next.kind === 'halt') continue;
      open.limits.push(...(tables.speeds ?? []).filter((limit) => limit.line === line));
      const ends = { [open.start.point]: open.start.km * 1000, [next.point]: next.km * 1000 };
      sections.push({ ...open, ends, length: Math.abs(next.km - open.start.km) * 1000 });
    }
  }
  return sections;
}

function stationsOf(tables, sections) {
  const stations = new Map();
  for (const { point, kind } of tables.points.filter((row) => row.kind !== 'halt')) {
    const tracks = (tables.tracks ?? []).filter((row) => row.point === point);
    const half = Math.max(...(tracks.length ? tracks.map((row) => row.length_m) : [DEFAULT_TRACK_LENGTH])) / 2;
    const nearest = Math.min(...sections.filter((own) => point in own.ends).map((own) => own.length));
    // Where stations are close, their tracks end somewhere short of `half`.
    const isExact = kind !== 'junction' && nearest >= 2200;
    stations.set(point, { point, tracks, half, isExact, isJunction: kind === 'junction' });
  }
  return stations;
}

/** When the head is at `distance`: the first such moment, or with `leaving` the last. */
export function timeAt({ moves }, distance, leaving = false) {
  let [low, high] = [0, moves.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    const isBehind = leaving ? moves[middle].distance <= distance + 1e-3 : moves[middle].distance < distance - 1e-3;
    if (isBehind) low = middle + 1;
    else high = middle;
  }
  if (low === 0) return moves[0].time;
  if (low === moves.length) return moves.at(-1).time;
  const [before, after] = [moves[low - 1], moves[low]];
  const share = Math.min(1, Math.max(0, (distance - before.distance) / (after.distance - before.distance)));
  if (share === 0) return before.time;
  if (before.speed + after.speed === 0) return after.time;
  const timeShare = (share * (before.speed + after.speed)) / (before.speed + speedAt(before, after, distance));
  return before.time + timeShare * (after.time - before.time);
}

export function speedAt(before, after, distance) {
  const share = Math.min(1, Math.max(0, (distance - before.distance) / (after.distance - before.distance)));
  return Math.sqrt(before.speed ** 2 + share * (after.speed ** 2 - before.speed ** 2));
}

/** `origin` is the train's own distance at the kilometre of the station that it leaves. */
function legOf(journey, from, to, sections) {
  const section = sections.find(({ ends }) => from.point in ends && to.point in ends);
  if (!section) return undefined;
  const start = section.ends[from.point];
  const sign = Math.sign(section.ends[to.point] - start);
  const along = (move) => sign * (move.position - start);
  const isBetween = (move) => move.line === section.line && along(move) > 0 && along(move) < section.length;
  const seen = journey.moves.find((move) => move.time > from.departure && move.time <= to.arrival && isBetween(move));
  return seen && { journey, section, from, to, sign, start, origin: seen.distance - along(seen) };
}

/** Every run that the tables call for. Of a repeating timetable, those of its first period. */
export function expectedRuns(tables) {
  return tables.trains.flatMap(({ train, every_min, until }) => {
    const start = seconds(tables.timetable.find((row) => row.train === train).departure);
    if (!every_min) return [{ train, offset: 0 }];
    const span = until ? seconds(until) - start : tables.period_min * 60 - 1;
    return Array.from({ length: Math.floor(span / 60 / every_min) + 1 }, (_, run) => ({
      train,
      offset: run * every_min * 60,
    }));
  });
}

function journeyOf(name, events, tables, trace, { sections, stations }) {
  const [train, clock] = name.split('@');
  const rows = tables.timetable.filter((row) => row.train === train);
  const start = seconds(rows[0].departure);
  const offset = clock ? seconds(clock) - Math.floor(start / 60) * 60 : 0;
  const listed = tables.trains.find((row) => row.train === train);
  const vehicle = tables.vehicles.find((row) => row.vehicle === listed.vehicle) ?? DEFAULT_VEHICLE;
  let next = 0;
  const calls = events.map((event) => {
    const row = rows[next]?.point === event.point ? rows[next++] : undefined;
    const planned = (column) => (row?.[column] ? seconds(row[column]) + offset : undefined);
    const station = stations.get(event.point);
    const trackRow = station?.tracks.find((own) => own.track === event.track);
    return {
      ...event,
      row,
      station,
      trackRow,
      trackLength: trackRow?.length_m ?? DEFAULT_TRACK_LENGTH,
      stops: row?.stop === 'yes',
      plannedArrival: planned('arrival'),
      plannedDeparture: planned('departure'),
    };
  });
  const moves = trace.movements.get(name) ?? [];
  const signals = trace.authorities.get(name) ?? [];
  const journey = { name, train, offset, vehicle, length: vehicle.length_m, calls, moves, signals };
  journey.visits = calls.filter((call) => call.station);
  journey.legs = pairs(journey.visits).map(([from, to]) => legOf(journey, from, to, sections));
  // Close stations leave no room for their tracks' lengths. There, a train is in once it is at the end of one that fits.
  const isIn = ({ station }) => !station.isExact && !station.isJunction && 2 * station.half >= journey.length;
  journey.legs.forEach((leg, index) => {
    if (leg) leg.clearBy = journey.visits.slice(index + 1).find(isIn)?.arrival ?? Infinity;
  });
  journey.isWhole =
    next === rows.length &&
    journey.legs.every(Boolean) &&
    calls.every((call) => Number.isFinite(call.arrival + call.departure));
  return journey;
}

/** Of several line tracks, only the name of a block tells which a train is on. */
function lineTrackOf({ journey, section, origin, from, to }, occupations) {
  const time = timeAt(journey, origin + section.length / 2);
  const labels = [`${from.point}-${to.point} track `, `${to.point}-${from.point} track `];
  const blocks = occupations.filter((own) => labels.some((label) => own.resource.startsWith(label)));
  blocks.sort((a, b) => a.to - b.to);
  const block = blocks.find((own) => own.to >= time) ?? blocks.at(-1);
  return Number(block?.resource.split(' ')[2]);
}

export function survey(tables, trace) {
  const sections = sectionsOf(tables);
  const stations = stationsOf(tables, sections);
  const all = [...groups(trace.events, (event) => event.train)].map(([name, events]) =>
    journeyOf(name, events, tables, trace, { sections, stations }),
  );
  const journeys = all.filter((journey) => journey.isWhole);
  const legs = journeys.flatMap((journey) => journey.legs);
  const heldBy = groups(trace.occupations, (own) => own.train);
  for (const leg of legs) leg.track = leg.section.tracks === 1 ? 1 : lineTrackOf(leg, heldBy.get(leg.journey.name));
  return { tables, trace, all, journeys, passages: groups(legs, (leg) => leg.section) };
}
