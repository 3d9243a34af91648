// Crowds a short line with trains that start, end, reverse, turn round and connect at its halts.
import { expect, test } from 'vitest';
import { formatClock } from '../../src/core/model/clock.js';
import { groupBy } from '../../src/core/model/collections.js';
import { vehicle } from '../support/scenarios.js';
import { dice } from './generate-railway.js';
import { DISPATCH_RULES, record, replicatorOf } from './harness.js';

const POINTS = { A: 0, h1: 0.5, h2: 3, B: 6, h3: 8, h4: 9, h5: 11.7, C: 12, h6: 15, D: 18 };
const CODES = Object.keys(POINTS);
const isHalt = (point) => point.startsWith('h');

function crowdedLine(seed) {
  const { whole, chance, pick } = dice(seed);
  const points = CODES.map((point) => ({
    line: 'L',
    point,
    km: POINTS[point],
    speed_kmh: 72,
    ...(isHalt(point) ? { kind: 'halt' } : { line_tracks: pick([1, 1, 2, 3]), blocks: pick([1, 2, 4]) }),
  }));
  const signals = chance(0.7)
    ? [{ line: 'L', km: pick([2, 3, 8.05, 9]), direction: pick(['up', 'down']), kind: 'block' }]
    : [];
  const [timetable, links] = [[], []];
  for (let set = whole(3, 8); set > 0; set--) {
    const [name, category] = [pick(['short', 'long']), pick(['Os', 'R'])];
    let [point, time, before] = [pick(CODES), 6 * 3600 + whole(0, 40) * 60, undefined];
    for (let run = whole(1, 3); run > 0; run--) {
      const train = `${set}-${run}`;
      if (before) links.push({ from_train: before, to_train: train, point, kind: 'turnaround', min_s: 120 });
      timetable.push({ train, point, departure: formatClock(time), category, vehicle: name });
      for (let leg = whole(1, 3); leg > 0; leg--) {
        const next = pick(CODES.filter((other) => other !== point));
        time += Math.round(Math.abs(POINTS[next] - POINTS[point]) * 60 + 120);
        timetable.push({ train, point: next, arrival: formatClock(time), departure: formatClock(time + 60) });
        [point, time] = [next, time + 60];
      }
      [before, time] = [train, time + 180];
    }
  }
  const secondsOf = (clock) => clock.split(':').reduce((sum, part, place) => sum + part * 60 ** (2 - place), 0);
  for (const rows of groupBy(timetable, ({ point }) => point).values()) {
    const [from, to] = [pick(rows), pick(rows)];
    const goesOn = timetable[timetable.indexOf(to) + 1]?.train === to.train;
    if (
      from.train[0] !== to.train[0] &&
      from.arrival &&
      goesOn &&
      secondsOf(from.arrival) + 60 < secondsOf(to.departure)
    )
      links.push({
        from_train: from.train,
        to_train: to.train,
        point: to.point,
        kind: 'connection',
        min_s: 60,
        max_wait_s: pick([300, undefined]),
      });
  }
  const closed = { kind: 'closed', from: 'B', to: 'C', track: '1', start: '6:30', end: '7:00' };
  return {
    points,
    signals,
    timetable,
    links,
    vehicles: [vehicle('short'), vehicle('long', { length_m: 600 })],
    disruptions: chance(0.3) ? [closed] : [],
    delays: chance(0.3) ? ['dwell', 'running'].map((kind) => ({ kind, probability: 0.3, mean_min: 2 })) : [],
  };
}

test('trains at halts all finish, share no block, and never face each other on a line track', {
  timeout: 60_000,
}, () => {
  for (let seed = 1; seed <= 40; seed++) {
    const replicator = replicatorOf(crowdedLine(seed), {
      seed,
      dispatch: DISPATCH_RULES[seed % DISPATCH_RULES.length],
    });
    const { trace, accounts } = record(replicator);
    for (const [train, { entry, primary, knockOn, timetable, recovered, exit }] of accounts)
      expect(entry + primary + knockOn + timetable - recovered, `seed ${seed}: ${train}`).toBeCloseTo(exit, 2);
    const blocks = trace.occupations.filter(({ resource }) => resource.includes('block'));
    const overlap = (one, other) => Math.min(one.to, other.to) > Math.max(one.from, other.from) + 1e-3;
    /** The directions in which a train moves while it and another both hold blocks. */
    const headings = (held, other) => {
      const [from, to] = [Math.max(held.from, other.from), Math.min(held.to, other.to)];
      const moves = trace.movements.get(held.train).filter(({ time }) => time >= from && time <= to);
      return moves
        .slice(1)
        .flatMap((move, index) => (move.speed > 0 ? Math.sign(move.position - moves[index].position) : []));
    };
    const clash = (one, other) =>
      one.resource === other.resource ||
      / up /.test(one.resource) !== / up /.test(other.resource) ||
      headings(one, other).some((sign) => sign && headings(other, one).includes(-sign));
    const breaches = [...groupBy(blocks, ({ resource }) => resource.match(/.* track \d/)[0]).values()].flatMap(
      (onTrack) =>
        onTrack.flatMap((one, index) =>
          onTrack
            .slice(0, index)
            .filter((other) => one.train[0] !== other.train[0] && overlap(one, other) && clash(one, other))
            .map((other) => [one, other]),
        ),
    );
    expect(breaches, `seed ${seed}`).toEqual([]);
    expect(
      blocks.filter(({ to }) => to === Infinity),
      `seed ${seed}`,
    ).toEqual([]);
  }
});
