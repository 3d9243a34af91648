import type { Chance } from '../../../delays/draw.js';
import { MarkFact, Spot } from '../../../plan/card.js';
import type { Way } from '../../../railway/layout.js';
import {
  kindOfMark,
  MarkKind,
  markKey,
  minimumAt,
  NODE_TOLERANCE,
  stretchOf,
  subjectOfMark,
} from '../../../signalling/path.js';
import type { Interlocking } from '../interlocking.js';
import type { Ledger } from '../ledger.js';
import type { Observer } from '../observer.js';
import type { TrainState } from '../train-state.js';
import { Move } from './move.js';

/** Carries out the driver's moves, and keeps their accounts: losses, times at points, releases and primary delays. */
export class Timekeeper {
  observer: Observer | undefined = undefined;
  draw: (chance: Chance) => number = () => 0;
  readonly move = new Move();

  constructor(
    private readonly interlocking: Interlocking,
    private readonly ledger: Ledger,
  ) {}

  watch(observer: Observer | undefined): void {
    this.observer = observer;
    this.move.trail = observer && [];
  }

  /** Moves the train along its profile. */
  jumpTo(train: TrainState, node: number): void {
    const { path } = train;
    train.place(path.position[node], path.speedSquared[node]);
    train.moveTo(node, path.minimum[node], 0);
    this.observer?.move(train);
  }

  /** The same, to a spot of its card at which it needs a signal. */
  runTo(train: TrainState, node: number, spot: number): void {
    const { figures } = train.card;
    train.place(figures[spot + Spot.Position], figures[spot + Spot.SpeedSquared]);
    train.reach(node, spot);
    this.observer?.move(train);
  }

  /** The same, to its next mark, and passes that. */
  runToMark(train: TrainState): void {
    const at = train.card.markAt(train.mark);
    const node = train.card.facts[at + MarkFact.Node];
    if (node >= train.node) {
      if (this.observer === undefined) train.reach(node, at);
      else this.jumpTo(train, node);
    }
    this.passMark(train);
  }

  /** A train that came at its timetable's pace goes on from that speed. */
  leavePace(train: TrainState): void {
    const { path, node } = train;
    const speedSquared = path.speedSquared[node] / stretchOf(path, node - 1) ** 2;
    train.place(path.position[node], speedSquared);
    train.moveTo(node, path.minimum[node], 0);
    train.ease(true);
    train.followProfile(false);
    this.observer?.move(train);
  }

  /** Moves the train off its profile, as `move` has been worked out. What that takes beyond the profile's time is a loss. */
  makeMove(train: TrainState): void {
    const { position, speedSquared, duration, crawls, trail } = this.move;
    if (crawls) train.noteCrawl();
    const { position: positions, speedSquared: fastest } = train.path;
    let { node } = train;
    // Not into a stop's second node: the dwell lies between the two.
    while (
      node + 1 < positions.length &&
      positions[node + 1] <= position + NODE_TOLERANCE &&
      fastest[node] + fastest[node + 1] > 0
    )
      node++;
    const { path } = train;
    const due = minimumAt(path, node, position);
    const loss = Math.max(0, train.time + duration - due - train.lag);
    let spare = train.early > 0 ? train.timeInHand(train.node, train.lag) : 0;
    if (train.isEased) {
      const end = position > positions[node] + NODE_TOLERANCE ? node + 1 : node;
      spare += (stretchOf(path, train.node, end) - 1) * Math.max(0, due - (train.time - train.lag));
    }
    this.ledger.book(train, loss, spare);
    train.place(position, speedSquared);
    train.moveTo(node, due, loss);
    this.observer?.move(train, trail);
  }

  stand(train: TrainState, duration: number): void {
    this.ledger.lose(train, duration);
    this.observer?.move(train);
  }

  passMark(train: TrainState): void {
    const key = train.card.facts[train.card.markAt(train.nextMark()) + MarkFact.Key];
    const kind = kindOfMark(key);
    const subject = subjectOfMark(key);
    if (kind < MarkKind.Arrival) this.interlocking.clear(train, kind, subject);
    else {
      if (train.arrivalsKnown === subject) this.arrive(train, subject);
      if (kind === MarkKind.Departure) {
        if (train.holds !== undefined) this.holdAtHalt(train, subject, train.holds.get(subject));
        train.depart(subject);
      }
    }
    if (train.meetsDelays) this.meetPrimaryDelay(train, kind, subject);
  }

  private holdAtHalt(train: TrainState, timing: number, hold: number | undefined): void {
    const { isHalt, visit } = train.path.timings[timing];
    if (!hold || !isHalt) return;
    this.ledger.delay(train, hold, train.card.wayAfter(visit), true);
    this.observer?.move(train);
  }

  arrive(train: TrainState, timing: number): void {
    if (train.barredTiming === timing && train.time < train.barredUntil)
      this.stand(train, train.barredUntil - train.time);
    if (train.meetsDelays && timing === train.timingCount - 1) this.meetRemainingDelays(train);
    train.arrive(timing);
    if (train.hasEnded) this.ledger.close(train);
  }

  /** A long train clears its last blocks only after its end. What it was to meet there, it meets now. */
  private meetRemainingDelays(train: TrainState): void {
    const { marks } = train.path;
    for (let mark = train.mark; mark < marks.length; mark++)
      if (marks.kind(mark) < MarkKind.Arrival) this.meetPrimaryDelay(train, marks.kind(mark), marks.subject(mark));
  }

  /** A dwell delay lengthens the least dwell. A running delay is spread over the blocks of its section or leg. */
  private meetPrimaryDelay(train: TrainState, kind: MarkKind, subject: number): void {
    const { chances, path } = train;
    const { visit } = kind < MarkKind.Arrival ? path.steps[subject] : path.timings[subject];
    const { outbound, exitStep, lastBlockStep } = path.visits[visit];
    const draw = (chance: Chance | undefined): number => (chance ? this.draw(chance) : 0);
    let time = 0;
    if (kind === MarkKind.Arrival) time = draw(chances.dwell?.[subject]);
    else if (kind === MarkKind.ClearExitThroat || (kind === MarkKind.ClearBlock && subject < lastBlockStep))
      time = draw(chances.running?.[visit]) / (lastBlockStep - exitStep + 1);
    const leg = chances.legs?.get(markKey(kind, subject));
    if (leg) time += this.draw(leg.chance) / leg.parts;
    if (time === 0) return;
    this.ledger.delay(train, time, (outbound as Way).index);
    this.observer?.move(train);
  }
}
