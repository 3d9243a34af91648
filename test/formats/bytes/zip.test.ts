import { zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { listEntries, unpack } from '../../../src/formats/bytes/zip.js';

const part = Buffer.from(Array.from({ length: 30_000 }, (_, row) => `${row},${(row * 7919) % 10_007}`).join('\n'));
const zipAt = (level) => zipSync({ 'Feed\\Part.txt': part }, { level });
const entryOf = (zip) => listEntries(zip).get('feed/part.txt');

test.each([0, 6])('a part of many chunks unpacks whole at level %i, and not with a wrong checksum or size', (level) => {
  const zip = zipAt(level);
  const entry = entryOf(zip);
  expect(part.equals(unpack(zip, entry))).toBe(true);
  expect(() => unpack(zip, { ...entry, checksum: 1 })).toThrow('wrong checksum');
  expect(() => unpack(zip, { ...entry, size: entry.size + 1 })).toThrow('wrong checksum');
});

test('inflating stops once a part outgrows its declared size', () => {
  const zip = zipAt(6);
  const entry = entryOf(zip);
  // Reading on to the end would fail for the missing bytes instead.
  expect(() => unpack(zip, { ...entry, size: 100, packedSize: entry.packedSize - 50 })).toThrow('larger than declared');
});
