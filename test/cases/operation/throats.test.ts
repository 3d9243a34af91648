import { describe, expect, it } from 'vitest';
import { english } from '../../../src/core/messages/wording.js';
import { compile } from '../../../src/core/plan/compile.js';
import { calls, line, scenarioOf, simulate, vehicle } from '../../support/scenarios.js';

// Trains of 200 m run at 20 m/s, and need 400 m to stop. A junction's home signals stand 300 m from it.
const vehicles = [vehicle('unit', { length_m: 200 })];
const run = (train, from, to, columns = {}) => calls(train, `${from} 6:00 pass, ${to} 6:10 pass`, columns);
const loss = (data, options = {}) =>
  simulate({ vehicles, ...data }, options).losses.reduce((sum, { amount }) => sum + amount, 0);
const assumed = (data) =>
  scenarioOf(data)
    .assumptions.map((said) => english(said))
    .join('\n');
const stationOf = (data, code) => compile(scenarioOf(data)).railway.stations.find(({ point }) => point.code === code);

/** A–J–B, with a branch from J to C. */
const junction = (branch = {}, main = { A: 0, J: 6, B: 12 }) => [
  ...line(main, { speed_kmh: 72 }, { J: { kind: 'junction' } }),
  ...line({ J: 0, C: 6 }, { line: 'N', speed_kmh: 72 }, { J: branch }),
];
const REVERSED = { A: 12, J: 6, B: 0 };
const [out, back, up, down] = [run('out', 'A', 'C'), run('in', 'C', 'A'), run('up', 'A', 'B'), run('down', 'B', 'A')];
const meet = (points, one, other, settings = {}) => loss({ points, timetable: [...one, ...other], ...settings }) > 0;

describe('a double junction', () => {
  it.each([undefined, 'left', 'right'])('lets trains onto and off the branch side by side, hand %s', (hand) => {
    expect(loss({ points: junction({ hand }), timetable: [...out, ...back] })).toBe(0);
  });

  it.each([
    ['right', 'right', false],
    ['left', 'right', true],
    ['right', 'left', true],
    ['left', 'left', false],
  ])('with the branch on the %s and trains keeping %s has one diamond', (hand, running_side, crossesOutwards) => {
    expect(meet(junction({ hand }), out, down, { running_side })).toBe(crossesOutwards);
    expect(meet(junction({ hand }), back, up, { running_side })).toBe(!crossesOutwards);
  });

  it('reads the hand looking up the line that is joined', () => {
    expect(meet(junction({ hand: 'right' }, REVERSED), out, down)).toBe(true);
    expect(meet(junction({ hand: 'left' }, REVERSED), out, down)).toBe(false);
  });

  it('without a hand lets the branch leave on the running side, whichever way the kilometres run, and says so', () => {
    for (const points of [junction(), junction({}, REVERSED)]) {
      expect([meet(points, out, down), meet(points, back, up)]).toEqual([false, true]);
      expect(assumed({ points, timetable: out })).toMatch(/N at J\. The column hand in points\.csv/);
    }
    expect(assumed({ points: junction({ hand: 'left' }), timetable: out })).not.toMatch(/hand/);
  });

  it('with a flyover frees crossing moves, but not those onto one track', () => {
    for (const hand of ['left', 'right']) {
      const points = junction({ hand, flyover: 'yes' });
      expect([meet(points, back, up), meet(points, out, down), meet(points, back, down)]).toEqual([false, false, true]);
    }
  });

  it('counts two switches onto the branch, on either hand', () => {
    for (const hand of ['left', 'right']) {
      const [fromA, toB, toC] = stationOf({ points: junction({ hand }), timetable: out }, 'J').ends;
      expect([toB, toC].map((end) => end.exits[1][fromA.firstLineTrack + 1].settingTime)).toEqual([6, 18]);
    }
  });

  it('refuses a hand or a flyover where no line joins, and a hand for every line', () => {
    const open = (points) => () => scenarioOf({ points, timetable: up });
    expect(open(line({ A: 0, B: 12 }, {}, { B: { hand: 'left' } }))).toThrow(/joins no other line at B/);
    expect(open(line({ A: 0, B: 12 }, {}, { A: { flyover: 'yes' } }))).toThrow(/joins no other line at A/);
    const handed = junction().map((row) => (row.point === 'J' ? { ...row, hand: 'left' } : row));
    expect(open(handed)).toThrow(/every line at J has a hand/);
  });
});

