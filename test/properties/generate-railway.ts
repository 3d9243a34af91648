import seedrandom from 'seedrandom';

export function dice(seed) {
  const random = seedrandom(String(seed));
  const whole = (least, most) => least + Math.floor(random() * (most - least + 1));
  return { whole, chance: (share) => random() < share, pick: (items) => items[whole(0, items.length - 1)] };
}

const INTERLOCKINGS = ['electronic', 'electronic', 'relay', 'electromechanical', 'manual'];

/** Lays a line through `codes`, of which the first and the last may be on other lines already. */
function addLine(tables, line, codes, { whole, chance, pick }, trackCounts) {
  const sign = pick([1, -1]);
  let metres = whole(100, 150) * 1000;
  const restart = codes.length > 3 && chance(0.1) ? whole(1, codes.length - 2) : -1;
  codes.forEach((point, index) => {
    const known = tables.points.find((row) => row.point === point);
    const isInner = index > 0 && index < codes.length - 1;
    const row = {
      line,
      point,
      km: metres / 1000,
      kind: known?.kind ?? (isInner && chance(0.12) ? 'junction' : 'station'),
      interlocking: known?.interlocking ?? pick(INTERLOCKINGS),
      simultaneous_entry: known?.simultaneous_entry ?? (chance(0.15) ? 'no' : 'yes'),
      line_tracks: pick(trackCounts),
      blocks: pick([1, 1, 2, 3, 5]),
      speed_kmh: pick([60, 80, 100, 120, 160]),
    };
    tables.points.push(row);
    if (index === restart) {
      metres += sign * 60_000;
      tables.points.push({ ...row, km: metres / 1000 });
    }
    if (index === codes.length - 1) return;
    const length = chance(0.08) ? whole(9, 21) * 100 : whole(25, 80) * 100;
    const kmAt = (share) => (metres + sign * Math.round(share * length)) / 1000;
    if (length < 2500) row.blocks = 1;
    if (index === restart) tables.points.at(-1).blocks = row.blocks;
    if (length > 3000 && chance(0.3))
      tables.points.push({ ...row, point: `${line}h${index}`, kind: 'halt', km: kmAt(whole(35, 65) / 100) });
    if (chance(0.25)) {
      const range = { from_km: kmAt(whole(1, 45) / 100), to_km: kmAt(whole(50, 99) / 100) };
      tables.speeds.push({ line, ...range, speed_kmh: pick([30, 40, 60]), direction: pick(['up', 'down', undefined]) });
    }
    if (chance(0.3)) tables.gradients.push({ line, from_km: kmAt(0.1), to_km: kmAt(0.9), permille: whole(-12, 12) });
    // Block signals of its own for one direction, so that the two directions' blocks differ.
    for (let block = 0, count = length > 3000 && chance(0.15) ? row.blocks : 0; block < count; block++)
      tables.signals.push({ line, km: kmAt(0.3 + 0.1 * block), direction: index % 2 ? 'up' : 'down', kind: 'block' });
    metres += sign * length;
  });
}

function addTracks(tables, point, { whole, chance, pick }) {
  const touching = tables.points.flatMap((row, index, rows) =>
    row.point === point ? [row, rows[index - 1]].filter((own) => own?.line === row.line) : [],
  );
  const mains = Math.max(...touching.map((row) => row.line_tracks));
  const tracks = Array.from({ length: mains }, (_, index) => ({
    main: index + 1,
    length_m: pick([450, 750, 750, 850]),
  }));
  for (let loops = pick([0, 1, 1, 1, 2, 3]); loops > 0; loops--) {
    const loop = { length_m: pick([200, 350, 500, 750]), speed_kmh: pick([40, 60, undefined]) };
    tracks.splice(whole(0, tracks.length), 0, loop);
  }
  tracks.forEach((track, index) => {
    const platform_m = track.main || chance(0.7) ? Math.min(track.length_m, 400) : 0;
    tables.tracks.push({ point, track: String(index + 1), platform_m, ...track });
  });
}

/** A main line with up to three more: dead-end branches, and chords that close a triangle or a ring. */
export function generateRailway(random) {
  const { whole, chance, pick } = random;
  const tables = { points: [], tracks: [], signals: [], speeds: [], gradients: [], intervals: [] };
  const trackCounts = pick([[1], [1], [1, 1, 2], [2], [1, 2, 3, 4]]);
  const fresh = (line, count) => Array.from({ length: count }, (_, index) => `${line}${index}`);
  addLine(tables, 'A', fresh('A', whole(2, 6)), random, trackCounts);
  for (const line of ['B', 'C', 'D'].slice(0, pick([0, 0, 1, 1, 2, 3]))) {
    const joints = tables.points.filter((row) => row.kind !== 'halt').map((row) => row.point);
    const [start, end] = [pick(joints), pick(joints)];
    const codes = [start, ...fresh(line, whole(1, 2)), ...(end !== start && chance(0.5) ? [end] : [])];
    addLine(tables, line, codes, random, chance(0.7) ? [1] : trackCounts);
  }
  for (const point of new Set(tables.points.filter((row) => row.kind === 'station').map((row) => row.point))) {
    if (chance(0.75)) addTracks(tables, point, random);
    if (chance(0.1)) {
      const kind = pick(['crossing', 'successive-arrival', 'following']);
      tables.intervals.push({ point, kind, minutes: pick([-0.5, 0, 0.5, 2, 4]) });
    }
  }
  return tables;
}
