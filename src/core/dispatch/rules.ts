import { FIRST_COME } from './first-come.js';
import type { DispatchRule } from './rule.js';
import { TIMETABLE } from './timetable.js';
import { WEIGHTED } from './weighted/weighted.js';

export const RULES = {
  weighted: WEIGHTED,
  'first-come': FIRST_COME,
  timetable: TIMETABLE,
} satisfies Record<string, DispatchRule>;

export type DispatchRuleName = keyof typeof RULES;
export const DISPATCH_RULES = Object.keys(RULES) as DispatchRuleName[];
