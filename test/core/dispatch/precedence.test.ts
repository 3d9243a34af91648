import { describe, expect, test } from 'vitest';
import { link, priorities } from '../../support/results.js';
import { at, calls, later, line, simulate, vehicle } from '../../support/scenarios.js';

// A local runs at 20 m/s, and takes 9 min for 10 km from a stand to a stand. An express runs at 40 m/s.
const vehicles = [vehicle('unit'), vehicle('fast', { max_speed_kmh: 144 })];
const express = { vehicle: 'fast', category: 'Ex' };

describe('two stopping trains that want one single-track section', () => {
  // `up` is ready at B 3 min before `down` is at C. A crossing takes next to no time beyond the run of 540 s.
  // So either `down` waits 360 s, or `up` waits 720 s: the order changes at a priority of 2.
  const first = (priority, options = {}, more = {}) =>
    simulate(
      {
        points: line({ A: 0, B: 10, C: 20, D: 30 }, { line_tracks: 1 }),
        categories: priorities({ Os: 1, R: priority }),
        timetable: [
          ...calls('up', 'A 6:00:30, B 6:09:30-6:10, C 6:19'),
          ...calls('down', 'D 6:03:30, C 6:12:30-6:13, B 6:22', { category: 'R' }),
        ],
        ...more,
      },
      options,
    ).event('up', 'B').departure < at('6:15')
      ? 'up'
      : 'down';

  test('go in the order of less priority × waiting', () => {
    expect([first(1.8), first(2.2)]).toEqual(['up', 'down']);
  });

  test('a delay on the way is taken into account', () => {
    // With `down` 2 min late, it is 240 s against 840 s: the order changes at 3.5.
    const late = { delays: { down: 2 } };
    expect([first(3.1, late), first(3.9, late)]).toEqual(['up', 'down']);
  });

  test('nobody waits for a train that is overdue to enter', () => {
    expect(first(100, { delays: { down: 7 } })).toBe('up');
  });

  test('priority does not count under the other rules', () => {
    expect([first(100, { dispatch: 'first-come' }), first(100, { dispatch: 'timetable' })]).toEqual(['up', 'up']);
  });

  describe('on double track', () => {
    const points = line({ A: 0, B: 10, C: 20, D: 30 });
    const closed = (from, to) => [{ kind: 'closed', from, to, track: 1, start: '6:05', end: '8:00' }];

    test('they are weighed alike while one of its tracks is closed', () => {
      const more = { points, disruptions: closed('B', 'C') };
      expect([first(1.7, {}, more), first(2.3, {}, more)]).toEqual(['up', 'down']);
    });

    test('and otherwise have nothing to do with each other', () => {
      expect([first(100, {}, { points }), first(100, {}, { points, disruptions: closed('A', 'B') })]).toEqual([
        'up',
        'up',
      ]);
    });
  });
});

test('the timetable rule keeps a planned crossing, as long as max_yield_min allows', () => {
  const departure = (dispatch, down, max_yield_min = undefined) =>
    simulate(
      {
        points: line({ A: 0, B: 10, C: 20 }, { line_tracks: 1 }),
        timetable: [...calls('up', 'A 6:00, B 6:09-6:10, C 6:19'), ...calls('down', 'C 6:00, B 6:09-6:10, A 6:19')],
        intervals: [{ point: 'B', kind: 'crossing', minutes: 1 }],
        categories: priorities({ Os: 1 }, { max_yield_min }),
      },
      { dispatch, delays: { down } },
    ).event('up', 'B').departure;
  expect(departure('timetable', 14)).toBeCloseTo(at('6:24'), 3);
  expect(departure('timetable', 17)).toBeCloseTo(at('6:10'), 3);
  expect(departure('timetable', 17, 20)).toBeCloseTo(at('6:27'), 3);
  expect(departure('weighted', 17, 20)).toBeCloseTo(at('6:10'), 3);
});

describe('an express behind a local, with loops at B and C', () => {
  const loop = (point) =>
    [1, 2, undefined].map((main, index) => ({
      point,
      track: index + 1,
      length_m: 700,
      main,
      platform_m: 200,
    }));
  /** The express passes B `gap` seconds after the local is due to leave. */
  const trains = (gap) => [
    ...calls('local', 'A 5:50:30, B 5:59:30-6:00, C 6:09-6:09:30, D 6:18:30'),
    ...calls('express', `A ${later('6:00', gap - 250)} pass, B, C, D ${later('6:00', gap + 500)} pass`, express),
  ];
  const run = (gap, more = {}) =>
    simulate({
      points: line({ A: 0, B: 10, C: 20, D: 30 }, { blocks: 5 }),
      tracks: [...loop('B'), ...loop('C')],
      vehicles,
      categories: priorities({ Os: 1, Ex: 10 }),
      timetable: trains(gap),
      ...more,
    });
  const leaders = ({ order }) => ['B', 'C'].map((point) => order(point)[0]);

  // The express gains 290 s on the local in a section, and needs about 130 s behind it at the section's end.
  test('passes it at B if it would catch it up before C', () => {
    expect(leaders(run(200))).toEqual(['express', 'express']);
  });

  test('passes it at C if it comes that far unhindered, as the local then waits less', () => {
    const outcome = run(480);
    expect(leaders(outcome)).toEqual(['local', 'express']);
    expect(outcome.account('express').knockOn).toBe(0);
    expect(['B', 'C'].map((point) => outcome.event('express', point).track)).toEqual(['2', '2']);
  });

  test('stays behind if it never catches it up', () => {
    expect(run(800).losses).toEqual([]);
  });

  test('passes it at B after all, if a third train stands in the loop at C', () => {
    const [from, stand, to] = calls('standing', 'B 5:20, C 5:29-7:30, D 7:39');
    const { event } = run(480, { timetable: [...trains(480), from, { ...stand, track: 3 }, to] });
    expect(event('express', 'B').departure).toBeLessThan(event('local', 'B').departure);
  });

  test('passes it at B after all, if C is only a halt', () => {
    const points = line(
      { A: 0, B: 10, C: 20, D: 30 },
      { blocks: 5 },
      { B: { blocks: 10 }, C: { kind: 'halt', blocks: undefined } },
    );
    expect(run(480, { points, tracks: loop('B') }).order('B')[0]).toBe('express');
  });
});

