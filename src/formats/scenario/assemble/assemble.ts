import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import { message } from '../../../core/messages/message.js';
import { parseWindow } from '../../../core/model/clock.js';
import { DEFAULT_PUNCTUALITY, DEFAULT_RUNNING_MARGIN } from '../../../core/model/defaults.js';
import { describeFault, type Fault, InputError } from '../../../core/model/faults.js';
import type { Scenario } from '../../../core/model/scenario.js';
import { MINUTE } from '../../../core/model/units.js';
import { buildRailway } from '../../../core/railway/build-railway.js';
import { layoutAssumptions } from '../../../core/railway/guesses.js';
import { warnOfGuessedWays } from '../../../core/railway/journeys.js';
import { warnOfWeakBrakes } from '../../../core/railway/weak-brakes.js';
import { signallingAssumptions } from '../../../core/signalling/etcs/assumptions.js';
import { brakingWarnings } from '../../../core/signalling/etcs/warnings.js';
import { type Findings, readTable } from '../../tables/table.js';
import type { RawScenario } from '../layers.js';
import { messagesOfNotes } from '../notes.js';
import { readEtcsSettings } from '../signalling-settings.js';
import { TABLE_NAMES, TABLES, type Tables } from '../tables.js';
import { listAssumptions } from './assumptions.js';
import { readDelayRules } from './delays.js';
import { readDisruptions } from './disruptions.js';
import { readGradients, readIntervals, readSignals, readSpeeds, readTracks } from './infrastructure.js';
import { readLeastTimes } from './least-times.js';
import { readLines, readPoints } from './lines.js';
import { checkLoadTables } from './load-tables.js';
import { blankNamesakeColumns, isNamesakeTable } from './namesakes.js';
import { replacePointNames } from './point-names.js';
import type { Reading } from './references.js';
import { readHeadways, readHeadwayTypes, readLinks } from './relations.js';
import { readRoutes } from './routes.js';
import { usualSignalling } from './signalling.js';
import { warnOfSlips } from './slips.js';
import { readCategories, readTrains } from './trains.js';
import { readVehicles } from './vehicles.js';

/** Tells the warnings too: an ignored file or column is often the reason for the faults. */
class ScenarioError extends InputError {
  constructor(faults: Fault[], warnings: Fault[]) {
    super(faults);
    this.message += warnings.map((warning) => `\nWarning: ${describeFault(warning)}`).join('');
  }
}

function readTables({ grids, pathOf }: RawScenario, reading: Reading): Tables {
  const entries = TABLE_NAMES.map((name) => {
    const grid = grids[name];
    if (grid && isNamesakeTable(name, grid, reading.warnings)) return [name, []];
    const rows = grid === undefined ? [] : grid && readTable(grid, TABLES[name], reading);
    if (rows?.length === 0 && (name === 'points' || name === 'timetable')) {
      const columns = name === 'points' ? 'line, point, km' : 'train, point, arrival, departure';
      const problem = grid ? message('assemble.no-rows') : message('assemble.table-missing');
      const cure = message('assemble.table-needed', { columns });
      reading.faults.add({ file: grid?.file ?? pathOf(`${name}.csv`) }, undefined, problem, cure);
      reading.unreadable.add(name);
    } else if (grid && !grid.rows.some((cells) => cells.some((cell) => cell.trim()))) {
      const cure = message('assemble.keep-header');
      reading.faults.add({ file: grid.file }, undefined, message('file.empty'), cure);
      reading.unreadable.add(name);
    }
    if (!rows) reading.unreadable.add(name);
    return [name, rows ?? []];
  });
  return Object.fromEntries(entries);
}

function hashOf(scenario: Scenario): string {
  const ignored = new Set(['source', 'warnings', 'assumptions', 'hash', 'hasDefaultBlocks']);
  const content = JSON.stringify(scenario, (key, value) => (ignored.has(key) ? undefined : value));
  return bytesToHex(sha256(new TextEncoder().encode(content)));
}

