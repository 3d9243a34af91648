// The library. Whatever is exported here keeps working in later releases, so the model's insides are not.

import * as capacities from './core/analysis/capacity/capacity.js';
import type { CapacityFigures } from './core/analysis/capacity/d24.js';
import { figuresOf, type GivenLoad, givenLoadRow } from './core/analysis/capacity/load.js';
import type { CapacityOptions } from './core/analysis/capacity/options.js';
import type { CapacityResult } from './core/analysis/capacity/result.js';
import * as checks from './core/analysis/check/check.js';
import * as timetableIndicators from './core/analysis/indicators/indicators.js';
import * as insertion from './core/analysis/insert/insert.js';
import type { InsertOptions } from './core/analysis/insert/request.js';
import * as headwayTables from './core/analysis/intervals/headway-table.js';
import * as intervalParts from './core/analysis/intervals/interval-parts.js';
import { type IntervalsResult, stationIntervals } from './core/analysis/intervals/station-intervals.js';
import * as runningTimes from './core/analysis/timetable/running-times.js';
import { fitObservations } from './core/delays/fit/fit.js';
import type { FitOptions, FitResult } from './core/delays/fit/result.js';
import type { Scenario as ValidScenario } from './core/model/scenario.js';
import * as calibration from './core/study/calibrate/calibrate.js';
import type { CalibrateResult } from './core/study/calibrate/result.js';
import type * as comparisons from './core/study/compare/compare.js';
import type { CompareResult } from './core/study/compare/result.js';
import type * as studyOptions from './core/study/jobs/options.js';
import { type Overrides, replicatorFor } from './core/study/parameters/run.js';
import { picturesOf } from './core/study/pictures/pictures.js';
import type * as runs from './core/study/run/run.js';
import type { SweepResult } from './core/study/sweep/result.js';
import type * as sweeps from './core/study/sweep/sweep.js';
import { type ObservationMapping, readObservations } from './formats/observations/observations.js';
import * as loading from './formats/scenario/load.js';
import type { Arrangements } from './node/arrangements.js';
import { DISK } from './node/files/disk.js';
import { loadScenario as loadFromDisk } from './node/files/load.js';
import type { WorkerOptions, WorkerResult } from './node/queue/worker.js';
import * as studies from './node/studies.js';
import { writeFiles } from './node/write.js';
import { type PageOptions, pageFiles } from './report/files/pages.js';
import { runFiles } from './report/files/tables.js';
import { RUN_WORKBOOK, type TableOptions, withSpreadsheets } from './report/files/workbook.js';
import { runPage } from './report/html/run/page.js';

export type { Rating } from './core/analysis/balance/rating.js';
export type * from './core/analysis/balance/rows.js';
export type { CapacityFigures, CapacityRating } from './core/analysis/capacity/d24.js';
export type { GivenLoad } from './core/analysis/capacity/load.js';
export type { CapacityOptions } from './core/analysis/capacity/options.js';
export type * from './core/analysis/capacity/result.js';
export type { CheckOptions, CheckResult, Finding } from './core/analysis/check/check.js';
export type { IndicatorsResult, RegularityRow, SpeedRow, TrainsetRow } from './core/analysis/indicators/indicators.js';
export type { FailedCondition, InsertResult } from './core/analysis/insert/insert.js';
export type { InsertOptions } from './core/analysis/insert/request.js';
export type { Meeting, PathPoint, TimetableRow } from './core/analysis/insert/rows.js';
export type { HeadwayRow, HeadwaysResult, HeadwayTypeRow } from './core/analysis/intervals/headway-table.js';
export type { IntervalBreakdown, IntervalParts } from './core/analysis/intervals/interval-parts.js';
export type { IntervalRow, IntervalsResult } from './core/analysis/intervals/station-intervals.js';
export type { RuntimeResult } from './core/analysis/timetable/running-times.js';
export type { CategoryFit, FamilyFit, FitOptions, FitResult } from './core/delays/fit/result.js';
export { type Fault, InputError } from './core/model/faults.js';
export type { CalibrateOptions } from './core/study/calibrate/calibrate.js';
export type { CalibratedCategory, CalibrateResult } from './core/study/calibrate/result.js';
export type { CompareOptions } from './core/study/compare/compare.js';
export type { CompareResult, ComparisonVerdict, DifferenceRow } from './core/study/compare/result.js';
export type { Overrides } from './core/study/parameters/run.js';
export type { RunResult } from './core/study/run/run.js';
export type { SweepPoint, SweepResult, Threshold } from './core/study/sweep/result.js';
export type { SweepOptions } from './core/study/sweep/sweep.js';
export type { GtfsOptions, GtfsResult } from './formats/gtfs/import.js';
export type { ObservationMapping } from './formats/observations/observations.js';
export type { RailmlOptions } from './formats/railml/import.js';
export type { ImportResult } from './formats/scenario/imported.js';
export type { ScenarioData } from './formats/scenario/load.js';
export type { Arrangements } from './node/arrangements.js';
export { importGtfs, importRailml } from './node/files/import.js';
export { type InitResult, init } from './node/new-scenario.js';
export type { WorkerOptions, WorkerResult } from './node/queue/worker.js';
export { type ScenarioWriteOptions, writeScenario } from './report/files/scenario.js';

