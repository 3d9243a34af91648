import { TIME_TOLERANCE } from '../../model/units.js';
import type { Model } from '../../plan/model.js';
import type { LineTrack, Way } from '../../railway/layout.js';
import { StepKind } from '../../railway/path.js';
import { leadOf } from '../../signalling/stairway.js';
import type { Agenda } from './agenda.js';
import type { Driver } from './driver.js';
import type { Interlocking } from './interlocking.js';
import type { Charge, Ledger } from './ledger.js';
import { restrictSpeed } from './restrictions.js';
import type { TrainState } from './train-state.js';

/** Waiting to leave a station counts to the way ahead, and waiting to enter to the one behind. */
export function chargedWay(train: TrainState): number {
  const { kind, visit } = train.path.steps[train.step];
  const { inbound, outbound } = train.path.visits[visit];
  return ((kind === StepKind.Entry ? (inbound ?? outbound) : outbound) as Way).index;
}

/** Sets a route that was found free: takes its resources, works out when the train may act on it, and holds it until then. */
export class RouteSetter {
  /** By station and side: the last train let in, and its visit. */
  private readonly lastEntrant: (TrainState | undefined)[];
  private readonly lastEntryVisit: Int32Array;
  /** When the train may act on the route, and whom a later time than its own is put down to. */
  private readyAt = 0.5;
  private readonly charge: Charge = { cause: undefined, kind: 'conflict', way: 0 };

  constructor(
    private readonly model: Model,
    private readonly agenda: Agenda,
    private readonly interlocking: Interlocking,
    private readonly driver: Driver,
    private readonly ledger: Ledger,
  ) {
    this.lastEntrant = model.railway.stations.flatMap(() => [undefined, undefined]);
    this.lastEntryVisit = new Int32Array(this.lastEntrant.length);
  }

  reset(): void {
    this.lastEntrant.fill(undefined);
  }

  set(train: TrainState, end: number, divertedBy: TrainState | undefined): void {
    this.readyAt = train.time;
    for (let step = train.step; step < end; step++) this.setStep(train, step);
    this.delayUntil(train.startsAt, train.startsAfter, train.startsAfter ? 'connection' : 'conflict');
    if (this.readyAt > train.time + TIME_TOLERANCE) {
      this.charge.way = chargedWay(train);
      this.ledger.open(train, this.charge);
      this.driver.brakeUntil(train, this.readyAt);
    }
    this.driver.observer?.authorise(train, train.step, end, this.readyAt);
    for (let step = train.step; step < end; step++) restrictSpeed(this.model, train, step, divertedBy);
    train.step = end;
    train.heldVisit = -1;
  }

  /** The short form of `set`, for a block that is free in time. */
  setClearBlock(train: TrainState): void {
    const { interlocking } = this;
    const step = train.step++;
    const block = interlocking.blockOf(train, step);
    interlocking.observer?.occupy(block, train, step, train.time - train.path.steps[step].lead, false);
    interlocking.observer?.authorise(train, step, step + 1, train.time);
    interlocking.take(block, train, step);
    if (this.model.scenario.disruptions.length > 0) restrictSpeed(this.model, train, step, undefined);
  }

  private delayUntil(time: number, cause: TrainState | undefined, kind: Charge['kind'] = 'conflict'): void {
    if (time <= this.readyAt) return;
    this.readyAt = time;
    this.charge.cause = cause;
    this.charge.kind = kind;
  }

