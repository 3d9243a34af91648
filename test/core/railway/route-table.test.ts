import { describe, expect, test } from 'vitest';
import { english } from '../../../src/core/messages/wording.js';
import { check, insert, routes, runtime } from '../../../src/index.js';
import { calls, line, scenarioOf, simulate, tracks } from '../../support/scenarios.js';
import { refusalOf } from '../../support/small-study.js';

/** A route of B from `A.2>1`: line track 2 on the side of A, to station track 1. It is named so too. */
function route(name, columns = {}) {
  const [[from, from_track], [to, to_track]] = name
    .split('>')
    .map((end) => (end.includes('.') ? end.split('.') : ['B', end]));
  return { point: 'B', route: name, from, from_track, to, to_track, ...columns };
}
const table = (names, columns = {}) => names.split(' ').map((name) => route(name, columns[name]));
const knockOn = (data) => simulate(data).losses.reduce((sum, { amount }) => sum + amount, 0);

const RAILWAY = {
  points: line({ A: 0, B: 6, C: 12 }),
  tracks: tracks('B', 700, 700, 700).map((track, index) => ({ ...track, main: [1, 2][index] })),
};
/** Passes A, B and C at 20 m/s, without slack. */
const through = (train, columns = {}) =>
  calls(train, 'A 6:00 pass, B, C 6:10 pass').map((call) => (call.point === 'B' ? { ...call, ...columns } : call));

describe('conflicts', () => {
  // One comes in to the left-hand track while the other leaves from the right-hand one.
  const meeting = {
    ...RAILWAY,
    timetable: [
      ...calls('in', 'A 6:00 pass, B 6:05:20').with(1, { train: 'in', point: 'B', arrival: '6:05:20', track: '1' }),
      ...calls('out', 'B 6:04:30, A 6:09:50').map((call) => (call.point === 'B' ? { ...call, track: '2' } : call)),
    ],
  };
  const withTable = (columns) => ({ ...meeting, routes: table('A.2>1 2>A.1', columns) });

  test('routes that the table leaves apart are set together', () => {
    expect(knockOn(meeting)).toBeGreaterThan(10);
    expect(knockOn(withTable({}))).toBe(0);
    expect(check(scenarioOf(withTable({}))).findings.filter(({ kind }) => kind === 'conflict')).toEqual([]);
  });

  test.each([
    ['one way', { 'A.2>1': { conflicts: '2>A.1' } }],
    ['the other way', { '2>A.1': { conflicts: 'A.2>1' } }],
    ['by an element', { 'A.2>1': { elements: 'w1 x' }, '2>A.1': { elements: 'w2, x' } }],
  ])('a conflict given %s costs what the derived crossing does', (_, columns) => {
    expect(knockOn(withTable(columns))).toBeCloseTo(knockOn(meeting), 6);
  });

  test('a conflict does not pass on to a third route', () => {
    const columns = { 'A.2>3': { conflicts: 'A.2>1;2>A.1' } };
    expect(knockOn({ ...meeting, routes: table('A.2>1 2>A.1 A.2>3', columns) })).toBe(0);
  });

  test('routes that share a track conflict unlisted, and a listed conflict may join both ends', () => {
    const data = table('A.2>1 A.2>2 1>A.1 1>C.2 C.1>3', { 'C.1>3': { conflicts: 'A.2>2' } });
    const { stations } = simulate({ ...RAILWAY, timetable: through('t'), routes: data }).model.railway;
    const all = stations[1].ends.flatMap((end) => [...end.entries, ...end.exits].flat()).filter(Boolean);
    const pairs = all.flatMap((one, index) =>
      all
        .slice(index + 1)
        .filter((other) => other.resources.some((resource) => one.resources.includes(resource)))
        .map((other) => [one.name, other.name].sort().join(' ')),
    );
    expect(pairs.sort()).toEqual(['1>A.1 A.2>1', 'A.2>1 A.2>2', 'A.2>2 C.1>3']);
  });

  test('a setting time starts the blocking that much sooner', () => {
    const taken = (setting_s) =>
      simulate({
        ...RAILWAY,
        timetable: through('t'),
        routes: table('A.2>2 2>C.2', { 'A.2>2': { setting_s } }),
      }).trace.occupations.find(({ resource }) => resource === 'B track 2').from;
    expect(taken(10) - taken(70)).toBeCloseTo(60, 6);
  });
});

