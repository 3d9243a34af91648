import type { NetworkEngine } from '../../../engine/network/engine.js';
import { type Account, blankLoss, type Loss, type Outcome } from '../../../engine/outcome.js';
import type { Model, TrainRun } from '../../../plan/model.js';
import type { Phase } from './phases.js';
import { WINDOWS } from './stride.js';

/** The repeats of one first run that a model has, from the shift `least` on. */
interface Repeats {
  least: number;
  runs: { run: TrainRun }[];
}

/** By index of the first run. */
function repeatsOf({ runs }: Model, phases: Phase[]): Repeats[] {
  const repeats: Repeats[] = [];
  // Runs are in the order of their start.
  for (const [index, { first, shift }] of phases.entries()) {
    repeats[first.index] ??= { least: shift, runs: [] };
    repeats[first.index].runs.push({ run: runs[index] });
  }
  return repeats;
}

/** By run of one model: its repeats in the other, and which of them it is at place 0. */
interface Twins {
  runs: { run: TrainRun }[];
  at: number;
}

function twinsOf(phases: Phase[], other: Model, otherPhases: Phase[]): Twins[] {
  const repeats = repeatsOf(other, otherPhases);
  return phases.map(({ first, shift }) => ({
    runs: repeats[first.index].runs,
    at: shift - repeats[first.index].least,
  }));
}

/** One window of a chain, told in the runs and the times of the base model, as if it had been simulated alone. */
export class Window implements Outcome {
  readonly losses: Loss[] = [];
  lossCount = 0;
  private place = 0;
  private readonly inBase: Twins[];
  private readonly inChain: Twins[];
  /** By run of the chain: the place of the window that counts it, or −1. */
  private readonly countedAt: Int32Array;
  /** By place: the chain's first loss of a train that the base model has, and one past the last of a counted train. */
  private readonly firstLoss = new Int32Array(WINDOWS);
  private readonly endOfLosses = new Int32Array(WINDOWS);

  constructor(
    base: Model,
    basePhases: Phase[],
    private readonly engine: NetworkEngine,
    phases: Phase[],
    private readonly stride: number,
  ) {
    this.inBase = twinsOf(phases, base, basePhases);
    this.inChain = twinsOf(basePhases, engine.model, phases);
    this.countedAt = Int32Array.from(phases, ({ shift }, run) => (engine.model.runs[run].counted ? shift : -1));
  }

  /** After the engine has run a chain. What is lost after a window's last counted loss caused none of that. */
  findLosses(): void {
    const { losses, lossCount } = this.engine;
    this.firstLoss.fill(lossCount);
    this.endOfLosses.fill(0);
    let begun = 0;
    for (let index = 0; index < lossCount; index++) {
      const run = losses[index].train.run.index;
      while (begun < WINDOWS && begun <= this.inBase[run].at) this.firstLoss[begun++] = index;
      if (this.countedAt[run] >= 0) this.endOfLosses[this.countedAt[run]] = index + 1;
    }
  }

  /** `place` counts from 0. */
  moveTo(place: number): void {
    const { losses } = this.engine;
    this.place = place;
    this.lossCount = 0;
    for (let index = this.firstLoss[place]; index < this.endOfLosses[place]; index++) {
      const loss = losses[index];
      const { runs, at } = this.inBase[loss.train.run.index];
      if (at < place || at - place >= runs.length || loss.amount <= 0) continue;
      if (this.lossCount === this.losses.length) this.losses.push(blankLoss(loss.train));
      const own = this.losses[this.lossCount++];
      own.train = runs[at - place];
      own.cause = loss.cause && this.causeInBase(loss.cause.run);
      own.kind = loss.kind;
      own.way = loss.way;
      own.amount = loss.amount;
      own.ownDelay = loss.ownDelay;
      own.causeDelay = loss.causeDelay;
    }
  }

  /** A cause that is hours late may lie beyond the base model. Its nearest repeat there then stands for it. */
  private causeInBase({ index }: TrainRun): { run: TrainRun } {
    const { runs, at } = this.inBase[index];
    return runs[Math.min(Math.max(at - this.place, 0), runs.length - 1)];
  }

  private twinOf({ index }: TrainRun): TrainRun {
    const { runs, at } = this.inChain[index];
    return runs[at + this.place].run;
  }

  /** Its share of the chain's. */
  get finished(): number {
    return this.engine.finished / WINDOWS;
  }

  entryDelayOf(run: TrainRun): number {
    return this.engine.entryDelayOf(this.twinOf(run));
  }

  accountOf(run: TrainRun, account: Account): void {
    this.engine.accountOf(this.twinOf(run), account);
  }

  arrivalOf(run: TrainRun, timing: number): number {
    return this.engine.arrivalOf(this.twinOf(run), timing) - this.place * this.stride;
  }

  departureOf(run: TrainRun, timing: number): number {
    return this.engine.departureOf(this.twinOf(run), timing) - this.place * this.stride;
  }

  hasCrawled(run: TrainRun): boolean {
    return this.engine.hasCrawled(this.twinOf(run));
  }

  wasShunted(run: TrainRun): boolean {
    return this.engine.wasShunted(this.twinOf(run));
  }
}
