import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean } from 'simple-statistics';
import { expect, test } from 'vitest';
import { RUN_SUMS } from '../../../src/core/analysis/tally/tally.js';
import { fitObservations } from '../../../src/core/delays/fit/fit.js';
import { calibrate } from '../../../src/core/study/calibrate/calibrate.js';
import { modelWith, withEntries } from '../../../src/core/study/calibrate/trials.js';
import { resolveOptions } from '../../../src/core/study/jobs/options.js';
import { Replicator } from '../../../src/core/study/jobs/replicator.js';
import { loadScenario, run } from '../../../src/index.js';
import { withKeptThreads } from '../../../src/node/threads/executor.js';
import { knockon, ROOT, readCsv, SLOW, tempFolder } from '../../support/cli.js';
import { calls, later, line, scenarioOf } from '../../support/scenarios.js';
import { smallStudy } from '../../support/small-study.js';

/** Twelve trains of two categories, 6 min apart, on a section that one holds for about 5. */
const congested = (delays = []) =>
  scenarioOf({
    points: line({ A: 0, B: 5 }),
    timetable: Array.from({ length: 12 }, (_, index) =>
      calls(`t${index}`, `A ${later('6:00', 360 * index)}, B ${later('6:05', 360 * index)}`, {
        category: index % 2 ? 'Os' : 'R',
      }),
    ).flat(),
    delays,
  });

/** One train with no slack to speak of: 290 s from stand to stand. */
const alone = (delays = []) =>
  scenarioOf({ points: line({ A: 0, B: 5 }), timetable: calls('one', 'A 6:00, B 6:04:50'), delays });

function observe(scenario, days, resolution = 0) {
  const replicator = new Replicator(scenario, resolveOptions({ seed: 77 }).conditions);
  const { runs, categories } = replicator.tallier.measures;
  const delays = new Map(categories.map(({ category }) => [category.name, []]));
  for (let first = 1; first <= days; first++) {
    const { runSums } = replicator.tally({ first, count: 1 });
    runs.forEach(({ run }, index) => {
      const exit = runSums[index * RUN_SUMS.length + RUN_SUMS.indexOf('exit')];
      delays.get(run.category.name).push(resolution ? resolution * Math.floor(exit / resolution + 1e-6) : exit);
    });
  }
  const observed = [...delays].map(([category, own]) => ({ category, delays: own, resolution }));
  return { file: 'observed.csv', rows: days * runs.length, categories: observed, leftOut: [], warnings: [] };
}

const target = (punctual_pct, mean_delay_min) => ({ targets: { Os: { punctual_pct, mean_delay_min } } });

test('planted entry delays are recovered on a congested line, where a plain fit is far off', SLOW, async () => {
  const planted = [
    { category: 'R', probability: 0.3, mean_min: 4 },
    { category: 'Os', probability: 0.5, mean_min: 3 },
  ];
  const observations = observe(congested(planted), 5000);
  const result = await calibrate(congested(), observations, { replications: 2000 });
  const plain = fitObservations(observations, { distribution: 'exponential' });
  expect(result.reached).toBe(true);
  planted.forEach(({ category, probability, mean_min }, index) => {
    const { after, well_determined } = result.categories[index];
    expect(well_determined).toBe(true);
    expect(Math.abs(after.probability.mean / probability - 1)).toBeLessThan(0.1);
    expect(Math.abs(after.mean_min.mean / mean_min - 1)).toBeLessThan(0.1);
    const fitted = plain.categories.find((own) => own.category === category);
    expect((fitted.probability * fitted.mean_min) / (probability * mean_min)).toBeGreaterThan(1.3);
  });
});

test('two figures alone have two solutions, and both are told', SLOW, async () => {
  // 1 − p·exp(−5/m) punctual and a mean of p·m: the same for 0.25 with 10 min as for 0.878 with 2.846 min.
  const options = { ...target(100 - 25 * Math.exp(-0.5), 2.5), replications: 10_000 };
  const [{ after, alternative, well_determined }] = (await calibrate(alone(), undefined, options)).categories;
  const [short, long] = [after.mean_min.mean, alternative.mean_min].sort((a, b) => a - b);
  expect(Math.abs(short / 2.846 - 1)).toBeLessThan(0.1);
  expect(Math.abs(long / 10 - 1)).toBeLessThan(0.1);
  expect(well_determined).toBe(false);
});

test('where the two solutions meet, the ridge between them is told', SLOW, async () => {
  const [own] = (await calibrate(alone(), undefined, target(100 - 40 * Math.exp(-1), 2))).categories;
  expect(own).toMatchObject({ reached: true, well_determined: false, after: { mean_min: { ci_low: null } } });
});

test('records cut down to whole minutes do not bias the result', SLOW, async () => {
  const observations = observe(alone([{ probability: 0.6, mean_min: 3 }]), 20_000, 60);
  const { after } = (await calibrate(alone(), observations, { replications: 5000, rounding: 'down' })).categories[0];
  expect(Math.abs(after.mean_min.mean / 3 - 1)).toBeLessThan(0.1);
});

