// Cause comes before effect: two runs that differ in one event are alike until it happens, or notice of it is given.
import { describe, expect, test } from 'vitest';
import { plannedRequest } from '../../src/core/plan/model.js';
import { seconds } from './checker/survey.js';
import { ALL_FEATURES, clock, generate } from './generate.js';
import { dice } from './generate-railway.js';
import { NOON } from './generate-workings.js';
import { replicatorOf, ruleFor, seeds } from './harness.js';

const NETWORKS = Number(process.env.NETWORKS ?? 12);

/** The routes set, and the arrivals and departures made, before `time`. */
function historyOf({ occupations, events }, time) {
  const told = (what, at) => (at < time - 0.01 ? [`${at.toFixed(2)} ${what}`] : []);
  return [
    ...occupations.flatMap(({ resource, train, from }) => told(`${train} takes ${resource}`, from)),
    ...events.flatMap(({ train, point, arrival, departure }) => [
      ...told(`${train} reaches ${point}`, arrival),
      ...told(`${train} leaves ${point}`, departure),
    ]),
  ].sort();
}

/** `pairOf` gives two traces, and the time until which they must be alike. */
function expectAlike(pairOf, features = ALL_FEATURES) {
  const seen = { compared: 0, partLater: 0, differences: [] };
  for (const seed of seeds(NETWORKS)) {
    const tables = generate(seed, { period: 0, lateness: 3, trains: 8, disrupted: false, features });
    const start = (more, delays = {}) =>
      replicatorOf({ ...tables, ...more }, { seed, dispatch: ruleFor(seed), delays });
    const pair = pairOf(tables, start, dice(`event ${seed}`));
    if (!pair) continue;
    const [one, other] = pair.traces.map((trace) => historyOf(trace, pair.time));
    const index = [...one, ''].findIndex((line, at) => line !== (other[at] ?? ''));
    if (index >= 0) seen.differences.push(`seed ${seed}, before ${pair.time}: ${one[index]} against ${other[index]}`);
    seen.compared += one.length;
    if (new Set(pair.traces.map((trace) => historyOf(trace, Infinity).join())).size > 1) seen.partLater++;
  }
  expect(seen.differences).toEqual([]);
  expect(seen.compared).toBeGreaterThan(30 * NETWORKS);
  expect(seen.partLater).toBeGreaterThan(NETWORKS / 2);
}

const singleTrains = (tables) => tables.trains.filter((row) => !row.every_min).map(({ train }) => train);

/** A stop on the way that a single train is sure to make, once. */
function stopOf(tables, { pick }) {
  const isOnce = (row) =>
    tables.timetable.filter(({ train, point }) => train === row.train && point === row.point).length === 1;
  const isOnTheWay = (row, index, rows) => rows[index - 1]?.train === row.train && rows[index + 1]?.train === row.train;
  return pick(
    tables.timetable
      .filter(isOnTheWay)
      .filter((row) => row.stop === 'yes' && isOnce(row) && singleTrains(tables).includes(row.train)),
  );
}

const arrivalIn = ({ events }, { train, point }) =>
  events.find((event) => event.train === train && event.point === point).arrival;

describe('two runs are alike', { timeout: 120_000 }, () => {
  test.each([0, 10])('until %i minutes of notice are given of an entry delay', (notice_min) => {
    expectAlike((tables, start, { pick }) => {
      const feeder = tables.links.find(({ kind }) => kind === 'connection')?.from_train;
      const train = singleTrains(tables).includes(feeder) ? feeder : pick(singleTrains(tables));
      const delays = pick([
        [0, 25],
        [12, 90],
      ]);
      const replicators = delays.map((delay) => start({ notice_min }, { [train]: delay }));
      const run = replicators[0].model.runs.find(({ name }) => name === train);
      const traces = replicators.map((replicator) => replicator.trace(1));
      // A slow interlocking further on may have to begin before the first route is asked for.
      const taken = traces[0].occupations.filter((held) => held.train === train).map(({ from }) => from);
      return { traces, time: Math.min(plannedRequest(run, 0) + delays[0] * 60, ...taken) - notice_min * 60 };
    });
  });

  test('until a hold begins', () => {
    expectAlike((tables, start, random) => {
      const stop = stopOf(tables, random);
      if (!stop) return undefined;
      const hold = { kind: 'hold', train: stop.train, point: stop.point };
      const traces = [start({}), start({ disruptions: [{ ...hold, minutes: 30 }] })].map((one) => one.trace(1));
      // A train with a short stop has its route out set before it is in, and one that is to be held has not.
      const isEarlier = ({ train, from, to }) =>
        train === stop.train && from < arrivalIn(traces[0], stop) && to > arrivalIn(traces[0], stop);
      const kept = new Set(historyOf(traces[1], Infinity));
      const withheld = traces[0].occupations.filter(
        (held) => isEarlier(held) && !kept.has(`${held.from.toFixed(2)} ${held.train} takes ${held.resource}`),
      );
      return { traces, time: Math.min(arrivalIn(traces[0], stop), ...withheld.map(({ from }) => from)) };
    });
  });

  test('until the shorter of two dwell delays is over', () => {
    expectAlike((tables, start, random) => {
      const stop = stopOf(tables, random);
      if (!stop) return undefined;
      const law = { kind: 'dwell', train: stop.train, point: stop.point, probability: 1, distribution: 'fixed' };
      const traces = [10, 40].map((mean_min) =>
        start({ delays: [...(tables.delays ?? []), { ...law, mean_min }] }).trace(1),
      );
      // The route out is asked for up to three minutes before the train is ready.
      return { traces, time: arrivalIn(traces[0], stop) + (10 - 3) * 60 };
    });
  });

  // A closure is planned, so a train is kept from a track that it would not clear in time. None takes 20 minutes to.
  test('until a train could run into a closure', () => {
    expectAlike(
      (_tables, start, { pick }) => {
        const open = start({}).trace(1);
        const { point, track, arrival } =
          pick(open.events.filter((event) => event.track && event.arrival > NOON + 1800)) ?? {};
        if (!point) return undefined;
        const closure = { kind: 'closed', point, track, start: clock(arrival - 60), end: clock(arrival + 3600) };
        return { traces: [open, start({ disruptions: [closure] }).trace(1)], time: seconds(closure.start) - 1200 };
      },
      ALL_FEATURES.filter((feature) => feature !== 'firstStands'),
    );
  });
});
