import { type Model, plannedDeparture, type Use } from '../../plan/model.js';
import type { LineTrack, Track, Way } from '../../railway/layout.js';
import type { Agenda } from './agenda.js';
import { closedUntil } from './closures.js';
import { lagBehindOthers, sectionFreeAt, sectionWantedAt } from './forecast.js';
import type { Interlocking } from './interlocking.js';
import { gainOfYielding, nextPassingPlace } from './precedence.js';
import { Phase, type TrainState } from './train-state.js';

export const DISPATCH_RULES = ['weighted', 'first-come', 'timetable'] as const;
export type DispatchRule = (typeof DISPATCH_RULES)[number];

/** Decides who goes first onto a line track. It only ever advises: the interlocking and the deadlock guard keep trains safe. */
export class Dispatcher {
  /** By way: the first use that has not happened yet. */
  private readonly firstOpen: Int32Array;
  /** By section: whether trains of both directions may want one of its tracks. */
  private readonly isTwoWay: Uint8Array;
  /** The visit at which the last rival that was found wants the section. */
  private rivalVisit = 0;

  constructor(
    private readonly model: Model,
    private readonly rule: DispatchRule,
    private readonly trains: TrainState[],
    private readonly agenda: Agenda,
    private readonly interlocking: Interlocking,
  ) {
    this.firstOpen = new Int32Array(model.uses.length);
    const tracksOf = (way: number): LineTrack[] => model.uses[way].flatMap(({ run, visit }) => run.lineTracks[visit]);
    this.isTwoWay = Uint8Array.from(model.railway.sections, ({ index }) => {
      const upwards = new Set(tracksOf(2 * index));
      return Number(
        model.scenario.disruptions.length > 0 || tracksOf(2 * index + 1).some((track) => upwards.has(track)),
      );
    });
  }

  reset(): void {
    this.firstOpen.fill(0);
  }

  /** The train to let onto the line track first, if any. `inStation`: this one stands on a station track, or is about to. */
  goesFirst(train: TrainState, visit: number, lineTrack: LineTrack, inStation: boolean): TrainState | undefined {
    if (this.rule === 'first-come') return undefined;
    if (this.rule === 'timetable') return this.plannedAhead(train, visit, lineTrack);
    return this.worthWaitingFor(train, visit, lineTrack, inStation, inStation ? train.tracks[visit] : undefined);
  }

  /** Before the train enters a station: a train that it will wait for there, and that wants its planned track. */
  needsTrack(train: TrainState, visit: number, planned: Track): TrainState | undefined {
    const lineTrack = train.run.lineTracks[visit][0];
    if (this.rule !== 'weighted' || !lineTrack) return undefined;
    const rival = this.worthWaitingFor(train, visit, lineTrack, true, undefined);
    if (!rival) return undefined;
    const rivalVisit = this.visitAtStation(rival, this.rivalVisit, train.path.visits[visit].outbound as Way);
    return rival.step <= rival.path.visits[rivalVisit].entryStep && rival.run.tracks[rivalVisit][0] === planned
      ? rival
      : undefined;
  }

  /** The rival's visit at the station from which `way` starts. */
  private visitAtStation(rival: TrainState, useVisit: number, way: Way): number {
    return rival.path.visits[useVisit].outbound === way ? useVisit : useVisit + 1;
  }

  private isOpen({ runIndex, exitStep }: Use): boolean {
    return this.trains[runIndex].step <= exitStep;
  }

  private firstOpenUse(way: number): number {
    const uses = this.model.uses[way];
    let first = this.firstOpen[way];
    while (first < uses.length && !this.isOpen(uses[first])) first++;
    this.firstOpen[way] = first;
    return first;
  }

  private wants({ run, visit }: Use, lineTrack: LineTrack): boolean {
    const planned = run.lineTracks[visit][0];
    if (this.model.scenario.disruptions.length === 0) return planned === lineTrack;
    const closures = this.model.closures[planned.lock];
    const diverted =
      closedUntil(closures, this.trains[run.index], run.path.visits[visit].lastBlockStep, this.agenda.now) !==
      undefined;
    return (planned === lineTrack) !== diverted;
  }

  private plannedAhead(train: TrainState, visit: number, lineTrack: LineTrack): TrainState | undefined {
    const way = train.path.visits[visit].outbound as Way;
    const own = plannedDeparture(train.run, visit);
    for (const index of [way.index, way.index ^ 1]) {
      const uses = this.model.uses[index];
      for (let next = this.firstOpenUse(index); next < uses.length && uses[next].plannedRequest < own; next++) {
        const use = uses[next];
        const rival = this.trains[use.runIndex];
        const isAhead = rival !== train && this.isOpen(use) && plannedDeparture(use.run, use.visit) < own;
        if (isAhead && this.wants(use, lineTrack) && this.agenda.canWaitFor(train, rival)) return rival;
      }
    }
    return undefined;
  }

  private worthWaitingFor(
    train: TrainState,
    visit: number,
    lineTrack: LineTrack,
    inStation: boolean,
    track: Track | undefined,
  ): TrainState | undefined {
    const { now } = this.agenda;
    const way = train.path.visits[visit].outbound as Way;
    const lag = train.lagAt(now);
    // No train is early, so one that is not due before this one is out of the way cannot be hindered by it.
    const outOfTheWay = sectionFreeAt(train, nextPassingPlace(train, visit) - 1, lag);
    const horizon = 2 * outOfTheWay - sectionFreeAt(train, visit, lag);
    const isTwoWay = this.isTwoWay[way.index >> 1];

    let best: TrainState | undefined;
    let bestGain = 0;
    for (let opposing = 0; opposing <= isTwoWay; opposing++) {
      const index = way.index ^ opposing;
      const uses = this.model.uses[index];
      for (let next = this.firstOpenUse(index); next < uses.length && uses[next].plannedRequest < horizon; next++) {
        const use = uses[next];
        const rival = this.trains[use.runIndex];
        if (rival === train || rival.phase === Phase.Overdue || !this.isOpen(use) || !this.wants(use, lineTrack))
          continue;
        if (sectionWantedAt(rival, use.visit, rival.lagAt(now)) >= horizon) continue;
        const rivalLag = lagBehindOthers(rival, use.visit, this.interlocking, now);
        const gain = gainOfYielding(train, visit, rival, use.visit, lag, rivalLag);
        if (
          gain <= bestGain ||
          !this.canGetBy(rival, use.visit, train, visit, inStation, track) ||
          !this.agenda.canWaitFor(train, rival)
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
    const { clearedAt, holder } = this.interlocking;
    if (clearedAt[resource] < Infinity) return true;
    const { outbound } = (holder[resource] as TrainState).path.visits[this.interlocking.holdingVisit(resource)];
    return outbound !== undefined && outbound !== wanted && outbound.section !== rivalsWay?.section;
  }

  /** Whether the rival can pass the waiting train at all. */
  private canGetBy(
    rival: TrainState,
    useVisit: number,
    train: TrainState,
    visit: number,
    inStation: boolean,
    track: Track | undefined,
  ): boolean {
    const { inbound, outbound } = train.path.visits[visit];
    const rivalVisit = this.visitAtStation(rival, useVisit, outbound as Way);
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
