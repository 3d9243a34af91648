import type { TrafficView } from '../../dispatch/view.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import { type Connection, plannedAt } from '../../plan/model.js';
import type { Way } from '../../railway/layout.js';
import type { Agenda } from './agenda.js';
import type { DeadlockGuard } from './deadlock/guard.js';
import type { Refusal } from './refusal.js';
import type { TrainState } from './train-state.js';

/** A wait for a feeder that stands somewhere is thought over no more often than this, in seconds. */
const LEAST_REVIEW_TIME = 5;

/** Keeps a train at a station although its way is free: for a disruption, or for a connection. */
export class DepartureHolds {
  constructor(
    private readonly trains: TrainState[],
    private readonly traffic: TrafficView,
    private readonly agenda: Agenda,
    private readonly guard: DeadlockGuard,
    private readonly refusal: Refusal,
  ) {}

  mayLeave(train: TrainState, visit: number): boolean {
    if (train.holds && !this.hasServedHold(train, visit, train.holds)) return false;
    return !train.hasConnections || this.hasConnected(train, train.path.visits[visit].timing);
  }

  /** For a train that stands at a halt on its way. */
  mayLeaveHalt(train: TrainState): boolean {
    return this.hasConnected(train, train.arrivalsKnown - 1);
  }

  private hasConnected(train: TrainState, timing: number): boolean {
    for (const connection of train.run.connections)
      if (connection.timing === timing && !this.isSettled(train, connection)) return false;
    return true;
  }

  /** True if the train need not ask for its route before now in order to leave at `time`. */
  private isTimeToAsk(train: TrainState, time: number): boolean {
    return (
      time <= train.time + TIME_TOLERANCE ||
      time - train.path.steps[train.step].lead <= this.agenda.now + TIME_TOLERANCE
    );
  }

  /** How long a route takes to set depends on the tracks that it gets, so the start itself is put off too. */
  private letAsk(train: TrainState, start: number, feeder: TrainState | undefined): true {
    train.startNoSoonerThan(start, feeder);
    return true;
  }

  private hasServedHold(train: TrainState, visit: number, holds: Map<number, number>): boolean {
    const duration = holds.get(train.path.visits[visit].timing);
    if (!duration) return true;
    if (train.heldVisit < visit) {
      const until =
        Math.max(train.time, this.agenda.now) + Math.sqrt(train.speedSquared) / train.path.vehicle.braking + duration;
      // That is only an estimate until it stands: a train that is using its slack takes longer to stop.
      const isMoving = train.speedSquared > 0;
      train.holdUntil(until, isMoving ? train.heldVisit : visit);
      if (isMoving) return this.refusal.until(until, undefined);
    }
    if (this.isTimeToAsk(train, train.heldUntil)) return this.letAsk(train, train.heldUntil, undefined);
    return this.refusal.until(train.heldUntil - train.path.steps[train.step].lead, undefined);
  }

  /** The soonest that a train can be at a timing, as far as the lines that are closed now decide. */
  private afterClosures(train: TrainState, timing: number): number {
    const { visits, steps, timings, minimum } = train.path;
    const { arrivalNode } = timings[timing];
    let soonest = -Infinity;
    for (let visit = this.traffic.nextExit(train); visit < visits.length && visits[visit].timing < timing; visit++) {
      let reopens = Infinity;
      for (const { lock } of (visits[visit].outbound as Way).section.tracks)
        reopens = Math.min(reopens, this.traffic.reopensAt(lock));
      const exit = Math.max(steps[visits[visit].exitStep].pacedNode, timings[visits[visit].timing].departureNode);
      soonest = Math.max(soonest, reopens + minimum[arrivalNode] - minimum[exit]);
    }
    return soonest;
  }

  /** A connection is waited for as long as it can still be made within its longest wait. */
  private isSettled(
    train: TrainState,
    { feeder: feederRun, feederTiming, timing, minimum, maxWait }: Connection,
  ): boolean {
    const { now } = this.agenda;
    const feeder = this.trains[feederRun.index];
    const { lead } = train.path.steps[train.step];
    const deadline = plannedAt(train.run, train.run.path.timings[timing].departureNode) + maxWait;
    const ready = feeder.arrivalAtTiming(feederTiming, now) + minimum;
    if (Math.max(ready, this.afterClosures(feeder, feederTiming) + minimum) > deadline + TIME_TOLERANCE) return true;
    const isKnown = feederTiming < feeder.arrivalsKnown;
    if (this.isTimeToAsk(train, isKnown ? ready : deadline)) return this.letAsk(train, ready, feeder);
    if (isKnown) return this.refusal.until(ready - lead, feeder, 'connection');
    if (!this.agenda.canWaitFor(train, feeder)) {
      // A train names only one of those that it waits for, so a circle of waits may yet be broken from outside.
      const first = this.agenda.waitsOn(feeder, train) ? undefined : this.guard.firstMover();
      if (!first || !this.agenda.canWaitFor(train, first)) return true;
      return this.refusal.until(Math.min(deadline - lead, now + LEAST_REVIEW_TIME), feeder, 'connection');
    }
    this.refusal.yieldTo(feeder, 'connection');
    return this.refusal.until(
      Math.min(deadline - lead, now + Math.max(LEAST_REVIEW_TIME, deadline - ready)),
      feeder,
      'connection',
    );
  }
}
