import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { CATALOGUE, TOPICS } from '../../../src/core/messages/catalogue/index.js';

/** The words that Czech writes as English does. */
const SAME_IN_CZECH = ['km', 'min', 'max', 'kn', 'kw', 'knockon', 'railml', 'interval', 'limit'];
/** Files, columns, flags, commands and abbreviations, which no language translates. */
const AS_TYPED = /[\w-]*\.[a-z]{2,4}\b|\w+_\w+|--[\w-]+|`[^`]*`|\b[A-Z]{2,}\b/g;

const withBranches = (parts) =>
  parts.flatMap((part) => [part, ...Object.values(part.options ?? {}).flatMap(({ value }) => withBranches(value))]);
const partsOf = (text, language) =>
  withBranches(new IntlMessageFormat(text, language, undefined, { ignoreTag: true }).getAst());

const LITERAL = 0;
const parametersOf = (parts) => parts.filter(({ type, value }) => type !== LITERAL && value).map(({ value }) => value);
const wordsOf = (parts) =>
  parts.flatMap(({ type, value }) => (type === LITERAL && value.replace(AS_TYPED, ' ').match(/\p{L}{2,}/gu)) || []);

function flawsOf({ en, cs }) {
  if (!cs?.trim()) return ['has no Czech'];
  let english = [];
  let czech = [];
  try {
    [english, czech] = [partsOf(en, 'en'), partsOf(cs, 'cs')];
  } catch {
    return ['is not ICU'];
  }
  const [inEnglish, inCzech] = [english, czech].map((parts) => [...new Set(parametersOf(parts))]);
  const isUntranslated = cs === en && wordsOf(english).some((word) => !SAME_IN_CZECH.includes(word.toLowerCase()));
  return [
    ...(isUntranslated ? ['has no Czech'] : []),
    ...inCzech.filter((name) => !inEnglish.includes(name)).map((name) => `has {${name}} only in Czech`),
    ...inEnglish.filter((name) => !inCzech.includes(name)).map((name) => `has {${name}} only in English`),
    // The parser itself insists on `other`.
    ...czech
      .filter(({ pluralType, options }) => pluralType === 'cardinal' && !options.few)
      .map(({ value }) => `lacks the Czech of 2 to 4 for {${value}}`),
  ];
}

function doubledCodes(topics) {
  const seen = new Set();
  return topics.flatMap(Object.keys).filter((code) => seen.has(code) || !seen.add(code));
}

/** A code is used where it is quoted, or where a template makes it of words that the source has. */
function unusedCodes(codes, source) {
  const quoted = new Set(source.match(/(?<=')[\w.-]+(?=')/g));
  const words = new Set(source.match(/[\w-]+/g));
  const templates = (source.match(/(?<=`)(?:[a-z\d.-]|\$\{[^}`]*\})+(?=`)/g) ?? [])
    .map((template) => template.replaceAll('.', '\\.').split(/\$\{[^}]*\}/))
    .filter((fixed) => /[a-z].*\.|\.[a-z]/.test(fixed.join('')))
    .map((fixed) => new RegExp(`^${fixed.join('(.+)')}$`));
  const isMadeBy = (template, code) =>
    template
      .exec(code)
      ?.slice(1)
      .every((gap) => words.has(gap) || quoted.has(gap));
  return codes.filter((code) => !quoted.has(code) && !templates.some((template) => isMadeBy(template, code)));
}

describe('the catalogue', () => {
  test('has every message in sound English and Czech', () => {
    const flaws = Object.entries(CATALOGUE).flatMap(([code, texts]) => flawsOf(texts).map((flaw) => `${code} ${flaw}`));
    expect(flaws).toEqual([]);
  });

  test('has each code in one topic', () => {
    expect(doubledCodes(TOPICS)).toEqual([]);
  });

  test('has no code that nothing uses', () => {
    const folder = fileURLToPath(new URL('../../../src/', import.meta.url));
    const source = readdirSync(folder, { recursive: true })
      .filter((path) => path.endsWith('.ts') && !/messages.catalogue/.test(path))
      .map((path) => readFileSync(folder + path, 'utf8'))
      .join('\n');
    expect(unusedCodes(Object.keys(CATALOGUE), source)).toEqual([]);
  });
});

describe('the checks of the catalogue', () => {
  const rows = '{count, plural, one{# row} other{# rows}}';

  test.each([
    ['Remove it', ' ', ['has no Czech']],
    ['Remove {name}', 'Remove {name}', ['has no Czech']],
    [rows, rows, ['has no Czech', 'lacks the Czech of 2 to 4 for {count}']],
    ['{time} min in tracks.csv', '{time} min in tracks.csv', ['has no Czech']],
    ['{time} min, tracks.csv', '{time} min, tracks.csv', []],
    ['row {row', 'řádek {row}', ['is not ICU']],
    [rows, '{count, plural, one{# řádek} few{# řádky}}', ['is not ICU']],
    [rows, '{count, plural, one{# řádek} other{# řádků}}', ['lacks the Czech of 2 to 4 for {count}']],
    [rows, '{count, plural, one{# řádek} few{# řádky v {file}} other{# řádků}}', ['has {file} only in Czech']],
    ['row {row} of {file}', 'řádek {row}', ['has {file} only in English']],
    ["row '{row}'", 'řádek „{row}“', ['has {row} only in Czech']],
  ])('judge %j with %j', (en, cs, flaws) => {
    expect(flawsOf({ en, cs })).toEqual(flaws);
  });

  test('find a code in two topics', () => {
    expect(doubledCodes([{ one: 1, two: 2 }, { three: 3 }, { two: 2 }])).toEqual(['two']);
  });

  test('find unused codes, also beside a template', () => {
    const source = `message('row.empty'); type Kind = 'halt'; message(\`kind.\${kind}\`);`;
    const codes = ['row.empty', 'row.empty.cure', 'kind.halt', 'kind.depot'];
    expect(unusedCodes(codes, source)).toEqual(['row.empty.cure', 'kind.depot']);
  });
});
