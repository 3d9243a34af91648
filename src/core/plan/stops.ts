import { message } from '../messages/message.js';
import { getOrCreate } from '../model/collections.js';
import type { FaultList } from '../model/faults.js';
import type { Scenario } from '../model/scenario.js';
import type { Path } from '../signalling/path.js';
import type { Model, TrainRun } from './model.js';
import type { PathRequest } from './path/build-path.js';
import { OptionalStops } from './path/optional-stops.js';

/** Gives the runs their request and operational stops, once they have their tracks. */
export function planOptionalStops(
  { links }: Scenario,
  runs: TrainRun[],
  holds: Model['holds'],
  requestOf: (run: TrainRun) => PathRequest,
  doubts: FaultList,
): void {
  const shared = new Map<Path, OptionalStops>();
  for (const run of runs.filter(({ train }) => train.calls.some((call) => call.optional))) {
    const { path, train } = run;
    const held = holds[run.index];
    const isBound = (timing: number): boolean =>
      held?.has(timing) ||
      links.some(
        ({ fromTrain, toTrain, point }) =>
          point === path.timings[timing].point && [fromTrain, toTrain].includes(train.name),
      );
    const create = (): OptionalStops => new OptionalStops(path, requestOf(run), isBound);
    run.optionalStops = held ? create() : getOrCreate(shared, path, create);
    for (const { source, point } of run.optionalStops.kept)
      doubts.add(
        source,
        'stop',
        message('driving.stop-kept', { train: train.name, point }),
        message('driving.stop-kept.cure'),
      );
  }
}
