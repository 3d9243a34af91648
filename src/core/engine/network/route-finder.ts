import type { Dispatcher } from '../../dispatch/rule.js';
import type { Yield } from '../../dispatch/view.js';
import { TIME_TOLERANCE } from '../../model/units.js';
import { StepFact, TrackFact, VisitFact } from '../../plan/card.js';
import { afterTurn, type Leg, turnsAtHalt } from '../../plan/halt-stands.js';
import type { Model } from '../../plan/model.js';
import { hasDetour } from '../../plan/open-routes.js';
import { INTERLOCKING_TIMES } from '../../railway/interlocking-times.js';
import type { LineTrack, Track, Way } from '../../railway/layout.js';
import { fromRunningSide } from '../../railway/line-tracks.js';
import { StepKind } from '../../signalling/path.js';
import { NO_RESOURCE } from '../../signalling/steps.js';
import type { Agenda } from './agenda.js';
import { closedUntil, hasClosures } from './closures.js';
import type { DeadlockGuard } from './deadlock/guard.js';
import type { DepartureHolds } from './departure-holds.js';
import { type Interlocking, NOBODY } from './interlocking.js';
import type { Refusal } from './refusal.js';
import { canWaitAsTaken } from './taken.js';
import type { TrainState } from './train-state.js';

/** About what a track's turnout speed costs, less the release time that waiting for the planned track would add. */
function turnoutCost({ path }: TrainState, visit: number, { speedLimit }: Track): number {
  const { entryStep, routeStart, routeEnd, speedLimit: plannedLimit, timing } = path.visits[visit];
  const speed = Math.sqrt(path.speedSquared[path.steps[entryStep].brakeNode]);
  if (speedLimit === undefined || speedLimit >= Math.min(speed, plannedLimit)) return 0;
  const slowly = (routeEnd - routeStart) * (1 / speedLimit - 1 / speed);
  const changing = (speed - speedLimit) ** 2 / (speed * path.vehicle.braking);
  // A stopping train is slow over most of the station anyway.
  return (path.timings[timing].stops ? slowly / 2 : slowly + changing) - INTERLOCKING_TIMES.electronic.release;
}

/**
 * Looks for a free route from a train's signal to the next at which it can be held. That is usually the very next, but
 * no train is let into a junction or a track too short for it unless it can also get out.
 */
export class RouteFinder {
  /** One past the last step of the route that was found. Its tracks are in the train's own arrays. */
  end = 0;
  /** The train for which it leaves its planned track or line track; none if a closure makes it. */
  divertedBy: TrainState | undefined = undefined;
  private readonly hasClosures: boolean;

  constructor(
    private readonly model: Model,
    private readonly trains: TrainState[],
    private readonly agenda: Agenda,
    private readonly interlocking: Interlocking,
    private readonly dispatcher: Dispatcher,
    private readonly guard: DeadlockGuard,
    private readonly holds: DepartureHolds,
    private readonly refusal: Refusal,
  ) {
    this.hasClosures = hasClosures(model);
  }

  /** True if there is a route, which the deadlock guard then counts as taken. If not, the refusal says why. */
  find(train: TrainState): boolean {
    this.divertedBy = undefined;
    return this.from(train, train.step);
  }

  private from(train: TrainState, step: number): boolean {
    const { facts } = train.card;
    const at = train.card.stepAt(step);
    const kind = facts[at + StepFact.Kind];
    if (kind === StepKind.Entry) return this.enter(train, step, facts[at + StepFact.Visit]);
    if (kind === StepKind.Exit) return this.leave(train, step, facts[at + StepFact.Visit]);
    if (facts[at + StepFact.Standing] && step === train.step && !this.holds.mayLeaveHalt(train)) return false;
    return this.isFree(train, step) && this.beyond(train, step);
  }

  private beyond(train: TrainState, step: number): boolean {
    const next = step + 1;
    if (!canWaitAsTaken(train, next)) return this.from(train, next);
    this.end = next;
    const opponent = this.guard.move(train, next);
    return opponent === undefined || this.refusal.unsafe(opponent, this.guard.awaited(train, opponent));
  }

  private isFree(train: TrainState, step: number): boolean {
    this.interlocking.gather(train, step);
    return this.interlocking.gatheredFreeAt <= this.agenda.now || this.isCleared(train);
  }

  /** Whether all others have left what was gathered, though it may not be released yet. */
  private isCleared(train: TrainState): boolean {
    const { gathered, gatheredCount, holder, clearedAt } = this.interlocking;
    let latest = this.agenda.now + TIME_TOLERANCE;
    let blocker = NOBODY;
    for (let index = gatheredCount - 1; index >= 0; index--) {
      const resource = gathered[index];
      if (clearedAt[resource] < latest || holder[resource] === train.index) continue;
      latest = clearedAt[resource];
      blocker = holder[resource];
    }
    if (blocker === NOBODY) return true;
    return latest < Infinity
      ? this.refusal.until(latest, this.trains[blocker])
      : this.refusal.behind(this.trains[blocker]);
  }

  /** A train that turns at a halt needs its line track until it has come back, or the train that it forms has. */
  private lineClosedUntil(train: TrainState, visit: number, lock: number): number | undefined {
    const closures = this.model.closures[lock];
    if (!closures) return undefined;
    let reopens: number | undefined;
    for (let leg: Leg | undefined = { run: train.run, visit }; leg; leg = afterTurn(leg)) {
      const { lastBlockStep } = leg.run.path.visits[leg.visit];
      reopens ??= closedUntil(closures, this.trains[leg.run.index], lastBlockStep, this.agenda.now);
    }
    return reopens;
  }

