import { leastOf } from '../delays/distributions.js';
import type { Chance } from '../delays/draw.js';
import { defaultEntryLaw, ruleFor } from '../delays/rules.js';
import { type Key, streamKey } from '../delays/streams.js';
import { message } from '../messages/message.js';
import { DEFAULT_STOP_PROBABILITY } from '../model/defaults.js';
import type { FaultList } from '../model/faults.js';
import type { DelayKind, DelayRule, Scenario } from '../model/scenario.js';
import { MINUTE, TIME_TOLERANCE } from '../model/units.js';
import { type Chances, plannedAt, type TrainRun } from './model.js';

/** The rule for a run at one of its timings. */
function ruleAt(rules: DelayRule[], kind: DelayKind, run: TrainRun, timing: number): DelayRule | undefined {
  const { point, departureNode } = run.path.timings[timing];
  const time = plannedAt(run, departureNode);
  return ruleFor(rules, kind, { run: run.name, train: run.train.name, category: run.category.name, point, time });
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
  const chances = runs.map((run): Chances => {
    const { timings, visits } = run.path;
    const chanceAt = (kind: DelayKind, timing: number): Chance | undefined => {
      const law = ruleAt(delayRules, kind, run, timing);
      if (!law) return undefined;
      unused.delete(law.source);
      // Named by the point rather than its place in the run, so that variants with other stops share their luck.
      const { point } = timings[timing];
      const earlierCalls = timings.slice(0, timing).filter((earlier) => earlier.point === point).length;
      return { law, stream: streamOf(run, `${kind} ${earlierCalls} ${point}`) };
    };
    const has = (kind: DelayKind): boolean => delayRules.some((rule) => rule.kind === kind);
    const isStopOnTheWay = (timing: number): boolean =>
      timings[timing].stops && timing > 0 && timing < timings.length - 1;
    const entry = entryChance(delayRules, run, 0, 'entry');
    unused.delete((entry.law as DelayRule).source);
    const early = run.category.early ?? 0;
    if (leastOf(entry.law.distribution) < -early - TIME_TOLERANCE) {
      const problem = message('driving.too-early', { category: run.category.name, early: early / MINUTE });
      doubts.add((entry.law as DelayRule).source, undefined, problem, message('driving.too-early.cure'));
    }
    return {
      entry,
      passing: run.optionalStops && timings.map((_, timing) => passingChance(run, timing)),
      dwell: has('dwell')
        ? timings.map((_, timing) => (isStopOnTheWay(timing) ? chanceAt('dwell', timing) : undefined))
        : undefined,
      running: has('running')
        ? visits.map(({ timing, outbound }) => outbound && chanceAt('running', timing))
        : undefined,
    };
  });
  for (const { source, kind } of unused.values()) {
    doubts.add(source, undefined, message('railway.idle-delay-row', { kind }), message('railway.idle-delay-row.cure'));
  }
  return chances;
}
