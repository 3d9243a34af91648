// The library with files, threads and the queue. The commands do their work through it too.

import type { BrakingResult } from '../core/analysis/braking/braking.js';
import type { BrakingOptions } from '../core/analysis/braking/request.js';
import type { FitResult } from '../core/delays/fit/result.js';
import type { Scenario as ValidScenario } from '../core/model/scenario.js';
import type { Calibration } from '../core/study/calibrate/records.js';
import type * as comparisons from '../core/study/compare/compare.js';
import type { CompareResult } from '../core/study/compare/result.js';
import type * as studyOptions from '../core/study/jobs/options.js';
import { besidePictures, type Overrides, replicatorFor } from '../core/study/parameters/run.js';
import { picturesOf } from '../core/study/pictures/pictures.js';
import type * as runs from '../core/study/run/run.js';
import type { SweepResult } from '../core/study/sweep/result.js';
import type * as sweeps from '../core/study/sweep/sweep.js';
import type { ValidateResult } from '../core/study/validate/result.js';
import type { ScenarioData } from '../formats/scenario/load.js';
import * as analyses from '../library/analyses.js';
import * as observed from '../library/observed.js';
import { checkedList, checkedPath, type Scenario, type ScenarioInMemory, validated } from '../library/scenario.js';
import * as validation from '../library/validate.js';
import { reasonFiles } from '../report/files/reasons.js';
import { runFiles } from '../report/files/tables.js';
import { RUN_WORKBOOK, type TableOptions, withSpreadsheets } from '../report/files/workbook.js';
import { runPage } from '../report/html/run/page.js';
import { wordsOf } from '../report/language.js';
import type { Arrangements } from './arrangements.js';
import { DISK } from './files/disk.js';
import { loadScenario as loadFromDisk } from './files/load.js';
import { type PageOptions, pageFiles } from './pages.js';
import type { WorkerOptions, WorkerResult } from './queue/worker.js';
import { ResultFolder } from './results.js';
import * as studies from './studies.js';
import { withKeptThreads } from './threads/executor.js';

export interface RunOptions extends studyOptions.RunOptions, Arrangements {}

/** Wherever a scenario is wanted, its folder or its objects will do. */
export type ScenarioSource = Scenario | ScenarioData | string;

const opened = (source: ScenarioSource): ValidScenario =>
  typeof source === 'string' ? loadFromDisk(source) : validated(source);

const withPaths =
  <Rest extends unknown[], Result>(work: (scenario: ScenarioInMemory, ...rest: Rest) => Result) =>
  (scenario: ScenarioSource, ...rest: Rest): Result =>
    work(opened(scenario), ...rest);

/** Reads a scenario's folder or workbook, or a bundled example. Throws an InputError with every fault in it. */
export const loadScenario = (folder: string): Scenario => loadFromDisk(checkedPath(folder));

/** The stability test. The result is what result.json holds. */
export async function run(
  scenario: ScenarioSource,
  options?: RunOptions & Overrides,
): Promise<runs.RunResult & Overrides> {
  return (await studies.run(opened(scenario), options ?? {})).result;
}

/** Runs variants with the same draws, and sets each against the first. */
export async function compare(
  scenarios: ScenarioSource[],
  options?: comparisons.CompareOptions & Arrangements,
): Promise<CompareResult> {
  return studies.compare(checkedList(scenarios).map(opened), options ?? {});
}

/** Runs a scenario over a grid of parameters, and finds the delay level at which a rating is first reached. */
export async function sweep(
  scenario: ScenarioSource,
  options: sweeps.SweepOptions & Arrangements,
): Promise<SweepResult> {
  return studies.sweep(opened(scenario), options);
}

/** Works for the runs that are given the same `redis`, until `signal` stops it. */
export async function worker(options: WorkerOptions): Promise<WorkerResult> {
  return (await import('./queue/worker.js')).serveQueue(options);
}

/** What is wrong with a timetable before any delay. */
export const check = withPaths(analyses.check);

/** Each train's minimum running times beside its timetable. */
export const runtime = withPaths(analyses.runtime);

/** A train's ETCS braking curves. A `scenario` gives the vehicles and the national values. */
export function braking(options: BrakingOptions & { scenario?: ScenarioSource }): BrakingResult {
  const scenario = options?.scenario === undefined ? undefined : opened(options.scenario);
  return analyses.braking({ ...options, scenario });
}

/** Each section's headway table, computed from blocking times. */
export const headways = withPaths(analyses.headways);

/** The station and line intervals between a timetable's trains. */
export const intervals = withPaths(analyses.intervals);

/** Each station's routes and their conflicts, as rows for the table `routes`. */
export const routes = withPaths(analyses.routes);

/** D24 for every section track, single-track periods, and UIC 406 for a stretch. */
export const capacity = withPaths(analyses.capacity);

/** A timetable's regularity, speeds, train-km and trainsets. */
export const indicators = withPaths(analyses.indicators);

/** The quickest path for an extra train that moves no other, or the conditions that rule one out. */
export const insert = withPaths(analyses.insert);

/** Delay distributions fitted to a CSV file of observations. */
export function fit(
  file: string,
  options?: Omit<observed.FitRequest, 'scenario'> & { scenario?: ScenarioSource },
): FitResult {
  const scenario = options?.scenario === undefined ? undefined : opened(options.scenario);
  return observed.fit(DISK, file, { ...options, scenario });
}

/** The entry delays with which the simulation matches the delays in the file `observed`, or given `targets`. */
export async function calibrate(scenario: ScenarioSource, options: observed.CalibrateRequest): Promise<Calibration> {
  return withKeptThreads((executor) => observed.calibrate(DISK, opened(scenario), options, { executor }));
}

/** Holds the simulation against the recorded running in the file `records`. */
export async function validate(
  scenario: ScenarioSource,
  records: string,
  options?: validation.ValidateRequest,
): Promise<ValidateResult> {
  return (
    await withKeptThreads((executor) => validation.validate(DISK, opened(scenario), records, options, { executor }))
  ).result;
}

export interface WriteOptions extends PageOptions, TableOptions {
  /** The scenario that was run. Without it the report lacks the train graph and other pictures of moving trains. */
  scenario?: ScenarioSource;
}

/** Writes the files of `knockon run` into a folder, all or none. */
export function writeResult(result: runs.RunResult, folder: string, { scenario, ...options }: WriteOptions = {}): void {
  const pictures = scenario === undefined ? undefined : picturesOf(replicatorFor(opened(scenario), result), result);
  const page = pageFiles('report.html', options, (words) =>
    runPage(pictures ? besidePictures(result) : result, pictures, words),
  );
  const reasons = reasonFiles(result, wordsOf(options.lang));
  const files = withSpreadsheets(
    { ...runFiles(result), ...reasons, ...page },
    RUN_WORKBOOK,
    result,
    options,
    pictures?.scenario,
  );
  new ResultFolder(folder, { command: 'run', inputs: typeof scenario === 'string' ? [scenario] : [] }).write(files);
}
