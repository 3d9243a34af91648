import type { Figure } from '../../analysis/balance/rows.js';
import type { DispatchRuleName } from '../../dispatch/rules.js';
import type { Message } from '../../messages/message.js';
import type { Worded } from '../../messages/wording.js';
import { formatClock } from '../../model/clock.js';
import type { DelayKind, DelayRule, Family } from '../../model/scenario.js';
import { MINUTE } from '../../model/units.js';
import type { PerformanceFigures } from './targets.js';

export interface CalibratedCategory {
  /** Null for all trains, where the observations have no categories. */
  category: string | null;
  /** Null if the target was given directly. */
  observed_trains: number | null;
  target: PerformanceFigures;
  /** The parameters are null where the categories that share the target differ. */
  before: PerformanceFigures & { probability: number | null; mean_min: number | null };
  /** The parameters have no interval where the target was not reached, or has an alternative. */
  after: PerformanceFigures & { probability: Figure; mean_min: Figure };
  /** Other parameters that meet the target too. */
  alternative: { probability: number; mean_min: number } | null;
  reached: boolean;
  /** False if quite other parameters would match as well, or if the target was not reached. */
  well_determined: boolean;
  /** Why not, where either is false. */
  note: string | null;
  message?: Message;
}

/** A row of delays.csv. */
export interface DelayRuleRow {
  kind: DelayKind;
  category?: string;
  train?: string;
  point?: string;
  towards?: string;
  to?: string;
  start?: string;
  end?: string;
  probability: number;
  distribution: Family;
  mean_min: number;
  shape?: number;
  cap_min?: number;
  values_min?: string;
}

/** What every calibration says of how it was made. */
export interface CalibrationHead {
  format: 1;
  version: string;
  scenario: string;
  input_hash: string;
  dispatch: DispatchRuleName;
  seed: number;
  /** Of each trial. */
  replications: number;
  trials: number;
  punctuality_min: number;
}

/** What calibration.json holds. */
export interface CalibrateResult extends CalibrationHead, Worded<'assumption'>, Worded<'warning'> {
  /** Whether every target was. */
  reached: boolean;
  categories: CalibratedCategory[];
  /** The whole of the new delays.csv. */
  delays: DelayRuleRow[];
}

export function rowOf({
  kind,
  category,
  train,
  point,
  towards,
  to,
  start,
  end,
  probability,
  distribution,
}: DelayRule): DelayRuleRow {
  const { family, mean, shape, cap, values } = distribution;
  const minutes = (seconds: number): number => Number((seconds / MINUTE).toPrecision(10));
  const clock = (time?: number): string | undefined => (time === undefined ? undefined : formatClock(time));
  return {
    kind,
    category,
    train,
    point,
    towards,
    to,
    start: clock(start),
    end: clock(end),
    probability,
    distribution: family,
    mean_min: minutes(mean),
    shape,
    cap_min: cap === undefined ? undefined : minutes(cap),
    // Only their proportions count beside a mean, and they may not all be 0.
    values_min: values?.map((value) => minutes(value * (mean || MINUTE))).join(' '),
  };
}
