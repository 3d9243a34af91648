import { describe, expect, test } from 'vitest';
import { check } from '../../../src/core/analysis/check/check.js';
import { DISPATCH_RULES } from '../../../src/core/dispatch/rules.js';
import { run } from '../../../src/core/study/run/run.js';
import { costUnder, leastCost, smallCase } from '../../support/exhaustive-dispatch.js';
import { at, bundled, calls, line, scenarioOf, simulate, tracks, vehicle } from '../../support/scenarios.js';

const single = (kilometres, own = {}) => line(kilometres, { line_tracks: 1 }, own);
const vehicles = [vehicle('unit'), vehicle('long', { length_m: 700 })];
const long = { vehicle: 'long', category: 'Pn' };

/** When a train is between two neighbouring points. */
function spanOf({ event }, train, one, other) {
  const [first, second] = [event(train, one), event(train, other)].sort((a, b) => a.departure - b.departure);
  return { from: first.departure, to: second.arrival };
}
/** A train is clear of the line about half a minute before it stands. */
const areApart = (a, b) => a.to - 32 <= b.from || b.to - 32 <= a.from;

/** The station at which two opposing trains meet: the last that the first reaches before the other has left it. */
const crossingOf = ({ trace, event }, first, second) =>
  trace.events.findLast(
    (own) => own.train === first && own.track && own.arrival <= event(second, own.point).departure + 60,
  ).point;

/** Under each rule, undisturbed and with random delays: it ends, and opposing trains never share a section. */
function eachWay(data, opposing, sections, more = (_) => {}) {
  for (const dispatch of DISPATCH_RULES) {
    for (let replication = 0; replication < 15; replication++) {
      const outcome = simulate({ vehicles, ...data }, { dispatch, random: replication > 0 }, replication);
      for (const [one, other] of opposing) {
        for (const [a, b] of sections)
          expect(areApart(spanOf(outcome, one, a, b), spanOf(outcome, other, a, b))).toBe(true);
      }
      more(outcome);
    }
  }
}
const pairs = (ones, others) => ones.flatMap((one) => others.map((other) => [one, other]));

describe('no deadlock', () => {
  test('two trains from each side of a single two-track loop', () => {
    const timetable = [0, 1].flatMap((n) => [
      ...calls(`up${n}`, `A 6:0${3 * n}, B 6:1${3 * n}-6:1${3 * n + 1}, C 6:2${3 * n + 1}`),
      ...calls(`down${n}`, `C 6:0${3 * n}, B 6:1${3 * n}-6:1${3 * n + 1}, A 6:2${3 * n + 1}`),
    ]);
    const points = line({ A: 0, B: 10, C: 20 }, { line_tracks: 1, blocks: 4 });
    eachWay({ points, timetable }, pairs(['up0', 'up1'], ['down0', 'down1']), ['AB', 'BC']);
  });

  test('two opposing 700 m trains and a 500 m loop: one waits outside', () => {
    const data = {
      points: single({ A: 0, B: 10, C: 20 }),
      tracks: tracks('B', 500, 500),
      timetable: [...calls('up', 'A 6:00, B, C 6:20', long), ...calls('down', 'C 6:00, B, A 6:20', long)],
    };
    eachWay(data, [['up', 'down']], ['AC']);
  });

  test('a short train still crosses a long one there, by waiting in the loop', () => {
    const outcome = simulate({
      points: single({ A: 0, B: 10, C: 20 }),
      tracks: tracks('B', 500, 500),
      vehicles,
      timetable: [...calls('up', 'A 6:00, B 6:09-6:15, C 6:24'), ...calls('down', 'C 6:04, B, A 6:22', long)],
    });
    expect(outcome.losses).toEqual([]);
  });

  test('a train that fits nowhere that it must stop is an error', () => {
    const timetable = calls('up', 'A 6:00, B 6:10-6:11, C 6:21', long);
    const data = { points: single({ A: 0, B: 10, C: 20 }), tracks: tracks('B', 500, 500), vehicles, timetable };
    expect(() => simulate(data)).toThrow(/row 3.*"up" is 700 m long, but the longest track of "B" has 500 m/);
    expect(check(scenarioOf(data)).findings).toMatchObject([{ kind: 'cannot-run' }]);
  });

  test('three long trains and a row of loops of which only one is long', () => {
    const data = {
      points: line({ A: 0, B: 6, C: 12, D: 18, E: 24 }, { line_tracks: 1, blocks: 2 }),
      tracks: [...tracks('B', 400, 400), ...tracks('C', 750, 750), ...tracks('D', 400, 400)],
      timetable: [
        ...calls('up0', 'A 6:00, E 6:22', long),
        ...calls('up1', 'A 6:05, E 6:27', long),
        ...calls('down', 'E 6:01, A 6:23', long),
      ],
    };
    eachWay(data, pairs(['up0', 'up1'], ['down']), ['AC', 'CE']);
    expect(crossingOf(simulate({ vehicles, ...data }, { dispatch: 'first-come' }), 'up0', 'down')).toBe('C');
  });

  test('a second train following one that must reverse in a dead-end branch', () => {
    const data = {
      points: line({ A: 0, B: 5, End: 11 }, { line_tracks: 1, blocks: 3 }),
      tracks: tracks('End', 300),
      timetable: [
        ...calls('first', 'A 6:00, B 6:05-6:06, End 6:12-6:16, B 6:22'),
        ...calls('second', 'A 6:03, B 6:08-6:09, End 6:15-6:19, B 6:25'),
      ],
    };
    eachWay(data, [], [], ({ trace }) => {
      const [one, other] = ['first', 'second'].map((train) => {
        const [out, back] = trace.events.filter((own) => own.train === train && own.point === 'B');
        return { from: out.departure, to: back.arrival };
      });
      expect(areApart(one, other)).toBe(true);
    });
  });

  test('a triangle of three single-track lines', () => {
    const sides = ['AB', 'BC', 'CA'];
    const data = {
      points: sides.flatMap(([from, to]) =>
        line({ [from]: 0, [to]: 6 }, { line: from + to, line_tracks: 1, blocks: 2 }),
      ),
      timetable: ['ABC', 'BCA', 'CAB', 'CBA', 'ACB', 'BAC'].flatMap((name) =>
        calls(name, `${name[0]} 6:00, ${name[1]} 6:06-6:10, ${name[2]} 6:16`),
      ),
    };
    eachWay(data, [], [], (outcome) => {
      for (const [a, b] of sides) {
        const using = (way) => data.timetable.map(({ train }) => train).filter((train) => train.includes(way));
        for (const [one, other] of pairs(using(a + b), using(b + a)))
          expect(areApart(spanOf(outcome, one, a, b), spanOf(outcome, other, a, b))).toBe(true);
      }
    });
  });
});

