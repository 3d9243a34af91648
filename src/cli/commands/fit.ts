import { parse } from 'node:path';
import type { FitOptions } from '../../core/delays/fit/result.js';
import type { ObservationMapping } from '../../formats/observations/columns.js';
import * as library from '../../node/library.js';
import { type PageOptions, pageFiles } from '../../node/pages.js';
import { fitFiles } from '../../report/files/fit.js';
import { fitPage } from '../../report/html/fit-page.js';
import { formatFit } from '../../report/terminal/fit.js';
import type { WordedCommand } from '../command.js';
import { withObservationFlags } from '../flags/observations.js';
import { withPageFlags } from '../flags/pages.js';
import { checkOutput, deliver, type OutputFlags, withOutputFlags } from '../shared.js';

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
      const { name } = parse(file);
      checkOutput(name, flags);
      const result = library.fit(file, flags);
      const files = { ...fitFiles(result), ...pageFiles('fit.html', flags, (words) => fitPage(result, words)) };
      deliver(name, flags, { result, files, text: (terminal, words) => formatFit(result, terminal, words) });
    },
  );
}
