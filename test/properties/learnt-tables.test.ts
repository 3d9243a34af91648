// Least times, delays of legs and good and bad days keep every rule of safety, and the accounts.
import { expect, test } from 'vitest';
import { generate } from './generate.js';
import { dice } from './generate-railway.js';
import { rowsOf } from './generate-workings.js';
import { examine, ruleFor, seeds } from './harness.js';

const NETWORKS = Number(process.env.NETWORKS ?? 12);

function withLearntTables(seed) {
  const tables = generate(seed, { features: ['branches', 'haltTrains', 'requestStops', 'earlyRunning'] });
  const { pick } = dice(`learnt ${seed}`);
  const legs = new Map(
    tables.trains.flatMap(({ train }) => {
      const points = rowsOf(tables, train).map(({ point }) => point);
      return points.slice(1).map((to, index) => [`${points[index]} ${to}`, { from: points[index], to }]);
    }),
  );
  const delays = [...legs.values()].flatMap(({ from: point, to }) =>
    ['dwell', 'running'].map((kind) => ({ kind, point, to, probability: 0.4, mean_min: pick([0.5, 3]) })),
  );
  return {
    ...tables,
    day_spread_pct: 60,
    delays: [...(tables.delays ?? []), ...delays],
    'least-times': [...legs.values()].map((leg) => ({
      ...leg,
      running_min: pick([2, 4, 7]),
      dwell_min: pick([0.5, 1.5]),
    })),
  };
}

test('random networks with learnt tables pass the trace checker', { timeout: 120_000 }, () => {
  const found = seeds(NETWORKS).map((seed) => examine(withLearntTables(seed), seed, [ruleFor(seed)]));
  expect(found.flatMap(({ failures }) => failures)).toEqual([]);
  expect(found.filter(({ trains }) => trains > 0).length).toBeGreaterThan(NETWORKS / 2);
});
