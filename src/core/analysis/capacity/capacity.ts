import { joined, type Message, message, type Value } from '../../messages/message.js';
import { worded } from '../../messages/wording.js';
import { FaultList, faultMessage, optionError } from '../../model/faults.js';
import type { Scenario } from '../../model/scenario.js';
import { HOUR } from '../../model/units.js';
import { compile } from '../../plan/compile.js';
import { Headways } from '../../plan/headways.js';
import type { Model } from '../../plan/model.js';
import { planRuns, sectionsOf } from '../timetable/planned-moves.js';
import { singleTrackPeriods } from '../timetable/single-track.js';
import { type Compression, compress, MIXED_TRAFFIC_LIMIT } from './compression.js';
import { tableWarnings } from './load.js';
import { bufferRuleOf, type CapacityOptions } from './options.js';
import type { CapacityResult, CapacityRow, CompressionRow } from './result.js';
import { capacityRows, lineSpeedOf, periodRows, type Study } from './sections.js';
import { stretchOf } from './stretch.js';
import { RATINGS_FROM_WORST, stretchName, verdictOf } from './verdict.js';
import { isDaily, isPeak, LONGEST_PEAK, parseWindows, scenarioWindow, type Window, wholeDays } from './windows.js';

/** The undisturbed timetable, repeated over all the windows if it has a period. */
function modelFor(scenario: Scenario, windows: Window[], modelOf: (undisturbed: Scenario) => Model): Model {
  const { period } = scenario;
  const span = (length: number) => ({
    start: Math.min(...windows.map(({ start }) => start)),
    end: Math.max(...windows.map(({ start, end }) => Math.max(end, start + length))),
  });
  const model = modelOf({ ...scenario, disruptions: [], window: period === undefined ? undefined : span(period) });
  // Here a train counts by when it enters a section, wherever and whenever it started.
  return { ...model, runs: model.runs.map((run) => ({ ...run, counted: true })) };
}

function assumptionsOf(
  study: Study,
  windows: Window[],
  rows: CapacityRow[],
  { from, limit }: CapacityOptions,
): Message[] {
  const { railway, options, daily } = study;
  const total = (column: 'trains' | 'given_headways'): number => rows.reduce((sum, row) => sum + row[column], 0);
  const closesBySpeed = options.closure === undefined && !windows.every(isPeak);
  return [
    message('capacity.assumed.headways', { total: total('trains'), given: total('given_headways') }),
    daily && message('capacity.assumed.daily'),
    options.closure === undefined && message('capacity.assumed.closure', { hours: LONGEST_PEAK / HOUR }),
    closesBySpeed &&
      railway.sections.some((section) => lineSpeedOf(railway, section) === Infinity) &&
      message('capacity.assumed.longest-closure'),
    from !== undefined && message('capacity.assumed.blocking-times'),
    from !== undefined && limit === undefined && message('capacity.assumed.mixed-traffic', MIXED_TRAFFIC_LIMIT),
  ].filter((sentence) => sentence !== false);
}

function conflictWarning(row: CompressionRow): Message {
  const trains = [...new Set(row.critical.map(({ first }) => first))].map((name) =>
    message('analysis.quoted', { name }),
  );
  return message('capacity.order-conflicts', { stretch: stretchName(row), window: row.window, trains });
}

export interface CapacityStudy {
  result: CapacityResult;
  /** Behind the rows of `result.compression`. */
  compressions: Compression[];
}

/** D24 for every section track, single-track periods, and UIC 406 for a stretch, in each window. */
export const capacity = (scenario: Scenario, options: CapacityOptions = {}): CapacityResult =>
  capacityStudy(scenario, options).result;

/** A caller that has the undisturbed scenario compiled already can say so by `modelOf`. */
export function capacityStudy(
  scenario: Scenario,
  options: CapacityOptions = {},
  modelOf: (undisturbed: Scenario) => Model = compile,
): CapacityStudy {
  const faults = new FaultList();
  const rule = bufferRuleOf(options, faults);
  const given = parseWindows(options.windows ?? [], faults);
  const chosen = given.length > 0 ? given : scenarioWindow(scenario);
  const model = modelFor(scenario, chosen, modelOf);
  const stretch = stretchOf(model.railway, options, faults);
  faults.throwIfAny();

  const windows = chosen.length > 0 ? chosen : [wholeDays(model)];
  const runs = planRuns(model);
  const study: Study = {
    railway: model.railway,
    headways: new Headways(model),
    passages: runs.flatMap(sectionsOf),
    periods: singleTrackPeriods(runs),
    daily: isDaily(model),
    rule,
    options,
  };
  const parts = windows.map((window) => {
    const [rows, periods] = [capacityRows(study, window), periodRows(study, window)];
    const compressions = compress(study, stretch, window, { limit: options.limit, period: scenario.period });
    const compression = compressions.map(({ row }) => row);
    return { window, rows, periods, compressions, compression, verdict: verdictOf(rows, periods, compression) };
  });
  const [verdict] = RATINGS_FROM_WORST.flatMap((rating) =>
    parts.flatMap((part) => (part.verdict?.rating === rating ? [part.verdict] : [])),
  );
  if (!verdict) {
    const names = joined(
      'join.or',
      windows.map<Value>(({ name }) => name),
    );
    const problem = message('capacity.empty-windows', { windows: names });
    throw optionError('option window', problem, message('capacity.give-busy-window'));
  }
  const rows = parts.flatMap((part) => part.rows);
  const compression = parts.flatMap((part) => part.compression);
  const result: CapacityResult = {
    scenario: scenario.name,
    input_hash: scenario.hash,
    ...rule,
    verdict,
    windows: parts.map(({ window, verdict }) => ({
      name: window.name,
      start_s: window.start,
      end_s: window.end,
      peak: isPeak(window),
      verdict,
    })),
    capacity: rows,
    single_track_periods: parts.flatMap((part) => part.periods),
    compression,
    ...worded('assumption', [...assumptionsOf(study, windows, rows, options), ...scenario.assumptions]),
    ...worded('warning', [
      ...tableWarnings(rows),
      ...(stretch.length > 1 && compression.some((row) => row.directions === 'both')
        ? [message('capacity.chained-crossings')]
        : []),
      ...compression.filter((row) => row.occupancy_pct === null).map(conflictWarning),
      ...parts
        .filter((part) => stretch.length > 0 && part.compression.length === 0)
        .map(({ window }) => message('capacity.empty-stretch', { window: window.name })),
      ...(scenario.disruptions.length > 0 ? [message('capacity.undisturbed')] : []),
      ...[...scenario.warnings, ...model.doubts].map(faultMessage),
    ]),
  };
  return { result, compressions: parts.flatMap((part) => part.compressions) };
}
