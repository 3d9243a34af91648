import { strToU8, zipSync } from 'fflate';

/** The formats that a cell `{ value, format }` may have. */
const FORMATS = ['General', '[h]:mm:ss', '0%', '0.00', 'mm:ss.0', 'd\\.mmm', '0\\ "km/h"', '[$-F400]h:mm:ss\\ AM/PM'];

const escaped = (text) => String(text).replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

function cellXml(cell) {
  if (cell === '' || cell === undefined) return '<c/>';
  if (typeof cell === 'string') return `<c t="inlineStr"><is><t>${escaped(cell)}</t></is></c>`;
  if (typeof cell === 'boolean') return `<c t="b"><v>${Number(cell)}</v></c>`;
  return cell.xml ?? `<c s="${FORMATS.indexOf(cell.format ?? 'General')}"><v>${cell.value ?? cell}</v></c>`;
}

const relation = (id, type, target) => `<Relationship Id="${id}" Type="relationships/${type}" Target="${target}"/>`;

/** The XML of a workbook, by part. A sheet is rows of text, numbers, booleans, `{ value, format }` or `{ xml }`. */
export function workbookParts(sheets: Record<string, unknown[][]>): Record<string, string> {
  const names = Object.keys(sheets);
  const each = (list, write) => list.map(write).join('');
  return {
    '_rels/.rels': `<Relationships>${relation('a', 'officeDocument', 'xl/workbook.xml')}</Relationships>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${relation('s', 'styles', 'styles.xml')}${each(names, (_, id) => relation(id, 'worksheet', `/xl/${id}.xml`))}</Relationships>`,
    'xl/workbook.xml': `<x:workbook>${each(names, (name, id) => `<x:sheet name="${escaped(name)}" r:id="${id}"/>`)}</x:workbook>`,
    'xl/styles.xml': `<styleSheet>${each(FORMATS, (code, id) => `<numFmt numFmtId="${164 + id}" formatCode="${escaped(code)}"/>`)}<cellXfs>${each(FORMATS, (_, id) => `<xf numFmtId="${164 + id}"/>`)}</cellXfs></styleSheet>`,
    ...Object.fromEntries(
      names.map((name, id) => [
        `xl/${id}.xml`,
        `<worksheet><sheetData>${each(sheets[name], (cells) => `<row>${each(cells, cellXml)}</row>`)}</sheetData></worksheet>`,
      ]),
    ),
  };
}

export const zipped = (parts: Record<string, string>, level: 0 | 1 = 1): Buffer =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])), {
      level,
      mtime: '2026-01-01',
    }),
  );

export const workbook = (sheets: Record<string, unknown[][]>): Buffer => zipped(workbookParts(sheets));

export const timeCell = (seconds: number) => ({ value: seconds / 86_400, format: '[h]:mm:ss' });
