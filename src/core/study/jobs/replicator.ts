import type { Origin } from '../../analysis/tally/moments.js';
import { emptyTally, Tallier, type Tally } from '../../analysis/tally/tally.js';
import { unlinkedEndAssumptions } from '../../analysis/timetable/unlinked-ends.js';
import { drawDayLevel } from '../../delays/days.js';
import { type Chance, drawDelay } from '../../delays/draw.js';
import { placeOf, replicationKey } from '../../delays/streams.js';
import { RULES } from '../../dispatch/rules.js';
import { NetworkEngine } from '../../engine/network/engine.js';
import { type Trace, Tracer } from '../../engine/network/trace.js';
import type { Outcome } from '../../engine/outcome.js';
import { sectionAssumptions } from '../../engine/section/assumptions.js';
import { SectionEngine } from '../../engine/section/engine.js';
import { sectionTraceOf } from '../../engine/section/trace.js';
import { type Message, message } from '../../messages/message.js';
import { FaultList, tableFile } from '../../model/faults.js';
import type { Scenario } from '../../model/scenario.js';
import { suggestion } from '../../model/suggest.js';
import { clamp, MINUTE, TIME_TOLERANCE } from '../../model/units.js';
import { compile } from '../../plan/compile.js';
import { noDisruptions } from '../../plan/disruptions.js';
import { type Model, plannedAt, type TrainRun } from '../../plan/model.js';
import { freeThroats } from '../guesses/free-throats.js';
import { Chain } from './chain/chain.js';
import { drawsFreely, strideOf, WINDOWS } from './chain/stride.js';
import type { TracedRows } from './chain/trace.js';
import type { Conditions } from './options.js';

/** A batch has about so many trains: enough to be worth sending to a worker, few enough to stop promptly. */
const TRAINS_PER_BATCH = 10_000;
const LARGEST_BATCH = 100;

/** A batch holds whole chains. */
export function batchSizeFor(replicators: Replicator[]): number {
  const trains = replicators.reduce((sum, { model }) => sum + model.runs.length, 0);
  const unit = replicators.some(({ stride }) => stride !== undefined) ? WINDOWS : 1;
  return unit * clamp(Math.round(TRAINS_PER_BATCH / trains / unit), 1, LARGEST_BATCH / unit);
}

/** For a sample that is made of one replication of each. */
export function originOf(replicators: Replicator[], replication: number): Origin {
  return { replication, follows: replicators.some((own) => own.follows(replication)) };
}

/** Replications `first` to `first + count − 1`. They are numbered from 1. */
export interface Batch {
  first: number;
  count: number;
}

/** The primary delays of one replication. */
interface Draws {
  entryDelay(run: TrainRun, chance?: Chance): number;
  draw(chance: Chance): number;
}

/** By run: the entry delay that the user has fixed, or NaN. A run's own name wins over that of its series. */
function fixedDelays({ runs }: Model, delays: Conditions['delays']): Float64Array {
  const faults = new FaultList();
  const given = new Map(Object.entries(delays).map(([name, minutes]) => [name.normalize('NFC'), minutes * MINUTE]));
  // The counted ones first, as a suggestion lists the first few.
  const categories = new Map(
    [...runs.filter((run) => run.counted), ...runs].flatMap(({ name, train, category }) => [
      [name, category],
      [train.name, category],
    ]),
  );
  const refuse = (problem: Message, cure: Message): void =>
    faults.add({ file: 'option delay' }, undefined, problem, cure);
  for (const [name, delay] of given) {
    const category = categories.get(name);
    const allowed = (category?.early ?? 0) / MINUTE;
    if (!category)
      refuse(
        message('study.unknown-train', { name }),
        suggestion(name, new Set(categories.keys()), message('study.unknown-train.cure')),
      );
    else if (-delay > allowed * MINUTE + TIME_TOLERANCE)
      refuse(
        message('delay.too-early', { train: name, minutes: -delay / MINUTE, category: category.name, allowed }),
        message('delay.too-early.cure', { table: tableFile('categories'), least: 0 - allowed }),
      );
  }
  faults.throwIfAny();
  return Float64Array.from(runs, (run) => given.get(run.name) ?? given.get(run.train.name) ?? NaN);
}

/** A compiled scenario that runs any of its replications, in any order, on one thread. */
export class Replicator {
  readonly tallier: Tallier;
  /** It depends on the scenario alone, so that sums are made in the same order by any number of workers. */
  readonly batchSize: number;
  /** Where its replications may be chained. Whether they are, a trial decides. */
  readonly stride: number | undefined;
  /** Of the replication that was recorded last. It holds until the next is run in any way. */
  recordedOutcome: Outcome | undefined = undefined;
  private network: NetworkEngine | undefined;
  private tried: { chain: Chain | undefined } | undefined;
  readonly sections: SectionEngine | undefined;
  private readonly undisrupted: NetworkEngine | undefined;
  private readonly fixedDelays: Float64Array;
  private readonly freely: boolean;

