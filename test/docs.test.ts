import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { knockon, ROOT, SLOW } from './support/cli.js';

const manual = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const prose = (page) => readFileSync(join(ROOT, page), 'utf8').replace(/^```.*?^```/gms, '');
const found = (page, pattern) => [...prose(page).matchAll(pattern)].map(([, text]) => text);

/** As GitHub makes them. */
const anchorsOf = (page) =>
  found(page, /^#+ (.*)/gm).map((heading) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );

function isDead(page, link) {
  if (/^https?:/.test(link)) return false;
  const [path, anchor] = link.split('#');
  const target = path ? join(dirname(page), path) : page;
  return !existsSync(join(ROOT, target)) || (anchor !== undefined && !anchorsOf(target).includes(anchor));
}

const linksOf = (page) => found(page, /\]\(([^)]+)\)/g);

test('a missing page or heading is noticed', () => {
  const links = ['docs/none.md', 'docs/format.md#none', '#none', 'docs/format.md#pointscsv', '#limits'];
  expect(links.map((link) => isDead('README.md', link))).toEqual([true, true, true, false, false]);
});

test.each(['README.md', ...manual])('%s has no dead link', (page) => {
  expect(linksOf(page).filter((link) => isDead(page, link))).toEqual([]);
});

test('the README lists every page', () => {
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(manual));
});

test('docs/commands.md lists every command', SLOW, () => {
  const commands = knockon(['--help']).stdout.match(/(?<=^ {2})(?!help)[a-z]+/gm);
  expect(new Set(found('docs/commands.md', /^\| `([a-z]+)/gm))).toEqual(new Set(commands));
});

test('the files that docs/architecture.md names exist', () => {
  const files = found('docs/architecture.md', /`([\w.-]+\/[\w./-]+)`/g).filter((name) => name !== 'knockon/browser');
  expect(files.length).toBeGreaterThan(30);
  expect(files.filter((file) => !['', 'src'].some((base) => existsSync(join(ROOT, base, file))))).toEqual([]);
});
