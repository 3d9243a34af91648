import { type Message, message } from '../../messages/message.js';
import type { Agreement, Finding } from './result.js';

/** The error may be so many times the yardstick. */
export const AGREES = 1.4;
export const ROUGHLY = 2;
/** An error this small agrees, however alike the real days are: in minutes, and in percentage points. */
const NEGLIGIBLE = { delay: 0.1, punctuality: 1 };

const FROM_THE_WORST: Finding[] = ['differs', 'roughly', 'agrees'];

function findingOf(agreement: Agreement | null, negligible: number): Finding {
  if (!agreement || agreement.yardstick === null) return 'unknown';
  const ratio = agreement.ratio ?? Infinity;
  if (agreement.error <= negligible || ratio <= AGREES) return 'agrees';
  return ratio <= ROUGHLY ? 'roughly' : 'differs';
}

/** The worse of the two measures decides. */
export function verdictOf(delay: Agreement | null, punctual: Agreement | null): { finding: Finding; message: Message } {
  const [ofDelay, ofPunctuality] = [findingOf(delay, NEGLIGIBLE.delay), findingOf(punctual, NEGLIGIBLE.punctuality)];
  const finding = FROM_THE_WORST.find((each) => each === ofDelay || each === ofPunctuality) ?? 'unknown';
  if (finding === 'unknown') return { finding, message: message('validate.verdict.unknown') };
  const measures = message(
    ofDelay === ofPunctuality
      ? 'validate.in-both'
      : finding === ofDelay
        ? 'validate.in-delay'
        : 'validate.in-punctuality',
  );
  return { finding, message: message(`validate.verdict.${finding}`, { measures }) };
}
