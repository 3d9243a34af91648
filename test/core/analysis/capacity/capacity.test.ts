import { describe, expect, test } from 'vitest';
import { leastCycleTime } from '../../../../src/core/analysis/capacity/cycle-time.js';
import { dailyClosure } from '../../../../src/core/analysis/capacity/d24.js';
import { givenLoadRow } from '../../../../src/core/analysis/capacity/load.js';
import { KMH } from '../../../../src/core/model/units.js';
import { capacity, d24 } from '../../../../src/index.js';
import { knockon, ROOT, readCsv, readFiles, SLOW, tempFolder } from '../../../support/cli.js';
import { bundled, calls, line, scenarioOf } from '../../../support/scenarios.js';
import { refusalOf } from '../../../support/small-study.js';

const published = (name) => readCsv(ROOT, 'test/data', name);
const FIGURES = ['practical', 'maximum', 'reserve', 'utilisation', 'occupancy'];

describe('D24', () => {
  test.each(published('d24-capacity.csv'))('$case is as printed', (row) => {
    const [period, closure, fixed, occupation] = ['period', 'closure', 'fixed', 'occupation'].map((name) =>
      Number(row[`${name}_min`]),
    );
    const printed = Object.fromEntries(FIGURES.filter((key) => row[key] !== '').map((key) => [key, Number(row[key])]));
    expect(
      d24({ period, closure, fixed, occupation, trains: Number(row.trains), convention: row.convention as 'table' }),
    ).toMatchObject(printed);
  });

  test.each(['A', 'B', 'C'] as const)(
    'table %s is the published one, and its regression stays near it',
    (conditions) => {
      for (const row of published('d24-buffers.csv')) {
        const load = { period: 1440, trains: 1, occupation: Number(row.mean_occupation_min), conditions };
        expect(givenLoadRow({ ...load, convention: 'table' }).buffer_min).toBe(Number(row[conditions]));
        expect(Math.abs(givenLoadRow(load).buffer_min - Number(row[conditions]))).toBeLessThan(0.2);
      }
    },
  );

  test('closure rises with line speed', () => {
    const speeds = [40, 80, 81, 100, 120, 140, 141, 200, Infinity];
    expect(speeds.map((speed) => dailyClosure(speed * KMH) / 60)).toEqual([60, 60, 90, 90, 120, 150, 180, 180, 180]);
  });

  test('a period too short for one train has no utilisation', () => {
    expect(d24({ period: 10, trains: 1, occupation: 9 })).toMatchObject({
      practical: 0,
      reserve: -1,
      utilisation: null,
    });
  });

  test('every bad figure is named', () => {
    const { faults } = refusalOf(() => d24({ period: 0, trains: 1.5, occupation: NaN, fixed: -1 }));
    expect(faults.map(({ file }) => file.slice(7))).toEqual(['fixed', 'period', 'occupation', 'trains']);
    expect(refusalOf(() => d24({ period: 60, trains: 1, occupation: 5, closure: 60 })).message).toMatch(
      /leave nothing/,
    );
  });
});

