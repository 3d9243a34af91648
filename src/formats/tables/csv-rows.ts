// The usual CSV libraries either need Node's Buffer, or misread ` "a, b"` and `"R" 12`, which people do type.

const [QUOTE, LINE_FEED, SPACE, LAST_ASCII] = [34, 10, 32, 127];

/**
 * Visits the rows of text whose lines end in `\n`. Spaces before a cell are dropped, unless tabs part the cells, and a
 * quotation mark that does not enclose a whole cell is text. Returns the row, from 1, of one that is never closed.
 */
export function eachCsvRow(text: string, delimiter: string, visit: (cells: string[]) => void): number | undefined {
  const delimiterCode = delimiter.charCodeAt(0);
  const isPadding = (at: number): boolean => {
    const code = text.charCodeAt(at);
    return (code <= SPACE || code > LAST_ASCII) && code !== LINE_FEED && delimiter !== '\t' && /\s/.test(text[at]);
  };
  const endOfCell = (from: number): number => {
    let end = from;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      if (code === delimiterCode || code === LINE_FEED) break;
    }
    return end;
  };
  let cells: string[] = [];
  let row = 1;
  for (let at = 0; at <= text.length; ) {
    while (isPadding(at)) at++;
    if (at === text.length && cells.length === 0) break;
    let end: number;
    if (text.charCodeAt(at) === QUOTE) {
      let close = text.indexOf('"', at + 1);
      while (close >= 0 && text.charCodeAt(close + 1) === QUOTE) close = text.indexOf('"', close + 2);
      if (close < 0) return row;
      end = endOfCell(close + 1);
      const quoted = text.slice(at + 1, close).replaceAll('""', '"');
      cells.push(end === close + 1 ? quoted : `"${quoted}${text.slice(close, end)}`);
    } else {
      end = endOfCell(at);
      cells.push(text.slice(at, end));
    }
    at = end + 1;
    if (text.charCodeAt(end) === delimiterCode) continue;
    visit(cells);
    cells = [];
    row++;
  }
  return undefined;
}

/** A row of CSV, without its line end. */
export function csvRow(cells: string[], delimiter: string): string {
  const needsQuotes = (cell: string): boolean => cell.includes(delimiter) || /["\r\n]/.test(cell);
  return cells.map((cell) => (needsQuotes(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(delimiter);
}
