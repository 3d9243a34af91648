import { textIn } from './encodings.js';

export const CODE_PAGES = ['windows-1250', 'windows-1252'] as const;
export type CodePage = (typeof CODE_PAGES)[number];

export interface Decoded {
  text: string;
  /** Set where nothing marks the code page and the other one would read differently. */
  guess?: { codePage: CodePage; sample: string };
  /** Set where UTF-8 text has bytes that are not UTF-8: the first such line, from 1. */
  damagedLine?: number;
}

// A text-mode copy of a Windows file doubles the carriage return.
const LINE_END = /\r{0,2}\n|\r/g;

function unicodeEncoding(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return bytes[2] === 0 && bytes[3] === 0 ? 'utf-32le' : 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, the zero half of the first Latin letter gives UTF-16 away.
  if (bytes[1] === 0 && bytes[0] !== 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] !== 0) return 'utf-16be';
  return undefined;
}

// Letters that are common in Western names, where Windows-1250 has ones that are rare in Central European names.
const WESTERN_LETTERS = /[àåãõêûÀÅ]/g;
const CENTRAL_LETTERS = /[ěščřžťďňůłąęśćźżőűĚŠČŘŽŁŚŻ]/g;

function decodeCodePage(bytes: Uint8Array): Decoded {
  const [central, western] = CODE_PAGES.map((codePage) => textIn(codePage, bytes));
  if (central === western) return { text: central };
  const isWestern = (western.match(WESTERN_LETTERS)?.length ?? 0) > (central.match(CENTRAL_LETTERS)?.length ?? 0);
  const text = isWestern ? western : central;
  let differing = 0;
  while (central[differing] === western[differing]) differing++;
  const before = /[^\s,;"]*$/.exec(text.slice(Math.max(0, differing - 30), differing))?.[0];
  const after = /^[^\s,;"]*/.exec(text.slice(differing, differing + 30))?.[0];
  return { text, guess: { codePage: CODE_PAGES[isWestern ? 1 : 0], sample: `${before}${after}` } };
}

/** Text in a code page seldom forms UTF-8 letters by chance, so a file with more of those than bad bytes is UTF-8. */
function decodeDamagedUtf8(bytes: Uint8Array): Decoded | undefined {
  const text = textIn('utf-8', bytes);
  const bad = text.match(/\ufffd/g)?.length ?? 0;
  const good = (text.match(/\P{ASCII}/gu)?.length ?? 0) - bad;
  if (good <= bad) return undefined;
  return { text, damagedLine: text.slice(0, text.indexOf('\ufffd')).split(LINE_END).length };
}

function decodeBytes(bytes: Uint8Array, codePage?: CodePage): Decoded {
  const unicode = unicodeEncoding(bytes);
  if (unicode) return { text: textIn(unicode, bytes) };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes) };
  } catch {
    if (codePage) return { text: textIn(codePage, bytes) };
    return decodeDamagedUtf8(bytes) ?? decodeCodePage(bytes);
  }
}

/** Composed accents, `\n` line ends and no invisible marks. */
export const plainText = (text: string): string =>
  text
    .replace(/[\ufeff\u200b]/g, '')
    .replace(LINE_END, '\n')
    .normalize('NFC');

/** Text from a user's file: composed accents, `\n` line ends, no byte-order or end-of-file mark. */
export function decode(bytes: Uint8Array, codePage?: CodePage): Decoded {
  const { text, ...doubts } = decodeBytes(bytes, codePage);
  const unmarked = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return {
    text: plainText(unmarked),
    ...doubts,
  };
}
