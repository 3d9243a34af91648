import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as browser from '../../src/browser.js';
import * as node from '../../src/index.js';
import released from '../data/released.json' with { type: 'json' };
import { ROOT, tempFolder } from '../support/cli.js';
import { SMALL_STUDY } from '../support/small-study.js';

const FILES = {
  ...released.inputs,
  ...Object.fromEntries(Object.entries(SMALL_STUDY).map(([name, text]) => [`line/${name}`, text])),
  'line.xml': readFileSync(join(ROOT, 'test/data/railml/tracks.xml')),
};

test('the browser lacks only what needs a disk or a queue', () => {
  const onlyInNode = ['init', 'worker', 'writeResult', 'writeScenario'];
  expect([...Object.keys(browser), ...onlyInNode].sort()).toEqual(Object.keys(node).sort());
});

test('files in memory give what they give on a disk', async () => {
  const folder = tempFolder(FILES);
  const [inMemory, onDisk] = [browser.loadScenario(FILES, 'line'), join(folder, 'line')];
  const options = { replications: 30, vary: { delay_scale: [1, 2] } };
  expect(await browser.run(inMemory, options)).toEqual(await node.run(onDisk, options));
  expect(await browser.sweep(inMemory, options)).toEqual(await node.sweep(onDisk, options));
  expect(await browser.compare([inMemory, inMemory], options)).toEqual(await node.compare([onDisk, onDisk], options));
  expect(browser.fit(FILES, 'seen.csv').categories).toEqual(node.fit(join(folder, 'seen.csv')).categories);
  expect((await browser.calibrate(inMemory, { ...options, files: FILES, observed: 'seen.csv' })).delays).toEqual(
    (await node.calibrate(onDisk, { ...options, observed: join(folder, 'seen.csv') })).delays,
  );
  expect(browser.importGtfs(FILES, 'feed')).toEqual(node.importGtfs(join(folder, 'feed')));
  expect(await browser.importRailml(FILES, 'line.xml')).toEqual(await node.importRailml(join(folder, 'line.xml')));
}, 30_000);

describe.each([
  ['knockon', node],
  ['knockon/browser', browser],
])('%s', (_, library) => {
  const takers = [
    'routes',
    'run',
    'sweep',
    'calibrate',
    'check',
    'runtime',
    'headways',
    'intervals',
    'capacity',
    'indicators',
    'insert',
    'createScenario',
  ];

  test.each([
    [{ name: 'x', hash: 'y' }],
    [{ hash: 'y', points: [] }],
    [null],
    [undefined],
    [7],
    [true],
    [[]],
    [() => 1],
  ])('refuses %j as a scenario', async (value) => {
    for (const name of takers)
      await expect(async () => library[name](value, {}), name).rejects.toThrow(node.InputError);
    await expect(library.compare([value, value])).rejects.toThrow(node.InputError);
    await expect(library.compare(value)).rejects.toThrow(node.InputError);
    for (const name of ['loadScenario', 'fit', 'importGtfs', 'importRailml'])
      await expect(async () => library[name](value, value), name).rejects.toThrow(node.InputError);
  });

  test('takes the copy of a scenario that another thread would get', () => {
    const scenario = browser.loadScenario(FILES, 'line');
    expect(library.check(structuredClone(scenario))).toEqual(library.check(scenario));
  });
});
