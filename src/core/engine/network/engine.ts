import type { Chance } from '../../delays/draw.js';
import type { DispatchRule } from '../../dispatch/rule.js';
import { Uses } from '../../dispatch/uses.js';
import { StepFact, StepFigure } from '../../plan/card.js';
import { Cards } from '../../plan/cards.js';
import { type Formation, feedersOf, type Model, type TrainRun } from '../../plan/model.js';
import { chargedWay, NO_RESOURCE } from '../../signalling/steps.js';
import type { Account, Loss, Outcome } from '../outcome.js';
import { Agenda } from './agenda.js';
import { SearchTooLong } from './deadlock/clearance.js';
import { DeadlockGuard } from './deadlock/guard.js';
import { DepartureHolds } from './departure-holds.js';
import { Driver } from './driving/driver.js';
import { Integrator } from './driving/integrator.js';
import { SignalApproach } from './driving/signal-approach.js';
import { Timekeeper } from './driving/timekeeper.js';
import { Entries } from './entries.js';
import { Fetcher } from './fetcher.js';
import { Interlocking } from './interlocking.js';
import { Ledger } from './ledger.js';
import type { Observer } from './observer.js';
import { Refusal } from './refusal.js';
import { RouteFinder } from './route-finder.js';
import { RouteSetter } from './route-setter.js';
import { placeTaken } from './taken.js';
import { Traffic } from './traffic.js';
import { Phase, type TrainState, trainsOf } from './train-state.js';
import { Turnarounds } from './turnarounds.js';

export interface Replication {
  /** Asked once for each run. */
  entryDelay(run: TrainRun): number;
  /** The delay at a stop or on a section, the same whenever it is asked for. None if absent. */
  draw?: (chance: Chance) => number;
  /** Whether to go on, once the counted trains have finished, until all have. */
  toTheEnd?: boolean;
  observer?: Observer;
}

const NO_DELAY = (): number => 0;

/** The network method. One event queue moves every train, signal by signal. */
export class NetworkEngine implements Outcome {
  readonly trains: TrainState[];
  finished = 0;
  private readonly ledger = new Ledger();
  private readonly entries: Entries;
  private readonly countedTrains: number;
  private countedLeft = 0;
  private readonly agenda: Agenda;
  private readonly interlocking: Interlocking;
  private readonly driver: Driver;
  private readonly approach: SignalApproach;
  private readonly timekeeper: Timekeeper;
  private readonly uses: Uses;
  private readonly guard: DeadlockGuard;
  private readonly refusal: Refusal;
  private readonly finder: RouteFinder;
  private readonly setter: RouteSetter;
  private readonly turnarounds: Turnarounds;
  private readonly fetcher: Fetcher | undefined;

  constructor(
    readonly model: Model,
    rule: DispatchRule,
  ) {
    const cards = new Cards();
    const trains = trainsOf(model, cards);
    this.trains = trains;
    this.countedTrains = model.runs.filter((run) => run.counted).length;
    this.agenda = new Agenda(trains);
    this.entries = new Entries(model, trains, this.agenda);
    this.interlocking = new Interlocking(model, trains);
    this.timekeeper = new Timekeeper(this.interlocking, this.ledger);
    const integrator = new Integrator();
    this.driver = new Driver(this.timekeeper, integrator, this.ledger, cards);
    this.approach = new SignalApproach(this.timekeeper, integrator);
    this.uses = new Uses(model);
    const traffic = new Traffic(model, trains, this.uses, this.agenda, this.interlocking);
    this.guard = new DeadlockGuard(model, trains, this.agenda);
    this.refusal = new Refusal(this.agenda);
    const holds = new DepartureHolds(trains, traffic, this.agenda, this.guard, this.refusal);
    this.finder = new RouteFinder(
      model,
      trains,
      this.agenda,
      this.interlocking,
      rule.dispatcher(traffic),
      this.guard,
      holds,
      this.refusal,
    );
    this.setter = new RouteSetter(model, this.agenda, this.interlocking, this.uses, this.approach, this.ledger);
    this.fetcher = cards.fitInCache ? undefined : new Fetcher(this.interlocking, this.uses, this.guard);
    this.turnarounds = new Turnarounds(model, trains, this.agenda, this.interlocking, this.guard, this.ledger);
  }

  replicate({ entryDelay, draw = NO_DELAY, toTheEnd = false, observer }: Replication): void {
    const { trains, agenda, entries } = this;
    this.reset(observer);
    this.timekeeper.draw = draw;
    while (toTheEnd ? this.finished < trains.length : this.countedLeft > 0) {
      if (agenda.comesBefore(entries)) this.act(agenda.next());
      else if (entries.nextTime < Infinity) entries.openNext(entryDelay);
      else {
        const stuck = trains.filter((train) => train.phase !== Phase.Finished).map((train) => train.run.name);
        throw new Error(`The simulation came to a stand with trains under way: ${stuck.slice(0, 10).join(', ')}`);
      }
    }
    for (const train of trains) this.ledger.close(train);
  }

