import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { RATINGS } from '../../src/core/analysis/balance/rating.js';
import { DISPATCH_RULES } from '../../src/core/dispatch/rules.js';
import { FAMILIES } from '../../src/core/model/scenario.js';
import { METHODS } from '../../src/core/study/jobs/options.js';
import { capacity, compare, importRailml, loadScenario, run, sweep } from '../../src/index.js';
import { KEYWORDS } from '../../src/report/czech/keywords.js';
import { LABELS } from '../../src/report/czech/labels.js';
import { PHRASES, SENTENCES } from '../../src/report/czech/sentences.js';
import { wordsOf } from '../../src/report/language.js';
import { formatRun } from '../../src/report/terminal/run.js';
import { ROOT, SLOW } from '../support/cli.js';
import { smallStudy } from '../support/small-study.js';

const filesIn = (folder) => readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' });
const source = filesIn('src')
  .filter((file) => file.endsWith('.ts') && !file.includes('czech'))
  .map((file) => readFileSync(join(ROOT, 'src', file), 'utf8'))
  .join('\n');
const literals = [...source.matchAll(/\bt\(\s*(['"])(.*?)\1/g)].map((match) => match[2]);
const { t, sentence } = wordsOf('cs');

/** English words that no Czech text has. */
const ENGLISH = /(?<![\p{L}-])(the|of|is|are|and|in|with|more|against|trains?|risky|deficient)(?![\p{L}-])/iu;
const stayEnglish = (texts) => texts.map(sentence).filter((text) => ENGLISH.test(text));

test('every text and keyword has its Czech', () => {
  expect(literals.length).toBeGreaterThan(100);
  const keywords = [...RATINGS, ...METHODS, ...DISPATCH_RULES, ...FAMILIES, 'entry', 'dwell', 'running'];
  const wanted = [...literals.filter((text) => /\p{L}/u.test(text)), ...keywords];
  expect(wanted.filter((text) => !(text in LABELS || text in KEYWORDS))).toEqual([]);
});

test('no entry is unused', () => {
  expect(Object.keys(LABELS).filter((text) => !literals.includes(text))).toEqual([]);
  expect(Object.keys(KEYWORDS).filter((word) => !source.includes(`'${word}'`))).toEqual([]);
  // Sentences are put together from parts, so each of four words or more is sought by its runs of three.
  const isInSource = (text) => {
    const runs = [...text.matchAll(/(?=\b([\w-]+ [\w-]+ [\w-]+))/g)].map((match) => match[1]);
    return runs.length < 2 || runs.some((words) => source.includes(words));
  };
  expect(Object.keys(SENTENCES).filter((text) => !isInSource(text))).toEqual([]);
});

test('a translation has the values of its English', () => {
  const gaps = (text) => [...new Set(text.match(/(?<=\{[#*]?)\d(?=\})/g))].sort().join();
  const entries = [LABELS, SENTENCES, PHRASES].flatMap(Object.entries);
  expect(entries.filter(([english, czech]) => gaps(english) !== gaps(czech))).toEqual([]);
});

test.each([
  [
    'At risk: 1 of 9 balances is over its limit (1 risky).',
    'Stabilita ohrožena: mezní hodnotu překračuje 1 z 9 bilancí (1 riziková).',
  ],
  [
    'Not stable: 3 of 72 balances are over their limits (3 deficient).',
    'Nestabilní: mezní hodnotu překračují 3 ze 72 bilancí (3 chybné).',
  ],
  [
    'Not stable: 6 of 9 balances are over their limits (1 deficient, 5 risky).',
    'Nestabilní: mezní hodnotu překračuje 6 z 9 bilancí (1 chybná, 5 rizikových).',
  ],
  [
    'A train each way over hl. n. 1.5 needs 2.5 min, but has 2.',
    'Pár vlaků v úseku hl. n. 1.5 potřebuje 2,5 min, k dispozici má 2.',
  ],
  ['Something new. The track is level.', 'Something new. Trať je vodorovná.'],
])('%s', (english, czech) => {
  expect(sentence(english)).toBe(czech);
});

test('a name that looks like a gap or a number stays as it is', () => {
  expect(t('{0} loses {2} min to {1}', '{1}', '1.5', 1.5)).toBe('{1} ztrácí 1,5 min kvůli 1.5');
});

const bundled = filesIn('scenarios').filter((file) => file.endsWith('timetable.csv'));

test.each(bundled.map(dirname))('nothing of %s stays English', SLOW, async (folder) => {
  const scenario = loadScenario(join(ROOT, 'scenarios', folder));
  for (const method of METHODS) {
    const { verdict, assumptions } = await run(scenario, { method, replications: 3, workers: 1 });
    expect(stayEnglish([verdict.text, ...assumptions])).toEqual([]);
  }
});

/** Every sentence anywhere in a result. */
const sentencesOf = (value) =>
  typeof value === 'object' ? Object.values(value ?? {}).flatMap(sentencesOf) : / .*\.$/.test(value) ? [value] : [];

test('nor do the findings of compare, sweep and capacity', SLOW, async () => {
  const variants = [1, 2].map((number) => join(ROOT, `scenarios/praha-benesov/variant-${number}`));
  for (const result of [
    await compare(variants, { replications: 40, workers: 1 }),
    await sweep(smallStudy(), { vary: { delay_scale: [0, 1, 4] }, replications: 20, workers: 1 }),
    capacity(variants[0], { from: 'Be', to: 'Sn' }),
  ]) {
    expect(sentencesOf(result).length).toBeGreaterThan(1);
    expect(stayEnglish(sentencesOf(result))).toEqual([]);
  }
});

test.each(['timetable.xml', 'tracks.xml'])('nor do the notes of the import of %s', SLOW, async (file) => {
  const { scenario } = await importRailml(join(ROOT, 'test/data/railml', file));
  expect(scenario.notes.length).toBeGreaterThan(1);
  expect(stayEnglish(scenario.notes)).toEqual([]);
});

test('the terminal report is Czech', SLOW, async () => {
  const text = formatRun(await run(smallStudy(), { replications: 20 }), { colour: false, width: 100 }, 'cs');
  expect(text).toContain('20 replikací, násada 1');
  expect(text).not.toMatch(ENGLISH);
  expect(text).not.toMatch(/\d\.\d/);
});
