import { workerData } from 'piscina';
import type { Tally } from '../analysis/tally.js';
import type { Scenario } from '../model/scenario.js';
import type { Conditions } from './options.js';
import { type Batch, Replicator } from './replicator.js';

const { scenario, conditions } = workerData as { scenario: Scenario; conditions: Conditions };
const replicator = new Replicator(scenario, conditions);

export default function tallyBatch(batch: Batch): Tally {
  return replicator.tally(batch);
}
