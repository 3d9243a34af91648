import { describe, expect, test } from 'vitest';
import { costUnder, leastCost, smallCase } from '../../support/exhaustive-dispatch.js';
import { priorities } from '../../support/results.js';
import { calls, later, line, simulate, vehicle } from '../../support/scenarios.js';

// The local runs at 20 m/s and the express at 40 m/s. Junctions part the line into sections, and no train can be passed there.
const vehicles = [vehicle('unit'), vehicle('fast', { max_speed_kmh: 144 })];
const express = { vehicle: 'fast', category: 'Ex' };
const junction = { kind: 'junction' };
const junctions = { J: junction, K: junction, L: junction };
const loop = [1, 2, undefined].map((main, index) => ({
  point: 'B',
  track: index + 1,
  length_m: 700,
  main,
  platform_m: 200,
}));

describe('an express that would catch a local up only in the fourth section', () => {
  // The express passes B 610 s after the local has left. It must ask for the last section 300 s later, but the local
  // frees that only at 998 s: the express would stop, and lose 88 s. It is 20 s too late to be hindered in the third.
  // To let it by, the local waits the 610 s and 147 s for the first section to be free.
  const run = (priority) =>
    simulate({
      points: line({ A: -5, B: 0, J: 5, K: 10, L: 15, C: 20 }, {}, junctions),
      tracks: loop,
      vehicles,
      categories: priorities({ Os: 1, Ex: priority }),
      timetable: [
        ...calls('local', 'A 5:54:40, B 5:59:30-6:00, C 6:17:20'),
        ...calls('express', 'A 6:08:05 pass, B 6:10:10 pass, C 6:18:30 pass', express),
      ],
    });

  test('is let by beforehand, if that pays: 15 × 88 s against 757 s', () => {
    const { order, account } = run(15);
    expect(order('C')).toEqual(['express', 'local']);
    expect(account('express').knockOn).toBe(0);
  });

  test('follows it, if not: 4 × 88 s against 757 s', () => {
    const { order, account } = run(4);
    expect(order('C')).toEqual(['local', 'express']);
    expect(account('local').knockOn).toBe(0);
  });
});

describe('an opposing express, with no loop in the four sections between the two', () => {
  // The local needs 1040 s for the 20 km from B to C. The express is due to pass C 800 s after it has left B, so it would
  // lose 240 to 450 s, with the interval and the cost of stopping. To cross at B, the local waits 800 + 500 s.
  const run = (priority) =>
    simulate({
      points: line({ A: -5, B: 0, J: 5, K: 10, L: 15, C: 20, D: 25 }, { line_tracks: 1 }, junctions),
      vehicles,
      categories: priorities({ Os: 1, Ex: priority }, { max_yield_min: 30 }),
      timetable: [
        ...calls('local', 'A 5:54:40, B 5:59:30-6:00, C 6:17:20'),
        ...calls('express', `D ${later('6:00', 675)} pass, C ${later('6:00', 800)} pass, B 6:21:40 pass`, express),
      ],
    });

  test('is waited for, if that pays: over 6 × 240 s against 1300 s', () => {
    const { order, account } = run(6);
    expect(order('K')).toEqual(['express', 'local']);
    expect(account('express').knockOn).toBe(0);
  });

  test('waits itself, if not: under 2 × 450 s against 1300 s', () => {
    const { order, account } = run(2);
    expect(order('K')).toEqual(['local', 'express']);
    expect(account('local').knockOn).toBe(0);
  });
});

// In each, weighing two trains at a time costs over twice the least.
test.each([5306, 5443, 5106])('four trains on single track go in the best order, in case %i', (seed) => {
  const scenario = smallCase(seed);
  expect(costUnder(scenario, 'weighted')).toBeLessThan(leastCost(scenario) + 1);
});