describe('published lines', SLOW, () => {
  test.each(['1', '2'])('variant %s has its trains, and its occupation within a tenth', (variant) => {
    const rows = capacity(bundled(`praha-benesov/variant-${variant}`)).capacity;
    const sections = published('tk-sim-sections.csv').filter((row) => row.variant === variant);
    expect([rows.length, sections.length]).toEqual([14, 14]);
    for (const { from, to, trains, occupation_min } of sections) {
      const row = rows.find((candidate) => candidate.from === from && candidate.to === to);
      expect(row.trains).toBe(Number(trains));
      expect(Math.abs(row.occupation_min / Number(occupation_min) - 1)).toBeLessThanOrEqual(0.1);
    }
  });

  test.each([
    ['without-loops', { 'Hu Kr': [20.5, false], 'Hu Tr': [9, true], 'Ho Tr': [10, true], 'By Ho': [40, false] }],
    [
      'with-loops',
      {
        'Bi Kr': [8.5, true],
        'Bi Hu': [9, true],
        'Hu Tr': [9, true],
        'Ho Tr': [10, true],
        'Ho Ja': [17, true],
        'By Ja': [17, true],
      },
    ],
  ])('Bystřice – Kroměříž %s has its periods', (name, periods) => {
    const rows = capacity(bundled(`bystrice-kromeriz/${name}`)).single_track_periods;
    expect(
      Object.fromEntries(rows.map((row) => [[row.from, row.to].sort().join(' '), [row.period_min, row.fits]])),
    ).toEqual(periods);
  });

  test('the railcar cannot keep the published 4 min from Bílany to Kroměříž', () => {
    const [row] = capacity(bundled('bystrice-kromeriz/with-loops')).single_track_periods;
    const speed = 70 * KMH;
    expect(row.attainable_min).toBeCloseTo((2 * (4523 / speed + speed / 0.55)) / 60 + 0.5, 1);
  });

  test('on single track, a pair of trains occupies one period', () => {
    const { capacity: rows, verdict } = capacity(bundled('bystrice-kromeriz/without-loops'));
    expect(rows.map((row) => row.occupation_min)).toEqual([8 * 20.5, 4 * 9, 4 * 10, 4 * 40]);
    expect(verdict).toMatchObject({
      rating: 'overloaded',
      text: expect.stringContaining('limiting section is Ho – By'),
    });
  });
});

describe('windows', () => {
  const hourly = (data) =>
    scenarioOf({
      points: line({ A: 0, B: 10 }, { speed_kmh: 100 }),
      timetable: calls('t', 'A 6:00, B 6:10', { headway_type: 'x' }),
      headways: [{ from: 'A', to: 'B', first: 'x', second: 'x', minutes: 6 }],
      ...data,
    });
  const loads = (scenario, options) =>
    capacity(scenario, options).capacity.map((row) => [row.trains, row.occupation_min, row.closure_min]);

  test('a peak has no closure, and a day its share', () => {
    const scenario = hourly({ period_min: 60 });
    expect(loads(scenario, { windows: ['peak=6:00-8:00', '6:00-22:00', '0:00-24:00'] })).toEqual([
      [2, 12, 0],
      [16, 96, 60],
      [24, 144, 90],
    ]);
    expect(loads(scenario, { closure: 5 })).toEqual([[1, 6, 5]]);
  });

  test('trains after midnight count at their time of day', () => {
    const scenario = hourly({ trains: [{ train: 't', category: 'Os', every_min: 60, until: '25:00' }] });
    expect(loads(scenario, {})).toEqual([[20, 120, 90]]);
    expect(loads(scenario, { windows: ['0:00-2:00', '23:00-1:00'] })).toEqual([
      [2, 12, 0],
      [2, 12, 0],
    ]);
    expect(refusalOf(() => capacity(scenario, { windows: ['3:00-4:00'] })).message).toMatch(/no train enters/);
  });

  test('every bad option is named', () => {
    const { faults } = refusalOf(() => capacity(hourly({}), { windows: ['noon'], from: 'Q', limit: 0.75 }));
    expect(faults.map(({ file }) => file.slice(7))).toEqual(['window', 'limit', 'from', 'to']);
  });
});