describe('on single track, a train at B and an opposing one', () => {
  const points = line({ A: 0, B: 10, C: 20, D: 30 }, { line_tracks: 1 });
  const up = calls('up', 'A 6:00:30, B 6:09:30-6:10, C 6:19');
  const isWaitedFor = (priority, timetable, more = {}, options = {}) =>
    simulate(
      {
        points,
        vehicles,
        categories: priorities({ Os: 1, Ex: priority, Pn: 100 }),
        timetable: [...up, ...timetable],
        ...more,
      },
      options,
    ).event('up', 'B').departure > at('6:11');

  test('the cost of stopping counts against holding an express that was to pass', () => {
    // The section is free at 6:18:18.5, and the express asks for it 58 s before it passes C: 196.5 s too soon. It loses
    // 60 s more, as it starts at 0.2 m/s² but brakes at 0.5. `up` would wait until 6:20:17.5, or 617.5 s.
    // The order changes at 617.5 / 256.5 = 2.4; without the cost of stopping it would be 3.1.
    const down = calls('down', 'D 6:11:50 pass, C 6:16 pass, B 6:20:10 pass', express);
    const more = { vehicles: [vehicle('unit'), vehicle('fast', { max_speed_kmh: 144, max_accel_ms2: 0.2 })] };
    expect([isWaitedFor(2.2, down, more), isWaitedFor(2.6, down, more)]).toEqual([false, true]);
  });

  const down = calls('down', 'D 6:03:30, C 6:12:30-6:13, B 6:22', { category: 'Ex' });

  test('is not waited for if a train that ends at B keeps the other track', () => {
    const parked = [...calls('in', 'A 5:30, B 5:39'), ...calls('out', 'B 7:00, C 7:09')];
    const links = [link('turnaround', 'in', 'out', 'B', 60)];
    expect([isWaitedFor(10, down), isWaitedFor(10, [...down, ...parked], { links })]).toEqual([true, false]);
  });

  test('is expected later if it must first wait for a third train', () => {
    // The freight train holds C – D until 6:12, so `down` cannot be at C before 6:21, when `up` is already there.
    const waiting = calls('down', 'E 5:55, D 6:04-6:04:30, C 6:13:30-6:14, B 6:23', { category: 'Ex' });
    const freight = calls('freight', 'C 5:54, D 6:12', { category: 'Pn', vehicle: 'slow' });
    const more = {
      points: line({ A: 0, B: 10, C: 20, D: 30, E: 40 }, { line_tracks: 1 }),
      vehicles: [...vehicles, vehicle('slow', { max_speed_kmh: 34 })],
    };
    expect([isWaitedFor(10, waiting, more), isWaitedFor(10, [...waiting, ...freight], more)]).toEqual([true, false]);
  });

  test('is waited for before it is formed, if its vehicle has come in time', () => {
    // The vehicle needs 8 min to turn, and has 9. If 5 min late, it is there when `up` asks, but too late to turn.
    const timetable = [...calls('in', 'D 5:55, C 6:04'), ...calls('down', 'C 6:13, B 6:22', { category: 'Ex' })];
    const links = [link('turnaround', 'in', 'down', 'C', 480)];
    expect(isWaitedFor(10, timetable, { links })).toBe(true);
    expect(isWaitedFor(10, timetable, { links }, { delays: { in: 5 } })).toBe(false);
  });

  test('is expected at the end of a hold', () => {
    // Held at C until 6:13, it is 10 × 360 s against 720 s. Held until 6:20, it is not in the way.
    const timetable = calls('down', 'D 5:58:30, C 6:07:30-6:08, B 6:17', { category: 'Ex' });
    const held = (minutes) => ({ disruptions: [{ kind: 'hold', train: 'down', point: 'C', minutes }] });
    expect([isWaitedFor(10, timetable, held(5)), isWaitedFor(10, timetable, held(12))]).toEqual([true, false]);
  });
});
