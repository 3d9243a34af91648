import { type Message, message, verbatim } from '../messages/message.js';
import { english } from '../messages/wording.js';

/** One or more sentences as one message. They are paired by halves, so that a long verdict does not nest deeply. */
export function paragraph(sentences: Message[]): Message {
  if (sentences.length <= 1) return sentences[0];
  const half = Math.ceil(sentences.length / 2);
  const [before, next] = [sentences.slice(0, half), sentences.slice(half)].map(paragraph);
  return message('analysis.sentences', { before, next });
}

/** An entry of a result that tells something in English. As in a fault, the code gives other languages. */
export interface Statement extends Partial<Message> {
  message: string;
}

export const stated = (sentence: Message): Statement => ({ message: english(sentence), ...sentence });

export const messageOf = ({ message: text, code, params }: Statement): Message =>
  code ? { code, params } : verbatim(text);
