import { CsvError, parse } from 'csv-parse/sync';
import { InputError } from '../model/faults.js';
import { LIMITS } from '../model/limits.js';
import type { Grid } from './table.js';
import { headerKey } from './table.js';

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_SEARCHED_FOR_HEADER = 30;

/** The delimiter that splits some early line into the most known column names. */
function findDelimiter(text: string, columns: readonly string[]): string {
  const lines = text.slice(0, 65_536).split('\n', LINES_SEARCHED_FOR_HEADER);
  let best = DELIMITERS[0];
  let most = 0;
  for (const delimiter of DELIMITERS) {
    for (const line of lines) {
      const cells = line.split(delimiter);
      // The count of cells only breaks ties, so that a header with no known name is still shown in pieces.
      const score = cells.filter((cell) => columns.includes(headerKey(cell))).length + cells.length / 1e4;
      if (score > most) [best, most] = [delimiter, score];
    }
  }
  return best;
}

/** Splits decoded CSV text into cells. `columns` are the names that its header may hold. */
export function parseCsv(file: string, text: string, columns: readonly string[]): Grid {
  if (text.includes('\0')) {
    throw new InputError([{ file, problem: 'this is not a text file', cure: 'Save it from the spreadsheet as CSV' }]);
  }
  const delimiter = findDelimiter(text, columns);
  const body = text.replace(/^#.*$/gm, (line) => (isComment(line, delimiter, columns) ? '' : line));
  try {
    const rows: string[][] = parse(body, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      to: LIMITS.rows + 1,
    });
    if (rows.length > LIMITS.rows) {
      throw new InputError([{ file, problem: `there are more than ${LIMITS.rows} rows`, cure: 'Split the study' }]);
    }
    return { file, rows, delimiter };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const row = Number(error.records) + 1;
    const cure = 'Close the quotation mark, or double it ("") if it belongs to the text';
    throw new InputError([{ file, row, problem: 'a quotation mark is out of place or never closed', cure }]);
  }
}

/** `# text` is a comment, but `#12,Be,06:00` may be a train, and `# line,point,km` a header. */
function isComment(line: string, delimiter: string, columns: readonly string[]): boolean {
  const cells = line.split(delimiter);
  const isHeader = cells.length > 1 && cells.every((cell) => columns.includes(headerKey(cell)));
  return /^#(\s|$)/.test(line) && !isHeader;
}
