import { expect, test } from 'vitest';
import { createScenario, routes } from '../../src/index.js';
import { generate } from './generate.js';
import { dice } from './generate-railway.js';
import { DISPATCH_RULES, examine, record, replicatorOf } from './harness.js';

const seeds = (count) => Array.from({ length: count }, (_, index) => index + 1);
const ruleFor = (seed) => DISPATCH_RULES[seed % DISPATCH_RULES.length];
const withRoutes = (tables) => ({ ...tables, routes: routes(createScenario(tables)).routes });

function outcome(tables, seed) {
  try {
    const { trace, accounts, losses } = record(replicatorOf(tables, { seed, dispatch: ruleFor(seed) }));
    return { events: trace.events, occupations: trace.occupations, accounts: [...accounts], losses };
  } catch (error) {
    if (!error.faults) throw error;
    return { refusal: error.message };
  }
}

test('derived routes, written and read back, give the same results and the same table', { timeout: 60_000 }, () => {
  let losses = 0;
  for (const seed of seeds(15)) {
    const tables = generate(seed);
    const given = withRoutes(tables);
    const derived = outcome(tables, seed);
    expect(JSON.stringify(outcome(given, seed)), `seed ${seed}`).toBe(JSON.stringify(derived));
    expect(withRoutes(given).routes).toEqual(given.routes);
    losses += derived.losses?.length ?? 0;
  }
  expect(losses).toBeGreaterThan(100);
});

/** The routes in and out of stations that the trains took, as `point neighbour track`. */
function routesTaken({ trace: { events } }, isStation) {
  const calls = events.filter(({ point }) => isStation(point));
  return calls.flatMap(({ train, point, track }, index) =>
    [
      ['in', calls[index - 1]],
      ['out', calls[index + 1]],
    ].flatMap(([way, other]) => (track && other?.train === train ? `${point} ${way} ${other.point} ${track}` : [])),
  );
}

test('with routes taken out of the table, no train uses them and none is stuck', { timeout: 60_000 }, () => {
  let ran = 0;
  for (const seed of seeds(20)) {
    const tables = withRoutes(generate(seed));
    const random = dice(seed);
    const stations = new Set(routes(createScenario(tables)).points.map(({ point }) => point));
    const gone = new Set(tables.routes.filter((row) => [row.from, row.to].includes(row.point) && random.chance(0.06)));
    const goneNames = new Set([...gone].map((row) => `${row.point} ${row.route}`));
    tables.routes = tables.routes
      .filter((row) => !gone.has(row))
      .map((row) => {
        const left = row.conflicts.split(' ').filter((name) => !goneNames.has(`${row.point} ${name}`));
        return { ...row, conflicts: left.join(' ') };
      });
    const { refusal, failures } = examine(tables, seed, [ruleFor(seed)]);
    expect(failures).toEqual([]);
    if (refusal) continue;
    ran++;
    const open = new Set(
      tables.routes.map(({ point, from, from_track, to, to_track }) =>
        to === point ? `${point} in ${from} ${to_track}` : `${point} out ${to} ${from_track}`,
      ),
    );
    const taken = routesTaken(record(replicatorOf(tables, { seed, dispatch: ruleFor(seed) })), (code) =>
      stations.has(code),
    );
    expect(taken.length).toBeGreaterThan(0);
    expect(
      taken.filter((route) => !open.has(route)),
      `seed ${seed}`,
    ).toEqual([]);
  }
  expect(ran).toBeGreaterThan(5);
});
