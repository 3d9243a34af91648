// npm run validate:records [-- LINE or SCENARIO …]. docs/validation.md explains the method.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { mean, median } from 'simple-statistics';
import { learnDelays } from '../src/core/study/learn/learn.js';
import { run } from '../src/core/study/run/run.js';
import { LEAST_RECORDS } from '../src/core/study/validate/agreement.js';
import type { Agreement, ReplayRow, ValidateResult } from '../src/core/study/validate/result.js';
import { memoryFiles } from '../src/formats/bytes/file-system.js';
import { readRecords } from '../src/formats/observations/records.js';
import { loadScenario } from '../src/node/files/load.js';
import { validate } from '../src/node/library.js';
import { threadExecutor } from '../src/node/threads/executor.js';
import { simulatedRecords, withPlantedDelays } from './planted-records.js';

const inProject = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const HUNGARY = inProject('../shared/external/observed-hungary');
const LINES = ['line-2', 'line-71'];
const SPLITS = ['odd', 'even', 'first-half', 'second-half'];
const REPLICATIONS = 60;
/** A scenario, and how many of its days are recorded: a two-hour pattern needs more than a whole day does. */
const PLANTINGS = [
  ['praha-benesov/variant-1', 200],
  ['plzen-domazlice', 100],
] as const;
const TRUE_REPLICATIONS = 2000;
const TOLERANCE_PCT = 15;

const chosen = process.argv.slice(2);
const isChosen = (name: string): boolean => chosen.length === 0 || chosen.includes(name);

