import { CommanderError, Option } from 'commander';
import { LANGUAGES, type Language } from '../core/messages/wording.js';
import { faultMessage, InputError } from '../core/model/faults.js';
import { VERSION } from '../core/study/version.js';
import { type Words, wordsOf } from '../report/language.js';
import { printable } from '../report/terminal/text.js';
import { WordedCommand } from './command.js';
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
import { addRoutesCommand } from './commands/routes.js';
import { addRunCommand } from './commands/run.js';
import { addRuntimeCommand } from './commands/runtime.js';
import { addSweepCommand } from './commands/sweep.js';
import { addValidateCommand } from './commands/validate.js';
import { addWorkerCommand } from './commands/worker.js';
import { withoutPasswords } from './flags/simulation.js';
import { Interrupted } from './progress.js';
import { EXIT } from './shared.js';

const COMMANDS = [
  addRunCommand,
  addCompareCommand,
  addSweepCommand,
  addCheckCommand,
  addHeadwaysCommand,
  addIntervalCommand,
  addRoutesCommand,
  addRuntimeCommand,
  addInsertCommand,
  addCapacityCommand,
  addIndicatorsCommand,
  addCalibrateCommand,
  addValidateCommand,
  addFitCommand,
  addInitCommand,
  addImportCommand,
  addWorkerCommand,
];

/** The help and the parser's complaints need the language before the arguments are parsed. */
export function languageIn(args: string[]): Language {
  const flags = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const given = flags.map((flag, index) => (flag === '--lang' ? `--lang=${flags[index + 1]}` : flag));
  const last = given.findLast((flag) => flag.startsWith('--lang='));
  return LANGUAGES.find((language) => last === `--lang=${language}`) ?? 'en';
}

function addLanguageFlag(command: WordedCommand): void {
  const { say, language } = command.words;
  command.addOption(new Option('--lang <language>', say('help.lang')).choices(LANGUAGES).default('en'));
  // The topmost command takes the flag wherever it stands.
  command.setOptionValue('lang', language);
  if (command.commands.length > 0) command.helpCommand('help [command]', say('help.help'));
  for (const inner of command.commands) addLanguageFlag(inner as WordedCommand);
}

function programIn(words: Words): WordedCommand {
  const program = new WordedCommand('knockon', words)
    .description(words.say('help.knockon'))
    .version(VERSION, undefined, words.say('help.version'))
    .helpOption(undefined, words.say('help.help'))
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
    .exitOverride();
  for (const addCommand of COMMANDS) addCommand(program);
  addLanguageFlag(program);
  return program;
}

function exitStatusOf(error: unknown, { say, word }: Words): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : EXIT.badInput;
  if (error instanceof InputError) {
    const lines = error.faults.map((fault) => word(faultMessage(fault)));
    if (lines.length > 1) lines.unshift(say('cli.faults', { count: lines.length }));
    console.error(printable(withoutPasswords(lines.join('\n'))));
    return EXIT.badInput;
  }
  if (error instanceof Interrupted) {
    console.error(say('cli.interrupted'));
    return EXIT.interrupted;
  }
  console.error(`${say('cli.defect')}\n`, error);
  return EXIT.defect;
}

/** Carries out a command line, and sets the exit status. */
export async function carryOut(args: string[]): Promise<void> {
  const words = wordsOf(languageIn(args));
  try {
    await programIn(words).parseAsync(args, { from: 'user' });
  } catch (error) {
    process.exitCode = exitStatusOf(error, words);
  }
}