  /** Refuses a track that is closed at some time before the train would have cleared it. */
  private isOpen(reopens: number | undefined): boolean {
    return reopens === undefined || this.refusal.until(reopens, undefined);
  }

  /** Onto the station track that the train has taken. */
  private enterAsTaken(train: TrainState, step: number, visit: number): boolean {
    return (
      (!this.hasClosures ||
        this.isOpen(closedUntil(this.model.closures[train.trackAt(visit)], train, step, this.agenda.now))) &&
      this.isFree(train, step) &&
      this.beyond(train, step)
    );
  }

  private enterOn(train: TrainState, step: number, visit: number, track: Track): boolean {
    train.takeTrack(visit, track);
    return this.enterAsTaken(train, step, visit);
  }

  private enter(train: TrainState, step: number, visit: number): boolean {
    const { card } = train;
    const planned = card.plannedTrack(visit);
    // A junction has nothing to be free, but the setter takes what was gathered last.
    if (planned === NO_RESOURCE) return this.isFree(train, step) && this.beyond(train, step);
    const { shared } = this.interlocking;
    const ofPortions = shared.isInUse && visit === card.visitCount - 1 ? shared.trackOfPortions(train) : undefined;
    if (ofPortions) return this.joinPortions(train, step, visit, ofPortions);
    const hasChoice = visit === 0 || card.endOfTracks(visit) - card.firstTrack(visit) > TrackFact.Size;
    const advice = hasChoice ? this.dispatcher.needsTrack?.(train, visit, planned) : undefined;
    if (advice === undefined) {
      train.takePlannedTrack(visit);
      if (this.enterAsTaken(train, step, visit)) return true;
    }
    return this.enterElsewhere(train, step, visit, advice);
  }

  /** A portion goes to the track that the one before it took. */
  private joinPortions(train: TrainState, step: number, visit: number, track: Track): boolean {
    if (!this.enterOn(train, step, visit, track)) return false;
    if (track !== train.trackChoices[visit][0]) this.divertedBy = this.interlocking.holderOf(track.resource);
    return true;
  }

  /** The planned track cannot be had, or by the `advice` should be left to a rival. */
  private enterElsewhere(train: TrainState, step: number, visit: number, advice: Yield | undefined): boolean {
    const tracks = train.trackChoices[visit];
    const [planned] = tracks;
    const rival = advice?.rival as TrainState | undefined;
    const divertedBy = rival ?? this.refusal.cause;
    const wait = rival
      ? Infinity
      : this.refusal.retryAt + train.path.steps[step].lead - Math.max(train.time, this.agenda.now);
    const { length } = train.path.vehicle;
    for (let index = 1; index < tracks.length; index++) {
      const track = tracks[index];
      // Standing aside needs a track that holds the train, and a slow turnout must be quicker than waiting.
      if (rival ? track.length < length : wait < turnoutCost(train, visit, track)) continue;
      if (!this.enterOn(train, step, visit, track)) continue;
      this.divertedBy = divertedBy;
      return true;
    }
    if (!advice) return false;
    if (visit === 0) return this.refusal.giveWay(advice);
    // With no track to stand aside on, the train keeps to its plan.
    if (this.enterOn(train, step, visit, planned)) return true;
    this.divertedBy = this.refusal.cause;
    return tracks.some(
      (track) => track !== planned && track.length < length && this.enterOn(train, step, visit, track),
    );
  }

  /** Onto the line track that the train has taken. */
  private leaveAsTaken(train: TrainState, step: number, visit: number): boolean {
    const lock = train.lockAfter(visit);
    if (this.hasClosures && !this.isOpen(this.lineClosedUntil(train, visit, lock))) return false;
    if (!this.isFree(train, step)) return false;
    const advice = this.dispatcher.goesFirst(train, visit, lock, step === train.step);
    return advice ? this.refusal.giveWay(advice) : this.beyond(train, step);
  }

  private leaveOn(train: TrainState, step: number, visit: number, lineTrack: LineTrack): boolean {
    train.takeLineTrack(visit, lineTrack);
    return this.leaveAsTaken(train, step, visit);
  }

  private leave(train: TrainState, step: number, visit: number): boolean {
    const { card } = train;
    if (!this.holds.mayLeave(train, visit)) return false;
    // A train that turns at a halt has its line track already, and nobody can go before it there.
    if (card.facts[card.visitAt(visit) + VisitFact.IsHalt] && turnsAtHalt(train.run, visit)) {
      if (visit > 0) train.takeLineTrack(visit, train.lineTracks[visit - 1] as LineTrack);
      return this.isFree(train, step) && this.beyond(train, step);
    }
    train.takePlannedLineTrack(visit);
    return this.leaveAsTaken(train, step, visit) || this.leaveElsewhere(train, step, visit);
  }

  /** On another of its usual line tracks; or, if all of those are closed, on the wrong one. */
  private leaveElsewhere(train: TrainState, step: number, visit: number): boolean {
    const usual = train.run.lineTracks[visit];
    for (let index = 1; index < usual.length; index++) {
      const divertedBy = this.refusal.cause;
      if (!this.leaveOn(train, step, visit, usual[index])) continue;
      this.divertedBy ??= divertedBy;
      return true;
    }
    if (!this.hasClosures) return false;
    const outbound = train.path.visits[visit].outbound as Way;
    for (const { lock } of usual) if (this.lineClosedUntil(train, visit, lock) === undefined) return false;
    return fromRunningSide(outbound)
      .map((index) => outbound.section.tracks[index])
      .some(
        (wrongTrack) =>
          !usual.includes(wrongTrack) &&
          hasDetour(train.run, train, visit, wrongTrack) &&
          this.leaveOn(train, step, visit, wrongTrack),
      );
  }
}
