import { existsSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { Command } from 'commander';
import { fitObservations } from '../../core/delays/fit/fit.js';
import type { FitOptions } from '../../core/delays/fit/result.js';
import { optionError } from '../../core/model/faults.js';
import { type ObservationMapping, readObservations } from '../../formats/observations/observations.js';
import { DISK } from '../../node/files/disk.js';
import { fitFiles } from '../../report/files/fit.js';
import { type PageOptions, pageFiles } from '../../report/files/pages.js';
import { fitPage } from '../../report/html/fit-page.js';
import { wordsOf } from '../../report/language.js';
import { formatFit } from '../../report/terminal/fit.js';
import { withObservationFlags } from '../flags/observations.js';
import { withPageFlags } from '../flags/pages.js';
import { deliver, type OutputFlags, outputFolder, withOutputFlags } from '../shared.js';

/** Observations are often called delays.csv too. */
export function refuseToReplace(file: string, target: string): void {
  if (!existsSync(target)) return;
  const [read, written] = [file, target].map((path) => statSync(path, { bigint: true }));
  if (read.ino === written.ino && read.dev === written.dev)
    throw optionError(file, 'the results would replace this file', 'Choose another folder with --out');
}

export function addFitCommand(program: Command): void {
  const command = program
    .command('fit')
    .description('fit delay distributions to observed delays, and write a delays.csv')
    .argument('<file>', 'CSV table of delays, or of planned and actual times');
  withObservationFlags(command)
    .option('--rounding <way>', 'how delays were rounded when recorded: nearest (default), down or up')
    .option('--distribution <name>', 'exponential, log-normal, weibull, gamma or empirical (default: by AIC)')
    .option('--kind <kind>', 'what the rows of delays.csv are for: entry (default), dwell or running');
  withOutputFlags(withPageFlags(command)).action(
    (file: string, flags: OutputFlags & ObservationMapping & FitOptions & PageOptions) => {
      const result = fitObservations(readObservations(DISK, file, flags), flags);
      const files = { ...fitFiles(result), ...pageFiles('fit.html', flags, (words) => fitPage(result, words)) };
      const { name } = parse(file);
      for (const each of Object.keys(files)) refuseToReplace(file, join(outputFolder(name, flags), each));
      deliver(name, flags, { result, files, text: (terminal) => formatFit(result, terminal, wordsOf(flags.lang)) });
    },
  );
}