describe('a route that the table lacks', () => {
  test('is not taken, though it would be the straight one', () => {
    const data = { ...RAILWAY, timetable: through('t'), routes: table('A.2>2 A.2>3 3>C.2') };
    expect(simulate(data).event('t', 'B').track).toBe('3');
  });

  test('is no way round a closed track', () => {
    const disruptions = [{ kind: 'closed', point: 'B', track: '2', start: '5:00', end: '6:30' }];
    const data = { ...RAILWAY, timetable: through('t'), disruptions };
    expect(knockOn({ ...data, routes: table('A.2>2 2>C.2 A.2>3 3>C.2') })).toBe(0);
    expect(knockOn({ ...data, routes: table('A.2>2 2>C.2 A.2>3') })).toBeGreaterThan(25 * 60);
  });

  test.each([
    ['A', 'A.1>2'],
    ['C', '2>C.1'],
  ])('is no way round the closed line to %s', (to, wrongWay) => {
    const disruptions = [{ kind: 'closed', from: 'B', to, track: '2', start: '5:00', end: '6:30' }];
    const data = { ...RAILWAY, timetable: through('t'), disruptions };
    expect(knockOn({ ...data, routes: table(`A.2>2 2>C.2 ${wrongWay}`) })).toBe(0);
    expect(knockOn({ ...data, routes: table('A.2>2 2>C.2') })).toBeGreaterThan(20 * 60);
  });

  test('leaves a train the one track that the wrong line leads to', () => {
    const disruptions = [{ kind: 'closed', from: 'A', to: 'B', track: '2', start: '5:00', end: '6:30' }];
    const data = { ...RAILWAY, timetable: through('t'), disruptions, routes: table('A.2>2 2>C.2 A.2>3 3>C.2 A.1>3') };
    expect([simulate(data).event('t', 'B').track, knockOn(data)]).toEqual(['3', 0]);
  });

  test('moves a train to the line track that leads on', () => {
    const points = line({ A: 0, B: 6, C: 12 }, { line_tracks: 4 });
    const [run] = simulate({ ...RAILWAY, points, timetable: through('t'), routes: table('A.3>2 2>C.3 A.4>3') }).model
      .runs;
    expect(run.lineTracks.map((choices) => choices.map(({ index }) => index + 1))).toEqual([[3], [3], []]);
  });

  test.each([
    [{ track: '3' }, 'track', 'from line track 2 on the side of "A" to track "3"'],
    [{ line_track: 1 }, 'point', 'from track "2" to line track 1 on the side of "C"'],
  ])('is a fault for a train with %j', (columns, column, missing) => {
    const data = { ...RAILWAY, timetable: through('t', columns), routes: table('A.2>2 2>C.2') };
    const [fault] = refusalOf(() => simulate(data)).faults;
    expect(fault).toMatchObject({ file: 'timetable', row: 3, column, problem: expect.stringContaining(missing) });
    expect(fault.cure).toContain('routes.csv');
    expect(routes(scenarioOf(data)).warnings.join()).toContain(missing);
  });

  test('narrows the tracks on which a set turns', () => {
    const turning = {
      ...RAILWAY,
      timetable: [...calls('in', 'A 6:00, B 6:07'), ...calls('out', 'B 6:20, A 6:27')],
      links: [{ from_train: 'in', to_train: 'out', point: 'B', kind: 'turnaround', min_s: 60 }],
    };
    expect(simulate({ ...turning, routes: table('A.2>2 A.2>3 1>A.1 3>A.1') }).event('in', 'B').track).toBe('3');
    expect(refusalOf(() => simulate({ ...turning, routes: table('A.2>2 1>A.1') })).message).toContain('in, out');
  });

  test('is not offered to an extra train, whose speed keeps to that of its route', () => {
    const extra = (data) =>
      insert(scenarioOf({ ...RAILWAY, timetable: calls('t', 'A 9:00, B 9:07'), routes: data }), {
        from: 'A',
        to: 'C',
        vehicle: 'unit',
        category: 'Os',
        depart: '6:00',
      });
    const trackAtB = (data) => extra(data).timetable.find(({ point }) => point === 'B').track;
    expect(trackAtB(table('A.2>2 A.2>3 3>C.2'))).toBe('3');
    expect(trackAtB(table('A.2>2 2>C.2 A.2>3 3>C.2', { '2>C.2': { speed_kmh: 10 } }))).toBe('3');
    expect(refusalOf(() => extra(table('A.2>2'))).message).toContain('needs a route at "B"');
  });
});

