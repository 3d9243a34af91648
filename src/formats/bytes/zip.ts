import { gzipSync, Inflate } from 'fflate';

// The zip records that lead to a part (PKWARE's APPNOTE, 4.3). fflate's reader does not hand over a part's checksum,
// without which a damaged digit would pass, and it inflates to the end whatever size was declared.
const END_OF_DIRECTORY = 0x06054b50;
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64_FIELD = 0xffffffff;

/** Deflate packs at most about a thousand to one, so a part is stopped within 16 MiB of its declared size. */
const INFLATED_AT_ONCE = 2 ** 14;

export interface Entry {
  isStored: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

/** Numbers of 2, 4 and 8 bytes. Reading outside the bytes throws. */
function numbersIn(bytes: Uint8Array): Record<'short' | 'word' | 'long', (at: number) => number> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return {
    short: (at) => view.getUint16(at, true),
    word: (at) => view.getUint32(at, true),
    long: (at) => Number(view.getBigUint64(at, true)),
  };
}

/** By lower-case path. Like `unpack`, it throws a plain error if the file is damaged. */
export function listEntries(zip: Uint8Array): Map<string, Entry> {
  const { short, word, long } = numbersIn(zip);
  const entries = new Map<string, Entry>();
  const decoder = new TextDecoder();
  let end = zip.length - 4;
  while (word(end) !== END_OF_DIRECTORY) end--;
  let at = word(end - 20) === ZIP64_LOCATOR ? long(long(end - 12) + 48) : word(end + 16);
  while (word(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    let field = nameEnd;
    while (field < extraEnd && short(field) !== 1) field += 4 + short(field + 2);
    let longFields = 0;
    const [size, packedSize, offset] = [24, 20, 42].map((place) => {
      const value = word(at + place);
      return value === IN_ZIP64_FIELD ? long(field + 4 + 8 * longFields++) : value;
    });
    const name = decoder.decode(zip.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
    const isStored = short(at + 10) === 0;
    entries.set(name.toLowerCase(), { isStored, checksum: word(at + 16), size, packedSize, offset });
    at = extraEnd + short(at + 32);
  }
  return entries;
}

function inflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    if (filled + chunk.length > size) throw new Error('larger than declared');
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += INFLATED_AT_ONCE)
    stream.push(packed.subarray(at, at + INFLATED_AT_ONCE), at + INFLATED_AT_ONCE >= packed.length);
  return bytes.subarray(0, filled);
}

/** fflate does not export its CRC-32, but a gzip stream ends in the same checksum. */
function checksumOf(bytes: Uint8Array): number {
  const gzip = gzipSync(bytes, { level: 0 });
  return numbersIn(gzip).word(gzip.length - 8);
}

/** The caller first checks that the declared size is one that it can hold. */
export function unpack(zip: Uint8Array, { isStored, checksum, size, packedSize, offset }: Entry): Uint8Array {
  const { short } = numbersIn(zip);
  const start = offset + 30 + short(offset + 26) + short(offset + 28);
  const packed = zip.subarray(start, start + packedSize);
  const bytes = isStored ? packed : inflate(packed, size);
  if (bytes.length !== size || checksumOf(bytes) !== checksum) throw new Error('wrong checksum');
  return bytes;
}
