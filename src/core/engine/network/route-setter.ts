import type { Uses } from '../../dispatch/uses.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import { StepFact, VisitFact } from '../../plan/card.js';
import type { Model } from '../../plan/model.js';
import type { LineTrack, Way } from '../../railway/layout.js';
import { StepKind } from '../../signalling/path.js';
import {
  earliestArrival,
  earliestDeparture,
  earliestEntrySetting,
  givenLineInterval,
  oppositeSide,
  separatesArrivals,
  usableAfter,
} from '../../signalling/separation.js';
import { chargedWay } from '../../signalling/steps.js';
import type { Agenda } from './agenda.js';
import { restrictSpeed } from './driving/restrictions.js';
import type { SignalApproach } from './driving/signal-approach.js';
import { type Interlocking, NOBODY } from './interlocking.js';
import type { Ledger } from './ledger.js';
import type { Observer } from './observer.js';
import { leadTaken, placeTaken } from './taken.js';
import type { Charge, TrainState } from './train-state.js';

/** Sets a route that was found free: takes its resources, works out when the train may act on it, and holds it until then. */
export class RouteSetter {
  /** By station and side: the last train let in, and its visit. */
  private readonly lastEntrant: (TrainState | undefined)[];
  private readonly lastEntryVisit: Int32Array;
  private readonly hasDisruptions: boolean;
  /** When the train may act on the route, and whom a later time than its own is put down to. */
  private readyAt = 0.5;
  /** When the way from a halt is set. The blocks that are taken with it are not taken sooner. */
  private haltLeftAt = 0.5;
  private readonly charge: Charge = { cause: undefined, kind: 'conflict', way: 0 };

  constructor(
    private readonly model: Model,
    private readonly agenda: Agenda,
    private readonly interlocking: Interlocking,
    private readonly uses: Uses,
    private readonly approach: SignalApproach,
    private readonly ledger: Ledger,
  ) {
    this.hasDisruptions = model.scenario.disruptions.length > 0;
    this.lastEntrant = model.railway.stations.flatMap(() => [undefined, undefined]);
    this.lastEntryVisit = new Int32Array(this.lastEntrant.length);
  }

  reset(): void {
    this.lastEntrant.fill(undefined);
  }

  set(train: TrainState, end: number, divertedBy: TrainState | undefined): void {
    this.readyAt = train.time;
    this.haltLeftAt = -Infinity;
    // A route of one step is the last that the finder looked at.
    for (let step = train.step; step < end; step++) this.setStep(train, step, end === train.step + 1);
    this.delayUntil(train.startsAt, train.startsAfter, train.startsAfter ? 'connection' : 'conflict');
    if (this.readyAt > train.time + TIME_TOLERANCE) {
      this.charge.way = chargedWay(train.path, train.step);
      this.ledger.open(train, this.charge);
      this.approach.brakeUntil(train, this.readyAt);
    }
    this.interlocking.observer?.authorise(train, train.step, end, this.readyAt);
    // On its planned tracks only a disruption can lower its speed.
    if (this.hasDisruptions || train.card.visitOf(train.step) <= train.leavesPlanUntil)
      for (let step = train.step; step < end; step++) restrictSpeed(this.model, train, step, divertedBy);
    train.authorise(end);
  }

  /** The short form of `set`, for a block that is free in time. */
  setClearBlock(train: TrainState, block: number): void {
    const { interlocking } = this;
    const { step } = train;
    train.authorise(step + 1);
    interlocking.take(block, train, step);
    if (interlocking.observer !== undefined) showClearBlock(interlocking.observer, train, step, block);
    if (this.hasDisruptions) restrictSpeed(this.model, train, step, undefined);
  }

  private delayUntil(time: number, cause: TrainState | undefined, kind: Charge['kind'] = 'conflict'): void {
    if (time <= this.readyAt) return;
    this.readyAt = time;
    this.charge.cause = cause;
    this.charge.kind = kind;
  }

