import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { findings } from '../../../src/formats/scenario/imported.js';
import { mendImport } from '../../../src/formats/scenario/mend/mend.js';
import { importGtfs, run } from '../../../src/index.js';

const imported = (name, options = {}) => importGtfs(fileURLToPath(new URL(`gtfs/${name}`, import.meta.url)), options);
const delaysOf = async (scenario, delays = {}) =>
  (await run(scenario, { random: false, crossChecks: false, workers: 1, delays })).train_delays;
const knockOn = async (scenario) => (await delaysOf(scenario)).reduce((sum, row) => sum + row.knock_on_min, 0);

test('a dense line gets the blocks that it needs, and they are listed', async () => {
  const { scenario, assumptions, summary } = imported('dense-line');
  expect(await knockOn(scenario)).toBe(0);
  expect(scenario.points[0].blocks).toBeLessThanOrEqual(6);
  expect(scenario.tracks).toHaveLength(4);
  expect(assumptions.at(-1)).toMatch(/^Blocks added.*A – E from 2 to/);
  expect(summary.at(-1)).toMatch(/knock-on is 0.00 min a train.* 0 of 60/);
});

test('given infrastructure is left alone, and a poor or impossible run is told', async () => {
  const { scenario } = imported('dense-line');
  scenario.points[0].blocks = 2;
  const result = mendImport({ scenario, ...findings([], [], []) }, false);
  expect(result.scenario).toEqual(scenario);
  expect(Number(/([\d.]+) min in all/.exec(result.summary[0])[1])).toBeCloseTo(await knockOn(scenario), 0);
  expect(result.summary.slice(1)).toEqual([expect.stringContaining('A – E'), expect.stringContaining('runs poorly')]);
  const broken = mendImport({ ...result, scenario: { ...scenario, points: scenario.points.slice(1) } });
  expect(broken.summary.at(-1)).toMatch(/^Warning: the scenario does not run/);
});
