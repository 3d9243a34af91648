// The pictures show what tallies do not keep. It is noted as a run goes along, so that they need not run it again.

import type { Tally } from '../../analysis/tally/tally.js';
import type { Outcome } from '../../engine/outcome.js';
import { clamp } from '../../model/units.js';
import type { Model } from '../../plan/model.js';
import { Replicator } from '../jobs/replicator.js';

/** The pictures look at the first replications, up to this many and this many trains in all. */
const MOST_REPLICATIONS = 100;
const MOST_TRAINS = 15_000;

export const picturedCount = ({ runs }: Model): number =>
  clamp(Math.floor(MOST_TRAINS / runs.length), 1, MOST_REPLICATIONS);

/** One replication, as far as the pictures of its delays need it. */
export interface Glimpse {
  /** Of all counted trains. */
  knockOn: number;
  /** Counted run after run and visit after visit, the arrival and the departure. */
  times: Float64Array;
}

/** Of the replication that was recorded last. */
function keepForPictures({ tallier: { measures, sample }, recordedOutcome }: Replicator): Glimpse {
  const outcome = recordedOutcome as Outcome;
  const times = new Float64Array(measures.runs.reduce((sum, { run }) => sum + 2 * run.path.visits.length, 0));
  let at = 0;
  for (const { run } of measures.runs)
    for (const { timing } of run.path.visits) {
      times[at++] = outcome.arrivalOf(run, timing);
      times[at++] = outcome.departureOf(run, timing);
    }
  return { knockOn: sample[measures.knockOn], times };
}

export class WatchedReplicator extends Replicator {
  readonly glimpses = new Map<number, Glimpse>();

  override record(tally: Tally, replication: number): void {
    super.record(tally, replication);
    if (!this.sections && replication <= picturedCount(this.model))
      this.glimpses.set(replication, keepForPictures(this));
  }
}

/** A replication that another thread ran, or an earlier command, is run again. */
export function glimpseOf(replicator: Replicator, replication: number): Glimpse {
  const kept = replicator instanceof WatchedReplicator && replicator.glimpses.get(replication);
  if (kept) return kept;
  replicator.tally({ first: replication, count: 1 });
  return keepForPictures(replicator);
}
