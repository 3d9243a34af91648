import { type Message, message } from '../../messages/message.js';
import { last } from '../../model/collections.js';
import type { Agreement, Finding, ValidateResult } from './result.js';

/** The error may be so many times the yardstick. */
export const AGREES = 1.4;
export const ROUGHLY = 2;
/** An error this small agrees, however alike the real days are: in minutes, and in percentage points. */
const NEGLIGIBLE = { delay: 0.1, punctuality: 1 };
/** The difference between fewer days is much a matter of chance. */
export const FEW_DAYS = 8;

const FROM_THE_WORST: Finding[] = ['differs', 'roughly', 'agrees'];

function findingOf(agreement: Agreement | null, negligible: number): Finding {
  if (!agreement || agreement.yardstick === null) return 'unknown';
  const ratio = agreement.ratio ?? Infinity;
  if (agreement.error <= negligible || ratio <= AGREES) return 'agrees';
  return ratio <= ROUGHLY ? 'roughly' : 'differs';
}

/** The worst of the measures decides. */
export function verdictOf(
  measured: Pick<ValidateResult, 'arrival_delay_min' | 'delay_profile_min' | 'punctual_pct'>,
  days: number,
): { finding: Finding; message: Message } {
  const findings: [Message, Finding][] = [
    [message('validate.in-delay'), findingOf(measured.arrival_delay_min, NEGLIGIBLE.delay)],
    [message('validate.in-profile'), findingOf(measured.delay_profile_min, NEGLIGIBLE.delay)],
    [message('validate.in-punctuality'), findingOf(measured.punctual_pct, NEGLIGIBLE.punctuality)],
  ];
  const finding = FROM_THE_WORST.find((worst) => findings.some(([, each]) => each === worst)) ?? 'unknown';
  if (finding === 'unknown') return { finding, message: message('validate.verdict.unknown') };
  if (finding === 'agrees')
    return {
      finding,
      message: days < FEW_DAYS ? message('validate.verdict.so-far', { days }) : message('validate.verdict.agrees'),
    };
  const worst = findings.filter(([, each]) => each === finding).map(([measure]) => measure);
  const measures = worst.length > 1 ? message('join.and', { one: worst.slice(0, -1), other: last(worst) }) : worst;
  return { finding, message: message(`validate.verdict.${finding}`, { measures }) };
}
