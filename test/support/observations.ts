import { observationsToFit } from '../../src/core/study/records/for-fit.js';
import { readRows } from '../../src/formats/observations/records.js';

/** The delays that `fit` finds in a file. */
export const readObservations = (files, path, options = {}) =>
  observationsToFit(readRows(files, path, options), undefined, options);
