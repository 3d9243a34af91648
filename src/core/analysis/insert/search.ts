import { getOrCreate } from '../../model/collections.js';
import { DEFAULT_MINIMUM_DWELL } from '../../model/defaults.js';
import { DAY, POSITION_TOLERANCE, TIME_TOLERANCE } from '../../model/units.js';
import { type Berth, berthsAt, type Leg, type Legs, requiredDwell, roundUp } from './legs.js';
import { codeAt, type Request } from './request.js';
import type { Traffic } from './traffic.js';

// Dynamic programming over stops. A state is a station, a track, the last place of taking water and a slot of time.
// Of all the ways into one state, that which set out last is the quickest, and the others are dropped.

/** A leg as the train runs it. */
export interface Move {
  leg: Leg;
  departure: number;
  berths: Berth[];
  /** Whether it takes water before it leaves. */
  waters: boolean;
}

interface Label {
  /** The slot in which the train left its first station. */
  start: number;
  /** Between equally quick paths: the fewest stops, then the straightest tracks. */
  cost: number;
  /** The last leg, its slot, and the label with which it began. */
  by?: { leg: Leg; slot: number; first: Berth; final: Berth; before: Label };
  waters?: boolean;
}

/** Labels by slot, on one track and with water from one visit. */
interface State {
  berth: Berth;
  watered: number;
  labels: (Label | undefined)[];
}

const STOP_COST = 1000;

const better = (one: Label | undefined, other: Label | undefined): Label | undefined =>
  !one || (other && (other.start - one.start || one.cost - other.cost) > 0) ? other : one;

export class Search {
  private readonly zero: number;
  private readonly slots: number;
  private readonly blocked = new Map<Leg, Uint8Array[][]>();
  /** Departures that are ruled out, though the blocking times allow them. */
  private readonly barred = new Set<string>();
  private readonly ranked: Berth[][];

  constructor(
    private readonly request: Request,
    private readonly legs: Legs,
    private readonly traffic: Traffic,
  ) {
    const { earliest, latest, arriveBy = latest + DAY, step, route } = request;
    this.zero = roundUp(earliest, step);
    this.slots = Math.max(0, Math.floor((arriveBy - this.zero) / step) + 1);
    this.ranked = route.stations.map((_, visit) => berthsAt(request, visit, false));
  }

  bar({ leg, departure }: Move): void {
    this.barred.add(`${leg.key} ${(departure - this.zero) / this.request.step}`);
  }

  /** The path with the least time from departure to arrival, and of those the earliest. */
  quickest(): Move[] | undefined {
    const { request, slots, zero } = this;
    const end = request.route.ways.length;
    const arrivals = request.route.stations.map(() => new Map<string, State>());
    const starts = Array.from({ length: slots }, (_, start) =>
      zero + start * request.step <= request.latest ? { start, cost: 0 } : undefined,
    );
    for (let from = 0; from < end; from++) {
      const departures =
        from === 0
          ? berthsAt(request, 0, true).map((berth) => ({ berth, watered: 0, labels: starts }))
          : this.afterStanding(from, [...arrivals[from].values()]);
      for (let to = from + 1; to <= end; to++) {
        const range = (request.water?.range ?? Infinity) + POSITION_TOLERANCE;
        for (const state of departures.filter(
          (departure) => request.distances[to] - request.distances[departure.watered] <= range,
        ))
          for (const leg of this.legs.between(from, to)) this.run(leg, state, arrivals[to]);
        if (requiredDwell(request, to) !== undefined) break;
      }
    }
    let [best, least]: [Label | undefined, number] = [undefined, Infinity];
    for (let slot = 0; slot < slots; slot++) {
      const label = [...arrivals[end].values()].map(({ labels }) => labels[slot]).reduce(better, undefined);
      if (label && slot - label.start < least) [best, least] = [label, slot - label.start];
    }
    return best && this.movesOf(best);
  }

  private movesOf({ by }: Label): Move[] {
    if (!by) return [];
    const { leg, slot, first, final, before } = by;
    const passed = this.blockedOn(leg)
      .slice(1, -1)
      .map((blockedByBerth, index) => leg.berths[index + 1][blockedByBerth.findIndex((blocked) => !blocked[slot])]);
    const departure = this.zero + slot * this.request.step;
    return [...this.movesOf(before), { leg, departure, berths: [first, ...passed, final], waters: !!before.waters }];
  }

