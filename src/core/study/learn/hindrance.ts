import { groupBy } from '../../model/collections.js';
import { MINUTE } from '../../model/units.js';
import { type Model, plannedArrival, plannedDeparture, type TrainRun } from '../../plan/model.js';
import type { Way } from '../../railway/layout.js';
import type { Delays } from './days.js';

/** A train that follows within this of a free line may have waited: for the route, and by the rounding of two times. */
const MARGIN = 2 * MINUTE;

interface Passage {
  run: TrainRun;
  way: Way;
  /** The events of leaving one station and reaching the next, and their planned times. */
  start: number;
  end: number;
  departure: number;
  arrival: number;
  /** About how long it holds a block. */
  blockTime: number;
  /** The first event whose delay a train in its way would have raised. */
  firstHit: number;
}

/** The delay at an event, or else at the nearest one that has a record. */
function delayNear(delays: Float64Array, event: number): number {
  for (let away = 0; away < delays.length; away++) {
    if (event >= away && !Number.isNaN(delays[event - away])) return delays[event - away];
    if (event + away < delays.length && !Number.isNaN(delays[event + away])) return delays[event + away];
  }
  return 0;
}

/** Tells from a day's delays alone, recorded or simulated, where another train may have been in a train's way. */
export class Hindrance {
  /** By line track. */
  private readonly passages: Passage[][];
  /** By run and event: 1 if the train may have been hindered in getting there. */
  private readonly flags: Uint8Array[];

  constructor({ runs }: Model) {
    const passages = runs.flatMap((run) =>
      run.path.visits.slice(0, -1).map(({ outbound, timing, exitStep, lastBlockStep }, visit) => {
        const [departure, arrival] = [plannedDeparture(run, visit), plannedArrival(run, visit + 1)];
        const passage: Passage = {
          run,
          way: outbound as Way,
          start: 2 * timing + 1,
          end: 2 * run.path.visits[visit + 1].timing,
          departure,
          arrival,
          blockTime: (arrival - departure) / (lastBlockStep - exitStep + 1),
          firstHit: 2 * timing + Number(run.path.timings[timing].stops),
        };
        return { passage, lock: run.lineTracks[visit][0].lock };
      }),
    );
    this.passages = [...groupBy(passages, ({ lock }) => lock).values()].map((all) => all.map(({ passage }) => passage));
    this.flags = runs.map(({ path }) => new Uint8Array(2 * path.timings.length));
  }

  /** It holds until the next call. */
  of(day: Delays): Uint8Array[] {
    for (const flags of this.flags) flags.fill(0);
    for (const passages of this.passages) {
      const made: { passage: Passage; left: number; came: number }[] = [];
      for (const passage of passages) {
        const delays = day[passage.run.index];
        if (!delays) continue;
        const left = passage.departure + delayNear(delays, passage.start);
        made.push({ passage, left, came: passage.arrival + delayNear(delays, passage.end) });
      }
      made.sort((a, b) => a.left - b.left);
      for (let index = 1; index < made.length; index++) {
        const [before, { passage, left, came }] = [made[index - 1], made[index]];
        const flags = this.flags[passage.run.index];
        if (before.passage.way !== passage.way) {
          if (left - before.came <= MARGIN) flags.fill(1, passage.firstHit, passage.start + 1);
        } else if (Math.min(left - before.left, came - before.came) <= before.passage.blockTime + MARGIN)
          flags.fill(1, passage.firstHit, passage.end + 1);
      }
    }
    return this.flags;
  }
}
