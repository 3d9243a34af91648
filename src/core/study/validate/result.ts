import type { DispatchRuleName } from '../../dispatch/rules.js';
import type { Message } from '../../messages/message.js';
import type { Worded } from '../../messages/wording.js';
import type { Rounding } from '../calibrate/targets.js';
import type { RunOptions } from '../jobs/options.js';

/** Days as the records name them, ranges `FIRST..LAST`, or `all`, `odd`, `even`, `first-half`, `second-half`. A text may list several, with commas. */
export type DayChoice = string | string[];

export interface ValidateOptions extends Pick<RunOptions, 'seed' | 'dispatch' | 'workers' | 'signal' | 'onProgress'> {
  /** Learn the delays from these days first. By default the scenario is tested as it is. */
  calibrateOn?: DayChoice;
  /** By default all the days that were not calibrated on. */
  testOn?: DayChoice;
  /** Which of the tested days to replay from their entry delays. */
  replay?: DayChoice;
  /** Of each recorded day. By default enough for 500 in all, and at least 40. */
  replications?: number;
  /** How times were rounded when recorded. Default `nearest`. */
  rounding?: Rounding;
  /** True if a train ran even on a day without a record of it. */
  allTrains?: boolean;
}

/** As in point-delays.csv, over what was recorded on the tested days. A figure is null where nothing was. */
export interface ValidationRow {
  point: string;
  direction: 'up' | 'down';
  category: string;
  /** Recorded arrivals, and departures from a first point. */
  trains: number;
  recorded_arrival_delay_min: number | null;
  simulated_arrival_delay_min: number | null;
  recorded_departure_delay_min: number | null;
  simulated_departure_delay_min: number | null;
  recorded_punctual_pct: number | null;
  simulated_punctual_pct: number | null;
  /** The standard deviation of the daily mean delay. */
  recorded_day_spread_min: number | null;
  simulated_day_spread_min: number | null;
  /** As recorded on the days calibrated on. */
  calibration_trains: number | null;
  calibration_arrival_delay_min: number | null;
  calibration_punctual_pct: number | null;
  line: string;
}

/** Mean absolute differences from the tested days, over points, directions and categories. */
export interface Agreement {
  /** Of the simulation. */
  error: number;
  /** Of other real days. Null if there are none. */
  yardstick: number | null;
  /** Null without a yardstick, or if that is 0. */
  ratio: number | null;
  /** How many rows of validation.csv were compared. */
  rows: number;
}

/** A tested day's mean delay over all its records, and the range of 90 % of its simulations. */
export interface ValidationDay {
  day: string;
  trains: number;
  recorded_min: number;
  simulated_min: number;
  simulated_low_min: number;
  simulated_high_min: number;
}

/** The standard deviation of those means, and the range of 90 % of as many simulated days. */
export interface DaySpread {
  recorded_min: number;
  simulated_min: number;
  simulated_low_min: number;
  simulated_high_min: number;
}

/** A train's delay at its last recorded arrival. Early counts as 0. */
export interface ReplayRow {
  day: string;
  train: string;
  category: string;
  entry_point: string;
  entry_delay_min: number;
  final_point: string;
  recorded_min: number;
  /** The median of the replications; then the range of 90 % of them, and their mean. */
  predicted_min: number;
  predicted_low_min: number;
  predicted_high_min: number;
  predicted_mean_min: number;
}

export interface Replay {
  days: string[];
  /** Mean absolute errors: of the replay, and of "it ends as late as it entered". Null if no train could be judged. */
  error_min: number | null;
  as_entered_error_min: number | null;
  trains: ReplayRow[];
}

export type Finding = 'agrees' | 'roughly' | 'differs' | 'unknown';

export interface ValidateResult extends Worded<'assumption'>, Worded<'warning'>, Worded<'note'> {
  format: 1;
  version: string;
  scenario: string;
  input_hash: string;
  records: string;
  dispatch: DispatchRuleName;
  seed: number;
  /** Of each tested day. */
  replications: number;
  punctuality_min: number;
  calibration_days: string[];
  tested_days: string[];
  verdict: { finding: Finding; text: string; message: Message };
  arrival_delay_min: Agreement | null;
  /** The same once the mean over the rows is taken off. */
  delay_profile_min: Agreement | null;
  punctual_pct: Agreement | null;
  /** Null for a single day. */
  day_spread: DaySpread | null;
  points: ValidationRow[];
  days: ValidationDay[];
  replay: Replay | null;
}
