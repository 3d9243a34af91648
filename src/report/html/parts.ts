import { parameterValues } from '../../core/study/parameters/parameters.js';
import type { RunResult } from '../../core/study/run/run.js';
import type { Header } from '../../core/study/variants.js';
import { withInterval } from '../figures.js';
import type { Words } from '../language.js';
import { type Content, html } from './markup.js';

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

export const warningsLink = ({ say }: Words, warnings: string[]): Content =>
  warnings.length > 0 &&
  html`<p><a href="#warnings">${say('report.warnings-to-read', { count: warnings.length })}</a></p>`;

/** The conditions that a run, a comparison or a sweep was made under. */
export function conditionFacts(
  { say, keyword }: Words,
  result: Pick<RunResult, 'method' | 'dispatch' | 'random' | 'replications' | 'seed' | 'delays_min'>,
): [string, string][] {
  const fixed = Object.entries(result.delays_min).map(([train, delay]) =>
    say('report.fixed-delay', { train, minutes: delay }),
  );
  return [
    [say('label.method'), keyword(result.method)],
    [say('label.dispatching'), keyword(result.dispatch)],
    [say('label.replications'), result.random ? String(result.replications) : say('report.no-random-delays')],
    [say('label.seed'), String(result.seed)],
    ...(fixed.length > 0 ? [[say('label.fixed-delays'), fixed.join('; ')] as [string, string]] : []),
  ];
}

export function experimentFacts(words: Words, header: Header): [string, string][] {
  const { say } = words;
  const facts = conditionFacts(words, header);
  const changed = words.word(parameterValues(header.set));
  return changed ? [...facts, [say('label.changed'), changed]] : facts;
}

export const inOneLine = (facts: [string, string][]): string => facts.map((fact) => fact.join(': ')).join(' · ');
