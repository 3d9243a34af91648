import { join } from 'node:path';
import { InputError } from '../../src/core/model/faults.js';
import { type FileContents, ROOT, tempFolder } from './cli.js';

/** A scenario folder that has every table. */
export const EVERY_TABLE = join(ROOT, 'test/data/every-table');

/** The least that a scenario needs: a stopping train, and a faster one ten minutes behind it. */
export const SMALL_STUDY = {
  'points.csv': 'line,point,km\nL,A,0\nL,B,10\nL,C,20\n',
  'timetable.csv':
    'train,point,arrival,departure\nslow,A,,06:00\nslow,B,06:08,06:09\nslow,C,06:17,\nfast,A,,06:10\nfast,C,06:25,\n',
};

/** A temporary folder with the small study, and these files added or replaced. */
export const smallStudy = (files: FileContents = {}): string => tempFolder({ ...SMALL_STUDY, ...files });

/** The InputError that `action` must throw. */
export function refusalOf(action: () => unknown): InputError {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error('The input was accepted.');
}
