// Moves conflict only if their paths meet. Each throat is drawn here on a plane, from the input alone, and every two of
// its moves are tested as straight lines.
import { expect, it } from 'vitest';
import { FaultList } from '../../src/core/model/faults.js';
import { buildRailway } from '../../src/core/railway/build-railway.js';
import { entryRoute, exitRoute, junctionRoute } from '../../src/core/railway/station-routes.js';
import { calls, scenarioOf } from '../support/scenarios.js';
import { dice } from './generate-railway.js';

/** A main line through X, with up to three branches. Its kilometres rise eastwards, so its left is north. */
function drawPoint(seed) {
  const { whole, chance, pick } = dice(seed);
  const kind = pick(['station', 'junction']);
  const arms = [-1, 1].map((east) => ({ line: 'M', to: `M${east}`, east, north: 0, count: whole(1, 4), rises: east }));
  const points = [
    { line: 'M', point: 'M-1', km: 0, line_tracks: arms[0].count },
    { line: 'M', point: 'X', km: 10, line_tracks: arms[1].count, kind },
    { line: 'M', point: 'M1', km: 20 },
  ];
  for (const [east, hand] of [
    [-1, 'left'],
    [-1, 'right'],
    [1, 'left'],
    [1, 'right'],
  ].filter(() => chance(0.4))) {
    const line = `${hand}${east}`;
    const arm = {
      line,
      to: line,
      east,
      north: hand === 'left' ? 10 : -10,
      count: whole(1, 3),
      rises: pick([1, -1]),
      flyover: chance(0.25),
    };
    arms.push(arm);
    const joint = { hand, side: east > 0 ? 'up' : 'down', flyover: arm.flyover ? 'yes' : 'no' };
    points.push(
      { line, point: 'X', km: 50, line_tracks: arm.count, ...joint },
      { line, point: line, km: 50 + 8 * arm.rises },
    );
  }
  const tracks = Array.from({ length: kind === 'station' && chance(0.8) ? whole(1, 7) : 0 }, (_, index) => ({
    point: 'X',
    track: `t${index}`,
    length_m: pick([400, 700]),
  }));
  const scenario = scenarioOf({ points, tracks, timetable: calls('t', 'M-1 6:00, M1 6:30') });
  const railway = buildRailway(scenario, new FaultList());
  return { arms, railway, station: railway.stations.find(({ point }) => point.code === 'X') };
}

/** Where each line track reaches a circle round the point. Looking up a line that rises eastwards, track 1 is the northmost. */
function mouthsOf({ arms, station }) {
  return arms.flatMap((arm) => {
    const end = station.ends.find(({ section }) =>
      [section.low, section.high].some((far) => far.station.point.code === arm.to),
    );
    return end.section.tracks.map((lineTrack) => {
      const y = arm.north + arm.east * arm.rises * ((arm.count - 1) / 2 - lineTrack.index);
      return { arm, end, lineTrack, x: arm.east * Math.sqrt(400 - y * y), y };
    });
  });
}

function movesOf(drawn) {
  const mouths = mouthsOf(drawn);
  const { tracks } = drawn.station;
  if (tracks.length === 0)
    return mouths.flatMap((from) =>
      mouths
        .filter((to) => to.arm !== from.arm)
        .map((to) => ({ from, to, route: junctionRoute(from.end, from.lineTrack, to.end, to.lineTrack) })),
    );
  const trackEnds = [-1, 1].flatMap((x) =>
    tracks.map((track, index) => ({ track, x, y: (tracks.length / 2 - index) / 4 })),
  );
  return mouths.flatMap((from) =>
    trackEnds
      .filter(({ x }) => x === from.arm.east)
      .flatMap((to) => {
        // Line tracks come in abreast, at the throat's outer edge.
        from.x = 20 * from.arm.east;
        return [entryRoute(from.end, from.lineTrack, to.track), exitRoute(from.end, to.track, from.lineTrack)].map(
          (route) => ({ from, to, route }),
        );
      }),
  );
}

const turn = (a, b, c) => Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));
const parts = (one, other) => turn(one.from, one.to, other.from) !== turn(one.from, one.to, other.to);
const flies = ({ from, to }) => from.arm?.flyover || to.arm?.flyover;

function relationOf(one, other) {
  if ([one.from, one.to].some((end) => end === other.from || end === other.to)) return 'share';
  if (!parts(one, other) || !parts(other, one)) return 'parallel';
  return flies(one) || flies(other) ? 'fly' : 'cross';
}

it('gives two moves a common resource exactly if their paths meet', () => {
  const seen = { share: 0, parallel: 0, fly: 0, cross: 0 };
  const wrong = [];
  for (let seed = 1; seed <= 80; seed++) {
    const drawn = drawPoint(seed);
    const moves = movesOf(drawn);
    for (const one of moves) {
      const taken = new Set(one.route.resources);
      for (const other of moves) {
        const relation = relationOf(one, other);
        seen[relation]++;
        const conflicts = other.route.resources.some((resource) => taken.has(resource));
        if (conflicts !== (relation === 'share' || relation === 'cross')) wrong.push({ seed, relation });
      }
    }
    const names = drawn.railway.resources.map(({ name }) => name);
    expect(new Set(names).size).toBe(names.length);
  }
  expect(wrong.slice(0, 5)).toEqual([]);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(1000);
});
