import { expect, test } from 'vitest';
import { resolveOptions } from '../../../src/core/study/jobs/options.js';
import { Replicator } from '../../../src/core/study/jobs/replicator.js';
import { endlessGrowth } from '../../../src/core/study/run/settling.js';
import { resultOf } from '../../support/results.js';
import { bundled, calls, line, scenarioOf } from '../../support/scenarios.js';

// One block. A train holds it for about 304 s, and half of the trains for a further 4 min on average: 424 s in all.
const queue = (every_min, settings = { period_min: every_min }, series = {}, rule = {}) => ({
  ...settings,
  points: line({ A: 0, B: 6 }, { blocks: 1, speed_kmh: 72 }),
  trains: [{ train: 't', category: 'Os', every_min, ...series }],
  timetable: calls('t', 'A 6:00 pass, B 6:05 pass'),
  delays: [
    { kind: 'entry', probability: 0, distribution: 'fixed', mean_min: 1 },
    { kind: 'running', probability: 0.5, distribution: 'exponential', mean_min: 4, ...rule },
  ],
});
const growthOf = (scenario, options = {}) =>
  endlessGrowth(new Replicator(scenario, resolveOptions(options).conditions));

test('a line that only its random delays overload has no plain rating, however short its window', async () => {
  const data = queue(6, { period_min: 60, window: '06:00-06:10' });
  const { verdict, warning_messages } = await resultOf(data, { random: true, replications: 5 });
  expect(verdict).toMatchObject({ settles: false, rating: 'deficient', text: expect.stringMatching(/^Overloaded/) });
  expect(warning_messages[0]).toMatchObject({
    code: 'settling.endless',
    params: { evidence: { params: { to: 'B' } } },
  });
  expect((await resultOf(data)).verdict).toMatchObject({ settles: true, rating: 'premium' });
});

test('a long series without a period gets the warning, and keeps its rating', async () => {
  const { verdict, warnings } = await resultOf(queue(6, {}, { until: '9:00' }), { random: true, replications: 2 });
  expect(verdict.settles).toBe(true);
  expect(warnings[0]).toMatch(/^The timetable does not settle: delays grow for as long as its series run/);
});

test('a line at 88 % of its capacity raises no alarm', async () => {
  for (const seed of [1, 2, 3]) expect(await growthOf(scenarioOf(queue(8)), { seed })).toBeUndefined();
});

test('nor does a peak of delays that is cleared within the day', async () => {
  expect(await growthOf(scenarioOf(queue(6, undefined, {}, { start: '12:00', end: '18:00' })))).toBeUndefined();
});

test('in the section method, delays overload a track by mixing its order', async () => {
  // In groups of four a period takes 6 × 2 + 2 × 20 = 52 min. A change of type in every other pair takes 88.
  const type = (index) => (index < 4 ? 'x' : 'y');
  const minutes = [0, 2, 4, 6, 30, 32, 34, 36].map((minute) => String(minute).padStart(2, '0'));
  const mixed = (probability) =>
    scenarioOf({
      period_min: 60,
      points: line({ A: 0, B: 1 }),
      timetable: minutes.flatMap((minute, index) =>
        calls(`t${index}`, `A 6:${minute} pass, B 6:${minute}:50 pass`, { headway_type: type(index) }),
      ),
      headways: ['xx', 'xy', 'yx', 'yy'].map(([first, second]) => ({
        from: 'A',
        to: 'B',
        first,
        second,
        minutes: first === second ? 2 : 20,
      })),
      delays: [{ kind: 'entry', probability, distribution: 'exponential', mean_min: 30 }],
    });
  const options = { method: 'section', dispatch: 'first-come' };
  expect(await growthOf(mixed(1), options)).toMatchObject({ code: 'settling.growing-queue' });
  expect(await growthOf(mixed(0), options)).toBeUndefined();
});

test.each(['network', 'section'])('a bundled line with heavy delays settles: %s', async (method) => {
  expect(await growthOf(bundled('praha-benesov/variant-1'), { method })).toBeUndefined();
});
