import { describeParameters } from '../../core/study/parameters/parameters.js';
import type { Header } from '../../core/study/variants.js';
import { withInterval } from '../figures.js';
import type { Words } from '../language.js';
import { type Content, html } from './markup.js';
import { conditionFacts } from './run/page.js';

export const bounded = (
  words: Words,
  mean: number,
  low: number | null,
  high: number | null,
  decimals: number,
): string => withInterval(words, { mean, ci_low: low, ci_high: high }, decimals);

/** Text in the colour of a rating of the balance. */
export const shaded = (rating: string | false, text: string): Content =>
  rating ? html`<span class="${rating}">${text}</span>` : text;

export const warningsLink = ({ t }: Words, warnings: string[]): Content =>
  warnings.length > 0 &&
  html`<p><a href="#warnings">${t('Warnings to read before relying on this: {0}', warnings.length)}</a></p>`;

export function experimentFacts(words: Words, header: Header): [string, string][] {
  const { t } = words;
  const facts = conditionFacts(words, header);
  const changed = describeParameters(header.set);
  return changed ? [...facts, [t('Changed for this run'), changed]] : facts;
}

export const inOneLine = (facts: [string, string][]): string => facts.map((fact) => fact.join(': ')).join(' · ');
