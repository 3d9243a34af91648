import { turnsAtHalt } from '../../plan/halt-stands.js';
import type { Model } from '../../plan/model.js';
import { isHalt } from '../../railway/halts.js';
import type { LineTrack, Way } from '../../railway/layout.js';
import type { TrainState } from './train-state.js';

/** The interlocking's record, by resource. */
interface Holdings {
  clearedAt: Float64Array;
  freeAt: Float64Array;
  holdingStep: Int32Array;
  holderOf(resource: number): TrainState | undefined;
  holdingVisit(resource: number): number;
}

/** What a line track's lock cannot tell where trains end or turn at a halt, as they do not leave in the order they came. */
export class HaltStands {
  /** By lock: whether any train does so in its section. */
  readonly isUsed: Uint8Array;

  constructor(
    { railway, runs }: Model,
    private readonly holdings: Holdings,
  ) {
    this.isUsed = new Uint8Array(railway.resources.length);
    for (const { path } of runs)
      for (const { station, inbound } of path.visits)
        if (inbound && isHalt(station)) for (const { lock } of inbound.section.tracks) this.isUsed[lock] = 1;
  }

  /** Whether the lock's holder is on its way to turn at a halt, or has been formed there. Nobody may follow it. */
  isComingBack(lock: number): boolean {
    const { run } = this.holdings.holderOf(lock) as TrainState;
    return this.holdings.holdingStep[lock] === 0 || turnsAtHalt(run, this.holdings.holdingVisit(lock) + 1);
  }

  /** Of the other trains that run against `way` on a line track, the one that frees its block last. */
  lastOpposing(
    train: TrainState,
    { blocks }: LineTrack,
    way: Way,
  ): { train: TrainState; clearedAt: number; freeAt: number } | undefined {
    const { holdings } = this;
    const { clearedAt, freeAt } = holdings;
    let latest = -1;
    for (const block of way.direction === 'up' ? blocks.down : blocks.up) {
      const other = holdings.holderOf(block);
      if (!other || other === train || (latest >= 0 && freeAt[block] < freeAt[latest])) continue;
      if (other.path.visits[holdings.holdingVisit(block)].outbound !== way) latest = block;
    }
    if (latest < 0) return undefined;
    return { train: holdings.holderOf(latest) as TrainState, clearedAt: clearedAt[latest], freeAt: freeAt[latest] };
  }

  /** The blocks of either direction that a train was the last to take on its line track after a visit. */
  blocksOf(train: TrainState, visit: number): number[] {
    const { up, down } = (train.lineTracks[visit] as LineTrack).blocks;
    return [...new Set([...up, ...down])].filter((block) => this.holdings.holderOf(block) === train);
  }
}
