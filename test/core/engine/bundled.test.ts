import { describe, expect, test } from 'vitest';
import { check } from '../../../src/core/analysis/check/check.js';
import type { Account } from '../../../src/core/engine/outcome.js';
import { stairwayOf, unhinderedTimes } from '../../../src/core/signalling/stairway.js';
import { Replicator } from '../../../src/core/study/jobs/replicator.js';
import { run } from '../../../src/core/study/run/run.js';
import { bundled, calls, line, scenarioOf, simulate } from '../../support/scenarios.js';

/** The mean and the half-width of the 95 % interval of priority × knock-on, summed over the counted trains. */
function weightedKnockOn(scenario, dispatch, replications) {
  const replicator = new Replicator(scenario, { method: 'network', seed: 1, random: true, delays: {}, dispatch });
  const counted = replicator.model.runs.filter((own) => own.counted);
  const account = {} as Account;
  const totals = Array.from({ length: replications }, (_, index) => {
    replicator.tally({ first: index + 1, count: 1 });
    return counted.reduce((sum, own) => {
      replicator.engine.accountOf(own, account);
      return sum + own.category.priority * account.knockOn;
    }, 0);
  });
  const mean = totals.reduce((sum, total) => sum + total) / replications;
  const variance = totals.reduce((sum, total) => sum + (total - mean) ** 2, 0) / (replications - 1);
  return { mean, margin: 1.98 * Math.sqrt(variance / replications) };
}

describe.for([1, 2, 3])('praha-benesov variant %i', (variant) => {
  const scenario = bundled(`praha-benesov/variant-${variant}`);

  test('passes the check, with no conflict at Zahradní Město', () => {
    const { passed, findings } = check(scenario);
    expect(passed).toBe(true);
    expect(
      findings
        .filter(({ kind }) => kind === 'conflict')
        .map(({ message }) => message)
        .join(),
    ).not.toContain('Zm');
  });

  test('weighted dispatch beats first-come beyond both intervals', () => {
    const [weighted, firstCome] = ['weighted', 'first-come'].map((rule) => weightedKnockOn(scenario, rule, 100));
    expect(weighted.mean + weighted.margin).toBeLessThan(firstCome.mean - firstCome.margin);
  });

  test('a lone train holds what its blocking-time stairway says, so that `check` and the engine agree', () => {
    for (const train of scenario.trains) {
      const lone = { ...train, every: undefined, until: undefined };
      const { model, trace } = simulate({ ...scenario, period: undefined, window: undefined, trains: [lone] });
      const [{ path, tracks, lineTracks }] = model.runs;
      const used = { tracks: tracks.map(([planned]) => planned), lineTracks: lineTracks.map(([planned]) => planned) };
      const stairway = stairwayOf(path, used, unhinderedTimes(path))
        .map(({ resource, from, to }) => ({ ...model.railway.resources[resource], from, to }))
        .filter(({ kind }) => kind !== 'lock');
      expect(trace.occupations).toHaveLength(stairway.length);
      for (const { name, from, to } of stairway) {
        const held = trace.occupations.find(({ resource }) => resource === name);
        expect([held.from, held.to]).toEqual([expect.closeTo(from, 3), expect.closeTo(to, 3)]);
      }
    }
  });
});

test('a run warns of timetabled times that fail the check', async () => {
  // 6 km at 20 m/s, with a start and a stop, take 340 s.
  const hurried = scenarioOf({ points: line({ A: 0, B: 6 }), timetable: calls('T', 'A 6:00, B 6:05') });
  const { warnings } = await run(hurried, { random: false });
  expect(warnings).toEqual([expect.stringContaining('too short: 1, by up to 40 s')]);
});
