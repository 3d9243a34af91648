import { describe, expect, it } from 'vitest';
import { check } from '../../../src/core/analysis/check/check.js';
import { indicators } from '../../../src/core/analysis/indicators/indicators.js';
import { runtime } from '../../../src/core/analysis/timetable/running-times.js';
import { at, calls, line, scenarioOf, simulate } from '../../support/scenarios.js';

// A at km 0, the halt H at km 4, B at km 10. Trains are 100 m long, run at 20 m/s and lose 40 s from stand to stand.
const railway = (columns, trains, more = {}) => ({
  points: line(
    { A: 0, H: 4, B: 10 },
    { speed_kmh: 72, line_tracks: 1, ...columns },
    { H: { kind: 'halt', blocks: undefined } },
  ),
  timetable: Object.entries(trains).flatMap(([name, text]) => calls(name, text)),
  ...more,
});
const link = (kind, from_train, to_train, min_s, max_wait_s?) => ({
  links: [{ kind, from_train, to_train, point: 'H', min_s, max_wait_s }],
});
/** Five blocks that both directions share; or signals for one direction only, whose blocks are then its own. */
const SIGNALLING = [
  [{ blocks: 5 }, {}],
  [{}, { signals: [2.5, 5, 7].map((km) => ({ line: 'L', km, direction: 'up', kind: 'block' })) }],
];
const FIRST_COME = { dispatch: 'first-come' };
const SHUTTLE = { S: 'A 6:00, H 6:05-6:10, A 6:15' };
const TURNED = { E: 'A 6:00, H 6:05', S: 'H 6:10, A 6:15' };
const TURNS = [
  ['reverses', SHUTTLE, {}],
  ['forms another', TURNED, link('turnaround', 'E', 'S', 180)],
];
const heldUntil = ({ trace }, train) =>
  Math.max(
    ...trace.occupations.filter((held) => held.train === train && /block/.test(held.resource)).map(({ to }) => to),
  );

describe.each(TURNS)('a train that %s at a halt', (_, trains, links) => {
  it('keeps its times, and starts back from where its tail stood', () => {
    const scenario = scenarioOf(railway({}, trains, links));
    expect(check(scenario).findings).toEqual([]);
    expect(runtime(scenario).running_times.map((row) => row.minimum_s)).toEqual([4000 / 20 + 40, 3900 / 20 + 40]);
    expect(simulate(scenario).event('S', 'H').departure).toBeCloseTo(at('6:10'));
    expect(simulate(scenario).trace.events.findLast(({ train }) => train === 'S').arrival).toBeCloseTo(at('6:15'));
    expect(indicators(scenario).speeds.at(-1).train_km).toBe(8);
  });

  it.each([1, 3])('keeps a following train at the station until it is back, with %i blocks', (blocks) => {
    for (const line_tracks of [1, 2]) {
      const data = railway({ blocks, line_tracks }, { ...trains, F: 'A 6:06, B 6:16' }, links);
      const run = simulate(data);
      expect(run.account('S').knockOn).toBe(0);
      expect(run.event('F', 'A').departure).toBeGreaterThan(heldUntil(run, 'S'));
      expect(run.event('F', 'A').departure).toBeLessThan(at('6:15:30'));
      expect(check(scenarioOf(data)).passed).toBe(false);
    }
  });

  it('keeps an opposing train out of a single track while it stands, and leaves the other of two tracks free', () => {
    const run = (line_tracks) =>
      simulate(railway({ line_tracks, blocks: 3 }, { ...trains, O: 'B 6:06, A 6:25' }, links));
    expect(run(1).event('O', 'B').departure).toBeGreaterThan(at('6:10'));
    expect(run(2).event('O', 'B').departure).toBeCloseTo(at('6:06'));
    const used = run(2).trace.occupations.filter(({ train, resource }) => train === 'S' && /block/.test(resource));
    expect(new Set(used.map(({ resource }) => resource.slice(0, 11)))).toEqual(new Set(['A-B track 2']));
  });

  it.each(SIGNALLING)('follows a train in, and turns back only when that has left the section', (blocks, signals) => {
    const run = simulate(railway(blocks, { L: 'A 5:45, B 6:15', ...trains }, { ...links, ...signals }), FIRST_COME);
    expect(run.trace.events.find(({ point, train }) => point === 'H' && train !== 'L').arrival).toBeLessThan(
      at('6:07'),
    );
    // Route setting and dispatch take 6 + 18 s.
    expect(run.event('S', 'H').departure).toBeCloseTo(heldUntil(run, 'L') + 24);
  });

  it('goes there and back on the other track if its own closes before it would be back', () => {
    const disruptions = [{ kind: 'closed', from: 'A', to: 'B', track: '2', start: '6:08', end: '7:00' }];
    const { trace } = simulate(railway({ line_tracks: 2 }, trains, { ...links, disruptions }));
    const used = trace.occupations.filter(({ resource }) => /block/.test(resource)).map(({ resource }) => resource);
    expect(new Set(used)).toEqual(new Set(['A-B track 1 block 1']));
  });
});

