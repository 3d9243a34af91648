import seedrandom from 'seedrandom';
import { describe, expect, test } from 'vitest';
import { RULES } from '../../../src/core/dispatch/rules.js';
import { Sequencer } from '../../../src/core/engine/section/sequencer.js';

/** Trains that come within `span` seconds. Their headways need not obey the triangle inequality. */
function randomCase(random, count, span, singleTrack) {
  const trains = Array.from({ length: count }, () => ({
    ready: random() * span,
    priority: [2.5, 1.8, 1.5, 1, 0.5, 0.2][Math.floor(random() * 6)],
    running: 240 + random() * 300,
    up: !singleTrack || random() < 0.5,
  }));
  const headways = trains.map((first) =>
    trains.map((second) =>
      first.up === second.up ? 120 + random() * 60 + Math.max(0, first.running - second.running) : first.running + 60,
    ),
  );
  const sequencer = new Sequencer({
    priority: Float64Array.from(trains, (own) => own.priority),
    kind: Int32Array.from(trains.keys()),
    kinds: count,
    headways: Float64Array.from(headways.flat()),
    run: Int32Array.from(trains.keys()),
  });
  sequencer.ready.set(trains.map((own) => own.ready));
  const timesOf = (order) => {
    const times = [];
    for (const train of order)
      times.push(Math.max(trains[train].ready, ...times.map((time, place) => time + headways[order[place]][train])));
    return times;
  };
  const costOf = (order) =>
    timesOf(order).reduce(
      (sum, time, place) => sum + trains[order[place]].priority * (time - trains[order[place]].ready),
      0,
    );
  const arrange = (rule) => {
    RULES[rule].send(sequencer);
    return [...sequencer.order];
  };
  return { trains, headways, sequencer, timesOf, costOf, arrange };
}

/** Tries every order, giving up on one as soon as its first trains alone cost too much. */
function leastCost(costOf, left, begun = [], least = Infinity) {
  const cost = costOf(begun);
  if (cost >= least || left.length === 0) return Math.min(cost, least);
  return left.reduce(
    (best, train) =>
      leastCost(
        costOf,
        left.filter((own) => own !== train),
        [...begun, train],
        best,
      ),
    least,
  );
}

describe.each([
  ['double', false],
  ['single', true],
])('against exhaustive search on %s track', { timeout: 60_000 }, (name, singleTrack) => {
  const random = seedrandom(name);
  const costs = (count) => {
    const { trains, costOf, arrange } = randomCase(random, count, count * 200, singleTrack);
    return { found: costOf(arrange('weighted')), least: leastCost(costOf, [...trains.keys()]) };
  };

  test('up to six trains take the best order', () => {
    for (let index = 0; index < 200; index++) {
      const { found, least } = costs(2 + (index % 5));
      expect(found).toBeCloseTo(least, 5);
    }
  });

  test('eight crowded trains come within 5 % of it, on average', () => {
    const cases = Array.from({ length: 60 }, () => costs(8));
    const sum = (key) => cases.reduce((total, own) => total + own[key], 0);
    expect(sum('found') / sum('least')).toBeLessThan(1.05);
  });
});

test('under every rule and load, each train enters once, as early as all before it allow', () => {
  const random = seedrandom('load');
  for (const gap of [20, 150, 300, 900]) {
    const { trains, headways, sequencer, timesOf, costOf, arrange } = randomCase(random, 150, 150 * gap, gap > 200);
    const orders = ['timetable', 'first-come', 'weighted'].map((rule) => {
      const order = arrange(rule);
      const times = timesOf(order);
      expect(order.toSorted((a, b) => a - b)).toEqual([...trains.keys()]);
      expect([...sequencer.entry]).toEqual(times);
      order.forEach((train, place) => {
        if (times[place] === trains[train].ready) return;
        const blocker = sequencer.blockerOf(place);
        expect(times[blocker] + headways[order[blocker]][train]).toBe(times[place]);
      });
      return order;
    });
    expect(orders[0]).toEqual([...trains.keys()]);
    expect(orders[1]).toEqual([...trains.keys()].sort((a, b) => trains[a].ready - trains[b].ready));
    expect(costOf(orders[2])).toBeLessThan(costOf(orders[1]));
  }
});
