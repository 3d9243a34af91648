import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { english } from '../../src/core/messages/wording.js';
import { FaultList } from '../../src/core/model/faults.js';
import { buildRailway } from '../../src/core/railway/build-railway.js';
import { run, runtime } from '../../src/index.js';
import { loadScenario } from '../../src/node/files/load.js';
import { ROOT, tempFolder } from '../support/cli.js';
import { EVERY_TABLE, refusalOf, SMALL_STUDY, smallStudy } from '../support/small-study.js';

const load = (files = {}) => loadScenario(smallStudy(files));

describe('defaults', () => {
  test('settings, and tables that are absent', () => {
    const folder = smallStudy();
    const scenario = loadScenario(folder);
    expect(scenario).toMatchObject({
      name: basename(folder),
      window: undefined,
      period: undefined,
      runningMargin: 0.05,
      punctuality: 300,
      vehicles: [],
      headways: [],
      headwayTypes: [],
      links: [],
      disruptions: [],
      warnings: [],
      lines: [{ signals: [], speeds: [], gradients: [] }],
    });
    expect(scenario.trains.map((train) => train.category)).toEqual(['Os', 'Os']);
    expect(english(scenario.assumptions)).toMatch(/TK-SIM.*count as Os.*700 m.*level.*5 % faster/);
  });

  test('points: tracks and speed carry down, blocks do not', () => {
    const { points, lines } = load({
      'points.csv': 'line,point,km,line_tracks,blocks,speed_kmh\nL,A,0,,,\nL,B,10,1,3,72\nL,C,20,,,\nL,D,30,,,\n',
    });
    expect(points[0]).toMatchObject({
      name: 'A',
      kind: 'station',
      interlocking: 'electronic',
      simultaneousEntry: true,
    });
    expect(lines[0].points.slice(0, 3)).toMatchObject([
      { position: 0, lineTracks: 2, blocks: 1, speedLimit: undefined },
      { position: 10_000, lineTracks: 1, blocks: 3, speedLimit: expect.closeTo(20) },
      { position: 20_000, lineTracks: 1, blocks: 1, speedLimit: expect.closeTo(20) },
    ]);
  });

  test('with falling kilometres a row still describes the section to the next row', () => {
    const { lines } = load({ 'points.csv': 'line,point,km,line_tracks\nL,A,20,2\nL,B,10,1\nL,C,0,\n' });
    expect(lines[0].points.slice(0, 2)).toMatchObject([
      { point: 'C', lineTracks: 1 },
      { point: 'B', lineTracks: 2 },
    ]);
  });

  test.each([
    [1, 2],
    [2, 2],
    [4, 4],
  ])('a station on %d line tracks has %d tracks of 700 m, and signals round them', (lineTracks, count) => {
    const scenario = load({ 'points.csv': `line,point,km,line_tracks\nL,A,0,${lineTracks}\nL,B,10,\nL,C,20,\n` });
    const [, middle] = buildRailway(scenario, new FaultList()).stations;
    expect(middle.tracks).toMatchObject(Array(count).fill({ length: 700, platformLength: 700 }));
    expect(middle.ends.map((end) => end.near)).toEqual(Array(2).fill({ exit: 350, home: 650 }));
  });

  test('optional columns of the other tables', () => {
    const { points, lines, vehicles, links } = loadScenario(EVERY_TABLE);
    expect(points[2].tracks[2]).toMatchObject({ name: '4', length: 1200, platformLength: 0, main: undefined });
    expect(points[2].intervals[0]).toMatchObject({ time: -30, towards: undefined });
    expect(lines[0].speeds.map((range) => range.direction)).toEqual(['up', undefined]);
    expect(lines[0].gradients[1]).toEqual({ from: 12_000, to: 15_000, value: -0.004 });
    expect(links[0]).toMatchObject({ minimum: 300, maxWait: undefined });
    expect(vehicles[1]).toMatchObject({ maxAcceleration: 0.55, traction: undefined });
    expect(vehicles[2].traction).toMatchObject({ mass: 1_400_000, rotatingMassFactor: 1.06, gradientAt: 'train' });
    // At 100 km/h, 1.5 + 0.0003 · 100² = 4.5 ‰ of the weight of 1400 t is 61.8 kN.
    const { constant, linear, quadratic } = vehicles[2].traction.resistance;
    expect((constant + linear * 27.778 + quadratic * 27.778 ** 2) / 1000).toBeCloseTo(61.8, 1);
  });

  test('categories are those of the Praha – Benešov study', () => {
    expect(load().categories).toEqual(loadScenario(join(ROOT, 'scenarios/praha-benesov/variant-1')).categories);
  });

  test('a train stops at its ends and where it has an arrival', () => {
    const { trains } = load({
      'timetable.csv':
        'train,point,arrival,departure\n1,A,,6:00\n1,B,,6:08\n1,C,6:16,\n2,A,,7:00\n2,B,7:08,7:09\n2,C,7:17,\n',
    });
    expect(trains.map(({ calls }) => calls.map((call) => call.stop))).toEqual([
      [true, false, true],
      [true, true, true],
    ]);
  });

  test.each([
    ['', 855],
    ['running_margin_pct: 10', 810],
  ])('with no vehicle and "%s", 900 s can be run in %d s', (settings, minimum) => {
    const rows = runtime(smallStudy({ 'scenario.yaml': settings })).running_times;
    expect(rows.at(-1)).toMatchObject({ train: 'fast', scheduled_s: 900, minimum_s: expect.closeTo(minimum, 0) });
  });

  test('a time after midnight is on the next day', () => {
    const { trains } = load({ 'timetable.csv': 'train,point,arrival,departure\n1,A,,23:50\n1,C,00:10,\n' });
    expect(trains[0].calls[1].arrival).toBe(87_000);
  });
});

