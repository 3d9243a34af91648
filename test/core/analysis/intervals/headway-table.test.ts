import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { median } from 'simple-statistics';
import { describe, expect, test } from 'vitest';
import { headwayTable } from '../../../../src/core/analysis/intervals/headway-table.js';
import { compile } from '../../../../src/core/plan/compile.js';
import { Headways } from '../../../../src/core/plan/headways.js';
import { loadScenario } from '../../../../src/node/files/load.js';
import { knockon, ROOT, readCsv, tempFolder } from '../../../support/cli.js';
import { bundled, calls, later, line, scenarioOf, simulate, vehicle } from '../../../support/scenarios.js';

test('a worked headway: the block, the train and its braking distance, then release, setting and sighting', () => {
  const { headways } = headwayTable(
    scenarioOf({
      points: line({ A: 0, B: 10 }),
      signals: [{ line: 'L', km: 3, direction: 'up', kind: 'block' }],
      timetable: calls('one', 'A 6:00 pass, B 6:08:20 pass'),
    }),
  );
  // (6350 + 100 + 400) m at 20 m/s and 24 s are 366.5 s.
  expect(headways).toMatchObject([
    { first: 'Os-unit-PP', second: 'Os-unit-PP', minutes: 6.11, rounded_min: 6.5, critical: 'A-B track 2 up block 2' },
  ]);
});

describe('two trains one headway apart do not hinder each other; three seconds closer, they do', () => {
  const kinds = ['slow PP', 'fast PP', 'slow ZZ', 'fast ZP', 'slow PZ'];
  const rows = (train, kind, [from, to], start) => {
    const [name, [leaves, arrives]] = kind.split(' ');
    const pass = (end) => (end === 'P' ? ' pass' : '');
    const end = later('7:00', start + (name === 'fast' ? 400 : 600));
    return calls(train, `${from} ${later('7:00', start)}${pass(leaves)}, ${to} ${end}${pass(arrives)}`, {
      vehicle: name,
    }).map(
      // Each train has a track of its own to stop on, and so has each direction to pass on.
      (row) => ({ ...row, track: row.stop === 'yes' ? train : from }),
    );
  };
  const lines = {
    'double track': { columns: { blocks: 3 }, routes: ['AB'] },
    'single track': { columns: { line_tracks: 1, blocks: 2, interlocking: 'electromechanical' }, routes: ['AB', 'BA'] },
    'given intervals': {
      columns: { line_tracks: 1 },
      routes: ['AB', 'BA'],
      intervals: [
        { point: 'A', kind: 'following', minutes: 2 },
        { point: 'B', kind: 'crossing', minutes: 3 },
      ],
    },
  };

  test.for(Object.entries(lines))('on %s', ([, { columns, routes, intervals }]) => {
    const base = {
      points: line({ A: 0, B: 10 }, columns),
      tracks: ['A', 'B'].flatMap((point) =>
        ['B', 'A', 'first', 'second'].map((track) => ({ point, track, length_m: 700, platform_m: 300 })),
      ),
      vehicles: [vehicle('slow'), vehicle('fast', { max_speed_kmh: 120, length_m: 200 })],
      intervals,
    };
    for (const [first, second, route] of kinds.flatMap((a) =>
      kinds.flatMap((b) => routes.map((route) => [a, b, route])),
    )) {
      const apart = (gap) =>
        scenarioOf({ ...base, timetable: [...rows('first', first, 'AB', 0), ...rows('second', second, route, gap)] });
      const model = compile(apart(3600));
      const [ahead, behind] = model.uses.flat().sort((a, b) => a.plannedRequest - b.plannedRequest);
      const headway = Math.ceil(new Headways(model).between(ahead, behind));
      const lost = (gap) => simulate(apart(gap), { dispatch: 'timetable' }).losses.length > 0;
      expect([first, second, route, lost(headway), lost(headway - 3)]).toEqual([first, second, route, false, true]);
    }
  });
});

test("on praha-benesov, the express and local types are within a median half minute of SŽDC's", () => {
  const rows = headwayTable(bundled('praha-benesov/variant-1')).headways.filter(({ first, second }) =>
    [first, second].every((type) => /^(express|local)/.test(type)),
  );
  expect(rows).toHaveLength(60);
  expect(median(rows.map((row) => Math.abs(row.rounded_min - row.given_min)))).toBeLessThanOrEqual(0.5);
});

test('a train without a type gets the one with its stopping pattern that is nearest in running time', () => {
  const model = compile(
    scenarioOf({
      points: line({ A: 0, B: 10 }),
      timetable: calls('one', 'A 6:00, B 6:10'),
      'headway-types': Object.entries({ 'a-PP': 10, 'b-ZZ': 7, 'c-ZZ': 11 }).map(([type, running_min]) => ({
        from: 'A',
        to: 'B',
        type,
        running_min,
      })),
    }),
  );
  expect(new Headways(model).typeOf(model.uses[0][0])).toBe('c-ZZ');
});

test('the output is a valid headways.csv, opposing moves included, and never replaces one of the user', () => {
  const folder = tempFolder();
  cpSync(join(ROOT, 'scenarios/plzen-domazlice'), folder, { recursive: true });
  expect(knockon(['headways', folder, '--out', folder]).status).toBe(0);
  const { headways, warnings } = headwayTable(loadScenario(folder));
  expect(warnings).toEqual([]);
  expect(headways.filter(({ opposing }) => opposing).length).toBeGreaterThan(0);
  expect(headways.map((row) => row.given_min)).toEqual(
    readCsv(folder, 'headways.csv').map((row) => Number(row.minutes)),
  );

  const before = readFileSync(join(folder, 'headways.csv'));
  expect(knockon(['headways', folder, '--out', folder])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('headways.csv'),
  });
  expect(readFileSync(join(folder, 'headways.csv'))).toEqual(before);
});
