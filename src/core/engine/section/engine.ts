import type { Chance } from '../../delays/draw.js';
import type { DispatchRule } from '../../dispatch/rule.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import { type Model, plannedAt, type TrainRun } from '../../plan/model.js';
import type { Account, Loss, Outcome } from '../outcome.js';
import { NOBODY } from './sequencer.js';
import { type SectionTrack, sectionTracksOf, type TrackUse } from './tracks.js';

/** A run's delay as it comes to a section. `chance` is its own for that section. */
export type SectionDelay = (run: TrainRun, chance: Chance) => number;

/** The section method. Each line track is simulated alone, and every train comes to it with a fresh delay. */
export class SectionEngine implements Outcome {
  readonly tracks: SectionTrack[];
  readonly losses: Loss[] = [];
  lossCount = 0;
  readonly finished: number;
  /** By run: where its sections start in `drawn` and `waited`. One more gives the end of the last. */
  private readonly firstSection: Int32Array;
  private readonly drawn: Float64Array;
  private readonly waited: Float64Array;
  /** How far ahead of its timetable the run entered. */
  private readonly lead: Float64Array;

  constructor(
    model: Model,
    private readonly rule: DispatchRule,
  ) {
    const { runs } = model;
    this.tracks = sectionTracksOf(model);
    this.finished = runs.length;
    this.firstSection = new Int32Array(runs.length + 1);
    for (const { index, path } of runs)
      this.firstSection[index + 1] = this.firstSection[index] + path.visits.length - 1;
    this.drawn = new Float64Array(this.firstSection[runs.length]);
    this.waited = new Float64Array(this.drawn.length);
    this.lead = new Float64Array(this.drawn.length);
  }

  replicate(entryDelay: SectionDelay): void {
    this.lossCount = 0;
    for (const { passages, sequencer } of this.tracks) {
      const { ready, order, entry } = sequencer;
      for (let train = 0; train < passages.length; train++) {
        const passage = passages[train];
        const delay = entryDelay(passage.run, passage.chance);
        this.drawn[this.slotOf(passage)] = delay;
        ready[train] = passage.departure + delay;
      }
      this.rule.send(sequencer);
      for (let place = 0; place < order.length; place++) {
        const passage = passages[order[place]];
        const slot = this.slotOf(passage);
        // What an early train waits until its timetabled departure is no loss.
        const wait = entry[place] - Math.max(ready[order[place]], passage.departure);
        const blocker = wait > TIME_TOLERANCE ? sequencer.blockerOf(place) : NOBODY;
        this.waited[slot] = blocker === NOBODY ? 0 : wait;
        this.lead[slot] = Math.max(0, passage.departure - entry[place]);
        // A draw is a primary delay of this section, on top of nothing: root causes then stay within the section.
        if (this.drawn[slot] > 0) this.addLoss(passage, undefined, this.drawn[slot], 0);
        if (blocker !== NOBODY) this.addLoss(passage, passages[order[blocker]], wait, Math.max(0, this.drawn[slot]));
      }
    }
  }

  entryDelayOf(run: TrainRun): number {
    return this.drawn[this.firstSection[run.index]];
  }

  /** Where a fresh draw replaces the delay from the section behind, a rise is primary delay and a fall is recovery. */
  accountOf(run: TrainRun, account: Account): void {
    account.entry = account.exit = this.entryDelayOf(run);
    account.primary = account.knockOn = account.timetable = account.recovered = 0;
    for (let slot = this.firstSection[run.index]; slot < this.firstSection[run.index + 1]; slot++) {
      account.primary += Math.max(0, this.drawn[slot] - account.exit);
      account.recovered += Math.max(0, account.exit - this.drawn[slot]);
      // A lead that is given up counts against what was recovered.
      account.recovered -= Math.max(0, -this.drawn[slot]) - this.lead[slot];
      account.knockOn += this.waited[slot];
      account.exit = this.delayIn(slot);
    }
  }

  /** With the delay of the section behind. */
  arrivalOf(run: TrainRun, timing: number): number {
    return plannedAt(run, run.path.timings[timing].arrivalNode) + this.delayAfter(run, timing - 1);
  }

  /** With the delay of the section ahead, so it may come before the arrival. */
  departureOf(run: TrainRun, timing: number): number {
    return plannedAt(run, run.path.timings[timing].departureNode) + this.delayAfter(run, timing);
  }

  hasCrawled(): boolean {
    return false;
  }

  private slotOf({ run, visit }: Pick<TrackUse, 'run' | 'visit'>): number {
    return this.firstSection[run.index] + visit;
  }

  private delayOn(passage: Pick<TrackUse, 'run' | 'visit'>): number {
    return this.delayIn(this.slotOf(passage));
  }

  private delayIn(slot: number): number {
    return Math.max(0, this.drawn[slot]) + this.waited[slot] - this.lead[slot];
  }

  /** On the section that the run is in as it leaves a timing; beyond either end, on the nearest. */
  private delayAfter(run: TrainRun, timing: number): number {
    const { visits, timings } = run.path;
    const visit = timing < 0 ? 0 : Math.min(timings[timing].visit, visits.length - 2);
    return this.delayIn(this.firstSection[run.index] + visit);
  }

  private addLoss(train: TrackUse, cause: TrackUse | undefined, amount: number, ownDelay: number): void {
    const causeDelay = cause ? Math.max(0, this.delayOn(cause)) : 0;
    this.losses[this.lossCount] ??= { train, cause, kind: 'conflict', way: train.way, amount, ownDelay, causeDelay };
    const loss = this.losses[this.lossCount++];
    loss.train = train;
    loss.cause = cause;
    loss.way = train.way;
    loss.amount = amount;
    loss.ownDelay = ownDelay;
    loss.causeDelay = causeDelay;
  }
}
