import type { Outcome } from '../../engine/outcome.js';
import type { Model, TrainRun } from '../../plan/model.js';

/** `entry`: a train came in late. `primary`: it lost time by itself on a way. `timetable`: it was planned into a conflict there. */
export const ROOT_KINDS = ['entry', 'primary', 'timetable'] as const;

/** Where a chain of knock-on delays began. */
export interface Root {
  run: number;
  kind: (typeof ROOT_KINDS)[number];
  way: number;
}

/** Two trains that are together less late than this, in seconds, meet because of the timetable. */
const PUNCTUAL = 1;
/** A root with less than this share of a loss is not followed further; the others take its share. */
const LEAST_SHARE = 0.001;

export function rootOf(key: number, { railway }: Model): Root {
  const ways = railway.ways.length;
  return {
    run: Math.floor(key / ways / ROOT_KINDS.length),
    kind: ROOT_KINDS[Math.floor(key / ways) % ROOT_KINDS.length],
    way: key % ways,
  };
}

/** The delay that a train carries, by root. Its arrays are reused, so only the first `length` count. */
class Burden {
  readonly roots: number[] = [];
  readonly amounts: number[] = [];
  length = 0;
  total = 0.5;
  /** The outcome that it is of, by its number. */
  outcome = 0;

  clear(): void {
    this.length = this.total = 0;
  }

  add(root: number, amount: number): void {
    let index = 0;
    while (index < this.length && this.roots[index] !== root) index++;
    if (index === this.length) {
      this.roots[this.length] = root;
      this.amounts[this.length++] = 0;
    }
    this.amounts[index] += amount;
    this.total += amount;
  }

  /** Adds what is left of another burden, of a train that now has `delay`. */
  addFrom(other: Burden, delay: number, least: number): void {
    const left = Math.min(1, delay / other.total);
    for (let index = 0; index < other.length; index++) {
      if (other.amounts[index] * left > least) this.add(other.roots[index], other.amounts[index] * left);
    }
  }

  /** Recovery makes up the delay from every root alike. */
  recoverTo(delay: number): void {
    if (delay >= this.total) return;
    for (let index = 0; index < this.length; index++) this.amounts[index] *= delay / this.total;
    this.total = delay;
    if (delay === 0) this.length = 0;
  }
}

/**
 * Follows knock-on back to the delays that started it. Two trains meet because one of them is late, or both, so a
 * loss is shared among the roots of both trains' delays, in proportion to what is left of each.
 */
export class RootFinder {
  private readonly burdens: Burden[];
  private readonly pool = new Burden();
  private followed = 0;

  constructor(private readonly model: Model) {
    this.burdens = model.runs.map(() => new Burden());
  }

  private keyOf(run: number, kind: Root['kind'], way: number): number {
    return (run * ROOT_KINDS.length + ROOT_KINDS.indexOf(kind)) * this.model.railway.ways.length + way;
  }

  /** A train begins with its entry delay. Most are never asked for. */
  private burdenOf(run: TrainRun, outcome: Outcome): Burden {
    const burden = this.burdens[run.index];
    if (burden.outcome === this.followed) return burden;
    burden.outcome = this.followed;
    burden.clear();
    const delay = outcome.entryDelayOf(run);
    if (delay > 0) burden.add(this.keyOf(run.index, 'entry', 0), delay);
    return burden;
  }

  /** Adds the counted trains' knock-on to `spread`, by root. */
  follow(outcome: Outcome, spread: Map<number, number>): void {
    const { pool } = this;
    this.followed++;
    const { losses, lossCount } = outcome;
    for (let index = 0; index < lossCount; index++) {
      const { train, cause, way, amount, ownDelay, causeDelay } = losses[index];
      if (amount <= 0) continue;
      const burden = this.burdenOf(train.run, outcome);
      burden.recoverTo(ownDelay);
      if (!cause) {
        burden.add(this.keyOf(train.run.index, 'primary', way), amount);
        continue;
      }
      const other = this.burdenOf(cause.run, outcome);
      const least = LEAST_SHARE * (burden.total + Math.min(other.total, causeDelay));
      pool.clear();
      pool.addFrom(burden, ownDelay, least);
      pool.addFrom(other, causeDelay, least);
      if (pool.total < PUNCTUAL) {
        pool.clear();
        pool.add(this.keyOf(cause.run.index, 'timetable', way), 1);
      }
      for (let share = 0; share < pool.length; share++) {
        const root = pool.roots[share];
        const part = (amount * pool.amounts[share]) / pool.total;
        burden.add(root, part);
        if (train.run.counted) spread.set(root, (spread.get(root) ?? 0) + part);
      }
    }
  }
}
