import { fileURLToPath } from 'node:url';
import { formatClock, parseClock } from '../../src/core/model/clock.js';
import { resolveOptions } from '../../src/core/study/jobs/options.js';
import { Replicator } from '../../src/core/study/jobs/replicator.js';
import { createScenario } from '../../src/formats/scenario/load.js';
import { loadScenario } from '../../src/node/files/load.js';

// Small builders for scenarios whose right answers can be worked by hand.

export const bundled = (name) => loadScenario(fileURLToPath(new URL(`../../scenarios/${name}`, import.meta.url)));

/** Seconds after midnight. */
export const at = (clock) => parseClock(clock) as number;
export const later = (clock, seconds) => formatClock(at(clock) + seconds);

/** Points from `{ code: km }`; `columns` hold for each, and `own` for those that it names. */
export const line = (kilometres, columns = {}, own = {}) =>
  Object.entries(kilometres).map(([point, km]) => ({ line: 'L', point, km, ...columns, ...own[point] }));

/** A station's tracks by their lengths, each with a platform as long. */
export const tracks = (point, ...lengths) =>
  lengths.map((length_m, index) => ({ point, track: String(index + 1), length_m, platform_m: length_m }));

/** By default 100 m long, 20 m/s, and 0.5 m/s² both ways: 40 s and 400 m to start or to stop. */
export const vehicle = (name, columns = {}) => ({
  vehicle: name,
  length_m: 100,
  max_speed_kmh: 72,
  max_accel_ms2: 0.5,
  brake_ms2: 0.5,
  ...columns,
});

/** Timetable rows from `A 6:00, B 6:10-6:11, C 6:15 pass, D 6:20`. A point alone is passed at an interpolated time. */
export function calls(train, text, columns = {}) {
  return text.split(',').map((call, index) => {
    const [point, times, pass] = call.trim().split(' ');
    const [first, second] = times?.split('-') ?? [];
    const isDeparture = index === 0 || pass !== undefined;
    return {
      train,
      point,
      arrival: isDeparture && !second ? undefined : first,
      departure: second ?? (isDeparture ? first : undefined),
      stop: pass || !times ? 'no' : 'yes',
      category: 'Os',
      vehicle: 'unit',
      ...columns,
    };
  });
}

export const scenarioOf = (data) => createScenario({ vehicles: [vehicle('unit')], ...data });

/** One replication, without random delays unless asked for, and ways to look into it. */
export function simulate(dataOrScenario, options = {}, replication = 1) {
  const scenario = 'hash' in dataOrScenario ? dataOrScenario : scenarioOf(dataOrScenario);
  const replicator = new Replicator(scenario, resolveOptions({ random: false, ...options }).conditions);
  const trace = replicator.trace(replication, true);
  const { engine, model } = replicator;
  return {
    model,
    trace,
    event: (train, point) => trace.events.find((own) => own.train === train && own.point === point),
    /** The trains that leave a point, in their order. */
    order: (point) =>
      trace.events
        .filter((own) => own.point === point)
        .sort((a, b) => a.departure - b.departure)
        .map((own) => own.train),
    account(train) {
      const account = { entry: 0, primary: 0, knockOn: 0, timetable: 0, recovered: 0, exit: 0 };
      engine.accountOf(
        model.runs.find((run) => run.name === train),
        account,
      );
      return account;
    },
    losses: engine.losses
      .slice(0, engine.lossCount)
      .filter(({ amount }) => amount > 1e-6)
      .map(({ train, cause, kind, amount, way }) =>
        Object.defineProperty({ train: train.run.name, cause: cause?.run.name, kind, amount }, 'way', { value: way }),
      ),
  };
}
