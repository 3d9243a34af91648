import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { decode } from '../../../src/formats/bytes/decode.js';
import { isKnownEncoding, textIn } from '../../../src/formats/bytes/encodings.js';

const EVERY_BYTE = Uint8Array.from({ length: 256 }, (_, byte) => byte);

test.each(['windows-1250', 'windows-1252', 'CP1250', 'win1250', 'ISO-8859-2', 'ISO8859_2', 'latin-2', 'US-ASCII'])(
  'every byte of %s reads as in iconv-lite',
  (encoding) => {
    expect(isKnownEncoding(encoding)).toBe(true);
    expect(textIn(encoding, EVERY_BYTE)).toBe(iconv.decode(Buffer.from(EVERY_BYTE), encoding));
  },
);

test.each(['utf-16le', 'utf-16be', 'utf-32le'])('%s is recognised, also with a stray last byte', (encoding) => {
  const bytes = iconv.encode('Říčany 🚆', encoding, { addBOM: true });
  expect(decode(Uint8Array.from(bytes))).toEqual({ text: 'Říčany 🚆' });
  expect(decode(Uint8Array.from([...bytes, 0x1a]))).toEqual({ text: 'Říčany 🚆' });
});

test('an unknown encoding is told', () => expect(isKnownEncoding('kamenicky')).toBe(false));
