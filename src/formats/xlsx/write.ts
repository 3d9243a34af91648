// The least of SpreadsheetML (ECMA-376, part 1) that the results need. It has no way to write a formula.
import { strToU8, zipSync } from 'fflate';

/** Tells our workbooks from a user's file of the same name. */
export const APPLICATION = '<Application>knockon</Application>';

const PERCENT = '0&quot; %&quot;';
const STYLES = {
  plain: {},
  title: { bold: true },
  header: { bold: true, fill: 'E4E8EC' },
  premium: { format: PERCENT, fill: 'DDF0DA' },
  optimal: { format: PERCENT },
  risky: { format: `${PERCENT}&quot; !&quot;`, fill: 'FFE680' },
  deficient: { format: `${PERCENT}&quot; !!&quot;`, fill: 'F5A3A3', bold: true },
};
type Look = { bold?: boolean; fill?: string; format?: string };

export interface Cell {
  value: string | number | undefined;
  style?: keyof typeof STYLES;
  /** Shows ~ before a balance. */
  uncertain?: boolean;
  /** Shows ? after it. */
  guessed?: boolean;
}

export interface Sheet {
  name: string;
  rows: Cell[][];
  /** In characters. */
  widths: number[];
  /** Whether the first row is a header, which stays in view and filters the rows. */
  isTable?: boolean;
}

const NAMES = Object.keys(STYLES);
const CERTAIN: Look[] = Object.values(STYLES);
const UNGUESSED = [
  ...CERTAIN,
  ...CERTAIN.map((look) => ({ ...look, format: look.format && `&quot;~&quot;${look.format}` })),
];
const LOOKS = [
  ...UNGUESSED,
  ...UNGUESSED.map((look) => ({ ...look, format: look.format && `${look.format}&quot;?&quot;` })),
];
const FIRST_CUSTOM_FORMAT = 164;
const RESERVED_FILLS = ['none', 'gray125'];
const LONGEST_TEXT = 32_767;

const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `xmlns="${SCHEMAS}/spreadsheetml/2006/main"`;
const RELATION = `${SCHEMAS}/officeDocument/2006/relationships`;

const each = <Item>(items: Item[], xml: (item: Item, index: number) => string): string => items.map(xml).join('');

/** Excel reads `_x0041_` as a character's code, and XML cannot hold control characters. */
const escaped = (text: string): string =>
  text
    .replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_')
    .replace(/(?![\t\n])[\p{Cc}\uFFFE\uFFFF]/gu, ' ')
    .replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

const columnName = (index: number): string =>
  (index >= 26 ? columnName(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

function cellXml({ value, style = 'plain', uncertain, guessed }: Cell, address: string): string {
  const start = `<c r="${address}" s="${NAMES.indexOf(style) + (uncertain ? NAMES.length : 0) + (guessed ? UNGUESSED.length : 0)}"`;
  if (value === undefined) return '';
  if (Number.isFinite(value)) return `${start}><v>${value}</v></c>`;
  return `${start} t="inlineStr"><is><t xml:space="preserve">${escaped(String(value).slice(0, LONGEST_TEXT))}</t></is></c>`;
}

function sheetXml({ rows, widths, isTable }: Sheet): string {
  const frozen = isTable ? '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>' : '';
  return `<worksheet ${MAIN}><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>
<sheetViews><sheetView workbookViewId="0">${frozen}</sheetView></sheetViews>
<cols>${each(widths, (width, index) => `<col min="${index + 1}" max="${index + 1}" width="${width}" customWidth="1"/>`)}</cols>
<sheetData>${each(rows, (cells, row) => `<row r="${row + 1}">${each(cells, (cell, column) => cellXml(cell, columnName(column) + (row + 1)))}</row>`)}</sheetData>
${isTable ? `<autoFilter ref="A1:${columnName(widths.length - 1)}${rows.length}"/>` : ''}
<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/></worksheet>`;
}

const stylesXml = (): string => `<styleSheet ${MAIN}>
<numFmts>${each(LOOKS, ({ format }, index) => (format ? `<numFmt numFmtId="${FIRST_CUSTOM_FORMAT + index}" formatCode="${format}"/>` : ''))}</numFmts>
<fonts>${each(['', '<b/>'], (weight) => `<font>${weight}<sz val="11"/><name val="Calibri"/></font>`)}</fonts>
<fills>${each(RESERVED_FILLS, (type) => `<fill><patternFill patternType="${type}"/></fill>`)}${each(LOOKS, ({ fill = 'FFFFFF' }) => `<fill><patternFill patternType="solid"><fgColor rgb="FF${fill}"/></patternFill></fill>`)}</fills>
<borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>
<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
<cellXfs>${each(LOOKS, ({ bold, fill, format }, index) => `<xf numFmtId="${format ? FIRST_CUSTOM_FORMAT + index : 0}" fontId="${bold ? 1 : 0}" fillId="${fill ? RESERVED_FILLS.length + index : 0}" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1" applyFill="1"/>`)}</cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`;

const relationsXml = (targets: string[][]): string =>
  `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${each(targets, ([type, target], index) => `<Relationship Id="rId${index + 1}" Type="${RELATION}/${type}" Target="${target}"/>`)}</Relationships>`;

/** The same sheets give the same bytes. */
export function toXlsx(sheets: Sheet[]): Uint8Array {
  const paths = sheets.map((_, index) => `worksheets/sheet${index + 1}.xml`);
  const types = [
    ['docProps/app.xml', 'extended-properties'],
    ['xl/workbook.xml', 'spreadsheetml.sheet.main'],
    ['xl/styles.xml', 'spreadsheetml.styles'],
    ...paths.map((path) => [`xl/${path}`, 'spreadsheetml.worksheet']),
  ];
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Default Extension="xml" ContentType="application/xml"/>${each(types, ([path, type]) => `<Override PartName="/${path}" ContentType="application/vnd.openxmlformats-officedocument.${type}+xml"/>`)}</Types>`,
    '_rels/.rels': relationsXml([
      ['officeDocument', 'xl/workbook.xml'],
      ['extended-properties', 'docProps/app.xml'],
    ]),
    'docProps/app.xml': `<Properties xmlns="${SCHEMAS}/officeDocument/2006/extended-properties">${APPLICATION}</Properties>`,
    'xl/workbook.xml': `<workbook ${MAIN} xmlns:r="${RELATION}"><bookViews><workbookView/></bookViews><sheets>${each(sheets, ({ name }, index) => `<sheet name="${escaped(name)}" sheetId="${index + 1}" r:id="rId${index + 1}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relationsXml([...paths.map((path) => ['worksheet', path]), ['styles', 'styles.xml']]),
    'xl/styles.xml': stylesXml(),
    ...Object.fromEntries(sheets.map((sheet, index) => [`xl/${paths[index]}`, sheetXml(sheet)])),
  };
  const entries = Object.entries(parts).map(([path, xml]) => [
    path,
    // Unpacked, APPLICATION can be found without opening the archive.
    [strToU8(`<?xml version="1.0" encoding="UTF-8"?>\n${xml}`), { level: path === 'docProps/app.xml' ? 0 : 1 }],
  ]);
  return zipSync(Object.fromEntries(entries), { mtime: new Date(2000, 0, 1) });
}
