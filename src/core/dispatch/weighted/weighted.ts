import type { LineTrack, Track, Way } from '../../railway/layout.js';
import type { Dispatcher, DispatchRule } from '../rule.js';
import type { TrafficView, TrainView } from '../view.js';
import { lagBehindOthers, sectionFreeAt, sectionWantedAt } from './forecast.js';
import { gainOfYielding, nextPassingPlace } from './precedence.js';

/** The rival's visit at the station from which `way` starts. */
function visitAtStation(rival: TrainView, useVisit: number, way: Way): number {
  return rival.path.visits[useVisit].outbound === way ? useVisit : useVisit + 1;
}

class WeightedDispatcher implements Dispatcher {
  /** By section: whether trains of both directions may want one of its tracks. */
  private readonly isTwoWay: Uint8Array;
  /** The visit at which the last rival that was found wants the section. */
  private rivalVisit = 0;

  constructor(private readonly traffic: TrafficView) {
    const { uses, railway, scenario } = traffic.model;
    const tracksOf = (way: number): LineTrack[] => uses[way].flatMap(({ run, visit }) => run.lineTracks[visit]);
    this.isTwoWay = Uint8Array.from(railway.sections, ({ index }) => {
      const upwards = new Set(tracksOf(2 * index));
      return Number(scenario.disruptions.length > 0 || tracksOf(2 * index + 1).some((track) => upwards.has(track)));
    });
  }

  goesFirst(train: TrainView, visit: number, lineTrack: LineTrack, inStation: boolean): TrainView | undefined {
    return this.worthWaitingFor(train, visit, lineTrack, inStation, inStation ? train.tracks[visit] : undefined);
  }

  needsTrack(train: TrainView, visit: number, planned: Track): TrainView | undefined {
    const lineTrack = train.run.lineTracks[visit][0];
    const rival = lineTrack && this.worthWaitingFor(train, visit, lineTrack, true, undefined);
    if (!rival) return undefined;
    const rivalVisit = visitAtStation(rival, this.rivalVisit, train.path.visits[visit].outbound as Way);
    return rival.step <= rival.path.visits[rivalVisit].entryStep && rival.run.tracks[rivalVisit][0] === planned
      ? rival
      : undefined;
  }

  private worthWaitingFor(
    train: TrainView,
    visit: number,
    lineTrack: LineTrack,
    inStation: boolean,
    track: Track | undefined,
  ): TrainView | undefined {
    const { traffic } = this;
    const { now } = traffic;
    const way = train.path.visits[visit].outbound as Way;
    const lag = train.lagAt(now);
    // No train is early, so one that is not due before this one is out of the way cannot be hindered by it.
    const outOfTheWay = sectionFreeAt(train, nextPassingPlace(train, visit) - 1, lag);
    const horizon = 2 * outOfTheWay - sectionFreeAt(train, visit, lag);
    const isTwoWay = this.isTwoWay[way.index >> 1];

    let best: TrainView | undefined;
    let bestGain = 0;
    for (let opposing = 0; opposing <= isTwoWay; opposing++) {
      const index = way.index ^ opposing;
      const uses = traffic.model.uses[index];
      for (let next = traffic.firstOpenUse(index); next < uses.length && uses[next].plannedRequest < horizon; next++) {
        const use = uses[next];
        const rival = traffic.trains[use.runIndex];
        if (rival === train || rival.isOverdue || !traffic.isOpen(use) || !traffic.wants(use, lineTrack)) continue;
        if (sectionWantedAt(rival, use.visit, rival.lagAt(now)) >= horizon) continue;
        const rivalLag = lagBehindOthers(rival, use.visit, traffic);
        const gain = gainOfYielding(train, visit, rival, use.visit, lag, rivalLag);
        if (
          gain <= bestGain ||
          !this.canGetBy(rival, use.visit, train, visit, inStation, track) ||
          !traffic.canWaitFor(train, rival)
        )
          continue;
        best = rival;
        bestGain = gain;
        this.rivalVisit = use.visit;
      }
    }
    return best;
  }

  /** Whether a station track is free, or its train will leave it by neither of the two ways that are at stake. */
  private willBeFree({ resource }: Track, wanted: Way | undefined, rivalsWay: Way | undefined): boolean {
    const { traffic } = this;
    if (traffic.freeAt(resource) < Infinity) return true;
    const { outbound } = (traffic.holderOf(resource) as TrainView).path.visits[traffic.holdingVisit(resource)];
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
    if (rival.step > there.entryStep || (visit === 0 && !track)) return true;
    const tracks = rival.run.tracks[rivalVisit];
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
