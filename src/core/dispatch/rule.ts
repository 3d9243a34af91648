import type { TrafficView, TrainView, Yield } from './view.js';

/** Decides who goes first. It only ever advises: the interlocking and the deadlock guard keep trains safe. */
export interface Dispatcher {
  /** Whom to let onto the line track of a lock first, if anyone. `inStation`: this train stands on a station track, or is about to. */
  goesFirst(train: TrainView, visit: number, lock: number, inStation: boolean): Yield | undefined;
  /** Before the train enters a station: a train that it will wait for there, and that wants its planned track. */
  needsTrack?(train: TrainView, visit: number, planned: number): Yield | undefined;
}

/** The trains of one line track in the section method, and the orders in which they can be sent. */
export interface TrackQueue {
  sendAsPlanned(): void;
  sendAsReady(): void;
  sendForLeastWeightedWait(): void;
}

/** A rule, for each of the two methods. */
export interface DispatchRule {
  dispatcher(traffic: TrafficView): Dispatcher;
  send(queue: TrackQueue): void;
}
