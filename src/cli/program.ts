import { Option } from 'commander';
import { LANGUAGES } from '../core/messages/wording.js';
import { VERSION } from '../core/study/version.js';
import type { Words } from '../report/language.js';
import { WordedCommand } from './command.js';
import { exitStatusOf, withoutPasswords, wordsFor } from './ending.js';

type AddCommand = (program: WordedCommand) => void;

const COMMANDS: Record<string, () => Promise<AddCommand>> = {
  run: async () => (await import('./commands/run.js')).addRunCommand,
  compare: async () => (await import('./commands/compare.js')).addCompareCommand,
  sweep: async () => (await import('./commands/sweep.js')).addSweepCommand,
  improve: async () => (await import('./commands/improve.js')).addImproveCommand,
  check: async () => (await import('./commands/check.js')).addCheckCommand,
  headways: async () => (await import('./commands/headways.js')).addHeadwaysCommand,
  interval: async () => (await import('./commands/interval.js')).addIntervalCommand,
  routes: async () => (await import('./commands/routes.js')).addRoutesCommand,
  runtime: async () => (await import('./commands/runtime.js')).addRuntimeCommand,
  braking: async () => (await import('./commands/braking.js')).addBrakingCommand,
  insert: async () => (await import('./commands/insert.js')).addInsertCommand,
  capacity: async () => (await import('./commands/capacity.js')).addCapacityCommand,
  indicators: async () => (await import('./commands/indicators.js')).addIndicatorsCommand,
  calibrate: async () => (await import('./commands/calibrate.js')).addCalibrateCommand,
  validate: async () => (await import('./commands/validate.js')).addValidateCommand,
  fit: async () => (await import('./commands/fit.js')).addFitCommand,
  workbench: async () => (await import('./commands/workbench.js')).addWorkbenchCommand,
  init: async () => (await import('./commands/init.js')).addInitCommand,
  import: async () => (await import('./commands/import.js')).addImportCommand,
  worker: async () => (await import('./commands/worker.js')).addWorkerCommand,
};

/** A line that starts with a command needs the code of no other. Any other line may ask for them all, as `--help` does. */
function commandsFor([first]: string[]): Promise<AddCommand[]> {
  const loaders = Object.hasOwn(COMMANDS, first) ? [COMMANDS[first]] : Object.values(COMMANDS);
  return Promise.all(loaders.map((load) => load()));
}

function addLanguageFlag(command: WordedCommand): void {
  const { say, language } = command.words;
  command.addOption(new Option('--lang <language>', say('help.lang')).choices(LANGUAGES).default('en'));
  // The topmost command takes the flag wherever it stands.
  command.setOptionValue('lang', language);
  if (command.commands.length > 0) command.helpCommand('help [command]', say('help.help'));
  for (const inner of command.commands) addLanguageFlag(inner as WordedCommand);
}

function programIn(words: Words, commands: AddCommand[]): WordedCommand {
  const program = new WordedCommand('knockon', words)
    .description(words.say('help.knockon'))
    .version(VERSION, undefined, words.say('help.version'))
    .helpOption(undefined, words.say('help.help'))
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
    .exitOverride();
  for (const addCommand of commands) addCommand(program);
  addLanguageFlag(program);
  return program;
}

/** Carries out a command line, and sets the exit status. */
export async function carryOut(args: string[]): Promise<void> {
  const words = wordsFor(args);
  try {
    await programIn(words, await commandsFor(args)).parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = exitStatusOf(error, words);
  }
}
