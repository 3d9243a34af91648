import type { TrackQueue } from '../../dispatch/rule.js';
import { TIME_TOLERANCE } from '../../model/units.js';

/** The trains of one line track, in planned order. A train is an index into these arrays. */
export interface Traffic {
  priority: Float64Array;
  /** Trains of one kind have the same headways. */
  kind: Int32Array;
  kinds: number;
  /** By `first kind * kinds + second kind`; never negative. */
  headways: Float64Array;
  /** A run that reverses may use the track twice, and needs no headway from itself. */
  run: Int32Array;
}

export const NOBODY = -1;
/** A longer queue is ordered in parts, so that even an overloaded track costs time in proportion to its trains. */
const LONGEST_BUSY_PERIOD = 48;
/** Up to so many trains, finding the very best order is cheap. */
const LONGEST_EXACT = 6;
/** The most trains that one move of the search rearranges. */
const LONGEST_MOVE = 8;

/** Puts the trains of one line track in order, each entering as early as its headways from all before it allow. */
export class Sequencer implements TrackQueue {
  /** By train: when it could enter. The caller fills it in. */
  readonly ready: Float64Array;
  /** By place in the order: the train, and when it enters. */
  readonly order: Int32Array;
  readonly entry: Float64Array;
  /** The order and times that a move is tried on. Between moves they equal the real ones. */
  private readonly trialOrder: Int32Array;
  private readonly trialEntry: Float64Array;
  private readonly longestHeadway: number;

  constructor(private readonly traffic: Traffic) {
    const count = traffic.kind.length;
    this.ready = new Float64Array(count);
    this.order = new Int32Array(count);
    this.entry = new Float64Array(count);
    this.trialOrder = new Int32Array(count);
    this.trialEntry = new Float64Array(count);
    this.longestHeadway = traffic.headways.reduce((longest, headway) => Math.max(longest, headway), 0);
  }

  headway(first: number, second: number): number {
    const { kind, kinds, headways, run } = this.traffic;
    return run[first] === run[second] ? 0 : headways[kind[first] * kinds + kind[second]];
  }

  sendAsPlanned(): void {
    for (let train = 0; train < this.order.length; train++) this.order[train] = this.trialOrder[train] = train;
    this.admitAll();
  }

  sendAsReady(): void {
    this.sortByReadiness();
    this.admitAll();
  }

  sendForLeastWeightedWait(): void {
    this.sortByReadiness();
    for (let start = 0; start < this.order.length; ) start = this.arrangeBusyPeriod(start);
  }

  private sortByReadiness(): void {
    const { order, ready } = this;
    // Few trains are far from their planned place, which suits an insertion sort.
    for (let train = 0; train < order.length; train++) {
      let place = train;
      for (; place > 0 && ready[order[place - 1]] > ready[train]; place--) order[place] = order[place - 1];
      order[place] = train;
    }
    this.trialOrder.set(order);
  }

  private admitAll(): void {
    for (let place = 0; place < this.order.length; place++) this.admit(place);
  }

  /** The place of the train whose headway decided when the one at `place` entered. */
  blockerOf(place: number): number {
    const { order, entry } = this;
    for (let before = place - 1; before >= 0 && entry[before] + this.longestHeadway >= entry[place]; before--) {
      if (entry[before] + this.headway(order[before], order[place]) < entry[place]) continue;
      const isItself = this.traffic.run[order[before]] === this.traffic.run[order[place]];
      const further = isItself ? this.blockerOf(before) : NOBODY;
      return further === NOBODY ? before : further;
    }
    return NOBODY;
  }

  /** When `train` could enter behind the first `count` of the trial order. A train further back may still bind. */
  private earliest(train: number, count: number): number {
    const { trialOrder, trialEntry, longestHeadway } = this;
    let time = this.ready[train];
    for (let before = count - 1; before >= 0 && trialEntry[before] + longestHeadway > time; before--)
      time = Math.max(time, trialEntry[before] + this.headway(trialOrder[before], train));
    return time;
  }

  private admit(place: number): void {
    this.entry[place] = this.trialEntry[place] = this.earliest(this.order[place], place);
  }

  /** Whether the first `end` trains hinder any that is still to come. */
  private hindersLater(end: number): boolean {
    const { order, ready } = this;
    const free = this.entry[end - 1] + this.longestHeadway;
    for (let place = end; place < order.length && ready[order[place]] < free; place++)
      if (this.earliest(order[place], end) > ready[order[place]]) return true;
    return false;
  }

