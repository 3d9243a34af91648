import { getOrCreate, last } from '../../model/collections.js';
import type { Model } from '../../plan/model.js';
import { locate } from '../../railway/geometry.js';
import type { Observer, Waypoint } from './observer.js';
import type { TrainState } from './train-state.js';

/** A train at a station, or at a halt in its timetable. A pass has one time, unless a signal stopped it there. */
export interface TracedEvent {
  train: string;
  point: string;
  arrival: number;
  departure: number;
  track: string;
  counted: boolean;
}

export interface Occupation {
  resource: string;
  train: string;
  from: number;
  to: number;
  /** The step of the train's path that took it, where the method has steps. */
  step?: number;
  /** On a station track: the trains that stood there as this one took it, and share it. */
  beside?: string[];
}

/** Where a train's head is: `distance` along its own way, and `position` on a line. */
export interface Place {
  distance: number;
  line: string;
  position: number;
}

/** `speed` is an upper bound: a train that is using its slack runs more slowly. Where it is then hindered, a second
 * movement at the same place and time gives its real speed. */
export interface Movement extends Place {
  time: number;
  speed: number;
}

/** From `time` on, the train may pass the signal at this place. */
export interface Authority extends Place {
  time: number;
}

export interface Trace {
  events: TracedEvent[];
  occupations: Occupation[];
  /** By train. */
  movements: Map<string, Movement[]>;
  authorities: Map<string, Authority[]>;
  /** The trains that were put together in a siding, and so did not take over the track of their portions. */
  shunted?: string[];
}

interface Holding extends Occupation {
  step: number;
}

const placeOf = ({ path }: TrainState, distance: number): Place => ({ distance, ...locate(path.geometry, distance) });

/** Writes down all that happens in one replication. */
export class Tracer implements Observer {
  private readonly holdings: Holding[][];
  private readonly movements = new Map<string, Movement[]>();
  private readonly authorities = new Map<string, Authority[]>();
  private readonly shunted: string[] = [];
  private readonly lastSeen = new Map<TrainState, Pick<TrainState, 'path' | 'node' | 'lag' | 'speedSquared'>>();

  /** Movements and authorities are many, so they are kept only if asked for. */
  constructor(
    private readonly model: Model,
    private readonly withMovements: boolean,
  ) {
    this.holdings = model.railway.resources.map(() => []);
  }

  occupy(
    resource: number,
    train: TrainState,
    step: number,
    from: number,
    shortens: boolean,
    beside?: TrainState[],
  ): void {
    const holdings = this.holdings[resource];
    const before = last(holdings);
    if (shortens && before) before.to = Math.min(before.to, from);
    // A reversing train may take its own throat again before that is released.
    if (before?.train === train.run.name && before.to > from) Object.assign(before, { step, to: Infinity });
    else
      holdings.push({
        resource: this.model.railway.resources[resource].name,
        train: train.run.name,
        step,
        from,
        to: Infinity,
        ...(beside?.length ? { beside: beside.map(({ run }) => run.name) } : {}),
      });
  }

  release(resource: number, train: TrainState, step: number, to: number): void {
    const holding = this.holdings[resource].findLast((held) => held.train === train.run.name);
    if (holding?.step === step) holding.to = to;
  }

  authorise(train: TrainState, first: number, end: number, time: number): void {
    if (!this.withMovements) return;
    const signals = train.path.steps.slice(first, end).map((step) => ({ ...placeOf(train, step.position), time }));
    getOrCreate(this.authorities, train.run.name, () => []).push(...signals);
  }

  shunt({ run }: TrainState): void {
    this.shunted.push(run.name);
  }

  move(train: TrainState, trail: Waypoint[] = []): void {
    if (!this.withMovements) return;
    const { path, run } = train;
    const movements = getOrCreate(this.movements, run.name, () => []);
    const add = (distance: number, time: number, speedSquared: number): void => {
      const before = last(movements);
      if (before?.distance === distance && before.time === time && before.speed <= Math.sqrt(speedSquared)) return;
      const { line, position } = locate(path.geometry, distance);
      movements.push({ distance, line, position, time, speed: Math.sqrt(speedSquared) });
    };
    const seen = this.lastSeen.get(train) ?? train;
    const latest = last(movements);
    // It left its profile at the speed that it really had.
    if (latest && !train.onProfile) add(latest.distance, latest.time, seen.speedSquared);
    for (const { position, time, speedSquared } of trail) add(position, time, speedSquared);
    // On its profile a train jumps over the nodes at which nothing happens.
    for (let node = seen.node + 1; train.onProfile && seen.path === path && node < train.node; node++)
      add(path.position[node], train.predict(node, seen.lag), path.speedSquared[node]);
    add(train.position, train.time, train.onProfile ? path.speedSquared[train.node] : train.speedSquared);
    this.lastSeen.set(train, { path, node: train.node, lag: train.lag, speedSquared: train.speedSquared });
  }

  /** Once every train has finished. */
  traceOf(trains: TrainState[]): Trace {
    const events = trains.flatMap((train) =>
      train.path.timings.map(
        ({ point, visit, isHalt }, timing): TracedEvent => ({
          train: train.run.name,
          point,
          arrival: train.arrivedAt(timing),
          // The dwell at its last stop only says how long the track is taken.
          departure: timing === train.timingCount - 1 ? train.endedAt : train.departedAt(timing),
          track: (!isHalt && train.tracks[visit]?.name) || '',
          counted: train.run.counted,
        }),
      ),
    );
    const occupations = this.holdings
      .filter((_, resource) => this.model.railway.resources[resource].kind !== 'lock')
      .flat();
    return { events, occupations, movements: this.movements, authorities: this.authorities, shunted: this.shunted };
  }
}
