import { english } from '../../messages/wording.js';
import { describeFault, FaultList, optionError } from '../../model/faults.js';
import type { Scenario } from '../../model/scenario.js';
import { HOUR } from '../../model/units.js';
import { compile } from '../../plan/compile.js';
import { Headways } from '../../plan/headways.js';
import type { Model } from '../../plan/model.js';
import { passagesOf, planRuns } from '../timetable/planned-moves.js';
import { singleTrackPeriods } from '../timetable/single-track.js';
import { compressionRows, MIXED_TRAFFIC_LIMIT } from './compression.js';
import { tableWarnings } from './load.js';
import { bufferRuleOf, type CapacityOptions } from './options.js';
import type { CapacityResult, CapacityRow, CompressionRow } from './result.js';
import { capacityRows, lineSpeedOf, periodRows, type Study } from './sections.js';
import { stretchOf } from './stretch.js';
import { RATINGS_FROM_WORST, stretchName, verdictOf } from './verdict.js';
import { isDaily, isPeak, LONGEST_PEAK, ownWindow, parseWindows, type Window, wholeDays } from './windows.js';

const CHAINED_CROSSINGS =
  'Crossings within the stretch tie its trains to each other, so it compresses little. Compress from one crossing station to the next too.';

/** The undisturbed timetable, repeated over all the windows if it has a period. */
function modelFor(scenario: Scenario, windows: Window[]): Model {
  const { period } = scenario;
  const span = (length: number) => ({
    start: Math.min(...windows.map(({ start }) => start)),
    end: Math.max(...windows.map(({ start, end }) => Math.max(end, start + length))),
  });
  const model = compile({ ...scenario, disruptions: [], window: period === undefined ? undefined : span(period) });
  // Here a train counts by when it enters a section, wherever and whenever it started.
  return { ...model, runs: model.runs.map((run) => ({ ...run, counted: true })) };
}

function assumptionsOf(
  study: Study,
  windows: Window[],
  rows: CapacityRow[],
  { from, limit }: CapacityOptions,
): string[] {
  const { railway, options, daily } = study;
  const total = (column: 'trains' | 'given_headways'): number => rows.reduce((sum, row) => sum + row[column], 0);
  const closesBySpeed = options.closure === undefined && !windows.every(isPeak);
  return [
    `Of ${total('trains')} headways, ${total('given_headways')} are from headways.csv; any others are from blocking times.`,
    daily && 'The timetable runs every day, so a train after 24:00 counts at its time of day.',
    options.closure === undefined &&
      `A window of up to ${LONGEST_PEAK / HOUR} hours is a peak, with no closure. A longer one has its share of the daily closure for the line speed.`,
    closesBySpeed &&
      railway.sections.some((section) => lineSpeedOf(railway, section) === Infinity) &&
      'A section with no line speed has the longest closure.',
    from !== undefined && 'Compression uses blocking times alone, not headways.csv or intervals.csv.',
    from !== undefined &&
      limit === undefined &&
      `The limit of compression is that for mixed traffic: ${MIXED_TRAFFIC_LIMIT.peak} % in a peak, otherwise ${MIXED_TRAFFIC_LIMIT.daily} %.`,
  ].filter((sentence) => sentence !== false);
}

function conflictWarning(row: CompressionRow): string {
  const trains = [...new Set(row.critical.map(({ first }) => `"${first}"`))].join(', ');
  return `${stretchName(row)} in ${row.window}: ${trains} cannot run in their planned order without overlapping blocking times. Cure the conflicts that \`knockon check\` finds, or end the stretch where they meet.`;
}

/** D24 for every section track, single-track periods, and UIC 406 for a stretch, in each window. */
export function capacity(scenario: Scenario, options: CapacityOptions = {}): CapacityResult {
  const faults = new FaultList();
  const rule = bufferRuleOf(options, faults);
  const given = parseWindows(options.windows ?? [], faults);
  const chosen = given.length > 0 ? given : ownWindow(scenario);
  const model = modelFor(scenario, chosen);
  const stretch = stretchOf(model.railway, options, faults);
  faults.throwIfAny();

  const windows = chosen.length > 0 ? chosen : [wholeDays(model)];
  const runs = planRuns(model);
  const study: Study = {
    railway: model.railway,
    headways: new Headways(model),
    passages: runs.flatMap(passagesOf),
    periods: singleTrackPeriods(runs),
    daily: isDaily(model),
    rule,
    options,
  };
  const parts = windows.map((window) => {
    const [rows, periods] = [capacityRows(study, window), periodRows(study, window)];
    const compression = compressionRows(study, stretch, window, { limit: options.limit, period: scenario.period });
    return { window, rows, periods, compression, verdict: verdictOf(rows, periods, compression) };
  });
  const [verdict] = RATINGS_FROM_WORST.flatMap((rating) =>
    parts.flatMap((part) => (part.verdict?.rating === rating ? [part.verdict] : [])),
  );
  if (!verdict) {
    const problem = `no train enters a section in ${windows.map(({ name }) => name).join(' or ')}`;
    throw optionError('option window', problem, 'Give a window in which trains run');
  }
  const rows = parts.flatMap((part) => part.rows);
  const compression = parts.flatMap((part) => part.compression);
  return {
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
    assumptions: [...assumptionsOf(study, windows, rows, options), ...scenario.assumptions.map(english)],
    warnings: [
      ...tableWarnings(rows),
      ...(stretch.length > 1 && compression.some((row) => row.directions === 'both') ? [CHAINED_CROSSINGS] : []),
      ...compression.filter((row) => row.occupancy_pct === null).map(conflictWarning),
      ...parts
        .filter((part) => stretch.length > 0 && part.compression.length === 0)
        .map(({ window }) => `No train enters the stretch in ${window.name}.`),
      ...(scenario.disruptions.length > 0
        ? ['Capacity is that of the undisturbed line: disruptions.csv is left out.']
        : []),
      ...[...scenario.warnings, ...model.doubts].map(describeFault),
    ],
  };
}