describe('extends', () => {
  const family = (files) =>
    tempFolder({
      'base/points.csv': SMALL_STUDY['points.csv'],
      'base/timetable.csv': SMALL_STUDY['timetable.csv'],
      'base/gradients.csv': 'line,from_km,to_km,permille\nL,0,5,3\n',
      'base/scenario.yaml': 'period_min: 60\nwindow: 06:00-07:00\npunctuality_min: 3\n',
      ...files,
    });

  test('the nearest table or setting wins whole, and an empty one takes the inherited one back', () => {
    const folder = family({
      'middle/scenario.yaml': 'extends: ../base\nperiod_min: 120\n',
      'middle/timetable.csv': 'train,point,arrival,departure\nown,A,,7:00\nown,C,7:20,\n',
      'top/scenario.yaml': 'extends: ..\\middle\nwindow:\n',
      'top/gradients.csv': 'line,from_km,to_km,permille\n',
    });
    expect(loadScenario(join(folder, 'top/scenario.yaml'))).toMatchObject({
      name: 'top',
      period: 7200,
      punctuality: 180,
      window: undefined,
      trains: [{ name: 'own' }],
      lines: [{ gradients: [] }],
    });
  });

  test.each([
    ['.', /circle/],
    ['../other', /circle/],
    ['../nowhere', /not a folder/],
  ])('to %s is refused', (target, problem) => {
    const folder = family({ 'top/scenario.yaml': `extends: ${target}`, 'other/scenario.yaml': 'extends: ../top' });
    expect(refusalOf(() => loadScenario(join(folder, 'top'))).message).toMatch(problem);
  });

  test('a fault names the inherited file that holds it', () => {
    const folder = family({
      'top/scenario.yaml': 'extends: ../base',
      'base/speeds.csv': 'line,from_km,to_km,speed_kmh\nL,0,1,x',
    });
    expect(refusalOf(() => loadScenario(join(folder, 'top'))).faults).toMatchObject([
      { file: join(folder, 'base/speeds.csv'), row: 2 },
    ]);
  });
});

describe('series and periods', () => {
  const series = (row, settings = '', times = ['06:00', '06:15']) =>
    smallStudy({
      'scenario.yaml': settings,
      'trains.csv': `train,category,every_min,until\nS,Os,${row}\n`,
      'timetable.csv': `train,point,arrival,departure\nS,A,,${times[0]}\nS,C,${times[1]},\n`,
    });
  const counted = async (folder) => (await run(folder, { random: false })).train_delays.map((row) => row.train);

  test.each([
    ['30,07:00', '', ['S@06:00', 'S@06:30', 'S@07:00']],
    ['30,06:59', '', ['S@06:00', 'S@06:30']],
    ['20,', 'period_min: 60', ['S@06:00', 'S@06:20', 'S@06:40']],
    ['30,', 'period_min: 60\nwindow: 04:30-05:30', ['S@04:30', 'S@05:00']],
    [',', 'period_min: 60\nwindow: 06:00-08:00', ['S', 'S@07:00']],
  ])('every_min,until of %s with %j', async (row, settings, names) => {
    expect(await counted(series(row, settings))).toEqual(names);
  });

  test('a series runs past midnight', async () => {
    expect(await counted(series('60,00:30', '', ['23:30', '23:45']))).toEqual(['S@23:30', 'S@24:30']);
  });

  test('a period puts traffic before and after the counted trains', async () => {
    const { trace } = await run(series('30,', 'period_min: 60'), { random: false, trace: 1 });
    const uncounted = trace.events.filter((event) => !event.counted).map((event) => event.train);
    expect(uncounted).toEqual(expect.arrayContaining(['S@05:30', 'S@07:00']));
  });

  test.each([
    ['30,', '', /never ends/],
    [',07:00', '', /no interval/],
    ['25,', 'period_min: 60', /does not repeat/],
    ['30,07:00', 'period_min: 60', /longer than the period/],
  ])('%s with %j is refused', (row, settings, problem) => {
    expect(refusalOf(() => loadScenario(series(row, settings))).message).toMatch(problem);
  });
});