test.each([
  [[{ kind: 'running', probability: 0.5, mean_min: 10 }], target(99, 0.2), /no entry delay of their own/],
  [[], target(10, 6), /every train delayed.*narrower/],
  [[{ probability: 0.3, mean_min: 3, cap_min: 4 }], target(70, 6), /cap/],
  [[{ train: 'one', probability: 0.1, mean_min: 1 }], target(70, 6), /no effect/],
])('a target out of reach is explained: %#', SLOW, async (delays, options, reason) => {
  const [own] = (await calibrate(alone(delays), undefined, options)).categories;
  expect(own).toMatchObject({ reached: false, note: expect.stringMatching(reason) });
  expect(own.after.probability.ci_low).toBeNull();
});

test('a few observations determine the parameters poorly', SLOW, async () => {
  const result = await calibrate(alone(), observe(alone(), 30));
  expect(result.categories[0]).toMatchObject({ reached: true, well_determined: false });
  expect(result.warnings.join()).toContain('Only 30 trains');
});

test('the written delays.csv keeps families and other rows, and gives the figures shown', SLOW, async () => {
  const folder = smallStudy({
    'delays.csv':
      'kind,start,end,probability,distribution,mean_min,shape,cap_min,values_min\nentry,,,0.3,gamma,4,0.8,40,\ndwell,22:00,07:00,0.2,empirical,,,,0.5 1 3\n',
  });
  const out = tempFolder();
  const { stdout } = knockon(['calibrate', folder, '--target', 'Os=80/3', '--out', out, '--json']);
  const [{ after, reached }] = JSON.parse(stdout).categories;
  expect(reached).toBe(true);
  expect(readCsv(out, 'delays.csv')).toMatchObject([
    { category: 'Os', distribution: 'gamma', shape: '0.8', cap_min: '40' },
    { category: '', mean_min: '4' },
    { kind: 'dwell', values_min: '0.5 1 3' },
  ]);
  expect(knockon(['calibrate', folder, '--target', 'Os=80/3', '--out', folder]).stderr).toContain("scenario's own");
  copyFileSync(join(out, 'delays.csv'), join(folder, 'delays.csv'));
  const { categories, train_delays } = await run(folder);
  expect(categories[0].punctual_pct).toBeCloseTo(after.punctual_pct.mean, 1);
  expect(mean(train_delays.map((row) => row.exit_delay_min))).toBeCloseTo(after.mean_delay_min.mean, 2);
});

test('observations are read by flags, and what is left out is told', SLOW, () => {
  const cwd = tempFolder({
    'seen.csv': `type;late_s\n${'Os;-20\nOs;0\nOs;47\nOs;130\nOs;611\n'.repeat(30)}Bus;5\nOs;\n`,
  });
  const { stdout } = knockon(
    ['calibrate', smallStudy(), 'seen.csv', '--delay-column', 'late_s', '--category-column', 'type'],
    { cwd },
  );
  expect(stdout).toMatch(/150 observed +80\.0 \(.*\) +2\.63 /);
  expect(stdout).toMatch(/Left out: 1 observed trains? of "Bus".*Left out: 1 of the rows/s);
});

test('threads that are kept from trial to trial give the same result', SLOW, async () => {
  const options = { ...target(80, 3), replications: 600 };
  const threaded = await withKeptThreads((executor) =>
    calibrate(alone(), undefined, { ...options, workers: 2 }, { executor }),
  );
  expect(threaded).toEqual(await calibrate(alone(), undefined, options));
});

test('bad targets are refused together', async () => {
  const targets = { Oss: { punctual_pct: 90, mean_delay_min: -1 }, Os: { punctual_pct: 0.9, mean_delay_min: 2 } };
  await expect(calibrate(alone(), undefined, { targets })).rejects.toMatchObject({ faults: { length: 3 } });
  await expect(calibrate(alone(), undefined)).rejects.toThrow('nothing to match');
});

test('the docs have every flag', SLOW, () => {
  const page = ['calibrate', 'commands', 'records']
    .map((name) => readFileSync(join(ROOT, `docs/${name}.md`), 'utf8'))
    .join();
  for (const flag of knockon(['help', 'calibrate']).stdout.match(/(?<=^ {2})--[a-z-]+/gm)) expect(page).toContain(flag);
});

test('a trial on the paths of the first scenario draws and runs as one that is compiled anew', () => {
  const scenario = loadScenario('scenarios/praha-benesov/variant-1');
  const { conditions } = resolveOptions({});
  const first = new Replicator(scenario, conditions);
  const groups = [{ categories: scenario.categories.filter(({ name }) => name === 'Os') }];
  const tried = withEntries(scenario, groups, [[0.9, 400]]);
  const model = modelWith(first.model, tried);
  expect(model.runs).toBe(first.model.runs);
  const delays = new Replicator(tried, conditions, model).delaysOf(3);
  expect(delays).toEqual(new Replicator(tried, conditions).delaysOf(3));
  expect(delays).not.toEqual(first.delaysOf(3));
  // Four such means are hours more of warm-up.
  expect(modelWith(first.model, withEntries(scenario, groups, [[0.9, 7200]]))).toBeUndefined();
});