  constructor(
    scenario: Scenario,
    readonly conditions: Conditions,
    readonly model: Model = compile(
      scenario,
      Math.max(0, ...Object.values(conditions.delays)) * MINUTE,
      conditions.absent,
    ),
  ) {
    if (conditions.freeThroats) freeThroats(model.railway);
    this.fixedDelays = fixedDelays(model, conditions.delays);
    this.freely = drawsFreely(scenario, conditions);
    this.stride = strideOf(model, conditions);
    const isolated = conditions.method === 'section';
    this.tallier = new Tallier(model, isolated);
    if (isolated) this.sections = new SectionEngine(model, RULES[conditions.dispatch]);
    if (this.tallier.measures.disrupted)
      this.undisrupted = new NetworkEngine(
        { ...model, ...noDisruptions(model.railway, model.runs) },
        RULES[conditions.dispatch],
      );
    this.batchSize = batchSizeFor([this]);
  }

  /** The scenario's, and those of the method. */
  get assumptions(): Message[] {
    const { model, sections } = this;
    return sections
      ? [...sectionAssumptions(model.scenario, sections.tracks), ...model.scenario.assumptions]
      : [...model.scenario.assumptions, ...unlinkedEndAssumptions(model)];
  }

  /** The network method's engine. */
  get engine(): NetworkEngine {
    this.network ??= new NetworkEngine(this.model, RULES[this.conditions.dispatch]);
    return this.network;
  }

  private get chain(): Chain | undefined {
    const { stride, conditions } = this;
    if (stride === undefined) return undefined;
    this.tried ??= {
      chain: Chain.tried(this.engine, stride, RULES[conditions.dispatch], conditions.seed, this.freely),
    };
    return this.tried.chain;
  }

  /** Whether a replication goes on from the one before. */
  follows(replication: number): boolean {
    return this.chain !== undefined && placeOf(replication) > 0;
  }

  tally({ first, count }: Batch): Tally {
    const tally = emptyTally(this.tallier.measures);
    for (let replication = first; replication < first + count; replication++) this.record(tally, replication);
    return tally;
  }

  /** Adds one replication to a tally. `tallier.sample` then holds its measures. */
  record(tally: Tally, replication: number): void {
    let outcome = this.sections ? this.outcomeOf(replication) : this.chain?.outcomeOf(replication);
    if (!outcome) {
      const conditions = { ...this.drawsOf(replication), toTheEnd: this.undisrupted !== undefined };
      this.engine.replicate(conditions);
      this.undisrupted?.replicate(conditions);
      outcome = this.engine;
    }
    this.recordedOutcome = outcome;
    this.tallier.record(tally, outcome, this.undisrupted, originOf([this], replication));
  }

  /** One replication by itself, with a warm-up of its own. It holds until the next. */
  outcomeOf(replication: number): Outcome {
    const draws = this.drawsOf(replication);
    if (this.sections) this.sections.replicate(draws.entryDelay);
    else this.engine.replicate(draws);
    return this.sections ?? this.engine;
  }

  /** Run after run and timing after timing, the delays on arrival and departure; NaN for a run that did not finish. */
  delaysOf(replication: number): Float64Array {
    const outcome = this.outcomeOf(replication);
    const { runs } = this.model;
    const delays = new Float64Array(runs.reduce((sum, { path }) => sum + 2 * path.timings.length, 0)).fill(NaN);
    let at = 0;
    for (const run of runs) {
      const { timings } = run.path;
      for (let timing = 0; timing < timings.length && outcome.departureOf(run, 0) < Infinity; timing++) {
        const { arrivalNode, departureNode } = timings[timing];
        delays[at + 2 * timing] = outcome.arrivalOf(run, timing) - plannedAt(run, arrivalNode);
        delays[at + 2 * timing + 1] = outcome.departureOf(run, timing) - plannedAt(run, departureNode);
      }
      at += 2 * timings.length;
    }
    return delays;
  }

  /** The trace of a replication just as `record` has it. */
  recordedTrace(replication: number): TracedRows {
    return this.chain?.traceOf(replication) ?? this.trace(replication);
  }

  /**
   * Runs one replication to its very end. With the network method, `engine` then holds its outcome. One of a chain is
   * replayed alone with its own delays, and differs only where a train from before the warm-up was still about.
   */
  trace(replication: number, withMovements = false): Trace {
    if (this.sections) {
      this.sections.replicate(this.drawsOf(replication).entryDelay);
      return sectionTraceOf(this.model, this.sections);
    }
    const observer = new Tracer(this.model, withMovements);
    const draws = this.chain?.replayOf(replication) ?? this.drawsOf(replication);
    this.engine.replicate({ ...draws, toTheEnd: true, observer });
    return observer.traceOf(this.engine.trains);
  }

  /** The timetable by itself, with no delay and no disruption. It holds until the next replication. */
  undisturbed(): Outcome {
    const engine = this.undisrupted ?? this.engine;
    engine.replicate({ entryDelay: () => 0, toTheEnd: true });
    return engine;
  }

  private drawsOf(replication: number): Draws {
    const { seed, random, dayLevels } = this.conditions;
    const key = replicationKey(seed, replication, this.freely);
    const level =
      dayLevels?.[(replication - 1) % dayLevels.length] ?? drawDayLevel(this.model.scenario.daySpread ?? 0, key);
    const draw = (chance: Chance): number => (random ? drawDelay(chance, key, level) : 0);
    return {
      draw,
      entryDelay: (run, chance = this.model.chances[run.index].entry) => {
        const fixed = this.fixedDelays[run.index];
        return Number.isNaN(fixed) ? draw(chance) : fixed;
      },
    };
  }
}
