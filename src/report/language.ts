import { type Code, type Message, message, type Params, type Value } from '../core/messages/message.js';
import { LANGUAGES, type Language, reword, rewordAll, type Worded, word } from '../core/messages/wording.js';
import { optionError } from '../core/model/faults.js';

type KeywordIn<Of> = Of extends `keyword.${infer Keyword}` ? Keyword : never;
export type Keyword = KeywordIn<Code>;

/** The words and numbers of a report, in one language. */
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
  /** With a true minus, which a zero never has. Without `decimals`, with as many as the value has. */
  number(value: number, decimals?: number): string;
}

const DECIMAL_MARKS: Record<Language, string> = { en: '.', cs: ',' };

export function wordsOf(language: Language = 'en'): Words {
  if (!LANGUAGES.includes(language))
    throw optionError(
      'option lang',
      message('option.impossible', { value: String(language) }),
      message('option.give-either', { one: LANGUAGES[0], other: LANGUAGES[1] }),
    );
  return {
    language,
    say: (code, ...params) => word(message(code, ...params), language),
    word: (value) => word(value, language),
    keyword: (keyword) => word(message(`keyword.${keyword}`), language),
    reword: (text, beside) => reword(text, beside, language),
    rewordAll: (noun, result) => rewordAll(noun, result, language),
    number: (value, decimals) =>
      (decimals === undefined ? String(value) : value.toFixed(decimals))
        .replace(/^-(?=[0.]*$)/, '')
        .replace(/^-/, '−')
        .replace('.', DECIMAL_MARKS[language]),
  };
}
