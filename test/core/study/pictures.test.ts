import { expect, test, vi } from 'vitest';
import { resolveOptions } from '../../../src/core/study/jobs/options.js';
import { Replicator } from '../../../src/core/study/jobs/replicator.js';
import { picturesOf } from '../../../src/core/study/pictures/pictures.js';
import { sampleOf } from '../../../src/core/study/pictures/sample.js';
import { study } from '../../../src/core/study/run/run.js';
import { loadScenario, run } from '../../../src/index.js';
import { Page } from '../../../src/report/html/page.js';
import { wordsOf } from '../../../src/report/language.js';
import { at, calls, later, line, scenarioOf } from '../../support/scenarios.js';

function pictures(data, options, replications = 1) {
  const replicator = new Replicator(scenarioOf(data), resolveOptions(options).conditions);
  return picturesOf(replicator, { method: 'network', replications, verdict: {} });
}

const FOLLOWING = {
  points: line({ A: 0, B: 6, C: 12 }),
  timetable: [...calls('one', 'A 6:00, B 6:06-6:07, C 6:13'), ...calls('two', 'A 6:08, B 6:14-6:15, C 6:21')],
};

test('the graph has the timetable, and the times of the trace of its typical and bad replications', async () => {
  const { graph, sample } = pictures(FOLLOWING, {}, 20);
  expect(graph.patterns[0].legs).toEqual([{ line: 0, first: 0, km: [0, 6, 12] }]);
  expect(graph.trains[0].times.planned.slice(1, 5)).toEqual(['6:00', '6:06', '6:07', '6:13'].map(at));

  const knockOns: number[] = [];
  for (let trace = 1; trace <= 20; trace++) {
    const result = await run(scenarioOf(FOLLOWING), { replications: trace, trace, workers: 1 });
    knockOns.push(trace * result.totals.knock_on_min.mean - knockOns.reduce((a, b) => a + b, 0));
    for (const showing of ['typical', 'bad'].filter((own) => sample[own].replication === trace))
      for (const { name, times } of graph.trains) {
        const traced = result.trace.events.filter(({ train }) => train === name);
        const expected = traced.flatMap((event) => [event.arrival_s, event.departure_s]).slice(1, 5);
        for (const [index, time] of expected.entries())
          expect(Math.abs(times[showing][index + 1] - time)).toBeLessThan(0.6);
      }
  }
  knockOns.sort((a, b) => a - b);
  expect(knockOns[18]).toBeGreaterThan(knockOns[9] + 0.5);
  expect(sample.typical.knockOn).toBeCloseTo(knockOns[9], 1);
  expect(sample.bad.knockOn).toBeCloseTo(knockOns[18], 1);
});

test('a stairway steps from signal to signal, and moves with a late train', () => {
  // The exit signal stands 350 m past A, and the home signal 650 m before B.
  const points = line({ A: 0, B: 7 });
  const signals = [2.35, 4.35].map((km) => ({ line: 'L', km, direction: 'up', kind: 'block' }));
  const timetable = calls('one', 'A 6:00 pass, B 6:05:50 pass');
  const { graph } = pictures({ points, signals, timetable }, { random: false, delays: { one: 2 } });
  expect(graph.patterns[0].blocks.slice(1, 4)).toEqual([
    [0, 0.35, 2.35],
    [0, 2.35, 4.35],
    [0, 4.35, 6.35],
  ]);
  // At 20 m/s the head is at the second block's signal at 6:01:40. Before that come setting (6 s), sighting (12 s)
  // and braking distance (400 m, 20 s). After it, the tail leaves in 2,100 m (105 s), and the release takes 6 s.
  const { planned, typical } = graph.trains[0].blocking;
  expect(planned.slice(4, 6).map((time) => time - at('6:01:40'))).toEqual([-(6 + 12 + 20), 105 + 6]);
  expect(typical.slice(4, 6)).toEqual(planned.slice(4, 6).map((time) => time + 120));
});

test('the bands are the percentiles of the delays', () => {
  // 21 trains an hour apart, 0 to 20 min late: 5 % of the way through them is 1 min, and so on.
  const hours = Array.from({ length: 21 }, (_, hour) => hour);
  const timetable = hours.flatMap((hour) => calls(`t${hour}`, `A ${hour + 1}:00, B ${later('1:05:40', 3600 * hour)}`));
  const delays = Object.fromEntries(hours.map((hour) => [`t${hour}`, (8 * hour) % 21]));
  const { sample } = pictures({ points: line({ A: 0, B: 6 }), timetable }, { random: false, delays });
  // 6 km take 340 s, so nothing is made up.
  expect(sample.along[0].stations).toEqual([
    { point: 'A', position: 0, mean: 10, percentiles: [1, 5, 15, 19] },
    { point: 'B', position: 6000, mean: 10, percentiles: [1, 5, 15, 19] },
  ]);
});

test.each([
  ['replications of their own', () => scenarioOf(FOLLOWING)],
  ['chains', () => loadScenario('scenarios/praha-benesov/variant-2')],
])('what a run notes of %s is what running them again gives, and spares that', async (_, scenario) => {
  const { replicator } = await study(scenario(), { replications: 24, crossChecks: false });
  const again = sampleOf(new Replicator(replicator.model.scenario, replicator.conditions), 24);
  expect(again.bad.knockOn).toBeGreaterThan(again.typical.knockOn);
  const record = vi.spyOn(replicator, 'record');
  expect(sampleOf(replicator, 24)).toEqual(again);
  expect(record).not.toHaveBeenCalled();
  // As if another thread had run it.
  replicator.glimpses.delete(17);
  expect(sampleOf(replicator, 24)).toEqual(again);
  expect(record).toHaveBeenCalledTimes(1);
});

test("a picture's texts lose their control characters, and nothing else", () => {
  const page = new Page(wordsOf('en'), 'kind', 'title');
  page.figure('id', 'a\u0007b\nc\u0085d\uffffe \\n \\\t "n" \\u0001', [{ label: '', charts: [] }]);
  expect(page.drawingData().figures[0].title).toBe('a b c d e \\n \\  "n" \\u0001');
});
