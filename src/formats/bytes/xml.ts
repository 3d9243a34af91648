import sax from 'sax';
import { type Message, message } from '../../core/messages/message.js';
import { type InputError, inputError } from '../../core/model/faults.js';
import { firstBytes, isKnownEncoding, textIn } from './encodings.js';
import type { FileSystem } from './file-system.js';
import { readUserFile } from './files.js';

/** Well above a national timetable. */
export const XML_LIMITS = { elements: 5_000_000, depth: 100 };

export interface XmlElement {
  /** Without a prefix if it has the root's. */
  name: string;
  attributes: Record<string, string | undefined>;
  children: XmlElement[];
  row: number;
  /** Set once the importer has taken it, so that the rest can be listed. */
  read?: boolean;
}

const rowAt = (text: string, offset: number): number => text.slice(0, offset).split('\n').length;

/** U+FFFD in UTF-8: the file's author wrote it, so it is no sign of a wrong encoding. */
const holdsReplacementCharacter = (bytes: Uint8Array): boolean =>
  bytes.some((byte, at) => byte === 0xef && bytes[at + 1] === 0xbf && bytes[at + 2] === 0xbd);

/** A byte-order mark wins over the declaration, and with neither the text is UTF-8. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if (bytes[0] === 0xfe || bytes[0] === 0) return 'utf-16be';
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)/.exec(firstBytes(bytes, 200))?.[1];
  // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
  return declared === undefined || /^utf-?(8|16)/i.test(declared) ? 'utf-8' : declared;
}

function readXmlText(files: FileSystem, file: string): string {
  const refuse = (problem: Message, cure: Message, row?: number): InputError =>
    inputError({ file, row }, problem, cure);
  const bytes = readUserFile(files, file);
  if (firstBytes(bytes, 2) === 'PK' || bytes[0] === 0x1f) throw refuse(message('xml.packed'), message('xml.unpack'));
  const encoding = encodingOf(bytes);
  const decoded = isKnownEncoding(encoding) ? textIn(encoding, bytes) : files.decodeRare?.(encoding, bytes);
  if (decoded === undefined)
    throw refuse(message('xml.unknown-encoding', { encoding }), message('xml.export-as-utf8'), 1);
  const text = decoded.replace(/\r\n?/g, '\n');
  if (text.includes('\ufffd') && !holdsReplacementCharacter(bytes)) {
    const cure = message('xml.name-encoding');
    throw refuse(message('xml.wrong-encoding', { encoding }), cure, rowAt(text, text.indexOf('\ufffd')));
  }
  const entity = text.indexOf('<!ENTITY');
  if (entity >= 0) {
    const problem = message('xml.entities');
    throw refuse(problem, message('xml.omit-doctype'), rowAt(text, entity));
  }
  return text.normalize('NFC');
}

/** The elements and attributes of a file. Nothing that the file names is ever opened. */
export function readXml(files: FileSystem, file: string): XmlElement {
  const text = readXmlText(files, file);
  const parser = sax.parser(true);
  const refuse = (problem: Message, cure: Message): never => {
    throw inputError({ file, row: parser.line + 1 }, problem, cure);
  };
  const top: XmlElement = { name: '', attributes: {}, children: [], row: 0 };
  const open = [top];
  let prefix = '';
  let count = 0;
  parser.onerror = (error) =>
    refuse(
      message('xml.malformed', { detail: error.message.split('\n')[0].replace(/\.$/, '') }),
      message('xml.export-again'),
    );
  parser.onopentag = ({ name, attributes }) => {
    if (count === 0) prefix = name.slice(0, name.indexOf(':') + 1);
    if (++count > XML_LIMITS.elements)
      refuse(message('xml.too-many-elements', { most: XML_LIMITS.elements }), message('xml.export-less'));
    if (open.length > XML_LIMITS.depth)
      refuse(message('xml.too-deep', { most: XML_LIMITS.depth }), message('xml.export-again'));
    if (count > 1 && open.length === 1) refuse(message('xml.second-document'), message('xml.separate-documents'));
    const element: XmlElement = {
      name: name.startsWith(prefix) ? name.slice(prefix.length) : name,
      attributes: attributes as Record<string, string>,
      children: [],
      row: parser.line + 1,
    };
    open[open.length - 1].children.push(element);
    open.push(element);
  };
  parser.onclosetag = () => void open.pop();
  parser.write(text).close();
  return top.children[0] ?? refuse(message('xml.empty'), message('xml.give-railml'));
}
