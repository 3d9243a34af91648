import { gzipSync, inflateRawSync } from 'node:zlib';
import { Parser } from 'saxen';
import { InputError } from '../model/faults.js';
import { LIMITS } from '../model/limits.js';

// The zip records that lead to a part (PKWARE's APPNOTE, 4.3). fflate's reader checks no checksum, so that a damaged
// digit would pass, and it inflates to the end whatever size was declared.
const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64_FIELD = 0xffffffff;
const COMPOUND_FILE = 'd0cf11e0';

interface Entry {
  isStored: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

function listEntries(zip: Buffer): Map<string, Entry> {
  const entries = new Map<string, Entry>();
  const end = zip.lastIndexOf(END_OF_DIRECTORY);
  const long = (at: number): number => Number(zip.readBigUInt64LE(at));
  let at = zip.readUInt32LE(end - 20) === ZIP64_LOCATOR ? long(long(end - 12) + 48) : zip.readUInt32LE(end + 16);
  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    let field = nameEnd;
    while (field < extraEnd && zip.readUInt16LE(field) !== 1) field += 4 + zip.readUInt16LE(field + 2);
    let longFields = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((place) => {
      const value = zip.readUInt32LE(at + place);
      return value === IN_ZIP64_FIELD ? long(field + 4 + 8 * longFields++) : value;
    });
    const name = zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    const isStored = zip.readUInt16LE(at + 10) === 0;
    entries.set(name.toLowerCase(), { isStored, checksum: zip.readUInt32LE(at + 16), size, packedSize, offset });
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function unpack(zip: Buffer, { isStored, checksum, size, packedSize, offset }: Entry): Buffer {
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
  const packed = zip.subarray(start, start + packedSize);
  const bytes = isStored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
  // Early Node 20 has no zlib.crc32, but a gzip stream ends in the same checksum.
  const gzip = gzipSync(bytes, { level: 0 });
  if (bytes.length !== size || gzip.readUInt32LE(gzip.length - 8) !== checksum) throw new Error('wrong checksum');
  return bytes;
}

/** Names come without their namespace prefix. `text` is that since the last opening tag. */
export interface XmlVisitor {
  open?(name: string, attributes: () => Record<string, string>): void;
  close?(name: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The XML parts of an .xlsx file. */
export class WorkbookPackage {
  private readonly entries: Map<string, Entry>;
  private unpacked = 0;

  constructor(
    private readonly file: string,
    private readonly zip: Buffer,
  ) {
    if (zip.toString('hex', 0, 4) === COMPOUND_FILE)
      throw this.refusal('the workbook has a password, or is in the old .xls format', 'Save it as .xlsx without one');
    if (zip.toString('latin1', 0, 2) !== 'PK')
      throw this.refusal('this is not an .xlsx workbook', 'Save it as one; if it is CSV text, rename it to .csv');
    this.entries = this.orDamaged(() => listEntries(zip));
  }

  refusal(problem: string, cure: string): InputError {
    return new InputError([{ file: this.file, problem, cure }]);
  }

  damaged(): InputError {
    return this.refusal('the workbook is damaged or incomplete', 'Open it in the spreadsheet, and save it as .xlsx');
  }

  /** Entities that a document declares are never expanded. */
  visit(part: string, visitor: XmlVisitor): void {
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw this.damaged();
    this.unpacked += entry.size;
    if (this.unpacked > LIMITS.workbookBytes) {
      const problem = `the workbook unpacks to more than ${LIMITS.workbookBytes / 2 ** 20} MiB`;
      throw this.refusal(problem, 'Remove what is not needed, or save the large tables as CSV');
    }
    const xml = new TextDecoder().decode(this.orDamaged(() => unpack(this.zip, entry)));
    const parser = new Parser();
    let text = '';
    parser.on('openTag', (name, attributes, decode) => {
      text = '';
      visitor.open?.(localName(name), () =>
        Object.fromEntries(Object.entries(attributes()).map(([key, value]) => [localName(key), decode(value)])),
      );
    });
    parser.on('text', (value, decode) => {
      text += decode(value);
    });
    parser.on('cdata', (value) => {
      text += value;
    });
    parser.on('closeTag', (name) => visitor.close?.(localName(name), text));
    parser.on('attention', () => {
      throw this.refusal('the workbook declares XML entities, which no spreadsheet does', 'Save it again as .xlsx');
    });
    parser.on('error', () => {
      throw this.damaged();
    });
    parser.parse(xml);
  }

  private orDamaged<Value>(read: () => Value): Value {
    try {
      return read();
    } catch {
      throw this.damaged();
    }
  }
}