export interface RunOptions extends studyOptions.RunOptions, Arrangements {}

/** A validated scenario. Its other properties are not part of the interface. */
export interface Scenario {
  readonly name: string;
  /** SHA-256 of the content, whatever files and dialect it came in. */
  readonly hash: string;
}

/** Wherever a scenario is wanted, its folder or its objects will do. */
export type ScenarioSource = Scenario | loading.ScenarioData | string;

function validated(source: ScenarioSource): ValidScenario {
  if (typeof source === 'string') return loadFromDisk(source);
  return 'hash' in source ? (source as ValidScenario) : loading.createScenario(source);
}

/** Reads a scenario's folder or workbook, or a bundled example. Throws an InputError with every fault in it. */
export const loadScenario: (folder: string) => Scenario = loadFromDisk;

/** Makes a scenario from objects with the columns of the CSV tables. Throws an InputError with every fault in them. */
export const createScenario: (data: loading.ScenarioData) => Scenario = loading.createScenario;

/** The stability test. The result is what result.json holds. */
export async function run(
  scenario: ScenarioSource,
  options?: RunOptions & Overrides,
): Promise<runs.RunResult & Overrides> {
  return (await studies.run(validated(scenario), options ?? {})).result;
}

/** Runs variants with the same draws, and sets each against the first. */
export async function compare(
  scenarios: ScenarioSource[],
  options?: comparisons.CompareOptions & Arrangements,
): Promise<CompareResult> {
  return studies.compare(scenarios.map(validated), options ?? {});
}

/** Runs a scenario over a grid of parameters, and finds the delay level at which a rating is first reached. */
export async function sweep(
  scenario: ScenarioSource,
  options: sweeps.SweepOptions & Arrangements,
): Promise<SweepResult> {
  return studies.sweep(validated(scenario), options);
}

/** Works for the runs that are given the same `redis`, until `signal` stops it. */
export async function worker(options: WorkerOptions): Promise<WorkerResult> {
  return (await import('./node/queue/worker.js')).serveQueue(options);
}

/** What is wrong with a timetable before any delay. */
export function check(scenario: ScenarioSource, options?: checks.CheckOptions): checks.CheckResult {
  return checks.check(validated(scenario), options);
}

/** Each train's minimum running times beside its timetable. */
export function runtime(scenario: ScenarioSource): runningTimes.RuntimeResult {
  return runningTimes.runtime(validated(scenario));
}

/** Each section's headway table, computed from blocking times. */
export function headways(scenario: ScenarioSource): headwayTables.HeadwaysResult {
  return headwayTables.headwayTable(validated(scenario));
}

/** The station and line intervals between a timetable's trains. */
export function intervals(scenario: ScenarioSource): IntervalsResult {
  return stationIntervals(validated(scenario));
}

/** One interval, from its parts. */
export function intervalFromParts(parts: intervalParts.IntervalParts): intervalParts.IntervalBreakdown {
  return intervalParts.intervalFromParts(parts);
}

/** D24 for every section track, single-track periods, and UIC 406 for a stretch. */
export function capacity(scenario: ScenarioSource, options?: CapacityOptions): CapacityResult {
  return capacities.capacity(validated(scenario), options);
}

/** D24's indicators from a known number of trains and their occupation. */
export function d24(load: GivenLoad): CapacityFigures {
  return figuresOf(givenLoadRow(load));
}

/** A timetable's regularity, speeds, train-km and trainsets. */
export function indicators(scenario: ScenarioSource): timetableIndicators.IndicatorsResult {
  return timetableIndicators.indicators(validated(scenario));
}

/** The quickest path for an extra train that moves no other, or the conditions that rule one out. */
export function insert(scenario: ScenarioSource, options: InsertOptions): insertion.InsertResult {
  return insertion.insert(validated(scenario), options);
}

/** Delay distributions fitted to a CSV file of observations. */
export function fit(file: string, options: ObservationMapping & FitOptions = {}): FitResult {
  return fitObservations(readObservations(DISK, file, options), options);
}

/** The entry delays with which the simulation matches the delays in the file `observed`, or given `targets`. */
export async function calibrate(
  scenario: ScenarioSource,
  options: calibration.CalibrateOptions & ObservationMapping & { observed?: string },
): Promise<CalibrateResult> {
  const observations = options.observed === undefined ? undefined : readObservations(DISK, options.observed, options);
  return calibration.calibrate(validated(scenario), observations, options);
}

export interface WriteOptions extends PageOptions, TableOptions {
  /** The scenario that was run. Without it the report lacks the train graph and other pictures of moving trains. */
  scenario?: ScenarioSource;
}

/** Writes the files of `knockon run` into a folder, all or none. */
export function writeResult(result: runs.RunResult, folder: string, { scenario, ...options }: WriteOptions = {}): void {
  const pictures = scenario === undefined ? undefined : picturesOf(replicatorFor(validated(scenario), result), result);
  const page = pageFiles('report.html', options, (words) => runPage(result, pictures, words));
  writeFiles(folder, withSpreadsheets({ ...runFiles(result), ...page }, RUN_WORKBOOK, result, options));
}
