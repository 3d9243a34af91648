#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { VERSION } from '../experiment/version.js';
import { InputError } from '../model/faults.js';
import { printable } from '../report/text.js';
import { addCalibrateCommand } from './calibrate.js';
import { addCapacityCommand } from './capacity.js';
import { addCheckCommand } from './check.js';
import { addCompareCommand } from './compare.js';
import { addFitCommand } from './fit.js';
import { addHeadwaysCommand } from './headways.js';
import { addImportCommand } from './import.js';
import { addIndicatorsCommand } from './indicators.js';
import { addInitCommand } from './init.js';
import { addInsertCommand } from './insert.js';
import { addIntervalCommand } from './interval.js';
import { Interrupted } from './progress.js';
import { addRunCommand } from './run.js';
import { addRuntimeCommand } from './runtime.js';
import { EXIT } from './shared.js';
import { withoutPasswords } from './simulation-flags.js';
import { addSweepCommand } from './sweep.js';
import { addWorkerCommand } from './worker.js';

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
