import { type Formatters, formatToParts, IntlMessageFormat } from 'intl-messageformat';
import { CATALOGUE } from './catalogue/index.js';
import type { Code, Message, Value } from './message.js';

export const LANGUAGES = ['en', 'cs'] as const;
export type Language = (typeof LANGUAGES)[number];

const ENTRIES: Record<Code, Record<Language, string>> = CATALOGUE;

/** Czech says `ze sedmi` but `z osmi`, by the sound that the number starts with. */
const AFTER_ZE = /^([23467]|1[3467]|[3467]\d|[1-467]\d\d)$/;

/** What ICU leaves to us: a bare number, and the text before it. */
const WITH_NUMBER: Record<Language, (before: string, digits: string) => string> = {
  en: (before, digits) => before + digits,
  cs: (before, digits) =>
    (AFTER_ZE.test(digits) ? before.replace(/(?<=(?:^|[ (])z) $/i, 'e ') : before) +
    digits.replace('.', ',').replace(/^-/, '−'),
};

/** Makes each thing once for its arguments: those of Intl take far longer to make than to use. */
function remembering<Args extends unknown[], Made>(make: (...args: Args) => Made): (...args: Args) => Made {
  const known = new Map<string, Made>();
  return (...args) => {
    const key = JSON.stringify(args);
    if (!known.has(key)) known.set(key, make(...args));
    return known.get(key) as Made;
  };
}

/** Spreadsheets and scripts read our figures, so thousands are not grouped. */
const numberFormatOf = remembering(
  (locale?: string | string[], options?: object) => new Intl.NumberFormat(locale, { ...options, useGrouping: false }),
);

const FORMATTERS: Formatters = {
  // A plain count needs no Intl, whose first use takes as long as reading a scenario.
  getNumberFormat: (locale, options) =>
    ({
      format: (value: number) =>
        !options && Number.isSafeInteger(value) && value > 0
          ? String(value)
          : numberFormatOf(locale, options).format(value),
    }) as Intl.NumberFormat,
  getDateTimeFormat: remembering((locale, options) => new Intl.DateTimeFormat(locale, options)),
  getPluralRules: remembering((locale, options) => new Intl.PluralRules(locale, options)),
};

// The class would look up its locale in Intl for every message.
const parse = IntlMessageFormat.__parse as NonNullable<typeof IntlMessageFormat.__parse>;
const elementsOf = remembering((code: Code, language: Language) => parse(ENTRIES[code][language], { ignoreTag: true }));

export function word(value: Value, language: Language): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return WITH_NUMBER[language]('', String(value));
  if (!('code' in value)) return value.map((item) => word(item, language)).join(', ');
  // A boxed number still selects a plural, and comes back as a part of its own, to get its decimal comma.
  const values = Object.entries(value.params ?? {}).map(([name, param]) => [
    name,
    typeof param === 'number' ? Object(param) : word(param, language),
  ]);
  const elements = elementsOf(value.code as Code, language);
  return formatToParts<object>(
    elements,
    language,
    FORMATTERS,
    IntlMessageFormat.formats,
    Object.fromEntries(values),
    undefined,
    value.code,
  ).reduce(
    (text, part) =>
      typeof part.value === 'string' ? text + part.value : WITH_NUMBER[language](text, String(part.value)),
    '',
  );
}

export const english = (value: Value): string => word(value, 'en');

/** Results hold their texts in English, with the messages beside them: `warnings` and `warning_messages`. */
export type Worded<Noun extends string> = Record<`${Noun}s`, string[]> & Partial<Record<`${Noun}_messages`, Message[]>>;

export function worded<Noun extends string>(noun: Noun, messages: Message[]): Worded<Noun> {
  return { [`${noun}s`]: messages.map(english), [`${noun}_messages`]: messages } as Worded<Noun>;
}

/** A result's text in a language. It stays as it is if its message is absent or unknown, or no longer says the same. */
export function reword(text: string, message: Message | undefined, language: Language): string {
  try {
    return language !== 'en' && message && english(message) === text ? word(message, language) : text;
  } catch {
    // A result of another release may hold a code or parameters that this one cannot word.
    return text;
  }
}

export function rewordAll<Noun extends string>(noun: Noun, result: Worded<Noun>, language: Language): string[] {
  const lists = result as Record<string, unknown>;
  const messages = lists[`${noun}_messages`] as Message[] | undefined;
  return (lists[`${noun}s`] as string[]).map((text, index) => reword(text, messages?.[index], language));
}