// From 20 to 10 m/s and back costs 5 s each, and 300 m of throat and 100 m of train take 20 s longer.
describe.each(['A.2>3', '3>C.2'])('36 km/h on %s costs 30 s', (slow) => {
  const data = { ...RAILWAY, routes: table('A.2>2 2>C.2 A.2>3 3>C.2', { [slow]: { speed_kmh: 36 } }) };

  test('in the plan', () => {
    const minimum = (track) =>
      runtime(scenarioOf({ ...data, timetable: through('t', { track }) })).running_times.reduce(
        (sum, row) => sum + row.minimum_s,
        0,
      );
    expect(minimum('2')).toBeCloseTo(600, 0);
    expect(minimum('3')).toBeCloseTo(630, 0);
  });

  test('for a train that is sent that way', () => {
    const disruptions = [{ kind: 'closed', point: 'B', track: '2', start: '5:00', end: '7:00' }];
    expect(knockOn({ ...data, timetable: through('t'), disruptions })).toBeCloseTo(30, 0);
  });
});

describe('reading', () => {
  const load = (rows, more = {}) => scenarioOf({ ...RAILWAY, timetable: through('t'), routes: rows, ...more });

  test.each([
    [{ point: 'X' }, 'point', /no point "X"|"X"/],
    [{ route: 'A.2>2' }, 'route', /already has a route/],
    [{ to_track: '2' }, 'to', /same tracks as "A.2>2"/],
    [{ from: 'Q' }, 'from', /one of: A, C/],
    [{ from_track: '3' }, 'from_track', /has 2 tracks/],
    [{ from_track: '' }, 'from_track', /one of: 1, 2/],
    [{ from_line: 'M' }, 'from_line', /one of: L/],
    [{ to_track: '9' }, 'to_track', /no track 9/],
    [{ to_track: '' }, 'to_track', /one of: 1, 2, 3/],
    [{ to: 'C', to_track: '2' }, 'to', /two routes/],
    [{ conflicts: 'A.2>2 nowhere' }, 'conflicts', /no route "nowhere"/],
  ])('%j is a fault in its row', (columns, column, text) => {
    const { faults, message } = refusalOf(() => load([route('A.2>2'), route('A.2>3', columns)]));
    expect(faults).toMatchObject([{ file: 'routes', row: 3, column }]);
    expect(message).toMatch(text);
  });

  test('names may hold spaces', () => {
    const rows = [route('A.2>2', { route: 'L 2' }), route('2>C.2', { conflicts: 'L 2' })];
    expect(load(rows).points[1].routes[1].conflicts).toEqual(['L 2']);
  });

  test('a route that is faster than its track is warned of', () => {
    const slowTracks = RAILWAY.tracks.map((track) => ({ ...track, speed_kmh: 40 }));
    const { warnings } = load([route('A.2>2', { speed_kmh: 60 })], { tracks: slowTracks });
    expect(warnings).toMatchObject([{ row: 2, column: 'speed_kmh' }]);
  });

  test('the points with derived routes are named as assumed', () => {
    expect(english(load([route('A.2>2')]).assumptions)).toContain('2 stations and junctions of 3: A, C.');
  });
});
