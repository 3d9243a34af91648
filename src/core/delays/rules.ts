import type { Category, DelayKind, DelayLaw, DelayRule } from '../model/scenario.js';
import { DAY } from '../model/units.js';

/** A train at a place, at its timetabled time. */
export interface Occasion {
  /** The names of its run and of its series. */
  run: string;
  train: string;
  category: string;
  point: string;
  /** The next station, and the next point in its timetable. */
  towards?: string;
  to?: string;
  time: number;
}

function isWithin({ start, end }: DelayRule, time: number): boolean {
  if (start === undefined || end === undefined) return true;
  return (((time - start) % DAY) + DAY) % DAY < end - start;
}

/** A run beats a series; that beats a point, and so on down to a category. */
function specificity(rule: DelayRule, { run, train: series }: Occasion): number {
  const { train, point, to, towards, start, category } = rule;
  const given = [train === run && run !== series, train, point, to, towards, start !== undefined, category];
  return given.reduce<number>((score, part) => 2 * score + Number(Boolean(part)), 0);
}

/** The most specific rule that fits; of equals, the last. */
export function ruleFor(rules: DelayRule[], kind: DelayKind, occasion: Occasion): DelayRule | undefined {
  let best: DelayRule | undefined;
  for (const rule of rules) {
    const { train = occasion.train, category = occasion.category, point = occasion.point } = rule;
    const fits =
      rule.kind === kind &&
      category === occasion.category &&
      point === occasion.point &&
      (rule.towards ?? occasion.towards) === occasion.towards &&
      (rule.to ?? occasion.to) === occasion.to &&
      (train === occasion.train || train === occasion.run) &&
      isWithin(rule, occasion.time);
    if (fits && (!best || specificity(rule, occasion) >= specificity(best, occasion))) best = rule;
  }
  return best;
}

/** The entry delay of categories.csv, which holds where no rule does. */
export function defaultEntryLaw({ delayProbability, delayMean }: Category): DelayLaw {
  return { probability: delayProbability, distribution: { family: 'exponential', mean: delayMean } };
}
