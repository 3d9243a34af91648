import { basename, join, resolve } from 'node:path';
import { type Command, InvalidArgumentError, Option } from 'commander';
import picocolors from 'picocolors';
import { scenarioFolder } from '../formats/scenario/folder.js';
import { CSV_DIALECTS } from '../formats/tables/csv-dialect.js';
import { DISK } from '../node/files/disk.js';
import { writeFiles } from '../node/write.js';
import { type Files, toJson } from '../report/files/tables.js';
import { RUN_WORKBOOK, type TableOptions, withSpreadsheets } from '../report/files/workbook.js';
import { wordsOf } from '../report/language.js';
import type { Terminal } from '../report/terminal/text.js';

export const EXIT = { failed: 1, badInput: 2, defect: 70, interrupted: 130 };

export const SCENARIO_HELP = 'a folder, an .xlsx workbook, or a bundled example such as plzen-domazlice';

const WIDEST_TEXT = 120;

export interface OutputFlags extends TableOptions {
  /** The file name of the command's workbook. No flag sets it. */
  workbook: string;
  out?: string;
  json?: boolean;
}

export function parseFolder(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('Give the path of a folder.');
  return text;
}

export function withOutputFlags(command: Command): Command {
  // Commands share a folder, so each has a workbook of its own.
  const workbook = command.name() === 'run' ? RUN_WORKBOOK : `results-${command.name()}.xlsx`;
  return command
    .setOptionValue('workbook', workbook)
    .addOption(
      new Option('--csv <dialect>', 'excel: semicolons and decimal commas, for a Czech or German Excel').choices(
        CSV_DIALECTS,
      ),
    )
    .option('--xlsx', `also write the tables as ${workbook}${workbook === RUN_WORKBOOK ? ' (default)' : ''}`)
    .option('--no-xlsx', 'write no workbook')
    .option('--out <dir>', 'folder for the results (default: results/<scenario>)', parseFolder)
    .option('--json', 'print the result as JSON, and nothing else');
}

/** A flag's number, with a decimal point or comma. What it may be is checked where it is used. */
export function parseNumber(text: string): number {
  if (!/^[+-]?(\d+[.,]?\d*|[.,]\d+)(e\d+)?$/i.test(text.trim()) || /^[1-9]\d{0,2},\d{3}$/.test(text))
    throw new InvalidArgumentError('Give a number in digits, such as 500 or 2.5.');
  return Number(text.replace(',', '.'));
}

export function terminal(): Terminal {
  const { isTTY, columns } = process.stdout;
  // picocolors alone would also colour a file, on a CI machine.
  return {
    colour: picocolors.isColorSupported && (isTTY || Boolean(process.env.FORCE_COLOR)),
    width: Math.min(columns || WIDEST_TEXT, WIDEST_TEXT),
  };
}

export interface Output {
  result: object;
  text: (terminal: Terminal) => string;
  files?: Files;
}

/** `input` names the default folder. */
export function outputFolder(input: string, { out }: OutputFlags): string {
  return out ?? join('results', basename(resolve(scenarioFolder(DISK, input))));
}

/** Without a handler, Ctrl-C would end the process between two files. */
function writeUninterrupted(folder: string, files: Files): void {
  const ignore = (): void => undefined;
  process.on('SIGINT', ignore);
  try {
    writeFiles(folder, files);
  } finally {
    process.off('SIGINT', ignore);
  }
}

/** Writes a command's files, then prints its result. */
export function deliver(input: string, flags: OutputFlags, { result, text, files }: Output): void {
  const folder = outputFolder(input, flags);
  if (files) writeUninterrupted(folder, withSpreadsheets(files, flags.workbook, result, flags));
  const { say } = wordsOf(flags.lang);
  process.stdout.write(
    flags.json
      ? toJson(result)
      : `${text(terminal())}\n${files ? `\n${say('terminal.results-in', { folder })}\n` : ''}`,
  );
}
