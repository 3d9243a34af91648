import type { Worded } from '../../messages/wording.js';
import type { LeftOut } from '../../model/records.js';

export const FITTED_FAMILIES = ['exponential', 'log-normal', 'weibull', 'gamma'] as const;
export type FittedFamily = (typeof FITTED_FAMILIES)[number];

export const ROUNDINGS = ['nearest', 'down', 'up'] as const;
export type Rounding = (typeof ROUNDINGS)[number];

export const DELAY_KINDS = ['entry', 'dwell', 'running'] as const;

export interface FitOptions {
  /** What the rows of delays.csv are for. Default: `entry`. */
  kind?: FitResult['kind'];
  /** Default: the family with the least AIC. */
  distribution?: FittedFamily | 'empirical';
  /** How a delay became its recorded value. Default: `nearest`. */
  rounding?: Rounding;
  /** A fit for each point and direction, even if no train has rows at several points. */
  byPoint?: boolean;
}

/** Plain counts and means of the recorded values, which a spreadsheet can check. */
export interface ObservedFigures {
  count: number;
  early: number;
  /** Recorded as more than 0. */
  late: number;
  /** Null where no train is late. */
  late_mean_min: number | null;
  longest_min: number;
  /** The step of the records; 0 if they are exact. */
  resolution_s: number;
}

/** One family's maximum-likelihood fit. */
export interface FamilyFit {
  distribution: FittedFamily;
  probability: number;
  mean_min: number;
  /** As in delays.csv; null for the exponential. */
  shape: number | null;
  log_likelihood: number;
  aic: number;
  /** The largest gap between the observed and the fitted distribution function of the trains recorded as late. */
  distance: number;
  /** Of a chi-squared test on classes of recorded values: under 0.05 the family does not fit. Null with too few classes. */
  p_value: number | null;
  /** Density among all trains, per minute: on the scale of the histogram's `density`. At most 80 points. */
  curve: { delay_min: number; density: number }[];
  /** Quantiles of the trains recorded as late. At most 60 points. */
  quantiles: { fitted_min: number; observed_min: number }[];
}

/** Of the trains recorded as late. The edges are true delays: with rounding, a recorded 1 is 0.5 to 1.5. */
export interface HistogramBin {
  from_min: number;
  to_min: number;
  count: number;
  /** The count over all trains, late or not, and over the width. */
  density: number;
}

export interface CategoryFit extends Worded<'warning'> {
  /** Null where the data has no categories. */
  category: string | null;
  /** Only in a fit by point. `towards` is null for trains that go no further. */
  point?: string;
  towards?: string | null;
  /** Of any delay, including one too small to be recorded. */
  probability: number;
  distribution: FittedFamily | 'empirical';
  /** Of the delayed trains. */
  mean_min: number;
  shape: number | null;
  /** Only for the empirical distribution. At most 200. */
  values_min?: number[];
  /** Approximate 95 % intervals, given the family; null where there is no estimate. */
  probability_ci: [number, number] | null;
  mean_ci_min: [number, number] | null;
  /** The chosen family's; null for the empirical distribution. */
  p_value: number | null;
  observed: ObservedFigures;
  /** By rising AIC. Families that the data is too thin for are absent. */
  fits: FamilyFit[];
  /** At most 40 bins of one width. */
  histogram: HistogramBin[];
  /** Late trains beyond the last bin. */
  beyond_histogram: number;
}

/** Its warnings are about the file; each category has its own. */
export interface FitResult extends Worded<'assumption'>, Worded<'warning'> {
  file: string;
  rows: number;
  used: number;
  left_out: LeftOut[];
  rounding: Rounding;
  kind: (typeof DELAY_KINDS)[number];
  categories: CategoryFit[];
}
