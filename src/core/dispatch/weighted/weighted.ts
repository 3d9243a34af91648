import { TrackFact } from '../../plan/card.js';
import { NO_RESOURCE } from '../../signalling/steps.js';
import { Forecast } from '../forecast.js';
import { sectionOf, sectionWantedAt } from '../headways.js';
import { Patience } from '../patience.js';
import type { Dispatcher, DispatchRule } from '../rule.js';
import { DONE } from '../uses.js';
import type { TrafficView, TrainView, Yield } from '../view.js';
import { type Contender, LookAhead } from './look-ahead.js';
import { gainOfYielding, horizonOf } from './precedence.js';

/** A decision to wait stands until the rival's forecast has moved by so many seconds. */
const SLIP = 30;

/** The rival's visit at the station from which `way` starts. */
function visitAtStation(rival: TrainView, useVisit: number, way: number): number {
  return rival.card.wayAfter(useVisit) === way ? useVisit : useVisit + 1;
}

const wayBefore = ({ card }: TrainView, visit: number): number => (visit > 0 ? card.wayAfter(visit - 1) : -1);

class WeightedDispatcher implements Dispatcher {
  private readonly forecast: Forecast;
  private readonly patience: Patience;
  private readonly lookAhead: LookAhead;
  /** Those of the latest request, by falling gain. */
  private readonly contenders: Contender[] = [];

  constructor(private readonly traffic: TrafficView) {
    this.forecast = new Forecast(traffic);
    this.patience = new Patience(traffic, this.forecast);
    this.lookAhead = new LookAhead(traffic, this.forecast);
  }

  goesFirst(train: TrainView, visit: number, lock: number, inStation: boolean): Yield | undefined {
    const { traffic, contenders } = this;
    const turn = this.patience.turnOfOtherEnd(train, visit, lock);
    if (turn) return turn;
    const isTwoWay = traffic.isTwoWay(train.card.wayAfter(visit));
    const near = this.findContenders(train, visit, lock, inStation, isTwoWay, NO_RESOURCE);
    if (contenders.length === 0) return undefined;
    // An overtaking with no third train near needs no search.
    if (!isTwoWay && near === 1) return contenders[0].wait;
    return this.standingAdvice(train) ?? this.lookAhead.choose(train, visit, lock, contenders)?.wait;
  }

  needsTrack(train: TrainView, visit: number, planned: number): Yield | undefined {
    if (visit === train.card.visitCount - 1) return undefined;
    this.findContenders(train, visit, train.card.plannedLock(visit), true, false, planned);
    return this.contenders.length > 0 ? this.contenders[0].wait : undefined;
  }

  /** The wait that the train is in already, if its rival comes as was expected. */
  private standingAdvice(train: TrainView): Yield | undefined {
    const given = this.traffic.waitOf(train)?.advice;
    const renewed = given && this.contenders.find((rival) => rival.train === given.rival)?.wait;
    return renewed && Math.abs(renewed.expectedAt - given.expectedAt) < SLIP
      ? { ...renewed, expectedAt: given.expectedAt }
      : undefined;
  }

