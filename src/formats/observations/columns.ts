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
  /** Columns for both events of a stop. Default: planned_arrival, actual_arrival, arrival_delay_min, and so on. */
  plannedArrival?: string;
  actualArrival?: string;
  arrivalDelay?: string;
  plannedDeparture?: string;
  actualDeparture?: string;
  departureDelay?: string;
  /** Default: date or day; failing those, the date of the planned time. */
  dateColumn?: string;
  /** Default: train. */
  trainColumn?: string;
  /** Default: point or station. */
  pointColumn?: string;
  /** Where arrivals and departures have a row each: the column that says which a row is. */
  eventColumn?: string;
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

/** The columns that tell one delay: its own, or the planned and the actual time. */
export interface Measure {
  event?: 'arrival' | 'departure';
  delay?: string;
  /** Seconds in the delay column's unit, if that is known. */
  unit?: number;
  /** Beside a delay column, it only tells which run of a series is meant. */
  planned?: string;
  actual?: string;
}

export interface ObservationPlan {
  where: Condition[];
  cancelled: Condition[];
}

const LABELS = {
  day: ['date', 'day'],
  train: ['train'],
  point: ['point', 'station'],
  category: ['category'],
  event: [],
};
export type Label = keyof typeof LABELS;

const EVENTS = ['arrival', 'departure'] as const;
const usualColumns = (event: string): string[] => [`planned_${event}`, `actual_${event}`, `${event}_delay_min`];

/** What is read without any flag. */
export const USUAL_COLUMNS = ['delay_min', ...EVENTS.flatMap(usualColumns), ...Object.values(LABELS).flat()];

const givenColumns = (mapping: ObservationMapping, event: string): (string | undefined)[] =>
  event === 'arrival'
    ? [mapping.plannedArrival, mapping.actualArrival, mapping.arrivalDelay]
    : [mapping.plannedDeparture, mapping.actualDeparture, mapping.departureDelay];

const namesEvents = (mapping: ObservationMapping): boolean =>
  EVENTS.some((event) => givenColumns(mapping, event).some((column) => column !== undefined));

const inHeader = (header: string[], key: string): string | undefined => header.find((name) => headerKey(name) === key);

/** The columns that say whose a row is. */
export function labelsOf(mapping: ObservationMapping, header: string[]): Partial<Record<Label, string>> {
  const usual = (label: Label): string | undefined => LABELS[label].map((key) => inHeader(header, key)).find(Boolean);
  return {
    day: mapping.dateColumn ?? usual('day'),
    train: mapping.trainColumn ?? usual('train'),
    point: mapping.pointColumn ?? usual('point'),
    category: mapping.categoryColumn ?? usual('category'),
    event: mapping.eventColumn,
  };
}

function unitOf(column: string, mapping: ObservationMapping): number | undefined {
  const ending = /(?:^|_)(?:(min|mins|minutes)|s|sec|secs|seconds)$/.exec(headerKey(column));
  const unit = mapping.unit ?? (ending ? (ending[1] ? 'min' : 's') : undefined);
  return unit && (unit === 'min' ? MINUTE : 1);
}

/** Flags go first, then delay_min, then the usual columns of each event. */
export function measuresOf(mapping: ObservationMapping, header: string[]): Measure[] {
  const { delayColumn = 'delay_min', planned, actual } = mapping;
  if (planned !== undefined && actual !== undefined) return [{ planned, actual }];
  const ofEvents = EVENTS.flatMap((event): Measure[] => {
    const [given, usual] = [givenColumns(mapping, event), usualColumns(event)];
    const [planned, actual, delay] = usual.map((key, index) => given[index] ?? inHeader(header, key));
    if (given[2] === undefined && actual !== undefined && (planned ?? given[1]) !== undefined)
      return [{ event, planned: planned ?? usual[0], actual }];
    if (delay !== undefined) return [{ event, delay, unit: unitOf(delay, mapping), planned }];
    return given[0] !== undefined ? [{ event, planned, actual: usual[1] }] : [];
  });
  const hasDelay = !namesEvents(mapping) && inHeader(header, 'delay_min') !== undefined;
  if (ofEvents.length > 0 && mapping.delayColumn === undefined && !hasDelay) return ofEvents;
  return [{ delay: delayColumn, unit: unitOf(delayColumn, mapping), planned }];
}

/** Checks the mapping as far as that can be done without the file. */
export function planObservations(mapping: ObservationMapping, faults: FaultList): ObservationPlan {
  const { planned, actual, resolution, ignoreAbove } = mapping;
  const refuse = (option: string, problem: Message, cure: Message): void =>
    faults.add({ file: `option ${option}` }, undefined, problem, cure);
  const conditions = (option: 'where' | 'cancelled'): Condition[] =>
    [mapping[option] ?? []].flat().flatMap((text) => {
      const [, column, sign, value] = /^([^=]+?)(!=|==?)(.*)$/.exec(text.normalize('NFC')) ?? [];
      if (column) return [{ option, column: column.trim(), value: value.trim(), equal: sign !== '!=' }];
      refuse(option, message('observations.not-a-condition', { text }), message('observations.write-condition'));
      return [];
    });
  if ((planned === undefined) !== (actual === undefined) && (actual !== undefined || mapping.delayColumn === undefined))
    refuse(
      planned === undefined ? 'actual' : 'planned',
      message('observations.one-time'),
      message('observations.give-both-times'),
    );
  else if (actual !== undefined && (mapping.delayColumn ?? mapping.unit) !== undefined)
    refuse('planned', message('observations.times-and-delay'), message('observations.leave-one-out'));
  if (namesEvents(mapping) && (planned ?? mapping.delayColumn ?? mapping.eventColumn) !== undefined)
    refuse(
      planned !== undefined ? 'planned' : mapping.delayColumn !== undefined ? 'delay-column' : 'event-column',
      message('records.two-layouts'),
      message('records.two-layouts.cure'),
    );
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
  return { where: conditions('where'), cancelled: conditions('cancelled') };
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
