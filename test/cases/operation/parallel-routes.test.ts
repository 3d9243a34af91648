import { describe, expect, it } from 'vitest';
import { check } from '../../../src/core/analysis/check/check.js';
import { headwayTable } from '../../../src/core/analysis/intervals/headway-table.js';
import { runtime } from '../../../src/core/analysis/timetable/running-times.js';
import { lineTaken } from '../../../src/formats/railml/timetable-lines.js';
import { createScenario, run } from '../../../src/index.js';
import { imported } from '../../formats/gtfs/small-feed.js';
import { calls, line, scenarioOf, simulate, vehicle } from '../../support/scenarios.js';

const OLD = line({ A: 0, B: 12 }, { line: 'Old', speed_kmh: 60 });
const NEW = line({ A: 0, B: 13 }, { line: 'New', speed_kmh: 160 });
const data = (slow?, fast?, points = [...OLD, ...NEW]) => ({
  points,
  vehicles: [vehicle('unit', { max_speed_kmh: 160 })],
  timetable: [
    ...calls('Slow', 'A 6:00, B 6:14', { line: slow }),
    ...calls('Fast', 'A 6:16, B 6:23', { line: fast, category: 'R' }),
  ],
});
const linesOf = (scenario) =>
  simulate(scenario).model.runs.map(({ path }) => path.route.ways.map(({ way }) => way.section.line.name).join());

describe('two lines between two stations', () => {
  it('runs each train on the line that it names', () => {
    const scenario = scenarioOf(data('Old', 'New'));
    expect(scenario.warnings).toEqual([]);
    // 13000 / 44.44 + 88.9
    expect(runtime(scenario).running_times[1].minimum_s).toBeCloseTo(381.4, 1);
    expect(simulate(scenario, { delays: { Slow: 5 } }).account('Fast').knockOn).toBe(0);
  });

  it('warns of a guess, and says so where check blames the timetable', () => {
    const { warnings, findings } = check(scenarioOf(data()));
    expect(warnings).toEqual([
      expect.stringMatching(/row 2, column line: .*Slow, Fast.*line Old \(12 km\) was taken.*line New \(13 km\)/),
    ]);
    expect(findings[0].message).toMatch(/753 s.*guess: line Old \(12 km\) was taken for Fast/);
  });

  it('is silent about a plainly longer way round', () => {
    const longer = line({ A: 0, M: 9, B: 18 }, { line: 'Round' });
    expect(scenarioOf(data(undefined, undefined, [...OLD, ...longer])).warnings).toEqual([]);
  });

  it('sees ways that part beyond the row', () => {
    const points = [...line({ A: 0, J: 2, B: 12 }), ...line({ J: 0, B: 11 }, { line: 'New' })];
    expect(scenarioOf(data(undefined, undefined, points)).warnings[0].problem).toMatch(/line L and New \(13 km\)/);
  });

  it('chooses among equals whatever the order of rows', () => {
    const equal = line({ A: 0, B: 12 }, { line: 'New' });
    for (const points of [
      [...OLD, ...equal],
      [...equal, ...OLD],
    ])
      expect(linesOf(data(undefined, undefined, points))).toEqual(['New', 'New']);
  });

  it('goes on from a named line that ends before the next row', () => {
    const points = [...line({ A: 0, B: 12, C: 20 }, { line: 'Old' }), ...NEW];
    expect(linesOf({ points, timetable: calls('T', 'A 6:00, C 6:30', { line: 'New' }) })).toEqual(['New,Old']);
  });

  it('refuses a line that does not lead there', () => {
    const points = [...OLD, ...NEW, ...line({ A: 0, D: 5 }, { line: 'Branch' })];
    for (const name of ['Branch', 'Nwe'])
      expect(() => scenarioOf(data('Old', name, points))).toThrow(
        /row 4, column line: .*does not lead from "A" to "B". Name New or Old/,
      );
  });

  it('writes headways that tell the two apart and can be read back', () => {
    const both = { ...data('Old', 'New') };
    both.timetable = both.timetable.map((row) => ({ ...row, category: 'Os' }));
    const rows = headwayTable(scenarioOf(both)).headways;
    expect(rows.map((row) => row.line)).toEqual(['Old', 'New']);
    const headways = rows.map(({ from, to, first, second, line }, index) => ({
      from,
      to,
      first,
      second,
      line,
      minutes: 20 + index,
    }));
    expect(headwayTable(scenarioOf({ ...both, headways })).headways.map((row) => row.given_min)).toEqual([20, 21]);
  });

  it('names the line of each cause, and of each worst spot', async () => {
    const timetable = ['Old', 'New'].flatMap((name) => [
      ...calls(`${name}1`, `A ${name === 'Old' ? 6 : 9}:00, B ${name === 'Old' ? 6 : 9}:14`, { line: name }),
      ...calls(`${name}2`, `A ${name === 'Old' ? 6 : 9}:05, B ${name === 'Old' ? 6 : 9}:19`, { line: name }),
    ]);
    const { causes, verdict } = await run(scenarioOf({ ...data(), timetable }), { random: false, workers: 1 });
    expect(causes.map((row) => `${row.line} ${row.cause_train}`).sort()).toEqual(['New New1', 'Old Old1']);
    const spots = verdict.worst_spots.map((spot) => `${spot.line} ${spot.causes.map(({ train }) => train)}`);
    expect(spots.sort()).toEqual(['New New1', 'Old Old1']);
  });

  it('names the line in a GTFS import only where it would be a guess', () => {
    const stops = 'stop_id,stop_name,stop_lat,stop_lon\nA,A,50,14\nB,B,50.1,14\nW,W,50.05,13.95\nE,E,50.05,14.06\n';
    const trips = { 1: 'A 6:00, W 6:10, B 6:20', 2: 'A 7:00, E 7:10, B 7:20', 3: 'A 8:00, B 8:15' };
    const { scenario } = imported(trips, { 'stops.txt': stops });
    expect(scenario.timetable.filter((row) => row.line).map((row) => `${row.train} ${row.point}`)).toEqual(['3 A']);
    expect(createScenario(scenario).warnings).toEqual([]);
  });

  it('takes the line from the tracks or the distance of a railML train', () => {
    const [a, b] = [{}, {}];
    const lines = [12000, 13000].map((position, index) => ({
      name: `L${index}`,
      points: [
        { ocp: a, position: 0 },
        { ocp: b, position },
      ],
      tracks: [{ track: { id: `t${index}` } }],
    }));
    const taken = (visit) => lineTaken(lines, { ocp: a, ...visit }, b)?.name;
    expect([{ lineTrackIds: ['t1'] }, { distance: 12050 }, {}].map(taken)).toEqual(['L1', 'L0', undefined]);
  });
});
