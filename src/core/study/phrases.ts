import { type Message, message, type Value } from '../messages/message.js';

type Joint = 'study.sentences' | 'compare.respects' | 'calibrate.either-step' | 'checkpoint.differences';

/** One or more parts, with something other than a list's comma between them. */
export const joined = <Part extends Value>(joint: Joint, parts: Part[]): Part | Message =>
  (parts as (Part | Message)[]).reduce((first, second) => message(joint, { first, second }));

/** A faulty option, to be quoted. A script may have passed anything for it. */
export const asGiven = (value: unknown): Value => (typeof value === 'number' ? value : String(value));
