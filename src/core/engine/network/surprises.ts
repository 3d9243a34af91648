/** The primary delays that a train has met. It is moved ahead of the clock, so others may not know of them yet. */
export class Surprises {
  private count = 0;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  /** Whether its end is known from its start, as that of a hold. */
  private readonly isTold: boolean[] = [];

  clear(): void {
    this.count = 0;
  }

  add(start: number, duration: number, isTold: boolean): void {
    this.starts[this.count] = start;
    this.ends[this.count] = start + duration;
    this.isTold[this.count++] = isTold;
  }

  /** How much of them is still unknown. */
  unseenAt(now: number): number {
    let unseen = 0;
    for (let index = this.count - 1; index >= 0 && this.ends[index] > now; index--)
      if (now < this.starts[index] || !this.isTold[index])
        unseen += this.ends[index] - Math.max(now, this.starts[index]);
    return unseen;
  }

  /** The end of a delay that is under way and whose length is known; `now` if there is none. */
  toldUntil(now: number): number {
    for (let index = this.count - 1; index >= 0 && this.ends[index] > now; index--)
      if (this.starts[index] <= now && this.isTold[index]) return this.ends[index];
    return now;
  }

  /** How long a delay of unknown length has lasted; 0 if none is under way. */
  runningFor(now: number): number {
    for (let index = this.count - 1; index >= 0 && this.ends[index] > now; index--)
      if (this.starts[index] <= now && !this.isTold[index]) return now - this.starts[index];
    return 0;
  }
}
