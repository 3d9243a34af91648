/** The bytes as characters of the same numbers, to compare the start of a file with a signature. */
export const firstBytes = (bytes: Uint8Array, count: number): string =>
  String.fromCharCode(...bytes.subarray(0, count));

/** Programs spell these in more ways than the Encoding Standard lists. */
const labelOf = (encoding: string): string =>
  encoding
    .replace(/^(?:win|windows|cp)?[-_ ]?(125\d)$/i, 'windows-$1')
    .replace(/^iso[-_ ]?8859[-_ ]?(\d+)$/i, 'iso-8859-$1')
    .replace(/^latin[-_ ]/i, 'latin');

export function isKnownEncoding(encoding: string): boolean {
  try {
    new TextDecoder(labelOf(encoding));
    return true;
  } catch {
    return false;
  }
}

/** TextDecoder has no UTF-32. */
function fromUtf32(bytes: Uint8Array): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let text = '';
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const code = view.getUint32(at, true);
    text += String.fromCodePoint(code > 0x10ffff ? 0xfffd : code);
  }
  return text;
}

/** A byte that means nothing in the encoding becomes U+FFFD. */
export function textIn(encoding: string, bytes: Uint8Array): string {
  if (encoding === 'utf-32le') return fromUtf32(bytes);
  const label = labelOf(encoding);
  const decoder = new TextDecoder(label);
  if (decoder.encoding === 'utf-8') return decoder.decode(bytes);
  // Unless it streams, Node 20 reads windows-1252 as Latin-1, which has no € or š. A stream also drops the odd byte
  // that a program may have appended to UTF-16.
  const text = decoder.decode(bytes, { stream: true });
  // The standard reads ASCII as windows-1252, and the gaps in Windows' code pages as control characters.
  if (/^(us-)?ascii$/i.test(label)) return text.replace(/\P{ASCII}/gu, '\ufffd');
  return label.startsWith('windows-') ? text.replace(/[\x80-\x9f]/g, '\ufffd') : text;
}
