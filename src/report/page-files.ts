import { optionError } from '../model/faults.js';
import type { Page } from './html/page.js';
import { LANGUAGES, type Language, type Words, wordsOf } from './language.js';
import type { Files } from './tables.js';

export interface PageOptions {
  /** Default `en`. */
  lang?: Language;
  /** Whether to write each picture as an SVG file too. */
  svg?: boolean;
  /** False for no page. */
  report?: boolean;
}

/** A page under this file name, and its pictures if they are wanted. */
export function pageFiles(
  name: string,
  { lang = 'en', svg, report = true }: PageOptions,
  build: (words: Words) => Page,
): Files {
  if (!LANGUAGES.includes(lang))
    throw optionError('option lang', `it cannot be ${lang}`, `Give ${LANGUAGES.join(' or ')}`);
  if (!report && !svg) return { [name]: undefined };
  const page = build(wordsOf(lang));
  return { [name]: report ? page.toHtml() : undefined, ...(svg ? page.toSvgs() : {}) };
}
