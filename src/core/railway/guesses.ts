import { type Message, message, namesUpTo, type Value } from '../messages/message.js';
import { tableFile } from '../model/faults.js';
import type { Guesses, Railway } from './layout.js';

const MOST_NAMED = 12;

/** What was guessed about how lines meet, for the list of assumptions. */
export function layoutAssumptions({ stations }: Railway): Message[] {
  const sentence = (linesOf: (guesses: Guesses) => string[], word: (lines: Value) => Message): Message[] => {
    const lines = stations.flatMap(({ point, guesses }) =>
      linesOf(guesses).map((line) => message('throats.line-at', { line, point: point.code })),
    );
    return lines.length > 0 ? [word(namesUpTo(MOST_NAMED, lines))] : [];
  };
  const table = tableFile('points');
  return [
    ...sentence(
      ({ hand }) => hand,
      (lines) => message('throats.assumed.hand', { lines, table }),
    ),
    ...sentence(
      ({ side }) => side,
      (lines) => message('throats.assumed.side', { lines, table }),
    ),
    ...sentence(
      ({ mainLine }) => (mainLine ? [mainLine] : []),
      (lines) => message('throats.assumed.main-line', { lines }),
    ),
  ];
}
