import { expect, test } from 'vitest';
import { fitObservations } from '../../../src/core/delays/fit/fit.js';
import { capacity, check, headways, indicators, insert, intervals, runtime } from '../../../src/index.js';
import { wordsOf } from '../../../src/report/language.js';
import { formatCapacity } from '../../../src/report/terminal/capacity.js';
import { formatCheck, formatRunningTimes } from '../../../src/report/terminal/check.js';
import { formatFit } from '../../../src/report/terminal/fit.js';
import { formatHeadways } from '../../../src/report/terminal/headways.js';
import { formatIndicators } from '../../../src/report/terminal/indicators.js';
import { formatInsert } from '../../../src/report/terminal/insert.js';
import { formatIntervals } from '../../../src/report/terminal/intervals.js';
import { calls, line, scenarioOf } from '../../support/scenarios.js';

// 6 km take 340 s from a stand to a stand, so "up" lacks 40 s; and a train each way does not fit into 10 min.
const overfull = scenarioOf({
  name: 'X',
  period_min: 10,
  points: line({ A: 0, B: 6 }, { line_tracks: 1 }),
  timetable: [...calls('up', 'A 6:00, B 6:05'), ...calls('down', 'B 6:05, A 6:11')],
});
const quiet = scenarioOf({ name: 'X', points: line({ A: 0, B: 6 }), timetable: calls('up', 'A 6:00, B 6:06') });
const extra = (options) =>
  insert(quiet, { from: 'A', to: 'B', vehicle: 'unit', category: 'Os', depart: '8:00', ...options });
const observed = {
  file: 'X',
  rows: 9,
  categories: [{ delays: [0, 0, 0, 60, 60, 120, 300], resolution: 60 }],
  leftOut: [{ reason: 'cancelled', rows: 2, first_row: 4 }],
  warnings: [],
};
const TERMINAL = { colour: false, width: 1000 };

test.each([
  ['check', formatCheck, () => check(overfull), 'vlak „up“ potřebuje z „A“ do „B“ 340 s, ale má 300 s. Přidejte 40 s.'],
  ['runtime', formatRunningTimes, () => runtime(overfull).running_times, '-40,0 !'],
  ['capacity', formatCapacity, () => capacity(overfull, { from: 'A', to: 'B' }), 'Omezující úsek je A – B: 2 vlaky'],
  ['headways', formatHeadways, () => headways(overfull), 'A–B, nejčastěji rozhoduje'],
  ['intervals', formatIntervals, () => intervals(overfull), 'křižování'],
  ['indicators', formatIndicators, () => indicators(overfull), 'Spoje jedné periody o délce 10 min.'],
  ['a path', formatInsert, () => extra({ step: 6 }), 'přijíždí v 08:05:42: 5,7 min'],
  ['no path', formatInsert, () => extra({ arriveBy: '8:03' }), 'příjezd: I na volné trati jede vlak 6 min'],
  ['fit', formatFit, () => fitObservations(observed), 'Malý vzorek: zpožděno 4 ze 7.'],
])('a stored result is printed in Czech, with decimal commas: %s', (_, format, resultOf, expected) => {
  const text = format(JSON.parse(JSON.stringify(resultOf())), TERMINAL, wordsOf('cs'));
  expect(text).toContain(expected);
  expect(text).not.toMatch(/\b(the|and|of|is|at|with|trains?)\b|\d\.\d/i);
});

test('a finding that was stored without its code stays in English', () => {
  const result = check(overfull);
  const findings = result.findings.map(({ code, params, ...finding }) => finding);
  expect(formatCheck({ ...result, findings }, TERMINAL, wordsOf('cs'))).toContain('"up" needs 340 s from "A" to "B"');
});
