/** A binary heap with at most one event for each train. Of equal times, the lower rank comes first, then the lower train. */
export class EventQueue {
  /** That of the first event; Infinity if there is none. */
  firstTime = Infinity;
  private size = 0;
  /** By place in the heap. Beyond the last event the time is Infinity. */
  private readonly trains: Int32Array;
  private readonly times: Float64Array;
  /** By train. */
  private readonly slot: Int32Array;
  private readonly rank: Float64Array;

  constructor(trains: number) {
    this.trains = new Int32Array(trains + 1);
    this.times = new Float64Array(trains + 1).fill(Infinity);
    this.slot = new Int32Array(trains).fill(-1);
    this.rank = new Float64Array(trains);
  }

  reset(): void {
    while (this.size > 0) this.cancel(this.trains[this.size - 1]);
  }

  get first(): number {
    return this.trains[0];
  }

  /** Adds the train's event, or moves the one that it has. */
  schedule(train: number, time: number, rank: number): void {
    const start = this.slot[train] < 0 ? this.size++ : this.slot[train];
    this.rank[train] = rank;
    this.times[start] = time;
    this.settle(train, start);
  }

  cancel(train: number): void {
    const { trains, times } = this;
    const slot = this.slot[train];
    if (slot < 0) return;
    this.slot[train] = -1;
    times[slot] = times[--this.size];
    times[this.size] = Infinity;
    if (slot < this.size) this.settle(trains[this.size], slot);
    else this.firstTime = times[0];
  }

  private ranksBefore(one: number, other: number): boolean {
    const { rank } = this;
    return rank[one] !== rank[other] ? rank[one] < rank[other] : one < other;
  }

  /** Moves a train up or down to where it belongs, from the hole at `start` that has its time. */
  private settle(train: number, start: number): void {
    const { trains, times, slot, size } = this;
    const time = times[start];
    let hole = start;
    while (hole > 0) {
      const parent = (hole - 1) >> 1;
      if (time > times[parent] || (time === times[parent] && !this.ranksBefore(train, trains[parent]))) break;
      times[hole] = times[parent];
      trains[hole] = trains[parent];
      slot[trains[hole]] = hole;
      hole = parent;
    }
    for (let child = 2 * hole + 1; child < size; child = 2 * hole + 1) {
      const isTie = times[child + 1] === times[child];
      child += isTie ? +this.ranksBefore(trains[child + 1], trains[child]) : +(times[child + 1] < times[child]);
      if (time < times[child] || (time === times[child] && this.ranksBefore(train, trains[child]))) break;
      times[hole] = times[child];
      trains[hole] = trains[child];
      slot[trains[hole]] = hole;
      hole = child;
    }
    times[hole] = time;
    trains[hole] = train;
    slot[train] = hole;
    this.firstTime = times[0];
  }
}
