import { message } from '../messages/message.js';
import { last } from '../model/collections.js';
import type { FaultList } from '../model/faults.js';
import type { Scenario } from '../model/scenario.js';
import { isHalt } from '../railway/halts.js';
import { type Formation, hasPortions, type TrainRun, type Use } from './model.js';

/** Whether a vehicle comes to a halt and goes on from there, in the same run or another. It then never leaves its line track. */
export function turnsAtHalt({ path: { visits }, formedBy, forms }: TrainRun, visit: number): boolean {
  const { station, inbound, outbound } = visits[visit];
  return isHalt(station) && (inbound ?? formedBy) !== undefined && (outbound ?? forms) !== undefined;
}

export const isAtHalt = ({ departing }: Formation): boolean => isHalt(departing[0].path.visits[0].station);

/** A run on the way after one of its visits. */
export type Leg = Pick<Use, 'run' | 'visit'>;

/** How the vehicle goes on, if it turns at a halt at the end of this way. */
export function afterTurn({ run, visit }: Leg): Leg | undefined {
  if (!turnsAtHalt(run, visit + 1)) return undefined;
  return run.path.visits[visit + 1].outbound
    ? { run, visit: visit + 1 }
    : { run: (run.forms as Formation).departing[0], visit: 0 };
}

/** Plans each vehicle that turns at a halt on one line track, from the station before it until it has left the section. */
export function keepToLineTracks({ links }: Scenario, runs: TrainRun[], faults: FaultList, doubts: FaultList): void {
  for (const { forms } of runs) {
    if (!forms || !isAtHalt(forms) || !hasPortions(forms)) continue;
    const { source, point } = links[forms.link];
    faults.add(source, 'point', message('scenario.link-at-halt', { point }), message('scenario.link-at-halt.cure'));
  }
  faults.throwIfAny();
  for (const run of runs) {
    for (let visit = 0; visit < run.path.visits.length - 1; visit++) {
      if (turnsAtHalt(run, visit) || !turnsAtHalt(run, visit + 1)) continue;
      const lineTracks = run.lineTracks[visit].slice(0, 1);
      for (let leg: Leg | undefined = { run, visit }; leg; leg = afterTurn(leg)) {
        leg.run.lineTracks[leg.visit] = lineTracks;
        const { call } = leg.run.path.route.stations[leg.visit];
        const track = last(lineTracks).index + 1;
        if (call?.lineTrack === undefined || call.lineTrack === track) continue;
        const problem = message('journey.no-crossover', { train: leg.run.train.name, point: call.point, track });
        doubts.add(call.source, 'line_track', problem, message('journey.no-crossover.cure'));
      }
    }
  }
}
