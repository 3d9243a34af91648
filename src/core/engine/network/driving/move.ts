import type { Waypoint } from '../observer.js';
import type { Restriction } from '../train-state.js';

/** A train's next move off its profile, as it is worked out. One object serves for all. */
export class Move {
  /** It may end no later than this, and no further. */
  until = Infinity;
  upTo = Infinity;
  /** Where it ends, how fast, and how long it takes. */
  position = 0.5;
  speedSquared = 0.5;
  duration = 0.5;
  /** The restriction that keeps the train down over it, if any. */
  heldBy: Restriction | undefined = undefined;
  /** The train lost the momentum that a climb needs. Crawling on keeps the replication whole, and the result says so. */
  crawls = false;
  /** Where its acceleration changes on the way. Kept only for an observer. */
  trail: Waypoint[] | undefined = undefined;

  begin(): void {
    this.crawls = false;
    if (this.trail) this.trail = [];
  }

  endBy(until: number, upTo: number): void {
    this.until = until;
    this.upTo = upTo;
  }
}
