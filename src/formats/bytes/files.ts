import { readdirSync, readFileSync, statSync } from 'node:fs';
import { type FaultList, InputError } from '../../core/model/faults.js';
import { LIMITS } from '../../core/model/limits.js';
import { type CodePage, decode } from './decode.js';

/** A user's file, or an InputError that says why it cannot be had. */
export function readUserFile(file: string): Buffer {
  const refuse = (problem: string, cure: string): InputError => new InputError([{ file, problem, cure }]);
  try {
    const stats = statSync(file);
    if (!stats.isFile()) throw refuse('this is not a file', 'Give the path of a file');
    if (stats.size > LIMITS.fileBytes) {
      throw refuse(
        `the file is larger than ${LIMITS.fileBytes / 2 ** 20} MiB`,
        'Split it, or leave out what is not needed',
      );
    }
    return readFileSync(file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'ENOENT') throw refuse('there is no such file', 'Check the path');
    throw refuse(`the file cannot be read (${code})`, 'Check its permissions, and close it in other programs');
  }
}

/** The text of a user's file, with a warning if its code page had to be guessed. `otherCure` is a way to state it. */
export function readUserText(file: string, warnings?: FaultList, encoding?: CodePage, otherCure?: string): string {
  const { text, guess, damagedLine } = decode(readUserFile(file), encoding);
  if (damagedLine !== undefined) {
    const problem = 'the file is UTF-8, but this line holds a character in another encoding';
    throw new InputError([{ file, row: damagedLine, problem, cure: 'Type it again, and save the file as UTF-8' }]);
  }
  if (guess) {
    const problem = `the file is not Unicode, and was read as ${guess.codePage} ("${guess.sample}")`;
    warnings?.add(
      { file },
      undefined,
      problem,
      `If that is wrong, save it as UTF-8${otherCure ? ` or ${otherCure}` : ''}`,
    );
  }
  return text;
}

/** YAML copied from a web page has no-break spaces, which YAML does not count as spaces. */
export const withPlainSpaces = (text: string): string => text.replace(/[\u00a0\u202f]/g, ' ');

/** The names in a user's folder, in order. */
export function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch (error) {
    const problem = `the folder cannot be read (${(error as NodeJS.ErrnoException).code})`;
    throw new InputError([{ file: folder, problem, cure: 'Check its permissions' }]);
  }
}
