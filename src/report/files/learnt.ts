import { stringify } from 'yaml';
import type { LearnResult } from '../../core/study/learn/result.js';
import type { CsvDialect } from '../../formats/tables/csv-dialect.js';
import type { Words } from '../language.js';
import { delayTable } from './calibration.js';
import { csvOf, type Files } from './tables.js';

/** The folder, within the results, of a variant that a command has made. */
export const VARIANT_FOLDER = 'scenario';
/** Its settings start so, which tells it from a user's scenario. */
export const VARIANT_MARK = '# knockon: generated';

const LEAST_TIME_COLUMNS = ['from', 'to', 'category', 'train', 'running_min', 'dwell_min'];

/** A variant with the learnt tables. `base` leads from its folder to the scenario that was calibrated. */
export function learntVariantFiles(
  result: LearnResult,
  base: string,
  { say }: Words,
  dialect: CsvDialect = 'standard',
): Files {
  const { delays, least_times: times, days } = result;
  const settings = {
    format: 1,
    name: say('learn.variant-name', { name: result.scenario }),
    extends: base,
    day_spread_pct: result.day_spread_pct.mean,
  };
  const comment = say('learn.variant-comment', { count: days.length });
  return {
    [`${VARIANT_FOLDER}/scenario.yaml`]: `${VARIANT_MARK}\n# ${comment}\n${stringify(settings, { lineWidth: 0 })}`,
    [`${VARIANT_FOLDER}/delays.csv`]: delayTable(delays).toString(dialect),
    [`${VARIANT_FOLDER}/least-times.csv`]: csvOf(LEAST_TIME_COLUMNS, times).toString(dialect),
  };
}
