import { resolveOptions } from '../../src/core/study/jobs/options.js';
import { Replicator } from '../../src/core/study/jobs/replicator.js';
import { learnDelays } from '../../src/core/study/learn/learn.js';
import { run } from '../../src/core/study/run/run.js';
import { createScenario } from '../../src/formats/scenario/load.js';
import { calls, later, line, vehicle } from './scenarios.js';

// Records simulated with known delays, to see whether learning finds their knock-on again.

const PLANTED = [
  { kind: 'entry', probability: 0.4, mean_min: 3 },
  { kind: 'dwell', probability: 0.2, mean_min: 1.5 },
  { kind: 'running', probability: 0.15, mean_min: 2 },
  { kind: 'running', point: 'B', towards: 'C', probability: 0.4, mean_min: 2.5 },
];

/** Trains stop everywhere: a minute at a halt, `stand` minutes at a station. */
function series(name, points, first, every, count, minutes, stand) {
  return Array.from({ length: count }, (_, index) => {
    let time = 60 * (first + index * every);
    const stops = [...points].map((point, at) => {
      if (at === 0) return `${point} ${later('6:00', time)}`;
      time += 60 * minutes(points[at - 1], point);
      const arrival = later('6:00', time);
      time += 60 * (point === 'h' ? 1 : stand);
      return at === points.length - 1 ? `${point} ${arrival}` : `${point} ${arrival}-${later('6:00', time)}`;
    });
    return calls(`${name}${index}`, stops.join(','));
  }).flat();
}

// The vehicle needs 5:40 for 6 km, and 3:10 for the 3 km on either side of the halt.
const minutes = (from, to) => (from === 'h' || to === 'h' ? 3.5 : 6);
const points = (columns) =>
  line({ A: 0, B: 6, h: 9, C: 12, D: 18 }, columns, { h: { kind: 'halt', line_tracks: undefined, blocks: undefined } });

export const LINES = {
  double: {
    points: points({ line_tracks: 2, blocks: 2 }),
    timetable: [...series('u', 'ABhCD', 0, 8, 12, minutes, 1), ...series('d', 'DChBA', 0, 8, 12, minutes, 1)],
  },
  // Trains cross at B and at C.
  single: {
    points: points({ line_tracks: 1, blocks: 1 }),
    timetable: [...series('u', 'ABhCD', 0, 22, 10, minutes, 3), ...series('d', 'DChBA', 11, 22, 10, minutes, 3)],
  },
};

export const scenarioWith = (data, more = {}) => createScenario({ vehicles: [vehicle('unit')], ...data, ...more });

/** Every point of every train, with delays cut to whole minutes. */
export function recordsOf(scenario, days, seed) {
  const replicator = new Replicator(scenario, resolveOptions({ seed }).conditions);
  const cut = (delay) => 60 * Math.floor(delay / 60 + 1e-6);
  const rows = Array.from({ length: days }, (_, day) => {
    const outcome = replicator.outcomeOf(day + 1);
    return replicator.model.runs.flatMap((each) =>
      each.path.timings.map(({ point, arrivalNode, departureNode }, timing) => ({
        day: String(day + 1),
        train: each.name,
        point,
        arrivalDelay: cut(outcome.arrivalOf(each, timing) - each.offset - each.path.planned[arrivalNode]),
        departureDelay: cut(outcome.departureOf(each, timing) - each.offset - each.path.planned[departureNode]),
        source: { file: 'records' },
      })),
    );
  }).flat();
  return { file: 'records', total: rows.length, rows, resolution: 60, leftOut: [], warnings: [] };
}

/** For each section, the true knock-on and that of the calibrated scenario, in minutes a day. */
export async function recovery(data, { days, seed, replications, rounding = 'down', checks = 2000 }) {
  const truth = scenarioWith(data, { delays: PLANTED });
  const learnt = await learnDelays(scenarioWith(data), recordsOf(truth, days, seed), { rounding, replications });
  const [real, found] = await Promise.all(
    [truth, learnt.scenario].map((scenario) => run(scenario, { replications: checks, seed: 1000, crossChecks: false })),
  );
  const sections = real.sections.map(({ from, to, total_knock_on_min }, index) => ({
    section: `${from}-${to}`,
    real: total_knock_on_min,
    found: found.sections[index].total_knock_on_min,
  }));
  return { sections, result: learnt.result };
}