  /** Runs a replication, by default undisturbed. False, and of no more use, if avoiding deadlock takes over `scans`. */
  runsWithin(scans: number, replication: Replication = { entryDelay: NO_DELAY }): boolean {
    this.guard.allowScans(scans);
    try {
      this.replicate(replication);
    } catch (error) {
      if (error instanceof SearchTooLong) return false;
      throw error;
    }
    this.guard.allowScans(Infinity);
    return true;
  }

  get losses(): readonly Loss[] {
    return this.ledger.entries;
  }

  get lossCount(): number {
    return this.ledger.length;
  }

  entryDelayOf(run: TrainRun): number {
    return this.trains[run.index].entryDelay;
  }

  accountOf(run: TrainRun, account: Account): void {
    const train = this.trains[run.index];
    account.entry = train.entryDelay;
    account.primary = train.primary;
    account.knockOn = train.knockOn;
    account.timetable = train.plannedCard.shortfall + train.lacking;
    account.recovered = train.plannedCard.slack - train.slackUsed;
    account.exit = train.endedAt - train.plannedEnd;
  }

  arrivalOf(run: TrainRun, timing: number): number {
    const train = this.trains[run.index];
    return timing < train.arrivalsKnown ? train.arrivedAt(timing) : Infinity;
  }

  departureOf(run: TrainRun, timing: number): number {
    const train = this.trains[run.index];
    return train.phase === Phase.Finished ? train.departedAt(timing) : Infinity;
  }

  hasCrawled(run: TrainRun): boolean {
    return this.trains[run.index].crawled;
  }

  wasShunted(run: TrainRun): boolean {
    return this.turnarounds.comesFromSiding(this.trains[run.index]);
  }

  private reset(observer: Observer | undefined): void {
    for (const train of this.trains) {
      train.reset(train.isFormed ? this.trains[feedersOf(train.run)[0].arriving.index] : undefined);
    }
    for (const part of [
      this.ledger,
      this.entries,
      this.agenda,
      this.interlocking,
      this.uses,
      this.guard,
      this.setter,
      this.turnarounds,
    ])
      part.reset();
    this.interlocking.observer = observer;
    this.timekeeper.watch(observer);
    this.finished = 0;
    this.countedLeft = this.countedTrains;
  }

  private act(train: TrainState): void {
    const { agenda, approach, refusal } = this;
    const marksPassed = train.mark;
    this.fetcher?.fetchFor(train);
    if (train.step === 0) {
      if (this.entries.giveNotice(train)) return;
      this.timekeeper.observer?.move(train);
      if (train.isFormed && !this.turnarounds.comesFromSiding(train)) {
        if (this.turnarounds.start(train, train.run.formedBy as Formation)) this.runOn(train);
        return;
      }
      train.enterPhase(Phase.Running);
    }
    if (train.refused && agenda.now > train.time) {
      this.ledger.open(train, train.waitCharge);
      approach.brakeUntil(train, agenda.now);
    }
    refusal.begin(train);
    if (this.finder.find(train)) {
      this.setter.set(train, this.finder.end, this.finder.divertedBy);
      this.runOn(train);
      return;
    }
    refusal.enforce(chargedWay(train.path, train.step), approach.nextClearingTime(train));
    if (train.mark > marksPassed) agenda.wakeWaiters(train);
  }

  private runOn(train: TrainState): void {
    const { agenda } = this;
    agenda.grant(train);
    this.driver.advance(train);
    for (let block = this.clearBlockOf(train); block !== NO_RESOURCE; block = this.clearBlockOf(train)) {
      this.setter.setClearBlock(train, block);
      this.driver.advance(train);
    }
    const { card, step } = train;
    if (step < card.stepCount) agenda.request(train, train.time - card.figures[card.stepAt(step) + StepFigure.Lead]);
    else this.finish(train);
    agenda.wakeWaiters(train);
  }

  /**
   * No other train can take the block ahead first. If it is known to be free in time, it needs no event. A train that
   * may meet a primary delay does not run so far ahead of the clock, as others would learn of that too soon.
   */
  private clearBlockOf(train: TrainState): number {
    const { facts, figures } = train.card;
    const at = train.card.stepAt(train.step);
    const isOnTheLine = facts[at + StepFact.NextExit] > facts[at + StepFact.Visit];
    if (!isOnTheLine || train.meetsDelays || !facts[at + StepFact.Size + StepFact.CanWait]) return NO_RESOURCE;
    const block = placeTaken(train, train.step);
    return this.interlocking.freeAt[block] <= train.time - figures[at + StepFigure.Lead] ? block : NO_RESOURCE;
  }

  private finish(train: TrainState): void {
    train.enterPhase(Phase.Finished);
    this.agenda.done(train);
    this.finished++;
    if (train.run.counted) this.countedLeft--;
    this.turnarounds.handOver(train);
  }
}
