import { type Message, message } from '../messages/message.js';

/** Sentences, one after another, as one message. */
export const paragraph = (sentences: Message[]): Message =>
  sentences.reduce((before, next) => message('analysis.sentences', { before, next }));
