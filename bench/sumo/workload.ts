import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Scenario } from '../../dist/core/model/scenario.js';
import { resolveOptions } from '../../dist/core/study/jobs/options.js';
import { Replicator } from '../../dist/core/study/jobs/replicator.js';
import { networkOf } from './network.js';
import { Sumo } from './program.js';
import { matchTraction } from './traction.js';
import { plannedStart, routesOf } from './trains.js';

export interface SumoWorkload {
  /** Over all its replications. */
  trains: number;
  /** See `Traction`. */
  deviations: number[];
  /** Runs every replication once more. Returns the sum of their best CPU seconds so far, less start-up. */
  measure(): number;
}

/** Hands SUMO our first replications of a scenario, with the very entry delays that we draw, for as long as `use` runs. */
export function withSumo<Result>(
  scenario: Scenario,
  replications: number,
  use: (workload: SumoWorkload) => Result,
): Result {
  const folder = mkdtempSync(join(tmpdir(), 'knockon-bench-'));
  try {
    return use(workloadOf(scenario, replications, folder));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function workloadOf(scenario: Scenario, replications: number, folder: string): SumoWorkload {
  const replicator = new Replicator(scenario, resolveOptions({}).conditions);
  const { model, engine } = replicator;
  const network = networkOf(model);
  const sumo = new Sumo(folder, network);
  const { trainTypes, deviations } = matchTraction(model, network, sumo);

  const files = Array.from({ length: replications }, (_, index) => {
    replicator.trace(index + 1);
    const departures = model.runs.map((run) => ({
      run,
      time: plannedStart(run) + engine.entryDelayOf(run),
      trainType: trainTypes.get(run.path.vehicle) as string,
      keepsTimetable: true,
    }));
    const file = `replication-${index + 1}.xml`;
    sumo.write(file, routesOf(departures, network));
    return file;
  });

  const best = files.map(() => Infinity);
  let startUp = Infinity;
  return {
    trains: replications * model.runs.length,
    deviations,
    measure() {
      startUp = Math.min(startUp, sumo.startUp(files[0]));
      files.forEach((file, index) => {
        const { cpu, fault } = sumo.run(file, model.runs.length);
        if (fault) throw new Error(`In SUMO's replication ${index + 1}, ${fault}`);
        best[index] = Math.min(best[index], cpu);
      });
      return best.reduce((sum, cpu) => sum + cpu - startUp, 0);
    },
  };
}