  /**
   * Lists the rivals that the train would gain by waiting for, and counts all that come near. Crossings hang together,
   * so `forCrossings` lists those too that only the look-ahead could find worth it. With `planned` the train is yet to
   * enter the station, and only rivals for that track count.
   */
  private findContenders(
    train: TrainView,
    visit: number,
    lock: number,
    inStation: boolean,
    forCrossings: boolean,
    planned: number,
  ): number {
    const { traffic, forecast, contenders } = this;
    const { now, uses } = traffic;
    const way = train.card.wayAfter(visit);
    const lag = train.lagAt(now);
    const horizon = horizonOf(forecast, train, visit, lag, forCrossings);
    const track = inStation && planned === NO_RESOURCE ? train.trackAt(visit) : NO_RESOURCE;
    let near = 0;
    while (contenders.length > 0) contenders.pop();
    for (let opposing = 0, ways = traffic.isTwoWay(way) ? 2 : 1; opposing < ways; opposing++) {
      // A train loses nothing while it is early, so one that is not due by the horizon cannot be harmed.
      for (let use = uses.first(way ^ opposing); uses.dueAt(use) < horizon; use = uses.next(use)) {
        if (uses.trainOf(use) === DONE || uses.trainOf(use) === train.index) continue;
        const rival = traffic.trains[uses.trainOf(use)];
        const rivalVisit = uses.visitOf(use);
        if (rival.isOverdue && !rival.isFormed) continue;
        if (planned !== NO_RESOURCE && !this.comesFor(planned, rival, rivalVisit + opposing)) continue;
        if (sectionWantedAt(rival, rivalVisit, rival.lagAt(now)) >= horizon) continue;
        const rivalLag = forecast.lagFrom(rival, rivalVisit);
        const wanted = sectionWantedAt(rival, rivalVisit, rivalLag);
        if (wanted >= horizon || forecast.lockOf(rival, rivalVisit, wanted) !== lock) continue;
        near++;
        const gain = gainOfYielding(forecast, train, visit, rival, rivalVisit, lag, rivalLag);
        if ((gain <= 0 && !forCrossings) || !this.canGetBy(rival, rivalVisit, train, visit, inStation, track)) continue;
        const wait = this.patience.waitFor(train, visit, rival, rivalVisit, rivalLag);
        if (wait) this.enlist({ train: rival, visit: rivalVisit, gain, wait });
      }
    }
    return near;
  }

  private enlist(contender: Contender): void {
    const { contenders } = this;
    let place = contenders.push(contender) - 1;
    for (; place > 0 && contenders[place - 1].gain < contender.gain; place--) contenders[place] = contenders[place - 1];
    contenders[place] = contender;
  }

  private comesFor(track: number, rival: TrainView, visit: number): boolean {
    return rival.card.plannedTrack(visit) === track && !this.traffic.hasEntered(rival, visit);
  }

  /** Whether a station track is free, or its train will leave it by neither of the two ways that are at stake. */
  private willBeFree(track: number, wanted: number, rivalsWay: number): boolean {
    const { traffic } = this;
    const holder = traffic.holderOf(track);
    if (!holder || traffic.nextExit(holder) > traffic.holdingVisit(track)) return true;
    const way = holder.card.wayAfter(traffic.holdingVisit(track));
    return way >= 0 && way !== wanted && sectionOf(way) !== sectionOf(rivalsWay);
  }

  /** Whether the rival can pass the waiting train at all. */
  private canGetBy(
    rival: TrainView,
    useVisit: number,
    train: TrainView,
    visit: number,
    inStation: boolean,
    track: number,
  ): boolean {
    const { card } = rival;
    const outbound = train.card.wayAfter(visit);
    const there = visitAtStation(rival, useVisit, outbound);
    if (this.traffic.hasEntered(rival, there) || (visit === 0 && track === NO_RESOURCE)) return true;
    const inbound = wayBefore(train, visit);
    const rivalsWay = wayBefore(rival, there);
    // Unless it is in the station, the train waits on the line outside, which the rival must not need.
    if (!inStation && there === useVisit) return rivalsWay !== inbound;
    if (!inStation && !(sectionOf(card.wayAfter(there)) === sectionOf(inbound) && this.traffic.isSingleTrack(inbound)))
      return true;
    for (let at = card.firstTrack(there); at < card.endOfTracks(there); at += TrackFact.Size) {
      const other = card.facts[at];
      if (inStation ? other !== track && this.willBeFree(other, outbound, rivalsWay) : card.facts[at + TrackFact.Fits])
        return true;
    }
    return false;
  }
}

/** A train gives way when that lowers priority × lost time. */
export const WEIGHTED: DispatchRule = {
  dispatcher: (traffic) => new WeightedDispatcher(traffic),
  send: (queue) => queue.sendForLeastWeightedWait(),
};