function printTable(title: string, header: string[], rows: (string | number)[][]): void {
  if (rows.length === 0) return;
  const lines = [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`);
  console.log(`\n${title}\n\n${lines.join('\n')}`);
}

interface Trial {
  line: string;
  split: string;
  calibrated: ValidateResult;
  /** The scenario as it is, on the same days. */
  plain: ValidateResult;
}

/** Over the rows that the calibrated error is taken over. */
function plainError({ calibrated, plain }: Trial): number {
  const gaps = plain.points.flatMap((row, index) => {
    const { recorded_arrival_delay_min: recorded, simulated_arrival_delay_min: simulated, trains } = row;
    const isAmple = Math.min(trains, calibrated.points[index].calibration_trains ?? 0) >= LEAST_RECORDS;
    return recorded === null || simulated === null || !isAmple ? [] : Math.abs(simulated - recorded);
  });
  return mean(gaps);
}

function agreementRow(trials: Trial[]): string[] {
  const figures = (measure: 'arrival_delay_min' | 'punctual_pct', decimals: number): string[] => {
    const all = trials.map(({ calibrated }) => calibrated[measure] as Agreement);
    const [error, yardstick] = [mean(all.map((each) => each.error)), mean(all.map((each) => each.yardstick as number))];
    return [error.toFixed(decimals), yardstick.toFixed(decimals), (error / yardstick).toFixed(2)];
  };
  return [mean(trials.map(plainError)).toFixed(2), ...figures('arrival_delay_min', 2), ...figures('punctual_pct', 1)];
}

function replayRow(trials: Trial[]): (string | number)[] {
  const [plain, calibrated] = (['plain', 'calibrated'] as const).map((model) =>
    trials.flatMap((trial) => trial[model].replay?.trains ?? []),
  );
  const error = (rows: ReplayRow[], prediction: 'entry_delay_min' | 'predicted_min' | 'predicted_mean_min'): string =>
    mean(rows.map((row) => Math.abs(row[prediction] - row.recorded_min))).toFixed(2);
  return [
    calibrated.length,
    error(calibrated, 'entry_delay_min'),
    error(plain, 'predicted_min'),
    error(calibrated, 'predicted_min'),
    error(calibrated, 'predicted_mean_min'),
  ];
}

function profileRow(trials: Trial[]): string[] {
  const figure = (name: 'error' | 'yardstick'): string =>
    mean(trials.map(({ calibrated }) => calibrated.delay_profile_min?.[name] as number)).toFixed(2);
  const verdicts = (model: 'plain' | 'calibrated'): string =>
    trials.map((trial) => trial[model].verdict.finding).join(', ');
  return [figure('error'), figure('yardstick'), verdicts('calibrated'), verdicts('plain')];
}

function spreadRow(trials: Trial[]): string[] {
  const spread = (model: 'plain' | 'calibrated', figure: 'recorded_min' | 'simulated_min'): string =>
    mean(trials.map((trial) => trial[model].day_spread?.[figure] as number)).toFixed(2);
  return [spread('plain', 'recorded_min'), spread('plain', 'simulated_min'), spread('calibrated', 'simulated_min')];
}

async function onRecordedDays(): Promise<void> {
  if (!existsSync(HUNGARY)) return console.log(`Skipped the recorded days: ${HUNGARY} is not there.`);
  const groups: [string[], Trial[]][] = [];
  for (const line of LINES.filter(isChosen)) {
    const [scenario, records] = [`${HUNGARY}/${line}/scenario`, `${HUNGARY}/${line}/observed.csv`];
    const options = { replay: 'all', replications: REPLICATIONS };
    const trials: Trial[] = [];
    for (const split of SPLITS) {
      console.error(`${line}, ${split}`);
      const calibrated = await validate(scenario, records, { ...options, calibrateOn: split });
      const plain = await validate(scenario, records, { ...options, testOn: calibrated.tested_days });
      trials.push({ line, split, calibrated, plain });
      groups.push([[line, split], trials.slice(-1)]);
    }
    groups.push([[line, '**all four**'], trials]);
  }
  const print = (title: string, header: string[], rowOf: (trials: Trial[]) => (string | number)[]): void =>
    printTable(
      title,
      ['Line', 'Calibrated on', ...header],
      groups.map(([names, trials]) => [...names, ...rowOf(trials)]),
    );
  print(
    'Mean error on the other days',
    [
      'Delay, min: uncalibrated',
      'calibrated',
      'yardstick',
      'ratio',
      'Punctuality, points: calibrated',
      'yardstick',
      'ratio',
    ],
    agreementRow,
  );
  print(
    'Replay: mean error of the final delay, min',
    ['Trains', 'As it entered', 'Uncalibrated', 'Calibrated', 'Calibrated, by the mean'],
    replayRow,
  );
  print('Where the delay lies, min', ['Calibrated', 'Yardstick', 'Verdicts: calibrated', 'uncalibrated'], profileRow);
  print('Spread between days, min', ['Recorded', 'Uncalibrated', 'Calibrated'], spreadRow);
}

async function onPlantedDelays(): Promise<void> {
  const means = { executor: threadExecutor };
  const rows: (string | number)[][] = [];
  for (const [name, days] of PLANTINGS.filter(([each]) => isChosen(each))) {
    console.error(name);
    const scenario = loadScenario(inProject(`scenarios/${name}`));
    const truth = withPlantedDelays(scenario);
    const records = readRecords(memoryFiles({ 'records.csv': simulatedRecords(truth, days, 2) }), 'records.csv', {
      resolution: 60,
    });
    const learnt = await learnDelays(scenario, records, { rounding: 'down' }, means);
    const options = { replications: TRUE_REPLICATIONS, seed: 3, crossChecks: false };
    const [real, found] = [await run(truth, options, means), await run(learnt.scenario, options, means)];
    const sections = real.sections.map(({ from, to, total_knock_on_min: minutes }, index) => ({
      name: `${from}–${to}`,
      minutes,
      error:
        minutes > 0
          ? 100 * (found.sections[index].total_knock_on_min / minutes - 1)
          : found.sections[index].total_knock_on_min && Infinity,
    }));
    const worded = ({ name: section, minutes, error }: (typeof sections)[number]): string =>
      `${section} ${error > 0 ? '+' : '−'}${Math.abs(error).toFixed(0)} % of ${minutes.toFixed(2)} min`;
    console.error(sections.map(worded).join('; '));
    const errors = sections.map(({ error }) => Math.abs(error));
    rows.push([
      name,
      days,
      real.totals.knock_on_min.mean.toFixed(1),
      found.totals.knock_on_min.mean.toFixed(1),
      `${errors.filter((error) => error <= TOLERANCE_PCT).length} of ${errors.length}`,
      `${median(errors).toFixed(0)} %`,
      worded(sections[errors.indexOf(Math.max(...errors))]),
    ]);
  }
  printTable(
    'Knock-on from planted delays',
    [
      'Scenario',
      'Days',
      'True knock-on, min',
      'Recovered',
      `Sections within ${TOLERANCE_PCT} %`,
      'Median error',
      'Worst section',
    ],
    rows,
  );
}

const known: string[] = [...LINES, ...PLANTINGS.map(([name]) => name)];
if (!chosen.every((name) => known.includes(name))) throw new Error(`Give any of ${known.join(', ')}.`);
await onRecordedDays();
await onPlantedDelays();
