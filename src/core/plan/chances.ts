import { leastOf } from '../delays/distributions.js';
import type { Chance } from '../delays/draw.js';
import { defaultEntryLaw, ruleFor } from '../delays/rules.js';
import { type Key, streamKey } from '../delays/streams.js';
import { message } from '../messages/message.js';
import { getOrCreate } from '../model/collections.js';
import { DEFAULT_STOP_PROBABILITY } from '../model/defaults.js';
import type { FaultList } from '../model/faults.js';
import type { DelayKind, DelayRule, Scenario } from '../model/scenario.js';
import { MINUTE, TIME_TOLERANCE } from '../model/units.js';
import { endsOf, type Way } from '../railway/layout.js';
import { MarkKind, markKey, type Path } from '../signalling/path.js';
import { type Chances, type LegPart, plannedAt, type TrainRun } from './model.js';

/** The rule for a run at one of its timings. */
export function ruleAt(rules: DelayRule[], kind: DelayKind, run: TrainRun, timing: number): DelayRule | undefined {
  if (rules.length === 0) return undefined;
  const { timings, visits } = run.path;
  const { point, departureNode, visit } = timings[timing];
  return ruleFor(rules, kind, {
    run: run.name,
    train: run.train.name,
    category: run.category.name,
    point,
    towards: endsOf(visits[visit].outbound as Way).to,
    to: timings[nextTimetabled(run.path, timing)].point,
    time: plannedAt(run, departureNode),
  });
}

export const nextTimetabled = ({ timings }: Path, timing: number): number =>
  timings.findIndex(({ row }, index) => index > timing && row !== undefined);

/** Where a leg's running delay is met: as the train clears each throat or block on it, or else as it leaves. */
function marksOfLeg(path: Path, timing: number): number[] {
  const { marks, timings, steps, visits } = path;
  const [start, end] = [timings[timing].departureNode, timings[nextTimetabled(path, timing)].arrivalNode];
  const keys: number[] = [];
  for (let mark = 0; mark < marks.length && marks.node(mark) < end; mark++) {
    const [kind, subject] = [marks.kind(mark), marks.subject(mark)];
    const isOnTheLine =
      kind === MarkKind.ClearExitThroat ||
      (kind === MarkKind.ClearBlock && subject < visits[steps[subject].visit].lastBlockStep);
    if (isOnTheLine && marks.node(mark) > start) keys.push(markKey(kind, subject));
  }
  return keys.length > 0 ? keys : [markKey(MarkKind.Departure, timing)];
}

/** Finds the rules of a kind that may hold at a point, so that a table with rows for every point stays quick. */
function byPoint(rules: DelayRule[]): ((point: string) => DelayRule[]) | undefined {
  const known = new Map<string, DelayRule[]>();
  if (rules.length === 0) return undefined;
  return (point) => getOrCreate(known, point, () => rules.filter((rule) => (rule.point ?? point) === point));
}

/** A run goes by its place in its series, not by its time, so that a series that is moved keeps its luck. */
function streamOf({ train, offset }: TrainRun, purpose: string): Key {
  return streamKey(`${Math.round(offset)} ${train.name}`, purpose);
}

/** The chance of coming late to a timing from outside. `purpose` tells a run's draws apart. */
export function entryChance(rules: DelayRule[], run: TrainRun, timing: number, purpose: string): Chance {
  return { law: ruleAt(rules, 'entry', run, timing) ?? defaultEntryLaw(run.category), stream: streamOf(run, purpose) };
}

/** A draw above zero lets the train pass a request stop, so that it makes them all where nothing is drawn. */
function passingChance(run: TrainRun, timing: number): Chance | undefined {
  const { point, row } = run.path.timings[timing];
  const call = run.train.calls[row as number];
  if (call?.optional !== 'request') return undefined;
  const probability = 1 - (call.stopProbability ?? DEFAULT_STOP_PROBABILITY);
  const earlierCalls = run.train.calls.slice(0, row).filter((other) => other.point === point).length;
  return {
    law: { probability, distribution: { family: 'fixed', mean: 1 } },
    stream: streamOf(run, `request ${earlierCalls} ${point}`),
  };
}

/** By run: where it may be delayed, and how. */
export function chancesOf({ delayRules }: Scenario, runs: TrainRun[], doubts: FaultList): Chances[] {
  // By row, as overriding a parameter for one category makes copies of a row.
  const unused = new Map(delayRules.map((rule) => [rule.source, rule]));
  const ofKind = (kind: DelayKind): DelayRule[] => delayRules.filter((rule) => rule.kind === kind);
  const [entries, dwells] = [ofKind('entry'), byPoint(ofKind('dwell'))];
  const sections = byPoint(ofKind('running').filter(({ to }) => to === undefined));
  const legRules = byPoint(ofKind('running').filter(({ to }) => to !== undefined));
  const chances = runs.map((run): Chances => {
    const { timings, visits } = run.path;
    const chanceAt = (kind: DelayKind, rules: (point: string) => DelayRule[], timing: number): Chance | undefined => {
      const { point } = timings[timing];
      const law = ruleAt(rules(point), kind, run, timing);
      if (!law) return undefined;
      unused.delete(law.source);
      // Named by the point rather than its place in the run, so that variants with other stops share their luck.
      const earlierCalls = timings.slice(0, timing).filter((earlier) => earlier.point === point).length;
      return { law, stream: streamOf(run, `${kind === 'running' && law.to ? 'leg' : kind} ${earlierCalls} ${point}`) };
    };
    const legs = new Map<number, LegPart>();
    for (let timing = 0; legRules && timing < timings.length - 1; timing++) {
      const chance = timings[timing].row === undefined ? undefined : chanceAt('running', legRules, timing);
      if (!chance) continue;
      const keys = marksOfLeg(run.path, timing);
      for (const key of keys) legs.set(key, { chance, parts: keys.length });
    }
    const isStopOnTheWay = (timing: number): boolean =>
      timings[timing].stops && timing > 0 && timing < timings.length - 1;
    const entry = entryChance(entries, run, 0, 'entry');
    unused.delete((entry.law as DelayRule).source);
    const early = run.category.early ?? 0;
    if (leastOf(entry.law.distribution) < -early - TIME_TOLERANCE) {
      const problem = message('driving.too-early', { category: run.category.name, early: early / MINUTE });
      doubts.add((entry.law as DelayRule).source, undefined, problem, message('driving.too-early.cure'));
    }
    return {
      entry,
      passing: run.optionalStops && timings.map((_, timing) => passingChance(run, timing)),
      dwell:
        dwells && timings.map((_, timing) => (isStopOnTheWay(timing) ? chanceAt('dwell', dwells, timing) : undefined)),
      running: sections && visits.map(({ timing, outbound }) => outbound && chanceAt('running', sections, timing)),
      legs: legs.size > 0 ? legs : undefined,
    };
  });
  for (const { source, kind } of unused.values()) {
    doubts.add(source, undefined, message('railway.idle-delay-row', { kind }), message('railway.idle-delay-row.cure'));
  }
  return chances;
}