describe('crossing intervals', () => {
  // The down train is 5 min late, so it arrives at 6:14, and the up train waits for it.
  const departure = (data) =>
    simulate(
      {
        points: single({ A: 0, B: 10, C: 20 }),
        timetable: [...calls('up', 'A 6:00, B 6:09-6:10, C 6:19'), ...calls('down', 'C 6:00, B 6:09-6:10, A 6:19')],
        ...data,
      },
      { delays: { down: 5 } },
    ).event('up', 'B').departure - at('6:14');

  test('a given one times the departure from the opposing arrival', () => {
    expect(departure({ intervals: [{ point: 'B', kind: 'crossing', minutes: 1.5 }] })).toBeCloseTo(90, 3);
    expect(departure({ intervals: [{ point: 'B', kind: 'crossing', minutes: -0.25 }] })).toBeCloseTo(-15, 3);
  });

  test('a computed one is j1 + r + p + d', () => {
    // The tail clears the throat 250 m before the stop, braking at 0.5 m/s². Electromechanical: r 21 s, p 63 s.
    const points = single({ A: 0, B: 10, C: 20 }, { B: { interlocking: 'electromechanical' } });
    expect(departure({ points })).toBeCloseTo(-Math.sqrt(1000) + 21 + 63 + 18, 1);
  });
});

describe('plzen-domazlice', () => {
  const scenario = bundled('plzen-domazlice');

  test('undisturbed, it crosses where its source says, and no train is hindered or late', () => {
    const outcome = simulate(scenario);
    expect(crossingOf(outcome, 'Os-up@08:26', 'Os-down@08:07')).toBe('Cv');
    expect(crossingOf(outcome, 'Os-up@08:26', 'Os-down@09:07')).toBe('Sa');
    expect(crossingOf(outcome, 'R-up@08:12', 'Os-down@07:07')).toBe('Ve');
    expect(crossingOf(outcome, 'R-up@08:12', 'Os-down@08:07')).toBe('Ho');
    expect(crossingOf(outcome, 'R-down@10:59', 'Os-up@10:26')).toBe('Ho');
    expect(crossingOf(outcome, 'R-down@10:59', 'Os-up@11:26')).toBe('Ve');
    expect(outcome.losses).toEqual([]);
    for (const { name } of outcome.model.runs) expect(outcome.account(name).exit).toBeLessThan(60);
  });

  test('with the first up train 20 minutes late, its crossing moves', () => {
    const outcome = simulate(scenario, { delays: { 'Os-up@03:26': 20 } });
    expect(crossingOf(outcome, 'Os-up@03:26', 'Os-down@03:07')).toBe('Ny');
  });
});

describe('bystrice-kromeriz', () => {
  test("without loops, the periods are the source's 20.5 and 40 min, and the run says that it does not settle", async () => {
    const scenario = bundled('bystrice-kromeriz/without-loops');
    expect(check(scenario).findings.filter(({ kind }) => kind === 'section-period')).toMatchObject([
      { message: expect.stringContaining('Hulín – Kroměříž'), lacks_s: (20.5 - 15) * 60 },
      { message: expect.stringContaining('Bystřice pod Hostýnem – Holešov'), lacks_s: (40 - 30) * 60 },
    ]);
    expect((await run(scenario, { random: false })).warnings[0]).toEqual(expect.stringContaining('does not settle'));
  });

  test('with loops it passes, but for the railcar that cannot do Bílany – Kroměříž in 4 min', async () => {
    const scenario = bundled('bystrice-kromeriz/with-loops');
    const { passed, findings } = check(scenario);
    const speed = 70 / 3.6;
    expect(passed).toBe(true);
    expect(findings[0]).toMatchObject({
      kind: 'running-time',
      lacks_s: expect.closeTo(4523 / speed + speed / 0.55 - 240, 0),
    });
    expect((await run(scenario, { random: false })).warnings).toEqual([]);
  });
});

test('exhaustive search is never beaten, and the weighted rule comes far closer to it than first-come', () => {
  const cases = Array.from({ length: 40 }, (_, seed) => smallCase(seed)).filter(({ trains }) => trains.length === 3);
  const excess = { weighted: 0, 'first-come': 0 };
  for (const scenario of cases) {
    const least = leastCost(scenario);
    expect(costUnder(scenario, 'first-come')).toBeGreaterThanOrEqual(least);
    for (const rule of Object.keys(excess)) excess[rule] += costUnder(scenario, rule) - least;
  }
  expect(excess.weighted).toBeLessThan(excess['first-come'] / 3);
});
