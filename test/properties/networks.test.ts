import { describe, expect, test } from 'vitest';
import { seconds } from './checker/survey.js';
import { clock, generate } from './generate.js';
import { DISPATCH_RULES, examine, record, replicatorOf } from './harness.js';

const seeds = (count, first = 1) => Array.from({ length: count }, (_, index) => first + index);
const ruleFor = (seed) => DISPATCH_RULES[seed % DISPATCH_RULES.length];

describe('generated networks', { timeout: 300_000 }, () => {
  test('keep every rule of the checker, under every dispatch rule', () => {
    const found = seeds(200).map((seed) => examine(generate(seed), seed));
    expect(found.flatMap(({ failures }) => failures)).toEqual([]);
    expect(found.filter(({ refusal }) => refusal).length).toBeLessThanOrEqual(2);
    expect(found.reduce((sum, { trains }) => sum + trains, 0)).toBeGreaterThan(5000);
  });

  test.for([2726, 8100])('keep a connection whose feeder only seems to be in a circle of waits: seed %i', (seed) => {
    expect(examine(generate(seed), seed).failures).toEqual([]);
  });

  test('give a lone train no knock-on', () => {
    for (const seed of seeds(100)) {
      const tables = generate(seed, { trains: 1, period: 0 });
      tables.trains = tables.trains.map((row) => ({ ...row, every_min: undefined, until: undefined }));
      const { accounts } = record(replicatorOf(tables, { seed, dispatch: ruleFor(seed) }));
      const [{ knockOn, primary }] = accounts.values();
      expect([accounts.size, knockOn], `seed ${seed}`).toEqual([1, 0]);
      if (tables.disruptions.length === 0) expect(primary, `seed ${seed}`).toBeCloseTo(0, 3);
    }
  });

  /** The routes set up to `time`, with one train's entry delay fixed. */
  function routesUntil(time, tables, seed, delays) {
    const { occupations } = replicatorOf(tables, { seed, dispatch: ruleFor(seed), delays }).trace(1);
    return occupations.filter(({ from }) => from < time).map(({ resource, train, from }) => [resource, train, from]);
  }

  test("are dispatched without knowing a train's entry delay, until the train comes", () => {
    let compared = 0;
    for (const seed of seeds(60)) {
      const tables = generate(seed, { period: 0, lateness: 3 });
      const feeder = tables.links.find((link) => link.kind === 'connection')?.from_train;
      const { train } = tables.trains.find((row) => row.train === feeder) ?? tables.trains.at(-1);
      // No train asks for its first route as much as 6 minutes before its first time.
      const due = seconds(tables.timetable.find((row) => row.train === train).departure) - 360;
      for (const [one, other] of [
        [0, 25],
        [12, 90],
      ]) {
        const [sooner, later] = [one, other].map((delay) =>
          routesUntil(due + one * 60, tables, seed, { [train]: delay }),
        );
        expect(later, `seed ${seed}`).toEqual(sooner);
        compared += sooner.length;
      }
    }
    expect(compared).toBeGreaterThan(2000);
  });

  /** The mean knock-on of a window, and its standard error. */
  function knockOnOf(tables, seed, start) {
    const replicator = replicatorOf({ ...tables, window: `${clock(start)}-${clock(start + 7200)}` }, { seed });
    const counted = replicator.model.runs.filter((run) => run.counted);
    const totals = seeds(60).map((replication) => {
      replicator.tally({ first: replication, count: 1 });
      return counted.reduce((sum, run) => {
        const account = {};
        replicator.engine.accountOf(run, account);
        return sum + account.knockOn;
      }, 0);
    });
    const mean = totals.reduce((sum, total) => sum + total) / totals.length;
    const variance = totals.reduce((sum, total) => sum + (total - mean) ** 2, 0) / (totals.length - 1);
    return { trains: counted.length, mean, error: Math.sqrt(variance / totals.length) };
  }

  test('that repeat give the same result wherever the window starts', () => {
    let total = 0;
    for (const seed of seeds(12)) {
      const tables = generate(seed, { period: 120, trains: 4, disrupted: false, lateness: 5 });
      const [one, other] = ['12:00', '15:17'].map((start) => knockOnOf(tables, seed, seconds(start)));
      expect(other.trains).toBe(one.trains);
      // Twelve comparisons: 2.87 standard errors make 95 % for them all.
      expect(Math.abs(one.mean - other.mean), `seed ${seed}`).toBeLessThanOrEqual(
        2.87 * Math.hypot(one.error, other.error),
      );
      total += one.mean;
    }
    expect(total).toBeGreaterThan(600);
  });
});
