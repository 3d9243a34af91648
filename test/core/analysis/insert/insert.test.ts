import { cpSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { check, InputError, insert } from '../../../../src/index.js';
import { loadScenario } from '../../../../src/node/files/load.js';
import { knockon, ROOT, SLOW, tempFolder } from '../../../support/cli.js';
import { at, calls, later, line, scenarioOf, simulate, tracks, vehicle } from '../../../support/scenarios.js';

// The vehicle loses 40 s to a start and a stop, at 20 m/s: 6 km take 340 s and 12 km 640 s, or 6 and 11 min rounded up.
const single = (byPoint = {}) => line({ A: 0, B: 6, C: 12 }, { line_tracks: 1 }, byPoint);
const FAR_OFF = calls('night', 'A 1:00, C 1:12');
const OPPOSING = calls('down', 'C 8:02, B 8:08-8:09, A 8:15');
const TRAIN = { from: 'A', to: 'C', vehicle: 'unit', category: 'Os', depart: '8:00' };

const extra = (data, options = {}) =>
  insert(scenarioOf({ points: single(), timetable: FAR_OFF, ...data }), { ...TRAIN, ...options });
const stopsOf = ({ path }) =>
  path
    .filter(({ purpose }) => purpose !== 'pass')
    .map((call) => [call.point, call.arrival, call.departure, call.purpose].filter(Boolean).join(' '));
const conditionsOf = ({ failures }) => failures.map(({ condition }) => condition);

describe('cases worked by hand', SLOW, () => {
  test('alone, the train leaves at once and passes', () => {
    const result = extra({}, { depart: '8:00-9:00' });
    expect(stopsOf(result)).toEqual(['A 08:00 start', 'C 08:11 end']);
    expect(result).toMatchObject({ journey_min: 11, alone_min: 11, meetings: [], warnings: [] });
  });

  test('a supplement of 10 % makes 704 s, and the step rounds them up', () => {
    expect(extra({}, { supplement: 10, step: 10 }).arrival).toBe('08:11:50');
  });

  test('it waits for an opposing train, and pays for the stop', () => {
    // "down" clears the throat 33 s before it stands at 8:08. With 6 s to release and 30 s to set ours, that is 8:08:03.
    const result = extra({ timetable: OPPOSING });
    expect(stopsOf(result)).toEqual(['A 08:00 start', 'B 08:06 08:08:30 wait', 'C 08:14:30 end']);
    expect(result.meetings).toEqual([{ point: 'B', train: 'down', kind: 'crosses', time: '08:08' }]);
  });

  test('a given crossing interval takes the place of the computed one', () => {
    const intervals = [{ point: 'B', kind: 'crossing', minutes: 3 }];
    expect(stopsOf(extra({ timetable: OPPOSING, intervals }))[1]).toBe('B 08:06 08:11 wait');
  });

  test('a later departure wins if its journey is shorter', () => {
    const result = extra({ timetable: OPPOSING }, { depart: '8:00-8:30' });
    // The throat is free at 8:07:33, and a pass asks for it about 315 s after leaving A.
    expect(result).toMatchObject({ departure: '08:02:30', journey_min: 11 });
  });

  test('a slow train is overtaken', () => {
    const data = {
      points: line({ A: 0, B: 6, C: 12 }, { blocks: 4 }),
      vehicles: [vehicle('unit'), vehicle('slow', { max_speed_kmh: 36 })],
      tracks: tracks('B', 700, 700, 700),
      timetable: calls('fast', 'A 8:08, C 8:19'),
    };
    expect(extra(data, { vehicle: 'slow' }).meetings).toMatchObject([{ point: 'B', train: 'fast', kind: 'overtaken' }]);
  });

  test('it cannot cross where the free track is too short to wait on', () => {
    const timetable = calls('down', 'C 8:02, B 8:08-8:09, A 8:15').map((row) => ({ ...row, track: '1' }));
    expect(extra({ timetable, tracks: tracks('B', 700, 100) }).found).toBe(true);
    expect(extra({ timetable, tracks: tracks('B', 700, 90) }).found).toBe(false);
  });

  test('a turning train keeps the only platform', () => {
    const data = {
      points: line({ A: 0, B: 6, C: 12 }),
      tracks: tracks('C', 700),
      timetable: [...calls('in', 'A 7:30, C 7:41'), ...calls('out', 'C 8:30, A 8:41')],
      links: [{ from_train: 'in', to_train: 'out', point: 'C', kind: 'turnaround', min_s: 60 }],
    };
    const result = extra(data, { depart: '8:00-9:00' });
    expect(at(result.arrival)).toBeGreaterThan(at('8:30'));
    expect(at(result.arrival)).toBeLessThan(at('8:34'));
    expect(result.warnings).toEqual([]);
  });

  test('a repeating timetable is in the way hours from its rows', () => {
    const result = extra({ timetable: OPPOSING, period_min: 60 }, { depart: '15:00' });
    expect(stopsOf(result)[1]).toBe('B 15:06 15:08:30 wait');
    expect(result.warnings).toEqual([expect.stringContaining('repeats every 60 min')]);
  });

  test('water is taken as seldom as the range allows', () => {
    const points = line({ A: 0, B: 6, C: 12, D: 18, E: 24 }, { water: 'yes' });
    const water = { to: 'E', waterEvery: 11, waterMinutes: 15 };
    expect(stopsOf(extra({ points }, water))).toEqual(['A 08:00 start', 'C 08:11 08:26 water', 'E 08:37 end']);
    expect(extra({ points }, { ...water, waterLeeway: 0 }).journey_min).toBe(4 * 6 + 3 * 15);
  });

  test('it stops at halts, and reverses for a return trip', () => {
    const halted = extra({ points: single({ B: { kind: 'halt' } }) }, { haltStops: 1 });
    expect(stopsOf(halted)).toEqual(['A 08:00 start', 'B 08:06 08:07 stop', 'C 08:13 end']);
    const back = extra({}, { via: ['C'], to: 'A', stops: { C: 10 } });
    expect(stopsOf(back)).toEqual(['A 08:00 start', 'C 08:11 08:21 stop', 'A 08:32 end']);
    expect(back.warnings).toEqual([]);
  });
});

describe('where there is no path', SLOW, () => {
  test.each([
    [['arrival'], {}, { arriveBy: '8:05', depart: '8:00' }, 'cannot arrive before 08:11'],
    [['arrival'], { timetable: OPPOSING }, { arriveBy: '8:12' }, 'arrives at 08:14:30'],
    [['departure'], { timetable: OPPOSING }, { depart: '8:10' }, '15 min wider'],
    [['water'], {}, { waterEvery: 10, waterMinutes: 5 }, '12 km with no station'],
    [['water'], {}, { waterEvery: 10, waterMinutes: 30, waterAt: ['B'], arriveBy: '8:20' }, 'Without water'],
    [['stops'], {}, { stops: { B: 30 }, arriveBy: '8:20' }, 'Without the stops'],
    [['tracks'], { tracks: tracks('C', 50), timetable: calls('t', 'A 1:00, B 1:06') }, {}, 'no track and platform'],
    [
      ['traffic'],
      { period_min: 16, timetable: calls('down', 'C 8:00, A 8:11'), tracks: tracks('B', 700) },
      {},
      'no path',
    ],
    [
      ['vehicle'],
      {
        vehicles: [vehicle('unit'), vehicle('weak', { mass_t: 1000, max_force_kn: 50 })],
        gradients: [{ line: 'L', from_km: 0, to_km: 12, permille: 20 }],
      },
      { vehicle: 'weak' },
      'would stall',
    ],
  ])('%j fails', (conditions, data, options, words) => {
    const result = extra(data, options);
    expect(result).toMatchObject({ found: false, timetable: [] });
    expect(conditionsOf(result)).toEqual(expect.arrayContaining(conditions));
    expect(result.failures.find(({ message }) => message.includes(words))?.condition).toBe(conditions[0]);
  });

  test('verification turns down a train that would meet its own repetition', () => {
    const points = [...single(), { line: 'M', point: 'X', km: 0 }, { line: 'M', point: 'Y', km: 1 }];
    const result = extra({ points, period_min: 4, timetable: calls('far', 'X 8:00, Y 8:02') });
    expect(conditionsOf(result)[0]).toBe('verification');
  });

  test('every bad option is told at once', () => {
    const bad = { vehicle: 'unt', name: 'night', depart: '9:00-8:00', stops: { Z: 1 }, waterEvery: 5, step: 7 };
    expect(() => extra({}, bad)).toThrow(InputError);
    expect(() => extra({}, bad)).toThrow(/vehicle.*"unit"\?.*name.*step.*water-minutes.*depart.*stop/s);
  });
});

/** Tries every departure, dwell and track in whole minutes, the quickest first, and asks `check`. */
function bruteForce(data) {
  for (let journey = 11; journey <= 30; journey += journey === 11 ? 2 : 1)
    for (let start = 0; start <= 4; start++)
      for (const track of ['1', '2']) {
        const time = (minutes) => later('8:00', (start + minutes) * 60);
        const middle = journey === 11 ? 'B' : `B ${time(6)}-${time(journey - 6)}`;
        const rows = calls('extra', `A ${time(0)}, ${middle}, C ${time(journey)}`);
        rows[1].track = track;
        const timetable = [...data.timetable, ...rows];
        if (check(scenarioOf({ ...data, timetable })).findings.length === 0) return [time(0), journey];
      }
  return [null, null];
}

test('no path that check accepts is quicker or, if as quick, earlier', SLOW, () => {
  const journeys = new Set();
  for (let shift = 0; shift < 14; shift++) {
    const time = (minutes) => later('7:52', (shift + minutes) * 60);
    const onTrack = (rows, track) => rows.map((row) => (row.point === 'B' ? { ...row, track } : row));
    const data = {
      points: single({ B: { simultaneous_entry: shift % 2 ? 'yes' : 'no' } }),
      intervals: shift % 3 ? [] : [{ point: 'B', kind: 'crossing', minutes: 2 }],
      tracks: [...tracks('A', 700), ...tracks('C', 700)],
      timetable: [
        ...onTrack(calls('down', `C ${time(8)}, B ${time(14)}-${time(16)}, A ${time(22)}`), '1'),
        ...onTrack(calls('ahead', `A ${time(-8)}, B ${time(-2)}-${time(-1)}, C ${time(5)}`), '2'),
      ],
    };
    const { departure, journey_min } = extra(data, { depart: '8:00-8:04', step: 60 });
    expect([departure, journey_min], `shift ${shift}`).toEqual(bruteForce(data));
    journeys.add(journey_min);
  }
  expect(journeys.size).toBeGreaterThan(3);
});

describe('added to plzen-domazlice', SLOW, () => {
  const HERITAGE =
    '--vehicle heritage --category Os --station-stops 2 --halt-stops 1 --water-every 40 --water-minutes 15';
  test.each([
    ['plzen-domazlice', '--from Pl --to Do --depart 9:00-11:00 --vehicle 754+300t --category R'],
    ['plzen-domazlice', '--from Do --to Pl --depart 6:30-7:30 --vehicle 754+300t --category R'],
    ['plzen-domazlice', '--from Pl --to Do --depart 15:30-16:30 --vehicle 842+042+942 --category Os --station-stops 1'],
    ['plzen-domazlice', '--from Do --to Pl --depart 13:00-14:00 --vehicle 842+042+942 --category Os --stop St=2'],
    ['heritage-train', `--from Pl --to Do --depart 8:00-10:00 ${HERITAGE}`],
  ])('%s %s passes check and delays nobody', (name, flags) => {
    const folder = tempFolder();
    const [source, out, added] = [join(ROOT, 'scenarios', name), join(folder, 'out'), join(folder, name)];
    const { status, stdout } = knockon(['insert', source, ...flags.split(' '), '--out', out, '--json']);
    expect(status).toBe(0);
    expect(JSON.parse(stdout).meetings.length).toBeGreaterThan(0);
    for (const copied of ['plzen-domazlice', name])
      cpSync(join(ROOT, 'scenarios', copied), join(folder, copied), { recursive: true });
    cpSync(join(out, 'timetable-with-extra.csv'), join(added, 'timetable.csv'));

    const messages = ({ findings }) => findings.map(({ message }) => message.replace(/^.*\.csv, /, ''));
    expect(check(added).passed).toBe(true);
    expect(messages(check(added))).toEqual(messages(check(source)));
    const [before, after] = [source, added].map((path) => simulate(loadScenario(path)));
    const timesOf = ({ trace }) =>
      trace.events
        .filter(({ train }) => train !== 'extra')
        .map(
          ({ train, point, arrival, departure }) => `${train} ${point} ${arrival?.toFixed(1)} ${departure?.toFixed(1)}`,
        )
        .sort();
    expect(timesOf(after)).toEqual(timesOf(before));
    expect(after.account('extra').exit).toBeCloseTo(0);
  });

  test('without a path the command exits with 1 and writes no rows', () => {
    const out = tempFolder();
    const flags = `--from Pl --to Do --depart 8:00 --arrive-by 9:00 ${HERITAGE}`.split(' ');
    const { status, stdout } = knockon(['insert', join(ROOT, 'scenarios/heritage-train'), ...flags, '--out', out]);
    expect([status, existsSync(join(out, 'extra-train.csv'))]).toEqual([1, false]);
    expect(stdout).toContain('arrival: Even alone');
  });
});

test('the docs have every flag', SLOW, () => {
  const page = ['insert', 'commands'].map((name) => readFileSync(join(ROOT, `docs/${name}.md`), 'utf8')).join();
  const flags = knockon(['help', 'insert']).stdout.match(/(?<=^ {2})--[\w-]+/gm) ?? [];
  expect(flags.length).toBeGreaterThan(10);
  for (const flag of flags) expect(page).toContain(`\`${flag}`);
});
