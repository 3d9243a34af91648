import { describe, expect, test } from 'vitest';
import { link, priorities } from '../../support/results.js';
import { at, calls, line, simulate, vehicle } from '../../support/scenarios.js';

const vehicles = [vehicle('unit', { length_m: 200 }), vehicle('fast', { length_m: 200, max_speed_kmh: 144 })];
const express = { vehicle: 'fast', category: 'Ex' };
const loop = (point) =>
  [1, 2, 4].map((track) => ({ point, track, length_m: 700, platform_m: 300, main: track < 4 ? track : undefined }));
const onTrack = (track, [first, ...others]) => [{ ...first, track }, ...others];

describe.each(['weighted', 'timetable'])('waits-for-blocked-train, under %s', (dispatch) => {
  // The express is planned through B ahead of the local. If it leaves A by 6:04 it is worth waiting for.
  const run = ({ timetable = [], from = 'A 6:00', ...more }) =>
    simulate(
      {
        points: line(
          { Z: -6, A: 0, H: 3, B: 6, C: 24 },
          {},
          { A: { blocks: 3 }, H: { kind: 'halt' }, B: { blocks: 6 } },
        ),
        tracks: loop('B'),
        vehicles,
        categories: priorities({ Ex: 2.5, Os: 1 }),
        timetable: [
          ...calls('ex', `${from}, C 6:12`, express),
          ...onTrack(4, calls('os', 'B 6:05, C 6:21')),
          ...timetable,
        ],
        ...more,
      },
      { dispatch, random: 'delays' in more },
    );
  const until = (minutes) => ({ start: '5:50', end: minutes < 60 ? `6:0${minutes}` : '8:00' });
  const heldAt = (train, point, minutes) => [{ kind: 'hold', train, point, minutes }];
  const feeder = calls('in', 'Z 5:52, A 5:58', { vehicle: 'fast' });
  const closedTracks = (point, minutes) => [1, 2].map((track) => ({ kind: 'closed', point, track, ...until(minutes) }));
  const obstacles = {
    'a closed line': (minutes) => ({ disruptions: [{ kind: 'closed', from: 'A', to: 'B', ...until(minutes) }] }),
    'a closed line that it has not reached': (minutes) => ({
      from: 'Z 5:56, A 6:00 pass',
      disruptions: [...heldAt('ex', 'Z', 4), { kind: 'closed', from: 'A', to: 'B', ...until(minutes) }],
    }),
    'closed tracks where it starts': (minutes) => ({ disruptions: closedTracks('A', minutes) }),
    'closed tracks beside the local': (minutes) => ({
      disruptions: [...heldAt('ex', 'A', 4), ...closedTracks('B', minutes)],
    }),
    'a hold': (minutes) => ({ disruptions: heldAt('ex', 'A', minutes) }),
    'a connection': (minutes) => ({
      timetable: feeder,
      links: [link('connection', 'in', 'ex', 'A', 120)],
      disruptions: heldAt('in', 'Z', minutes + 2),
    }),
    'a turnaround': (minutes) => ({
      timetable: feeder,
      links: [link('turnaround', 'in', 'ex', 'A', 120)],
      disruptions: heldAt('in', 'Z', minutes + 2),
    }),
    'a train that is held on the line ahead': (minutes) => ({
      timetable: calls('ahead', 'A 5:56, H 5:58-5:58:30, B 6:00:30', { vehicle: 'fast' }),
      disruptions: heldAt('ahead', 'H', minutes + 2),
    }),
  };

  test.each(Object.keys(obstacles))('an express behind %s is waited for only if it can come', (name) => {
    expect(run(obstacles[name](4)).order('C')).toEqual(['ex', 'os']);
    const { event, account } = run(obstacles[name](120));
    expect(event('os', 'B').departure).toBeCloseTo(at('6:05'), 3);
    expect(event('os', 'C').arrival).toBeCloseTo(at('6:21'), 3);
    expect(account('os').knockOn).toBe(0);
  });

  test('an express that overstays is given up, at the same time however long it stays', () => {
    // At 6:05 it has overstayed 5.5 min. Expected to stay as long again, and with 5 min to the end of the first block
    // beyond B, it would keep the local beyond 6:20 from about 6:07 on. Taken to go at once, that would be 6:15.
    const [first, second] = [30, 120].map(
      (mean_min) =>
        run({
          from: 'Z 5:55:30, A 5:59:30-6:00',
          delays: [{ kind: 'dwell', train: 'ex', point: 'A', probability: 1, distribution: 'fixed', mean_min }],
        }).event('os', 'B').departure,
    );
    expect(first).toBe(second);
    expect(first).toBeLessThan(at('6:08:30'));
    if (dispatch === 'timetable') expect(first).toBeGreaterThan(at('6:06'));
  });

  test('a closure is not known before it begins', () => {
    // The express leaves Z at 6:02, and is waited for from 6:05. Its track through B closes at 6:05:30.
    const disruptions = [
      ...heldAt('ex', 'Z', 6),
      ...closedTracks('B', 120).map((row) => ({ ...row, start: '6:05:30' })),
    ];
    const { departure } = run({ from: 'Z 5:56, A 6:00 pass', disruptions }).event('os', 'B');
    expect(departure).toBeGreaterThan(at('6:05:30'));
    expect(departure).toBeLessThan(at('6:07:30'));
  });
});

describe('entry-blindness', () => {
  const knockOn = (kilometres, way, minutes) => {
    const { account } = simulate(
      {
        points: line(kilometres, { blocks: 8 }, { B: { blocks: undefined } }),
        tracks: loop('A'),
        vehicles,
        timetable: [
          ...calls('ex', `${way}A 6:00 pass, B 6:08:20 pass`, express),
          ...onTrack(4, calls('fr', 'A 6:02, B 6:20 pass', { category: 'Pn' })),
        ],
      },
      { delays: { ex: minutes } },
    );
    return ['fr', 'ex'].map((train) => Math.round(account(train).knockOn));
  };

  test.each([
    [2, 107],
    [3, 167],
  ])('the freight waits for an express %i min late, with or without an approach', (minutes, wait) => {
    expect(knockOn({ A: 0, B: 20 }, '', minutes)).toEqual([wait, 0]);
    expect(knockOn({ Z: -20, A: 0, B: 20 }, 'Z 5:51:40 pass, ', minutes)).toEqual([wait, 0]);
  });
});
