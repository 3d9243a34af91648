import type { Message } from '../../messages/message.js';
import type { Worded } from '../../messages/wording.js';
import type { CapacityFigures, CapacityRating, Conditions, Convention } from './d24.js';

/** D24's reckoning of one load, step by step. */
export interface LoadRow extends CapacityFigures {
  period_min: number;
  closure_min: number;
  fixed_min: number;
  trains: number;
  occupation_min: number;
  /** For one train, as the convention reckons them. */
  mean_occupation_min: number;
  buffer_min: number;
  rating: CapacityRating;
  convention: Convention;
  conditions: Conditions;
}

/** One line track of one section in one window. */
export interface CapacityRow extends LoadRow {
  window: string;
  /** In the direction of travel; by rising kilometres where trains run both ways. */
  from: string;
  to: string;
  line: string;
  line_track: number;
  direction: 'up' | 'down' | 'both';
  /** Whether it has the window's highest utilisation. */
  limiting: boolean;
  /** How many of its headways, one for each train, are from headways.csv. */
  given_headways: number;
}

/** The tightest period of a single-track section in a window: a train from `from` to `to`, and one back. */
export interface PeriodRow {
  window: string;
  from: string;
  to: string;
  train: string;
  opposing_train: string;
  running_min: number;
  crossing_to_min: number;
  running_back_min: number;
  crossing_from_min: number;
  period_min: number;
  /** Longer than the period where a vehicle cannot keep its timetabled running time. */
  attainable_min: number;
  /** Until the next train leaves `from`. */
  available_min: number;
  fits: boolean;
  /** Only where several lines join the two stations. */
  line?: string;
}

export interface CompressionRow {
  window: string;
  from: string;
  to: string;
  directions: 'one' | 'both';
  trains: number;
  period_min: number;
  /** Null, like the two that follow from it, if the planned order cannot be run. */
  compressed_min: number | null;
  occupancy_pct: number | null;
  limit_pct: number;
  within_limit: boolean | null;
  /** The trains that touch once compressed, and where; or those whose order cannot be run. */
  critical: { first: string; second: string; resource: string }[];
}

export interface CapacityVerdict {
  rating: CapacityRating;
  text: string;
  message?: Message;
}

export interface CapacityWindow {
  name: string;
  start_s: number;
  end_s: number;
  peak: boolean;
  /** Null if no train runs in it. */
  verdict: CapacityVerdict | null;
}

export interface CapacityResult extends Worded<'assumption'>, Worded<'warning'> {
  scenario: string;
  input_hash: string;
  convention: Convention;
  conditions: Conditions;
  /** That of the worst window. */
  verdict: CapacityVerdict;
  windows: CapacityWindow[];
  capacity: CapacityRow[];
  single_track_periods: PeriodRow[];
  compression: CompressionRow[];
}
