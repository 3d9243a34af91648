import type { Observations } from '../../core/delays/fit/observed.js';
import { observationsOf } from '../../core/delays/fit/observed.js';
import type { FileSystem } from '../bytes/file-system.js';
import type { ObservationMapping } from './columns.js';
import { readRows } from './records.js';

export type { Observations, ObservedCategory } from '../../core/delays/fit/observed.js';
export type { ObservationMapping } from './columns.js';

/** Observed delays by category. Every row is either used, or counted in `leftOut`, or a fault. */
export function readObservations(files: FileSystem, path: string, mapping: ObservationMapping = {}): Observations {
  return observationsOf(
    readRows(files, path, mapping, 'delay').records,
    (row) => row.delay ?? row.departureDelay ?? row.arrivalDelay,
    mapping.resolution,
  );
}