  private setStep(train: TrainState, stepIndex: number): void {
    const { interlocking } = this;
    const { gathered, holder, freeAt, clearedAt } = interlocking;
    const { kind, visit } = train.path.steps[stepIndex];
    const lead = leadOf(train.path, train, stepIndex);
    // Where intervals.csv times this route after a train, it stands in for that train's release and the setting.
    const timedAfter = kind === StepKind.Exit ? this.applyLineInterval(train, stepIndex) : undefined;
    if (kind === StepKind.Entry && visit > 0) this.applySuccessiveArrival(train, visit, lead);

    // A request may be handled later than it was due, when the one before it was; the route counts from when it was due.
    let start = train.time - lead;
    if (train.refused) {
      const { cause, kind: causeKind } = train.waitCharge;
      start = Math.max(start, this.agenda.now);
      this.delayUntil(
        this.agenda.now + (timedAfter && cause === timedAfter && causeKind === 'conflict' ? 0 : lead),
        cause,
        causeKind,
      );
    }
    const count = interlocking.gather(train, stepIndex);
    for (let index = 0; index < count; index++) {
      const resource = gathered[index];
      const previous = holder[resource];
      if (previous === train) continue;
      const free = previous === timedAfter ? clearedAt[resource] : freeAt[resource];
      start = Math.max(start, free);
      this.delayUntil(previous === timedAfter ? free : free + lead, previous);
    }
    for (let index = 0; index < count; index++) {
      const resource = gathered[index];
      interlocking.observer?.occupy(
        resource,
        train,
        stepIndex,
        start,
        timedAfter !== undefined && holder[resource] === timedAfter,
      );
      interlocking.take(resource, train, stepIndex);
    }
    if (kind === StepKind.Exit) interlocking.take((train.lineTracks[visit] as LineTrack).lock, train, stepIndex);
  }

  /** Keeps the train from reaching a node, which is a timing's, before `time`. */
  private bar(train: TrainState, timing: number, node: number, time: number, cause: TrainState): void {
    const shortfall = time - train.predict(node, train.lag);
    if (shortfall <= TIME_TOLERANCE) return;
    this.delayUntil(train.time + shortfall, cause);
    // Braking for a while loses less than that while, so the timing itself is barred too.
    if (node !== train.path.timings[timing].arrivalNode) return;
    train.barredUntil = train.barredTiming === timing ? Math.max(train.barredUntil, time) : time;
    train.barredTiming = timing;
  }

  /** Applies a given crossing or following interval, and returns the train that it counts from. */
  private applyLineInterval(train: TrainState, stepIndex: number): TrainState | undefined {
    const { visit } = train.path.steps[stepIndex];
    const { outbound, timing, lastBlockStep } = train.path.visits[visit];
    const { crossing, following } = (outbound as Way).from.intervals;
    if (crossing === undefined && following === undefined) return undefined;
    const { interlocking } = this;
    const { lock } = train.lineTracks[visit] as LineTrack;
    const before = interlocking.holder[lock];
    const opposing = interlocking.meetsOpposingTrain(train, visit);
    const interval = opposing ? crossing : following;
    if (!before || before === train || interval === undefined) return undefined;
    const fromArrival = opposing || lastBlockStep === stepIndex;
    const reference = fromArrival
      ? before.arrivalAt(interlocking.holdingVisit(lock) + 1, this.agenda.now)
      : interlocking.clearedAt[interlocking.blockOf(train, stepIndex)];
    this.bar(train, timing, train.path.timings[timing].departureNode, reference + interval, before);
    return before;
  }

  private applySuccessiveArrival(train: TrainState, visit: number, lead: number): void {
    const { station, inbound, timing } = train.path.visits[visit];
    const { intervals, simultaneousEntry } = station.point;
    if (intervals.length === 0 && simultaneousEntry) return;
    const end = (inbound as Way).to;
    const interval = end.intervals['successive-arrival'];
    const own = 2 * station.index + end.side;
    const opposing = this.lastEntrant[own ^ 1];
    if (opposing && opposing !== train) {
      const arrival = opposing.arrivalAt(this.lastEntryVisit[own ^ 1], this.agenda.now);
      if (interval !== undefined)
        this.bar(train, timing, train.path.timings[timing].arrivalNode, arrival + interval, opposing);
      else if (!simultaneousEntry) this.delayUntil(arrival + station.times.release + lead, opposing);
    }
    this.lastEntrant[own] = train;
    this.lastEntryVisit[own] = visit;
  }
}