  /** Orders the trains from `start` up to the first that they leave alone, and gives that one's place. */
  private arrangeBusyPeriod(start: number): number {
    const limit = Math.min(this.order.length, start + LONGEST_BUSY_PERIOD);
    let end = start;
    // A better order may end later, and so draw more trains in.
    do {
      do this.admit(end++);
      while (end < limit && this.hindersLater(end));
    } while (this.improve(start, end) && end < limit && this.hindersLater(end));
    return end;
  }

  /** Whether a better order was found. */
  private improve(start: number, end: number): boolean {
    if (end - start === 1) return false;
    if (end - start > LONGEST_EXACT) return this.searchLocally(start, end);
    const { order, entry, ready } = this;
    let cost = 0;
    for (let place = start; place < end; place++)
      cost += this.traffic.priority[order[place]] * (entry[place] - ready[order[place]]);
    const least = this.searchExactly(start, start, end, 0, cost);
    for (let place = start; place < end; place++) this.trialEntry[place] = entry[place];
    for (let place = start; place < end; place++) this.trialOrder[place] = order[place];
    return least < cost;
  }

  /** Branch and bound over the trains from `place` on. Keeps any order that costs less than `least`, and gives the least. */
  private searchExactly(start: number, place: number, end: number, cost: number, least: number): number {
    const { trialOrder, trialEntry, ready } = this;
    const { priority } = this.traffic;
    // No train can enter sooner than if it went next.
    let bound = cost;
    for (let next = place; next < end; next++) {
      const train = trialOrder[next];
      bound += priority[train] * (this.earliest(train, place) - ready[train]);
    }
    if (place === end && cost < least - TIME_TOLERANCE) {
      for (let slot = start; slot < end; slot++) this.order[slot] = trialOrder[slot];
      for (let slot = start; slot < end; slot++) this.entry[slot] = trialEntry[slot];
      return cost;
    }
    let best = least;
    for (let next = place; next < end && bound < best - TIME_TOLERANCE; next++) {
      const train = trialOrder[next];
      trialOrder[next] = trialOrder[place];
      trialOrder[place] = train;
      trialEntry[place] = this.earliest(train, place);
      best = this.searchExactly(
        start,
        place + 1,
        end,
        cost + priority[train] * (trialEntry[place] - ready[train]),
        best,
      );
      trialOrder[place] = trialOrder[next];
      trialOrder[next] = train;
    }
    return best;
  }

  /** Lets two neighbouring groups of trains change places, for as long as that gains anything. */
  private searchLocally(start: number, end: number): boolean {
    let changed = false;
    for (let gained = true; gained; changed ||= gained) {
      gained = false;
      for (let first = start; first < end - 1; first++) {
        const furthest = Math.min(end, first + LONGEST_MOVE);
        for (let middle = first + 1; middle < furthest; middle++)
          for (let after = middle + 1; after <= furthest; after++)
            if (this.exchange(first, middle, after, end)) gained = true;
      }
    }
    return changed;
  }

  /** Lets the trains from `middle` up to `after` go before those from `first`, if the weighted sum of waits falls. */
  private exchange(first: number, middle: number, after: number, end: number): boolean {
    const { order, entry, trialOrder, trialEntry, ready } = this;
    const { priority } = this.traffic;
    let change = 0;
    let place = first;
    for (; place < end; place++) {
      const old = order[place];
      const shifted = place + middle - first;
      const train = place >= after ? old : order[shifted < after ? shifted : shifted - after + first];
      const time = this.earliest(train, place);
      // Nothing is gained so far, and the trains behind are no better off.
      if (place >= after && change > -TIME_TOLERANCE && time >= entry[place]) break;
      trialOrder[place] = train;
      trialEntry[place] = time;
      change += priority[train] * (time - ready[train]) - priority[old] * (entry[place] - ready[old]);
    }
    const gains = change <= -TIME_TOLERANCE;
    for (let slot = first; slot < place; slot++) {
      order[slot] = trialOrder[slot] = gains ? trialOrder[slot] : order[slot];
      entry[slot] = trialEntry[slot] = gains ? trialEntry[slot] : entry[slot];
    }
    return gains;
  }
}
