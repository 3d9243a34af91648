import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../model/faults.js';
import { LIMITS } from '../model/limits.js';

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
