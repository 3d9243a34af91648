import type { Chance } from '../../../delays/draw.js';
import type { Way } from '../../../railway/layout.js';
import { MarkKind } from '../../../signalling/path.js';
import type { Interlocking } from '../interlocking.js';
import type { Ledger } from '../ledger.js';
import type { Observer } from '../observer.js';
import type { Charge, TrainState } from '../train-state.js';
import { NODE_TOLERANCE } from './ceilings.js';

/** Carries out the driver's moves, and keeps their accounts: losses, times at points, releases and primary delays. */
export class Timekeeper {
  observer: Observer | undefined = undefined;
  draw: (chance: Chance) => number = () => 0;
  private readonly heldCharge: Charge = { cause: undefined, kind: 'conflict', way: 0 };

  constructor(
    private readonly interlocking: Interlocking,
    private readonly ledger: Ledger,
  ) {}

  /** Moves the train along its profile. */
  jumpTo(train: TrainState, node: number): void {
    const { path } = train;
    if (node < train.node) return;
    train.moveTo(node, path.position[node], path.speedSquared[node], path.minimum[node], 0);
    this.observer?.move(train);
  }

  /** Moves the train off its profile. What that takes beyond the profile's time is a loss. */
  moveBy(train: TrainState, position: number, speedSquared: number, duration: number): void {
    const { position: positions, speedSquared: fastest, minimum } = train.path;
    let { node } = train;
    // Not into a stop's second node: the dwell lies between the two.
    while (
      node + 1 < positions.length &&
      positions[node + 1] <= position + NODE_TOLERANCE &&
      fastest[node] + fastest[node + 1] > 0
    )
      node++;
    let due = minimum[node];
    const beyond = position - positions[node];
    if (beyond > NODE_TOLERANCE) {
      const length = positions[node + 1] - positions[node];
      const start = Math.sqrt(fastest[node]);
      const end = Math.sqrt(fastest[node + 1]);
      const here = Math.sqrt(Math.max(0, fastest[node] + ((fastest[node + 1] - fastest[node]) * beyond) / length));
      due += ((minimum[node + 1] - minimum[node]) * beyond * (start + end)) / (length * (start + here));
    }
    const loss = Math.max(0, train.time + duration - due - train.lag);
    train.moveTo(node, position, speedSquared, due, loss);
    this.ledger.book(train, loss);
    this.observer?.move(train);
  }

  stand(train: TrainState, duration: number): void {
    this.ledger.lose(train, duration);
    this.observer?.move(train);
  }

  passMark(train: TrainState): void {
    const mark = train.nextMark();
    const kind = train.path.marks.kind(mark);
    const subject = train.path.marks.subject(mark);
    if (kind < MarkKind.Arrival) this.interlocking.clear(train, kind, subject);
    else if (train.arrivalsKnown === subject) this.arrive(train, subject);
    if (train.meetsDelays) this.meetPrimaryDelay(train, kind, subject);
    if (kind !== MarkKind.Departure) return;
    const hold = train.holds?.get(subject);
    if (hold && train.path.timings[subject].isHalt) {
      this.heldCharge.way = train.path.visits[train.path.timings[subject].visit].outbound?.index as number;
      this.ledger.open(train, this.heldCharge);
      this.stand(train, hold);
    }
    train.depart(subject);
  }

  arrive(train: TrainState, timing: number): void {
    if (train.barredTiming === timing && train.time < train.barredUntil)
      this.stand(train, train.barredUntil - train.time);
    train.arrive(timing);
    if (train.hasEnded) this.ledger.close(train);
  }

  /** A dwell delay lengthens the least dwell. A running delay is spread over the blocks of its section. */
  private meetPrimaryDelay(train: TrainState, kind: MarkKind, subject: number): void {
    const { chances, path } = train;
    const { visit } = kind < MarkKind.Arrival ? path.steps[subject] : path.timings[subject];
    const { outbound, exitStep, lastBlockStep } = path.visits[visit];
    const draw = (chance: Chance | undefined): number => (chance ? this.draw(chance) : 0);
    let time = 0;
    if (kind === MarkKind.Arrival) time = draw(chances.dwell?.[subject]);
    else if (kind === MarkKind.ClearExitThroat || (kind === MarkKind.ClearBlock && subject < lastBlockStep))
      time = draw(chances.running?.[visit]) / (lastBlockStep - exitStep + 1);
    if (time === 0) return;
    this.ledger.delay(train, time, (outbound as Way).index);
    this.observer?.move(train);
  }
}
