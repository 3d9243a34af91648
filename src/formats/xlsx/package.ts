import sax from 'sax';
import { type Message, message } from '../../core/messages/message.js';
import { type InputError, inputError } from '../../core/model/faults.js';
import { LIMITS } from '../../core/model/limits.js';
import { firstBytes, textIn } from '../bytes/encodings.js';
import { type Entry, listEntries, unpack } from '../bytes/zip.js';

const COMPOUND_FILE = '\xd0\xcf\x11\xe0';

/** Names come without their namespace prefix. `text` is that since the last opening tag. */
export interface XmlVisitor {
  open?(name: string, attributes: () => Record<string, string>): void;
  close?(name: string, text: string): void;
}

const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** A part is in UTF-8 or UTF-16 (ECMA-376 part 2). Its byte order mark or its first `<` shows which. */
function xmlText(bytes: Uint8Array): string {
  const start = firstBytes(bytes, 2);
  if (start === '\xff\xfe' || start === '<\0') return textIn('utf-16le', bytes);
  return textIn(start === '\xfe\xff' || start === '\0<' ? 'utf-16be' : 'utf-8', bytes);
}

/** The XML parts of an .xlsx file. */
export class WorkbookPackage {
  private readonly entries: Map<string, Entry>;
  private unpacked = 0;

  constructor(
    private readonly file: string,
    private readonly zip: Uint8Array,
  ) {
    if (firstBytes(zip, 4) === COMPOUND_FILE)
      throw this.refusal(message('xlsx.locked-or-old'), message('xlsx.save-unlocked'));
    if (firstBytes(zip, 2) !== 'PK') throw this.refusal(message('xlsx.not-a-workbook'), message('xlsx.save-or-rename'));
    this.entries = this.orDamaged(() => listEntries(zip));
  }

  refusal(problem: Message, cure: Message): InputError {
    return inputError({ file: this.file }, problem, cure);
  }

  damaged(): InputError {
    return this.refusal(message('xlsx.damaged'), message('xlsx.open-and-save'));
  }

  /** Entities that a document declares are never expanded. */
  visit(part: string, visitor: XmlVisitor): void {
    const entry = this.entries.get(part.toLowerCase());
    if (!entry) throw this.damaged();
    this.unpacked += entry.size;
    if (this.unpacked > LIMITS.workbookBytes) {
      const problem = message('xlsx.too-large', { most: LIMITS.workbookBytes / 2 ** 20 });
      throw this.refusal(problem, message('xlsx.make-smaller'));
    }
    const xml = xmlText(this.orDamaged(() => unpack(this.zip, entry)));
    const parser = sax.parser(true);
    let text = '';
    parser.onopentag = ({ name, attributes }) => {
      text = '';
      visitor.open?.(localName(name), () =>
        Object.fromEntries(Object.entries(attributes).map(([key, value]) => [localName(key), value as string])),
      );
    };
    parser.ontext = parser.oncdata = (value) => {
      text += value;
    };
    parser.onclosetag = (name) => visitor.close?.(localName(name), text);
    parser.ondoctype = () => {
      throw this.refusal(message('xlsx.entities'), message('xlsx.save-again'));
    };
    parser.onerror = () => {
      throw this.damaged();
    };
    parser.write(xml).close();
  }

  private orDamaged<Value>(read: () => Value): Value {
    try {
      return read();
    } catch {
      throw this.damaged();
    }
  }
}
