import { CZECH } from './czech.js';

export const LANGUAGES = ['en', 'cs'] as const;
export type Language = (typeof LANGUAGES)[number];

const DICTIONARIES: Record<Language, Record<string, string>> = { en: {}, cs: CZECH };

/** The words and numbers of a report. The English text is the key to its translation; `{0}` marks a value in it. */
export interface Words {
  language: Language;
  t(english: string, ...values: (string | number)[]): string;
  /** Translates a sentence that was put together in English, such as an assumption. An unknown one stays as it is. */
  sentence(english: string): string;
  number(value: number, decimals: number): string;
}

const fill = (template: string, values: string[]): string => template.replace(/\{(\d)\}/g, (_, index) => values[index]);

function patternOf(template: string): RegExp {
  return new RegExp(`^${template.replace(/[.*+?^$()|[\]\\]/g, '\\$&').replace(/\{(\d)\}/g, '(?<v$1>.*?)')}$`, 's');
}

export function wordsOf(language: Language = 'en'): Words {
  const dictionary = new Map(Object.entries(DICTIONARIES[language]));
  const local = (digits: string): string => (language === 'en' ? digits : digits.replace('.', ',')).replace(/^-/, '−');
  // The longest first, so that a sentence is not taken for a shorter one with a long value.
  const sentences = [...dictionary]
    .filter(([english]) => english.endsWith('.'))
    .sort(([a], [b]) => b.length - a.length)
    .map(([english, own]) => ({ pattern: patternOf(english), own }));
  return {
    language,
    t: (english, ...values) =>
      fill(
        dictionary.get(english) ?? english,
        values.map((value) => (typeof value === 'number' ? local(String(value)) : value)),
      ),
    sentence(english) {
      for (const { pattern, own } of sentences) {
        const match = pattern.exec(english);
        if (!match) continue;
        const values = Array.from({ length: 10 }, (_, index) => match.groups?.[`v${index}`] ?? '');
        return fill(
          own,
          values.map((value) => (/^-?\d+\.\d+$/.test(value) ? local(value) : value)),
        );
      }
      return english;
    },
    number: (value, decimals) => local(value.toFixed(decimals).replace(/^-(?=[0.]*$)/, '')),
  };
}
