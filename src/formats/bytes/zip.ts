import { gzipSync, inflateRawSync } from 'node:zlib';

// The zip records that lead to a part (PKWARE's APPNOTE, 4.3). fflate's reader checks no checksum, so that a damaged
// digit would pass, and it inflates to the end whatever size was declared.
const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const ZIP64_LOCATOR = 0x07064b50;
const IN_ZIP64_FIELD = 0xffffffff;

export interface Entry {
  isStored: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

/** By lower-case path. Like `unpack`, it throws a plain error if the file is damaged. */
export function listEntries(file: Uint8Array): Map<string, Entry> {
  const zip = Buffer.from(file);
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

export function unpack(file: Uint8Array, { isStored, checksum, size, packedSize, offset }: Entry): Uint8Array {
  const zip = Buffer.from(file.buffer, file.byteOffset, file.length);
  const start = offset + 30 + zip.readUInt16LE(offset + 26) + zip.readUInt16LE(offset + 28);
  const packed = zip.subarray(start, start + packedSize);
  const bytes = isStored ? packed : inflateRawSync(packed, { maxOutputLength: size + 1 });
  // Early Node 20 has no zlib.crc32, but a gzip stream ends in the same checksum.
  const gzip = gzipSync(bytes, { level: 0 });
  if (bytes.length !== size || gzip.readUInt32LE(gzip.length - 8) !== checksum) throw new Error('wrong checksum');
  return bytes;
}
