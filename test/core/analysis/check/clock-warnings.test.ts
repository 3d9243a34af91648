import { expect, test } from 'vitest';
import { check, indicators, insert, run } from '../../../../src/index.js';
import { wordsOf } from '../../../../src/report/language.js';
import { calls, line, scenarioOf } from '../../../support/scenarios.js';

const night = (second, rest = {}) =>
  scenarioOf({
    points: line({ A: 0, B: 6 }, { line_tracks: 1 }),
    timetable: [...calls('late', 'A 23:58, B 0:05'), ...calls('early', second)],
    ...rest,
  });
const undisturbed = (scenario) => run(scenario, { random: false });
const inCzech = (result) => wordsOf('cs').rewordAll('warning', result).join();

test('a train that a window across midnight leaves out is named', async () => {
  const window = '23:00-01:00';
  const scenario = night('B 0:20, A 0:27', { window });
  const result = await undisturbed(scenario);
  const { totals, warnings } = result;
  expect(totals.trains).toBe(1);
  expect(warnings).toEqual([expect.stringMatching(/^Not counted.*: early\./)]);
  expect([check(scenario).warnings, indicators(scenario).warnings]).toEqual([warnings, warnings]);
  expect(inCzech(result)).not.toMatch(/\bthe\b/);
  for (const cured of [night('B 24:20, A 24:27', { window }), night('B 0:20, A 0:27', { window, period_min: 1440 })])
    expect(await undisturbed(cured)).toMatchObject({ totals: { trains: 2 }, warnings: [] });
});

test('trains that would meet at midnight, but are written a day apart, are named', () => {
  const result = check(night('B 0:02, A 0:09'));
  expect(result.warnings).toEqual([expect.stringMatching(/^"late" at 23:58 and "early" at 00:02 share a section/)]);
  expect(inCzech(result)).not.toMatch(/\b(the|and)\b/);
  expect(check(night('B 0:06, A 0:13')).warnings).toEqual([]);
  expect(check(night('B 24:02, A 24:09'))).toMatchObject({ passed: false, warnings: [] });
  expect(check(night('B 0:02, A 0:09', { period_min: 1440 })).passed).toBe(false);
});

test('a disruption that no counted train can meet is named', async () => {
  const closed = (start, end) =>
    undisturbed(night('B 24:20, A 24:27', { disruptions: [{ kind: 'closed', from: 'A', to: 'B', start, end }] }));
  const result = await closed('0:10', '0:30');
  expect(result.warnings).toEqual([expect.stringContaining('outside the times of the counted trains, 23:58-24:27')]);
  expect(inCzech(result)).not.toMatch(/\bthe\b/);
  expect((await closed('24:10', '24:30')).warnings).toEqual([]);
});

test('an extra train is told of those that it would meet on another day', () => {
  const extra = (depart) =>
    insert(night('B 5:00, A 5:07'), { from: 'B', to: 'A', vehicle: 'unit', category: 'Os', depart }).warnings;
  expect(extra('00:00-00:01')).toEqual([expect.stringContaining('on another day: late.')]);
  expect(extra('24:00-24:30')).toEqual([]);
});