describe('a train that ends or starts at a halt', () => {
  it('holds its block for its stand, and the release time', () => {
    const run = simulate(railway({}, { E: 'A 6:00, H 6:05-6:08', O: 'B 6:06, A 6:16' }), FIRST_COME);
    expect(heldUntil(run, 'E')).toBeCloseTo(at('6:08') + 6);
    expect(run.event('O', 'B').departure).toBeGreaterThan(at('6:08') + 24);
  });

  it.each(SIGNALLING)(
    'is not hindered by a train beyond it, and lets no opposing one in against that',
    (blocks, signals) => {
      const trains = { L: 'A 5:45, B 6:15', E: 'A 6:05, H 6:10', O: 'B 6:12, A 6:22' };
      const run = simulate(railway(blocks, trains, signals), FIRST_COME);
      expect(run.account('E').knockOn).toBe(0);
      expect(run.event('O', 'B').departure).toBeGreaterThan(heldUntil(run, 'L'));
      const { O, ...sameWay } = trains;
      expect(check(scenarioOf(railway(blocks, sameWay, signals))).findings).toEqual([]);
    },
  );

  it('does not appear in front of an opposing train', () => {
    const run = simulate(railway({ blocks: 5 }, { O: 'B 6:00, A 6:10', N: 'H 6:02, B 6:08' }), FIRST_COME);
    expect(run.event('N', 'H').departure).toBeCloseTo(heldUntil(run, 'O') + 24);
  });

  it('changes nothing for trains hours away', () => {
    const others = { T: 'A 9:00, H 9:05-9:06, B 9:13', U: 'B 9:10, A 9:20', V: 'A 9:04, B 9:14' };
    const eventsOf = (trains) =>
      simulate(railway({ blocks: 2 }, trains)).trace.events.filter(({ train }) => train in others);
    expect(eventsOf({ ...SHUTTLE, E: 'A 4:00, H 4:05', ...others })).toEqual(eventsOf(others));
  });

  it('must stop there, and cannot split there', () => {
    expect(() => scenarioOf(railway({}, { E: 'A 6:00, H 6:05 pass' }))).toThrow(/without a stop/);
    expect(() => scenarioOf(railway({}, TURNED, link('split', 'E', 'S', 60)))).toThrow(/cannot split or join/);
  });
});

describe('a connection at a halt', () => {
  // The feeder needs 6000 / 20 + 40 = 340 s, so with 5 min of delay it is there at 6:09:40.
  const late = (trains, maxWait?) =>
    simulate(railway({ line_tracks: 2 }, trains, link('connection', 'F', 'T', 60, maxWait)), { delays: { F: 5 } });
  const feeders = ['B 5:59, H 6:05', 'B 5:59, H 6:05-6:06, A 6:11'];
  const receivers = ['H 6:07, B 6:14', 'A 6:00, H 6:05-6:07, B 6:14', 'A 6:00, H 6:04-6:07, A 6:30'];

  it.each(feeders.flatMap((F) => receivers.map((T) => ({ F, T }))))('holds $T for $F', (trains) => {
    const run = late(trains);
    expect(run.event('T', 'H').departure).toBeCloseTo(at('6:10:40'));
    expect(run.losses).toContainEqual({ train: 'T', cause: 'F', kind: 'connection', amount: expect.closeTo(220) });
    expect(late(trains, 120).event('T', 'H').departure).toBeCloseTo(at('6:07'));
  });

  it('is given up where waiting would keep the feeder out', () => {
    const data = railway({}, { F: feeders[1], T: receivers[1] }, link('connection', 'F', 'T', 60));
    expect(simulate(data, { delays: { F: 5 } }).event('T', 'B').arrival).toBeLessThan(at('6:20'));
  });
});
