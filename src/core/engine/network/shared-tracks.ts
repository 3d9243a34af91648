import { last, leastBy } from '../../model/collections.js';
import { type Formation, hasPortions, type Model } from '../../plan/model.js';
import { sharing, standOf } from '../../plan/stands.js';
import type { Track } from '../../railway/layout.js';
import type { TrainState } from './train-state.js';

/** Something that a route must wait for: when the train is out of the way, and when that has been released. */
export interface Obstacle {
  train: TrainState;
  clearedAt: number;
  freeAt: number;
}

/** A train that holds a track, or a part of it. */
export interface Occupant extends Obstacle {
  step: number;
  /** For a train that took the track over: its formation, and when the last of its vehicles came to a stand. */
  formation: Formation | undefined;
  formedAt: number;
  /** On a divided track, the one that stands in its way out. */
  behind: Occupant | undefined;
}

const visitOf = ({ train, step }: Occupant): number => train.path.steps[step].visit;
const latest = <Kind extends Obstacle>(all: Kind[]): Kind | undefined => leastBy(all, ({ freeAt }) => -freeAt);

/** The trains on the station tracks that can hold several: divided ones, and those where trains split or join. */
export class SharedTracks {
  /** By resource, in the order in which they came. Undefined for all else, which one train holds. */
  readonly occupants: (Occupant[] | undefined)[];
  readonly isShared: Uint8Array;
  readonly isInUse: boolean;
  private readonly lists: Occupant[][];

  constructor({ railway, runs }: Model) {
    this.occupants = railway.resources.map(() => undefined);
    const tracks = [
      ...railway.stations.flatMap((station) => station.tracks.filter(({ divided }) => divided)),
      ...runs.flatMap(({ formedBy, tracks }) => (formedBy && hasPortions(formedBy) ? tracks[0] : [])),
    ];
    for (const { resource } of tracks) this.occupants[resource] = [];
    this.lists = this.occupants.filter((list) => list !== undefined);
    this.isShared = Uint8Array.from(this.occupants, (list) => Number(list !== undefined));
    this.isInUse = this.lists.length > 0;
  }

  reset(): void {
    for (const list of this.lists) list.length = 0;
  }

  /** The track on which other portions wait for the train at its last station, if they do. */
  trackOfPortions({ run, trackChoices }: TrainState): Track | undefined {
    if (!run.forms || !hasPortions(run.forms)) return undefined;
    return last(trackChoices).find(({ resource }) =>
      this.occupants[resource]?.some(({ formation, clearedAt }) => formation === run.forms && clearedAt === Infinity),
    );
  }

  /** What the entry onto a track waits for: those that may stay must have stopped, and all others must have left. */
  beforeEntry(train: TrainState, visit: number): Obstacle | undefined {
    const companions = this.companionsOf(train, visit);
    const { release } = train.path.visits[visit].station.times;
    const obstacles = this.occupantsAt(train, visit)
      .filter((other) => other.train !== train)
      .map((other): Obstacle => {
        if (!companions.includes(other)) return other;
        const stoppedAt = other.formation ? other.formedAt : arrivalOf(other);
        return { train: other.train, clearedAt: stoppedAt, freeAt: stoppedAt + release };
      });
    const obstacle = latest(obstacles);
    // Of two that stand there, either may make room.
    if (obstacle?.clearedAt === Infinity) for (const other of companions) other.train.waiters.push(train);
    return obstacle;
  }

  /** The train that stands between this one and its exit signal. */
  beforeExit(train: TrainState, visit: number): Obstacle | undefined {
    const occupants = this.occupantsAt(train, visit);
    const self = occupants.findLast((one) => one.train === train && visitOf(one) === visit);
    return self && latest(occupants.filter((other) => isInFront(other, self)));
  }

  /** Whether the train, at its present station, stands between the other and its exit signal. */
  shutsIn(train: TrainState, other: TrainState): boolean {
    if (!this.isInUse) return false;
    const occupants = this.occupants[train.tracks[train.path.steps[train.step]?.visit]?.resource ?? -1];
    const [front, rear] = [train, other].map((one) => occupants?.findLast((occupant) => occupant.train === one));
    return front?.clearedAt === Infinity && rear !== undefined && isInFront(front, rear);
  }

