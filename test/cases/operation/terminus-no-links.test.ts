import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { inferTurnarounds } from '../../../src/core/analysis/timetable/unlinked-ends.js';
import { compile } from '../../../src/core/plan/compile.js';
import { run } from '../../../src/core/study/run/run.js';
import { writeResult } from '../../../src/node/library.js';
import { wordsOf } from '../../../src/report/language.js';
import { formatRun } from '../../../src/report/terminal/run.js';
import { tempFolder } from '../../support/cli.js';
import { columnsOf, link, resultOf } from '../../support/results.js';
import { calls, line, scenarioOf, tracks, vehicle } from '../../support/scenarios.js';

const points = line({ A: 0, T: 6 }, { blocks: 6, speed_kmh: 72 });
const terminus = (links = []) => ({
  period_min: 60,
  points,
  tracks: tracks('T', 300),
  trains: ['in', 'out'].map((train) => ({ train, category: 'Os', every_min: 10 })),
  timetable: [...calls('in', 'A 6:00 pass, T 6:06'), ...calls('out', 'T 6:21, A 6:27 pass')],
  links,
});
const options = { random: true, replications: 100 };
const unlinked = await resultOf(terminus(), options);
const linked = await resultOf(terminus([link('turnaround', 'in', 'out', 'T', 240)]), options);

test('ends without a link are told, with the ratings that turnarounds would give', () => {
  // The default dwell; and 6 s to set a route with 18 s to dispatch.
  expect(unlinked.assumptions.join()).toMatch(/6 trains end .* 30 s after it arrives.*6 trains start .* 24 s before/);
  expect(columnsOf(unlinked.balance, 'rating', 'guesses')).toEqual(Array(2).fill(['premium', 'turnarounds']));
  expect(unlinked.verdict.text).toMatch(/^Stable only as guessed.*would be deficient/);
  expect(unlinked.verdict.worst_spots[0].guesses).toEqual(['turnarounds']);
  expect(unlinked.warnings.filter((text) => /turnaround/i.test(text))).toEqual([
    expect.stringMatching(/^Turnarounds at T would change 2 ratings/),
  ]);
  const { cells } = unlinked.guesses.find(({ guess }) => guess === 'turnarounds');
  // The trial has the draws of the linked run, and is corrected by no more than the unlinked run's own error.
  for (const [row, { from, balance_pct }] of linked.balance.entries()) {
    const { ci_low_min, ci_high_min, limit_min } = unlinked.balance[row];
    const correction = Math.abs(cells.find((cell) => cell.from === from).trial_pct - balance_pct);
    expect(correction).toBeLessThanOrEqual((100 * (ci_high_min - ci_low_min)) / limit_min);
  }
  expect(JSON.stringify(linked)).not.toMatch(/no turnaround|offered_links|"turnarounds"/);
});

test('the terminal marks those ratings, in Czech too', () => {
  const text = (language) => formatRun(unlinked, { colour: false, width: 200 }, wordsOf(language));
  expect(text('en')).toMatch(/Os +~?\d+\?\n.*A question mark shows.*Unlinked ends \(T\): T–A, Os: \d+ % would be/s);
  expect(text('cs')).toMatch(/Podle separátní metody.*Hodnocení závislá na odhadu\n {2}- Nezadané obraty \(T\)/s);
});

test("the section method's verdict is that of its own run, and comes only with TK-SIM's limits", async () => {
  const alone = await resultOf(terminus(), { ...options, method: 'section', crossChecks: false });
  const { reasons, ...verdict } = alone.verdict;
  expect(unlinked.section_method).toMatchObject({ verdict, balance: alone.balance });
  const withLimit = async (limit_min) => {
    const categories = [{ category: 'Os', priority: 3, delay_probability: 0, delay_mean_min: 0, limit_min }];
    return 'section_method' in (await resultOf({ ...terminus(), categories }));
  };
  expect([await withLimit(0.6), await withLimit(1)]).toEqual([true, false]);
});

test('Ctrl-C stops the cross-checks', async () => {
  const controller = new AbortController();
  const onCrossCheck = (done) => done === 1 && controller.abort(new Error('stopped'));
  await expect(run(scenarioOf(terminus()), { random: false, signal: controller.signal, onCrossCheck })).rejects.toThrow(
    'stopped',
  );
});

test("the offered links.csv keeps the scenario's links, and neither replaces nor becomes its file", async () => {
  const offering = await resultOf(terminus([link('connection', 'in', 'out', 'T', 60, { max_wait_s: 0 })]));
  const offer = 'from_train,to_train,point,kind,min_s,max_wait_s\nin,out,T,connection,60,0\nin,out,T,turnaround,240,\n';
  const after = (folder, result) => {
    writeResult(result, folder, { report: false, xlsx: false });
    const paths = ['links.csv', 'inferred-links.csv'].map((name) => join(folder, name));
    return paths.map((path) => existsSync(path) && readFileSync(path, 'utf8'));
  };
  const results = tempFolder({});
  expect(after(results, offering)).toEqual([offer, false]);
  expect(after(results, linked)).toEqual([false, false]);
  expect(after(tempFolder({ 'points.csv': '' }), offering)).toEqual([false, offer]);
  const usersOwn = tempFolder({ 'links.csv': 'mine' });
  for (const result of [offering, offering]) expect(after(usersOwn, result)).toEqual(['mine', offer]);
  expect(after(usersOwn, linked)).toEqual(['mine', false]);
});

const arriving = (train, time, columns) => calls(train, `A 5:50 pass, T ${time}`, columns);
const leaving = (train, time, columns) => calls(train, `T ${time}, A 8:00 pass`, columns);

test.each([
  [
    'first in, first out',
    [arriving('a', '6:00'), arriving('b', '6:05'), leaving('c', '6:10'), leaving('d', '6:15')],
    ['ac', 'bd'],
  ],
  [
    'the last set, where one is left over',
    [arriving('a', '6:00'), arriving('b', '6:05'), leaving('c', '6:10')],
    ['bc'],
  ],
  ['4 min at least', [arriving('a', '6:00'), leaving('c', '6:03'), leaving('d', '6:04')], ['ad']],
  ['an hour at most', [arriving('a', '6:00'), leaving('c', '7:01')], []],
  ['one vehicle', [arriving('a', '6:00'), leaving('c', '6:10', { vehicle: 'other' })], []],
  ['no freight', [arriving('a', '6:00', { category: 'Pn' }), leaving('c', '6:10', { category: 'Pn' })], []],
  ['no train that leaves at speed', [arriving('a', '6:00 pass'), leaving('c', '6:10')], []],
  ['no change of track', [arriving('a', '6:00', { track: '1' }), leaving('c', '6:10', { track: '2' })], []],
])('turnarounds are inferred: %s', (_, trains, pairs) => {
  const scenario = scenarioOf({ points, vehicles: [vehicle('unit'), vehicle('other')], timetable: trains.flat() });
  expect(inferTurnarounds(compile(scenario)).map(({ fromTrain, toTrain }) => fromTrain + toTrain)).toEqual(pairs);
});
