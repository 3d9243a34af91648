import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createScenario, InputError, loadScenario, run } from '../../src/index.js';
import { ROOT, readCsv, readFiles, SLOW, tempFolder } from '../support/cli.js';
import { EVERY_TABLE, refusalOf, smallStudy } from '../support/small-study.js';

test('a path, a loaded scenario and objects give the same result', async () => {
  const files = Object.keys(readFiles(EVERY_TABLE)).filter((name) => name.endsWith('.csv'));
  const data = {
    name: 'Žďár – Čeřov, every table',
    window: '06:00-08:00',
    period_min: 120,
    running_margin_pct: 7.5,
    punctuality_min: 3,
    ...Object.fromEntries(files.map((name) => [name.replace('.csv', ''), readCsv(EVERY_TABLE, name)])),
  };
  const options = { replications: 10 };
  const result = await run(EVERY_TABLE, options);
  expect(result.totals.knock_on_min.mean).toBeGreaterThan(0);
  for (const source of [loadScenario(EVERY_TABLE), data, createScenario(data)])
    expect(await run(source, options)).toEqual(result);
});

test('faults in objects name the table, row and column', () => {
  const { faults } = refusalOf(() =>
    createScenario({
      points: [
        { line: 'L', point: 'A', km: 0 },
        { line: 'L', point: 'B', km: Number.NaN },
      ],
      timetable: [
        { train: 1, point: 'A', departure: 21_600 },
        { train: 1, point: 'B', arrival: '06:10' },
      ],
    }),
  );
  expect(faults).toMatchObject([
    { file: 'points', row: 3, column: 'km' },
    { file: 'timetable', row: 2, column: 'departure' },
  ]);
});

test('bad options reject with an InputError', async () => {
  await expect(run(smallStudy(), { replications: 0 })).rejects.toBeInstanceOf(InputError);
});

test('a signal stops a run with its reason', async () => {
  const controller = new AbortController();
  const options = {
    replications: 1e6,
    workers: 1,
    signal: controller.signal,
    onProgress: () => controller.abort('enough'),
  };
  await expect(run(smallStudy(), options)).rejects.toBe('enough');
});

test('the example of docs/library.md runs', SLOW, () => {
  const [, example] = /```js\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/library.md'), 'utf8'));
  const cwd = tempFolder({ 'example.mjs': example });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(ROOT, join(cwd, 'node_modules/knockon'), 'junction');
  expect(spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' })).toMatchObject({
    status: 0,
    stderr: '',
  });
  expect(readCsv(cwd, 'results/local/balance.csv')).toMatchObject([{ from: 'A', to: 'B', trains: '4' }]);
});