describe('the running side', () => {
  const points = line({ A: 0, B: 12 }, { speed_kmh: 72 });
  const trains = (upTrack, downTrack) =>
    [
      ...calls('a', 'A 6:00 pass, B 6:10 pass'),
      ...calls('b', 'A 6:12 pass, B 6:22 pass'),
      ...calls('d', 'B 6:18 pass, A 6:28 pass'),
    ].map((row, index) => (index % 2 ? row : { ...row, line_track: row.train === 'd' ? downTrack : upTrack }));

  // The block time of 604 s, less the 180 s that are left between a and b.
  it.each([
    ['named tracks on the right', { timetable: trains(2, 1) }],
    ['named tracks on the left', { timetable: trains(1, 2) }],
    ['the setting', { timetable: trains(), running_side: 'left' }],
  ])('holds b behind a late train on its own track, by %s', (_, data) => {
    const { account } = simulate({ vehicles, points, ...data }, { delays: { a: 9 } });
    expect(account('b').knockOn).toBeCloseTo(424, 0);
    expect(account('d').knockOn).toBe(0);
  });

  it('gives up a named track that is closed', () => {
    const disruptions = [{ kind: 'closed', from: 'A', to: 'B', track: 1, start: '5:00', end: '9:00' }];
    const { account } = simulate({ vehicles, points, disruptions, timetable: trains(1, 2).slice(0, 2) });
    expect(account('a').exit).toBeLessThan(30);
  });

  it.each([
    [{ A: 0, B: 5, C: 10, D: 15 }, [1, 0, 0]],
    [{ A: 15, B: 10, C: 5, D: 0 }, [0, 1, 1]],
  ])('holds towards the next row of points.csv, and on over blanks', (kilometres, expected) => {
    const data = {
      points: line(kilometres, {}, { B: { running_side: 'left' } }),
      timetable: calls('t', 'A 6:00, D 6:20'),
    };
    const [{ lineTracks }] = compile(scenarioOf(data)).runs;
    expect(lineTracks.slice(0, 3).map(([{ index }]) => index)).toEqual(expected);
  });

  it('cannot change at a halt', () => {
    const halted = line({ A: 0, H: 5, B: 12 }, {}, { H: { kind: 'halt', running_side: 'left' } });
    expect(() => scenarioOf({ points: halted, timetable: up })).toThrow(/running side cannot change at a halt/);
  });
});

describe('two pairs of tracks at the end of a double line', () => {
  const tracks = ['201', '202', '101', '102'].map((track, index) => ({
    point: 'Z',
    track,
    length_m: 500,
    main: index < 2 ? index + 1 : undefined,
  }));
  // The arriving train is in the throat from 6:09:15, as the other sets out.
  const data = (arrivesOn, leavesFrom) => ({
    points: line({ A: 0, Z: 10 }, { speed_kmh: 72 }),
    tracks,
    timetable: [...calls('up', 'A 6:01, Z 6:10:10'), ...calls('down', 'Z 6:09:30, A 6:19')].map((row) =>
      row.point === 'Z' ? { ...row, track: row.train === 'up' ? arrivesOn : leavesFrom } : row,
    ),
  });

  it.each([
    ['102', '101', false],
    ['102', '201', false],
    ['202', '201', false],
    ['202', '101', true],
  ])('in to %s and out from %s: crossing is %s', (arrivesOn, leavesFrom, crosses) => {
    expect(loss(data(arrivesOn, leavesFrom)) > 0).toBe(crosses);
    expect(stationOf(data(arrivesOn, leavesFrom), 'Z').guesses).toEqual({
      tracks: false,
      throat: crosses,
      hand: [],
      side: [],
    });
  });
});

describe('lines that meet at a station', () => {
  const points = [
    ...line({ S: 0, B: 20 }, { line: 'b', line_tracks: 1 }),
    ...line({ S: 0, C: 15 }, { line: 'c', line_tracks: 1 }),
    ...line({ S: 0, A: 5 }, { line: 'a', line_tracks: 1 }),
  ];
  const through = (stop) => ['B', 'C'].flatMap((to) => calls(to, `A 6:00, S 6:10${stop}, ${to} 6:40`));

  it('lie so that trains run through, also if the line that they share is the least', () => {
    const { ends, guesses } = stationOf({ points, timetable: through(' pass') }, 'S');
    expect(ends.map(({ side }) => side)).toEqual([1, 1, 0]);
    expect(guesses).toMatchObject({ tracks: true, side: [], hand: ['c'] });
  });

  it('have a guessed side if every train stops, as it might reverse', () => {
    expect(assumed({ points, timetable: through('-6:11') })).toMatch(/a at S, c at S\. The column side in points\.csv/);
  });

  it('take their hand from their main tracks', () => {
    const tracks = ['c', 'b'].map((name) => ({ point: 'S', track: name, length_m: 500, main: 1, line: name }));
    const { ends, guesses } = stationOf({ points, tracks, timetable: through(' pass') }, 'S');
    expect(ends.slice(0, 2).map(({ laterals }) => laterals)).toEqual([[1], [0]]);
    expect(guesses.hand).toEqual([]);
  });

  it('do not twist where one counts its kilometres the other way', () => {
    const data = {
      points: [...line({ A: 0, S: 12 }), ...line({ B: 0, S: 6 }, { line: 'N' })],
      tracks: [1, 2].map((main) => ({ point: 'S', track: String(main), length_m: 500, main })),
      timetable: calls('t', 'A 6:00, S 6:10 pass, B 6:20'),
    };
    expect(stationOf(data, 'S').ends.map(({ laterals }) => laterals)).toEqual([
      [0, 1],
      [1, 0],
    ]);
    expect(assumed(data)).toMatch(/looking up this one: L at S/);
  });
});
