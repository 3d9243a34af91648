/** A binary heap with at most one event for each train. Of equal times, the lower rank comes first, then the lower train. */
export class EventQueue {
  size = 0;
  private readonly heap: Int32Array;
  private readonly slot: Int32Array;
  private readonly time: Float64Array;
  private readonly rank: Float64Array;

  constructor(trains: number) {
    this.heap = new Int32Array(trains);
    this.slot = new Int32Array(trains).fill(-1);
    this.time = new Float64Array(trains);
    this.rank = new Float64Array(trains);
  }

  reset(): void {
    while (this.size > 0) this.slot[this.heap[--this.size]] = -1;
  }

  get first(): number {
    return this.heap[0];
  }

  get firstTime(): number {
    return this.size > 0 ? this.time[this.heap[0]] : Infinity;
  }

  /** Adds the train's event, or moves the one that it has. */
  schedule(train: number, time: number, rank: number): void {
    this.time[train] = time;
    this.rank[train] = rank;
    this.settle(train, this.slot[train] < 0 ? this.size++ : this.slot[train]);
  }

  cancel(train: number): void {
    const slot = this.slot[train];
    if (slot < 0) return;
    this.slot[train] = -1;
    if (slot < --this.size) this.settle(this.heap[this.size], slot);
  }

  private precedes(one: number, other: number): boolean {
    const { time, rank } = this;
    if (time[one] !== time[other]) return time[one] < time[other];
    return rank[one] !== rank[other] ? rank[one] < rank[other] : one < other;
  }

  /** Puts the train in the hole at `start`, and moves it up or down to where it belongs. */
  private settle(train: number, start: number): void {
    const { heap, slot, size } = this;
    let hole = start;
    while (hole > 0 && this.precedes(train, heap[(hole - 1) >> 1])) {
      heap[hole] = heap[(hole - 1) >> 1];
      slot[heap[hole]] = hole;
      hole = (hole - 1) >> 1;
    }
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      if (child + 1 < size && this.precedes(heap[child + 1], heap[child])) child++;
      if (!this.precedes(heap[child], train)) break;
      heap[hole] = heap[child];
      slot[heap[hole]] = hole;
      hole = child;
    }
    heap[hole] = train;
    slot[train] = hole;
  }
}
