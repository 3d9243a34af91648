import { type Message, message } from '../../messages/message.js';
import { FaultList, optionError } from '../../model/faults.js';
import { MINUTE, round } from '../../model/units.js';
import {
  type BufferRule,
  type CapacityFigures,
  d24Figures,
  FIRST_ROW_MINUTES,
  type Load,
  ratingOf,
  timesPerTrain,
} from './d24.js';
import { bufferRuleOf, type D24Options, reject } from './options.js';
import type { LoadRow } from './result.js';

/** A load known without a scenario. Times are in minutes. */
export interface GivenLoad extends D24Options {
  period: number;
  trains: number;
  /** Of all the trains together. */
  occupation: number;
}

export const minutes = (time: number): number => round(time / MINUTE, 2);

export function loadRow(load: Load, rule: BufferRule): LoadRow {
  const lost = load.closure + load.fixed;
  if (lost >= load.period) {
    const problem = message('capacity.no-time-left', { lost: minutes(lost), period: minutes(load.period) });
    throw optionError('options closure and fixed', problem, message('capacity.give-time-within'));
  }
  const { mean, buffer } = timesPerTrain(load, rule);
  const figures = d24Figures(load, rule);
  return {
    period_min: minutes(load.period),
    closure_min: minutes(load.closure),
    fixed_min: minutes(load.fixed),
    trains: load.trains,
    occupation_min: minutes(load.occupation),
    mean_occupation_min: minutes(mean),
    buffer_min: minutes(buffer),
    ...figures,
    rating: ratingOf(figures),
    ...rule,
  };
}

export function tableWarnings(rows: LoadRow[]): Message[] {
  if (!rows.some((row) => row.convention === 'table' && row.mean_occupation_min < FIRST_ROW_MINUTES)) return [];
  return [message('capacity.below-table', { minutes: FIRST_ROW_MINUTES })];
}

export function givenLoadRow(given: GivenLoad): LoadRow {
  const faults = new FaultList();
  const rule = bufferRuleOf(given, faults);
  const { period, trains, occupation, closure = 0, fixed = 0 } = given;
  for (const [option, value] of Object.entries({ period, occupation })) {
    if (!(Number.isFinite(value) && value > 0))
      reject(faults, option, value, message('capacity.give-positive-minutes'));
  }
  if (!(Number.isInteger(trains) && trains > 0)) reject(faults, 'trains', trains, message('capacity.give-trains'));
  faults.throwIfAny();
  return loadRow(
    {
      period: period * MINUTE,
      closure: closure * MINUTE,
      fixed: fixed * MINUTE,
      trains,
      occupation: occupation * MINUTE,
    },
    rule,
  );
}

export function figuresOf({ practical, maximum, reserve, utilisation, occupancy }: LoadRow): CapacityFigures {
  return { practical, maximum, reserve, utilisation, occupancy };
}
