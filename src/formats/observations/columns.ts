import { type Message, message } from '../../core/messages/message.js';
import type { FaultList, Source } from '../../core/model/faults.js';
import { suggestion } from '../../core/model/suggest.js';
import { MINUTE } from '../../core/model/units.js';
import { headerKey } from '../tables/table.js';

/** Which of the user's columns hold what. The names are those of the flags. */
export interface ObservationMapping {
  /** Default: delay_min. */
  delayColumn?: string;
  /** Default: from the end of the column's name. */
  unit?: 'min' | 's';
  /** Columns of times, in place of a delay column. */
  planned?: string;
  actual?: string;
  /** Default: category, if there is such a column. */
  categoryColumn?: string;
  /** `COLUMN=VALUE` or `COLUMN!=VALUE`; any one marks a row as cancelled. */
  cancelled?: string[];
  /** Likewise, the rows to keep. Values wanted in one column are alternatives; all else must hold together. */
  where?: string[];
  /** The step of the records in seconds, 0 for exact. Default: found from the values. */
  resolution?: number;
  /** Minutes. */
  ignoreAbove?: number;
}

export interface Condition {
  option: string;
  column: string;
  value: string;
  equal: boolean;
}

export interface ObservationPlan {
  /** One delay column, or the planned and the actual time. */
  measured: string[];
  /** Seconds in the delay column's unit, if that is known. */
  unit?: number;
  where: Condition[];
  cancelled: Condition[];
}

/** Checks the mapping as far as that can be done without the file. */
export function planObservations(mapping: ObservationMapping, faults: FaultList): ObservationPlan {
  const { delayColumn = 'delay_min', planned, actual, resolution, ignoreAbove } = mapping;
  const refuse = (option: string, problem: Message, cure: Message): void =>
    faults.add({ file: `option ${option}` }, undefined, problem, cure);
  const conditions = (option: 'where' | 'cancelled'): Condition[] =>
    [mapping[option] ?? []].flat().flatMap((text) => {
      const [, column, sign, value] = /^([^=]+?)(!=|==?)(.*)$/.exec(text.normalize('NFC')) ?? [];
      if (column) return [{ option, column: column.trim(), value: value.trim(), equal: sign !== '!=' }];
      refuse(option, message('observations.not-a-condition', { text }), message('observations.write-condition'));
      return [];
    });
  if ((planned === undefined) !== (actual === undefined))
    refuse(
      planned === undefined ? 'actual' : 'planned',
      message('observations.one-time'),
      message('observations.give-both-times'),
    );
  else if (planned !== undefined && (mapping.delayColumn ?? mapping.unit) !== undefined)
    refuse('planned', message('observations.times-and-delay'), message('observations.leave-one-out'));
  if (mapping.unit !== undefined && !['min', 's'].includes(mapping.unit))
    refuse(
      'unit',
      message('observations.unknown-unit', { unit: String(mapping.unit) }),
      message('option.give-either', { one: 'min', other: 's' }),
    );
  if (resolution !== undefined && !(resolution >= 0 && resolution <= 900))
    refuse(
      'resolution',
      message('observations.out-of-range', { value: resolution }),
      message('observations.give-resolution'),
    );
  if (ignoreAbove !== undefined && !(ignoreAbove > 0))
    refuse(
      'ignore-above',
      message('observations.out-of-range', { value: ignoreAbove }),
      message('observations.give-minutes'),
    );
  const ending = /(?:^|_)(?:(min|mins|minutes)|s|sec|secs|seconds)$/.exec(headerKey(delayColumn));
  const unit = mapping.unit ?? (ending ? (ending[1] ? 'min' : 's') : undefined);
  return {
    measured: planned !== undefined && actual !== undefined ? [planned, actual] : [delayColumn],
    unit: unit && (unit === 'min' ? MINUTE : 1),
    where: conditions('where'),
    cancelled: conditions('cancelled'),
  };
}

/** The place of a column in the header; with a fault, unless there is exactly one. */
export function findColumn(name: string, header: string[], source: Source, faults: FaultList): number {
  const keys = header.map(headerKey);
  const key = headerKey(name.normalize('NFC'));
  if (!keys.includes(key)) {
    const cure = message('observations.name-columns');
    faults.add(source, name, message('observations.column-missing'), suggestion(name, header.filter(Boolean), cure));
  } else if (keys.indexOf(key) !== keys.lastIndexOf(key))
    faults.add(source, name, message('observations.column-twice'), message('observations.keep-one-column'));
  return keys.indexOf(key);
}
