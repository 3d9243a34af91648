import { distance } from 'fastest-levenshtein';
import { type Message, message } from '../messages/message.js';

const MOST_LISTED = 12;

const lettersOf = (text: string): string => [...text].sort().join('');

/** The known name that a mistyped one most likely means. */
export function nearestName(typed: string, known: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  // Any one character is one edit from any other.
  let least = Math.min(typed.length, Math.max(1, Math.floor(typed.length / 3)) + 1);
  for (const name of known) {
    const [one, other] = [typed.toLowerCase(), name.toLowerCase()];
    const steps = distance(one, other);
    // Two letters swapped are one slip.
    const edits = steps === 2 && lettersOf(one) === lettersOf(other) ? 1 : steps;
    if (edits < least) [nearest, least] = [name, edits];
  }
  return nearest;
}

/** The cure for an unknown name: a guess if there is a near one, else `otherwise` with the known names. */
export function suggestion(typed: string, known: Iterable<string>, otherwise: Message): Message {
  const names = [...known];
  const name = nearestName(typed, names);
  if (name !== undefined) return message('suggest.nearest', { name });
  return names.length > 0 && names.length <= MOST_LISTED ? message('suggest.known', { otherwise, names }) : otherwise;
}
