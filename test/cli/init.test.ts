import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { settingsJsonSchema } from '../../src/formats/scenario/settings-schema.js';
import { check, init, loadScenario, run } from '../../src/index.js';
import { exampleNames, pathOrExample } from '../../src/node/examples.js';
import { knockon, ROOT, readFiles, SLOW, tempFolder } from '../support/cli.js';

test('a new scenario has comments in every table, passes check and runs', SLOW, async () => {
  const cwd = tempFolder();
  const { folder, files } = JSON.parse(knockon(['init', 'my line', '--json'], { cwd }).stdout);
  const written = readFiles(join(cwd, folder));
  expect(Object.keys(written).sort()).toEqual(files);
  for (const name of files.filter((file) => !file.endsWith('.json'))) expect(written[name]).toMatch(/^# /);
  expect(check(join(cwd, folder))).toMatchObject({ passed: true, findings: [] });
  const result = await run(join(cwd, folder), { replications: 20, workers: 1 });
  expect(result.warnings).toEqual([]);
  expect(result.balance.some((row) => row.knock_on_min > 0)).toBe(true);
});

test.each(['points.csv', 'Timetable.CSV', 'signals.csv', 'scenario.yml'])('init leaves %s alone', (name) => {
  const folder = tempFolder({ [name]: 'mine' });
  expect(() => init(folder)).toThrow(`already holds ${name}`);
  expect(readFiles(folder)).toEqual({ [name]: 'mine' });
});

test('every example loads by name, and a wrong name lists them', SLOW, () => {
  expect(exampleNames()).toEqual(expect.arrayContaining(['plzen-domazlice', 'praha-benesov/variant-1']));
  for (const name of exampleNames())
    expect(loadScenario(name).hash).toBe(loadScenario(join(ROOT, 'scenarios', name)).hash);
  expect(() => pathOrExample('plzen-domazlic')).toThrow(/Did you mean "plzen-domazlice".*praha-benesov\/variant-3/);
});

test('a real path wins over an example', SLOW, () => {
  const cwd = tempFolder();
  cpSync(join(ROOT, 'template'), join(cwd, 'plzen-domazlice'), { recursive: true });
  expect(knockon(['runtime', 'plzen-domazlice', '--json'], { cwd }).stdout).toContain('Os-out');
});

test('scenario.schema.json is current (npm run schema), and explains every setting', () => {
  const schema = JSON.parse(readFileSync(join(ROOT, 'scenario.schema.json'), 'utf8'));
  expect(schema).toEqual(settingsJsonSchema());
  for (const setting of Object.values(schema.properties)) expect(setting).toHaveProperty('description');
});

test("a variant's name without its line leads to the example", () => {
  expect(() => pathOrExample('variant-1')).toThrow('Did you mean "praha-benesov/variant-1"?');
});
