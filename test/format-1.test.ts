import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadScenario, run, writeResult } from '../src/index.js';
import { ROOT, readCsv, SLOW, tempFolder } from './support/cli.js';

// These files stand for those that users keep from the first release. Never edit or regenerate them.
const KEPT = join(ROOT, 'test/data/format-1');
const stored = JSON.parse(readFileSync(join(KEPT, 'result.json'), 'utf8'));
const cellOf = (value) => (typeof value === 'boolean' ? (value ? 'yes' : 'no') : String(value ?? ''));

test('a scenario of format 1 opens with nothing ignored, and runs the same trains', SLOW, async () => {
  const result = await run(loadScenario(join(KEPT, 'scenario')), { replications: 2 });
  const cells = ({ balance }) => balance.map((row) => [row.from, row.to, row.category, row.trains, row.limit_min]);
  expect(result.warnings).toEqual([]);
  expect(cells(result)).toEqual(cells(stored));
  expect(Object.keys(result)).toEqual(expect.arrayContaining(Object.keys(stored)));
});

test('a result of format 1 gives its tables whole, and its report with the scenario', SLOW, () => {
  const folder = tempFolder();
  writeResult(stored, folder, { scenario: join(KEPT, 'scenario') });
  for (const [file, rows] of Object.entries({
    'balance.csv': stored.balance,
    'sections.csv': stored.sections,
    'train-delays.csv': stored.train_delays,
    'category-delays.csv': stored.categories,
    'causes.csv': stored.causes,
    'root-causes.csv': stored.root_causes,
  })) {
    expect(rows.length).toBeGreaterThan(0);
    const cells = rows.map((row) => Object.fromEntries(Object.entries(row).map(([key, own]) => [key, cellOf(own)])));
    expect(readCsv(folder, file)).toMatchObject(cells);
  }
  expect(JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8'))).toEqual(stored);
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).toContain(stored.verdict.text);
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).toContain('those of knockon 0.1.0, but the pictures');
});

test('a result of format 1, which holds no messages, gets its verdict in Czech', SLOW, () => {
  const folder = tempFolder();
  writeResult(stored, folder, { lang: 'cs' });
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).toMatch(/[Ss]tabilní|[Oo]hrožen|[Rr]izik\S+:/);
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).not.toContain(stored.verdict.text);
});
