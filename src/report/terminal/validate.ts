import type { ValidateResult } from '../../core/study/validate/result.js';
import type { Words } from '../language.js';
import { agreementTable, findings, largestDifferences, validationFacts, yardstickText } from '../validation.js';
import { alignColumns, bulleted, coloursOf, printable, type Terminal, wrap } from './text.js';

export function formatValidation(result: ValidateResult, terminal: Terminal, words: Words): string {
  const { say, reword, rewordAll } = words;
  const { bold } = coloursOf(terminal);
  const paragraph = (text: string): string[] => wrap(printable(text), terminal);
  const largest = largestDifferences(words, result).map((row) => row.map(printable));
  return [
    bold(printable(result.scenario)),
    ...validationFacts(words, result).flatMap((fact) => paragraph(fact.join(': '))),
    '',
    ...paragraph(reword(result.verdict.text, result.verdict.message)).map(bold),
    '',
    ...alignColumns(agreementTable(words, result)),
    ...[yardstickText(words, result), ...findings(words, result)].flatMap((text) => ['', ...paragraph(text)]),
    ...(largest.length > 0 ? ['', bold(say('validate.largest')), ...alignColumns(largest, 3)] : []),
    ...bulleted(say('validate.used'), rewordAll('note', result), terminal),
    ...bulleted(say('heading.assumed'), rewordAll('assumption', result), terminal),
    ...bulleted(say('heading.warnings'), rewordAll('warning', result), terminal),
  ].join('\n');
}
