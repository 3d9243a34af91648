import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_CATEGORIES } from '../../src/core/model/defaults.js';
import { settingsSchema } from '../../src/formats/scenario/settings.js';
import { TABLES } from '../../src/formats/scenario/tables.js';
import { columnsOf } from '../../src/formats/tables/table.js';
import { check, run } from '../../src/index.js';
import { RESULT_TABLES } from '../../src/report/files/tables.js';
import { ROOT, tempFolder } from '../support/cli.js';
import { EVERY_TABLE } from '../support/small-study.js';

const page = readFileSync(join(ROOT, 'docs/format.md'), 'utf8').replace(/ +/g, ' ');

/** The names in the first cells of the table under a file's heading; with `second`, only rows with that second cell. */
function documented(file, second = '') {
  const section = page.split(/^#+ /m).find((part) => part.startsWith(`\`${file}\``)) ?? '';
  const rows = section
    .split('\n')
    .filter((line) => line.startsWith('| `'))
    .map((line) => line.split(/ ?\| ?/));
  return rows.filter((cells) => !second || cells[2] === second).flatMap((cells) => cells[1].match(/\w+/g));
}

test.each(Object.entries(TABLES))('docs/format.md has the columns of %s.csv', (name, spec) => {
  expect(documented(`${name}.csv`).sort()).toEqual(columnsOf(spec).sort());
  expect(documented(`${name}.csv`, name === 'disruptions' ? 'all' : 'required').sort()).toEqual(
    Object.keys(spec.required).sort(),
  );
});

test.each(Object.entries(RESULT_TABLES))('docs/format.md has the columns of %s, in order', (file, columns) => {
  expect(documented(file)).toEqual(columns);
});

test('docs/format.md has every setting', () => {
  expect(documented('scenario.yaml').sort()).toEqual(Object.keys(settingsSchema.shape).sort());
});

test('docs/format.md has every key of result.json', async () => {
  const result = await run(EVERY_TABLE, { replications: 1, trace: 1 });
  expect(documented('result.json')).toEqual(expect.arrayContaining(Object.keys(result)));
});

test('docs/format.md has the default categories', () => {
  for (const { name, priority, delayProbability, delayMean, limit, passenger } of DEFAULT_CATEGORIES) {
    expect(page).toContain(
      `| ${[name, priority, delayProbability, delayMean / 60, limit / 60, passenger ? 'yes' : 'no'].join(' | ')} |`,
    );
  }
});

test('the first example of docs/format.md passes the check', () => {
  const files = [...page.matchAll(/`(\S+\.csv)`\n\n```csv\n([^`]*)```/g)]
    .slice(0, 2)
    .map(([, name, text]) => [name, text]);
  expect(check(tempFolder(Object.fromEntries(files)))).toMatchObject({ passed: true, findings: [], warnings: [] });
});
