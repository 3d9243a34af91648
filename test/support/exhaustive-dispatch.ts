import seedrandom from 'seedrandom';
import { RULES } from '../../src/core/dispatch/rules.js';
import { NetworkEngine } from '../../src/core/engine/network/engine.js';
import { formatClock } from '../../src/core/model/clock.js';
import { compile } from '../../src/core/plan/compile.js';
import { line, scenarioOf, vehicle } from './scenarios.js';

const KINDS = [
  { category: 'R', vehicle: 'fast', speed: 30, stops: false },
  { category: 'Os', vehicle: 'unit', speed: 20, stops: true },
  { category: 'Os', vehicle: 'unit', speed: 20, stops: true },
  { category: 'Pn', vehicle: 'freight', speed: 16, stops: false },
];

/** Three or four trains of mixed kinds on four single-track sections, started within 40 minutes at random times. */
export function smallCase(seed) {
  const random = seedrandom(`dispatch ${seed}`);
  const pick = (items) => items[Math.floor(random() * items.length)];
  const stations = [...'ABCDE'].map((point, index) => ({ point, km: 7 * index + 4 * random() }));
  const timetable = Array.from({ length: pick([3, 4]) }, (_, index) => {
    const { category, vehicle: name, speed, stops } = pick(KINDS);
    const route = index % 2 ? stations.toReversed() : stations;
    let time = 6 * 3600 + 2400 * random();
    return route.map(({ point, km }, visit) => {
      const stop = stops || visit === 0 || visit === 4;
      if (visit > 0) time += (1.05 * Math.abs(km - route[visit - 1].km) * 1000) / speed + (stops ? 45 : 20);
      const arrival = stop && visit > 0 ? formatClock(time) : undefined;
      if (stop) time += 30;
      const departure = visit < 4 ? formatClock(time) : undefined;
      return { train: `T${index}`, category, vehicle: name, point, arrival, departure };
    });
  }).flat();
  return scenarioOf({
    points: line(Object.fromEntries(stations.map(({ point, km }) => [point, km])), {
      line_tracks: 1,
      blocks: pick([1, 2]),
    }),
    vehicles: [
      vehicle('unit'),
      vehicle('fast', { max_speed_kmh: 108, length_m: 200 }),
      vehicle('freight', { max_speed_kmh: 57.6, length_m: 500, max_accel_ms2: 0.2, brake_ms2: 0.3 }),
    ],
    timetable,
  });
}

const costOf = ({ trains }) => trains.reduce((sum, train) => sum + train.priority * train.knockOn, 0);
const replication = { entryDelay: () => 0, toTheEnd: true };

export function costUnder(scenario, rule) {
  const engine = new NetworkEngine(compile(scenario), RULES[rule]);
  engine.replicate(replication);
  return costOf(engine);
}

const TOO_COSTLY = Symbol('too costly');

/**
 * The least priority-weighted knock-on over every order of every two trains on every section. The engine is replayed
 * with its dispatcher's answers taken from a list, which is counted through; a replay ends once it cannot win.
 */
export function leastCost(scenario) {
  const model = compile(scenario);
  const answers: boolean[] = [];
  const firstOf = new Map();
  let least = Infinity;
  const goesFirst = (traffic, train, visit) => {
    if (costOf(engine) >= least) throw TOO_COSTLY;
    const { section } = train.path.visits[visit].outbound;
    const first = engine.trains.find((rival) => {
      const there = rival.path.visits.find(({ outbound }) => outbound?.section === section);
      if (rival === train || rival.step > there.exitStep || !traffic.canWaitFor(train, rival)) return false;
      const pair = [section.index, ...[train.run.index, rival.run.index].sort()].join();
      if (!firstOf.has(pair)) {
        answers[firstOf.size] ??= false;
        firstOf.set(pair, answers[firstOf.size] ? rival : train);
      }
      return firstOf.get(pair) === rival;
    });
    return first && { rival: first, reviewAt: Infinity, expectedAt: Infinity };
  };
  const engine = new NetworkEngine(model, {
    ...RULES['first-come'],
    dispatcher: (traffic) => ({ goesFirst: (train, visit) => goesFirst(traffic, train, visit) }),
  });
  for (;;) {
    firstOf.clear();
    try {
      engine.replicate(replication);
      least = Math.min(least, costOf(engine));
    } catch (error) {
      if (error !== TOO_COSTLY) throw error;
    }
    answers.length = answers.slice(0, firstOf.size).lastIndexOf(false) + 1;
    if (answers.length === 0) return least;
    answers[answers.length - 1] = true;
  }
}
