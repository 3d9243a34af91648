import type { Command } from 'commander';
import { runtime, upToHalfMinutes } from '../../core/analysis/timetable/running-times.js';
import { fastestProfile, runningTime, Stall } from '../../core/dynamics/profile.js';
import { InputError, optionError } from '../../core/model/faults.js';
import { round } from '../../core/model/units.js';
import { readRollingStock, readRunningPaths } from '../../formats/scenario/railtoolkit.js';
import { DISK } from '../../node/files/disk.js';
import { loadScenario } from '../../node/files/load.js';
import { type PageOptions, pageFiles } from '../../report/files/pages.js';
import { toCsv } from '../../report/files/tables.js';
import { runtimePage } from '../../report/html/runtime-page.js';
import { wordsOf } from '../../report/language.js';
import { formatRunningTimes } from '../../report/terminal/check.js';
import { alignColumns, bulleted, printable } from '../../report/terminal/text.js';
import { withPageFlags } from '../flags/pages.js';
import { deliver, type Output, type OutputFlags, SCENARIO_HELP, withOutputFlags } from '../shared.js';

interface RuntimeFlags extends OutputFlags, PageOptions {
  train?: string;
  path?: string;
}

function ofScenario(folder: string, flags: PageOptions): Output {
  const scenario = loadScenario(folder);
  const result = runtime(scenario);
  return {
    result,
    files: {
      'running-times.csv': toCsv('running-times.csv', result.running_times),
      ...pageFiles('runtime.html', flags, (words) => runtimePage(result, scenario, words)),
    },
    text: (terminal) =>
      [
        formatRunningTimes(result.running_times, terminal, wordsOf(flags.lang)),
        ...bulleted('Warnings', result.warnings, terminal),
      ].join('\n'),
  };
}

/** Every train of the one file over every path of the other, from a stand to a stand. */
function ofRailtoolkit(trainFile: string, pathFile: string): Output {
  const paths = readRunningPaths(DISK, pathFile);
  const rows = readRollingStock(DISK, trainFile).flatMap((vehicle) =>
    paths.map(({ name, course, from, to }) => {
      try {
        const profile = fastestProfile(vehicle, course, { from, to, startsMoving: false, endsMoving: false });
        const minimum_s = round(runningTime(profile), 2);
        return { train: vehicle.name, path: name, from, to, minimum_s, rounded_min: upToHalfMinutes(minimum_s) };
      } catch (error) {
        if (!(error instanceof Stall)) throw error;
        const problem = `"${vehicle.name}" would stall ${Math.round(error.position)} m along the path "${name}"`;
        throw new InputError([{ file: trainFile, problem, cure: 'Lighten the train or give it more tractive force' }]);
      }
    }),
  );
  return {
    result: { running_times: rows },
    files: { 'running-times.csv': toCsv('running-times.csv', rows, ['path']), 'runtime.html': undefined },
    text: () =>
      alignColumns(
        [
          ['train', 'path', 'minimum, s'],
          ...rows.map((row) => [printable(row.train), printable(row.path), row.minimum_s.toFixed(1)]),
        ],
        2,
      ).join('\n'),
  };
}

export function addRuntimeCommand(program: Command): void {
  const command = program
    .command('runtime')
    .description("set each train's minimum running times beside its timetable")
    .argument('[scenario]', SCENARIO_HELP)
    .option('--train <file>', 'instead of a scenario: a railtoolkit rolling-stock file')
    .option('--path <file>', 'with --train: a railtoolkit running-path file');
  withOutputFlags(withPageFlags(command)).action(
    (folder: string | undefined, { train, path, ...flags }: RuntimeFlags) => {
      if (folder && !train && !path) deliver(folder, flags, ofScenario(folder, flags));
      else if (!folder && train && path) deliver('runtime', flags, ofRailtoolkit(train, path));
      else
        throw optionError('runtime', 'it is not clear what to work out', 'Give a scenario, or both --train and --path');
    },
  );
}
