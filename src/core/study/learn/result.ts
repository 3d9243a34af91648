import type { Figure } from '../../analysis/balance/rows.js';
import type { Worded } from '../../messages/wording.js';
import type { LeftOut } from '../../model/records.js';
import type { DelayKind, Direction, LeastTime } from '../../model/scenario.js';
import { MINUTE } from '../../model/units.js';
import type { CalibrationHead, DelayRuleRow } from '../calibrate/result.js';

/** What was learnt of an entry, a stop, a leg or a section, for one category. */
export interface LearntPlace {
  /** A `section` has the running delay that shows on several of its legs at once. */
  kind: DelayKind | 'section';
  line: string;
  direction: Direction;
  point: string;
  /** The next timetabled point; for an entry or a section, the next station. */
  to: string;
  category: string;
  /** Observations, and those of them in which another train may have been in the way. */
  observed: number;
  hindered: number;
  /** The mean of the timetable's times, and the least time. Null for an entry or a section. */
  planned_min: number | null;
  least_min: Figure | null;
  /** The mean primary delay over all trains, delayed or not. */
  primary_min: Figure;
}

/** Delay on arrival at a point, or on departure for trains that start there: recorded, and simulated before and after. */
export interface PointFit {
  line: string;
  direction: Direction;
  point: string;
  name: string;
  km: number;
  observed: number;
  recorded_min: Figure;
  before_min: number;
  after_min: number;
  recorded_punctual_pct: number;
  before_punctual_pct: number;
  after_punctual_pct: number;
}

/** A row of least-times.csv. */
export interface LeastTimeRow {
  from: string;
  to: string;
  category?: string;
  train?: string;
  running_min?: number;
  dwell_min?: number;
}

export interface LearnResult extends CalibrationHead, Worded<'note'>, Worded<'assumption'>, Worded<'warning'> {
  /** Whether the simulated mean delay is within the records' scatter at every point. */
  reached: boolean;
  /** The days that it was learnt from, each with its recorded mean delay. */
  days: { day: string; mean_delay_min: number }[];
  left_out: LeftOut[];
  day_spread_pct: Figure;
  /** The standard deviation of daily mean delays; null for a single day. */
  day_deviation_min: { recorded: number; before: number; after: number } | null;
  points: PointFit[];
  places: LearntPlace[];
  /** The whole of the new delays.csv and least-times.csv. */
  delays: DelayRuleRow[];
  least_times: LeastTimeRow[];
}

export function leastTimeRowOf({ from, to, category, train, running, dwell }: LeastTime): LeastTimeRow {
  const minutes = (seconds?: number): number | undefined =>
    seconds === undefined ? undefined : Number((seconds / MINUTE).toPrecision(10));
  return { from, to, category, train, running_min: minutes(running), dwell_min: minutes(dwell) };
}