describe('UIC 406', () => {
  const compressed = (timetable, columns, options = {}) =>
    capacity(scenarioOf({ period_min: 60, points: line({ A: 0, B: 10, C: 20 }, columns), timetable }), {
      from: 'A',
      to: 'C',
      ...options,
    });

  test('like trains that pass everywhere take the longest blocking time each', () => {
    const timetable = ['6:00', '6:20'].flatMap((start, index) =>
      calls(`t${index}`, `A ${start} pass, C 6:${20 + 20 * index} pass`),
    );
    const result = compressed(timetable, { blocks: 4 });
    const longest = Math.max(...result.capacity.map((row) => row.occupation_min));
    expect(result.compression).toMatchObject([
      { trains: 2, compressed_min: expect.closeTo(longest, 1), within_limit: true },
    ]);
  });

  test('a difference in speed adds up along the stretch', () => {
    const timetable = [...calls('slow', 'A 6:00 pass, C 6:30 pass'), ...calls('fast', 'A 6:35 pass, C 6:55 pass')];
    const [whole, half] = ['C', 'B'].map((to) => compressed(timetable, { blocks: 10 }, { to, limit: 20 }));
    // The slow train loses 5 min more over the second half.
    expect(Math.abs(whole.compression[0].compressed_min - half.compression[0].compressed_min - 5)).toBeLessThan(0.5);
    expect([whole, half].map(({ verdict }) => verdict.rating)).toEqual(['overloaded', 'spare']);
  });

  test('crossing trains take the longer period of the two sections, wherever the window starts', () => {
    const timetable = [...calls('up', 'A 6:00, B 6:10-6:11, C 6:25'), ...calls('down', 'C 5:56, B 6:10-6:11, A 6:21')];
    const windows = ['5:30-6:30', '5:58-6:58', '6:05-7:05'];
    const result = compressed(timetable, { line_tracks: 1 }, { windows });
    const times = result.compression.map((row) => row.compressed_min);
    expect(times).toEqual([times[0], times[0], times[0]]);
    // The period also has the throat at C, which lies outside the stretch.
    const longest = Math.max(...result.single_track_periods.map((row) => row.period_min));
    expect(Math.abs(times[0] - longest)).toBeLessThan(0.5);
  });

  test('a peak is not charged with what its trains run after it', () => {
    const { compression } = capacity(bundled('plzen-domazlice'), { from: 'Pl', to: 'Do', windows: ['5:00-8:00'] });
    expect(compression[0].occupancy_pct).toBeLessThan(100);
  });

  test('the least cycle time is that of the worst loop, found by trying all', () => {
    let seed = 1;
    const draw = (below) => {
      seed = (seed * 48271) % 2147483647;
      return seed % below;
    };
    for (let trial = 0; trial < 200; trial++) {
      const edges = Array.from({ length: 10 }, () => {
        const [from, to] = [draw(5), draw(5)];
        return { from, to, time: draw(100) - 30, laps: to > from ? 0 : 1 + draw(2) };
      });
      const worst = (route, time, laps) =>
        Math.max(
          0,
          ...edges
            .filter(({ from }) => from === route.at(-1))
            .map((edge) => {
              if (edge.to === route[0]) return (time + edge.time) / (laps + edge.laps);
              return route.includes(edge.to) ? 0 : worst([...route, edge.to], time + edge.time, laps + edge.laps);
            }),
        );
      expect(leastCycleTime(5, edges).cycleTime).toBeCloseTo(
        Math.max(...[0, 1, 2, 3, 4].map((node) => worst([node], 0, 0))),
      );
    }
  });

  test('trains that cross without stopping have no occupancy, and are named', () => {
    const timetable = [...calls('up', 'A 6:00 pass, C 6:20 pass'), ...calls('down', 'C 6:00 pass, A 6:20 pass')];
    const { compression, warnings } = compressed(timetable, { line_tracks: 1 });
    expect(compression).toMatchObject([{ directions: 'both', occupancy_pct: null, within_limit: null }]);
    expect(warnings.join()).toMatch(/"(up|down)", "(up|down)" cannot run/);
  });
});

test('the command works with and without a scenario', SLOW, () => {
  const out = tempFolder();
  const scenario = `${ROOT}/scenarios/bystrice-kromeriz/with-loops`;
  expect(knockon(['capacity', scenario, '--from', 'Kr', '--to', 'Hu', '--out', out]).stdout).toContain('limiting');
  expect(Object.keys(readFiles(out)).sort()).toEqual([
    '.knockon-capacity.sha256',
    'capacity.csv',
    'capacity.html',
    'compression.csv',
    'single-track-periods.csv',
  ]);
  const flags = '--period 1440 --closure 180 --fixed 0 --trains 91 --occupation 380.5 --convention regression --json';
  const { stdout } = knockon(['capacity', ...flags.split(' ')]);
  expect(JSON.parse(stdout)).toEqual({ practical: 181, maximum: 344, reserve: 90, utilisation: 0.5, occupancy: 0.3 });
  expect(knockon(['capacity', scenario, '--trains', '4']).status).toBe(2);
});
