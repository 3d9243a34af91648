import { joined, type Message, verbatim } from '../messages/message.js';
import { english } from '../messages/wording.js';

export const paragraph = (sentences: Message[]): Message => joined('join.sentences', sentences);

/** An entry of a result that tells something in English. As in a fault, the code gives other languages. */
export interface Statement extends Partial<Message> {
  message: string;
}

export const stated = (sentence: Message): Statement => ({ message: english(sentence), ...sentence });

export const messageOf = ({ message: text, code, params }: Statement): Message =>
  code ? { code, params } : verbatim(text);
