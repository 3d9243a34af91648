import { expect, test } from 'vitest';
import { plannedConflicts } from '../../../src/core/analysis/timetable/conflicts.js';
import { planRuns } from '../../../src/core/analysis/timetable/planned-moves.js';
import { RULES } from '../../../src/core/dispatch/rules.js';
import { NetworkEngine } from '../../../src/core/engine/network/engine.js';
import { Tracer } from '../../../src/core/engine/network/trace.js';
import { formatClock } from '../../../src/core/model/clock.js';
import { groupBy } from '../../../src/core/model/collections.js';
import { compile } from '../../../src/core/plan/compile.js';
import { calls, line, scenarioOf, tracks, vehicle } from '../../support/scenarios.js';

// Single track with few loops, on which sets split and join at random, to a timetable that takes no heed of conflicts.

const SEEDS = 25;

function randomOf(seed) {
  let state = seed * 2654435761;
  return (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
}

/** A train leaves every `spacing` seconds. */
function networkOf(below, spacing, fewestTracks) {
  const names = [...'ABCDEF'].slice(0, 3 + below(4));
  const data = {
    points: line(Object.fromEntries(names.map((name, index) => [name, 3 * index])), { line_tracks: 1 }),
    tracks: names.flatMap((name) =>
      tracks(name, ...Array(fewestTracks + below(3)).fill(450)).map((row) => ({
        ...row,
        divided: below(3) ? 'no' : 'yes',
      })),
    ),
    vehicles: [1, 2, 3, 4].map((units) => vehicle(`x${units}`, { length_m: 100 * units })),
    timetable: [],
    links: [],
  };
  /** Units that have ended at a station, and may go on. */
  let spare = [];
  for (let index = 0, count = 8 + below(16); index < count; index++) {
    const train = `T${index}`;
    const from = spare.length > 0 && below(5) ? spare[below(spare.length)].station : below(names.length);
    const to = (from + 1 + below(names.length - 1)) % names.length;
    const units = spare.filter(({ station }) => station === from && below(4)).slice(0, 1 + below(3));
    spare = spare.filter((unit) => !units.includes(unit));
    const start = Math.max(6 * 3600 + spacing * index, ...units.map(({ time }) => time + 180));
    const stops = Array.from({ length: Math.abs(to - from) + 1 }, (_, hop) => from + hop * Math.sign(to - from));
    const text = stops.map((station, hop) => `${names[station]} ${formatClock(start + 240 * hop)}`).join(', ');
    const size = units.length || 1 + below(3);
    data.timetable.push(...calls(train, text, { vehicle: `x${size}` }));
    for (const from_train of new Set(units.map((unit) => unit.train)))
      data.links.push({ from_train, to_train: train, point: names[from], kind: 'turnaround', min_s: 120 });
    const time = start + 240 * (stops.length - 1);
    spare.push(...Array.from({ length: size }, () => ({ train, station: to, time })));
  }
  return data;
}

function breachesOf(data, { events, occupations, shunted }) {
  const breaches = [];
  const event = (train, point) => events.find((one) => one.train === train && one.point === point);
  for (const { from_train, to_train, point, min_s } of data.links) {
    const [arriving, departing] = [event(from_train, point), event(to_train, point)];
    if (departing.departure < arriving.arrival + min_s - 1e-3) breaches.push(`${to_train} leaves too soon`);
    if (departing.track !== arriving.track && !shunted.includes(to_train)) breaches.push(`${to_train} changes track`);
  }
  for (const [resource, held] of groupBy(occupations, (one) => one.resource))
    held.forEach((second, index) => {
      for (const first of held.slice(0, index)) {
        const overlap = Math.min(first.to, second.to) - Math.max(first.from, second.from);
        if (overlap > 1e-3 && first.train !== second.train && !second.beside?.includes(first.train))
          breaches.push(`${second.train} runs into ${first.train} on ${resource}`);
      }
    });
  return breaches;
}

/** The traces of a network under each rule, with entry delays of up to `most` seconds. */
function* tracesOf(model, below, most) {
  for (const rule of Object.values(RULES)) {
    const engine = new NetworkEngine(model, rule);
    for (const delay of most) {
      const observer = new Tracer(model, false);
      engine.replicate({ entryDelay: () => below(2) * below(delay), toTheEnd: true, observer });
      yield { ...observer.traceOf(engine.trains), engine };
    }
  }
}

/** In the last, a refused portion once went on hoping for a train that was refused after it. */
const seeds = [...Array.from({ length: SEEDS }, (_, index) => index + 1), 289];

test.each(seeds)('every train of dense network %i finishes, however late the portions are', (seed) => {
  const below = randomOf(seed);
  const data = networkOf(below, 240, 1);
  for (const trace of tracesOf(compile(scenarioOf(data)), below, [0, 900, 7200]))
    expect(breachesOf(data, trace)).toEqual([]);
});

test('a timetable without planned conflicts is kept, with no shunting', () => {
  const models = seeds
    .map((seed) => compile(scenarioOf(networkOf(randomOf(seed), 1500, 2))))
    .filter((model) => plannedConflicts(model, planRuns(model)).length === 0);
  expect(models.length).toBeGreaterThan(SEEDS / 2);
  for (const model of models)
    for (const { shunted, engine } of tracesOf(model, () => 0, [0])) {
      const hindered = engine.trains.filter(({ knockOn }) => knockOn > 1e-3).map(({ run }) => run.name);
      expect([shunted, hindered]).toEqual([[], []]);
    }
});
