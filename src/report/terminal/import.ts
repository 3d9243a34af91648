import type { ImportResult } from '../../formats/scenario/imported.js';
import { IMPORT_NOTES, summaryOf } from '../files/scenario.js';
import type { Words } from '../language.js';
import { bulleted, itemsUpTo, printable, type Terminal, wrap } from './text.js';

const MOST_PRINTED = 12;

export function formatImport(result: ImportResult, terminal: Terminal, words: Words): string {
  const { say, rewordAll } = words;
  const assumptions = itemsUpTo(2 * MOST_PRINTED, rewordAll('assumption', result), IMPORT_NOTES, words);
  const omissions = itemsUpTo(MOST_PRINTED, rewordAll('omission', result), IMPORT_NOTES, words);
  return [
    ...summaryOf(result, words).flatMap((sentence) => wrap(printable(sentence), terminal)),
    ...bulleted(say('heading.assumed'), assumptions, terminal),
    ...bulleted(say('heading.left-out'), omissions, terminal),
  ].join('\n');
}
