import { getOrCreate } from '../../model/collections.js';
import type { Direction, Line } from '../../model/scenario.js';
import type { Way } from '../../railway/layout.js';
import type { Delays, RecordedDay, Span } from './days.js';

export interface PointSums {
  line: Line;
  direction: Direction;
  point: string;
  count: number;
  delay: number;
  squares: number;
  punctual: number;
}

/** Delays at the recorded arrivals, and at departures from a first point, by point and direction. */
export class PointMeans {
  readonly all = new Map<string, PointSums>();
  private readonly bySpan = new Map<Span, PointSums>();

  constructor(private readonly punctuality: number) {}

  add({ spans }: RecordedDay, delays: Delays): void {
    for (const span of spans) {
      const { run, start, end } = span;
      // A departure stands in for an arrival that was not recorded.
      if (start > 0 && start >> 1 === end >> 1) continue;
      const delay = Math.max(0, (delays[run.index] as Float64Array)[end]);
      const sums = getOrCreate(this.bySpan, span, () => this.sumsAt(span));
      sums.count++;
      sums.delay += delay;
      sums.squares += delay ** 2;
      sums.punctual += Number(delay <= this.punctuality);
    }
  }

  private sumsAt({ run: { path }, end }: Span): PointSums {
    const { point, visit, isHalt } = path.timings[end >> 1];
    const { inbound, outbound } = path.visits[visit];
    const { section, direction } = (isHalt ? outbound : (inbound ?? outbound)) as Way;
    const key = JSON.stringify([section.line.name, direction, point]);
    const nothing = { count: 0, delay: 0, squares: 0, punctual: 0 };
    return getOrCreate(this.all, key, () => ({ line: section.line, direction, point, ...nothing }));
  }
}
