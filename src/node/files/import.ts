import * as gtfs from '../../formats/gtfs/import.js';
import * as railml from '../../formats/railml/import.js';
import type { ImportResult } from '../../formats/scenario/imported.js';
import { checkedPath } from '../../library/scenario.js';
import { DISK } from './disk.js';

/** A scenario for one day of a GTFS feed, which is a folder or a zip file. */
export const importGtfs = (path: string, options?: gtfs.GtfsOptions): gtfs.GtfsResult =>
  gtfs.importGtfs(DISK, checkedPath(path), options);

/** A scenario from a railML 2 file: the trains of one day, and the infrastructure that the model can hold. */
export const importRailml = async (file: string, options?: railml.RailmlOptions): Promise<ImportResult> =>
  railml.importRailml(DISK, checkedPath(file), options);
