import type { LineTrack, Track, Way } from '../../railway/layout.js';
import { Forecast } from '../forecast.js';
import { sectionWantedAt } from '../headways.js';
import { Patience } from '../patience.js';
import type { Dispatcher, DispatchRule } from '../rule.js';
import type { TrafficView, TrainView, Yield } from '../view.js';
import { type Contender, LookAhead } from './look-ahead.js';
import { gainOfYielding, horizonOf } from './precedence.js';

/** A decision to wait stands until the rival's forecast has moved by so many seconds. */
const SLIP = 30;

/** The rival's visit at the station from which `way` starts. */
function visitAtStation(rival: TrainView, useVisit: number, way: Way): number {
  return rival.path.visits[useVisit].outbound === way ? useVisit : useVisit + 1;
}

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

  goesFirst(train: TrainView, visit: number, lineTrack: LineTrack, inStation: boolean): Yield | undefined {
    const { traffic, contenders } = this;
    const turn = this.patience.turnOfOtherEnd(train, visit, lineTrack);
    if (turn) return turn;
    const isTwoWay = traffic.isTwoWay((train.path.visits[visit].outbound as Way).index);
    const near = this.findContenders(train, visit, lineTrack, inStation, isTwoWay);
    if (contenders.length === 0) return undefined;
    // An overtaking with no third train near needs no search.
    if (!isTwoWay && near === 1) return contenders[0].wait;
    return this.standingAdvice(train) ?? this.lookAhead.choose(train, visit, lineTrack, contenders)?.wait;
  }

  needsTrack(train: TrainView, visit: number, planned: Track): Yield | undefined {
    const lineTrack = train.run.lineTracks[visit][0];
    if (!lineTrack) return undefined;
    this.findContenders(train, visit, lineTrack, true, false, planned);
    return this.contenders[0]?.wait;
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
    lineTrack: LineTrack,
    inStation: boolean,
    forCrossings: boolean,
    planned?: Track,
  ): number {
    const { traffic, forecast, contenders } = this;
    const { now } = traffic;
    const way = train.path.visits[visit].outbound as Way;
    const lag = train.lagAt(now);
    const horizon = horizonOf(forecast, train, visit, lag, forCrossings);
    const track = inStation && !planned ? train.tracks[visit] : undefined;
    let near = 0;
    if (contenders.length > 0) contenders.length = 0;
    for (let opposing = 0; opposing <= Number(traffic.isTwoWay(way.index)); opposing++) {
      const index = way.index ^ opposing;
      const uses = traffic.uses[index];
      // A train loses nothing while it is early, so one that is not due by the horizon cannot be harmed.
      for (let next = traffic.firstOpenUse(index); next < uses.length && uses[next].plannedRequest < horizon; next++) {
        const use = uses[next];
        const rival = traffic.trains[use.runIndex];
        if (rival === train || !traffic.isOpen(use) || (rival.isOverdue && !rival.run.formedBy)) continue;
        if (planned && !this.comesFor(planned, rival, visitAtStation(rival, use.visit, way))) continue;
        if (sectionWantedAt(rival, use.visit, rival.lagAt(now)) >= horizon) continue;
        const rivalLag = forecast.lagFrom(rival, use.visit);
        const wanted = sectionWantedAt(rival, use.visit, rivalLag);
        if (wanted >= horizon || forecast.lineTrackOf(rival, use.visit, wanted) !== lineTrack) continue;
        near++;
        const gain = gainOfYielding(forecast, train, visit, rival, use.visit, lag, rivalLag);
        if ((gain <= 0 && !forCrossings) || !this.canGetBy(rival, use.visit, train, visit, inStation, track)) continue;
        const wait = this.patience.waitFor(train, visit, rival, use.visit, rivalLag);
        if (wait) contenders.push({ train: rival, visit: use.visit, gain, wait });
      }
    }
    if (contenders.length > 1) contenders.sort((a, b) => b.gain - a.gain);
    return near;
  }

  private comesFor(track: Track, rival: TrainView, visit: number): boolean {
    return rival.trackChoices[visit][0] === track && !this.traffic.hasEntered(rival, visit);
  }

  /** Whether a station track is free, or its train will leave it by neither of the two ways that are at stake. */
  private willBeFree({ resource }: Track, wanted: Way | undefined, rivalsWay: Way | undefined): boolean {
    const { traffic } = this;
    const holder = traffic.holderOf(resource);
    if (!holder || traffic.nextExit(holder) > traffic.holdingVisit(resource)) return true;
    const { outbound } = holder.path.visits[traffic.holdingVisit(resource)];
    return outbound !== undefined && outbound !== wanted && outbound.section !== rivalsWay?.section;
  }

  /** Whether the rival can pass the waiting train at all. */
  private canGetBy(
    rival: TrainView,
    useVisit: number,
    train: TrainView,
    visit: number,
    inStation: boolean,
    track: Track | undefined,
  ): boolean {
    const { inbound, outbound } = train.path.visits[visit];
    const rivalVisit = visitAtStation(rival, useVisit, outbound as Way);
    const there = rival.path.visits[rivalVisit];
    if (this.traffic.hasEntered(rival, rivalVisit) || (visit === 0 && !track)) return true;
    const tracks = rival.trackChoices[rivalVisit];
    if (inStation) return tracks.some((other) => other !== track && this.willBeFree(other, outbound, there.inbound));
    // The train waits on the line outside, which the rival must not need.
    if (rivalVisit === useVisit) return there.inbound !== inbound;
    const needsLine = there.outbound?.section === inbound?.section && inbound?.section.tracks.length === 1;
    return !needsLine || tracks.some(({ length }) => length >= rival.path.vehicle.length);
  }
}

/** A train gives way when that lowers priority × lost time. */
export const WEIGHTED: DispatchRule = {
  dispatcher: (traffic) => new WeightedDispatcher(traffic),
  send: (queue) => queue.sendForLeastWeightedWait(),
};
