import { type Message, message } from '../../core/messages/message.js';
import { type FaultList, type InputError, inputError } from '../../core/model/faults.js';
import { LIMITS } from '../../core/model/limits.js';
import { type CodePage, decode } from './decode.js';
import type { FileSystem } from './file-system.js';

const codeOf = (error: unknown): string => String((error as { code?: string }).code);

/** A user's file, or an InputError that says why it cannot be had. */
export function readUserFile(files: FileSystem, file: string): Uint8Array {
  const refuse = (problem: Message, cure: Message): InputError => inputError({ file }, problem, cure);
  const facts = files.about(file);
  if (facts && facts.kind !== 'file') throw refuse(message('file.not-a-file'), message('file.give-path'));
  if (facts && facts.size > LIMITS.fileBytes)
    throw refuse(message('file.too-large', { most: LIMITS.fileBytes / 2 ** 20 }), message('file.split'));
  try {
    return files.read(file);
  } catch (error) {
    const code = codeOf(error);
    if (code === 'ENOENT') throw refuse(message('file.absent'), message('file.check-path'));
    throw refuse(message('file.unreadable', { code }), message('file.unlock'));
  }
}

/** The text of a user's file, with a warning if its code page had to be guessed. */
export function readUserText(
  files: FileSystem,
  file: string,
  warnings?: FaultList,
  encoding?: CodePage,
  guessCure = message('file.save-as-utf8'),
): string {
  const { text, guess, damagedLine } = decode(readUserFile(files, file), encoding);
  if (damagedLine !== undefined) {
    const problem = message('file.mixed-encoding');
    throw inputError({ file, row: damagedLine }, problem, message('file.retype'));
  }
  if (guess) {
    const problem = message('file.code-page-guessed', guess);
    warnings?.add({ file }, undefined, problem, guessCure);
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
    const problem = message('folder.unreadable', { code: codeOf(error) });
    throw inputError({ file: folder }, problem, message('folder.check-permissions'));
  }
}
