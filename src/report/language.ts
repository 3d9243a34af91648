import { type Code, type Message, message, type Params, type Value } from '../core/messages/message.js';
import { LANGUAGES, type Language, reword, rewordAll, type Worded, word } from '../core/messages/wording.js';
import { optionError } from '../core/model/faults.js';
import { KEYWORDS } from './czech/keywords.js';
import { LABELS } from './czech/labels.js';
import { PHRASES, SENTENCES } from './czech/sentences.js';

// TRANSITION: import these from the core.
export { LANGUAGES, type Language };

type KeywordIn<Of> = Of extends `keyword.${infer Keyword}` ? Keyword : never;
export type Keyword = KeywordIn<Code>;

type Dictionary = Record<string, string>;

const DICTIONARIES: Record<Language, Record<'labels' | 'sentences' | 'phrases', Dictionary>> = {
  en: { labels: {}, sentences: {}, phrases: {} },
  cs: { labels: { ...KEYWORDS, ...LABELS }, sentences: SENTENCES, phrases: { ...KEYWORDS, ...PHRASES } },
};

/**
 * The words and numbers of a report. The English text is the key to its translation; `{0}` marks a value in it.
 * In a translation, `{0:vlak|vlaky|vlaků}` is the form that goes with that value: for 1, for 2 to 4, and for the rest.
 */
export interface Words {
  language: Language;
  say<Of extends Code>(code: Of, ...params: Params<Of>): string;
  word(value: Value): string;
  /** A rating, method, dispatch rule, distribution or the like, as results spell it. */
  keyword(keyword: Keyword): string;
  /** A result's English text, by the message that stands beside it. */
  reword(text: string, message: Message | undefined): string;
  /** A result's `warnings`, `assumptions` or the like. */
  rewordAll<Noun extends string>(noun: Noun, result: Worded<Noun>): string[];
  // TRANSITION: `t` and `sentence` go.
  t(english: string, ...values: (string | number)[]): string;
  /** Translates sentences that were put together in English, such as a verdict. An unknown one stays as it is. */
  sentence(english: string): string;
  number(value: number, decimals: number): string;
}

/** Abbreviations in names may break a sentence into so many pieces. */
const MOST_PIECES = 12;

/** Czech says `ze sedmi` but `z osmi`, by the sound that the number starts with. */
const AFTER_ZE = /^([23467]|1[3467]|[3467]\d|[1-467]\d\d)$/;

const formFor = (count: number): number => (count === 1 ? 0 : [2, 3, 4].includes(count) ? 1 : 2);

const fill = (template: string, values: string[]): string =>
  template
    .replace(/(?<=(?:^|[ (])z)(?= \{(\d)\})/gi, (_, index) => (AFTER_ZE.test(values[index]) ? 'e' : ''))
    .replace(/\{(\d)(?::([^}]*))?\}/g, (_, index, forms) =>
      forms === undefined ? values[index] : forms.split('|')[formFor(Number(values[index]))],
    );

/** In the English of a sentence, `{0}` is a name, `{#0}` a number, and `{*0}` a phrase to be translated in turn. */
const GAPS: Record<string, string> = {
  '': '(?<name$>.+?)',
  '#': '(?<number$>-?\\d+(?:\\.\\d+)?)',
  '*': '(?<phrase$>.+?)',
};

function patternsOf(dictionary: Dictionary): { pattern: RegExp; own: string }[] {
  // The longest first, so that a sentence is not taken for a shorter one with a long value.
  return Object.entries(dictionary)
    .sort(([a], [b]) => b.length - a.length)
    .map(([english, own]) => {
      const source = english
        .replace(/(?<!\{)[.*+?^$()|[\]\\]/g, '\\$&')
        .replace(/\{([#*]?)(\d)\}/g, (_, kind, index) => GAPS[kind].replace('$', index));
      return { pattern: new RegExp(`^${source}$`, 's'), own };
    });
}

export function wordsOf(language: Language = 'en'): Words {
  if (!LANGUAGES.includes(language))
    throw optionError(
      'option lang',
      message('option.impossible', { value: String(language) }),
      message('option.give-either', { one: LANGUAGES[0], other: LANGUAGES[1] }),
    );
  const dictionary = DICTIONARIES[language];
  const labels = new Map(Object.entries(dictionary.labels));
  const [sentences, phrases] = [dictionary.sentences, dictionary.phrases].map(patternsOf);
  const local = (digits: string): string => (language === 'en' ? digits : digits.replace('.', ',')).replace(/^-/, '−');

  const matched = (english: string, patterns: typeof sentences): string | undefined => {
    for (const { pattern, own } of patterns) {
      const match = pattern.exec(english);
      if (!match) continue;
      const values: string[] = [];
      for (const [gap, value] of Object.entries(match.groups ?? {})) {
        const index = Number(gap.slice(-1));
        if (gap.startsWith('phrase'))
          values[index] = value
            .split('; ')
            .map((part) => matched(part, phrases) ?? part)
            .join('; ');
        else values[index] = gap.startsWith('number') ? local(value) : value;
      }
      return fill(own, values);
    }
    return undefined;
  };
  /** Takes the fewest pieces that make a known sentence off the front. */
  const takeSentence = (pieces: string[]): string => {
    for (let count = 1; count <= Math.min(pieces.length, MOST_PIECES); count++) {
      const own = matched(pieces.slice(0, count).join(' '), sentences);
      if (own === undefined) continue;
      pieces.splice(0, count);
      return own;
    }
    return pieces.shift() as string;
  };

  return {
    language,
    say: (code, ...params) => word(message(code, ...params), language),
    word: (value) => word(value, language),
    keyword: (keyword) => word(message(`keyword.${keyword}`), language),
    reword: (text, beside) => reword(text, beside, language),
    rewordAll: (noun, result) => rewordAll(noun, result, language),
    t: (english, ...values) =>
      fill(
        labels.get(english) ?? english,
        values.map((value) => (typeof value === 'number' ? local(String(value)) : value)),
      ),
    sentence(english) {
      const [pieces, own] = [english.split(/(?<=\.) /), [] as string[]];
      while (pieces.length > 0) own.push(takeSentence(pieces));
      return own.join(' ');
    },
    number: (value, decimals) => local(value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '')),
  };
}