  /** Marks the slots that lie strictly between two times. */
  private mark(blocked: Uint8Array, after: number, before: number): void {
    const { step } = this.request;
    const end = Math.ceil((before - TIME_TOLERANCE - this.zero) / step);
    if (end > 0) blocked.fill(1, Math.max(0, Math.floor((after + TIME_TOLERANCE - this.zero) / step) + 1), end);
  }

  /** For each visit of a leg and each of its tracks there: the slots in which the leg cannot begin. */
  private blockedOn(leg: Leg): Uint8Array[][] {
    return getOrCreate(this.blocked, leg, () =>
      leg.berths.map((berths, index) =>
        berths.map((berth) => {
          const blocked = new Uint8Array(this.slots);
          const parts = { enters: index > 0, leaves: leg.from + index < leg.to };
          this.traffic.forbidShifts(leg.over(leg.from + index, berth), leg.lead + index, parts, (after, before) =>
            this.mark(blocked, after, before),
          );
          return blocked;
        }),
      ),
    );
  }

  private run(leg: Leg, { berth: first, watered, labels }: State, arrivals: Map<string, State>): void {
    if (!leg.berths[0].includes(first)) return;
    const [atStart, ...onward] = this.blockedOn(leg);
    const [blockedAtStart, atEnd] = [atStart[leg.berths[0].indexOf(first)], onward.pop() as Uint8Array[]];
    const duration = leg.duration / this.request.step;
    const rankOf = (index: number, berth: Berth): number => this.ranked[leg.from + index].indexOf(berth);
    const ends = leg.berths[leg.to - leg.from].map((berth) => this.stateOf(arrivals, leg.to, berth, watered));
    for (let slot = 0; slot + duration < this.slots; slot++) {
      const before = labels[slot];
      if (!before || blockedAtStart[slot] || (this.barred.size > 0 && this.barred.has(`${leg.key} ${slot}`))) continue;
      let cost = before.cost + STOP_COST + (leg.from === 0 ? rankOf(0, first) : 0);
      for (let index = 0; index < onward.length && cost < Infinity; index++) {
        const free = onward[index].findIndex((blocked) => !blocked[slot]);
        cost += free < 0 ? Infinity : rankOf(index + 1, leg.berths[index + 1][free]);
      }
      if (cost === Infinity) continue;
      ends.forEach(({ berth: final, labels: reached }, index) => {
        if (atEnd[index][slot]) return;
        const by = { leg, slot, first, final, before };
        const label = { start: before.start, cost: cost + rankOf(leg.to - leg.from, final), by };
        reached[slot + duration] = better(reached[slot + duration], label);
      });
    }
  }

  private stateOf(states: Map<string, State>, visit: number, berth: Berth, watered: number): State {
    const create = (): State => ({ berth, watered, labels: new Array(this.slots).fill(undefined) });
    return getOrCreate(states, `${visit} ${berth?.resource} ${watered}`, create);
  }

  /** From arrivals to the departures that they allow: after the least dwell, for as long as the track stays free. */
  private afterStanding(visit: number, arrivals: State[]): State[] {
    const { request } = this;
    const { step, water } = request;
    const least = requiredDwell(request, visit) ?? DEFAULT_MINIMUM_DWELL;
    const departures = new Map<string, State>();
    for (const { berth, watered, labels } of arrivals.filter((arrival) => arrival.labels.some(Boolean))) {
      // Whether the track is taken at any time from the slot before.
      const taken = new Uint8Array(this.slots);
      if (berth) this.traffic.forbidStanding(berth, (from, to) => this.mark(taken, from, to + step));
      for (const waters of water?.points.has(codeAt(request, visit)) ? [false, true] : [false]) {
        const dwell = roundUp(Math.max(least, waters && water ? water.dwell : 0), step) / step;
        const leaving = this.stateOf(departures, visit, berth, waters ? visit : watered).labels;
        let [best, freeFor]: [Label | undefined, number] = [undefined, 0];
        for (let slot = 0; slot < this.slots; slot++) {
          [best, freeFor] = taken[slot] ? [undefined, 0] : [best, freeFor + 1];
          const arrived = freeFor >= dwell ? labels[slot - dwell] : undefined;
          best = better(best, arrived && waters ? { ...arrived, waters, cost: arrived.cost + 1 } : arrived);
          leaving[slot] = better(leaving[slot], best);
        }
      }
    }
    return [...departures.values()];
  }
}
