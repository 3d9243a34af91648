import { type Chance, drawDelay } from '../../../delays/draw.js';
import { edgeKey, placeOf, type ReplicationKey, replicationKey } from '../../../delays/streams.js';
import type { DispatchRule } from '../../../dispatch/rule.js';
import { NetworkEngine, type Replication } from '../../../engine/network/engine.js';
import { Tracer } from '../../../engine/network/trace.js';
import type { Outcome } from '../../../engine/outcome.js';
import { InputError } from '../../../model/faults.js';
import { MINUTE } from '../../../model/units.js';
import { lengthened } from '../../../plan/compile.js';
import { type Model, workOf } from '../../../plan/model.js';
import { type Luck, luckOf, phasesOf, type Stroke } from './phases.js';
import { WINDOWS } from './stride.js';
import { type TracedRows, windowTrace } from './trace.js';
import { Window } from './window.js';

/** With more knock-on a train than this, queues may grow along a chain, and its windows would not be alike. */
const MOST_KNOCK_ON = 15 * MINUTE;
/** The deadlock guard may need a search through the whole chain, where sets turn all day with nowhere to stand aside. */
const SCANS_PER_SECTION = 20;
/** The trial has a seed of its own, so that the choice depends on the scenario alone. */
const TRIAL_SEED = -1;
/** An overloaded timetable is spared the trial of a whole chain, unless one of so many lone replications is calm. */
const LONE_TRIALS = 8;

/**
 * Most of a replication of a repeating timetable is spent on the traffic before and after its window. A chain simulates
 * several windows on end, so that each is the warm-up of the next.
 */
export class Chain {
  private readonly engine: NetworkEngine;
  private readonly window: Window;
  private readonly luck: Luck;
  private readonly baseLuck: Luck;
  /** The first replication of the chain that the engine holds. */
  private held = NaN;

  private constructor(
    private readonly base: Model,
    private readonly stride: number,
    rule: DispatchRule,
    private readonly seed: number,
    private readonly freely: boolean,
  ) {
    const model = lengthened(base, (WINDOWS - 1) * stride);
    const [basePhases, phases] = [base, model].map((own) => phasesOf(own, base, stride));
    for (const [run, { first, shift }] of phases.entries())
      model.runs[run].counted = first.counted && shift >= 0 && shift < WINDOWS;
    this.engine = new NetworkEngine(model, rule);
    this.window = new Window(base, basePhases, this.engine, phases, stride);
    this.luck = luckOf(model, base, phases);
    this.baseLuck = luckOf(base, base, basePhases);
  }

  /** Undefined unless a trial shows that delays stay small. `alone` is an engine of the base model. */
  static tried(
    alone: NetworkEngine,
    stride: number,
    rule: DispatchRule,
    seed: number,
    freely: boolean,
  ): Chain | undefined {
    const base = alone.model;
    const isCalmIn = (replication: number): boolean => {
      const key = replicationKey(TRIAL_SEED, replication);
      const draw = (chance: Chance): number => drawDelay(chance, key);
      alone.replicate({ draw, entryDelay: (run) => draw(base.chances[run.index].entry) });
      return isCalm(alone);
    };
    if (!Array.from({ length: LONE_TRIALS }, (_, index) => index + 1).some(isCalmIn)) return undefined;
    try {
      const chain = new Chain(base, stride, rule, seed, freely);
      const { engine } = chain;
      const trial = chain.drawsOf(chain.luck, TRIAL_SEED, 1);
      return engine.runsWithin(SCANS_PER_SECTION * workOf(engine.model), trial) && isCalm(engine) ? chain : undefined;
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  /** It holds until the next. Replications cost least in their order. */
  outcomeOf(replication: number): Outcome {
    const first = replication - placeOf(replication);
    if (first !== this.held) {
      this.engine.replicate(this.drawsOf(this.luck, this.seed, first));
      this.window.findLosses();
    }
    this.held = first;
    this.window.moveTo(placeOf(replication));
    return this.window;
  }

  /** Exactly what was tallied. It runs the whole chain, and is for one replication only. */
  traceOf(replication: number): TracedRows {
    const { engine } = this;
    const observer = new Tracer(engine.model, false);
    const first = replication - placeOf(replication);
    engine.replicate({ ...this.drawsOf(this.luck, this.seed, first), toTheEnd: true, observer });
    this.held = NaN;
    return windowTrace(observer.traceOf(engine.trains), engine.model, this.base, placeOf(replication) * this.stride);
  }

  /** For the base model: the delays that its trains have in this window of the chain. */
  replayOf(replication: number): Replication {
    return this.drawsOf(this.baseLuck, this.seed, replication);
  }

  private drawsOf(luck: Luck, seed: number, replication: number): Replication {
    const first = replication - placeOf(replication);
    const keys: (ReplicationKey | undefined)[] = Array.from(
      { length: luck.lastShift - luck.firstShift + 1 },
      () => undefined,
    );
    const keyAt = (place: number): ReplicationKey =>
      place >= 0 && place < WINDOWS ? replicationKey(seed, first + place, this.freely) : edgeKey(seed, first, place);
    const draw = ({ chance, shift }: Stroke): number => {
      keys[shift - luck.firstShift] ??= keyAt(placeOf(replication) + shift);
      return drawDelay(chance, keys[shift - luck.firstShift] as ReplicationKey);
    };
    return {
      draw: (own) => draw(luck.byChance.get(own) as Stroke),
      entryDelay: (run) => draw(luck.entries[run.index]),
    };
  }
}

function isCalm({ trains }: NetworkEngine): boolean {
  const counted = trains.filter(({ run }) => run.counted);
  return counted.reduce((sum, { knockOn }) => sum + knockOn, 0) <= MOST_KNOCK_ON * counted.length;
}
