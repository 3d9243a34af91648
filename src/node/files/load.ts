import type { Scenario } from '../../core/model/scenario.js';
import * as loading from '../../formats/scenario/load.js';
import { pathOrExample } from '../examples.js';
import { DISK } from './disk.js';

/** Reads a scenario's folder or workbook, or a bundled example. Throws an InputError with every fault in it. */
export const loadScenario = (path: string): Scenario => loading.loadScenario(DISK, pathOrExample(path));
