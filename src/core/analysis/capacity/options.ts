import { type Message, message } from '../../messages/message.js';
import type { FaultList } from '../../model/faults.js';
import { suggestion } from '../../model/suggest.js';
import { type BufferRule, CONDITIONS, CONVENTIONS, type Conditions, type Convention } from './d24.js';

export interface D24Options {
  /** How the buffer time is found. Default `regression`. */
  convention?: Convention;
  /** Which regression, or which column of the table. Default `B`. */
  conditions?: Conditions;
  /** Minutes of maintenance in the period. Default: by line speed with a scenario, 0 without. */
  closure?: number;
  /** Minutes of the period taken by regular moves that are not among the trains. Default 0. */
  fixed?: number;
}

export interface CapacityOptions extends D24Options {
  /** Such as `06:00-08:00` or `peak=06:00-08:00`. Default: the scenario's window, or its period, or the whole day. */
  windows?: string[];
  /** The ends of a stretch to compress by UIC 406. */
  from?: string;
  to?: string;
  /** The highest acceptable occupancy of that stretch, in per cent. Default 75 in a peak, otherwise 60. */
  limit?: number;
}

export function reject(faults: FaultList, option: string, value: unknown, cure: Message): void {
  const shown = typeof value === 'string' ? message('analysis.quoted', { name: value }) : String(value);
  const problem =
    value === undefined ? message('analysis.option-missing') : message('option.impossible', { value: shown });
  faults.add({ file: `option ${option}` }, undefined, problem, cure);
}

/** Checks the options that both forms share. */
export function bufferRuleOf(options: D24Options, faults: FaultList): BufferRule {
  const { convention = 'regression', conditions = 'B' } = options;
  if (!CONVENTIONS.includes(convention))
    reject(
      faults,
      'convention',
      convention,
      suggestion(String(convention), CONVENTIONS, message('capacity.give-convention')),
    );
  if (!CONDITIONS.includes(conditions)) reject(faults, 'conditions', conditions, message('capacity.give-conditions'));
  for (const option of ['closure', 'fixed'] as const) {
    const minutes = options[option] ?? 0;
    if (!(Number.isFinite(minutes) && minutes >= 0)) reject(faults, option, minutes, message('capacity.give-minutes'));
  }
  return { convention, conditions };
}
