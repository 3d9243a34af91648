import { join } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { DISPATCH_RULES } from '../../core/dispatch/rules.js';
import { type CalibrateOptions, calibrate } from '../../core/study/calibrate/calibrate.js';
import type { Performance } from '../../core/study/calibrate/targets.js';
import { type ObservationMapping, readObservations } from '../../formats/observations/observations.js';
import { DISK } from '../../node/files/disk.js';
import { loadScenario } from '../../node/files/load.js';
import { checkWritable, refuseToReplaceInput } from '../../node/write.js';
import { calibrationFiles } from '../../report/files/calibration.js';
import { wordsOf } from '../../report/language.js';
import { formatCalibration } from '../../report/terminal/calibrate.js';
import { withObservationFlags } from '../flags/observations.js';
import { watched } from '../progress.js';
import { deliver, type OutputFlags, outputFolder, parseNumber, SCENARIO_HELP, withOutputFlags } from '../shared.js';
import { refuseToReplace } from './fit.js';

interface CalibrateFlags extends OutputFlags, ObservationMapping, CalibrateOptions {
  target?: Record<string, Performance>;
}

function addTarget(text: string, earlier: Record<string, Performance> = {}): Record<string, Performance> {
  const [, category, punctual, delay] = /^(.+)=([^=/]+)\/([^=/]+)$/.exec(text) ?? [];
  if (!category) throw new InvalidArgumentError('Give CATEGORY=PERCENT/MINUTES, such as Os=88/1.9.');
  if (Object.hasOwn(earlier, category)) throw new InvalidArgumentError(`Give ${category} only once.`);
  return { ...earlier, [category]: { punctual_pct: parseNumber(punctual), mean_delay_min: parseNumber(delay) } };
}

export function addCalibrateCommand(program: Command): void {
  const command = program
    .command('calibrate')
    .description('adjust the entry delays until the simulated punctuality and mean delay match the observed ones')
    .argument('<scenario>', SCENARIO_HELP)
    .argument('[observed]', "CSV file of delays at the trains' last points")
    .option(
      '--target <category=pct/min>',
      "a category's punctuality and mean delay, such as Os=88/1.9; repeatable",
      addTarget,
    )
    .option('--rounding <way>', 'how delays were rounded when recorded: nearest (default), down or up')
    .option('--replications <n>', 'of each trial (default: 500)', parseNumber)
    .option('--seed <s>', 'any whole number; the same seed gives the same result (default: 1)', parseNumber)
    .addOption(new Option('--dispatch <rule>', 'who goes first').choices(DISPATCH_RULES).default('weighted'));
  withOutputFlags(withObservationFlags(command)).action(
    async (path: string, observed: string | undefined, flags: CalibrateFlags) => {
      const scenario = loadScenario(path);
      const observations = observed === undefined ? undefined : readObservations(DISK, observed, flags);
      // Before the long search, not after it.
      checkWritable(outputFolder(path, flags));
      refuseToReplaceInput(outputFolder(path, flags), { 'delays.csv': '' });
      if (observed !== undefined) refuseToReplace(observed, join(outputFolder(path, flags), 'delays.csv'));
      const result = await watched((watch) =>
        calibrate(scenario, observations, { ...flags, targets: flags.target, ...watch }),
      );
      deliver(path, flags, {
        result,
        files: calibrationFiles(result),
        text: (terminal) => formatCalibration(result, terminal, wordsOf(flags.lang)),
      });
    },
  );
}
