#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError } from '../core/model/faults.js';
import { VERSION } from '../core/study/version.js';
import { printable } from '../report/terminal/text.js';
import { addCalibrateCommand } from './commands/calibrate.js';
import { addCapacityCommand } from './commands/capacity.js';
import { addCheckCommand } from './commands/check.js';
import { addCompareCommand } from './commands/compare.js';
import { addFitCommand } from './commands/fit.js';
import { addHeadwaysCommand } from './commands/headways.js';
import { addImportCommand } from './commands/import.js';
import { addIndicatorsCommand } from './commands/indicators.js';
import { addInitCommand } from './commands/init.js';
import { addInsertCommand } from './commands/insert.js';
import { addIntervalCommand } from './commands/interval.js';
import { addRunCommand } from './commands/run.js';
import { addRuntimeCommand } from './commands/runtime.js';
import { addSweepCommand } from './commands/sweep.js';
import { addWorkerCommand } from './commands/worker.js';
import { withoutPasswords } from './flags/simulation.js';
import { Interrupted } from './progress.js';
import { EXIT } from './shared.js';

function exitStatusOf(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badInput;
  if (error instanceof InputError) {
    const count = error.faults.length > 1 ? `${error.faults.length} faults in the input:\n` : '';
    console.error(printable(withoutPasswords(count + error.message)));
    return EXIT.badInput;
  }
  if (error instanceof Interrupted) {
    console.error('Stopped. No results were written.');
    return EXIT.interrupted;
  }
  console.error('This is a defect in knockon, not in your data. Please report it, with the scenario.\n', error);
  return EXIT.defect;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const program = new Command('knockon')
  .description('Railway timetable stability: knock-on delays against their limits')
  .version(VERSION)
  .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
  .exitOverride();
for (const addCommand of [
  addRunCommand,
  addCompareCommand,
  addSweepCommand,
  addCheckCommand,
  addHeadwaysCommand,
  addIntervalCommand,
  addRuntimeCommand,
  addInsertCommand,
  addCapacityCommand,
  addIndicatorsCommand,
  addCalibrateCommand,
  addFitCommand,
  addInitCommand,
  addImportCommand,
  addWorkerCommand,
])
  addCommand(program);
await program.parseAsync().catch((error: unknown) => {
  process.exitCode = exitStatusOf(error);
});
