import { getOrCreate, groupBy } from '../../model/collections.js';
import type { LeastTime, Scenario, Train } from '../../model/scenario.js';

/** What least-times.csv gives for a train from one of its rows of the timetable to the next. */
export type GivenLeg = Pick<LeastTime, 'running' | 'dwell'>;

/** The rows of least-times.csv, by leg. */
export class LeastTimes {
  private readonly byLeg: Map<string, LeastTime[]>;
  private readonly byTrain = new Map<Train, GivenLeg[]>();
  readonly unused: Set<LeastTime>;

  constructor({ leastTimes = [] }: Scenario) {
    const specificity = ({ train, category }: LeastTime): number =>
      2 * Number(train !== undefined) + Number(category !== undefined);
    const sorted = leastTimes.toSorted((a, b) => specificity(b) - specificity(a));
    this.byLeg = groupBy(sorted, ({ from, to }) => JSON.stringify([from, to]));
    this.unused = new Set(leastTimes);
  }

  /** By row of the train's timetable. Each time comes from the most specific row that has it. */
  of(train: Train): GivenLeg[] | undefined {
    if (this.byLeg.size === 0) return undefined;
    return getOrCreate(this.byTrain, train, () =>
      train.calls.map(({ point }, row) => {
        const fitting = (this.byLeg.get(JSON.stringify([point, train.calls[row + 1]?.point])) ?? []).filter(
          ({ train: name = train.name, category = train.category }) =>
            name === train.name && category === train.category,
        );
        for (const fit of fitting) this.unused.delete(fit);
        return {
          running: fitting.find(({ running }) => running !== undefined)?.running,
          dwell: fitting.find(({ dwell }) => dwell !== undefined)?.dwell,
        };
      }),
    );
  }
}
