import type { Value } from '../messages/message.js';

/** A faulty option, to be quoted. A script may have passed anything for it. */
export const asGiven = (value: unknown): Value => (typeof value === 'number' ? value : String(value));