  private setStep(train: TrainState, step: number, isGathered: boolean): void {
    const { interlocking } = this;
    const { card } = train;
    const { facts } = card;
    const kind = facts[card.stepAt(step) + StepFact.Kind];
    const visit = card.visitOf(step);
    const lead = leadTaken(train, step);
    // Where intervals.csv times this route after a train, it stands in for that train's release and the setting.
    let timedAfter = NOBODY;
    if (kind !== StepKind.Block && facts[card.visitAt(visit) + VisitFact.HasIntervals]) {
      if (kind === StepKind.Exit) timedAfter = this.applyLineInterval(train, step)?.index ?? NOBODY;
      else if (visit > 0) this.applySuccessiveArrival(train, visit, lead);
    }

    // A request may be handled later than it was due, when the one before it was; the route counts from when it was due.
    let start = Math.max(train.time - lead, this.haltLeftAt);
    if (train.refused) {
      const { cause, kind: causeKind } = train.waitCharge;
      start = Math.max(start, this.agenda.now);
      const isTimed = cause?.index === timedAfter && causeKind === 'conflict';
      this.delayUntil(this.agenda.now + (isTimed ? 0 : lead), cause, causeKind);
    }
    if (!isGathered) interlocking.gather(train, step);
    // Mostly all was freed long ago.
    const freed = interlocking.gatheredFreeAt;
    if (freed > start || freed + lead > this.readyAt)
      start = Math.max(start, this.awaitRelease(train, lead, timedAfter));
    interlocking.occupyGathered(train, step, start, timedAfter);
    if (kind !== StepKind.Exit) return;
    if (facts[card.visitAt(visit) + VisitFact.IsHalt]) this.haltLeftAt = start;
    interlocking.takeLock(train, visit, step);
    this.uses.close(card.wayAfter(visit), train.index, visit);
  }

  /** Holds the train for the trains that had the gathered resources. Returns when the route can begin to be set. */
  private awaitRelease(train: TrainState, lead: number, timedAfter: number): number {
    const { interlocking } = this;
    const { gathered, gatheredCount, holder, freeAt, clearedAt } = interlocking;
    let start = -Infinity;
    for (let index = 0; index < gatheredCount; index++) {
      const resource = gathered[index];
      if (holder[resource] === train.index) continue;
      const isTimed = holder[resource] === timedAfter;
      start = Math.max(start, usableAfter(clearedAt[resource], freeAt[resource], 0, isTimed));
      this.delayUntil(
        usableAfter(clearedAt[resource], freeAt[resource], lead, isTimed),
        interlocking.holderOf(resource),
      );
    }
    return start;
  }

  /** Keeps the train from reaching a node, which is a timing's, before `time`. */
  private bar(train: TrainState, timing: number, node: number, time: number, cause: TrainState): void {
    const shortfall = time - train.predict(node, train.lag);
    if (shortfall <= TIME_TOLERANCE) return;
    this.delayUntil(train.time + shortfall, cause);
    // Braking for a while loses less than that while, so the timing itself is barred too.
    if (node === train.path.timings[timing].arrivalNode) train.bar(timing, time);
  }

  /** Applies a given crossing or following interval, and returns the train that it counts from. */
  private applyLineInterval(train: TrainState, stepIndex: number): TrainState | undefined {
    const { interlocking } = this;
    const { visit } = train.path.steps[stepIndex];
    const { outbound, timing } = train.path.visits[visit];
    const { lock } = train.lineTracks[visit] as LineTrack;
    const first = interlocking.lastWayOn(lock);
    const second = outbound as Way;
    const before = interlocking.holderOf(lock) as TrainState;
    if (!first || before === train || givenLineInterval(first, second) === undefined) return undefined;
    const arrival = before.arrivalAt(interlocking.holdingVisit(lock) + 1, this.agenda.now);
    const earliest = earliestDeparture(first, second, arrival, interlocking.clearedAt[placeTaken(train, stepIndex)]);
    this.bar(train, timing, train.path.timings[timing].departureNode, earliest, before);
    return before;
  }

  private applySuccessiveArrival(train: TrainState, visit: number, lead: number): void {
    const { station, inbound, timing } = train.path.visits[visit];
    const end = (inbound as Way).to;
    const slot = 2 * station.index + end.side;
    const opposingSlot = 2 * station.index + oppositeSide(end);
    const opposing = this.lastEntrant[opposingSlot];
    if (opposing && opposing !== train && separatesArrivals(end)) {
      const arrival = opposing.arrivalAt(this.lastEntryVisit[opposingSlot], this.agenda.now);
      this.bar(train, timing, train.path.timings[timing].arrivalNode, earliestArrival(end, arrival), opposing);
      this.delayUntil(earliestEntrySetting(end, arrival) + lead, opposing);
    }
    this.lastEntrant[slot] = train;
    this.lastEntryVisit[slot] = visit;
  }
}

function showClearBlock(observer: Observer, train: TrainState, step: number, block: number): void {
  observer.occupy(block, train, step, train.time - train.path.steps[step].lead, false);
  observer.authorise(train, step, step + 1, train.time);
}
