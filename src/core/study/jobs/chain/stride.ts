import { ROUND } from '../../../delays/streams.js';
import { firstDeparture, type Scenario } from '../../../model/scenario.js';
import { HOUR, TIME_TOLERANCE } from '../../../model/units.js';
import type { Model, TrainRun } from '../../../plan/model.js';
import { countedSpan, longestRunOf } from '../../../plan/services.js';
import type { Conditions } from '../options.js';

/** The replications of one round share a warm-up, so that rounds stay independent of each other. */
export const WINDOWS = ROUND;
/** A chain of a larger timetable would be too much for one batch. */
const MOST_RUNS = 1000;

export const startOf = ({ train, offset }: TrainRun): number => firstDeparture(train) + offset;

/**
 * Links carry a delay on for hours, into later windows of a chain. Strata would then make bad hours in a row too rare, and
 * understate knock-on by up to a tenth.
 */
export function drawsFreely({ period, links }: Scenario, { freeDraws }: Conditions): boolean {
  return freeDraws ?? (period !== undefined && links.length > 0);
}

/** Whether every period is like every other, and every replication too. */
function isSteady({ scenario }: Model, { method, random, delays, absent, dayLevels, alone }: Conditions): boolean {
  const isDated = scenario.delayRules.some(
    ({ start, end, train }) => start !== undefined || end !== undefined || train?.includes('@'),
  );
  const hasDays = dayLevels !== undefined || Boolean(scenario.daySpread);
  const isSet = Object.keys(delays).length + (absent?.length ?? 0) + scenario.disruptions.length > 0;
  return method === 'network' && random && !alone && !isDated && !hasDays && !isSet;
}

/**
 * The time from one window of a chain to the next: whole periods, and long enough that few trains meet those of two.
 * Undefined where replications must run alone, or would gain nothing.
 */
export function strideOf(model: Model, conditions: Conditions): number | undefined {
  const { scenario, runs } = model;
  const { period } = scenario;
  if (period === undefined || runs.length > MOST_RUNS || !isSteady(model, conditions)) return undefined;
  const { start, end } = countedSpan(scenario);
  const longestRun = longestRunOf(scenario);
  const stride = period * Math.ceil((Math.max(end - start, 2 * longestRun, HOUR) - TIME_TOLERANCE) / period);
  // The base model must hold a whole stride from the window's start, and it has a margin of at least this.
  return stride <= end - start + longestRun + HOUR ? stride : undefined;
}
