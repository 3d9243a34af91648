import { type FaultList, InputError } from '../../core/model/faults.js';
import { LIMITS } from '../../core/model/limits.js';
import { type CodePage, decode } from './decode.js';
import type { FileSystem } from './file-system.js';

const codeOf = (error: unknown): string => String((error as { code?: string }).code);

/** A user's file, or an InputError that says why it cannot be had. */
export function readUserFile(files: FileSystem, file: string): Uint8Array {
  const refuse = (problem: string, cure: string): InputError => new InputError([{ file, problem, cure }]);
  const facts = files.about(file);
  if (facts && facts.kind !== 'file') throw refuse('this is not a file', 'Give the path of a file');
  if (facts && facts.size > LIMITS.fileBytes)
    throw refuse(
      `the file is larger than ${LIMITS.fileBytes / 2 ** 20} MiB`,
      'Split it, or leave out what is not needed',
    );
  try {
    return files.read(file);
  } catch (error) {
    const code = codeOf(error);
    if (code === 'ENOENT') throw refuse('there is no such file', 'Check the path');
    throw refuse(`the file cannot be read (${code})`, 'Check its permissions, and close it in other programs');
  }
}

/** The text of a user's file, with a warning if its code page had to be guessed. `otherCure` is a way to state it. */
export function readUserText(
  files: FileSystem,
  file: string,
  warnings?: FaultList,
  encoding?: CodePage,
  otherCure?: string,
): string {
  const { text, guess, damagedLine } = decode(readUserFile(files, file), encoding);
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
export function listFolder(files: FileSystem, folder: string): string[] {
  try {
    return files.list(folder).sort();
  } catch (error) {
    const problem = `the folder cannot be read (${codeOf(error)})`;
    throw new InputError([{ file: folder, problem, cure: 'Check its permissions' }]);
  }
}
