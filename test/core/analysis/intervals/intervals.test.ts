import { describe, expect, test } from 'vitest';
import { intervalFromParts } from '../../../../src/core/analysis/intervals/interval-parts.js';
import { stationIntervals } from '../../../../src/core/analysis/intervals/station-intervals.js';
import { knockon, ROOT, readCsv, SLOW, tempFolder } from '../../../support/cli.js';
import { calls, later, line, scenarioOf, simulate } from '../../../support/scenarios.js';
import { refusalOf, smallStudy } from '../../../support/small-study.js';

// The rows are the examples of L. Richter, University of Pardubice, 2017.
test.each(readCsv(ROOT, 'test/data/published-intervals.csv'))('$station, $kind is as printed', (row) => {
  const [j1, r, p, j2, d] = [row.j1, row.r, row.p, row.j2, row.d].map(Number);
  expect(intervalFromParts({ j1, r, p, j2, d })).toMatchObject({
    exact_min: Number(row.exact_min),
    rounded_min: Number(row.rounded_min),
  });
});

test('distances and speeds stand in for j1 and j2', () => {
  const runs = { j1Distance: -200, j1Speed: 40, j2Distance: 1500, j2Speed: 100 };
  expect(intervalFromParts({ ...runs, r: 0.1, p: 0.1, d: 0.2 })).toMatchObject({
    j1_min: -0.3,
    j2_min: 0.9,
    rounded_min: 1,
  });
});

test('every bad part is named at once', () => {
  const { faults } = refusalOf(() => intervalFromParts({ j1: 1, j1Distance: 5, r: -1, j2: Number.NaN, d: 0.2 }));
  expect(faults.map(({ file }) => file)).toEqual(['--j1', '--j1-speed', '--r', '--p', '--j2']);
});

/** Rows from `A 0, B 540-600`, in seconds after `shift` past 06:00. Tracks are fixed, as p depends on them. */
const shifted = (train, text, shift) =>
  calls(
    train,
    text.replace(/\d+/g, (seconds) => later('6:00', shift + Number(seconds))),
    { track: train === 'first' ? '1' : '2' },
  );

// 10 km take 540 s from stand to stand. Every leg has a little slack.
const CASES = [
  ['crossing', 'B', 'A 0, B 560', 'B 0, A 560', {}],
  ['crossing', 'B', 'A 0, B 560 pass, C 1100', 'C 0, B 560-1000, A 1560', {}],
  ['crossing', 'B', 'A 0, B 560-2000, C 2560', 'C 0, B 560 pass, A 1100', {}],
  ['following', 'A', 'A 0, B 560 pass, C 1100', 'A 0, B 560', {}],
  ['following', 'A', 'A 0, B 560 pass, C 1100', 'A 0, B 900', { blocks: 3 }],
  ['successive-arrival', 'B', 'A 0, B 560', 'C 0, B 560', { simultaneous_entry: 'no' }],
].map(([kind, point, first, second, columns]) => ({ kind, point, first, second, columns }));

describe.each(['electronic', 'electromechanical', 'given'])('%s', (interlocking) => {
  test.each(CASES)(
    'the engine keeps the $kind interval of $first and $second',
    ({ kind, point, first, second, columns }) => {
      const study = (shift) => ({
        points: line(
          { A: 0, B: 10, C: 20 },
          { line_tracks: 1, ...(interlocking !== 'given' && { interlocking }), ...columns },
        ),
        intervals: interlocking === 'given' ? [{ point, kind, minutes: 0.25 }] : [],
        timetable: [...shifted('first', first, 0), ...shifted('second', second, shift)],
      });
      const roomy = second.includes('1000') ? -100 : second.includes('pass') ? 400 : 900;
      const row = stationIntervals(scenarioOf(study(roomy))).intervals.find(
        (row) => row.kind === kind && row.point === point && row.first === 'first',
      );
      const tight = roomy - (row.planned_min - row.simulated_min) * 60;
      const lossesAt = (shift) =>
        simulate(study(Math.round(shift)), { dispatch: 'timetable' }).losses.filter(({ train }) => train === 'second');
      expect(lossesAt(tight + 1.5)).toEqual([]);
      expect(lossesAt(tight - 1.5)).toMatchObject([{ cause: 'first' }]);
    },
  );
});

test('a crossing worked by hand', () => {
  // The head stops 350 m into the track, so the tail leaves the throat 250 m before: √(2 · 250 / 0.5) = 31.6 s.
  const { intervals } = stationIntervals(
    scenarioOf({
      points: line({ A: 0, B: 10 }, { line_tracks: 1, interlocking: 'electromechanical' }),
      intervals: [{ point: 'B', kind: 'crossing', minutes: 1 }],
      timetable: [...calls('in', 'A 6:00, B 6:09'), ...calls('out', 'B 6:12, A 6:21')],
    }),
  );
  const parts = { j1_min: -0.53, r_min: 0.35, p_min: 1.05, j2_min: 0, d_min: 0.3, exact_min: 1.17, rounded_min: 1.5 };
  expect(intervals).toMatchObject([
    { point: 'B', towards: 'A', ...parts, given_min: 1, simulated_min: 1, planned_min: 3 },
  ]);
});

test('the command takes a scenario or parts, but not both', SLOW, () => {
  const out = tempFolder();
  expect(knockon(['interval', smallStudy(), '--out', out]).status).toBe(0);
  expect(readCsv(out, 'station-intervals.csv')[0]).toMatchObject({ point: 'A', kind: 'following', first: 'slow' });
  const parts = '--j1 -0.65 --r 0,1 --p 0.4 --j2 0 --d 0.3 --json'.split(' ');
  expect(JSON.parse(knockon(['interval', ...parts]).stdout)).toMatchObject({ exact_min: 0.15, rounded_min: 0.5 });
  expect(knockon(['interval', smallStudy(), ...parts]).status).toBe(2);
});
