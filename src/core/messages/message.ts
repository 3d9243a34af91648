import type { CATALOGUE } from './catalogue/index.js';

export type Code = keyof typeof CATALOGUE;

/** A list is worded with commas between its items. */
export type Value = string | number | Message | readonly Value[];

/** Something to tell the user, in no language yet. It is plain data, so it can be stored and sent to a worker. */
export interface Message {
  code: string;
  params?: Record<string, Value>;
}

type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;
type EndsInWord = `${string}${Characters<'abcdefghijklmnopqrstuvwxyz0123456789'>}`;
type NameAtStart<Text> = Text extends `${infer Inner}}${string}`
  ? Inner extends `${infer Name},${string}`
    ? Name
    : Inner
  : never;
type Names<Text, Found = never> = Text extends `${infer Before}{${infer Rest}`
  ? Names<Rest, Before extends EndsInWord ? Found : Found | NameAtStart<Rest>>
  : Found;

/** The parameters that a code's English names, so that a missing one is an error of type. */
export type Params<Of extends Code> = [Names<(typeof CATALOGUE)[Of]['en']>] extends [never]
  ? []
  : [params: Record<Names<(typeof CATALOGUE)[Of]['en']> & string, Value>];

export function message<Of extends Code>(code: Of, ...[params]: Params<Of>): Message {
  return params ? { code, params } : { code };
}

/** Text that is not ours to translate. */
export const verbatim = (text: string): Message => message('verbatim', { text });

/** Names for a sentence: the first `most`, and how many more there are. */
export function namesUpTo(most: number, names: readonly Value[]): Value {
  return names.length > most
    ? message('list.more', { names: names.slice(0, most), count: names.length - most })
    : names;
}

/** One or more parts, with something other than a list's comma between. They pair by halves, so as not to nest deeply. */
export function joined<Part extends Value>(
  joint: Extract<Code, `join.${string}`>,
  parts: readonly Part[],
): Part | Message {
  if (parts.length <= 1) return parts[0];
  const half = Math.ceil(parts.length / 2);
  return message(joint, { one: joined(joint, parts.slice(0, half)), other: joined(joint, parts.slice(half)) });
}