/** Validates raw tables and turns them into a scenario, or throws every fault that they have. */
export function assemble(raw: RawScenario, findings: Findings): Scenario {
  const { settings } = raw;
  const reading: Reading = { ...findings, unreadable: new Set() };
  const tables = readTables(raw, reading);
  replacePointNames(tables, reading.faults);
  blankNamesakeColumns(tables, reading.warnings);

  const points = readPoints(tables.points, reading);
  const usual = { runningSide: settings.running_side, signalling: usualSignalling(settings) };
  const lines = readLines(tables.points, points, usual, reading);
  readTracks(tables.tracks, points, lines, reading);
  readRoutes(tables.routes, points, reading);
  readIntervals(tables.intervals, points, reading);
  readSignals(tables.signals, points, lines, reading);
  readGradients(tables.gradients, lines, reading);
  const layoutRows = [...tables.points, ...tables.tracks];
  const layoutFiles = [raw.grids.points?.file, raw.grids.tracks?.file, ...layoutRows.map(({ source }) => source.file)];
  const hasSoundLayout =
    tables.points.length > 0 &&
    !reading.unreadable.has('tracks') &&
    !findings.faults.all.some(({ file }) => layoutFiles.includes(file));

  const vehicles = readVehicles(tables, reading);
  const categories = readCategories(tables.categories, reading);
  readSpeeds(tables.speeds, lines, categories, reading);
  for (const { line, source } of [...tables.headways, ...tables['headway-types']]) lines.find(line, source, 'line');
  const period = settings.period_min === undefined ? undefined : settings.period_min * MINUTE;
  const { trains, uncategorised } = readTrains(tables, { points, vehicles, categories }, period, reading);

  const scenario: Scenario = {
    name: String(settings.name ?? 'scenario'),
    hash: '',
    window: settings.window === undefined ? undefined : parseWindow(settings.window),
    period,
    runningMargin:
      settings.running_margin_pct === undefined ? DEFAULT_RUNNING_MARGIN : settings.running_margin_pct / 100,
    punctuality: settings.punctuality_min === undefined ? DEFAULT_PUNCTUALITY : settings.punctuality_min * MINUTE,
    notice: settings.notice_min === undefined ? undefined : settings.notice_min * MINUTE,
    etcs: readEtcsSettings(settings),
    points: points.all,
    lines: lines.all.flat(),
    vehicles: vehicles.all,
    categories: categories.all,
    trains: trains.all.filter((train) => train.calls.length > 0),
    delayRules: readDelayRules(tables.delays, { points, categories, trains }, reading),
    leastTimes: readLeastTimes(tables['least-times'], { points, categories, trains }, reading),
    daySpread: settings.day_spread_pct ? settings.day_spread_pct / 100 : undefined,
    headways: readHeadways(tables.headways, points, reading),
    headwayTypes: readHeadwayTypes(tables['headway-types'], points, reading),
    links: readLinks(tables.links, points, trains, reading),
    disruptions: readDisruptions(tables.disruptions, points, reading),
    assumptions: [],
    warnings: [],
  };
  // Laying out the railway finds misplaced signals and trains with no way to go, which belong in the same list.
  const railway = hasSoundLayout ? buildRailway(scenario, findings.faults) : undefined;
  if (railway && findings.faults.all.length === 0) checkLoadTables(scenario, railway, findings.faults);
  const faults = findings.faults.all;
  if (faults.length > 0) throw new ScenarioError(faults, findings.warnings.all);
  if (railway) {
    warnOfSlips(scenario, tables, railway, findings.warnings);
    warnOfGuessedWays(railway.routes.values(), findings.warnings);
    warnOfWeakBrakes(railway, railway.routes.values(), scenario.vehicles, findings.warnings);
  }
  return {
    ...scenario,
    hash: hashOf(scenario),
    origin: raw.origin,
    assumptions: [
      ...messagesOfNotes(settings),
      ...listAssumptions(scenario, {
        defaultCategories: tables.categories.length === 0,
        uncategorised,
        unmeasuredTracks: tables.tracks.filter((row) => row.length_m === undefined).length,
      }),
      ...(railway ? layoutAssumptions(railway) : []),
      ...signallingAssumptions(scenario),
    ],
    warnings: [
      ...findings.warnings.all,
      ...brakingWarnings(scenario, ({ name }) => tables.vehicles.find((row) => row.vehicle === name)?.source),
    ],
  };
}
