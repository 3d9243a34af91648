import { describe, expect, test } from 'vitest';
import { RUN_SUMS } from '../../../src/core/analysis/tally/tally.js';
import { compare } from '../../../src/core/study/compare/compare.js';
import { resolveOptions } from '../../../src/core/study/jobs/options.js';
import { Replicator } from '../../../src/core/study/jobs/replicator.js';
import { bundled, calls, line, scenarioOf } from '../../support/scenarios.js';

const replicatorOf = (scenario, more = {}) => new Replicator(scenario, { ...resolveOptions({}).conditions, ...more });
const countedOf = ({ model }) => model.runs.filter((run) => run.counted);

/** Two trains an hour that cross at B. */
const hourly = (more = {}) =>
  scenarioOf({
    period_min: 60,
    points: line({ A: 0, B: 10, C: 20 }, { line_tracks: 1 }),
    timetable: [...calls('up', 'A 6:00, B 6:10-6:12, C 6:22'), ...calls('down', 'C 6:00, B 6:10-6:12, A 6:22')],
    delays: [{ kind: 'dwell', probability: 0.5, mean_min: 1 }],
    ...more,
  });

/** One set that runs to and fro, with two minutes to spare at each end, and now and then a long delay. */
const shuttle = (more = {}) =>
  scenarioOf({
    period_min: 60,
    points: line({ A: 0, B: 28 }, { line_tracks: 1 }),
    timetable: [...calls('up', 'A 6:00, B 6:24'), ...calls('down', 'B 6:30, A 6:54')],
    links: [
      { from_train: 'up', to_train: 'down', point: 'B', kind: 'turnaround', min_s: 240 },
      { from_train: 'down', to_train: 'up', point: 'A', kind: 'turnaround', min_s: 240 },
    ],
    delays: [
      { probability: 0, mean_min: 1 },
      { kind: 'running', probability: 0.04, distribution: 'fixed', mean_min: 20 },
    ],
    ...more,
  });

describe('where links carry delay from window to window', () => {
  /** By round: how often the first train meets its delay. */
  const delaysOf = (replicator) =>
    Array.from({ length: 40 }, (_, round) =>
      Math.round(replicator.tally({ first: 25 * round + 1, count: 25 }).runSums[RUN_SUMS.indexOf('primary')] / 1200),
    );

  test('bad hours may come in a row, and the windows are chained', () => {
    const replicator = replicatorOf(shuttle());
    expect(replicator.follows(2)).toBe(true);
    // Of free rounds, 1 − 0.96²⁵ − 25 · 0.04 · 0.96²⁴ = 26 % have two or more. Strata give each exactly one.
    expect(delaysOf(replicator).filter((count) => count > 1).length).toBeGreaterThan(4);
    expect(new Set(delaysOf(replicatorOf(shuttle({ links: [] }))))).toEqual(new Set([1]));
  });

  test('a variant without them still shares its luck', async () => {
    const idle = [{ from_train: 'up', to_train: 'down', point: 'B', kind: 'connection', min_s: 60, max_wait_s: 0 }];
    const both = [shuttle({ links: idle }), shuttle({ links: [], name: 'unlinked' })];
    const [one, other] = (await compare(both, { replications: 110 })).variants;
    expect(one.categories[0].punctual_pct).toBeLessThan(100);
    expect(one.categories).toEqual(other.categories);
  });
});

describe('windows of a chain', () => {
  test('give the counted trains the delays that they have alone, and where the line forgets, the same outcome', () => {
    const [chained, alone] = [false, true].map((alone) => replicatorOf(hourly(), { alone }));
    expect([chained.follows(2), chained.follows(26), alone.follows(2)]).toEqual([true, false, false]);
    const [one, other] = [chained, alone].map((replicator) => replicator.tally({ first: 1, count: 40 }));
    expect(one.moments.mean[chained.tallier.measures.knockOn]).toBeGreaterThan(10);
    for (const sums of ['runSums', 'pointSums'])
      expect([...one[sums]]).toEqual([...other[sums]].map((sum) => expect.closeTo(sum, 4)));
    for (const sums of ['causes', 'roots'])
      expect(Object.fromEntries(one[sums])).toEqual(
        Object.fromEntries([...other[sums]].map(([key, sum]) => [key, expect.closeTo(sum, 4)])),
      );
  });

  test('do not depend on the order in which they are asked for', () => {
    const replicator = replicatorOf(hourly());
    const samplesOf = (order) =>
      Object.fromEntries(
        order.map((first) => {
          replicator.tally({ first, count: 1 });
          return [first, [...replicator.tallier.sample]];
        }),
      );
    expect(samplesOf([28, 2, 27, 7, 3])).toEqual(samplesOf([2, 3, 7, 27, 28]));
  });

  test('are traced just as they were tallied, also after a train that is hours late', () => {
    const replicator = replicatorOf(bundled('praha-benesov/variant-2'));
    let unlikeReplay = 0;
    for (const first of [3, 5, 25]) {
      const events = replicator.recordedTrace(first).events.filter(({ counted }) => counted);
      const replayed = replicator.trace(first).events.filter(({ counted }) => counted);
      replicator.tally({ first, count: 1 });
      const arrivals = countedOf(replicator).flatMap((run) =>
        run.path.timings.map((_, timing) => replicator.recordedOutcome.arrivalOf(run, timing)),
      );
      expect(events.map(({ train }) => train)).toEqual(replayed.map(({ train }) => train));
      expect(events.map(({ arrival }) => arrival)).toEqual(arrivals.map((time) => expect.closeTo(time, 4)));
      if (replayed.some(({ arrival }, index) => Math.abs(arrival - arrivals[index]) > 1)) unlikeReplay++;
    }
    expect(unlikeReplay).toBeLessThan(3);
  });

  test.each([
    ['is overloaded', () => replicatorOf(bundled('bystrice-kromeriz/without-loops'))],
    ['has good and bad days', () => replicatorOf(hourly({ day_spread_pct: 30 }))],
    ['has a delay that is given', () => replicatorOf(hourly(), { delays: { up: 5 } })],
    [
      'has a rush hour',
      () =>
        replicatorOf(hourly({ delays: [{ kind: 'entry', probability: 1, mean_min: 2, start: '6:00', end: '7:00' }] })),
    ],
    [
      'has a disruption',
      () => replicatorOf(hourly({ disruptions: [{ kind: 'closed', from: 'A', to: 'B', start: '6:00', end: '6:30' }] })),
    ],
  ])('are not made of a timetable that %s', (_, make) => {
    expect(make().follows(2)).toBe(false);
  });
});
