import { describe, expect, test } from 'vitest';
import { priorities } from '../../support/results.js';
import { at, calls, later, line, simulate, vehicle } from '../../support/scenarios.js';

const vehicles = [vehicle('unit'), vehicle('fast', { max_speed_kmh: 144 })];
const express = { vehicle: 'fast', category: 'Ex' };
const tracks = [1, 2, undefined].map((main, index) => ({
  point: 'B',
  track: index + 1,
  length_m: 700,
  main,
  platform_m: 200,
}));
/** An express every 4 min from 6:00:30, over 10 km and 10 km more. */
const stream = (from, to) =>
  Array.from({ length: 20 }, (_, index) => {
    const time = (seconds) => later('6:00:30', 240 * index + seconds);
    return calls(`ex${index}`, `${from} ${time(-250)} pass, B ${time(0)} pass, ${to} ${time(250)} pass`, express);
  }).flat();

describe('a train in a loop beside a stream of expresses that count a hundred times as much', () => {
  const minutesKept = (category, max_yield_min, data = {}, options = {}) => {
    const { event } = simulate(
      {
        points: line({ A: 0, B: 10, C: 20 }, { blocks: 5 }),
        tracks,
        vehicles,
        categories: [...priorities({ [category]: 1 }, { max_yield_min }), ...priorities({ Ex: 100 })],
        timetable: [...stream('A', 'C'), ...calls('slow', 'B 6:00, C 6:09', { category })],
        ...data,
      },
      options,
    );
    return (event('slow', 'B').departure - at('6:00')) / 60;
  };

  // It leaves behind the last express that it can let by within its time, so less than one headway before that is up.
  test.each([
    ['Os', undefined, 15],
    ['Pn', undefined, 60],
    ['Os', 8, 8],
    ['Pn', 30, 30],
  ])('as %s with max_yield_min %s is kept up to %i min in all', (category, given, limit) => {
    const minutes = minutesKept(category, given);
    expect(minutes).toBeLessThanOrEqual(limit);
    expect(minutes).toBeGreaterThan(limit - 4);
  });

  test('with max_yield_min 0 never gives way', () => {
    expect(minutesKept('Os', 0)).toBeCloseTo(0, 6);
  });

  test.each(['weighted', 'timetable'])('gets its turn on single track against the stream, under %s', (dispatch) => {
    // The expresses follow each other too closely for the section ever to be empty.
    const data = {
      points: line({ A: 0, B: 10, C: 20 }, { blocks: 5, line_tracks: 1 }),
      timetable: [...stream('C', 'A'), ...calls('slow', 'B 6:00, C 6:09')],
    };
    expect(minutesKept('Os', undefined, data, { dispatch })).toBeLessThanOrEqual(15);
    expect(minutesKept('Os', undefined, data, { dispatch: 'first-come' })).toBeGreaterThan(60);
  });
});

describe('a freight train that is to be overtaken at B', () => {
  const run = (freight, columns, options) =>
    simulate(
      {
        points: line({ A: 0, B: 10, C: 20 }, { blocks: 5 }),
        tracks,
        vehicles,
        categories: [...priorities({ Pn: 100 }, { max_yield_min: 5, ...columns }), ...priorities({ Ex: 1 })],
        timetable: [
          ...calls('freight', freight, { category: 'Pn' }),
          ...calls('ex', 'A 6:22:50 pass, B 6:27 pass, C 6:31:10 pass', express),
        ],
      },
      options,
    );

  test('has given no way by a planned stand of 30 min', () => {
    const { order } = run('A 5:51, B 6:00-6:30, C 6:39', {}, { dispatch: 'timetable', delays: { ex: 4 } });
    expect(order('C')).toEqual(['ex', 'freight']);
  });

  test('waits for nothing while it is early, whatever its priority', () => {
    const { order, losses } = run('B 6:32, C 6:41', { early_min: 8 }, { delays: { freight: -8 } });
    expect(order('C')).toEqual(['ex', 'freight']);
    expect(losses).toEqual([]);
  });
});
