import { message } from '../../core/messages/message.js';
import { inputError } from '../../core/model/faults.js';
import { LIMITS } from '../../core/model/limits.js';
import { eachCsvRow } from './csv-rows.js';
import type { Grid } from './table.js';
import { headerKey, isComment } from './table.js';

const DELIMITERS = [',', ';', '\t', '|'];
const LINES_SEARCHED_FOR_HEADER = 30;

/** The delimiter that splits some early line into the most known column names. */
function findDelimiter(text: string, columns: readonly string[]): string {
  const lines = text.slice(0, 65_536).split('\n', LINES_SEARCHED_FOR_HEADER);
  let best = DELIMITERS[0];
  let most = 0;
  for (const delimiter of DELIMITERS) {
    const rows = lines.map((line) => line.split(delimiter));
    const known = rows.map((cells) => cells.filter((cell) => columns.includes(headerKey(cell))).length);
    // The count of cells only breaks ties, so that a header with no known name is still shown in pieces.
    const score = Math.max(...known) + rows.flat().length / 1e6;
    if (score > most) [best, most] = [delimiter, score];
  }
  return best;
}

function holdsMoreThan(text: string, mark: string, most: number): boolean {
  if (text.length <= most) return false;
  const code = mark.charCodeAt(0);
  let count = 0;
  for (let at = 0; at < text.length; at++) if (text.charCodeAt(at) === code && ++count > most) return true;
  return false;
}

/** Splits decoded CSV text into cells. `columns` are the names that its header may hold. */
export function parseCsv(file: string, text: string, columns: readonly string[]): Grid {
  if (text.includes('\0')) {
    throw inputError({ file }, message('csv.not-text'), message('csv.save-as-csv'));
  }
  const delimiter = findDelimiter(text, columns);
  for (const [mark, most, code] of [
    ['\n', LIMITS.rows, 'csv.too-many-rows'],
    [delimiter, LIMITS.cells, 'csv.too-many-cells'],
  ] as const)
    if (holdsMoreThan(text, mark, most))
      throw inputError({ file }, message(code, { most }), message('csv.split-study'));
  const body = text.replace(/^#.*$/gm, (line) => (isComment(line.split(delimiter), columns) ? '' : line));
  const rows: string[][] = [];
  const row = eachCsvRow(body, delimiter, (cells) => rows.push(cells));
  if (row === undefined) return { file, rows, delimiter };
  const cure = message('csv.close-quote');
  throw inputError({ file, row }, message('csv.open-quote'), cure);
}
