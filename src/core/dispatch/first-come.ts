import type { DispatchRule } from './rule.js';

/** Whoever asks first goes first. */
export const FIRST_COME: DispatchRule = {
  dispatcher: () => ({ goesFirst: () => undefined }),
  send: (queue) => queue.sendAsReady(),
};
