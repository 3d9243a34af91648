import type { TrainState } from './train-state.js';

export interface Waypoint {
  position: number;
  time: number;
  speedSquared: number;
}

/** Watches one replication, to trace it. */
export interface Observer {
  /**
   * `shortens`: an interval from intervals.csv lets the route be set before the train ahead has released this.
   * `beside`: the trains that it may share a station track with.
   */
  occupy(
    resource: number,
    train: TrainState,
    step: number,
    from: number,
    shortens: boolean,
    beside?: TrainState[],
  ): void;
  release(resource: number, train: TrainState, step: number, to: number): void;
  /** The train may pass the signals of steps `first` to `end` − 1 from `time` on. */
  authorise(train: TrainState, first: number, end: number, time: number): void;
  /** The train is put together in a siding. */
  shunt(train: TrainState): void;
  /** The train's position, speed and time have changed, by way of the `trail`. */
  move(train: TrainState, trail?: Waypoint[]): void;
}
