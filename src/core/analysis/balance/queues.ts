import type { Outcome } from '../../engine/outcome.js';
import { getOrCreate } from '../../model/collections.js';
import { type Model, plannedDeparture, type TimeSpan } from '../../plan/model.js';

/**
 * Measures the queue for each way in a span of time: the time that trains spend waiting within it, for each train that
 * is due. Unlike the delays of those trains, that grows with a backlog in whatever order it is served.
 */
export class QueueGauge {
  /** By way, then by run: when it is due to enter. */
  private readonly due: Map<number, number>[];
  private readonly trains: number[];

  constructor(
    private readonly model: Model,
    private readonly span: TimeSpan,
  ) {
    this.due = model.uses.map(
      (uses) => new Map(uses.map(({ run, visit }) => [run.index, plannedDeparture(run, visit)])),
    );
    this.trains = this.due.map(
      (times) => [...times.values()].filter((time) => time >= span.start && time < span.end).length,
    );
  }

  /** By way, in seconds a train. */
  read({ losses, lossCount }: Outcome): number[] {
    const { start, end } = this.span;
    const waits = this.model.uses.map(() => new Map<number, { since: number; time: number }>());
    for (let index = 0; index < lossCount; index++) {
      const { train, cause, way, amount } = losses[index];
      const since = this.due[way].get(train.run.index);
      if (cause && since !== undefined)
        getOrCreate(waits[way], train.run.index, () => ({ since, time: 0 })).time += amount;
    }
    return waits.map((byRun, way) => {
      let total = 0;
      for (const { since, time } of byRun.values())
        total += Math.max(0, Math.min(end, since + time) - Math.max(start, since));
      return total / Math.max(1, this.trains[way]);
    });
  }
}
