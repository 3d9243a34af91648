import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadScenario } from '../../src/node/files/load.js';
import { knockon, ROOT, SLOW, tempFolder } from '../support/cli.js';
import { smallStudy } from '../support/small-study.js';

const UK = join(ROOT, '../shared/external/delays-uk/timetable.csv');
const MINUTES = [0, 0, 0, -1, 1, 1, 1, 2, 2, 3, 3, 4, 6, 9, 15];
const PLAIN = `delay_min\n${MINUTES.join('\n')}\n`;

test.each([
  ['no categories', PLAIN, []],
  ['the empirical distribution', PLAIN, ['--distribution', 'empirical']],
  ['a category that is never late', `category,delay_min\nOs,${MINUTES.join('\nOs,')}\nR,0\n`, ['--distribution=gamma']],
])('the delays.csv for %s loads as it is', SLOW, (_, text, flags) => {
  const cwd = tempFolder({ 'seen.csv': text });
  const { categories } = JSON.parse(knockon(['fit', 'seen.csv', '--json', ...flags], { cwd }).stdout);
  expect(categories[0].observed).toMatchObject({ count: 15, late: 11, late_mean_min: expect.closeTo(47 / 11, 3) });
  const scenario = loadScenario(smallStudy({ 'delays.csv': readFileSync(join(cwd, 'results/seen/delays.csv')) }));
  expect(scenario.delayRules).toMatchObject(
    categories.map(({ category, probability, distribution, mean_min }) => ({
      category: category ?? undefined,
      probability,
      distribution: { family: distribution, mean: expect.closeTo(mean_min * 60) },
    })),
  );
});

test('observations called delays.csv are not replaced', SLOW, () => {
  const cwd = tempFolder({ 'delays.csv': PLAIN });
  expect(knockon(['fit', 'delays.csv', '--out', '.'], { cwd }).status).toBe(2);
  expect(readFileSync(join(cwd, 'delays.csv'), 'utf8')).toBe(PLAIN);
});

test.for([
  ['--delay-column', 'delay', '--unit', 's'],
  ['--planned', 'wtt', '--actual', 't'],
])('real British records are read with %s', SLOW, (flags, { skip }) => {
  skip(!existsSync(UK), 'the external files are absent');
  const { stdout } = knockon(['fit', UK, '--where', 'event=Terminate', ...flags]);
  expect(stdout).toMatch(/264 observed: .* 46 late, by 3\.70 min/);
  expect(stdout).toContain('10 rows: no delay or time recorded');
});

test('the docs have every flag of fit', SLOW, () => {
  const sections = readFileSync(join(ROOT, 'docs/commands.md'), 'utf8').split(/^## /m);
  const text =
    sections.filter((section) => section.startsWith('Common flags') || section.startsWith('fit\n')).join() +
    readFileSync(join(ROOT, 'docs/records.md'), 'utf8');
  const flags = knockon(['help', 'fit']).stdout.match(/(?<=^ {2})--[\w-]+/gm);
  expect(flags.filter((flag) => !text.includes(`\`${flag}`))).toEqual([]);
});
