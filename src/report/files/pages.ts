import type { Page } from '../html/page.js';
import { type Language, type Words, wordsOf } from '../language.js';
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
  const words = wordsOf(lang);
  if (!report && !svg) return { [name]: undefined };
  const page = build(words);
  // Commands share a folder, and some of their pictures.
  const prefix = name === 'report.html' ? '' : name.replace('.html', '-');
  const pictures = Object.entries(svg ? page.toSvgs() : {}).map(([file, text]) => [prefix + file, text]);
  return { [name]: report ? page.toHtml() : undefined, ...Object.fromEntries(pictures) };
}
