import type { Model } from '../plan/model.js';

const enum Field {
  DueAt,
  Train,
  Visit,
  Size,
}

/** The train of a use that has happened. */
export const DONE = -1;

/** The trains that are to run on each way, in planned order. A use is a place in one table, and each way's end with one that is never due. */
export class Uses {
  private readonly planned: Float64Array;
  private readonly table: Float64Array;
  /** By way: where its uses begin, and the first that has not happened. */
  private readonly starts: Int32Array;
  private readonly firstOpen: Int32Array;

  constructor({ uses }: Model) {
    this.planned = new Float64Array(uses.reduce((sum, { length }) => sum + length + 1, 0) * Field.Size);
    let at = 0;
    this.starts = Int32Array.from(uses, (list) => {
      const start = at;
      for (const { plannedRequest, run, visit } of list) {
        this.planned[at + Field.DueAt] = plannedRequest;
        this.planned[at + Field.Train] = run.index;
        this.planned[at + Field.Visit] = visit;
        at += Field.Size;
      }
      this.planned[at + Field.DueAt] = Infinity;
      at += Field.Size;
      return start;
    });
    this.table = this.planned.slice();
    this.firstOpen = this.starts.slice();
  }

  reset(): void {
    this.table.set(this.planned);
    this.firstOpen.set(this.starts);
  }

  /** The train has its route onto the way after this visit. */
  close(way: number, train: number, visit: number): void {
    const { table } = this;
    let first = this.firstOpen[way];
    let use = first;
    while (table[use + Field.Train] !== train || table[use + Field.Visit] !== visit) use += Field.Size;
    table[use + Field.Train] = DONE;
    while (table[first + Field.Train] === DONE) first += Field.Size;
    this.firstOpen[way] = first;
  }

  /** The first use of a way that has not happened. Later ones may have. */
  first(way: number): number {
    return this.firstOpen[way];
  }

  next(use: number): number {
    return use + Field.Size;
  }

  /** When the timetable has its train ask for its exit route. */
  dueAt(use: number): number {
    return this.table[use];
  }

  trainOf(use: number): number {
    return this.table[use + Field.Train] | 0;
  }

  visitOf(use: number): number {
    return this.table[use + Field.Visit] | 0;
  }
}
