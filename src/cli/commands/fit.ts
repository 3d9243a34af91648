import { existsSync, statSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { FitOptions } from '../../core/delays/fit/result.js';
import { message } from '../../core/messages/message.js';
import { optionError } from '../../core/model/faults.js';
import type { ObservationMapping } from '../../formats/observations/columns.js';
import * as library from '../../node/library.js';
import { type PageOptions, pageFiles } from '../../node/pages.js';
import { fitFiles } from '../../report/files/fit.js';
import { fitPage } from '../../report/html/fit-page.js';
import { formatFit } from '../../report/terminal/fit.js';
import type { WordedCommand } from '../command.js';
import { withObservationFlags } from '../flags/observations.js';
import { withPageFlags } from '../flags/pages.js';
import { deliver, type OutputFlags, outputFolder, withOutputFlags } from '../shared.js';

/** Observations are often called delays.csv too. */
export function refuseToReplace(file: string, target: string): void {
  if (!existsSync(file) || !existsSync(target)) return;
  const [read, written] = [file, target].map((path) => statSync(path, { bigint: true }));
  if (read.ino === written.ino && read.dev === written.dev)
    throw optionError(file, message('cli.would-replace-input'), message('cli.choose-folder'));
}

export function addFitCommand(program: WordedCommand): void {
  const { say } = program.words;
  const command = program.command('fit').description(say('help.fit')).argument('<file>', say('help.fit.file'));
  withObservationFlags(command)
    .option('--rounding <way>', say('help.calibrate.rounding'))
    .option('--distribution <name>', say('help.fit.distribution'))
    .option('--kind <kind>', say('help.fit.kind'))
    .option('--by-point', say('help.records.by-point'))
    .option('--scenario <scenario>', say('help.records.scenario'));
  withOutputFlags(withPageFlags(command)).action(
    (file: string, flags: OutputFlags & ObservationMapping & FitOptions & PageOptions & { scenario?: string }) => {
      const result = library.fit(file, flags);
      const files = { ...fitFiles(result), ...pageFiles('fit.html', flags, (words) => fitPage(result, words)) };
      const { name } = parse(file);
      for (const each of Object.keys(files)) refuseToReplace(file, join(outputFolder(name, flags), each));
      deliver(name, flags, { result, files, text: (terminal, words) => formatFit(result, terminal, words) });
    },
  );
}