  /** The train is let onto its track from `time` on. Returns those that it shares it with. */
  admit(train: TrainState, step: number, time: number): TrainState[] {
    const { visit } = train.path.steps[step];
    const companions = this.companionsOf(train, visit).filter(({ freeAt }) => freeAt > time);
    const [neighbour] = companions;
    const trapped = neighbour && this.sharingWith(neighbour, train, visit);
    const occupants = this.occupantsAt(train, visit);
    occupants.splice(0, Infinity, ...occupants.filter(({ freeAt }) => freeAt > time));
    const occupant: Occupant = {
      train,
      step,
      clearedAt: Infinity,
      freeAt: Infinity,
      formation: undefined,
      formedAt: 0,
      behind: trapped === 'second' ? neighbour : undefined,
    };
    if (neighbour && trapped === 'first') neighbour.behind = occupant;
    occupants.push(occupant);
    return companions.map((other) => other.train);
  }

  /** The arriving train's place goes to those that it forms. Returns the ones that had no vehicles there yet. */
  handOver(arriving: TrainState, departing: TrainState[], arrival: number): TrainState[] {
    const occupants = this.occupantsAt(arriving, arriving.tracks.length - 1);
    const formation = arriving.run.forms;
    const place = occupants.findLast(({ train }) => train === arriving) as Occupant;
    const known = occupants.filter((one) => one.formation === formation);
    const fresh = departing.filter((train) => !known.some((one) => one.train === train));
    for (const one of known) one.formedAt = arrival;
    // The first keeps the place itself, which a neighbour may be standing behind.
    const places = fresh.map((train, index) =>
      Object.assign(index === 0 ? place : { ...place }, { train, step: 0, formation, formedAt: arrival }),
    );
    occupants.splice(occupants.indexOf(place), 1, ...places);
    return fresh;
  }

  /** Returns the occupant that now keeps the track longest. */
  release(resource: number, train: TrainState, step: number, release: number): Occupant {
    const occupants = this.occupants[resource] as Occupant[];
    const occupant = occupants.find((one) => one.train === train && one.step === step) as Occupant;
    occupant.clearedAt = train.time;
    occupant.freeAt = train.time + release;
    return latest(occupants) as Occupant;
  }

  private occupantsAt(train: TrainState, visit: number): Occupant[] {
    return this.occupants[(train.tracks[visit] as Track).resource] as Occupant[];
  }

  private sharingWith(other: Occupant, train: TrainState, visit: number): ReturnType<typeof sharing> {
    return sharing(train.tracks[visit] as Track, standOf(other.train.run, visitOf(other)), standOf(train.run, visit));
  }

  /** Those that may stay while the train comes in: its other portions, or one train on a divided track. */
  private companionsOf(train: TrainState, visit: number): Occupant[] {
    const occupants = this.occupantsAt(train, visit).filter((other) => other.train !== train);
    const isLeaving = (other: Occupant): boolean => other.train.step > other.step + 1;
    const forms = visit === train.tracks.length - 1 ? train.run.forms : undefined;
    if (forms && hasPortions(forms)) {
      const leaveFirst = forms.entersAfter.get(train.run);
      return occupants.filter(
        (other) => other.formation === forms && !isLeaving(other) && !leaveFirst?.includes(other.train.run),
      );
    }
    if (!train.tracks[visit]?.divided) return [];
    const neighbours = occupants.filter((other) => {
      const trapped = this.sharingWith(other, train, visit);
      return trapped === 'first' ? !isLeaving(other) : trapped !== undefined;
    });
    // Of two, the one that stays longer.
    const neighbour =
      neighbours.find(({ freeAt, behind }) => freeAt === Infinity && behind?.freeAt === Infinity) ?? latest(neighbours);
    return neighbour ? [neighbour] : [];
  }
}

function isInFront(other: Occupant, { behind, formation, train }: Occupant): boolean {
  if (other === behind) return true;
  return other.formation === formation && formation?.leavesAfter.get(train.run)?.includes(other.train.run) === true;
}

function arrivalOf(occupant: Occupant): number {
  const { train } = occupant;
  const visit = visitOf(occupant);
  return train.hasArrival(visit) ? train.arrivedAt(train.path.visits[visit].timing) : Infinity;
}
