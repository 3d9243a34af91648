import { GTFS } from '../../core/messages/catalogue/gtfs.js';
import { RAILML } from '../../core/messages/catalogue/railml.js';
import { type Message, verbatim } from '../../core/messages/message.js';
import { english, LANGUAGES, word } from '../../core/messages/wording.js';

/** The importers' notes that have no parameters. Their English alone tells which they are. */
const FIXED_NOTES = new Map<string, Message>(
  [...Object.entries(GTFS), ...Object.entries(RAILML)]
    .filter(([code, { en }]) => /^(gtfs|railml)\.note\./.test(code) && !en.includes('{'))
    .map(([code, { en }]) => [en, { code }]),
);

interface NoteSettings {
  notes?: string[];
  note_messages?: Message[];
}

/** The settings that carry an import's assumptions into every result, in any language. */
export function noteSettings(assumptions: Message[]): NoteSettings {
  const messages = assumptions.filter((assumption) => !FIXED_NOTES.has(english(assumption)));
  return { notes: assumptions.map(english), ...(messages.length > 0 && { note_messages: messages }) };
}

/** A stored message may be of a later release, or edited by hand. */
function canBeWorded(stored: Message): boolean {
  try {
    return LANGUAGES.every((language) => word(stored, language));
  } catch {
    return false;
  }
}

/** Each note as the message that says the very same in English, or else as the user's own words. */
export function messagesOfNotes({ notes = [], note_messages = [] }: NoteSettings): Message[] {
  const stored = new Map(note_messages.filter(canBeWorded).map((message) => [english(message), message]));
  return notes.map((note) => stored.get(note) ?? FIXED_NOTES.get(note) ?? verbatim(note));
}
